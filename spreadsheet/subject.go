package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// This file mends the subjects that the parser missed or mixed up.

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
		joint := v.joint()
		for earlier := joint; earlier != nil && v.subject == nil; earlier = earlier.prev {
			if earlier.has(lexicon.Finite) && (joint == v.prev || earlier.whole().relation == robustparse.Body) && earlier.voice == v.voice && v.inflectsAs(earlier) {
				v.subject = earlier.subject
			}
			if earlier.has(lexicon.Finite) && joint != v.prev {
				break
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

// inflectsAs reports whether two finite verbs have the same number and tense.
func (w *word) inflectsAs(other *word) bool {
	const inflection = lexicon.Number | lexicon.Past
	return w.tag.Features()&inflection == other.tag.Features()&inflection
}

// joint returns the conjunction such as en that opens the clause of the verb w, or nil.
func (w *word) joint() *word {
	before := w.prev
	for before != nil && w.dominates(before) && !before.in(coordinators) {
		before = before.prev
	}
	if before.in(coordinators) || before == w.prev && before.has(lexicon.Coordinating) {
		return before
	}
	return nil
}

var coordinators = wordset.Of("en of maar noch en/of")

// shareSubjects gives a verb that opens a later conjunct the subject of the main clause before it, if that starts
// with its subject. There is no inversion then, so what follows the verb is its object: wij kopen boeken en lezen ze.
func (s *sentence) shareSubjects() {
	for _, v := range s.words {
		if !v.has(lexicon.Finite) || v.relation != robustparse.Conjunct || !v.prev.in(coordinators) && !v.prev.reads(",") || s.last().reads("?") {
			continue
		}
		own, first := v.subject, v.whole().members()[0]
		if after := v.dependent(robustparse.Object, robustparse.Predicate, robustparse.Particle); after != nil && after.From > v.From {
			for first != nil && (!first.has(lexicon.Finite) || first.whole().relation == robustparse.Body) { // a subordinate clause ends with its verb
				first = first.prev
			}
		}
		if own == nil || own.From > v.From && own.in(nominatives) || first == nil || first == v || first.subject == nil || first.subject.From > first.From || first.voice != v.voice {
			continue
		}
		isCondition := slices.ContainsFunc(v.through(s.last().To), func(w *word) bool { return w.reads("dan") && w.prev.reads(",") })
		if isCondition || own.From < v.From && first.whole() == v.whole() || first.subject.reads("ik") && v.has(lexicon.WithT) || !v.inflectsAs(first) {
			continue
		}
		for _, w := range s.words {
			if w.subject == own && w.From >= v.From {
				w.subject = first.subject
			}
		}
		if own.relation == robustparse.Subject && own.From > v.From {
			own.relation = robustparse.Object
		}
	}
}

// findInverted makes the u or je right after a verb its subject where nothing else can be: after a form
// that only goes with that inversion (dan heb je), and in a clause that repeats it (dan belt u en vraagt u het).
func (s *sentence) findInverted() {
	for _, v := range s.words {
		you := v.next
		if !v.has(lexicon.Finite|lexicon.Present|lexicon.Singular) || v.subject == you || you == nil || v.subject.in(nominatives) {
			continue
		}
		stem := !strings.HasSuffix(v.lower, "t") && !modals[v.lemma] && !v.reads("is") || v.reads("kun") || v.reads("zul")
		repeats := v.subject.reads(you.lower) && v.subject.head != v && v.subject.prev.has(lexicon.Finite) && v.subject.From < v.From
		noCommand := v.reads("ben") || v.reads("heb") || v.reads("kun") || v.reads("zul")
		if you.reads("u") && (repeats || v.subject == nil && v.has(lexicon.WithT)) || you.reads("je") && stem && (repeats || noCommand && !v.subject.reads("'k")) {
			for _, w := range s.words {
				if w == v || w.subject == v.subject && v.dominates(w) && !w.has(lexicon.Finite) {
					w.subject = you
				}
			}
			you.attach(v, robustparse.Subject)
		}
	}
}

// shareInverted gives the subject after two joined verbs to the first one too: dan lees en schrijf je.
func (s *sentence) shareInverted() {
	for _, v := range s.words {
		if v.has(lexicon.Finite) && v.subject != nil && v.subject.From > v.From && v.prev.in(coordinators) {
			if first := v.prev.prev; first.has(lexicon.Finite) && first.subject == nil && first.inflectsAs(v) {
				first.subject = v.subject
			}
		}
	}
}

// humanVerbs are done by people, and not by things to people.
var humanVerbs = wordset.Of(`vinden terugvinden zien lezen nalezen horen krijgen terugkrijgen ontvangen kiezen betalen gebruiken bewaren kopen bestellen
	weten kennen herkennen begrijpen doen regelen invullen opsturen inleveren aanvragen downloaden ophalen meenemen openen wijzigen zoeken schrijven bekijken hebben`)

// affectingVerbs can be done to the reader by what deze or dat stands for.
var affectingVerbs = wordset.Of(`helpen brengen beschermen leiden begeleiden informeren waarschuwen herinneren ondersteunen adviseren verbinden doorverbinden
	bellen opbellen terugbellen mailen bereiken benaderen bezoeken verwijzen doorverwijzen uitnodigen kosten bieden geven besparen opleveren vertellen tonen leren
	vragen laten maken stellen dwingen verplichten verrassen verbazen interesseren raken treffen storen hinderen schaden sieren aangaan aanspreken
	lijken bevallen passen schikken staan opvallen ontgaan overkomen gebeuren spijten lukken wachten redden voeren zijn worden gaan komen`)

// isDoneBy reports whether the u or je after a verb is the one who acts, and not the thing before it: deze vindt u hier.
func (w *word) isDoneBy(lex *lexicon.Lexicon, you *word) bool {
	main, thing := w, w.subject
	for main.complement() != nil {
		main = main.complement()
	}
	if you != w.next || !you.reads("u") && (!you.reads("je") || w.has(lexicon.WithT)) || thing.From > w.From || w.has(lexicon.Plural) || thing.isRelative() {
		return false
	}
	if thing.points() && you.relation == robustparse.Object {
		return !affectingVerbs[main.lemma]
	}
	return humanVerbs[main.lemma] && !thing.in(someone) && pronounsByForm[thing.lower] == nil && !readNoun(lex, thing).human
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
				v.isDoneBy(lex, o),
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

// givingVerbs take a thing that is given and one who gets it.
var givingVerbs = wordset.Of("geven bieden besparen opleveren kosten bezorgen schelen verschaffen brengen")

// findGiver makes the dit or dat before such a verb its subject, if another thing is what the reader gets: dat geeft u rust.
func (s *sentence) findGiver(lex *lexicon.Lexicon) {
	for _, v := range s.words {
		you, giver := v.next, v.prev
		if !givingVerbs[v.lemma] || !you.reads("u") || v.subject != you || giver == nil || !giver.points() || giver.head != v {
			continue
		}
		if slices.ContainsFunc(s.words, func(w *word) bool {
			return w.head == v && w.From > you.From && w.is(lexicon.Noun) && !w.in(times) && !w.reads("keer") && !readNoun(lex, w).human
		}) {
			v.subject, giver.relation, you.relation = giver, robustparse.Subject, robustparse.IndirectObject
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
		first := v.whole().members()[0]
		continues := first != v && first.opensSentence() && first.has(lexicon.Finite) && first.subject == nil && v.prev.in(coordinators) // bel ons of meld je aan
		announced := v.prev.reads(":") && v.has(lexicon.Finite|lexicon.Present) && v.dependent(robustparse.Particle) != nil && s.last().in(fullStops)
		if !je.reads("je") || !v.opensCommand() && !continues && !announced {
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
