package spreadsheet

import (
	"errors"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

// This file passes a noun's new state along its links, and takes back what cannot follow.

// changeNoun gives a noun its new state, and passes that on to the words that are linked to it.
func (r *revision) changeNoun(w *word, now noun, reason string) error {
	was, family := r.nounOf(w), r.family(w)
	r.setNoun(w, now, reason)
	delete(r.followers, w)
	reason = "Dit woord verwijst naar ‘" + now.form + "’."
	before := map[*word]noun{w: was}
	for _, m := range family {
		if m == w || !m.isNoun() || r.named[m] {
			continue
		}
		old := r.nounOf(m)
		switch n, err := r.linkedNoun(m, r.isSame(m, w), was, now); {
		case err != nil && m.confirmed:
			return err
		case err != nil:
			r.doubt(m, "%v", err)
		case n != old:
			r.setNoun(m, n, reason)
			before[m], r.followers[m] = old, true
		}
	}
	for _, m := range family {
		referent := m.referent
		if referent == nil && r.isSame(m, w) {
			referent = w
		}
		old, changed := before[referent]
		switch n := r.nouns[referent]; {
		case m == w || !changed:
		case m.pronoun.person != 0:
			r.setPronoun(m, r.pronounFor(m, old, n), reason)
			r.things[m], r.followers[m] = !n.human, !r.named[m]
			if n.name && n.human && n.sex == unknownSex && n.form != old.form && referent == w && r.pronouns[m].person != zijPlural {
				r.doubt(m, "Is ‘%s’ het goede woord voor ‘%s’?", r.pronouns[m].form(), n.form)
			}
		case m.isAnaphor():
			r.anaphors[m], r.reasons[m] = n, reason
		}
	}
	return nil
}

// isSame reports whether two words refer to the same.
func (r *revision) isSame(a, b *word) bool { return r.chain(a)[0] == r.chain(b)[0] }

// linkedNoun returns what becomes of a noun that is linked to one that changes from was to now:
// as the same thing, or else as another of its kind.
func (r *revision) linkedNoun(w *word, same bool, was, now noun) (noun, error) {
	n := r.nounOf(w)
	switch {
	case !same && (!n.isFormOf(was) || now.isFormOf(was) || now.name):
		return n, nil
	case same && !strings.EqualFold(n.form, was.form):
		if n.name && was.plural == now.plural {
			return r.ofSex(w, n, now.sex)
		}
		n, err := r.inflected(w, now.plural, n.diminutive)
		if err != nil || now.sex == was.sex {
			return n, err
		}
		return r.ofSex(w, n, now.sex)
	case now.name && now.plural && len(phraseOf(w).adjectives) > 0:
		return n, refuse(w, "‘%s’ kan hier niet de plaats van ‘%s’ innemen.", now.form, w.Text)
	case w.isGenitive() && (!now.name || now.plural):
		return n, refuse(w, "‘%s’ kan niet mee veranderen. Schrijf het met ‘van’.", w.Text)
	case !same && n.plural != now.plural:
		forms := r.inflectNoun(r.lemmaOf(now), n.plural, now.diminutive)
		if len(forms) == 0 {
			return n, refuse(w, "‘%s’ kan niet mee veranderen: van ‘%s’ is die vorm niet bekend.", w.Text, now.form)
		}
		var err error
		if now, err = r.typedNoun(w, forms[0]); err != nil {
			return n, err
		}
	}
	if !now.name && !was.name && !isAllCapitals(now.form) && letters.StartsUpper(n.form) != letters.StartsUpper(was.form) { // de Huurder
		if now.form = strings.ToLower(now.form); letters.StartsUpper(n.form) && !isAllCapitals(n.form) {
			now.form = letters.Capitalize(now.form)
		}
	}
	now.definite, now.redetermined, now.article, now.overtyped = n.definite || n.name, n.redetermined, n.article, false
	return now, nil
}

func (r *revision) setNoun(w *word, n noun, reason string) {
	r.nouns[w] = n
	if r.write(w, n.form, reason); w.isGenitive() && n.name {
		r.write(w, genitive(n.form), reason)
	}
}

// companions returns the pronouns that stand for the same mention of a noun as w.
func (r *revision) companions(w *word) []*word {
	return slices.DeleteFunc(slices.Clone(r.chain(w)), func(m *word) bool {
		return m.pronoun.person == 0 || m.referent != w.referent && m.referent != nil && w.referent != nil
	})
}

// leave takes back the new state of w, which err stands in the way of, and points that out.
// It reports false if the change cannot do without w.
func (r *revision) leave(w *word, err error) bool {
	obstacle, ok := errors.AsType[*Refusal](err)
	if !ok || !r.followers[w] || w.confirmed || !r.changed(w) {
		return false
	}
	first, last := w, w
	for _, other := range w.sentence.words {
		if overlap(other.span(), obstacle.span()) && other.From < first.From {
			first = other
		} else if overlap(other.span(), obstacle.span()) && other.From > last.From {
			last = other
		}
	}
	r.doubtPhrase(first, last, "%v Dit is dus niet veranderd.", obstacle)
	for _, m := range r.chain(w) {
		if m == w || m.referent == w || r.followers[m] && m.sentence == w.sentence && m.pronoun.person != 0 && m.binder() == w {
			delete(r.nouns, m)
			delete(r.pronouns, m)
			delete(r.anaphors, m)
			delete(r.written, m)
		}
	}
	return true
}
