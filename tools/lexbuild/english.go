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

var foreign = lexicon.MustTag("SPEC(vreemd)")

// cognate evens out what tells an English word from its Dutch twin: efficient, cylinder, process.
var cognate = strings.NewReplacer("ë", "e", "é", "e", "è", "e", "ï", "i", "ö", "o", "y", "i", "c", "k", "ph", "f", "ss", "s", "ll", "l", "-", "")

// addEnglish gives readings to the English words that Dutch text has. They are
// not approved: the speller weighs each against the Dutch words near it.
func (b *builder) addEnglish() {
	words := slices.Sorted(maps.Keys(b.english.Words))
	for _, word := range words {
		if b.english.Verbs[word] && len(word) > 3 {
			b.addLoanVerb(morph.LoanVerb(word, b.english.Doubles(word)))
		}
	}
	dutch := map[string]int{}
	for _, word := range b.words {
		if key := cognate.Replace(word); word == strings.ToLower(word) {
			dutch[key] = max(dutch[key], b.frequency(word))
		}
	}
	for _, word := range words {
		misspelled := len(word) > 5 && dutch[cognate.Replace(word)] > 2*b.frequency(word)
		if !b.approved[word] && b.isBorrowed(word) && !misspelled {
			b.addLoan(word)
		} else if b.approved[word] && b.isNounInEnglishOnly(word) {
			b.addNoun(word, &noun{gender: b.loanGender(word)})
		}
	}
	for _, word := range words {
		if r := b.records[word]; r != nil {
			r.Flags |= lexfile.English
		}
	}
}

// isNounInEnglishOnly reports whether a word that is listed as a Dutch verb form
// is mostly used as the English noun: de host.
func (b *builder) isNounInEnglishOnly(word string) bool {
	after := b.articles[word][0] + b.articles[word][1]
	return b.english.Nouns[word] && after >= 3 && 30*after >= b.text[word] &&
		!b.has(word, func(t lexicon.Tag) bool { return t.Class() != lexicon.Special && !t.Has(lexicon.Finite) })
}

// isBorrowed reports whether an English word is in use, and not only as a name.
func (b *builder) isBorrowed(word string) bool {
	if len(word) < 3 || b.hunspell.flags[word].has("Fw") || b.has(word, is(lexicon.Verb, 0)) && b.text[word] < 2 {
		return false
	}
	if name := letters.Capitalize(word); b.has(name, anyTag) && b.text[word] < 2 {
		return false
	}
	return b.text[word] > 0 || b.rates[word] > 0 && (b.english.Common[word] || b.rates[word] > 0.05)
}

// addLoan reads an English word as Dutch sentences use it: a verb serves as a
// noun (een commit) and its participle as an adjective (embedded).
func (b *builder) addLoan(word string) {
	e := b.english
	singular := b.englishSingular(word)
	switch {
	case b.proven(word, only(foreign), 20, 3): // the, of, and
	case singular != "":
		b.addCells(singular, morph.Cell{Slot: morph.Plural, Text: word})
	case e.Nouns[word] && !strings.HasSuffix(word, "ed") || e.Verbs[word] && !e.Adjectives[word] || strings.HasSuffix(word, "ing"):
		n := &noun{gender: b.loanGender(word)}
		if plural := englishPlural(word); e.Words[plural] && !b.approved[plural] && !b.hunspell.flags[plural].has("Fw") {
			n.plurals = []string{plural}
		}
		if plural := morph.Plurals(word)[0]; strings.HasSuffix(plural, "'s") && n.plurals != nil {
			n.plurals = append([]string{plural}, n.plurals...) // policy's
		}
		b.addNoun(word, n)
	}
	if e.Adjectives[word] || strings.HasSuffix(word, "ed") && !e.Verbs[word] {
		b.addCells(word, morph.Cell{Slot: morph.Base, Text: word})
	}
	b.add(word, word, foreign)
}

func englishPlural(noun string) string {
	switch {
	case morph.EndsIn(noun, "s", "x", "ch", "sh"):
		return noun + "es"
	case morph.EndsIn(noun, "y") && !morph.EndsIn(noun, "ay", "ey", "oy", "uy"):
		return noun[:len(noun)-1] + "ies"
	}
	return noun + "s"
}

// englishSingular returns the noun of which a word is the plural, or "".
func (b *builder) englishSingular(word string) string {
	for _, noun := range []string{word[:len(word)-1], word[:len(word)-2], word[:len(word)-3] + "y"} {
		if englishPlural(noun) == word && b.english.Words[noun] && (b.english.Nouns[noun] || b.english.Verbs[noun] || strings.HasSuffix(noun, "ing")) {
			if b.approved[noun] && b.nouns[noun] != nil && b.nouns[noun].plurals != nil {
				return word // documents is not the plural of the Dutch document
			}
			return noun
		}
	}
	return ""
}

// loanGender gives a loan de, and het as well unless its use or its suffix rules that out.
func (b *builder) loanGender(word string) lexicon.Features {
	de, het := b.articles[word][0], b.articles[word][1]
	switch {
	case het >= 5 && de == 0:
		return lexicon.Neuter
	case de >= 5 && 20*het < de, het == 0 && len(word) > 5 && morph.EndsIn(word, "er", "or", "ing", "ty", "cy", "ry", "ion", "ness", "ist", "nce"):
		return lexicon.Common
	}
	return lexicon.Gender
}

// addLoanVerb adds the paradigm of an English verb if Dutch text has its
// infinitive and its participle, and no Dutch word accounts for either.
func (b *builder) addLoanVerb(cells []morph.Cell) {
	used := func(c morph.Cell) bool {
		return !b.has(c.Text, anyTag) && !b.english.Words[c.Text] && !b.hunspell.flags[c.Text].has("Fw") && (b.text[c.Text] > 0 || b.rates[c.Text] > 0)
	}
	if !used(cells[0]) || !slices.ContainsFunc(cells, func(c morph.Cell) bool { return c.Slot == morph.Participle && used(c) }) {
		return
	}
	for _, c := range cells {
		if !b.approved[c.Text] {
			b.addCells(cells[0].Text, c)
			b.records[c.Text].Flags |= lexfile.English
		}
	}
}
