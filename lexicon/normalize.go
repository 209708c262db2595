package lexicon

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// typographic lists the characters that have a plainer twin in the lexicon.
const typographic = "’‘ʼĳĲ\u00ad\u2010\u2011"

var plain = strings.NewReplacer("’", "'", "‘", "'", "ʼ", "'", "ĳ", "ij", "Ĳ", "IJ", "\u00ad", "", "\u2010", "-", "\u2011", "-")

// Normalize returns word as the lexicon spells it: composed (NFC), with straight
// apostrophes, plain hyphens, ij in two letters and no soft hyphens. A word that
// is already so is returned without allocation.
func Normalize(word string) string {
	for i := range len(word) {
		if word[i] < utf8.RuneSelf {
			continue
		}
		if strings.ContainsAny(word[i:], typographic) {
			word = plain.Replace(word)
		}
		if norm.NFC.QuickSpanString(word) == len(word) {
			return word
		}
		return norm.NFC.String(word)
	}
	return word
}
