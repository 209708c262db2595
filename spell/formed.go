package spell

import (
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/wordindex"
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

// isFormed reports whether an unlisted word is a numeral, or is formed from listed
// words by the rules without being a listed word with a slip in it.
func (s *Speller) isFormed(word string) bool {
	if _, ordinal := morph.Ordinal(word); ordinal || morph.Cardinal(word) {
		return true
	}
	if s.isInflected(word) || s.isDerived(word) || s.isFromInfinitive(word) {
		return !s.isSlip(word, regularForm)
	}
	uses, ok := s.compound(word)
	return ok && !s.isSlip(word, uses)
}

// regularForm is how many listed compounds make a part as believable as a regular ending.
const regularForm = 10

// compound reports whether word follows from the rules of word formation, has the
// linking letters that its parts always have, and is not a phrase run together.
// uses is the number of listed compounds with the less usual of its ends.
func (s *Speller) compound(word string) (uses int, ok bool) {
	parts := s.lex.Split(word)
	if parts == nil {
		return 0, false
	}
	first, rest := parts[0], word[len(parts[0]):]
	if !strings.HasSuffix(first, "-") && s.isAbbreviation(first) {
		return 0, false // tv-kastje
	}
	if c := s.lex.Compounding(first); s.lex.Known(rest) &&
		(s.isRunOn(first, rest) || c.FirstS >= 20*(c.First+1) && rest[0] != 's' && rest[0] != 'z') {
		return 0, false
	}
	return min(s.frontUses(first), s.headUses(parts[len(parts)-1])), true
}

// frontUses returns how many listed compounds start with part.
func (s *Speller) frontUses(part string) int {
	part = strings.TrimSuffix(part, "-")
	uses := s.lex.Compounding(part).First
	if single, linked := strings.CutSuffix(part, "s"); linked {
		uses += s.lex.Compounding(single).FirstS
	}
	return uses
}

// headUses returns how many listed compounds end in the lemma of part.
func (s *Speller) headUses(part string) (uses int) {
	var buf [24]lexicon.Reading
	for _, r := range s.lex.AppendReadings(buf[:0], part) {
		uses = max(uses, s.lex.Compounding(r.Lemma).Last)
	}
	return uses
}

// isRunOn reports whether two words are far more often neighbours than parts.
func (s *Speller) isRunOn(left, right string) bool {
	if s.lex.Known(left + " " + right) {
		return true
	}
	var buf [24]lexicon.Reading
	readings := s.lex.AppendReadings(buf[:0], right)
	// The compounds of common verbs are all listed (afwil is af wil).
	return len(readings) > 0 && readings[0].Count >= common && (!isOpen(readings[0].Tag) || readings[0].Tag.Has(lexicon.Finite) && !s.hasReading(right, isNoun))
}

func isOpen(t lexicon.Tag) bool { return isOpenClass(t.Class()) }

func isOpenClass(c lexicon.Class) bool {
	return c == lexicon.Noun || c == lexicon.Adjective || c == lexicon.Verb
}

// isNameCompound reports whether word is a name followed by a noun (Rijnbrug).
func (s *Speller) isNameCompound(word string) bool {
	uses, ok := s.compound(word)
	return ok && !s.isSlip(word, uses)
}

// regularEndings are the endings of the forms that word lists leave out most:
// diminutives, degrees, participles, and adjectives used as nouns.
var regularEndings = [...]string{"je", "jes", "e", "en", "er", "end", "s", "t", "d"}

// isInflected reports whether word is in the paradigm of a listed lemma.
func (s *Speller) isInflected(word string) bool {
	if !morph.EndsIn(word, regularEndings[:]...) {
		return false
	}
	var buf [24]lexicon.Reading
	if slices.ContainsFunc(s.lex.AppendReadings(buf[:0], word), func(r lexicon.Reading) bool {
		return isOpen(r.Tag) && r.Lemma != word && s.lex.Known(r.Lemma)
	}) {
		return true
	}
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

// derivations are the affixes that go with almost any word of a class.
var derivations = [...]struct {
	prefix, suffixes string
	base             lexicon.Features // 0 for a noun
}{
	{"", "heid heden", lexicon.WithoutE},
	{"on", "", lexicon.Prenominal},
	{"her", "", 0},
	{"", "achtig achtige loos loze schap", 0},
	{"", "baar bare baarheid ster sters", verbStem},
	{"on", "baar bare baarheid", verbStem},
	{"on", "", lexicon.PastParticiple},
}

// isDerived reports whether word is a listed word of five or more letters with such an affix.
func (s *Speller) isDerived(word string) bool {
	for _, d := range &derivations {
		rest, ok := strings.CutPrefix(word, d.prefix)
		if !ok {
			continue
		}
		for suffix := range strings.SplitSeq(d.suffixes, " ") {
			base, ok := strings.CutSuffix(rest, suffix)
			if ok && len(base) >= 5 && s.lex.Known(base) && s.hasReading(base, func(t lexicon.Tag) bool {
				return t.Has(d.base) && !t.Has(lexicon.WithT) && (d.base != 0 || isNoun(t))
			}) {
				return true
			}
		}
	}
	return false
}

// isFromInfinitive reports whether word is a listed infinitive with another ending
// in place of -en: verdraaier, herschikking.
func (s *Speller) isFromInfinitive(word string) bool {
	for _, ending := range [...]string{"er", "ers", "erij", "erijen", "ing", "ingen"} {
		stem, ok := strings.CutSuffix(word, ending)
		if ok && len(stem) >= 5 && s.lex.Known(stem+"en") && (ending[0] == 'i' || !strings.HasSuffix(stem, "r")) &&
			s.hasReading(stem+"en", func(t lexicon.Tag) bool { return t.Has(lexicon.Infinitive) }) {
			return true
		}
	}
	return false
}

// slipBar is what a listed word may cost, in slips and rarity, to be likelier than
// a new word whose parts are in no listed compound.
const slipBar = 9.0

// isSlip reports whether a formed word is more likely a slip for a listed word:
// always if that is one small slip away or is common and one slip away, and the
// sooner the less usual the parts are. A different ending is no slip.
func (s *Speller) isSlip(word string, uses int) bool {
	typed := newTyping(word)
	likelier := func(other string) bool {
		if other == word || !s.lex.Known(other) || onlyEndingDiffers(word, other) {
			return false
		}
		slips, frequency := typed.cost(other), float64(s.lex.Frequency(other))
		if letters.StartsUpper(other) && !letters.StartsUpper(word) && slips > 0 {
			return false
		}
		return slips <= smallSlip || slips <= wrongKey && frequency >= common ||
			slips-math.Log1p(frequency)+2*math.Log1p(float64(uses)) < slipBar
	}
	if len(word) <= shortWord {
		for other := range oneEditAway(word) {
			if likelier(other) {
				return true
			}
		}
	}
	return slices.ContainsFunc(wordindex.Trigrams().Nearest(wordindex.Spelling(word), 8), likelier)
}

func onlyEndingDiffers(a, b string) bool {
	if len(a) < len(b) {
		a, b = b, a
	}
	ending, ok := strings.CutPrefix(a, b)
	return ok && slices.Contains([]string{"e", "n", "s", "r", "en", "je", "tje", "jes", "tjes", "de", "te", "ste"}, ending) && ending != b[len(b)-1:]
}
