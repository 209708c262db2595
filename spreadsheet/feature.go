package spreadsheet

import (
	"fmt"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A Feature is something to ask of a word, in place of typing its new form.
type Feature string

// The features that can be asked for.
const (
	Singular   Feature = "singular"
	Plural     Feature = "plural"
	Diminutive Feature = "diminutive"
	Base       Feature = "base" // no diminutive
	Definite   Feature = "definite"
	Indefinite Feature = "indefinite"
	Masculine  Feature = "masculine"
	Feminine   Feature = "feminine"
)

// Features lists all features.
func Features() []Feature {
	return []Feature{Singular, Plural, Diminutive, Base, Definite, Indefinite, Masculine, Feminine}
}

var featureNames = map[Feature]string{
	Singular: "enkelvoud", Plural: "meervoud", Diminutive: "verkleinwoord", Base: "grondwoord",
	Definite: "bepaald", Indefinite: "onbepaald", Masculine: "mannelijk", Feminine: "vrouwelijk",
}

// Dutch returns the school term for the feature, such as "meervoud".
func (f Feature) Dutch() string { return featureNames[f] }

// changeFeature gives w a feature. A word that only agrees passes the request on:
// a verb to its subject, an article or adjective to its noun.
func (r *revision) changeFeature(w *word, f Feature) error {
	switch {
	case f.Dutch() == "":
		return fmt.Errorf("onbekend kenmerk %q", f)
	case w.relation == robustparse.NamePart:
		return refuse(w, "‘%s’ hoort bij een naam of een vaste verbinding.", w.Text)
	case w.has(lexicon.Finite) && (f == Singular || f == Plural):
		if w.controller() == nil {
			return refuse(w, "Bij ‘%s’ is geen onderwerp gevonden.", w.Text)
		}
		w = w.controller()
	case w.isAttributive(), w.whole().relation == robustparse.Determiner && !w.isNoun() && (w.pronoun.person == 0 || f == Definite || f == Indefinite):
		w = w.possessed()
	}
	switch {
	case f == Plural && w.is(lexicon.Noun) && !w.isPlural() && !w.has(lexicon.Proper) && w.isUncounted():
		return refuse(w, "‘%s’ wordt hier niet geteld. Typ het meervoud zelf als het toch bedoeld is.", w.Text)
	case f == Singular || f == Plural:
		return r.changeNumber(w, f == Plural, asked)
	case f == Masculine:
		return r.changeSex(w, male)
	case f == Feminine:
		return r.changeSex(w, female)
	case !w.is(lexicon.Noun):
		return refuse(w, "‘%s’ is hier geen zelfstandig naamwoord.", w.Text)
	case f == Definite || f == Indefinite:
		return r.changeDefiniteness(w, f == Definite)
	}
	n, err := r.inflected(w, r.nounOf(w).plural, f == Diminutive)
	if err != nil {
		return err
	}
	return r.changeNoun(w, n, asked)
}

// changeSex makes someone a man or a woman: by another noun if there is one, and by the pronouns.
func (r *revision) changeSex(w *word, s sex) error {
	head := r.nounFor(w)
	if head == nil {
		if p := w.pronoun.person; p != hij && p != zij {
			return refuse(w, "‘%s’ is voor mannen en vrouwen gelijk.", w.Text)
		}
		return r.changePerson(w, map[sex]person{male: hij, female: zij}[s], func(m *word) bool { return m.pronoun.reduced }, asked)
	}
	n := r.nounOf(head)
	if other := counterpart(r.lex, n.lemma, s); other != "" {
		forms := r.inflectNoun(other, n.plural, false)
		if len(forms) == 0 {
			forms = []string{other}
		}
		return r.changeToNoun(head, forms[0])
	}
	if !n.human || n.group || n.sex != unknownSex && n.sex != s {
		return refuse(head, "Van ‘%s’ is geen %se vorm bekend.", head.Text, map[sex]Feature{male: Masculine, female: Feminine}[s].Dutch())
	}
	n.sex = s
	return r.changeNoun(head, n, asked)
}
