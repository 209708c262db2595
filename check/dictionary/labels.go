package dictionary

import (
	"math/bits"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
)

// labels gives the school terms for the places in a paradigm, in the order of the
// table. A tag takes the matching row with most features.
var labels = []struct {
	class    lexicon.Class
	features lexicon.Features
	text     string
}{
	{lexicon.Noun, lexicon.Singular, "enkelvoud"},
	{lexicon.Noun, lexicon.Plural, "meervoud"},
	{lexicon.Noun, lexicon.Singular | lexicon.Diminutive, "verkleinwoord"},
	{lexicon.Noun, lexicon.Plural | lexicon.Diminutive, "verkleinwoord, meervoud"},
	{lexicon.Noun, lexicon.Singular | lexicon.Genitive, oldCase},
	{lexicon.Noun, lexicon.Singular | lexicon.Dative, oldCase},

	{lexicon.Adjective, lexicon.WithoutE, "stellende trap"},
	{lexicon.Adjective, lexicon.WithE, "verbogen"},
	{lexicon.Adjective, lexicon.Comparative | lexicon.WithoutE, "vergrotende trap"},
	{lexicon.Adjective, lexicon.Comparative | lexicon.WithE, "vergrotende trap, verbogen"},
	{lexicon.Adjective, lexicon.Superlative | lexicon.WithoutE, "overtreffende trap"},
	{lexicon.Adjective, lexicon.Superlative | lexicon.WithE, "overtreffende trap, verbogen"},
	{lexicon.Adjective, lexicon.WithS, "na ‘iets’"},
	{lexicon.Adjective, lexicon.Nominal | lexicon.WithE | lexicon.Plural, nominalPlural},
	{lexicon.Adjective, lexicon.Diminutive | lexicon.WithoutE, "verkleinvorm"},

	{lexicon.Verb, lexicon.Infinitive, "hele werkwoord"},
	{lexicon.Verb, lexicon.Present | lexicon.Singular, firstPerson},
	{lexicon.Verb, lexicon.Present | lexicon.Singular | lexicon.WithT, secondPerson},
	{lexicon.Verb, lexicon.Present | lexicon.Plural, "tegenwoordige tijd, wij"},
	{lexicon.Verb, lexicon.Past | lexicon.Singular, "verleden tijd, enkelvoud"},
	{lexicon.Verb, lexicon.Past | lexicon.Plural, "verleden tijd, meervoud"},
	{lexicon.Verb, lexicon.PastParticiple, "voltooid deelwoord"},
	{lexicon.Verb, lexicon.PastParticiple | lexicon.WithE, "voltooid deelwoord, verbogen"},
	{lexicon.Verb, lexicon.PresentParticiple, "tegenwoordig deelwoord"},
	{lexicon.Verb, lexicon.PresentParticiple | lexicon.WithE, "tegenwoordig deelwoord, verbogen"},
	{lexicon.Verb, lexicon.Nominal | lexicon.WithE | lexicon.Plural, nominalPlural},
	{lexicon.Verb, lexicon.Subjunctive, "aanvoegende wijs"},
	{lexicon.Verb, lexicon.Past | lexicon.Singular | lexicon.WithT, "verleden tijd, gij"},
}

const (
	oldCase       = "oude naamval"
	nominalPlural = "zelfstandig, meervoud"
	firstPerson   = "tegenwoordige tijd, ik"
	secondPerson  = "tegenwoordige tijd, jij"
	thirdPerson   = "tegenwoordige tijd, hij"
)

// place returns the row of labels for a tag, or len(labels) if there is none.
func place(tag lexicon.Tag) int {
	best, most := len(labels), -1
	for i, l := range labels {
		if n := bits.OnesCount64(uint64(l.features)); l.class == tag.Class() && tag.Has(l.features) && n > most {
			best, most = i, n
		}
	}
	return best
}

// labelled sorts a paradigm and names its places.
func (d *Dictionary) labelled(lemma string, paradigm []lexicon.Form) []Form {
	slices.SortStableFunc(paradigm, func(a, b lexicon.Form) int { return place(a.Tag) - place(b.Tag) })
	var forms []Form
	conjugated := false
	for _, f := range paradigm {
		switch i := place(f.Tag); {
		case f.Tag.Has(lexicon.Proper):
		case f.Tag.Has(lexicon.Present | lexicon.Singular):
			if !conjugated {
				forms, conjugated = append(forms, d.presentSingular(lemma, paradigm)...), true
			}
		case i < len(labels):
			forms = append(forms, Form{Text: f.Text, Tag: f.Tag, Label: labels[i].text})
		default:
			forms = append(forms, Form{Text: f.Text, Tag: f.Tag, Label: "vorm"})
		}
	}
	return forms
}

// presentSingular lists the forms by person, which their tags do not show: ben, bent, is.
func (d *Dictionary) presentSingular(lemma string, paradigm []lexicon.Form) []Form {
	var forms []Form
	add := func(label string, person lexicon.Features, inverted bool) {
		for _, text := range d.lex.Conjugate(lemma, person, inverted) {
			at := slices.IndexFunc(paradigm, func(f lexicon.Form) bool { return f.Text == text && f.Tag.Has(lexicon.Present|lexicon.Singular) })
			if at >= 0 && (!inverted || !slices.ContainsFunc(forms, func(f Form) bool { return f.Text == text })) {
				forms = append(forms, Form{Text: text, Tag: paradigm[at].Tag, Label: label})
			}
		}
	}
	add(firstPerson, lexicon.First, false)
	add(secondPerson, lexicon.Second, false)
	add("tegenwoordige tijd, vóór jij", lexicon.Second, true) // only if it is special: kun jij
	add(thirdPerson, lexicon.Third, false)
	return forms
}
