// Package mistake knows the small edits that lie between what a writer writes and
// means: another form, another word, a word too many or too few, a space, an order.
//
// The parser tries these as repairs, and the trainer uses the same tables backwards
// to put errors into correct text.
package mistake

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// A Slip is the way from a written word to the word meant. The model has an
// output for each, so new ones go at the end.
type Slip uint8

// The slips, named after their repair.
const (
	None Slip = iota
	ToParticiple
	FromParticiple
	ToThird
	ToFirst
	ToSecond
	ToPlural
	PluralToThird
	PluralToFirst
	PluralToSecond
	PastToPlural
	PastToSingular
	ToPast
	FromPast
	AddE
	DropE
	ToHet
	ToDe
	ToNeuter
	ToCommon
	ToDat
	ToDie
	WatToDat
	ToDan
	ToAls
	ToPossessive
	ToPersonal
	ToZij
	ToNaar
	ToNa
	AddN
	DropN
	FormSlips // the number of slips that lead to a form which [Of] gives
)

// A Mistake is a word that may have been meant.
type Mistake struct {
	Slip  Slip
	Meant string
}

// Of returns the words that may have been meant by a word with these readings.
func Of(lex *lexicon.Lexicon, form string, readings []lexicon.Reading) []Mistake {
	f := finder{lex: lex, form: strings.ToLower(form)}
	if closed := functionWords(f.form); closed != nil {
		return closed
	}
	if base, ok := strings.CutSuffix(f.form, "n"); ok && Counts(base) {
		f.add(DropN, base)
	}
	var verbs []string
	for _, r := range readings {
		switch {
		case r.Tag.Has(lexicon.Finite | lexicon.Present):
			f.respell(ToParticiple, lexicon.PastParticiple)
			if !slices.Contains(verbs, r.Lemma) {
				verbs = append(verbs, r.Lemma)
				f.present(r.Lemma)
			}
		case r.Tag.Has(lexicon.Finite | lexicon.Past):
			f.past(r)
		case r.Tag.Has(lexicon.Subjunctive):
			f.homophones(ToPast, r.Lemma, pastSingular)
		case r.Tag.Has(lexicon.PastParticiple | lexicon.WithoutE):
			f.respell(FromParticiple, lexicon.Finite|lexicon.WithT)
		case r.Tag == participleE:
			f.homophones(ToPast, r.Lemma, pastSingular)
		}
		f.adjective(r)
	}
	return f.found
}

var (
	stem         = lexicon.MustTag("WW(pv,tgw,ev)")
	stemT        = lexicon.MustTag("WW(pv,tgw,met-t)")
	plural       = lexicon.MustTag("WW(pv,tgw,mv)")
	pastSingular = lexicon.MustTag("WW(pv,verl,ev)")
	pastPlural   = lexicon.MustTag("WW(pv,verl,mv)")
	participleE  = lexicon.MustTag("WW(vd,prenom,met-e)")

	// inflections pairs the tags before a noun without and with -e.
	inflections = [][2]lexicon.Tag{
		{lexicon.MustTag("ADJ(prenom,basis,zonder)"), lexicon.MustTag("ADJ(prenom,basis,met-e,stan)")},
		{lexicon.MustTag("ADJ(prenom,comp,zonder)"), lexicon.MustTag("ADJ(prenom,comp,met-e,stan)")},
		{lexicon.MustTag("ADJ(prenom,sup,zonder)"), lexicon.MustTag("ADJ(prenom,sup,met-e,stan)")},
		{lexicon.MustTag("WW(vd,prenom,zonder)"), participleE},
		{lexicon.MustTag("WW(od,prenom,zonder)"), lexicon.MustTag("WW(od,prenom,met-e)")},
	}
)

type finder struct {
	lex   *lexicon.Lexicon
	form  string
	found []Mistake
}

// add notes a mistake. Of two ways to the same word the first counts.
func (f *finder) add(slip Slip, meant string) {
	known := func(m Mistake) bool { return m.Slip == slip || m.Meant == meant }
	if meant != "" && !strings.EqualFold(meant, f.form) && !slices.ContainsFunc(f.found, known) {
		f.found = append(f.found, Mistake{slip, meant})
	}
}

