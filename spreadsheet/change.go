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
	if form == "" || strings.Contains(form, " ") && !(w.isNoun() && definiteArticle.contains(strings.Fields(lower)[0]) && strings.Count(form, " ") == 1) {
		return refuse(w, "Geef één woord dat in de plaats van ‘%s’ komt.", w.Text)
	}
	if form == w.Form && w.isNoun() && !r.literal && !r.changed(w) {
		return nil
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
	r.renamePart(w, typed)
	return err
}

func (r *revision) changeToNoun(w *word, form string) error {
	n, err := r.typedNoun(w, form)
	if err != nil {
		return err
	}
	if w.pronoun.person == 0 && w.dependent(robustparse.NamePart) != nil && !n.name {
		return refuse(w, "‘%s’ is het begin van een naam of een vaste verbinding.", w.Text)
	}
	if w.pronoun.person != 0 && !n.name && !n.plural {
		n.definite, n.article = true, &definiteArticle
	}
	if w.isName() && n.name && w.head.isTitle() && w.relation == robustparse.Apposition {
		n.being = r.nounOf(w.head).being // a surname tells nothing
	}
	return r.putNoun(w, n)
}

// putNoun puts a noun in the place of a noun, a pronoun or a coordination.
// The pronouns that went with a pronoun come to refer to the noun; its own noun stays.
func (r *revision) putNoun(w *word, n noun) error {
	if w.pronoun.person == 0 {
		return r.changeNoun(w, n, asked)
	}
	was := r.nounOf(w)
	r.setNoun(w, n, asked)
	for _, m := range r.companions(w) {
		if m != w && (m.From > w.From || m.sentence == w.sentence || m.isSpeaker()) {
			r.setPronoun(m, r.pronounFor(m, was, n), "Dit woord verwijst naar ‘"+n.form+"’.")
			r.things[m], r.followers[m] = !n.human, !r.named[m]
		}
	}
	return nil
}

// changeToPronoun puts a pronoun in the place of a whole noun phrase. The other mentions
// of that noun stay, unless the pronoun is the writer or the reader.
func (r *revision) changeToPronoun(w *word, form string) error {
	p := bestCell(pronounsByForm[form], w.role(), w.isPlural())
	if err := r.strip(w, form); err != nil {
		return err
	}
	for _, m := range r.chain(w) {
		switch {
		case m == w:
		case m.pronoun.person != 0 && (!p.person.third() || m.referent == w || m.referent == nil):
			r.setPronoun(m, pronoun{p.person, m.pronoun.role, p.reduced}, sameAs(form))
		case m.isNoun() && !p.person.third() && !r.named[m] && !r.covered[m]:
			if err := r.strip(m, form); err != nil {
				r.doubt(m, "%v", err)
			} else {
				r.setPronoun(m, pronoun{p.person, m.role(), p.reduced}, sameAs(form))
			}
		}
	}
	r.setPronoun(w, pronoun{p.person, w.role(), p.reduced}, asked)
	return nil
}

// strip removes the determiner of a noun that becomes the pronoun form. Any other word with it is in the way.
func (r *revision) strip(w *word, form string) error {
	words := slices.DeleteFunc(slices.Clone(w.dependents), func(d *word) bool { return d.Kind == punctuation || r.covered[d] })
	for _, d := range words {
		if d.relation != robustparse.Determiner || len(d.dependents) > 0 {
			return refuse(d, "‘%s’ hoort bij ‘%s’ en kan niet bij ‘%s’ staan.", d.Text, w.Text, form)
		}
	}
	for _, d := range words {
		r.remove(d, "Bij ‘"+form+"’ hoort geen lidwoord.")
	}
	return nil
}

func sameAs(form string) string { return "Dit is dezelfde als ‘" + form + "’." }

// changePronoun replaces a pronoun by another, and so all that refer to the same.
func (r *revision) changePronoun(w *word, form string) error {
	was := w.pronoun
	plural, settled := r.numbers[w]
	now := bestCell(pronounsByForm[form], was.role, plural || !settled && was.person.plural())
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
	chain, now := r.chain(w), pronoun{p, w.pronoun.role, reduced(w)}
	fromHere := func() []*word {
		return slices.DeleteFunc(r.companions(w), func(m *word) bool { return m.From < w.From })
	}
	if head := r.nounFor(w); head != nil {
		switch n := r.nounOf(head); {
		case n.accepts(now):
		case p.third() && p.plural() != n.plural && r.followsPronoun(head, chain):
			if err := r.changeNumber(head, p.plural(), "Naar dit woord verwijst ‘"+now.form()+"’."); err != nil {
				return err
			}
		case w.pronoun.role == asPossessive:
			chain = []*word{w}
		default:
			chain = fromHere()
		}
	} else if len(chain[0].members()) > 1 {
		chain = fromHere()
	}
	for _, m := range chain {
		if m.pronoun.person != 0 {
			r.setPronoun(m, pronoun{p, m.pronoun.role, reduced(m)}, sameAs(pronoun{p, asSubject, now.reduced}.form()))
			r.followers[m] = m != w && !r.named[m]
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

// nounFor returns the noun that w is or refers to, or nil.
func (r *revision) nounFor(w *word) *word {
	if i := slices.IndexFunc(r.chain(w), (*word).isNoun); w.referent == nil && i >= 0 {
		return r.chain(w)[i]
	}
	return w.referent
}

// followsPronoun reports whether a noun takes the number that a pronoun of its chain is given.
// That is a large change on a proposal's word, so it takes a sure link: to a subject, or the author's.
func (r *revision) followsPronoun(head *word, chain []*word) bool {
	return !r.nounOf(head).name && (head.verb() != nil || slices.ContainsFunc(chain, func(m *word) bool { return m.confirmed }))
}

// changeNumber makes a noun or pronoun plural or singular.
func (r *revision) changeNumber(w *word, plural bool, reason string) error {
	chain, head := r.chain(w), r.nounFor(w)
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
		if head != nil && r.followsPronoun(head, chain) {
			return r.changeNumber(head, plural, reason)
		}
		other := p.withNumber(plural)
		if _, typed := r.written[w]; other == hij && (now.reduced || changed || typed) {
			other = zij // ze serves both numbers, and a zij that the author typed stays
		}
		return r.changePerson(w, other, func(m *word) bool { return (m.pronoun.reduced && !changed || now.reduced) && p != ik }, reason)
	case w.isAnaphor() && head != nil:
		return r.changeNumber(head, plural, reason)
	case !w.isNoun() || w.in(someone):
		return refuse(w, "‘%s’ heeft geen enkelvoud en meervoud.", w.Text)
	}
	n, err := r.inflected(w, plural, r.nounOf(w).diminutive)
	if err != nil {
		return err
	}
	return r.changeNoun(w, n, reason)
}
