package spell

import (
	"iter"
	"math/bits"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/wordindex"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/triphone"
)

// shortWord is the length up to which one slip can spoil most triples of a word.
const shortWord = 7

// fromLists passes on the listed words that look or sound like word, about n of
// each. For a short word every single slip is tried in place of trigrams; a long
// one is not looked up by sound once a small slip explains it.
func (q *search) fromLists(word string, n int, use func(string)) {
	q.fromOwnWords(word, use)
	useListed := func(words iter.Seq[string]) {
		for other := range words {
			if q.lex.Known(other) {
				use(other)
			}
		}
	}
	if len(word) <= shortWord {
		useListed(oneEditAway(word))
		useListed(respellings(word))
		useListed(slices.Values(triphone.Nearest(word, n)))
		return
	}
	useListed(slices.Values(wordindex.Trigrams().Nearest(wordindex.Spelling(word), n)))
	if q.leastSlips > smallSlip {
		useListed(slices.Values(triphone.Nearest(word, n)))
	}
}

// An ownWord is a word from the writer's list, with a bit for each letter in it.
type ownWord struct {
	text    string
	letters uint32
}

func letterSet(word string) (set uint32) {
	for _, r := range word {
		if b := letters.Base(r); b != 0 {
			set |= 1 << (b - 'a')
		}
	}
	return set
}

func ownWords(lex *lexicon.Lexicon) (words []ownWord) {
	for _, word := range lex.Words() {
		if len(word) <= maxWord {
			words = append(words, ownWord{word, letterSet(word)})
		}
	}
	return words
}

// fromOwnWords passes on the words of the writer's list that have about the
// length and the letters of word, nearest first and no more than can be ranked quickly.
func (q *search) fromOwnWords(word string, use func(string)) {
	var byDistance [6][]string
	set := letterSet(word)
	for _, own := range q.own() {
		if d := bits.OnesCount32(set^own.letters) + max(len(word)-len(own.text), len(own.text)-len(word)); d < len(byDistance) {
			byDistance[d] = append(byDistance[d], own.text)
		}
	}
	near := slices.Concat(byDistance[:]...)
	for _, text := range near[:min(len(near), 100)] {
		use(text)
	}
}

// fromCapitals gives a name its capitals and an abbreviation its apostrophe.
func (q *search) fromCapitals() {
	if name := letters.Capitalize(q.small); q.isName(name) {
		q.offer(name)
	}
	if stem, plural := strings.CutSuffix(q.word, "s"); plural && letters.AllUpper(stem) {
		q.add(stem+"'s", missedMark, q.rarity(stem))
	}
}

// fromStress mends stress accents (hèbben, zíen), and offers them for a vowel that
// is drawn out.
func (q *search) fromStress() {
	if plain, at := unstress(q.small); at >= 0 && q.lex.Known(plain) && q.lex.Frequency(plain) > 0 {
		cost := wrongAccent / 2
		if q.lex.Frequency(plain) < common || q.usualClass(plain) == lexicon.Noun {
			cost = 2 * wrongAccent // more likely a French accent than stress
		}
		q.add(stress(plain, at), cost, q.rarity(plain))
	}
	if before, vowel, after := drawnOut(q.small); vowel != "" {
		// Three in a row is more often a slip than emphasis.
		held := heldKey
		if len(q.small) == len(before)+3+len(after) {
			held = doubled
		}
		for _, plain := range []string{before + vowel + after, before + vowel + vowel + after} {
			if q.lex.Known(plain) {
				q.add(stress(plain, len([]rune(before))), held, q.rarity(plain))
				q.add(plain, held+heldKey, q.rarity(plain))
			}
		}
	}
}

// A pattern is a regular way to inflect, which writers also use on words that
// go otherwise: loopte, gezoekt, moskees.
type pattern struct {
	prefix  string
	endings []string
	stem    lexicon.Features
	meant   string // a tag
}

