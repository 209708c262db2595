package spreadsheet

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// writePredicates lets the nouns that say who the subject of v is follow that subject:
// "hij is een goede vader", "als vader weet hij dat".
func (r *revision) writePredicates(v *word) error {
	subject := v.controller()
	if !r.changed(subject) || r.literal {
		return nil
	}
	var nouns []*word
	if p := v.predicate(); p != nil {
		nouns = p.members()
	}
	for part := v; part != nil; part = part.complement() {
		for _, als := range part.dependents {
			if role := als.dependent(robustparse.Body, robustparse.Object); als.reads("als") && role != nil && len(phraseOf(role).determiners) == 0 &&
				part.dependent(robustparse.Object).isNoPerson(r.lex) {
				nouns = append(nouns, role.members()...)
			}
		}
	}
	for _, p := range nouns {
		if p != subject && !r.changed(p) && p.isPlural() && p.isNoPerson(r.lex) && subject.personAsRead().plural() && !r.personOf(subject).plural() {
			r.doubt(p, "‘%s’ is meervoud, maar het onderwerp is nu enkelvoud.", p.Text)
		}
		if p.isNoun() && p != subject && !r.changed(p) {
			if err := r.writePredicate(p, subject); err != nil && r.followers[subject] {
				r.doubt(p, "%v", err)
			} else if err != nil {
				return err
			}
		}
	}
	return nil
}

// isNoPerson reports whether w is missing or names a thing.
func (w *word) isNoPerson(lex *lexicon.Lexicon) bool {
	return w == nil || w.pronoun.person == het || w.pronoun.person == 0 && !readNoun(lex, w).human
}

// writePredicate gives a noun for a person the number and sex of its subject. "Wij zijn leraar" needs no plural.
func (r *revision) writePredicate(p, subject *word) error {
	was, wasPlural, plural := r.nounOf(p), subject.personAsRead().plural(), r.personOf(subject).plural()
	if !was.human || was.group {
		return nil
	}
	n := was
	var err error
	switch {
	case was.plural != wasPlural || was.plural == plural:
	case was.name:
		r.doubt(p, "‘%s’ is er één, maar het onderwerp is nu meervoud.", p.Text)
	case was.plural || len(phraseOf(p).determiners) > 0:
		if n, err = r.inflected(p, plural, was.diminutive); err != nil {
			return err
		}
		if err := r.checkNumber(p, phraseOf(p), n); err != nil {
			return err
		}
	}
	if s := r.sexOf(subject); !plural && n.sex != unknownSex && s != r.sexAsRead(subject) {
		r.nouns[p] = n
		if n, err = r.ofSex(p, n, s); err != nil {
			r.doubt(p, "%v", err)
			n = r.nouns[p]
		}
		delete(r.nouns, p)
	}
	if n != was {
		r.setNoun(p, n, "Het naamwoordelijk deel past zich aan het onderwerp ‘"+r.formOf(subject)+"’ aan.")
	}
	return nil
}

var sexOfPerson = map[person]sex{hij: male, zij: female}

func (r *revision) sexAsRead(w *word) sex {
	if w.pronoun.person != 0 {
		return sexOfPerson[w.pronoun.person]
	}
	return r.readNoun(w).sex
}

// sexOf returns the sex of a changed word. The pronoun for a thing or a group tells none.
func (r *revision) sexOf(w *word) sex {
	if n, ok := r.nouns[w]; ok && !n.group {
		return n.sex
	}
	if r.things[w] {
		return unknownSex
	}
	return sexOfPerson[r.pronouns[w].person]
}
