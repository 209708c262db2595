package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A noun is the state of a noun phrase: all that other words take from it.
type noun struct {
	form, lemma string
	being
	speaker                  person // wij for "Jan en ik", and likewise jullie or u
	plural, neuter, definite bool
	diminutive               bool
	name                     bool // needs no article: Jan, iedereen
	mass                     bool // is not counted

	overtyped    bool    // the author typed its whole phrase
	redetermined bool    // its determiner was changed
	article      *series // the article that was asked for by feature
}

// takesE reports whether an adjective before the noun ends in -e.
func (n noun) takesE() bool { return n.plural || !n.neuter || n.definite }

func (n noun) describe() string {
	kind := "het de-woord"
	if n.plural {
		kind = "het meervoud"
	} else if n.neuter {
		kind = "het het-woord"
	}
	return kind + " ‘" + n.form + "’"
}

var (
	// These pronouns act like a name: a third person singular without an article.
	someone = wordset.Of("iedereen iemand niemand men ieder eenieder wie")

	// massNouns take no "een", although some have a plural for kinds of the stuff.
	massNouns = wordset.Of(`water melk koffie thee suiker zout meel rijst boter vlees fruit voedsel zand hout goud zilver ijzer
		benzine olie bloed sneeuw regen lucht gras afval vuil geld post bagage kleding speelgoed gereedschap meubilair
		informatie muziek nieuws huiswerk werk verkeer vee personeel hulp geduld aandacht kennis energie lawaai`)

	nounTags = map[[2]bool]lexicon.Tag{ // by plural and diminutive; Inflect ignores the gender
		{false, false}: lexicon.MustTag("N(soort,ev,basis,zijd,stan)"),
		{false, true}:  lexicon.MustTag("N(soort,ev,dim,onz,stan)"),
		{true, false}:  lexicon.MustTag("N(soort,mv,basis)"),
		{true, true}:   lexicon.MustTag("N(soort,mv,dim)"),
	}
)

// isNoun reports whether w heads a noun phrase.
func (w *word) isNoun() bool {
	return w != nil && w.relation != robustparse.NamePart && w.pronoun.person == 0 &&
		(w.is(lexicon.Noun) || w.has(lexicon.Proper) || w.in(someone) || w.isNominalized())
}

// isNominalized reports whether w is an adjective or participle that stands for a person: de zieke, de zieken.
func (w *word) isNominalized() bool {
	return w.has(lexicon.Nominal|lexicon.WithE) && (w.is(lexicon.Adjective) || w.is(lexicon.Verb))
}

func (w *word) isPlural() bool {
	return w.has(lexicon.Plural) && !w.has(lexicon.Singular) || w.is(lexicon.Conjunction) && !w.reads("of")
}

// readNoun returns the state of a noun phrase before the change.
func readNoun(lex *lexicon.Lexicon, w *word) noun {
	n := noun{form: w.Form, lemma: w.lemma, plural: w.isPlural(), diminutive: w.has(lexicon.Diminutive)}
	n.neuter = w.has(lexicon.Neuter) && !w.has(lexicon.Common) || w.has(lexicon.Infinitive)
	if w.isGenitive() {
		n.form = w.baseName()
	}
	p := phraseOf(w)
	for _, d := range p.determiners {
		n.definite = n.definite || d.isDefiniteDeterminer()
		if s, ok := seriesOf(d.lower); ok && s.common != s.neuter && (w.has(lexicon.Gender) || w.isNominalized()) && !n.plural {
			n.neuter = d.lower == s.neuter
		}
	}
	n.name = (w.has(lexicon.Proper) && !n.plural || w.in(someone)) && len(p.determiners) == 0
	if w.opensSentence() && !w.has(lexicon.Proper) {
		n.form = uncapitalize(lex, n.form)
	}
	n.being, n.mass = beingOf(lex, n), !n.plural && !n.diminutive && massNouns[n.lemma]
	if w.in(someone) || n.name && !n.neuter || w.isNominalized() && !n.neuter || w.is(lexicon.Conjunction) {
		n.human = true
	}
	if name := w.dependent(robustparse.Apposition); name.has(lexicon.Proper) && !n.plural && n.sex == unknownSex {
		if named := beingOf(lex, noun{form: name.Form, name: true}); n.human || named.sex != unknownSex && name == w.next && !n.neuter && !n.definite {
			n.human, n.sex = true, named.sex
		}
	}
	return n
}

func (r *revision) readNoun(w *word) noun { return readNoun(r.lex, w) }

