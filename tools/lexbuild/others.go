package main

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/lexicon"
)

func tags(names string) []lexicon.Tag {
	var list []lexicon.Tag
	for name := range strings.FieldsSeq(names) {
		list = append(list, lexicon.MustTag(name))
	}
	return list
}

var (
	cardinalTags = tags("TW(hoofd,prenom,stan) TW(hoofd,vrij) TW(hoofd,nom,zonder-n,basis)")
	ordinalTags  = tags("TW(rang,prenom,stan) TW(rang,nom,zonder-n)")
	nameTags     = tags("SPEC(deeleigen) N(eigen,ev,basis,zijd,stan) N(eigen,ev,basis,onz,stan) N(eigen,ev,basis,genus,stan)")
	genitiveName = lexicon.MustTag("N(eigen,ev,basis,gen)")
	symbol       = lexicon.MustTag("SPEC(symb)")
	abbreviation = lexicon.MustTag("SPEC(afk)")
)

func (b *builder) countedTags(form string) []lexicon.Tag {
	return slices.Sorted(maps.Keys(b.tagged[form]))
}

func only(tag lexicon.Tag) test { return func(t lexicon.Tag) bool { return t == tag } }

// addClosedClasses adds the table of articles and pronouns, the numerals, and the
// prepositions, conjunctions, adverbs and interjections that the corpora prove.
func (b *builder) addClosedClasses() {
	for _, row := range table("closed.txt") {
		for _, field := range row[1:] {
			form, lemma, _ := strings.Cut(field, "/")
			b.add(form, cmp.Or(lemma, form), lexicon.MustTag(row[0]))
		}
	}
	for _, word := range b.words {
		if cardinal, ok := morph.Ordinal(word); ok && word != "eerste" {
			b.add(word, cardinal, ordinalTags...)
		} else if morph.Cardinal(word) && word != "een" || strings.Trim(word, "0123456789") == "" {
			b.add(word, word, cardinalTags...)
		}
		for _, tag := range b.countedTags(word) {
			if class := tag.Class(); class < lexicon.Preposition || class > lexicon.Interjection || tag.Has(lexicon.Fused) {
				continue
			}
			_, inTreebank := b.lemmas[taggedForm{word, tag}]
			if b.proven(word, only(tag), 3, 30) || b.proven(word, only(tag), 25, 300) || inTreebank && b.proven(word, only(tag), 4, 3000) ||
				b.proven(word, only(tag), 1, 2) && b.suggests(word, word, only(tag)) {
				b.add(word, b.lemmaOf(word, tag), tag)
			}
		}
	}
}

// lemmaOf returns the lemma that the treebank or the lemmatiser gives a tagged form.
func (b *builder) lemmaOf(form string, tag lexicon.Tag) string {
	if lemma := b.lemmas[taggedForm{form, tag}]; b.approved[lemma] && tag.Class() != lexicon.Special && !strings.Contains(lemma, " ") {
		return lemma
	}
	for _, r := range b.suggested[form] {
		if r.Tag == tag && b.approved[r.Lemma] && tag.Class() <= lexicon.Numeral {
			return r.Lemma
		}
	}
	return form
}

// addCountedReadings adds the uses that no paradigm predicts (ten slotte, men
// neme, de Staten-Generaal) where the corpora prove them. It adds nothing that
// bears on d/t, gender or the adjective's -e to a word that has such readings.
func (b *builder) addCountedReadings() {
	for _, form := range slices.Sorted(maps.Keys(b.tagged)) {
		if !b.approved[form] && (b.seen(form, anyTag) < 8 || !usable(form) || b.hunspell.flags[form].has("Fw")) {
			continue
		}
		var found []lexicon.Tag
		for _, tag := range b.countedTags(form) {
			if !b.has(form, only(tag)) && b.believable(form, tag) {
				found = append(found, tag)
			}
		}
		for _, tag := range found {
			b.addWithKin(form, b.lemmaOf(form, tag), tag)
		}
	}
}

