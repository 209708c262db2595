package spreadsheet

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// A series is one determiner in its forms for a de-word, a het-word and a plural.
type series struct {
	common, neuter, plural string
	definite               bool // whether an adjective gets -e before a het-word
}

// none marks a number that a determiner cannot go with; "" is a number that needs no word.
const none = "-"

var (
	definiteArticle   = series{"de", "het", "de", true}
	indefiniteArticle = series{"een", "een", "", false}
)

// determiners lists the series. A form that occurs twice belongs to the first row that has it.
var determiners = []series{
	definiteArticle,
	indefiniteArticle,
	{"de", "'t", "de", true},
	{"'n", "'n", "", false},
	{"deze", "dit", "deze", true},
	{"die", "dat", "die", true},
	{"onze", "ons", "onze", true},
	{"dezelfde", "hetzelfde", "dezelfde", true},
	{"diezelfde", "datzelfde", "diezelfde", true},
	{"eenzelfde", "eenzelfde", "dezelfde", false},
	{"zo'n", "zo'n", "zulke", false},
	{"zulke", "zulk", "zulke", false},
	{"elke", "elk", "alle", false},
	{"iedere", "ieder", "alle", false},
	{"welke", "welk", "welke", false},
	{"geen", "geen", "geen", false},
	{"enige", "enig", "enige", false},
	{"menige", "menig", none, false},
	{"één", "één", none, false},
	{"1", "1", none, false},
}

// massSeries holds the plural forms that also go with a mass noun: alle melk, zulke melk.
var massSeries = map[string]series{"alle": {"alle", "alle", "alle", true}, "zulke": {"zulke", "zulk", "zulke", false}}

func (s series) contains(form string) bool {
	return form == s.common || form == s.neuter || form == s.plural
}

func (s series) form(n noun) string {
	switch {
	case n.plural:
		return s.plural
	case n.neuter:
		return s.neuter
	}
	return s.common
}

func seriesOf(form string) (series, bool) {
	for _, s := range determiners {
		if form != "" && form != none && s.contains(form) {
			return s, true
		}
	}
	return series{}, false
}

// isDefiniteDeterminer also knows the determiners that never change: mijn, Jans, wiens.
func (w *word) isDefiniteDeterminer() bool {
	if s, ok := seriesOf(w.lower); ok {
		return s.definite
	}
	return w.has(lexicon.Possessive) || w.has(lexicon.Genitive) || w.has(lexicon.Proper) || w.pronoun.role == asPossessive
}

// changeDeterminer puts form before the noun, in the place of w. A form that does
// not fit the noun as it is changes its number: "dit boek" with deze gives "deze boeken".
func (r *revision) changeDeterminer(w *word, form string) error {
	head, lower := w.possessed(), strings.ToLower(form)
	if !head.is(lexicon.Noun) {
		r.write(w, form, asked)
		return nil
	}
	n := r.nounOf(head)
	s, inflects := seriesOf(lower)
	if !inflects {
		s = r.fixedSeries(lower)
	}
	if s.contains("ons") && !s.contains(w.lower) && !r.literal {
		form = s.form(n)
	} else if s.form(n) != lower && (n.plural || !n.mass || !amountWords[lower] && lower != "alle") {
		if err := r.changeNumber(head, !n.plural, "Het getal past zich aan ‘"+lower+"’ aan."); err != nil {
			return err
		}
		if s.form(r.nounOf(head)) != lower {
			return refuse(w, "‘%s’ past niet bij ‘%s’, in het enkelvoud niet en in het meervoud niet.", lower, head.Text)
		}
	}
	r.write(w, form, asked)
	n = r.nounOf(head)
	n.definite, n.redetermined = s.definite, true
	r.nouns[head] = n
	return nil
}

// fixedSeries describes a determiner that has one form.
func (r *revision) fixedSeries(form string) series {
	s := series{form, form, form, true}
	counts := countingWords[form] || amountWords[form] || form[0] >= '0' && form[0] <= '9'
	for _, reading := range r.lex.AppendGuesses(r.lex.AppendReadings(nil, form), form) {
		counts = counts || reading.Tag.Has(lexicon.Cardinal)
	}
	if counts {
		s = series{none, none, form, false}
	}
	return s
}

// changeDefiniteness gives a noun the definite or the indefinite article.
func (r *revision) changeDefiniteness(head *word, definite bool) error {
	n := r.nounOf(head)
	if n.name {
		return refuse(head, "Bij de naam ‘%s’ valt geen lidwoord te kiezen.", head.Text)
	}
	if n.definite == definite {
		return nil
	}
	n.definite, n.redetermined, n.article = definite, true, &indefiniteArticle
	if definite {
		n.article = &definiteArticle
	}
	r.nouns[head] = n
	return nil
}
