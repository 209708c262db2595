package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A person is a row of the pronoun table: all that a pronoun or a verb must know of someone.
type person uint8

const (
	ik person = iota + 1
	wij
	jij
	u
	jullie
	hij
	zij
	het
	zijPlural
)

func (p person) plural() bool { return p == wij || p == jullie || p == zijPlural }

func (p person) third() bool { return p >= hij }

// A role is a column of the pronoun table.
type role uint8

const (
	asSubject role = iota
	asObject
	asPossessive
	asReflexive
	asOwned // de mijne
	asSubjectSelf
	asObjectSelf
	asReflexiveSelf
	roles
)

// pronouns holds each form as "full/reduced". Forms after those are recognised but never written.
var pronouns = [...][roles]string{
	ik:        {"ik/ik/'k", "mij/me", "mijn/mijn/m'n", "me/me/mij", "mijne", "ikzelf", "mijzelf/mezelf", "mezelf/mezelf/mijzelf"},
	wij:       {"wij/we", "ons", "ons/ons/onze", "ons", "onze", "wijzelf", "onszelf", "onszelf"},
	jij:       {"jij/je", "jou/je", "jouw/je", "je", "jouwe", "jijzelf", "jouzelf/jezelf", "jezelf"},
	u:         {"u", "u", "uw", "zich/zich/u", "uwe", "uzelf", "uzelf", "uzelf/uzelf/zichzelf"},
	jullie:    {"jullie", "jullie", "jullie", "je/je/jullie", "", "jullie zelf", "jullie zelf", "jezelf"},
	hij:       {"hij/hij/ie", "hem/hem/'m", "zijn/zijn/z'n", "zich", "zijne", "hijzelf", "hemzelf", "zichzelf"},
	zij:       {"zij/ze", "haar/haar/d'r", "haar/haar/d'r", "zich", "hare", "zijzelf", "haarzelf", "zichzelf"},
	het:       {"het/het/'t", "het/het/'t", "zijn/zijn/z'n", "zich", "zijne", "het zelf", "het zelf", "zichzelf"},
	zijPlural: {"zij/ze", "hen/ze/hun", "hun", "zich", "hunne", "zijzelf", "henzelf", "zichzelf"},
}

// A pronoun is a cell of the pronoun table.
type pronoun struct {
	person  person
	role    role
	reduced bool
}

// pronounsByForm lists the cells that each form can be, in the order of the table.
var pronounsByForm = func() map[string][]pronoun {
	byForm := map[string][]pronoun{}
	for p := ik; p <= zijPlural; p++ {
		for r, cell := range pronouns[p] {
			forms := strings.Split(cell, "/")
			for i, form := range forms {
				if form != "" && slices.Index(forms, form) == i {
					byForm[form] = append(byForm[form], pronoun{p, role(r), i == 1})
				}
			}
		}
	}
	return byForm
}()

func (p pronoun) form() string {
	forms := strings.Split(pronouns[p.person][p.role], "/")
	if p.reduced && len(forms) > 1 {
		return forms[1]
	}
	return forms[0]
}

func (p pronoun) reflexive() bool { return p.role == asReflexive || p.role == asReflexiveSelf }

// stressing words call for a full form next to them: alleen jij, ouder dan jij, jij en ik.
var stressing = wordset.Of("alleen juist zelfs behalve")

// stressed reports whether the place of w takes no reduced pronoun.
func (w *word) stressed() bool {
	if w.pronoun.role == asPossessive {
		return false
	}
	if w.relation == robustparse.Conjunct || slices.Contains(caseless, w.relation) && w.verb() == nil {
		return true
	}
	if w.pronoun.role != asSubject && (w.opensSentence() || w.head.is(lexicon.Preposition) && w.head.relation == robustparse.Predicate) {
		return true
	}
	for _, d := range w.dependents {
		if d.Kind == robustparse.KindWord {
			return true
		}
	}
	return w.prev.in(stressing)
}

// writePronoun gives w the form of its new person.
func (r *revision) writePronoun(w *word, p pronoun) {
	afterPreposition := w.head.is(lexicon.Preposition)
	if w.stressed() || afterPreposition && (p.person == ik || p.person == zijPlural) && !r.things[w] {
		p.reduced = false
	}
	form := p.form()
	switch {
	case p.person == wij && p.role == asPossessive:
		if n := r.nounOf(w.possessed()); n.plural || !n.neuter {
			form = "onze"
		}
	case p.person == jullie && p.role == asPossessive && w.prev != nil && r.pronouns[w.prev].person == jullie:
		form = "je" // not "hebben jullie jullie jas"
	case p.person == u && p.role == asReflexive && (afterPreposition || w.binder() == nil):
		form = "u" // meld u aan
	case p.person == zijPlural && form == "hen" && w.relation == robustparse.IndirectObject:
		form = "hun"
	case p.person == jij && w.prev.reads("dank") && w.prev.subject == nil:
		form = "je"
	}
	if v := w.head; w.pronoun.person == u && (p.person == jij || p.person == jullie) && v != nil && v.subject == w && v.opensCommand() {
		r.remove(w, "Een verzoek zonder ‘u’ staat in de gebiedende wijs, zonder onderwerp.")
		return
	}
	r.write(w, form, r.reasons[w])
}

// possessed returns the noun that a possessive pronoun or other determiner stands before.
func (w *word) possessed() *word {
	if whole := w.whole(); (whole.head.is(lexicon.Noun) || whole.head.has(lexicon.Infinitive) && whole.relation == robustparse.Determiner) && whole.head.From > w.From {
		return whole.head
	}
	for n := w.next; n != nil; n = n.next {
		if n.is(lexicon.Noun) || n.has(lexicon.Nominal) || n.has(lexicon.Proper) {
			return n
		}
	}
	return w
}
