package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// changeForm puts form in the place of w, and gives the words it refers to their new state.
func (r *revision) changeForm(w *word, form string) error {
	form = strings.Join(strings.Fields(form), " ")
	typed := form
	form = lexicon.Normalize(form)
	lower := strings.ToLower(form)
	article, _, twoWords := strings.Cut(lower, " ")
	if form == "" || twoWords && (!definiteArticle.contains(article) || strings.Count(form, " ") > 1 || !w.isNoun()) {
		return refuse(w, "Geef één woord dat in de plaats van ‘%s’ komt.", w.Text)
	}
	cells := pronounsByForm[lower]
	_, inSeries := seriesOf(lower)
	ownSeries, _ := seriesOf(w.lower)
	var err error
	switch {
	case w.pronoun.person != 0 && cells != nil && !(w.pronoun.role == asPossessive && (lower == "het" || ownSeries.contains(lower))):
		return r.changePronoun(w, lower)
	case w.whole().relation == robustparse.Determiner && !w.isNoun() || w.is(lexicon.Article):
		err = r.changeDeterminer(w, lower)
		if letters.StartsUpper(form) && !inSeries && cells == nil && !w.opensSentence() {
			r.write(w, form, asked)
		}
	case w.has(lexicon.Finite):
		err = r.changeVerb(w, uncapitalize(r.lex, form))
	case w.isAttributive():
		r.changeAdjective(w, form)
	case cells != nil && !homographs[lower] && (w.isNoun() || w.verb() != nil && !w.isRelative()):
		err = r.changeToPronoun(w, lower)
	case w.isNoun() || w.pronoun.person != 0 && w.pronoun.role <= asObject && !inSeries:
		err = r.changeToNoun(w, form)
	case w.pronoun.person != 0 && w.pronoun.role == asSubject: // hij becomes die
		r.write(w, lower, asked)
		r.anaphors[w] = noun{plural: w.pronoun.person.plural() && lower != "dat" && lower != "dit"}
	default:
		r.write(w, form, asked)
	}
	if r.written[w].text == form {
		r.write(w, typed, asked)
	}
	return err
}

func (r *revision) changeToNoun(w *word, form string) error {
	n, err := r.typedNoun(w, form)
	if err != nil {
		return err
	}
	if w.pronoun.person == 0 {
		if w.dependent(robustparse.NamePart) != nil && !n.name {
			return refuse(w, "‘%s’ is het begin van een naam of een vaste verbinding.", w.Text)
		}
		return r.changeNoun(w, n, asked)
	}
	// The noun takes the place of one pronoun; the others come to refer to it.
	if !n.name && !n.plural {
		n.definite, n.article = true, &definiteArticle
	}
	if err := r.changeNoun(w, n, asked); err != nil {
		return err
	}
	for _, m := range r.chain(w) {
		if m.From < w.From && m.sentence != w.sentence && m.personAsRead().third() || m != w && m.isNoun() {
			delete(r.pronouns, m)
			delete(r.nouns, m)
			delete(r.written, m)
		}
	}
	return nil
}

// changeToPronoun puts a pronoun in the place of a whole noun phrase.
func (r *revision) changeToPronoun(w *word, form string) error {
	for _, d := range w.dependents {
		if d.Kind == punctuation {
			continue
		}
		if d.relation != robustparse.Determiner || len(d.dependents) > 0 {
			return refuse(d, "‘%s’ hoort bij ‘%s’ en kan niet bij ‘%s’ staan.", d.Text, w.Text, form)
		}
		r.remove(d, "Bij ‘"+form+"’ hoort geen lidwoord.")
	}
	p := bestCell(pronounsByForm[form], w.role(), w.isPlural())
	for _, m := range r.chain(w) {
		if m.pronoun.person != 0 {
			r.setPronoun(m, pronoun{p.person, m.pronoun.role, p.reduced}, sameAs(form))
		}
	}
	r.setPronoun(w, pronoun{p.person, w.role(), p.reduced}, asked)
	return nil
}

func sameAs(form string) string { return "Dit is dezelfde als ‘" + form + "’." }