// usable keeps numbers and scraps out of the lexicon; guessing handles those.
func usable(form string) bool {
	return len(form) < 40 && !strings.ContainsFunc(form, unicode.IsDigit) && !strings.HasSuffix(form, "-")
}

func (b *builder) believable(form string, tag lexicon.Tag) bool {
	proven := func(n, share int) bool { return b.proven(form, only(tag), n, share) }
	class := tag.Class()
	switch {
	case class == lexicon.Pronoun || class == lexicon.Article:
		return false
	case class == lexicon.Punctuation:
		return !strings.ContainsFunc(form, unicode.IsLetter)
	case tag.Has(lexicon.Proper) && letters.StartsUpper(form):
		return false // see addNames
	case tag.Has(lexicon.Proper):
		return proven(5, 10) || proven(30, 10000) && b.has(form, func(t lexicon.Tag) bool { return t.Class() >= lexicon.Article })
	case class == lexicon.Special:
		return proven(2, 5) || proven(30, 3000) && !b.has(form, is(lexicon.Verb, 0))
	case !b.approved[form]:
		return proven(8, 3) && !letters.StartsUpper(form) && class != lexicon.Verb
	case tag.Any(lexicon.Dative | lexicon.Genitive | lexicon.Subjunctive):
		return proven(2, 50) && b.lemmaOf(form, tag) != form || proven(5, 5)
	case class == lexicon.Adjective && tag.Has(lexicon.Postnominal):
		return b.has(form, plainAdjective) && proven(2, 200) || proven(5, 5)
	case class == lexicon.Numeral || tag.Has(lexicon.Diminutive|lexicon.Free) || tag.Has(lexicon.PresentParticiple) && b.has(form, is(class, lexicon.PresentParticiple)):
		return proven(2, 50)
	case tag.Has(lexicon.PastParticiple) && b.adjs[b.lemmaOf(form, tag)] != nil && !b.has(form, is(class, 0)):
		return proven(2, 10) // onverwacht: the corpora are in two minds
	case b.has(form, is(class, 0)):
		return class != lexicon.Verb && !singularNoun(tag) && !tag.Has(lexicon.Prenominal) && proven(5, 5)
	}
	_, head := b.head(form)
	return proven(5, 10) || proven(2, 3) && !b.has(form, anyTag) && head == ""
}

// addWithKin adds a reading together with the other tags of its slot. The form
// joins the paradigm only if it fills a gap there.
func (b *builder) addWithKin(form, lemma string, tag lexicon.Tag) {
	add := b.addVariant
	if b.approved[form] && b.verbs[lemma] == nil && morph.StripAccents(form) == form && !b.fills(lemma, tag) {
		add = b.add
	}
	add(form, lemma, tag)
	for _, kin := range b.slotTags {
		if i := slices.Index(kin, tag); i == 0 || i == 1 && !tag.Has(lexicon.Nominal) {
			add(form, lemma, kin...)
		}
	}
}

// fills reports whether a lemma's paradigm has a form for a tag.
func (b *builder) fills(lemma string, tag lexicon.Tag) bool {
	return b.has(lemma, only(tag)) || slices.ContainsFunc(b.record(lemma).Members, func(m string) bool { return b.has(m, only(tag)) })
}

