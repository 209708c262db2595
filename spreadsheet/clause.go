package spreadsheet

import (
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

var (
	// relatives agree with their noun in gender and number, and can be a subject.
	relatives = wordset.Of("die dat welke hetwelk wat")

	// After these subjects a copula agrees with its predicate: dat zijn mooie boeken.
	emptySubjects = wordset.Of("het 't dit dat wie wat")
	copulas       = wordset.Of("zijn worden blijven lijken blijken schijnen")

	// The object of these verbs performs the infinitive: wij verzoeken u zich te melden.
	objectControl = wordset.Of(`verzoeken vragen adviseren raden aanraden afraden aanbevelen nodigen uitnodigen
		bevelen dwingen helpen verplichten verbieden toestaan aansporen oproepen opdragen smeken
		aanmoedigen leren laten zien horen`)
)

// isRelative reports whether w is a pronoun that opens a relative clause.
func (w *word) isRelative() bool {
	return w.in(relatives) && w.is(lexicon.Pronoun) && w.head != nil &&
		w.whole().relation == robustparse.Modifier && w.dependent(robustparse.Body) != nil
}

// resolved returns the noun that a relative pronoun stands for, or else w itself.
func (w *word) resolved() *word {
	if w.isRelative() && w.whole().head != nil {
		return w.whole().head
	}
	return w
}

// completeSubjects gives a subject to the finite verbs that have none of their own:
// the pronoun or phrase that opens their clause (die komt, welke bus stopt), or the subject of the conjunct before them.
func (s *sentence) completeSubjects() {
	for _, v := range s.words {
		if v.subject != nil && v.subject.voice != v.voice && v.subject.head != v { // shared across a quotation mark
			v.subject = nil
		}
		if o := v.subject; v.has(lexicon.Plural) && v.prev.has(lexicon.Coordinating) && o == v.next && (o.reads("u") || o.reads("je")) {
			v.subject, o.relation = nil, robustparse.IndirectObject // wij komen en bieden u iets aan
		}
		if !v.has(lexicon.Finite) || v.subject != nil {
			continue
		}
		clause := v.whole()
		for _, earlier := range clause.members() {
			if earlier.From < v.From && earlier.subject != nil && earlier.voice == v.voice {
				v.subject = earlier.subject
			}
		}
		if v.subject == nil && clause.relation == robustparse.Body && (clause.head.isRelative() || clause.head.isNoun()) {
			v.subject = clause.head
		}
	}
}

// complement returns the next verb of a verb cluster, also behind "te", or nil.
func (w *word) complement() *word {
	next := w.dependent(robustparse.VerbalComplement)
	if next.reads("te") {
		next = next.dependent(robustparse.Body)
	}
	if !next.is(lexicon.Verb) || next.has(lexicon.Finite) {
		return nil
	}
	return next
}

// predicate returns the nominal predicate of a copula, also behind auxiliaries.
func (w *word) predicate() *word {
	for v := w; v != nil; v = v.complement() {
		if p := v.dependent(robustparse.Predicate); p != nil && copulas[v.lemma] {
			return p
		}
	}
	return nil
}

// controller returns the word that a finite verb takes its person and number from, or nil.
func (w *word) controller() *word {
	if w.subject.in(emptySubjects) && !w.subject.isRelative() {
		if p := w.predicate(); p.is(lexicon.Noun) || p.has(lexicon.Personal) {
			return p
		} else if p == nil && copulas[w.lemma] && w.relation == robustparse.Body && w.head.is(lexicon.Noun) { // welke boeken zijn dat
			return w.head
		}
	}
	if w.subject == nil {
		return nil
	}
	if w.subject.reads("of") { // the nearest alternative decides
		members := w.subject.members()
		if w.From < w.subject.From {
			return members[0]
		}
		return members[len(members)-1]
	}
	if w.subject.reads("en") && w.has(lexicon.Singular) && w.subject.members()[0].isNoun() { // the en belongs further down
		return w.subject.members()[0]
	}
	return w.subject.resolved()
}

// verb returns the first finite verb that w is the subject of, or nil.
func (w *word) verb() *word {
	for _, v := range w.sentence.words {
		if v.subject == w && v.has(lexicon.Finite) {
			return v
		}
	}
	return nil
}

// clause returns the finite verb of the clause that w is in, or nil.
func (w *word) clause() *word {
	for w != nil && !w.has(lexicon.Finite) {
		w = w.head
	}
	return w
}

// binder returns the one who performs the action that w is part of, or nil.
// A reflexive pronoun agrees with it.
func (w *word) binder() *word {
	for below, v := w, w.head; v != nil; below, v = v, v.head {
		if !v.is(lexicon.Verb) {
			continue
		}
		if below != w && below.relation == robustparse.VerbalComplement && objectControl[v.lemma] {
			if object := v.dependent(robustparse.IndirectObject, robustparse.Object); object != nil {
				return object
			}
		}
		if v.subject != nil && v.subject != w {
			return v.subject.resolved()
		}
		if v.has(lexicon.Finite) {
			break
		}
	}
	return nil
}

// isArgument reports whether w belongs to its verb directly or through a preposition,
// and not to a noun: mij in "ik was mij", but not in "ik zie een foto van mij".
func (w *word) isArgument() bool {
	above := w.head
	if above.is(lexicon.Preposition) {
		above = above.head
	}
	return above.is(lexicon.Verb) || above.is(lexicon.Adjective)
}

// opensCommand reports whether a verb with a subject right after it opens a command: "Neemt u plaats."
// A question ends otherwise, and a condition ("Hebt u vragen, bel dan.") has a main clause after it.
func (w *word) opensCommand() bool {
	if !w.has(lexicon.Present) || w.head != nil || !w.opensSentence() || w.subject != w.next || modals[w.lemma] || w.lemma == "hebben" || w.lemma == "zijn" {
		return false
	}
	for other := w.next; other != nil; other = other.next {
		opensClause := other.has(lexicon.Finite) || other.reads("dan")
		if other.reads("?") || other.prev.reads(",") && opensClause || other.next == nil && !other.in(fullStops) {
			return false
		}
	}
	return true
}

var fullStops = wordset.Of(". !")
