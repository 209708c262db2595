package spreadsheet

import (
	"slices"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// identifyPronouns finds the cell of each pronoun. Reflexives come last, since
// "me" is one only if it is the same person as its subject.
func (s *sentence) identifyPronouns() {
	for _, w := range s.words {
		if cells := pronounsByForm[w.lower]; cells != nil && w.canBePronoun() {
			w.pronoun = w.choose(cells)
		}
	}
	for _, w := range s.words {
		p := &w.pronoun
		if p.person == 0 || p.role == asSubject || p.role == asSubjectSelf {
			continue
		}
		binder := w.binder()
		if binder != nil && binder.pronoun.person == jullie && p.person == jij && (w.reads("je") || w.reads("jezelf")) &&
			(p.role == asPossessive || w.isArgument()) {
			p.person, p.reduced = jullie, false
		}
		bound := binder != nil && binder.pronoun.person == p.person && !p.person.third() && w.isArgument()
		switch {
		case p.reflexive() && binder != nil && binder.pronoun.person == u:
			p.person = u
		case p.role == asObject && (bound || w.relation == robustparse.ReflexiveObject && binder == nil && !p.person.third()):
			p.role = asReflexive
		case p.role == asObjectSelf && (bound || w.reads("jezelf")):
			p.role = asReflexiveSelf
		}
	}
}

// homographs are pronouns only if the parser says so: het huis, zij zijn, lang haar, een ons kaas.
var homographs = wordset.Of("het 't zijn haar ons mijne ie")

func (w *word) canBePronoun() bool {
	if w.in(homographs) {
		return w.is(lexicon.Pronoun)
	}
	return !w.has(lexicon.Subjunctive) && !w.isGroupIdiom() && !(w.reads("u") && w.prev != nil && w.prev.Kind == robustparse.KindNumber && !w.is(lexicon.Pronoun))
}

// choose picks among the cells of a form, by the word's role and number in the sentence.
func (w *word) choose(cells []pronoun) pronoun {
	want, plural := w.role(), w.has(lexicon.Plural) && !w.has(lexicon.Singular)
	if v := w.verb(); v != nil {
		plural = v.has(lexicon.Plural)
	}
	return bestCell(cells, want, plural)
}

// bestCell prefers a cell that has the role, then one that has the number.
func bestCell(cells []pronoun, want role, plural bool) pronoun {
	fit := func(p pronoun) (n int) {
		if p.role == want || p.role == asSubjectSelf && want == asSubject || p.role == asObjectSelf && want == asObject {
			n += 4
		} else if p.role == asObject { // u where the parser expected uw
			n += 2
		}
		if p.person.third() && p.person.plural() == plural {
			n++
		}
		if !p.person.third() && !p.reflexive() && p.person != jullie { // "je" is jij before it is jullie
			n++
		}
		return n
	}
	return slices.MaxFunc(cells, func(a, b pronoun) int { return fit(a) - fit(b) })
}

// caseless are the relations in which nothing asks for an object form: ouder dan u, wie komt, u of hij?
var caseless = []robustparse.Relation{
	robustparse.Body, robustparse.Predicate, robustparse.Root, robustparse.Fragment, robustparse.Satellite, robustparse.Aside,
}

// role tells what a pronoun does in its sentence.
func (w *word) role() role {
	switch whole := w.whole(); {
	case w.has(lexicon.Nominal) || w.reads("onze") && w.prev != nil && definiteArticle.contains(w.prev.lower):
		return asOwned
	case whole.relation == robustparse.Determiner:
		return asPossessive
	case whole.relation == robustparse.Subject || w.verb() != nil:
		return asSubject
	case w.has(lexicon.Possessive):
		return asPossessive
	case slices.Contains(caseless, whole.relation):
		return asSubject
	}
	return asObject
}
