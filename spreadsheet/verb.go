package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

// verbFeatures is what a finite verb takes from each person.
var verbFeatures = [...]lexicon.Features{
	ik: lexicon.First, jij: lexicon.Second, u: lexicon.Second | lexicon.Polite,
	hij: lexicon.Third, zij: lexicon.Third, het: lexicon.Third,
	wij: lexicon.Plural, jullie: lexicon.Plural, zijPlural: lexicon.Plural,
}

// modals have an informal second person (je kan, u wil) that is accepted but never written.
var modals = wordset.Of("kunnen zullen willen mogen moeten")

// A finite is a finite verb apart from its person and number.
type finite struct {
	lemma string // of the word itself: bellen in "ik bel op", opbellen in "dat ik opbel"
	past  bool
}

// readFinite finds the verb that form is a finite form of, preferring the lemma and tense of like.
func (r *revision) readFinite(form string, like *word) (verb finite, ok bool) {
	readings := r.lex.AppendReadings(nil, form)
	if len(readings) == 0 {
		readings = r.lex.AppendGuesses(nil, form)
	}
	best, past := -1, like.isPast()
	for _, reading := range readings {
		if !reading.Tag.Has(lexicon.Finite) || reading.Tag.Has(lexicon.Subjunctive) {
			continue
		}
		fit := 0
		if strings.HasSuffix(like.lemma, reading.Lemma) {
			fit += 2
		}
		if reading.Tag.Has(lexicon.Past) == past {
			fit++
		}
		if fit > best {
			best, verb = fit, finite{reading.Lemma, reading.Tag.Has(lexicon.Past)}
		}
	}
	return verb, best >= 0
}

// isPast tells the tense of a finite verb. A form such as "zetten" has both, and goes with the verb it is joined to.
func (w *word) isPast() bool {
	doubled := func(v *word) bool { return strings.HasSuffix(v.lower, "tten") || strings.HasSuffix(v.lower, "dden") }
	for _, other := range w.whole().members() {
		if doubled(w) && other.has(lexicon.Finite) && (!doubled(other) || other.lower != other.lemma && other != w) {
			return other.has(lexicon.Past)
		}
	}
	return w.has(lexicon.Past)
}

// conjugate returns the forms of a verb for a person, best first. Inverted means
// that the verb comes before its subject, where jij takes no -t.
func (r *revision) conjugate(verb finite, p person, inverted bool) []string {
	f := verbFeatures[p]
	if verb.past {
		f |= lexicon.Past
	}
	return r.lex.Conjugate(verb.lemma, f, inverted)
}

// writeVerb makes a finite verb agree with its subject, if that has changed, and gives it its new tense.
func (r *revision) writeVerb(v *word) error {
	if _, typed := r.written[v]; typed {
		return nil
	}
	subject := v.controller()
	if r.changed(v.subject) {
		subject = v.subject
	}
	if !r.follows(v, subject) {
		if r.tenses[v] != "" {
			r.writeTense(v)
		}
		return nil
	}
	now, inverted := r.personOf(subject), v.From < subject.From
	if r.removed[subject] { // the imperative
		now = ik
	}
	form := r.finiteForm(v, now, inverted)
	if form == "" {
		return refuse(v, "De vervoeging van ‘%s’ is niet bekend.", v.Text)
	}
	reason := "De persoonsvorm past zich aan het onderwerp ‘" + r.formOf(subject) + "’ aan."
	if now == jij && inverted && !r.verbOf(v).past {
		reason = "Vóór het onderwerp ‘" + r.formOf(subject) + "’ krijgt de persoonsvorm geen -t."
	}
	r.write(v, form, reason)
	return nil
}

// follows reports whether the change of its subject shows in the verb v.
func (r *revision) follows(v, subject *word) bool {
	if !r.changed(subject) {
		return false
	}
	was, now := subject.personAsRead(), r.personOf(subject)
	if was.third() && now.third() && was.plural() == now.plural() || was == now {
		return false
	}
	// A verb that never agreed has no subject, or another: hij heet Mojo, spreek uit Modzjo.
	shared := subject == v.subject && subject.head != v && subject.verb() != v
	return !shared || r.literal || r.agrees(v, subject)
}

// agrees reports whether v goes with subject, both as they are read.
func (r *revision) agrees(v, subject *word) bool {
	return slices.Contains(r.conjugate(r.verbOf(v), subject.resolved().personAsRead(), v.From < subject.From), v.lower)
}

// verbOf returns the verb that v is a form of.
func (r *revision) verbOf(v *word) finite {
	if verb, ok := r.readFinite(v.lower, v); ok {
		return verb
	}
	return finite{v.lemma, v.has(lexicon.Past)}
}

// finiteForm returns v for another person, in the tense that it is to have, or "" if that form is not known.
func (r *revision) finiteForm(v *word, p person, inverted bool) string {
	verb := r.verbOf(v)
	wasPast := verb.past
	if t := r.tenses[v]; t != "" {
		verb.past = t == pastTense
	}
	switch forms := r.conjugate(verb, p, inverted); {
	case len(forms) == 0:
		return ""
	case p == u && slices.Contains(forms, "heeft") && !r.hasHebt:
		return "heeft" // "u hebt" is as good, but one text keeps to one of the two
	case verb.past != wasPast:
		return forms[0]
	case verb.past || slices.Contains(forms, v.lower) && !modals[verb.lemma] && v.lower != "is" && v.lower != "heeft":
		return closest(forms, v.lower)
	default:
		return forms[0]
	}
}

// closest returns the form that is like, or else the first that starts most like it: zei gives zeiden, not zegden.
func closest(forms []string, like string) string {
	if slices.Contains(forms, like) {
		return like
	}
	if strings.HasPrefix(like, forms[0]) { // zouden gives zou, not zoude
		return forms[0]
	}
	shared := func(form string) (n int) {
		for n < min(len(form), len(like)) && form[n] == like[n] {
			n++
		}
		return n
	}
	return slices.MaxFunc(forms, func(a, b string) int { return shared(a) - shared(b) })
}

// changeVerb puts another finite form in the place of v. If it has another
// number than the subject, the subject follows.
func (r *revision) changeVerb(v *word, form string) error {
	r.write(v, form, asked)
	verb, ok := r.readFinite(strings.ToLower(form), v)
	subject := v.controller()
	if !ok || subject == nil {
		return nil
	}
	fits := func(p person) bool {
		return slices.Contains(r.conjugate(verb, p, v.From < subject.From), strings.ToLower(form))
	}
	was := subject.personAsRead()
	if fits(was) {
		return nil
	}
	if !fits(was.withNumber(!was.plural())) {
		if r.literal {
			return nil
		}
		return refuse(v, "‘%s’ past niet bij het onderwerp ‘%s’. Verander liever het onderwerp.", form, subject.Text)
	}
	return r.changeNumber(subject, !was.plural(), "Het onderwerp past zich aan de persoonsvorm ‘"+form+"’ aan.")
}

// withNumber returns the same person in the singular or the plural. U is both.
func (p person) withNumber(plural bool) person {
	if p.plural() == plural {
		return p
	}
	return [...]person{ik: wij, wij: ik, jij: jullie, u: u, jullie: jij, hij: zijPlural, zij: zijPlural, het: zijPlural, zijPlural: hij}[p]
}
