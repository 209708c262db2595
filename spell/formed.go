package spell

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/letters"
	"github.com/meelezer/meelezer/internal/morph"
	"github.com/meelezer/meelezer/lexicon"
)

// Corpus frequencies from which a word is usual, and common.
const (
	usual  = 3
	common = 20
)

// smallSlip is the highest cost of the slips that writers make without a slip of
// the finger: one letter for two, d for t, c for k, a linking letter.
const smallSlip = 3.5

// isFormed reports whether an unlisted word is a numeral, or a regular form or a
// compound of listed words that is not a listed word with a slip in it.
func (s *Speller) isFormed(word string) bool {
	if _, ordinal := morph.Ordinal(word); ordinal || morph.Cardinal(word) {
		return true
	}
	return (s.isInflected(word) || s.isCompound(word)) && !s.isSlip(word)
}

// isCompound reports whether word follows from the rules of word formation, has
// the linking letters that its parts always have, and is not a phrase run together.
func (s *Speller) isCompound(word string) bool {
	parts := s.lex.Split(word)
	if parts == nil {
		return false
	}
	first := s.lex.Compounding(parts[0])
	if rest := word[len(parts[0]):]; s.lex.Known(rest) {
		return !s.isRunOn(parts[0], rest) && (first.FirstS < 20*(first.First+1) || rest[0] == 's' || rest[0] == 'z')
	}
	return true
}

// isRunOn reports whether two words are far more often neighbours than parts.
func (s *Speller) isRunOn(left, right string) bool {
	if s.lex.Known(left + " " + right) {
		return true
	}
	var buf [24]lexicon.Reading
	readings := s.lex.AppendReadings(buf[:0], right)
	return len(readings) > 0 && readings[0].Count >= common && !isOpen(readings[0].Tag)
}

func isOpen(t lexicon.Tag) bool {
	return t.Class() == lexicon.Noun || t.Class() == lexicon.Adjective || t.Class() == lexicon.Verb
}

// isNameCompound reports whether word is a name followed by a noun (Rijnbrug).
func (s *Speller) isNameCompound(word string) bool {
	return s.lex.Split(word) != nil && !s.isSlip(word)
}

// regularEndings are the endings of the forms that word lists leave out most:
// diminutives, degrees, participles, and adjectives used as nouns.
var regularEndings = [...]string{"je", "jes", "e", "en", "er", "st", "end", "s"}

// isInflected reports whether word is in the paradigm of a listed lemma.
func (s *Speller) isInflected(word string) bool {
	if !morph.EndsIn(word, regularEndings[:]...) {
		return false
	}
	var buf [24]lexicon.Reading
	for cut := len(word) - 1; cut >= max(3, len(word)-5); cut-- {
		for _, r := range s.lex.AppendReadings(buf[:0], word[:cut]) {
			if isOpen(r.Tag) && s.lex.Known(word[:cut]) &&
				slices.ContainsFunc(s.lex.Forms(r.Lemma, r.Tag.Class()), func(f lexicon.Form) bool { return f.Text == word }) {
				return true
			}
		}
	}
	return false
}

// isSlip reports whether word is one small slip away from a listed word, or any
// one slip from a common one. A different ending is no slip.
func (s *Speller) isSlip(word string) bool {
	var typed *typing
	for other := range oneEditAway(word) {
		if !s.lex.Known(other) || onlyEndingDiffers(word, other) {
			continue
		}
		if typed == nil {
			typed = newTyping(word)
		}
		if typed.cost(other) <= smallSlip || s.lex.Frequency(other) >= common {
			return true
		}
	}
	return s.lex.Known(letters.Capitalize(word)) || s.lacksDiaeresis(word)
}

func onlyEndingDiffers(a, b string) bool {
	return len(a) != len(b) && strings.TrimRight(a, "ensr") == strings.TrimRight(b, "ensr") && a[len(a)-1] != a[len(a)-2]
}

// alphabet holds what a slip may have left out or replaced.
const alphabet = "abcdefghijklmnopqrstuvwxyz-'"

// oneEditAway yields every string that differs from word by one letter or by the
// order of two. It works on bytes: what it makes of an accented letter is no word.
func oneEditAway(word string) func(yield func(string) bool) {
	return func(yield func(string) bool) {
		for i := range len(word) + 1 {
			before, after := word[:i], word[i:]
			if after != "" && !yield(before+after[1:]) ||
				len(after) > 1 && after[0] != after[1] && !yield(before+after[1:2]+after[:1]+after[2:]) {
				return
			}
			for k := range len(alphabet) {
				if letter := alphabet[k : k+1]; !yield(before+letter+after) ||
					after != "" && letter[0] != after[0] && !yield(before+letter+after[1:]) {
					return
				}
			}
		}
	}
}