// nounOf returns the state of a noun phrase after the changes so far.
func (r *revision) nounOf(w *word) noun {
	if n, ok := r.nouns[w]; ok {
		return n
	}
	return r.readNoun(w)
}

// nounReadings returns the ways in which form is a noun. A word that is not listed
// must be a compound of listed words, for its ending alone does not settle its gender.
func (r *revision) nounReadings(form string) []lexicon.Reading {
	readings := r.lex.AppendReadings(nil, form)
	if len(readings) == 0 && (r.lex.Known(form) || r.lex.Split(form) != nil) {
		readings = r.lex.AppendGuesses(nil, form)
	}
	return slices.DeleteFunc(readings, func(reading lexicon.Reading) bool {
		return reading.Tag.Class() != lexicon.Noun && !reading.Tag.Has(lexicon.Proper) || reading.Tag.Any(lexicon.Genitive|lexicon.Dative)
	})
}

// typedNoun returns the state that the noun phrase of w gets when form takes its place.
// An article before the form tells its gender.
func (r *revision) typedNoun(w *word, form string) (noun, error) {
	was := r.nounOf(w)
	article := ""
	if before, after, ok := strings.Cut(form, " "); ok {
		article, form = strings.ToLower(before), after
	}
	if lower := strings.ToLower(form); w.opensSentence() && !(was.name && beingOf(r.lex, noun{form: form, name: true}).human) &&
		len(r.nounReadings(lower)) > 0 || isAllCapitals(w.Text) && !r.lex.Known(form) {
		form = lower
	}
	if w.isGenitive() {
		form = withoutGenitive(r.lex, form)
	}
	n := noun{form: form, lemma: form, definite: was.definite || was.name, redetermined: was.redetermined, article: was.article}
	if stem, ok := strings.CutSuffix(was.form, "n"); w.isNominalized() && (form == was.form+"n" || ok && form == stem) {
		was.form, was.plural = form, form != stem || !ok
		return was, nil
	}
	readings := r.nounReadings(form)
	if !was.name && letters.StartsUpper(form) && (letters.StartsUpper(was.form) || r.lex.Flags(form)&(lexicon.FirstName|lexicon.Place) == 0) { // de Koning, de Koningen
		readings = append(r.nounReadings(strings.ToLower(form)), readings...)
	}
	if len(readings) == 0 {
		if !was.name && w.isNoun() && slices.Contains([]string{"s", "'s", "en"}, strings.TrimPrefix(form, was.form)) { // the plural of a word that is there
			was.form, was.plural = form, true
			return was, nil
		}
		if guess := r.guessArticle(form); article == "" && guess != "" {
			article = guess
			r.doubt(w, "‘%s’ is niet bekend. Aan de uitgang te zien is het ‘%s %s’.", form, article, form)
		}
		n.neuter, n.name = article == "het", article == "" && titles[form] == unknownSex
		if n.name && (!letters.StartsUpper(form) && !someone[form] || letters.StartsUpper(was.form) && !was.name && w.pronoun.person == 0) {
			return n, refuse(w, "‘%s’ is niet bekend als zelfstandig naamwoord. Zet er ‘de’ of ‘het’ voor als het er toch een is.", form)
		}
		n.being = beingOf(r.lex, n)
		n.human = n.human || someone[strings.ToLower(form)] || n.name && was.human
		return n, nil
	}
	fit := func(reading lexicon.Reading) (fit int) {
		if article == "het" && reading.Tag.Has(lexicon.Neuter) || article == "de" && reading.Tag.Any(lexicon.Common|lexicon.Plural) {
			fit += 4
		}
		if reading.Lemma == was.lemma && (reading.Tag.Has(lexicon.Plural) != was.plural || form == was.form) {
			fit += 2
		}
		return fit
	}
	best := slices.MaxFunc(readings, func(a, b lexicon.Reading) int { return fit(a) - fit(b) })
	n.lemma, n.diminutive = best.Lemma, best.Tag.Has(lexicon.Diminutive)
	n.plural = best.Tag.Has(lexicon.Plural) && !best.Tag.Has(lexicon.Singular)
	n.neuter = best.Tag.Has(lexicon.Neuter) && (!best.Tag.Has(lexicon.Common) || article == "het" || article == "" && was.neuter)
	n.being = beingOf(r.lex, n)
	if best.Tag.Has(lexicon.Proper) && !n.plural && article == "" && (was.name || n.lemma != was.lemma) &&
		(r.lex.Flags(form)&(lexicon.FirstName|lexicon.Place) != 0 || was.name && !best.Tag.Any(lexicon.Common)) { // Jan, but de Belg
		n.name = true
		n.being = beingOf(r.lex, n)
		n.human = n.human || w.relation == robustparse.Apposition && was.human
	}
	n.mass = !n.plural && !n.diminutive && massNouns[n.lemma]
	return n, nil
}

