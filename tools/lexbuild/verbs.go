package main

import (
	"maps"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/lexicon"
)

// A verb holds the principal parts of a verb, the usual alternative first.
type verb struct {
	stems, withT, past, pastPlural, participles []string

	particle string // with its hyphen, if it has one
	strong   bool
}

func (v *verb) cells(infinitive string) []morph.Cell {
	cells := morph.InfinitiveCells(infinitive)
	for i, forms := range [][]string{v.stems, v.withT, v.past, v.pastPlural} {
		for _, form := range forms {
			if slot := morph.Stem + morph.Slot(i); slot != morph.StemT || !slices.Contains(v.stems, form) {
				cells = append(cells, morph.Cell{Slot: slot, Text: form})
			}
		}
	}
	for _, p := range v.participles {
		cells = append(cells, morph.ParticipleCells(p)...)
	}
	return cells
}

func irregularVerbs() map[string]*verb {
	verbs := map[string]*verb{}
	for _, row := range table("verbs.txt") {
		if len(row) == 4 {
			stem := morph.Stems(row[0])[0]
			row = append(row, stem, morph.WithT(stem))
		}
		past, participle := morph.Weak(row[4], morph.Dental(row[0]))
		column := func(i int, weak string) []string {
			return slices.DeleteFunc(strings.Split(strings.ReplaceAll(row[i], "+", weak), "/"), func(s string) bool { return s == "-" })
		}
		verbs[row[0]] = &verb{
			past: column(1, past), pastPlural: column(2, past+"n"), participles: column(3, "ge"+participle),
			stems: column(4, ""), withT: column(5, ""), strong: true,
		}
	}
	return verbs
}

func (b *builder) addVerbs() {
	irregular := irregularVerbs()
	for _, word := range b.words {
		if v := irregular[word]; v != nil {
			b.verbs[word] = v
		} else if morph.EndsIn(word, "en", "ën", "aan", "zijn") && !letters.StartsUpper(word) {
			if v := b.conjugate(word); v != nil {
				b.verbs[word] = v
			}
		}
	}
	b.dropLookalikes(irregular)
	b.addVerbsOfParticiples()
	for _, word := range slices.Sorted(maps.Keys(b.verbs)) {
		v := b.verbs[word]
		if v.particle != "" {
			b.record(word).Flags |= lexfile.Separable
		}
		// The word list lacks many regular forms, mostly those of subclauses (dat ik opbel). They get
		// readings but no approval. Not so for a verb that is hardly conjugated (gewichtheffen), or
		// whose forms would pass for misspelled participles (gehoort).
		conjugated := len(b.attested(v.past...)) > 0 || len(b.attested(v.participles...)) > 0
		prefix, _ := morph.CutPrefix(word[len(v.particle):])
		complete := (conjugated || v.particle != "" || b.cuts[word] == 0) && (prefix != "ge" || len(b.attested(v.withT...)) > 0)
		for _, c := range v.cells(word) {
			if b.approved[c.Text] || complete && !b.hunspell.flags[c.Text].has("Fw") {
				b.addCells(word, c)
			}
		}
	}
}

// dropLookalikes drops the verbs that are made of other words' forms alone:
// "geleien" of gelei, geleid and geleide.
func (b *builder) dropLookalikes(irregular map[string]*verb) {
	owners := map[string]int{}
	for word, v := range b.verbs {
		var forms []string
		for _, c := range v.cells(word) {
			forms = union(forms, []string{c.Text})
		}
		for _, form := range forms {
			owners[form]++
		}
	}
	maps.DeleteFunc(b.verbs, func(word string, v *verb) bool {
		if irregular[word] != nil || b.proven(word, is(lexicon.Verb, lexicon.Infinitive), 3, 10) {
			return false
		}
		return !slices.ContainsFunc(v.cells(word), func(c morph.Cell) bool {
			telling := c.Slot == morph.Ongoing || c.Slot == morph.OngoingE || c.Slot == morph.PastPlural ||
				v.particle != "" && c.Slot != morph.Stem && (c.Slot != morph.Infinitive || !b.suggests(word, "", is(lexicon.Verb, lexicon.PastParticiple)))
			return b.approved[c.Text] && owners[c.Text] == 1 && (b.suggests(c.Text, word, is(lexicon.Verb, 0)) || telling && !b.suggests(c.Text, "", is(lexicon.Noun, 0)))
		})
	})
}

