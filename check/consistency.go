package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

func consistentSpellingRule() Rule {
	return Rule{
		ID: "consistent-spelling", Category: Style, Title: "Twee spellingen van één woord", Off: true,
		Explanation: "Sommige woorden en namen kun je op twee manieren schrijven. Kies er in één tekst één.",
		Wrong: []string{
			"De spellingcontrole staat aan. Zonder [spellingscontrole→spellingcontrole] zie ik niets.",
			"Ik belde [Jansen→Janssen] gisteren. Toen was Janssen ziek. Nu is Janssen beter.",
			"Dat is jouw keuze. Het is een goede [keus→keuze].",
		},
		Right:      []string{"Ik heb één broer en een zus.", "De bakker heet Bakker.", "Hij stak de kabel in de kast en las de kaart.", "De zomer- en de wintertijd verschillen. In de zomer is het langer licht."},
		findAcross: findTwoSpellings,
	}
}

// variants maps a word to its equally approved twin.
var variants = map[string]string{
	"keus": "keuze", "leus": "leuze", "giraffe": "giraf", "sponzen": "sponsen", "aardappels": "aardappelen", "gemeentes": "gemeenten",
	"methodes": "methoden", "periodes": "perioden", "groentes": "groenten", "ziektes": "ziekten", "museums": "musea",
}

// nameLetters maps the letters that differ between spellings of one name to one of them.
var nameLetters = strings.NewReplacer("ij", "y", "ck", "k", "ch", "ch", "c", "k", "ph", "f", "th", "t", "dt", "t", "ss", "s", "ll", "l", "mm", "m", "nn", "n", "tt", "t", "ff", "f")

// findTwoSpellings marks the rarer spellings of a word, or the later one on a tie.
func findTwoSpellings(p *pass) {
	type use struct {
		at        int
		key, form string
	}
	var uses []use
	keys, counts := map[string]string{}, map[string]int{}
	for i := range p.Tokens {
		if !p.IsWord(i) || len(p.Form(i)) < 4 || strings.Trim(p.Form(i), "-") != p.Form(i) {
			continue
		}
		form := p.Form(i)
		if !p.lex.Known(form) && p.lex.Flags(form)&lexicon.Name == 0 && p.speller.Correct(p.Lower(i)) || letters.AllUpper(form) {
			form = p.Lower(i)
		}
		if counts[form]++; counts[form] == 1 {
			keys[form] = p.spellingKey(form)
		}
		uses = append(uses, use{i, keys[form], form})
	}
	usualForm := map[string]string{}
	for _, u := range uses {
		if counts[u.form] > counts[usualForm[u.key]] {
			usualForm[u.key] = u.form
		}
	}
	for _, u := range uses {
		if other := usualForm[u.key]; other != u.form {
			p.report(u.at, u.at, 0.6, "Elders in deze tekst staat "+quote(other)+". Kies één spelling.", other)
		}
	}
}

// spellingKey returns what the spellings of one word have in common.
func (p *pass) spellingKey(form string) string {
	if letters.StartsUpper(form) {
		return nameLetters.Replace(withoutAccents(form))
	}
	if twin, ok := variants[form]; ok {
		return twin
	}
	parts := p.lex.Split(form)
	for i := range len(parts) - 1 {
		parts[i] = strings.TrimSuffix(strings.TrimSuffix(parts[i], "-"), "s")
	}
	if parts == nil {
		return strings.ReplaceAll(form, "-", "")
	}
	return strings.Join(parts, "")
}
