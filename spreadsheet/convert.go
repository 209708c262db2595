package spreadsheet

import (
	"fmt"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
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
	if t := tense(form); t.exists() {
		s.convertTense(r, t)
		return nil
	}
	c, ok := conversions[form]
	if !ok {
		return fmt.Errorf("een tekst kan in de vorm ik, wij, we, u, jij, je, jullie, tegenwoordig of verleden staan, niet in de vorm %q", form)
	}
	chains := s.narratorChains(r, c.from)
	if len(chains) == 0 && c.to.person == jij {
		chains = s.narratorChains(r, []person{jullie})
	}
	for _, m := range slices.Concat(chains...) {
		if m.pronoun.person != 0 {
			r.setPronoun(m, pronoun{c.to.person, m.pronoun.role, c.to.reduced}, "De tekst staat nu in de "+form+"-vorm.")
			r.followers[m] = true
		}
	}
	return nil
}

// narratorChains returns the chain of each of the persons outside quotations.
func (s *Sheet) narratorChains(r *revision, persons []person) (chains [][]*word) {
	for _, p := range persons {
		i := slices.IndexFunc(s.words, func(w *word) bool {
			return w.voice == 0 && w.pronoun.person == p && !w.broken && (w.antecedent == nil || w.confirmed)
		})
		if i >= 0 {
			chains = append(chains, r.chain(s.words[i]))
		}
	}
	return chains
}

// forConversion returns a sheet that does not parse the sentences without an ik, wij, jij or u,
// since only a link of the author's could bring a conversion there.
func (s *Sheet) forConversion() *Sheet {
	if slices.ContainsFunc(s.doc.Links, func(l Link) bool { return l.Target != nil }) {
		return s
	}
	return New(s.lex, func(sentence string, n int) *robustparse.Sentence {
		tokens := robustparse.Tokenize(sentence)
		loose := robustparse.Analysis{Words: make([]robustparse.Word, len(tokens))}
		for i, token := range tokens {
			if cells := pronounsByForm[strings.ToLower(token.Form)]; cells != nil && !cells[0].person.third() {
				return s.parse(sentence, n)
			}
			loose.Words[i].Head = -1
		}
		return &robustparse.Sentence{Tokens: tokens, Analyses: []robustparse.Analysis{loose}}
	}, s.doc).WithSchedule(s.schedule)
}