// changePronoun replaces a pronoun by another, and so all that refer to the same.
func (r *revision) changePronoun(w *word, form string) error {
	was := w.pronoun
	now := bestCell(pronounsByForm[form], was.role, was.person.plural())
	if form == "je" && was.person != jullie {
		now = pronoun{jij, was.role, true}
	}
	if r.literal || now.person == was.person && (now.person != jij || now.reduced == was.reduced) {
		r.write(w, form, asked)
	}
	if now.person == was.person && (now.person != jij || now.reduced == was.reduced) {
		return nil
	}
	if now.reflexive() && strings.HasPrefix(form, "zich") {
		if r.literal || was.person == u {
			r.write(w, form, asked)
			return nil
		}
		return refuse(w, "‘%s’ kan bij hij, zij en u horen. Verander liever het onderwerp.", form)
	}
	// Only a form that has a twin, such as wij and we, says how much stress is wanted.
	hasTwin := strings.Contains(pronouns[now.person][now.role], "/") && now.form() != pronoun{now.person, now.role, !now.reduced}.form()
	return r.changePerson(w, now.person, func(m *word) bool {
		if hasTwin {
			return now.reduced
		}
		return m.pronoun.reduced
	}, asked)
}

// changePerson gives the pronoun w and those linked to it another person. A noun that they
// refer to follows in number; if it cannot follow, w and the pronouns after it part from it.
func (r *revision) changePerson(w *word, p person, reduced func(*word) bool, reason string) error {
	chain := r.chain(w)
	now := pronoun{p, w.pronoun.role, reduced(w)}
	if i := slices.IndexFunc(chain, (*word).isNoun); i >= 0 {
		head, n := chain[i], r.nounOf(chain[i])
		switch {
		case n.accepts(now):
		case p.third() && p.plural() != n.plural && r.followsPronoun(head, chain):
			if err := r.changeNumber(head, p.plural(), "Naar dit woord verwijst ‘"+now.form()+"’."); err != nil {
				return err
			}
		case w.pronoun.role == asPossessive:
			chain = []*word{w}
		default:
			chain = chain[slices.Index(chain, w):]
		}
	} else if len(chain[0].members()) > 1 {
		chain = chain[slices.Index(chain, w):]
	}
	for _, m := range chain {
		if m.pronoun.person != 0 {
			r.setPronoun(m, pronoun{p, m.pronoun.role, reduced(m)}, sameAs(pronoun{p, asSubject, now.reduced}.form()))
		}
	}
	r.reasons[w] = reason
	if w.pronoun.reflexive() && r.literal { // the subject decides, so a mended reflexive changes nothing else
		return nil
	}
	if binder := w.binder(); w.pronoun.reflexive() && binder.isNoun() {
		return refuse(w, "‘%s’ hoort bij ‘%s’. Verander liever dat woord.", w.Text, binder.Text)
	}
	return nil
}

// followsPronoun reports whether a noun takes the number that a pronoun of its chain is given.
// That is a large change on a proposal's word, so it takes a sure link: to a subject, or the author's.
func (r *revision) followsPronoun(head *word, chain []*word) bool {
	return !r.nounOf(head).name && (head.verb() != nil || slices.ContainsFunc(chain, func(m *word) bool { return m.confirmed }))
}

// changeNumber makes a noun or pronoun plural or singular.
func (r *revision) changeNumber(w *word, plural bool, reason string) error {
	chain := r.chain(w)
	head := slices.IndexFunc(chain, (*word).isNoun)
	now, changed := r.pronouns[w]
	if !changed {
		now = w.pronoun
	}
	switch p := now.person; {
	case changed && w.isNoun():
		return refuse(w, "‘%s’ wordt al ‘%s’. Verander het getal daarna apart.", w.Text, now.form())
	case p == u:
		return refuse(w, "‘%s’ is in het enkelvoud en het meervoud gelijk.", w.Text)
	case p == het && w.antecedent == nil:
		return refuse(w, "‘%s’ verwijst hier nergens naar en heeft geen meervoud.", w.Text)
	case p != 0 && p.plural() == plural:
		return nil
	case p != 0:
		if head >= 0 && r.followsPronoun(chain[head], chain) {
			return r.changeNumber(chain[head], plural, reason)
		}
		other := p.withNumber(plural)
		if _, typed := r.written[w]; other == hij && (now.reduced || changed || typed) {
			other = zij // ze serves both numbers, and a zij that the author typed stays
		}
		return r.changePerson(w, other, func(m *word) bool { return (m.pronoun.reduced && !changed || now.reduced) && p != ik }, reason)
	case w.isAnaphor() && head >= 0:
		return r.changeNumber(chain[head], plural, reason)
	case !w.isNoun() || w.in(someone):
		return refuse(w, "‘%s’ heeft geen enkelvoud en meervoud.", w.Text)
	}
	n, err := r.inflected(w, plural, r.nounOf(w).diminutive)
	if err != nil {
		return err
	}
	return r.changeNoun(w, n, reason)
}