// addNames gives the readings of a name to the capitalised words of the word
// list, of Frog's lists, and of the corpora.
func (b *builder) addNames() {
	proper := func(t lexicon.Tag) bool { return t.Has(lexicon.Proper) }
	names := maps.Clone(b.names)
	for _, word := range b.words {
		if word != strings.ToLower(word) && !b.has(word, anyTag) || b.nouns[word] != nil && letters.StartsUpper(word) && !strings.Contains(word, "-") {
			names[word] |= lexfile.Name
		}
	}
	for form := range b.tagged {
		if b.proven(form, proper, 3, 20) {
			names[form] |= lexfile.Name
		}
	}
	for _, name := range slices.Sorted(maps.Keys(names)) {
		flags := names[name]
		// Frog's lists hold every rare surname, among them misspellings and common words.
		common := b.approved[strings.ToLower(name)]
		seen := b.seen(name, proper)
		wanted := seen >= 3 || !common && (b.frequency(name) > 0 || flags&lexfile.FirstName != 0 || flags&lexfile.Place != 0 && len(name) < 11)
		if !b.approved[name] && (!wanted || !letters.StartsUpper(name) || !usable(name) || b.hunspell.flags[name].has("Fw")) {
			continue
		}
		b.record(name).Flags |= flags
		if b.has(name, is(lexicon.Adjective, 0)) && !b.has(name, plainAdjective) {
			if b.add(name, name, nameTags[:2]...); strings.HasSuffix(name, "en") { // de Nederlandse, de Fransen
				b.add(name, name, properPlural)
			}
			continue
		}
		b.add(name, name, nameTags...)
		if owner := strings.TrimSuffix(strings.TrimSuffix(name, "s"), "'"); owner != name && len(owner) > 2 && b.approved[owner] && (b.names[name] == 0 || b.seen(name, only(genitiveName)) > 0) {
			b.add(name, owner, genitiveName, properPlural)
		} else if morph.EndsIn(name, "en", "ers") && (b.names[name] == 0 || b.seen(name, pluralNoun) > 0 || strings.HasSuffix(name, "ers")) || b.seen(name, only(properPlural)) > 0 {
			b.add(name, name, properPlural)
		}
	}
}

// addLeftovers gives the approved words that no paradigm holds the readings of
// their head, or else the lemmatiser's.
func (b *builder) addLeftovers() {
	for _, word := range b.words {
		if strings.HasSuffix(word, ".") {
			b.add(word, word, abbreviation)
		}
		if len(word) == 1 || len(word) < 4 && !morph.HasVowel(word) && b.seen(word, anyTag) < 500 {
			b.add(word, word, symbol) // a letter or a unit
		}
		if plain := morph.StripAccents(word); b.approved[plain] && b.frequency(plain) > 20*b.frequency(word) && b.nouns[word] == nil && word != "één" {
			for _, r := range b.records[plain].Readings { // a stress accent: géén
				b.addVariant(word, r.Lemma, lexicon.Tag(r.Tag))
			}
		}
		if b.has(word, func(t lexicon.Tag) bool {
			return t.Class() != lexicon.Special || t.Any(lexicon.Proper|lexicon.Abbreviation)
		}) {
			continue
		}
		front, head := b.head(word)
		if head != "" {
			for _, r := range b.records[head].Readings {
				tag := lexicon.Tag(r.Tag)
				agreed := b.suggests(word, "", is(tag.Class(), 0)) && !tag.Any(lexicon.Finite|lexicon.Dative|lexicon.Genitive)
				if agreed && tag.Class() <= lexicon.Verb {
					b.addLeftover(word, front+r.Lemma, tag)
				}
			}
		}
		if b.has(word, func(t lexicon.Tag) bool { return t.Class() != lexicon.Special }) {
			continue
		}
		for _, r := range b.suggested[word] {
			if class := r.Tag.Class(); class != lexicon.Pronoun && class != lexicon.Article && class != lexicon.Punctuation && !r.Tag.Has(lexicon.Dialect) {
				b.addLeftover(word, r.Lemma, r.Tag)
			}
		}
	}
}

// addLeftover adds a reading whose lemma may be no word (the singular of hersenen).
func (b *builder) addLeftover(form, lemma string, tag lexicon.Tag) {
	if !b.approved[lemma] || tag.Class() == lexicon.Special || tag.Class() == lexicon.Verb && b.verbs[lemma] != nil {
		lemma = form
	}
	b.addWithKin(form, lemma, tag)
}
