package spreadsheet

import (
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// This file mends the parser's slips that no correct sentence can have, since
// each would leave a word behind when its neighbours change.

var nominatives = setOf("ik jij hij wij we zij")

// mendTags finds the finite verb that was taken for a participle or a noun (zij beschreven,
// zij weken), and the noun that was taken for a verb (de verboden).
func (s *sentence) mendTags(lex *lexicon.Lexicon) {
	verbless := !slices.ContainsFunc(s.words, func(w *word) bool { return w.has(lexicon.Finite) })
	for _, w := range s.words {
		switch {
		case w.has(lexicon.Finite):
		case w.dependent(robustparse.Subject) != nil && (w.head == nil || w.head.is(lexicon.Conjunction)) && w.is(lexicon.Verb):
			w.retag(lex, func(t lexicon.Tag) bool { return t.Has(lexicon.Finite) && !t.Has(lexicon.Subjunctive) })
		case verbless && w.prev.in(nominatives):
			if w.retag(lex, func(t lexicon.Tag) bool { return t.Has(lexicon.Finite) && !t.Has(lexicon.Subjunctive) }) {
				w.subject, verbless = w.prev, false
			}
		case w.is(lexicon.Verb) && !w.has(lexicon.Prenominal) && w.dependent(robustparse.Determiner) != nil && !w.dependent(robustparse.Determiner).reads("het"):
			w.retag(lex, func(t lexicon.Tag) bool { return t.Class() == lexicon.Noun })
		}
	}
}

// retag gives w its commonest reading that fits, if it has one.
func (w *word) retag(lex *lexicon.Lexicon, fits func(lexicon.Tag) bool) bool {
	for _, reading := range lex.AppendReadings(nil, w.lower) {
		if fits(reading.Tag) {
			w.tag, w.lemma = reading.Tag, reading.Lemma
			return true
		}
	}
	return false
}

// adoptSubjects finds a subject for the finite verbs that are still without one and
// are no command: the pronoun next to them, or a noun that was taken for an object.
func (s *sentence) adoptSubjects() {
	for _, v := range s.words {
		if !v.has(lexicon.Finite) || v.subject != nil {
			continue
		}
		for _, w := range []*word{v.prev, v.next} {
			if w.in(nominatives) && w.verb() == nil && v.subject == nil {
				v.subject = w
			}
		}
		if v.prev == nil || v.prev.Kind == punctuation || v.prev.is(lexicon.Conjunction) || v.prev.reads("dan") {
			continue
		}
		for part := v; part != nil && v.subject == nil; part = part.dependent(robustparse.VerbalComplement) {
			n := part.dependent(robustparse.Object, robustparse.Predicate)
			if n.is(lexicon.Noun) && n.isPlural() == v.has(lexicon.Plural) && (v.has(lexicon.Past) || v.has(lexicon.WithT) || modals[v.lemma] || copulas[v.lemma]) {
				v.subject = n
			}
		}
	}
}

// placeRelatives moves a relative clause that the parser hung on a word it cannot
// belong to, to the nearest noun before it that has the right gender.
func (s *sentence) placeRelatives() {
	for _, w := range s.words {
		if !w.reads("die") && !w.reads("dat") || !w.isRelative() || w.relation == robustparse.Conjunct {
			continue
		}
		fits := func(n *word) bool {
			if w.reads("dat") {
				return n.has(lexicon.Singular | lexicon.Neuter)
			}
			return n.tag.Any(lexicon.Common | lexicon.Plural)
		}
		if w.head.is(lexicon.Verb) || w.head.is(lexicon.Preposition) || w.head.is(lexicon.Noun) && !fits(w.head) {
			for n := w.prev; n != nil; n = n.prev {
				if n.is(lexicon.Noun) && fits(n) {
					w.attach(n, robustparse.Modifier)
					break
				}
			}
		}
	}
}
