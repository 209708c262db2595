package main

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

// weak conjugates a word with the stem that has most forms in the word list, and
// returns the weight of that evidence.
func (b *builder) weak(word string) (best *verb, evidence int) {
	dentals := []string{morph.Dental(word)}
	if morph.EndsIn(word, "sen", "fen", "zen", "gen", "then", "ien", "ven") { // leasen and golfen are said in two ways
		dentals = union(dentals, []string{"t", "d"})
	}
	// Verspel belongs to verspellen and vervel to vervellen, so those are the last resort of verspelen and vervelen.
	taken := func(stem string) bool {
		doubled := stem + stem[len(stem)-1:] + "en"
		return b.approved[doubled] && doubled != word
	}
	stems := morph.Stems(word)
	own := slices.DeleteFunc(slices.Clone(stems), taken)
	for _, stem := range union(own, stems) {
		if best != nil && evidence > 1 && taken(stem) {
			continue
		}
		for i, dental := range dentals {
			v, n := b.weakWith(word, stem, dental)
			switch {
			case i > 0 && (n < 5 || b.isOtherVerb(word, stem, dental)):
			case n >= 5 && evidence >= 5 && v.past[0] != best.past[0] && !b.isOtherVerb(word, stem, dental) && !b.isOtherVerb(word, best.stems[0], dentals[0]):
				best.merge(v) // bedelen: bedelde and bedeelde
			case best == nil || n > evidence, n == evidence && v.past[0] == best.past[0] && b.frequency(stem) > b.frequency(best.stems[0]): // ski, not skie
				best, evidence = v, n
			}
		}
	}
	return best, evidence
}

// isOtherVerb reports whether a stem and dental belong to another infinitive: golfde to golven.
func (b *builder) isOtherVerb(word, stem, dental string) bool {
	return slices.ContainsFunc(morph.Open(stem), func(shape string) bool {
		other := shape + "en"
		return other != word && b.approved[other] && morph.Dental(other) == dental && b.suggests(other, other, is(lexicon.Verb, 0))
	})
}

func (b *builder) weakWith(word, stem, dental string) (v *verb, evidence int) {
	past, bare := morph.Weak(stem, dental)
	v = &verb{stems: []string{stem}, withT: []string{morph.WithT(stem)}, past: []string{past}, pastPlural: []string{past + "n"}}
	v.participles = b.attested(morph.Ge(bare))
	for _, p := range morph.Particles {
		if rest, ok := strings.CutPrefix(bare, p); ok && len(rest) > 2 && b.approved[p+morph.Affix("ge", strings.TrimPrefix(rest, "-"))] {
			v.participles, v.particle = []string{p + morph.Affix("ge", strings.TrimPrefix(rest, "-"))}, p
			if rest[0] == '-' {
				v.particle += "-"
			}
			break
		}
	}
	if v.participles == nil {
		v.participles = []string{morph.Ge(bare)}
		prefix, _ := morph.CutPrefix(word)
		startsWith := func(p string) bool { return strings.HasPrefix(word, p) && len(word) > len(p)+4 }
		if prefix != "" || slices.ContainsFunc(morph.EitherWay, startsWith) && b.approved[bare] || b.approved[bare] && bare != stem && bare != v.withT[0] {
			v.participles = []string{bare}
		} else if i := slices.IndexFunc(morph.Particles, startsWith); i >= 0 && b.cuts[word] == len(morph.Particles[i]) {
			v.particle = morph.Particles[i]
			v.participles = []string{v.particle + morph.Affix("ge", bare[len(v.particle):])}
		}
	}
	forms := slices.DeleteFunc(b.attested(stem, v.withT[0], past, past+"n", v.participles[0]), func(form string) bool { return form == word })
	if v.participles[0] != bare && b.approved[v.participles[0]] {
		return v, len(forms) + 1 // a form with ge- is seldom another word
	}
	return v, len(forms)
}
