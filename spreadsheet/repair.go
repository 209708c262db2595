package spreadsheet

import (
	"slices"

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
				w.retag(lex, func(t lexicon.Tag) bool { return t.Class() == lexicon.Noun })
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
		case w.dependent(robustparse.Subject) != nil && (w.head == nil || w.head.is(lexicon.Conjunction)) && w.is(lexicon.Verb):
			w.retag(lex, finite)
		case w.prev.in(nominatives) && w.prev.opensSentence() && w.prev.verb() == nil && w.prev.relation != robustparse.Conjunct,
			w.prev.in(nominatives) && !slices.ContainsFunc(s.words, func(v *word) bool { return v.has(lexicon.Finite) }):
			if w.retag(lex, finite) {
				w.subject = w.prev
			}
		case w.is(lexicon.Verb) && !w.has(lexicon.Prenominal) && w.dependent(robustparse.Determiner) != nil && !w.dependent(robustparse.Determiner).reads("het"):
			w.retag(lex, func(t lexicon.Tag) bool { return t.Class() == lexicon.Noun })
		}
	}
}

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

// adoptSubjects finds a subject for the finite verbs that are still without one and
// are no command: the pronoun next to them, the subject before their "en",
// or a noun that was taken for an object.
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
		for earlier := v.prev; earlier != nil && v.subject == nil && v.prev.has(lexicon.Coordinating); earlier = earlier.prev {
			if earlier.has(lexicon.Finite) && earlier.voice == v.voice && earlier.tag.Features()&(lexicon.Number|lexicon.Past) == v.tag.Features()&(lexicon.Number|lexicon.Past) {
				v.subject = earlier.subject
			}
		}
		if !v.has(lexicon.Past) && (v.prev == nil || v.prev.Kind == punctuation || v.prev.is(lexicon.Conjunction) || v.prev.reads("dan")) {
			continue
		}
		for part := v; part != nil && v.subject == nil; part = part.complement() {
			n := part.dependent(robustparse.Object, robustparse.Predicate)
			if n.is(lexicon.Noun) && n.isPlural() == v.has(lexicon.Plural) && (v.has(lexicon.Past) || v.has(lexicon.WithT) || modals[v.lemma] || copulas[v.lemma]) {
				v.subject = n
			}
		}
	}
}

// secondPersonOnly are the verb forms that no noun can be the subject of.
var secondPersonOnly = wordset.Of("bent hebt kunt kun zult zul wilt")

// times say when something happens, without a preposition.
var times = wordset.Of("dag week weekend weekeinde maand jaar seizoen ochtend morgen middag avond nacht maandag dinsdag woensdag donderdag vrijdag zaterdag zondag")

// swapSubjects makes the object the subject where the parser must have mixed them up: a
// nominative (dat kennen wij), a u with its own verb form (het formulier kunt u opsturen), a noun
// beside a time (dit jaar is er een einde aan gekomen), and a person in a relative clause about a thing
// (de taart die mijn moeder bakte).
func (s *sentence) swapSubjects(lex *lexicon.Lexicon) {
	for _, v := range s.words {
		if !v.has(lexicon.Finite) || v.subject == nil || v.subject.in(nominatives) {
			continue
		}
		for part := v; part != nil; part = part.complement() {
			o := part.dependent(robustparse.Object, robustparse.IndirectObject)
			switch {
			case o == nil:
			case o.in(nominatives),
				v.subject.in(times) && copulas[v.lemma] && o.is(lexicon.Noun) && o.relation == robustparse.Object && o.isPlural() == v.has(lexicon.Plural),
				v.in(secondPersonOnly) && (o.reads("u") || o.reads("je")) && v.subject.isNoun(),
				v.subject.isRelative() && isLikelierAgent(lex, o, v):
				if v.subject.head == v {
					v.subject.relation = robustparse.Object
				}
				v.subject, o.relation = o, robustparse.Subject
				for rest := v.complement(); rest != nil; rest = rest.complement() {
					rest.subject = nil
				}
			}
		}
	}
}

// isLikelierAgent reports whether o is a known person who agrees with v, whose subject is a thing.
func isLikelierAgent(lex *lexicon.Lexicon, o, v *word) bool {
	thing := v.subject.resolved()
	if !o.isNoun() || !thing.is(lexicon.Noun) || o.relation != robustparse.Object || o.isPlural() != v.has(lexicon.Plural) || o.prev == nil {
		return false
	}
	agent, antecedent := readNoun(lex, o), readNoun(lex, thing)
	return agent.human && (agent.definite || agent.name) && !antecedent.human && !antecedent.animal
}

// mendCommand takes away the subject that an imperative cannot have: "Poets je schoenen.", "Meld je aan."
func (s *sentence) mendCommand() {
	for _, v := range s.words {
		je := v.next
		if !je.reads("je") || !v.opensCommand() {
			continue
		}
		for _, w := range s.words {
			if w.subject == je {
				w.subject = nil
			}
		}
		je.relation = robustparse.ReflexiveObject
		if je.next.is(lexicon.Noun) || je.next.isAttributive() {
			je.attach(je.possessed(), robustparse.Determiner)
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
