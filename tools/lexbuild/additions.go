package main

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/lexicon"
)

var uninflected = map[string]lexicon.Tag{"adverb": lexicon.MustTag("BW()"), "interjection": lexicon.MustTag("TSW()"), "abbreviation": abbreviation}

// addAdditions approves the words of additions.txt, with their paradigms.
func (b *builder) addAdditions() {
	for _, row := range table("additions.txt") {
		for _, entry := range row[1:] {
			marked, plurals, _ := strings.Cut(entry, ":")
			word := strings.Replace(marked, "|", "", 1)
			if at := strings.IndexByte(marked, '|'); at > 0 && !b.approved[word] && b.records[word[at:]] != nil {
				b.cuts[word] = at
			}
			b.addAddition(row[0], word, plurals)
		}
	}
}

func (b *builder) addAddition(kind, word, plurals string) {
	switch kind {
	case "adverb", "interjection", "abbreviation":
		if !b.approved[word] {
			b.approve(word)
			b.add(word, word, uninflected[kind])
		}
	case "english":
		stem, doubles := strings.CutSuffix(word, "+")
		cells := morph.LoanVerb(stem, doubles)
		b.addApproved(cells[0].Text, cells) // also if Dutch has that infinitive: rendert beside rendeert
	case "verb":
		if b.verbs[word] == nil {
			b.addApproved(word, morph.WeakVerb(word, morph.Stems(word)[0], true))
		}
	case "adjective", "fixed":
		if b.adjs[word] == nil {
			b.adjs[word] = []morph.Cell{{Slot: morph.Base, Text: word}}
			if kind == "adjective" {
				b.adjs[word] = append(b.adjs[word], morph.Cell{Slot: morph.BaseE, Text: morph.AdjectiveE(word)[0]})
			}
			b.addApproved(word, b.adjs[word])
		}
	default:
		b.addNewNoun(kind, word, plurals)
	}
}

func (b *builder) addNewNoun(kind, word, plurals string) {
	if b.nouns[word] != nil {
		return
	}
	article, ending, _ := strings.Cut(kind, "-")
	if kind == "person" {
		article, ending = "de", "s"
		b.record(word).Flags |= sexes["either"]
	}
	n := &noun{gender: ruledGenders[article], either: article == "either"}
	switch {
	case plurals == "-" || ending == "0":
	case plurals != "":
		for plural := range strings.SplitSeq(plurals, "/") {
			if len(plural) <= 3 { // an ending, and not a whole form
				plural = word + plural
			}
			n.plurals = append(n.plurals, plural)
		}
	case ending == "s":
		n.plurals = []string{englishPlural(word)}
	default:
		n.plurals = morph.Plurals(word)[:1]
	}
	for _, form := range append([]string{word}, n.plurals...) {
		b.approve(form)
	}
	b.nouns[word] = n
	b.addNoun(word, n)
}

func (b *builder) addApproved(lemma string, cells []morph.Cell) {
	for _, c := range cells {
		b.approve(c.Text)
	}
	b.addCells(lemma, slices.DeleteFunc(slices.Clone(cells), func(c morph.Cell) bool { return !b.approved[c.Text] })...)
}

// approve makes a form a correct spelling, unless OpenTaal forbids it.
func (b *builder) approve(form string) {
	if !b.approved[form] && !b.hunspell.flags[form].has("Fw") {
		b.approved[form] = true
		b.record(form).Flags |= lexfile.Approved
		b.words = append(b.words, form)
	}
}
