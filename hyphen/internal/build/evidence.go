package main

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/hyphen/internal/seams"
	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

// rare is the frequency under which a word is rare. With 0, all words get every seam and loan
// that the builder finds; docs/hyphenation.md has the figures for both.
const rare = 10

// convinces reports whether a division stands without the full support of the patterns.
func (b builder) convinces(word string, d division, tex syllable.Set) bool {
	left, right := word[:d.at], word[d.at:]
	rival := !tex.Has(d.at) && tex&sameCluster(word, d.at) != 0
	switch {
	case b.isRare(word, tex) && !b.rareWordTakes(word, d.at, tex):
		return false
	case right == "ste" && !b.isSuperlative(word): // plaats-te
		return false
	case seams.IsSuffix(right):
		return !rival && !tex.Has(d.at) && len(left) > 2
	case len(left) < 3 || len(right) < 3 || len(word) < 7 || !b.inflectsAs(word, right) || !b.isPart(left):
		return false
	case rival && b.isFarFetched(word, d.at, tex):
		return false
	case rival:
		return d.cost < certain && len(left) > 3 && len(right) > 3 || d.listed && d.cost < plausible && len(word) > 11
	case tex.Has(d.at):
		return d.cost+patternBonus < plausible || len(left) > 3 && len(right) > 3 && (d.listed || len(word) > 11)
	}
	return d.cost < plausible+listedBonus
}

// isRare reports whether a word is so rare that it keeps to the patterns, and so to the printed
// word lists, unless they put a break in the wrong place or in a loan at its end.
func (b builder) isRare(word string, tex syllable.Set) bool {
	return b.Lexicon.Known(word) && b.Lexicon.Frequency(word) < rare && syllable.Voiced(word, tex, 0) == tex
}

// rareWordTakes reports whether a seam agrees with the patterns, moves a break of theirs, or is one of the lemma.
func (b builder) rareWordTakes(word string, at int, tex syllable.Set) bool {
	breaks := b.join(word, at).Breaks
	for dropped := range (tex &^ breaks).All {
		if breaks&^tex&sameCluster(word, dropped) != 0 {
			return true
		}
	}
	lemma, _ := b.Listed(b.commonReading(word).Lemma)
	return breaks == tex || lemma.Seams.Has(at) && !tex.Has(at)
}

// isPart reports whether the cuts of a first part are known: hogesnelheids is no word.
func (b builder) isPart(front string) bool {
	_, whole := b.Lookup(front)
	_, linked := b.Lookup(strings.TrimSuffix(front, "s"))
	return whole || linked || len(front) < 8
}

// isFarFetched reports whether a seam against the patterns goes against the common reading too.
func (b builder) isFarFetched(word string, at int, tex syllable.Set) bool {
	r := b.commonReading(word)
	if r.Lemma == "" {
		return false
	}
	if c, ok := b.Listed(r.Lemma); ok && strings.HasPrefix(r.Lemma, word[:at]) {
		return !c.Breaks.Has(at) // be-ste-ding, so not beste-dingen
	}
	for rival := range (tex & sameCluster(word, at)).All {
		if b.FrontCost(word[:rival])+b.HeadCost(word[rival:]) < plausible && b.inflectsAs(word, word[rival:]) && len(word)-rival > 2 {
			return true // lei-draad is as good as leid-raad
		}
	}
	// Borduren is a verb, and rechtstreeks no kind of reeks.
	return !slices.ContainsFunc(b.Lexicon.AppendReadings(nil, word[at:]), func(head lexicon.Reading) bool {
		return head.Tag.Class() == r.Tag.Class() || head.Tag.Any(lexicon.PastParticiple|lexicon.PresentParticiple) && r.Tag.Class() == lexicon.Adjective
	})
}

func (b builder) isSuperlative(word string) bool {
	tag := b.commonReading(word).Tag
	return tag.Has(lexicon.Superlative) || tag.Class() == lexicon.Numeral
}

// sameCluster returns the places between the vowels on either side of a place.
func sameCluster(word string, at int) syllable.Set {
	from := strings.LastIndexFunc(word[:at], letters.IsVowel) + 1
	to := at + strings.IndexFunc(word[at:], letters.IsVowel)
	return syllable.At(to+1) - syllable.At(from)
}

// inflectsAs reports whether word can be the same form as its last part, of a
// lemma that ends the same: so balkonnetje is no kind of netje. Of verbs only
// those with a particle are compounds, and the patterns know those.
func (b builder) inflectsAs(word, head string) bool {
	for _, whole := range b.Lexicon.AppendAny(nil, letters.Capitalize(word)) {
		for _, part := range b.Lexicon.AppendReadings(nil, head) {
			sameClass := whole.Tag.Class() == part.Tag.Class() || whole.Tag.Class() == lexicon.Adjective
			if sameClass && !whole.Tag.Any(lexicon.Finite|lexicon.Infinitive|lexicon.Proper) &&
				(strings.HasSuffix(whole.Lemma, part.Lemma) || whole.Tag.Class() == lexicon.Adjective && part.Tag.Class() == lexicon.Verb) {
				return true
			}
		}
	}
	return false
}

func (b builder) isUsualHead(head string) bool {
	const usual = 10 // compounds
	return slices.ContainsFunc(b.Lexicon.AppendReadings(nil, head), func(r lexicon.Reading) bool { return b.Lexicon.Compounding(r.Lemma).Last >= usual })
}

// commonReading returns the commonest reading of a word, if it has any.
func (b builder) commonReading(word string) lexicon.Reading {
	if readings := b.Lexicon.AppendReadings(nil, word); len(readings) > 0 {
		return readings[0]
	}
	return lexicon.Reading{}
}

func (b builder) isNoun(word string) bool { return b.commonReading(word).Tag.Class() == lexicon.Noun }
