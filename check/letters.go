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

func startsUpper(s string) bool { return unicode.IsUpper(firstRune(s)) }

func startsLower(s string) bool { return unicode.IsLower(firstRune(s)) }

func hasUpper(s string) bool { return strings.ContainsFunc(s, unicode.IsUpper) }

// allUpper reports whether s is written in capitals. One letter does not show that.
func allUpper(s string) bool {
	return !strings.ContainsFunc(s, unicode.IsLower) &&
		strings.IndexFunc(s, unicode.IsUpper) < strings.LastIndexFunc(s, unicode.IsUpper)
}

// capitalize gives s a capital. Dutch treats ij as one letter: IJs.
func capitalize(s string) string {
	if strings.HasPrefix(s, "ij") {
		return "IJ" + s[2:]
	}
	_, size := utf8.DecodeRuneInString(s)
	return strings.ToUpper(s[:size]) + s[size:]
}

// withCapitalsOf writes a suggestion as the writer wrote the word it replaces.
func withCapitalsOf(written, suggestion string) string {
	switch {
	case allUpper(written):
		return strings.ToUpper(suggestion)
	case startsUpper(written):
		return capitalize(suggestion)
	}
	return suggestion
}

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
