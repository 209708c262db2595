// Package letters knows the Latin letters of Dutch text: their accents and capitals.
package letters

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// bases holds the plain letter of each character from U+00C0 to U+017F.
const bases = "aaaaaa.ceeeeiiiidnooooo.ouuuuy.saaaaaa.ceeeeiiiidnooooo.ouuuuy.y" +
	"aaaaaaccccccccddddeeeeeeeeeegggggggghhhhiiiiiiiiii..jjkkklllllll" +
	"lllnnnnnnnnnoooooo..rrrrrrssssssssttttttuuuuuuuuuuuuwwyyyzzzzzzs"

// Base returns the small letter from a to z under r's accent or capital, or 0.
func Base(r rune) byte {
	switch {
	case r >= 'a' && r <= 'z':
		return byte(r)
	case r >= 'A' && r <= 'Z':
		return byte(r) + 'a' - 'A'
	case r >= 0xC0 && r <= 0x17F && bases[r-0xC0] != '.':
		return bases[r-0xC0]
	}
	return 0
}

// IsVowel reports whether r is a, e, i, o, u or y, with any accent or capital.
func IsVowel(r rune) bool {
	b := Base(r)
	return b == 'a' || b == 'e' || b == 'i' || b == 'o' || b == 'u' || b == 'y'
}

// HasDiaeresis reports whether r is a vowel with two dots (trema).
func HasDiaeresis(r rune) bool {
	return r > unicode.MaxASCII && strings.ContainsRune("äëïöüÄËÏÖÜ", r)
}

// StartsUpper reports whether word begins with a capital.
func StartsUpper(word string) bool {
	r, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(r)
}

// AllUpper reports whether word has two or more capitals and no small letter.
func AllUpper(word string) bool {
	n := 0
	for _, r := range word {
		if unicode.IsLower(r) {
			return false
		}
		if unicode.IsUpper(r) {
			n++
		}
	}
	return n > 1
}

// Capitalize writes word as at the start of a sentence: IJs, 's Avonds.
func Capitalize(word string) string {
	if len(word) > 3 && word[0] == '\'' && (word[2] == ' ' || word[2] == '-') {
		return word[:3] + Capitalize(word[3:])
	}
	if rest, ok := strings.CutPrefix(word, "ij"); ok {
		return "IJ" + rest
	}
	r, size := utf8.DecodeRuneInString(word)
	if !unicode.IsLower(r) {
		return word
	}
	return string(unicode.ToUpper(r)) + word[size:]
}

// Uncapitalize undoes [Capitalize]. It leaves Ijs alone, which no word gives.
func Uncapitalize(word string) string {
	if len(word) > 3 && word[0] == '\'' && word[2] == ' ' {
		return word[:3] + Uncapitalize(word[3:])
	}
	if rest, ok := strings.CutPrefix(word, "IJ"); ok {
		return "ij" + rest
	}
	r, size := utf8.DecodeRuneInString(word)
	if !unicode.IsUpper(r) || strings.HasPrefix(word, "Ij") {
		return word
	}
	return string(unicode.ToLower(r)) + word[size:]
}

// InCaseOf gives a word the capitals of the written one that it replaces.
func InCaseOf(written, word string) string {
	switch {
	case AllUpper(written):
		return strings.ToUpper(word)
	case StartsUpper(written):
		return Capitalize(word)
	}
	return word
}
