package check

import "github.com/meelezer/meelezer/check/internal/plain"

func plainWordRule() Rule {
	return Rule{
		ID: "plain-word", Category: Style, Title: "Moeilijk of ambtelijk woord", Off: true,
		Explanation: "Schrijf de woorden die je ook zou zeggen. Een gewoon woord leest sneller, ook voor wie het moeilijke woord kent.",
		Wrong: []string{
			"De zaal is [derhalve→daarom] gesloten.", "U betaalt [middels→met] een pinpas.", "Daarna [dient u het formulier in te vullen→moet u het formulier invullen].",
			"Wij [retourneren uw paspoort→sturen uw paspoort terug].", "Vergeet niet de sleutel [te retourneren→terug te sturen].",
			"Dat is [de consequentie→het gevolg] van uw keuze.", "Wij zoeken een [adequate→goede] oplossing.",
		},
		Right: []string{"Deze knop dient om het licht aan te doen.", "Ik realiseer me dat het laat is."},
		find:  using(plain.Words),
	}
}
