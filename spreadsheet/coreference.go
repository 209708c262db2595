package spreadsheet

import (
	"cmp"
	"slices"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// How far a pronoun looks for its antecedent: in sentences, and within those in bytes.
const (
	reach     = 3
	byteReach = 1000
)

// What makes a word a likely antecedent, after Lappin and Leass's salience weights.
const (
	ownSubjectWeight  = 6.0 // for a possessive: de jongen pakt zijn fiets
	subjectWeight     = 3.0
	objectWeight      = 1.5
	pronounWeight     = 1.0  // someone who is already being talked about
	humanWeight       = 3.0  // for hij, zij and hen
	sameSubjectWeight = 3.5  // for the subject of a clause within its clause
	topicWeight       = 3.25 // for a name that the text repeats
	sentenceCost      = 2.5
	byteCost          = 0.002
)

var (
	anaphors = wordset.Of("die deze")

	addressingVerbs = wordset.Of(`vragen danken bedanken feliciteren complimenteren prijzen belonen helpen begeleiden ondersteunen
		wijzen herinneren aanspreken beoordelen`)

	// With these verbs and predicates "het" refers to nothing: het regent, het is laat, ik heb het druk.
	impersonalVerbs = wordset.Of(`regenen sneeuwen hagelen waaien vriezen dooien onweren stormen spijten lukken betreffen
		gaan weten menen hopen denken zeggen begrijpen snappen geloven gebeuren meevallen tegenvallen uitmaken duren doen`)
	impersonalPredicates = wordset.Of("laat vroeg koud warm donker druk eens tijd jammer waar goed zo mogelijk nodig weer uur")
)

// isAnaphor reports whether w is die or deze on its own: "Ik heb een fiets. Die is rood."
func (w *word) isAnaphor() bool {
	return (w.in(anaphors) || w.repeatedObject() != nil) && !w.isNoun() && !w.isRelative() && !w.has(lexicon.Prenominal) &&
		(w.relation == robustparse.Subject || w.relation == robustparse.Object)
}

// repeatedObject returns the noun that dit or dat takes up in "vul het formulier in en stuur dit op", or nil.
// Elsewhere these words mostly stand for a whole sentence.
func (w *word) repeatedObject() *word {
	if !w.reads("dit") && !w.reads("dat") || w.relation != robustparse.Object || w.head == nil || impersonalVerbs[w.head.lemma] {
		return nil
	}
	verbs := w.head.whole().members()
	if i := slices.Index(verbs, w.head); i > 0 {
		if o := verbs[i-1].dependent(robustparse.Object); o.is(lexicon.Noun) && o.has(lexicon.Singular|lexicon.Neuter) {
			return o
		}
	}
	return nil
}

// isMention reports whether w can be one end of a link.
func (w *word) isMention() bool {
	return w.pronoun.person != 0 || w.isNoun() || w.isAnaphor() || w.reads("en") && w.members()[0].isNoun() ||
		(w.reads("dat") || w.reads("dit")) && w.is(lexicon.Pronoun) && w.relation != robustparse.Determiner && !w.isRelative()
}

// isEmptyHet reports whether "het" is only there because its verb needs a subject or object.
func (w *word) isEmptyHet() bool {
	if w.relation != robustparse.Subject && w.relation != robustparse.Object || w.head == nil {
		return true
	}
	for later := w.next; later != nil && !later.is(lexicon.Verb); later = later.next {
		if later.reads("eens") && w.relation == robustparse.Object { // het ergens mee eens zijn
			return true
		}
	}
	for v := w.head; v != nil; v = v.dependent(robustparse.VerbalComplement) {
		p := v.dependent(robustparse.Predicate, robustparse.Particle)
		if impersonalVerbs[v.lemma] || p.in(impersonalPredicates) || p.isNoun() && w.relation == robustparse.Subject && copulas[v.lemma] ||
			v.is(lexicon.Conjunction) || v.reads("om") {
			return true
		}
	}
	return false
}

// isAlternative reports whether w is the second pronoun of hij/zij or zijn of haar.
func (w *word) isAlternative() bool {
	if !w.prev.reads("/") && !w.prev.reads("of") || w.prev.prev == nil {
		return false
	}
	a, b := w.prev.prev.pronoun.person, w.pronoun.person
	return a == hij && (b == zij || w.reads("zij")) || a == zij && b == hij
}

// A linker proposes an antecedent for each noun and pronoun that the author has not decided on.
type linker struct {
	lex       *lexicon.Lexicon
	sentences []*sentence
	decided   map[*word]*word // by the author; nil for a broken link
	nouns     map[*word]noun  // a cache
	speakers  map[speaker]*word
	things    map[string][]*thing // by their noun
	names     map[string][]*word  // by each of their words

	same, akin [][2]*word // the pairs that refer to the same, and to two of a kind
}

// A speaker is the ik, wij, jij, u or jullie of one voice.
type speaker struct {
	voice  int
	person person
}

func speakerOf(w *word) speaker { return speaker{w.voice, w.pronoun.person} }

func newLinker(lex *lexicon.Lexicon, sentences []*sentence, decided map[*word]*word) *linker {
	return &linker{
		lex: lex, sentences: sentences, decided: decided,
		nouns: map[*word]noun{}, speakers: map[speaker]*word{}, things: map[string][]*thing{}, names: map[string][]*word{},
	}
}

// link sets the antecedent of w. It takes the words of the text in order.
func (l *linker) link(w *word) {
	target, isDecided := l.decided[w]
	w.antecedent, w.confirmed = target, target != nil
	if !isDecided {
		w.antecedent = l.propose(w)
	} else if _, broken := l.decided[target]; target != nil && w.isSpeaker() && speakerOf(w) == speakerOf(target) && (!broken || l.decided[target] != nil) {
		l.same = append(l.same, [2]*word{w, l.firstOf(w)}) // confirming what was proposed takes nothing away
	}
	if w.isNoun() {
		w.referent = w
	}
	switch a := w.antecedent; {
	case a != nil:
		if w.origin = origin(a); w.referent == nil && a.isNoun() {
			w.referent = a
		}
		w.referent = cmp.Or(w.referent, a.referent)
		l.same = append(l.same, [2]*word{w, a})
	case w.akin != nil:
		l.akin = append(l.akin, [2]*word{w, w.akin})
	}
}

// isSpeaker reports whether w is a pronoun of the first or second person.
func (w *word) isSpeaker() bool { return w.pronoun.person != 0 && !w.pronoun.person.third() }

func (l *linker) firstOf(w *word) *word {
	if l.speakers[speakerOf(w)] == nil {
		l.speakers[speakerOf(w)] = w
	}
	return l.speakers[speakerOf(w)]
}

func (l *linker) propose(w *word) *word {
	p := w.pronoun
	if binder := w.binder(); p.reflexive() && binder != nil && binder.personAsRead().takesReflexive(w.lower) {
		return binder
	}
	switch {
	case w.isSpeaker():
		if first := l.firstOf(w); first != w {
			return first
		}
	case p.reflexive():
		for before := w.prev; before != nil; before = before.prev { // a zich that lost its u
			if before.pronoun.person == u {
				return before
			}
		}
	case w.repeatedObject() != nil:
		return w.repeatedObject()
	case w.isAlternative():
		return w.prev.prev
	case w.isAnaphor(), p.person != 0 && (p.person != het || !w.isEmptyHet()):
		return l.antecedentOf(w)
	case w.isName():
		same, bearer := l.sameName(w), l.bearer(w)
		if same != nil && bearer != nil && !bearer.broken {
			l.same = append(l.same, [2]*word{w, bearer})
		}
		return cmp.Or(same, bearer)
	case w.isNoun():
		return l.repeated(w)
	}
	return nil
}

// antecedentOf returns the most salient word that a pronoun of the third person can refer to.
func (l *linker) antecedentOf(w *word) (best *word) {
	binder, verb, bestWeight := w.binder(), w.verb(), 0.0
	for _, s := range l.sentences[max(0, w.sentence.index-reach) : w.sentence.index+1] {
		for _, c := range s.words {
			if c.From < w.From-byteReach || c.From > w.From+byteReach || c.voice != w.voice || !c.isMention() || !l.canRefer(w, c, binder, verb) {
				continue
			}
			if weight := l.salience(w, c, binder); best == nil || weight > bestWeight {
				best, bestWeight = c, weight
			}
		}
	}
	return best
}

// canRefer reports whether the pronoun w, with its binder and the verb it is the subject of, can stand for c.
func (l *linker) canRefer(w, c, binder, verb *word) bool {
	possessive := w.pronoun.role == asPossessive
	switch {
	case c == w || c.pronoun.reflexive() || c.relation == robustparse.Apposition || c.relation == robustparse.Predicate || c.relation == robustparse.Particle:
		return false
	case c.From > w.From: // only a subject can come later: in zijn brief schrijft de minister, toen hij kwam, zag Jan het
		fronted := w.relation == robustparse.Subject && c.isNoun() && c.relation == robustparse.Subject && c.head.head == nil && c.head.From > w.From
		if !(possessive && c == binder || fronted) || c.dominates(w) {
			return false
		}
	case !possessive && (c.dominates(w) || c.head == w.head || verb != nil && c.clause() == verb || binder != nil && w.isArgument() && w.pronoun.role != asSubject && origin(c) == origin(binder)):
		return false // that would take a reflexive
	}
	p := w.pronoun
	if w.isAnaphor() {
		p.person = w.personAsRead()
	}
	if c.pronoun.person != 0 {
		same := c.pronoun.person == p.person || c.pronoun.person == het && p.person == hij && possessive
		return same && !w.isAnaphor() && (c.pronoun.person != het || c.antecedent != nil) && (possessive || !origin(c).in(someone) || c.sentence == w.sentence)
	}
	if !c.isNoun() && !c.is(lexicon.Conjunction) || c.in(someone) && c.sentence != w.sentence {
		return false
	}
	n := l.noun(c)
	if !n.human && (c.relation == robustparse.Modifier || !n.plural && !n.name && !possessive && len(phraseOf(c).determiners) == 0) {
		return false // elke dag, op school
	}
	if w.isAnaphor() {
		return n.plural && w.relation != robustparse.Subject || n.plural == p.person.plural() && (n.plural || !n.neuter)
	}
	if !n.human && !n.animal {
		owned := w.possessed()
		if possessive && (c != binder || owned.relation != robustparse.Object || !owned.head.is(lexicon.Verb)) || w.head.is(lexicon.Preposition) {
			return false // a thing owns only its object (de boom verliest zijn blad), and "op hem" is "erop"
		}
	}
	return n.accepts(p) || p.person == zij && possessive && !n.human && !n.neuter && !n.plural
}

func (l *linker) salience(w, c, binder *word) float64 {
	weight := -sentenceCost*float64(w.sentence.index-c.sentence.index) - byteCost*float64(max(w.From-c.From, c.From-w.From))
	switch {
	case w.isAnaphor(): // it points away from the subject
		if c.relation != robustparse.Subject {
			weight += objectWeight
		}
		if c.head.is(lexicon.Preposition) {
			weight -= objectWeight / 2
		}
		return weight
	case c == cmp.Or(w.addressee(), binder) && w.pronoun.role == asPossessive:
		weight += ownSubjectWeight
	case c.From > w.From:
		weight -= reach * sentenceCost
	case c.relation == robustparse.Subject:
		weight += subjectWeight
	case c.head.is(lexicon.Verb), c.isGenitive():
		weight += objectWeight
	}
	if c.pronoun.person != 0 {
		weight += pronounWeight
	}
	if w.relation == robustparse.Subject && c.From < w.From && c.relation == robustparse.Subject && c.head.dominates(w) {
		weight += sameSubjectWeight
	}
	if c.isName() && c.antecedent.isName() {
		weight += topicWeight
	}
	if c.isNoun() {
		weight -= l.noun(c).strain(w.pronoun)
	}
	// An object "ze" is mostly things; the other pronouns are mostly people.
	if first := origin(c); (!first.isNoun() || l.noun(first).human || l.noun(first).animal) != (w.reads("ze") && w.pronoun.role == asObject) && w.pronoun.person != het {
		weight += humanWeight
	}
	return weight
}

// addressee returns the object that a possessive is likelier about than the subject, or nil: hij dankt Jan voor zijn hulp.
func (w *word) addressee() *word {
	if preposition := w.possessed().head; preposition.is(lexicon.Preposition) {
		for v := preposition.head; v != nil; v = v.head {
			if o := v.dependent(robustparse.IndirectObject, robustparse.Object); addressingVerbs[v.lemma] && o != nil && o.From < w.From {
				return o
			}
		}
	}
	return nil
}

func (l *linker) noun(w *word) noun {
	n, ok := l.nouns[w]
	if !ok {
		n = readNoun(l.lex, w)
		l.nouns[w] = n
	}
	return n
}

// origin returns the word that the links from w lead back to.
func origin(w *word) *word { return cmp.Or(w.origin, w) }
