package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

// readings returns the listed readings of a form. They last until the next call.
func (p *pass) readings(form string) []lexicon.Reading {
	p.scratch = p.lex.AppendReadings(p.scratch[:0], form)
	return p.scratch
}

// canBe reports whether a listed form has a reading of this class with all of f.
func (p *pass) canBe(form string, class lexicon.Class, f lexicon.Features) bool {
	return slices.ContainsFunc(p.readings(form), func(r lexicon.Reading) bool {
		return r.Tag.Class() == class && r.Tag.Has(f)
	})
}

// share returns the part of a listed form's uses, from 0 to 1, in which it has this class.
func (p *pass) share(form string, class lexicon.Class) float64 {
	const unseen = 0.1 // what a reading counts for that no corpus has
	var part, whole float64
	for _, r := range p.readings(form) {
		whole += float64(r.Count) + unseen
		if r.Tag.Class() == class {
			part += float64(r.Count) + unseen
		}
	}
	return part / max(whole, unseen)
}

// plain returns the form of token i without a capital that only starts the sentence.
func (p *pass) plain(i int) string {
	if i == p.Start && !letters.AllUpper(p.Form(i)) && p.lex.Frequency(p.Lower(i)) >= p.lex.Frequency(p.Form(i)) &&
		(p.lex.Known(p.Lower(i)) || p.startsCompounds(p.Lower(i))) {
		return p.Lower(i)
	}
	return p.Form(i)
}

// phrase returns the tokens first to last in lower case, with sep between them.
func (p *pass) phrase(first, last int, sep string) string {
	if !p.Has(first) || !p.Has(last) {
		return ""
	}
	return strings.Join(p.Lowered[first:last+1], sep)
}

// isCommonNoun reports whether the parse takes token i for a noun that is no name.
func (p *pass) isCommonNoun(i int) bool {
	return p.IsWord(i) && p.class(i) == lexicon.Noun && !p.tag(i).Has(lexicon.Proper)
}

// isDeterminer reports whether the parse takes token i for an article, or a pronoun that acts as one.
func (p *pass) isDeterminer(i int) bool {
	return p.class(i) == lexicon.Article || p.tag(i).Has(lexicon.Determiner|lexicon.Prenominal)
}

// opensNounPhrase reports whether token i must be followed by a noun.
func (p *pass) opensNounPhrase(i int) bool {
	return p.isDeterminer(i) || p.class(i) != lexicon.Numeral && p.tag(i).Has(lexicon.Prenominal)
}

// near returns the nearest token within reach of i for which ok holds, or -1.
// It does not look past punctuation.
func (p *pass) near(i, before, after int, ok func(int) bool) int {
	for j := i - 1; j >= i-before && p.Has(j) && !p.IsMark(j); j-- {
		if ok(j) {
			return j
		}
	}
	for j := i + 1; j <= i+after && p.Has(j) && !p.IsMark(j); j++ {
		if ok(j) {
			return j
		}
	}
	return -1
}

func (p *pass) isVerb(i int) bool { return p.class(i) == lexicon.Verb }

func (p *pass) isFinite(i int) bool { return p.tag(i).Has(lexicon.Finite) }

// isLateVerb reports whether token i is a participle or an infinitive at the end of a clause.
func (p *pass) isLateVerb(i int) bool { return p.isVerb(i) && p.tag(i).Has(lexicon.Free) }

// hasBefore reports whether a lower-case word stands anywhere before token i.
func (p *pass) hasBefore(i int, word string) bool { return slices.Contains(p.Lowered[:i], word) }
