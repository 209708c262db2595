package spell

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

const (
	runOn       = 5.5 // the cost of leaving out a space
	odd, oddest = 5, 1000
)

// aboveSpace holds the keys that a thumb hits in place of the space bar.
const aboveSpace = "cvbnm"

// fromRunOn offers two words: the space was left out, or a key above it was hit.
func (q *search) fromRunOn() {
	word := letters.Uncapitalize(q.word)
	if letters.AllUpper(word) {
		word = q.small
	}
	for i := 1; i < len(word); i++ {
		left, right := word[:i], word[i:]
		if strings.ContainsAny(left[i-1:], ".,") && q.Correct(left[:i-1]) && q.listed(right) {
			q.add(left+" "+right, missedMark, q.count(left[:i-1]))
		} else if q.lex.Known(left + " " + right) {
			q.add(left+" "+right, missedSpace, common)
		} else if q.standsAlone(left) {
			q.offerPair(left, right, runOn)
			if strings.Contains(aboveSpace, right[:1]) {
				q.offerPair(left, right[1:], runOn+2)
			}
			q.offerWithCompound(left, right, left, right)
		} else if q.standsAlone(right) {
			q.offerWithCompound(left, right, right, left)
		}
	}
}

// offerWithCompound offers two words of which one is a new compound, when nothing nearer was found.
func (q *search) offerWithCompound(left, right, listed, other string) {
	if q.leastSlips <= wrongKey || q.formed > 0 || len(other) < 7 || len(listed) < 3 || q.lex.Frequency(listed) < common {
		return
	}
	if parts := q.compound(other); len(parts) == 2 && q.compoundCount(parts) > weakCompound {
		q.add(left+" "+right, wrongKey+1, longPair)
	}
}

// longPair is the least count of two long words, which do not turn up in a string by chance.
const longPair = 0.02

func (q *search) offerPair(left, right string, slips float64) {
	if !q.standsAlone(right) {
		return
	}
	count := q.count(left) * q.count(right) / commonest / q.oddPair(left, right)
	if min(len(left), len(right)) >= 6 && q.formed == 0 {
		count = max(count, longPair/10)
	}
	q.add(left+" "+right, slips, count)
}

// oddPair says how many times rarer than by chance two words are neighbours,
// for those that look like one: two nouns, or a word and what may be its prefix
// or ending (fiets de).
func (q *search) oddPair(left, right string) float64 {
	ending := slices.Contains(morph.Suffixes, right) || len(right) == 2 && strings.Contains(right, "e") || right == "u"
	switch open := isOpenClass(q.usualClass(left)); {
	case left == "ge" || left == "ver" || left == "her" || left == "de" && q.usualClass(right) == lexicon.Verb || ending && q.hasReading(left, isOpen) && q.lex.Frequency(left) < 10000,
		q.usualClass(right) == lexicon.Noun && q.hasReading(left, isNoun) && open:
		return oddest
	case open && isOpenClass(q.usualClass(right)):
		return odd
	}
	return 1
}

func (s *Speller) usualClass(word string) lexicon.Class {
	var buf [24]lexicon.Reading
	if readings := s.lex.AppendReadings(buf[:0], word); len(readings) > 0 {
		return readings[0].Tag.Class()
	}
	return 0
}

// standsAlone reports whether a piece of a word is likely to be a word of its
// own. Short ones turn up in any word, so they must be common.
func (q *search) standsAlone(piece string) bool {
	need := [...]uint32{1: 20000, 2: 3000, 3: 300, 4: common, 5: usual, 6: 1, 7: 0}[min(len(piece), 7)]
	return q.isWord(piece) && q.lex.Frequency(piece) >= need && (len(piece) > 1 || piece == "u")
}
