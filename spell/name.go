package spell

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/internal/table/wordindex"
	"github.com/meelezer/meelezer/lexicon"
)

// MayBeName reports whether a capitalised word that is not [Speller.Correct] can
// pass as a name. It cannot when it is plainly a known word misspelled (Belgie,
// Amsterdm, Ijssel). Names are spelled in many ways, so the word must be long
// or the slip small, and the known word common.
func (s *Speller) MayBeName(word string) bool {
	word = lexicon.Normalize(word)
	switch {
	case len(word) > maxWord:
		return true
	case s.lacksAccent(word), strings.HasPrefix(word, "Ij") && s.listed("IJ"+word[2:]):
		return false
	case len(word) < 6:
		return true
	}
	for at := 4; at <= len(word)-7; at++ { // Verzamelhobbies
		if s.forbidden(word[at:]) && s.frontUses(strings.ToLower(word[:at])) >= usual {
			return false
		}
	}
	typed := newTyping(word)
	for _, other := range wordindex.Trigrams().Nearest(wordindex.Spelling(word), 8) {
		if s.isPlainly(word, other, typed.cost(other)) {
			return false
		}
	}
	return true
}

// isPlainly reports whether a capitalised word is beyond doubt a slip for other.
func (s *Speller) isPlainly(word, other string, slips float64) bool {
	frequency, flags := s.lex.Frequency(other), s.lex.Flags(other)
	switch {
	case slips == 0 || flags&lexicon.FirstName != 0 || onlyEndingDiffers(strings.ToLower(word), strings.ToLower(other)):
		return false
	case slips > smallSlip && float64(frequency) < 100*usage.Of(strings.ToLower(word)).Count(): // too much in use for a slip
		return false
	case len(word) >= 11:
		return slips <= smallSlip || slips <= nearKey && frequency >= usual
	case letters.StartsUpper(other) && len(word) >= 8:
		return slips <= nearKey && frequency >= common
	case letters.StartsUpper(other):
		return slips <= swapped && frequency >= 5*common
	}
	return len(word) >= 9 && slips <= swapped && frequency >= common
}