// addVerbsOfParticiples adds the separable verbs of which the word list has only the participle.
func (b *builder) addVerbsOfParticiples() {
	infinitives := map[string][]string{}
	for _, word := range b.words {
		if v := b.verbs[word]; v != nil {
			for _, p := range v.participles {
				infinitives[p] = append(infinitives[p], word)
			}
		}
	}
	for _, word := range b.words {
		for _, particle := range morph.Particles {
			rest, ok := strings.CutPrefix(word, particle)
			if !ok || infinitives[word] != nil || infinitives[rest] == nil || !strings.HasPrefix(rest, "ge") || !b.suggests(word, "", is(lexicon.Verb, 0)) {
				continue
			}
			base := slices.MaxFunc(infinitives[rest], func(x, y string) int { return b.frequency(x) - b.frequency(y) })
			if infinitive := morph.Compound(particle, base); b.verbs[infinitive] == nil && b.verbs[base].particle == "" {
				v := b.verbs[base].after(particle, morph.Compound)
				v.participles, v.particle = []string{word}, strings.TrimSuffix(infinitive, base)
				b.verbs[infinitive], infinitives[word] = v, []string{infinitive}
			}
		}
	}
}

// after returns the finite forms of a verb with a prefix or particle before them.
func (v *verb) after(prefix string, join func(a, b string) string) *verb {
	return &verb{
		stems: prefixAll(prefix, v.stems, join), withT: prefixAll(prefix, v.withT, join), strong: v.strong,
		past: prefixAll(prefix, v.past, join), pastPlural: prefixAll(prefix, v.pastPlural, join),
	}
}

// merge adds the forms of another conjugation of the same verb.
func (v *verb) merge(other *verb) {
	v.stems, v.withT = union(v.stems, other.stems), union(v.withT, other.withT)
	v.past, v.pastPlural = union(v.past, other.past), union(v.pastPlural, other.pastPlural)
	v.participles = union(v.participles, other.participles)
}

// conjugate returns the verb that a word is the infinitive of, or nil.
func (b *builder) conjugate(word string) *verb {
	flagged := b.approved[word+"d"] && b.approved[word+"de"]
	suggested := b.suggests(word, word, is(lexicon.Verb, lexicon.Infinitive))
	derived, sure := b.derive(word)
	weak, evidence := b.weak(word)
	switch {
	case sure:
		if derived.strong && weak != nil && b.weakToo(weak) { // verschrikken is both strong and weak
			derived.merge(weak)
		}
		return derived
	case weak != nil && (evidence >= 5 || evidence >= 3 && (flagged || suggested) || evidence >= 2 && flagged && (derived == nil || !derived.strong) ||
		evidence >= 2 && suggested && derived == nil && !b.pluralOnly(word)):
		return weak
	case derived != nil && (flagged || suggested && derived.particle != "" && !b.pluralOnly(word)):
		return derived
	case weak != nil && flagged && suggested:
		return weak
	}
	return nil
}

// weakToo reports whether a verb with strong forms has weak ones as well.
func (b *builder) weakToo(v *verb) bool {
	return b.approved[v.past[0]] && b.approved[v.pastPlural[0]] && len(b.attested(v.participles...)) > 0 &&
		b.suggests(v.pastPlural[0], "", is(lexicon.Verb, lexicon.Past))
}

// pluralOnly reports whether a word in -en is more likely a plural or a participle than an infinitive.
func (b *builder) pluralOnly(word string) bool {
	return b.seen(word, is(lexicon.Verb, lexicon.Infinitive)) == 0 && b.suggested[word][0].Lemma != word
}

func union(a, b []string) []string {
	for _, s := range b {
		if !slices.Contains(a, s) {
			a = append(a, s)
		}
	}
	return a
}

func prefixAll(prefix string, forms []string, join func(a, b string) string) []string {
	joined := make([]string, len(forms))
	for i, form := range forms {
		joined[i] = join(prefix, form)
	}
	return joined
}
