package check

import "github.com/meelezer/meelezer/check/internal/notation"

func amountRule() Rule {
	return Rule{
		ID: "amount", Category: Punctuation, Title: "Bedragen en decimalen",
		Explanation: "Voor de decimalen staat een komma, tussen de duizendtallen een punt: ‘€ 1.250,50’. Het euroteken staat voor het bedrag, en dan schrijf je er geen ‘euro’ meer achter.",
		Wrong: []string{
			"Een kaartje kost [€ 15 euro→€ 15].", "U betaalt € [7.95→7,95] per maand.", "De baby weegt [3.4→3,4] kilo.", "Ik kreeg [10€→€ 10] korting.",
			"De huur stijgt met [3% procent→3%].",
		},
		Right: []string{"De auto kost € 12.500.", "De les begint om 8.30 uur.", "Lees eerst paragraaf 2.1 door.", "U betaalt € 15,- per maand."},
		find:  using(notation.Amounts),
	}
}

func unitRule() Rule {
	return Rule{
		ID: "unit-space", Category: Punctuation, Title: "Spatie tussen getal en eenheid",
		Explanation: "Tussen een getal en zijn eenheid staat een spatie: ‘25 kg’, ‘10 minuten’.",
		Wrong:       []string{"De koffer weegt [18kg→18 kg].", "Het is nog [2.5km→2,5 km] lopen.", "Dat duurt [10minuten→10 minuten].", "Bak de taart op [175° C→175 °C]."},
		Right:       []string{"Zij woont op nummer 14b.", "Dat staat in artikel 7g.", "Mijn telefoon heeft 5G."},
		find:        using(notation.Units, notation.Degrees),
	}
}

func numberRule() Rule {
	return Rule{
		ID: "number-spelling", Category: Spelling, Title: "Getallen, en woorden met een cijfer",
		Explanation: "Een getal tot duizend schrijf je als één woord. Een rangtelwoord in cijfers krijgt een e, of de uitgang die je hoort: ‘3e’, ‘3de’. " +
			"Na een afkorting met een cijfer komt in een samenstelling een koppelteken.",
		Wrong: []string{
			"Opa wordt [drie en tachtig→drieëntachtig].", "Er passen [honderd twintig→honderdtwintig] mensen in.", "Zij werd [2ste→2e] in de race.",
			"Ik zoek het [mp3bestand→mp3-bestand].",
		},
		Right: []string{"Het duurt tussen tien en twintig minuten.", "De kinderen zijn tussen de vier en twintig jaar.", "Zij werd 8ste in de race."},
		find:  using(notation.NumberWords, notation.Ordinals, notation.CodeCompounds),
	}
}
