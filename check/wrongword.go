package check

import (
	"github.com/meelezer/meelezer/robustparse"
)

func wrongWordRule() Rule {
	return Rule{
		ID: "wrong-word", Category: Confusion, Title: "Tikfout die een ander woord oplevert",
		Explanation: "Door één verkeerde letter kan er een ander woord staan dat ook bestaat, zoals ‘en’ voor ‘een’. " +
			"Je ziet het alleen aan de zin. Lees daarom wat er staat, en niet wat je bedoelde.",
		Wrong: []string{"Zij heeft [en→een] nieuwe fiets.", "[Tijden→Tijdens] het eten staat de tv uit.", "Zij hoopt [at→dat] het droog blijft."},
		Right: []string{"Hij koopt kaas en brood.", "Tijden veranderen.", "Hij is ouder dan ik dacht."},
		find: func(p *pass) {
			for _, s := range p.suspects(robustparse.CodeWrongWord) {
				if !p.isRare(s.Word) {
					p.reportSuspect(s, explainWrongWord)
				}
			}
		},
	}
}

func explainWrongWord(p *pass, s robustparse.Suspect) string {
	return quote(p.Lower(s.Word)) + " bestaat wel, maar past hier niet. Het " + s.Tag.Class().Dutch() + " " + quote(s.Meant) + " lijkt erop en past wel."
}
