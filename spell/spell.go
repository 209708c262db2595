// Package spell says whether a word is spelled right and, if not, which word was meant.
//
// A word is right when the lexicon lists it. One that follows from listed words,
// is English or is in use is right too, unless another word is commoner by more
// than the slip between them costs. Suggestions come from trying every single
// slip, and from indexes of letter triples and of triphones for words that are
// further off. They are ranked by what the slips cost, by sound and by
// frequency. The package sees one word at a time; ranking by the sentence
// is left to the caller, which can add to a suggestion's cost.
package spell

import (
	"regexp"
	"slices"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

// maxWord bounds the work on one word, in bytes. The longest listed words fit.
const maxWord = 72

// A Speller checks words against a lexicon. It is safe for concurrent use.
type Speller struct {
	lex *lexicon.Lexicon
	own func() []ownWord // the words of the writer's list
}

// New returns a speller for a lexicon and the word list laid over it. It is cheap.
func New(lex *lexicon.Lexicon) *Speller {
	return &Speller{lex: lex, own: sync.OnceValue(func() []ownWord { return ownWords(lex) })}
}

// Correct reports whether a token, as it stands in a text, is spelled right. A
// capital is allowed on any word. Numbers, codes and addresses count as right,
// and unknown names do not: see [Speller.MayBeName].
func (s *Speller) Correct(word string) bool {
	if s.lex.Known(word) {
		return true
	}
	word = lexicon.Normalize(word)
	if !strings.ContainsFunc(word, isLatin) || isAddress(word) {
		return true
	}
	return len(word) <= maxWord && s.accepts(word)
}

// Listed reports whether the lexicon or the writer's list has the word itself,
// capitals aside. Other correct words are only possible: slachttanden is a proper
// compound, yet its writer may be glad to see slagtanden.
func (s *Speller) Listed(word string) bool { return s.listed(lexicon.Normalize(word)) }

func isLatin(r rune) bool { return letters.Base(r) != 0 }

// address matches URLs, e-mail addresses, handles, paths, domains and file names.
var address = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`://|^www\.|@.|^#.|^~?/.|.[\\_].|\.(nl|be|com|org|net|eu|info|io|edu|gov|pdf|docx?|odt|xlsx?|csv|txt|md|html?|jpe?g|png|zip)($|/)`)
})

func isAddress(word string) bool {
	return strings.ContainsAny(word, `.:@#/\_`) && address().MatchString(word)
}

func (s *Speller) accepts(word string) bool {
	switch {
	case s.listed(word):
		return true
	case s.forbidden(word) && !strings.HasSuffix(word, "'"):
		return false
	case strings.ContainsAny(word, " /()&+"):
		return s.acceptsGroup(word)
	case strings.Contains(word, "."):
		return s.acceptsDotted(word)
	case strings.Contains(word, "-"):
		return s.acceptsHyphenated(word)
	case strings.ContainsFunc(word, unicode.IsNumber):
		return s.acceptsCode(word)
	case strings.Contains(word, "'"):
		return s.acceptsApostrophe(word)
	case letters.AllUpper(word):
		small := strings.ToLower(word)
		return len(word) <= maxInitialism || s.isStressed(small) || s.isMeant(small) || s.isName(letters.Capitalize(small))
	}
	return s.isStressed(word) || s.isName(word) || s.isMeant(word)
}

// maxInitialism is the length up to which any word in capitals is an abbreviation.
const maxInitialism = 5

// listed reports whether word is approved as it stands or with fewer capitals.
func (s *Speller) listed(word string) bool {
	if s.lex.Known(word) {
		return true
	}
	if letters.AllUpper(word) {
		small := strings.ToLower(word)
		return s.lex.Known(small) || s.lex.Known(letters.Capitalize(small))
	}
	small := letters.Uncapitalize(word)
	return small != word && s.lex.Known(small)
}

func (s *Speller) forbidden(word string) bool {
	return s.lex.Flags(word)&lexicon.Forbidden != 0 || s.lex.Flags(letters.Uncapitalize(word))&lexicon.Forbidden != 0
}

// isName reports whether word is on the lists of names, or such a name with a
// genitive s. The lists are not proofread, so a name that only lacks the accent
// of an approved one (Belgie) does not count.
func (s *Speller) isName(word string) bool {
	if !letters.StartsUpper(word) || strings.HasPrefix(word, "Ij") {
		return false
	}
	if s.lex.Flags(word)&lexicon.Name != 0 {
		return !s.lacksAccent(word)
	}
	owner, genitive := strings.CutSuffix(word, "s")
	return genitive && s.lex.Known(owner) && !endsInLongVowel(owner) && !strings.HasSuffix(owner, "s")
}

// lacksAccent reports whether a listed word has a diaeresis or an accent where word has none.
func (s *Speller) lacksAccent(word string) bool {
	for i := 1; i < len(word); i++ {
		for _, accent := range &accents {
			marked, _ := utf8.DecodeRuneInString(accent.b)
			if word[i] != accent.a[0] || letters.HasDiaeresis(marked) && !letters.IsVowel(rune(word[i-1])) {
				continue
			}
			// Daniel is not Daniël misspelled, and of other names only the well-known have one spelling.
			if other := word[:i] + accent.b + word[i+1:]; s.listed(other) && s.lex.Flags(other)&lexicon.FirstName == 0 &&
				(letters.HasDiaeresis(marked) || s.lex.Frequency(other) >= common && s.lex.Frequency(other) > s.lex.Frequency(word) && !s.listed(word)) {
				return true
			}
		}
	}
	return false
}

// hasReading reports whether a listed form has a reading that passes the test.
func (s *Speller) hasReading(form string, test func(lexicon.Tag) bool) bool {
	var buf [24]lexicon.Reading
	return slices.ContainsFunc(s.lex.AppendReadings(buf[:0], form), func(r lexicon.Reading) bool { return test(r.Tag) })
}

func isNoun(t lexicon.Tag) bool { return t.Class() == lexicon.Noun }
