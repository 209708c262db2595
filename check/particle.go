package check

import (
	"github.com/meelezer/meelezer/robustparse"
)

func splitVerbRule() Rule {
	return Rule{
		ID: "split-verb", Category: Spelling, Title: "Scheidbaar werkwoord",
		Explanation: "De delen van een werkwoord als ‘opbellen’ kunnen uit elkaar staan: ‘ik bel je op’. " +
			"Staan ze in de goede volgorde naast elkaar, dan schrijf je ze als één woord: ‘ik heb je opgebeld’.",
		Wrong: []string{
			"Ik heb hem gisteren [op gebeld→opgebeld].", "Wil je het boek [mee nemen→meenemen]?", "Ik hoop dat hij snel [terug komt→terugkomt].",
			"Het feest zal morgen [plaats vinden→plaatsvinden].",
		},
		Right: []string{
			"Daar heb ik lang op gewacht.", "Hij is de trap op gelopen.", "Ik vergat je op te bellen.",
			"Zij heeft de weg gevonden.", "Ik houd van lezen.", "Op de weg terug komt hij langs.",
		},
		find: suspected(robustparse.CodeSplitVerb, func(*pass, robustparse.Suspect) string {
			return "Dit zijn twee delen van één werkwoord. Naast elkaar schrijf je ze als één woord."
		}),
	}
}
