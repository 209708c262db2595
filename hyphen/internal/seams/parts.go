package seams

import (
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

// Costs are in nats: minus the logarithm of how likely a part is at its place.
const (
	partCost  = 11.0 // a listed word that no listed compound has as a part
	affixCost = 7.0
	shortCost = 2.5 // on top, for each letter under four: short words turn up anywhere

	// Impossible is the cost of what the rules of word formation forbid.
	Impossible = 1e6
)

// prefixes keep their own syllable before any word (on-eens, ge-opend).
var prefixes = [...]string{
	"aarts", "anti", "be", "contra", "des", "ge", "her", "hyper", "inter", "non", "on", "ont", "sub", "super", "trans", "ver", "wan",
}

// suffixes keep their own syllable: those that start with a consonant, and -achtig.
// The ordinal and superlative -ste and the diminutives do too (groot-ste, kaart-je).
var suffixes = [...]string{
	"achtig", "achtige", "baar", "bare", "dom", "heden", "heid", "je", "jes", "lijk", "lijke", "lijks", "ling", "lingen",
	"loos", "loze", "nis", "pje", "pjes", "schap", "schappen", "ste", "ster", "sters", "tje", "tjes", "waarts", "zaam", "zame",
}

// IsPrefix reports whether part is a prefix that keeps its own syllable.
func IsPrefix(part string) bool { return slices.Contains(prefixes[:], part) }

// IsSuffix reports whether part is a suffix that keeps its own syllable.
func IsSuffix(part string) bool { return slices.Contains(suffixes[:], part) }

func wordCost(word string, uses int, frequency uint32) float64 {
	weight := float64(uses) + 0.1*math.Sqrt(float64(frequency)) + 0.3
	return partCost - math.Log(weight) + shortCost*float64(max(0, 4-len(word)))
}

// FrontCost returns the cost of a part before another, linking letters included.
// A verb comes first only as its stem, and a linking s follows only a singular.
func (f Finder) FrontCost(part string) float64 {
	if IsPrefix(part) {
		return affixCost
	}
	cost := Impossible
	if len(part) < 2 || !strings.ContainsFunc(part, letters.IsVowel) {
		return cost
	}
	if uses := f.Lexicon.Compounding(part).First; uses > 2 || f.has(part, canLead) {
		cost = wordCost(part, uses, f.Lexicon.Frequency(part))
	} else if !strings.HasSuffix(part, "s") {
		cost = f.loanCost(part)
	}
	if single, linked := strings.CutSuffix(part, "s"); linked && len(single) > 2 {
		if uses := f.Lexicon.Compounding(single).FirstS; uses > 0 {
			cost = min(cost, wordCost(single, uses, 0))
		} else if f.has(single, canLink) {
			cost = min(cost, wordCost(single, 0, 0)+1)
		}
	}
	return cost
}

// HeadCost returns the cost of the last part of a word.
func (f Finder) HeadCost(part string) float64 {
	if IsSuffix(part) {
		return affixCost
	}
	cost := f.loanCost(part)
	var buf [24]lexicon.Reading
	for _, r := range f.Lexicon.AppendReadings(buf[:0], part) {
		if canHead(r.Tag) && strings.ContainsFunc(part, letters.IsVowel) && len(part) > 1 && f.Lexicon.Known(part) {
			cost = min(cost, wordCost(part, f.Lexicon.Compounding(r.Lemma).Last, f.Lexicon.Frequency(part)))
		}
	}
	return cost
}

// loanCost returns the cost of an English word that is in use but not approved: style-guide.
func (f Finder) loanCost(part string) float64 {
	const seldom, extra = 10, 2.0
	if !f.loans || len(part) < 4 || f.Lexicon.Flags(part)&(lexicon.English|lexicon.Approved) != lexicon.English || f.Lexicon.Frequency(part) < seldom {
		return Impossible
	}
	return wordCost(part, 0, f.Lexicon.Frequency(part)) + extra
}

func (f Finder) has(form string, test func(lexicon.Tag) bool) bool {
	var buf [24]lexicon.Reading
	return slices.ContainsFunc(f.Lexicon.AppendReadings(buf[:0], form), func(r lexicon.Reading) bool { return test(r.Tag) }) &&
		f.Lexicon.Known(form)
}

func canLead(t lexicon.Tag) bool {
	switch t.Class() {
	case lexicon.Noun:
		return !t.Any(lexicon.Genitive | lexicon.Dative)
	case lexicon.Verb:
		return t.Has(lexicon.Present|lexicon.Singular) && !t.Has(lexicon.WithT)
	case lexicon.Adjective:
		return !t.Has(lexicon.WithS)
	}
	return t.Class() == lexicon.Numeral || t.Class() == lexicon.Preposition || t.Class() == lexicon.Adverb
}

func canLink(t lexicon.Tag) bool { return t.Class() == lexicon.Noun && t.Has(lexicon.Singular) }

func canHead(t lexicon.Tag) bool {
	switch t.Class() {
	case lexicon.Noun, lexicon.Adjective, lexicon.Verb, lexicon.Numeral, lexicon.Adverb, lexicon.Preposition:
		return true
	}
	return false
}
