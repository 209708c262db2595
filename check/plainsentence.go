package check

import "github.com/meelezer/meelezer/check/internal/plain"

func longSentenceRule() Rule {
	return Rule{
		ID: "long-sentence", Category: Style, Title: "Lange zin", Off: true,
		Explanation: "Een lezer moet een zin onthouden tot hij af is. Geef daarom elke gedachte een eigen zin.",
		Wrong: []string{
			"De straat voor de school gaat vanaf volgende week maandag drie weken dicht voor al het verkeer[, maar→. Maar] u kunt uw kind in die tijd wel lopend of met de fiets naar de ingang brengen.",
			"Wij vervangen in de eerste twee weken van maart in de hele straat de oude leidingen voor water en gas[, waardoor u op sommige dagen een paar uur geen water heeft→. Daardoor heeft u op sommige dagen een paar uur geen water].",
		},
		Right: []string{"De straat gaat drie weken dicht, maar u kunt uw kind wel lopend brengen."},
		find:  using(plain.Long),
	}
}

func farApartRule() Rule {
	return Rule{
		ID: "far-apart", Category: Style, Title: "Tangconstructie", Off: true,
		Explanation: "Woorden die bij elkaar horen, zoals een lidwoord en zijn zelfstandig naamwoord, vormen een tang. Hoe meer daartussen staat, hoe langer de lezer moet wachten.",
		Wrong: []string{
			"Wij sturen u [de op 3 maart in het stadhuis getekende brief⇒de brief. Die is op 3 maart in het stadhuis getekend].",
			"Wij hebben [uw brief over de bomen in uw straat na een lang gesprek met de buren en de wijkagent gelezen⇒uw brief over de bomen gelezen].",
		},
		Right: []string{"Wij hebben uw brief over de bomen gisteren gelezen."},
		find:  using(plain.FarApart),
	}
}

func passiveRule() Rule {
	return Rule{
		ID: "passive", Category: Style, Title: "Lijdende vorm", Off: true,
		Explanation: "In de lijdende vorm staat wie iets doet achteraan, of nergens. Maak van die persoon het onderwerp, dan ziet de lezer meteen wie wat doet.",
		Wrong: []string{
			"[Uw aanvraag wordt door de gemeente behandeld→De gemeente behandelt uw aanvraag].", "[De ramen zijn door ons gewassen→Wij hebben de ramen gewassen].",
			"Morgen [wordt het afval door de buren opgehaald→halen de buren het afval op].", "[De pas kan door de bank worden geblokkeerd→De bank kan de pas blokkeren].",
			"[Uw bezwaar wordt afgewezen⇒Wij wijzen uw bezwaar af].",
		},
		Right: []string{"Hij werd in Gent geboren.", "De weg wordt door de regen glad.", "De winkel is gesloten."},
		find:  using(plain.Passives),
	}
}

func nominalisationRule() Rule {
	return Rule{
		ID: "nominalisation", Category: Style, Title: "Naamwoordstijl", Off: true,
		Explanation: "Een handeling leest het makkelijkst als werkwoord. Maak je er een zelfstandig naamwoord van, dan wordt de zin stijf en verdwijnt wie het doet.",
		Wrong:       []string{"[Bij het invullen van het formulier⇒Als u het formulier invult,] helpen wij u.", "[De betaling vindt in mei plaats⇒Wij betalen in mei]."},
		Right:       []string{"De vergadering vindt in mei plaats.", "Het bakken van brood is leuk."},
		find:        using(plain.Nouns),
	}
}

func doubleNegationRule() Rule {
	return Rule{
		ID: "double-negation", Category: Style, Title: "Dubbele ontkenning", Off: true,
		Explanation: "Twee ontkenningen heffen elkaar op, maar de lezer moet dat eerst uitrekenen. Zeg wat wél zo is.",
		Wrong:       []string{"Dat is [niet ongebruikelijk→gebruikelijk].", "U krijgt [geen pas als u niet⇒alleen een pas als u] tekent."},
		Right:       []string{"Dat is niet gebruikelijk.", "Ik kom niet onmiddellijk."},
		find:        using(plain.Negations),
	}
}
