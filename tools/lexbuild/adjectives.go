package main

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

func plainAdjective(t lexicon.Tag) bool {
	return t.Class() == lexicon.Adjective && t.Has(lexicon.WithoutE) && !t.Any(lexicon.Comparative|lexicon.Superlative|lexicon.Diminutive)
}

func inflectedAdjective(t lexicon.Tag) bool {
	return t.Class() == lexicon.Adjective && t.Has(lexicon.WithE) && !t.Any(lexicon.Comparative|lexicon.Superlative|lexicon.Plural)
}

// Adjectives with these suffixes take -e, whether the word list has the form or not.
var adjectiveSuffixes = strings.Fields("ig isch lijk baar loos zaam ief eus eel aal air iek ent ant end erd vol rijk vrij")

func (b *builder) addAdjectives() {
	irregular := map[string][]string{}
	for _, row := range table("adjectives.txt") {
		irregular[row[0]] = row[1:]
	}
	for _, word := range b.words {
		row := irregular[word]
		withE := b.formsInE(word)
		if front, head := b.head(word); row == nil && withE == nil && irregular[head] != nil && irregular[head][0] != "-" {
			withE = b.attested(prefixAll(front, strings.Split(irregular[head][0], "/"), morph.Compound)...)
		}
		if row == nil && !b.isAdjective(word, withE) {
			continue
		}
		if row != nil {
			withE = b.attested(strings.Split(row[0], "/")...)
		} else if withE == nil {
			withE = b.regularE(word)
		}
		b.addAdjective(word, withE, row)
	}
}

// formsInE returns the approved forms in -e that a word would have as an adjective.
func (b *builder) formsInE(word string) []string {
	found := b.attested(morph.AdjectiveE(word)...)
	if i := slices.IndexFunc(found, func(e string) bool { return b.suggests(e, word, inflectedAdjective) }); i >= 0 {
		return found[i : i+1]
	}
	return found[:min(1, len(found))]
}

// regularE returns the form in -e of an adjective for which the word list has none.
func (b *builder) regularE(word string) []string {
	candidates := morph.AdjectiveE(word)
	front, head := b.head(word)
	switch cells := b.adjs[head]; {
	case len(cells) > 1 && cells[1].Slot == morph.BaseE:
		return []string{front + cells[1].Text}
	case cells == nil && candidates != nil && morph.EndsIn(word, adjectiveSuffixes...) && b.seen(word, is(lexicon.Adjective, lexicon.Prenominal)) < 10:
		return candidates[:1]
	}
	return nil
}

func (b *builder) isAdjective(word string, withE []string) bool {
	e := ""
	if withE != nil {
		e = withE[0]
	}
	// An inflected form is no lemma, unless the corpora insist (lekker is not more lek).
	if b.has(word, is(lexicon.Adjective, 0)) {
		return b.proven(word, plainAdjective, 3, 4) && !b.has(word, inflectedAdjective)
	}
	if b.proven(word, plainAdjective, 3, 30) && b.suggests(word, word, plainAdjective) || b.proven(word, plainAdjective, 10, 5) ||
		b.proven(e, inflectedAdjective, 3, 10) && b.suggests(e, word, inflectedAdjective) {
		return true
	}
	flagged := b.hunspell.flags[word].has("A")
	suggested := b.suggests(word, word, plainAdjective)
	_, head := b.head(word)
	if b.has(word, is(lexicon.Verb, 0)) {
		participle := b.has(word, is(lexicon.Verb, lexicon.WithoutE|lexicon.Prenominal)) && b.verbs[word] == nil
		return flagged && (suggested || !participle || b.hunspell.flags[word].has("Ab")) || participle && suggested && b.seen(word, plainAdjective)+b.seen(e, inflectedAdjective) > 0
	}
	if flagged && (suggested || !b.hunspell.flags[word].has("Z")) {
		return true
	}
	if e != "" {
		// A noun and its feminine (student, studente) look the same, but have a plural flag.
		noun := b.hunspell.flags[word].has("Z", "Y") || b.proven(word, is(lexicon.Noun, 0), 3, 2)
		participle := b.has(head, is(lexicon.Verb, lexicon.PastParticiple)) || strings.HasSuffix(word, "end") || strings.HasPrefix(word, "onge")
		return !noun && (suggested || participle || b.adjs[head] != nil || b.suggests(e, word, inflectedAdjective) || morph.EndsIn(word, adjectiveSuffixes[:8]...))
	}
	if b.hunspell.flags[word].has("Z", "PN") || b.seen(word, anyTag) > 5 && b.seen(word, plainAdjective) == 0 {
		return false
	}
	return suggested && (b.suggested[word][0].Tag.Class() == lexicon.Adjective || b.seen(word, plainAdjective) > 1)
}

