package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// This file mends the parser's slips that no correct sentence can have, since
// each would leave a word behind when its neighbours change.

var nominatives = wordset.Of("ik jij hij wij we zij")

// kindOfForm is what a word as written shares with the word that the parser takes to be meant.
const kindOfForm = lexicon.Finite | lexicon.Past | lexicon.Subjunctive | lexicon.Prenominal | lexicon.Relative

// mendTags reads each word as it is written. It also finds the finite verb that was taken for
// a participle or a noun (zij beschreven, zij weken), and the noun that was taken for a verb (de verboden).
func (s *sentence) mendTags(lex *lexicon.Lexicon) {
	finite := func(t lexicon.Tag) bool { return t.Has(lexicon.Finite) && !t.Has(lexicon.Subjunctive) }
	for _, w := range s.words {
		switch meant := w.tag; {
		case w.doubted:
			w.retag(lex, func(t lexicon.Tag) bool {
				return t.Class() == meant.Class() && t.Features()&kindOfForm == meant.Features()&kindOfForm
			})
		case w.has(lexicon.Finite):
			if w.prev.reads("en") && w.prev.prev.is(lexicon.Noun) && w.prev.prev.prev.is(lexicon.Preposition) && w.subject == nil &&
				!slices.ContainsFunc(w.dependents, func(d *word) bool { return d.Kind != punctuation }) { // van kerk en staat
				w.retag(lex, isNounTag)
			}
			if n := w.subject; n.is(lexicon.Noun) && n.isPlural() != w.has(lexicon.Plural) { // de jongen komt: not the plural of jong
				n.retag(lex, func(t lexicon.Tag) bool {
					return t.Class() == lexicon.Noun && t.Has(lexicon.Plural) == w.has(lexicon.Plural)
				})
			}
		case w.has(lexicon.Infinitive) && w.whole().head == nil && w.prev.isPlural() && w.prev.head == w && w.prev.dependent(robustparse.Determiner) != nil:
			if w.retag(lex, finite) { // de tijden verstrijken
				w.subject, w.prev.relation = w.prev, robustparse.Subject
			}
		case w.is(lexicon.Noun) && w.prev.is(lexicon.Noun) && w.prev.prev.is(lexicon.Article) && s.last().reads(".") && !s.hasFinite():
			plural := w.prev.isPlural()
			if (plural || strings.HasSuffix(w.lower, "t")) && w.retag(lex, func(t lexicon.Tag) bool { return finite(t) && t.Has(lexicon.Plural) == plural }) {
				w.subject = w.prev // de kat rust
			}
		case w.relation == robustparse.Conjunct && w.isLoneVerb():
			if w.retag(lex, finite) && w.prev.is(lexicon.Noun) { // de katten vluchten en de honden blaffen
				w.subject, w.prev.relation = w.prev, robustparse.Subject
			}
		case w.dependent(robustparse.Subject) != nil && (w.head == nil || w.head.is(lexicon.Conjunction)) && w.is(lexicon.Verb):
			w.retag(lex, finite)
		case w.prev.in(nominatives) && w.prev.opensSentence() && w.prev.verb() == nil && w.prev.relation != robustparse.Conjunct,
			w.prev.in(nominatives) && !s.hasFinite():
			if w.retag(lex, finite) {
				w.subject = w.prev
			}
		case w.is(lexicon.Verb) && !w.has(lexicon.Prenominal) && w.dependent(robustparse.Determiner) != nil && !w.dependent(robustparse.Determiner).reads("het"):
			w.retag(lex, isNounTag)
		}
	}
}

func (s *sentence) hasFinite() bool {
	return slices.ContainsFunc(s.words, func(v *word) bool { return v.has(lexicon.Finite) })
}

// isLoneVerb reports whether a conjunct that was taken for an infinitive or a plural noun
// must be a finite verb: ze gaan aan tafel en eten.
func (w *word) isLoneVerb() bool {
	others := w.whole().members()
	if w.is(lexicon.Noun) {
		return w.isPlural() && w.prev.is(lexicon.Noun) && w.prev.isPlural() && slices.ContainsFunc(others, func(v *word) bool { return v.has(lexicon.Finite) })
	}
	return w.has(lexicon.Infinitive|lexicon.Free) && w.prev.has(lexicon.Coordinating) && others[0].is(lexicon.Noun) && w.clause().has(lexicon.Plural)
}

func isNounTag(t lexicon.Tag) bool { return t.Class() == lexicon.Noun }

// retag gives w its commonest reading that fits, if it has one.
func (w *word) retag(lex *lexicon.Lexicon, fits func(lexicon.Tag) bool) bool {
	readings := lex.AppendReadings(nil, w.lower)
	if len(readings) == 0 && lex.Split(w.lower) != nil {
		readings = lex.AppendGuesses(nil, w.lower)
	}
	for _, reading := range readings {
		if fits(reading.Tag) {
			w.tag, w.lemma = reading.Tag, reading.Lemma
			return true
		}
	}
	return false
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