// inflect returns the best form that is a single word, or "".
func (f *finder) inflect(lemma string, tag lexicon.Tag) string {
	for _, form := range f.lex.Inflect(lemma, tag) {
		if !strings.Contains(form, " ") {
			return form
		}
	}
	return ""
}

// respell adds the word that differs in its final d or t, if it has the features.
func (f *finder) respell(slip Slip, want lexicon.Features) {
	var other string
	switch base := f.form[:max(len(f.form)-1, 0)]; {
	case strings.HasSuffix(f.form, "dt"):
		other = base
	case strings.HasSuffix(f.form, "t"):
		other = base + "d"
	case strings.HasSuffix(f.form, "d"):
		if other = base + "t"; !f.has(other, want) || f.has(base+"dt", want) && f.lex.Frequency(base+"dt") > f.lex.Frequency(other) {
			other = base + "dt"
		}
	}
	if other != "" && f.has(other, want) {
		f.add(slip, other)
	}
}

func (f *finder) has(form string, want lexicon.Features) bool {
	var room [16]lexicon.Reading
	return slices.ContainsFunc(f.lex.AppendReadings(room[:0], form), func(r lexicon.Reading) bool { return r.Tag.Has(want) })
}

func (f *finder) present(lemma string) {
	p, irregular := Irregular(lemma)
	if !irregular {
		p = Present{First: f.inflect(lemma, stem), Third: f.inflect(lemma, stemT), Plural: f.inflect(lemma, plural)}
		if p.Third == "" {
			p.Third = p.First
		}
	}
	if f.form == p.Plural {
		f.add(PluralToThird, p.Third)
		f.add(PluralToFirst, p.First)
		f.add(PluralToSecond, p.Second)
		f.homophones(ToPast, lemma, pastPlural)
		return
	}
	f.add(ToThird, p.Third)
	f.add(ToFirst, p.First)
	f.add(ToSecond, p.Second)
	f.add(ToPlural, p.Plural)
}

func (f *finder) past(r lexicon.Reading) {
	if r.Tag == pastPlural {
		f.add(PastToSingular, f.closest(r.Lemma, pastSingular))
		f.homophones(FromPast, r.Lemma, plural)
		return
	}
	f.add(PastToPlural, f.closest(r.Lemma, pastPlural))
	f.homophones(FromPast, r.Lemma, participleE)
}

// closest picks, of a verb with two past tenses, the form nearest the written one.
func (f *finder) closest(lemma string, tag lexicon.Tag) (best string) {
	most := -1
	for _, form := range f.lex.Inflect(lemma, tag) {
		n := 0
		for n < min(len(form), len(f.form)) && form[n] == f.form[n] {
			n++
		}
		if n > most && !strings.Contains(form, " ") {
			best, most = form, n
		}
	}
	return best
}

// homophones adds the form that differs only in doubled letters: vergrote, vergrootte.
func (f *finder) homophones(slip Slip, lemma string, tag lexicon.Tag) {
	if base := strings.TrimSuffix(f.form, "n"); !strings.HasSuffix(base, "de") && !strings.HasSuffix(base, "te") {
		return
	}
	if other := f.inflect(lemma, tag); slices.Equal(slices.Compact([]byte(other)), slices.Compact([]byte(f.form))) {
		f.add(slip, other)
	}
}

func (f *finder) adjective(r lexicon.Reading) {
	const degree = lexicon.Comparative | lexicon.Superlative | lexicon.PastParticiple | lexicon.PresentParticiple
	if !r.Tag.Any(lexicon.Prenominal|lexicon.Free) || r.Tag.Any(lexicon.Infinitive|lexicon.Diminutive) {
		return
	}
	for _, pair := range inflections {
		if pair[0].Class() != r.Tag.Class() || pair[0].Features()&degree != r.Tag.Features()&degree {
			continue
		}
		slip, tag := AddE, pair[1]
		if r.Tag.Has(lexicon.WithE) {
			slip, tag = DropE, pair[0]
		}
		if !slices.ContainsFunc(f.found, func(m Mistake) bool { return m.Slip == slip }) {
			f.add(slip, f.inflect(r.Lemma, tag))
		}
	}
}
