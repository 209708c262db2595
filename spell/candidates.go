package spell

import (
	"math/bits"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/table/wordindex"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/triphone"
)

// shortWord is the length up to which one slip can spoil most triples of a word.
const shortWord = 7

// fromLists passes on the listed words that are one slip from word, and about n
// of those that look or sound like it. A long word is not looked up by sound once
// a small slip explains it.
func (q *search) fromLists(word string, n int, use func(string)) {
	q.fromOwnWords(word, use)
	q.oneSlipAway(word, use)
	q.respelled(word, len(word) <= shortWord, use)
	q.fromSpelling(word, n, use)
	if len(word) <= shortWord || !q.quick && q.leastSlips > smallSlip {
		for _, other := range triphone.Nearest(word, n) {
			use(other)
		}
	}
}

func (q *search) fromSpelling(word string, n int, use func(string)) {
	if len(word) > shortWord {
		for _, other := range wordindex.Trigrams().Nearest(wordindex.Spelling(word), n) {
			use(other)
		}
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
	if rest, ok := strings.CutPrefix(q.word, "Ij"); ok {
		q.add("IJ"+rest, missedCapital, 1)
	}
	q.respelled(letters.Capitalize(q.small), false, q.offer)
	if letters.StartsUpper(q.word) && !q.quick {
		q.oneSlipAway(letters.Capitalize(q.small), q.offer)
	}
	if stem, plural := strings.CutSuffix(q.word, "s"); plural && letters.AllUpper(stem) {
		q.add(stem+"'s", missedMark, q.count(stem))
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
		q.add(stress(plain, at), cost, q.count(plain))
	}
	if before, vowel, after := drawnOut(q.small); vowel != "" {
		// Three in a row is more often a slip than emphasis.
		held := heldKey
		if len(q.small) == len(before)+3+len(after) {
			held = doubled
		}
		for _, plain := range []string{before + vowel + after, before + vowel + vowel + after} {
			if q.lex.Known(plain) {
				q.add(stress(plain, len([]rune(before))), held, q.count(plain))
				q.add(plain, held+heldKey, q.count(plain))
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

const (
	// wrongPattern is the cost of inflecting a word by the wrong pattern.
	wrongPattern = 3.0
	// sameStem comes off that if only -de and -te are mixed up, which no slip of the fingers explains as well.
	sameStem = 2.0
)

func (q *search) fromParadigms() {
	cost := wrongPattern
	if isEnglish(q.small) && !q.lex.Known(q.small) {
		cost = nearKey // props may well be the English plural
	}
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
					switch {
					case !q.lex.Known(form):
					case tag.Has(lexicon.Past) && len(form) == len(q.small) && strings.HasPrefix(form, stem):
						q.add(form, cost-sameStem, q.count(form))
					default:
						q.add(form, min(cost, q.slips(form)), q.count(form))
					}
				}
			}
		}
	}
}

// fromRegularForms offers the unlisted forms and derivations that are one
// respelling away: rekruteerders for recruteerders.
func (q *search) fromRegularForms() {
	respell(q.small, func(before, to, after string) {
		if form := before + to + after; len(form) > shortWord && !q.seen[form] && !q.forbidden(form) && q.isRegular(form) {
			q.seen[form] = true
			q.add(form, q.slips(form), derived)
		}
	})
}