const verbStem = lexicon.Finite | lexicon.Present | lexicon.Singular

var patterns = [...]pattern{
	{"", []string{"te", "de"}, verbStem, "WW(pv,verl,ev)"},
	{"", []string{"ten", "den"}, verbStem, "WW(pv,verl,mv)"},
	{"ge", []string{"t", "d", "dt"}, verbStem, "WW(vd,vrij,zonder)"},
	{"", []string{"s", "'s", "en", "es"}, lexicon.Singular, "N(soort,mv,basis)"},
	{"", []string{"je", "tje", "ke", "ske", "ie", "pie", "kie"}, lexicon.Singular, "N(soort,ev,dim,onz,stan)"},
	{"", []string{"jes", "tjes", "kes", "skes", "ies", "pies", "kies"}, lexicon.Singular, "N(soort,mv,dim)"},
}

// wrongPattern is the cost of inflecting a word by the wrong pattern.
const wrongPattern = 4.0

func (q *search) fromParadigms() {
	var buf [24]lexicon.Reading
	for _, p := range &patterns {
		rest, ok := strings.CutPrefix(q.small, p.prefix)
		for _, ending := range p.endings {
			stem, fits := strings.CutSuffix(rest, ending)
			if !ok || !fits || len(stem) < 3 {
				continue
			}
			tag := lexicon.MustTag(p.meant)
			for _, r := range q.lex.AppendReadings(buf[:0], stem) {
				if r.Tag.Class() != tag.Class() || !r.Tag.Has(p.stem) || r.Tag.Any(lexicon.WithT|lexicon.Diminutive) {
					continue
				}
				for _, form := range q.lex.Inflect(r.Lemma, tag) {
					if q.lex.Known(form) {
						q.add(form, min(wrongPattern, q.slips(form)), q.rarity(form))
					}
				}
			}
		}
	}
}

// runOn is the cost of leaving out a space, on top of the rarity of both words.
const runOn = 4.0

func (q *search) fromRunOn() {
	word := letters.Uncapitalize(q.word)
	if letters.AllUpper(word) {
		word = q.small
	}
	for i := 1; i < len(word); i++ {
		left, right := word[:i], word[i:]
		if strings.ContainsAny(left[i-1:], ".,") && q.Correct(left[:i-1]) && q.listed(right) {
			q.add(left+" "+right, missedMark, q.rarity(left[:i-1]))
		} else if q.standsAlone(left) && q.standsAlone(right) {
			q.add(left+" "+right, runOn, q.rarity(left)+q.rarity(right)+q.oddPair(left, right))
		}
	}
}

// oddPair is the extra cost of two words that look like one: two nouns, or a word
// and what may be its prefix or ending (fiets de).
func (q *search) oddPair(left, right string) float64 {
	ending := slices.Contains(morph.Suffixes, right) || len(right) == 2 && strings.Contains(right, "e") || right == "u"
	if left == "ge" || left == "ver" || ending && q.hasReading(left, isOpen) && q.lex.Frequency(left) < 2000 ||
		q.usualClass(right) == lexicon.Noun && q.hasReading(left, isNoun) && isOpenClass(q.usualClass(left)) {
		return 4
	}
	return 0
}

func (q *search) usualClass(word string) lexicon.Class {
	var buf [24]lexicon.Reading
	if readings := q.lex.AppendReadings(buf[:0], word); len(readings) > 0 {
		return readings[0].Tag.Class()
	}
	return 0
}

// standsAlone reports whether a piece of a word is likely to be a word of its
// own. Short ones turn up in any word, so they must be common.
func (q *search) standsAlone(piece string) bool {
	need := [...]uint32{1: 20000, 2: 1000, 3: 100, 4: usual, 5: 0}[min(len(piece), 5)]
	return q.lex.Known(piece) && q.lex.Frequency(piece) >= need && (len(piece) > 1 || piece == "u")
}
