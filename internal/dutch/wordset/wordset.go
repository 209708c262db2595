// Package wordset holds the small tables of words that rules are written with.
package wordset

import "strings"

// A Set holds words. It never changes once it is made.
type Set map[string]bool

// Of makes a set of words that are separated by white space.
func Of(words string) Set {
	s := Set{}
	for word := range strings.FieldsSeq(words) {
		s[word] = true
	}
	return s
}
