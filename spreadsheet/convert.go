package spreadsheet

import (
	"fmt"
	"slices"
)

// conversions gives each form that a text can be put in the persons that become it.
var conversions = map[string]struct {
	to   pronoun
	from []person
}{
	"ik":     {pronoun{person: ik}, []person{wij}},
	"wij":    {pronoun{person: wij}, []person{ik}},
	"we":     {pronoun{person: wij, reduced: true}, []person{ik, wij}},
	"u":      {pronoun{person: u}, []person{jij, jullie}},
	"jij":    {pronoun{person: jij}, []person{u, jij}},
	"je":     {pronoun{person: jij, reduced: true}, []person{u, jij}},
	"jullie": {pronoun{person: jullie}, []person{u, jij}},
}

func (s *Sheet) convert(r *revision, form string) error {
	c, ok := conversions[form]
	if !ok {
		return fmt.Errorf("een tekst kan in de vorm ik, wij, we, u, jij, je of jullie staan, niet in de vorm %q", form)
	}
	chains := s.narratorChains(c.from)
	if len(chains) == 0 && c.to.person == jij {
		chains = s.narratorChains([]person{jullie})
	}
	for _, m := range slices.Concat(chains...) {
		if m.pronoun.person != 0 {
			r.setPronoun(m, pronoun{c.to.person, m.pronoun.role, c.to.reduced}, "De tekst staat nu in de "+form+"-vorm.")
		}
	}
	return nil
}

// narratorChains returns the chain of each of the persons outside quotations.
func (s *Sheet) narratorChains(persons []person) (chains [][]*word) {
	for _, p := range persons {
		i := slices.IndexFunc(s.words, func(w *word) bool {
			return w.voice == 0 && w.pronoun.person == p && !w.broken && (w.antecedent == nil || w.confirmed)
		})
		if i >= 0 {
			chains = append(chains, s.chain(s.words[i]))
		}
	}
	return chains
}
