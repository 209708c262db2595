package spell

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

// A word is stressed with acute accents on one vowel: on both letters if it is
// written with two (héél, zíén), though the j of ij may go without (blíjf).

const (
	plainVowels = "aeiouy"
	acuteVowels = "áéíóúý"
	graveVowels = "àèìòù"
)

// digraphs are the vowels that are written with two letters.
var digraphs = [...]string{"aa", "ee", "oo", "uu", "ie", "oe", "eu", "ui", "ei", "ou", "au"}

// unstress removes acute and grave accents, and returns the place of the first
// in letters; -1 if there is none.
func unstress(word string) (plain string, at int) {
	at = -1
	var b strings.Builder
	for i, r := range []rune(strings.ReplaceAll(word, "j\u0301", "j")) {
		if strings.ContainsRune(acuteVowels+graveVowels, r) {
			if r = rune(letters.Base(r)); at < 0 {
				at = i
			}
		}
		b.WriteRune(r)
	}
	return b.String(), at
}

// stress puts the accents on the vowel that the letter at a place belongs to.
func stress(word string, at int) string {
	text := []rune(word)
	for i := 0; i < len(text); {
		end := i + 1
		if end < len(text) && slices.Contains(digraphs[:], string(text[i:i+2])) {
			end++
		}
		for ; i < end; i++ {
			if k := strings.IndexRune(plainVowels, text[i]); k >= 0 && at < end {
				text[i] = []rune(acuteVowels)[k]
			}
		}
		if at < end {
			break
		}
	}
	return string(text)
}

// isStressed reports whether word is a listed word with proper stress accents.
func (s *Speller) isStressed(word string) bool {
	plain, at := unstress(word)
	if at < 0 || !s.listed(plain) {
		return false
	}
	word, stressed := strings.ReplaceAll(word, "j\u0301", "j"), stress(plain, at)
	// The accent on a capital may be left out: Eén.
	return word == stressed || at == 1 && word[1:] == string([]rune(stressed)[1:])
}

// drawnOut finds a vowel that is repeated for emphasis (heeeeel) and returns the
// word before and after it.
func drawnOut(word string) (before, vowel, after string) {
	word, _ = unstress(word)
	for i := range len(word) {
		if v := word[i : i+1]; strings.Contains(plainVowels, v) && strings.HasPrefix(word[i:], v+v+v) {
			return word[:i], v, strings.TrimLeft(word[i:], v)
		}
	}
	return word, "", ""
}