// A known noun of this many letters tells the gender of an unknown word that ends in it.
const shortestHead, longestHead = 3, 20

// guessArticle returns the article that the ending of an unknown word in small letters points to, or "".
func (r *revision) guessArticle(form string) string {
	switch {
	case letters.StartsUpper(form) || titles[form] != unknownSex:
		return ""
	case hasEnding(form, "tje", "pje", "isme", "ment", "ium"):
		return "het"
	case hasEnding(form, "ing", "heid", "teit", "tie", "sie", "logie", "erij"):
		return "de"
	}
	for i := max(shortestHead, len(form)-longestHead); i <= len(form)-shortestHead; i++ {
		if readings := r.nounReadings(form[i:]); len(readings) > 0 && r.lex.Known(form[i:]) && readings[0].Tag.Has(lexicon.Singular) && readings[0].Count > 0 {
			return definiteArticle.form(noun{neuter: !readings[0].Tag.Has(lexicon.Common)})
		}
	}
	if hasEnding(form, "er", "or", "eur", "aar", "ist") || r.lex.Flags(form)&lexicon.English != 0 {
		return "de"
	}
	return ""
}

// inflectNoun returns a noun's forms. The word list has many compounds only in
// the singular; those go by their last part.
func (r *revision) inflectNoun(lemma string, plural, diminutive bool) []string {
	tag := nounTags[[2]bool{plural, diminutive}]
	forms := r.lex.Inflect(lemma, tag)
	if parts := r.lex.Split(lemma); len(forms) == 0 && len(parts) > 1 && !massNouns[parts[len(parts)-1]] {
		last := parts[len(parts)-1]
		for _, form := range r.lex.Inflect(last, tag) {
			forms = append(forms, strings.TrimSuffix(lemma, last)+form)
		}
	}
	return forms
}

// inflected returns the noun w in another number or size.
func (r *revision) inflected(w *word, plural, diminutive bool) (noun, error) {
	was := r.nounOf(w)
	if was.plural == plural && was.diminutive == diminutive {
		return was, nil
	}
	what := "enkelvoud"
	switch {
	case diminutive && !was.diminutive:
		what = "verkleinwoord"
	case was.diminutive && !diminutive:
		what = "vorm zonder verkleining"
	case plural:
		what = "meervoud"
	}
	var forms []string
	switch {
	case was.name || w.dependent(robustparse.NamePart) != nil:
	case !w.isNominalized():
		forms = r.inflectNoun(r.lemmaOf(was), plural, diminutive)
	case plural && !diminutive && !was.neuter:
		forms = []string{was.form + "n"}
	case !diminutive:
		forms = []string{strings.TrimSuffix(was.form, "n")}
	}
	if len(forms) == 0 || forms[0] == was.form || !w.isNominalized() && len(r.nounReadings(forms[0]))+len(r.nounReadings(strings.ToLower(forms[0]))) == 0 {
		return was, refuse(w, "Van ‘%s’ is geen %s bekend.", w.Text, what)
	}
	form := forms[0]
	if letters.StartsUpper(was.form) && !isAllCapitals(was.form) {
		form = letters.Capitalize(form)
	}
	n, err := r.typedNoun(w, form)
	if err != nil || w.has(lexicon.Proper) && !n.human { // a word that only the parser could place
		return was, refuse(w, "Van ‘%s’ is geen %s bekend.", w.Text, what)
	}
	n.plural, n.diminutive, n.neuter, n.name = plural, diminutive, !plural && (n.neuter || diminutive), false
	return n, nil
}

// lemmaOf prefers the lexicon's lemma to the parser's, which may be a guess.
func (r *revision) lemmaOf(n noun) string {
	readings := append(r.nounReadings(strings.ToLower(n.form)), r.nounReadings(n.form)...)
	readings = slices.DeleteFunc(readings, func(reading lexicon.Reading) bool { return reading.Tag.Has(lexicon.Plural) != n.plural })
	if len(readings) == 0 || slices.ContainsFunc(readings, func(reading lexicon.Reading) bool { return reading.Lemma == n.lemma }) {
		return n.lemma
	}
	return readings[0].Lemma
}