func (b *builder) addAdjective(word string, withE, irregular []string) {
	cells := []morph.Cell{{Slot: morph.Base, Text: word}}
	inflected := word
	for i, e := range withE {
		if cells = append(cells, morph.Cell{Slot: morph.BaseE, Text: e}); i == 0 {
			inflected = e
		}
	}
	if withE == nil && b.approved[word+"e"] && strings.HasSuffix(word, "en") {
		cells = append(cells, morph.Cell{Slot: morph.BaseNominal, Text: word + "e"})
	}
	degrees := morph.Degrees(morph.Comparative(word, inflected), morph.Superlative(word))
	if len(irregular) == 3 {
		degrees = morph.Degrees(irregular[1], irregular[2])
	}
	degrees = append(degrees, morph.Cell{Slot: morph.Sup, Text: "aller" + degrees[2].Text}, morph.Cell{Slot: morph.SupE, Text: "aller" + degrees[3].Text})
	for i, c := range degrees {
		// An agent noun looks like a comparative (opener, gebruiker); the form in -e tells them apart.
		if b.approved[c.Text] && (i > 0 || b.approved[degrees[1].Text] || b.suggests(c.Text, word, is(lexicon.Adjective, 0)) || !b.hunspell.flags[c.Text].has("Z")) {
			cells = append(cells, c)
		}
	}
	b.adjs[word] = cells
	b.addCells(word, cells...)
}

// addNominalUses adds the forms of adjectives and participles that serve as
// nouns (de rijken, iets moois). Many look like other words, and for those the
// corpora must have seen the use.
func (b *builder) addNominalUses() {
	made := map[morph.Slot]struct {
		slot morph.Slot
		make func(string) string
	}{
		morph.Base: {morph.BaseS, morph.Partitive}, morph.Comp: {morph.CompS, morph.Partitive},
		morph.BaseE: {morph.BaseEn, plusN}, morph.BaseNominal: {morph.BaseEn, plusN}, morph.CompE: {morph.CompEn, plusN}, morph.SupE: {morph.SupEn, plusN},
		morph.ParticipleWithE: {morph.ParticipleEn, plusN}, morph.ParticipleNominal: {morph.ParticipleEn, plusN}, morph.OngoingE: {morph.OngoingEn, plusN},
	}
	for _, lemma := range b.words {
		cells := slices.Clone(b.adjs[lemma])
		if v := b.verbs[lemma]; v != nil {
			cells = append(cells, v.cells(lemma)...)
			for _, p := range v.participles {
				if c := (morph.Cell{Slot: morph.ParticipleNominal, Text: p + "e"}); strings.HasSuffix(p, "en") && b.approved[c.Text] {
					b.addCells(lemma, c)
					cells = append(cells, c)
				}
			}
		}
		for _, c := range cells {
			if m, ok := made[c.Slot]; ok {
				form, tag := m.make(c.Text), b.slotTags[m.slot][0]
				if b.approved[form] && (!b.has(form, anyTag) || b.proven(form, func(t lexicon.Tag) bool { return t == tag }, 1, 300)) {
					b.add(form, lemma, tag)
				}
			}
		}
	}
}

func plusN(form string) string { return form + "n" }
