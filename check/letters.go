package check

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func firstRune(s string) rune {
	r, _ := utf8.DecodeRuneInString(s)
	return r
}

func startsLower(s string) bool { return unicode.IsLower(firstRune(s)) }

func hasUpper(s string) bool { return strings.ContainsFunc(s, unicode.IsUpper) }

// A set holds the words of a table. Sets are never changed once made.
type set map[string]bool

// setOf makes a set of words that are separated by white space.
func setOf(words string) set {
	s := set{}
	for word := range strings.FieldsSeq(words) {
		s[word] = true
	}
	return s
}
