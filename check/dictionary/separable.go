package dictionary

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

// separate gives the finite forms of a separable verb their spelling in a main clause.
// A verb that is also inseparable (hij ondergaat, de zon gaat onder) has each form twice.
func (d *Dictionary) separate(lemma string, forms []Form) []Form {
	particle, alsoInseparable := d.particleOf(lemma)
	if particle == "" {
		return forms
	}
	var all []Form
	for _, f := range forms {
		if rest, ok := cutParticle(f.Text, particle); ok && f.Tag.Has(lexicon.Finite) {
			if alsoInseparable {
				all = append(all, f)
			}
			f.Apart = rest + " " + particle
		}
		all = append(all, f)
	}
	return all
}

// particleOf returns the particle of a verb, or "". The lexicon takes a verb that goes both
// ways for inseparable; only a second participle shows the other: ondergegaan.
func (d *Dictionary) particleOf(lemma string) (particle string, alsoInseparable bool) {
	if particle, verb := d.lex.Separable(lemma); particle != "" {
		if second, _ := d.lex.Separable(verb); second != "" && d.lex.Known(particle+second) {
			return particle + second, false // gaat vooraf
		}
		return particle, false
	}
	forms := d.lex.Forms(lemma, lexicon.Verb)
	for _, particle := range morph.Particles {
		if verb, ok := cutParticle(lemma, particle); ok {
			if slices.ContainsFunc(forms, func(f lexicon.Form) bool {
				return f.Tag.Has(lexicon.PastParticiple) && strings.HasPrefix(f.Text, particle+"ge") && !strings.HasPrefix(f.Text, particle+verb[:min(3, len(verb))])
			}) {
				return particle, true
			}
		}
	}
	return "", false
}

func cutParticle(form, particle string) (verb string, ok bool) {
	verb, ok = strings.CutPrefix(form, particle)
	return strings.TrimPrefix(verb, "-"), ok
}

// separated returns the readings of a verb and its particle, as in "belde op".
func (d *Dictionary) separated(words string) (readings []lexicon.Reading) {
	form, particle, _ := strings.Cut(strings.ToLower(words), " ")
	for _, r := range d.lex.AppendReadings(nil, form) {
		for _, lemma := range []string{particle + r.Lemma, particle + "-" + r.Lemma} {
			if own, _ := d.particleOf(lemma); r.Tag.Has(lexicon.Finite) && own == particle && d.lex.Known(lemma) {
				readings = append(readings, lexicon.Reading{Lemma: lemma, Tag: r.Tag})
			}
		}
	}
	return readings
}
