package check

import "github.com/meelezer/meelezer/check/internal/notation"

func abbreviationCapitalRule() Rule {
	return Rule{
		ID: "abbreviation-capital", Category: Capitals, Title: "Hoofdletters in een afkorting",
		Explanation: "Een ingeburgerde afkorting van gewone woorden krijgt kleine letters: ‘vwo’, ‘btw’. De afkorting van een naam houdt haar hoofdletters, " +
			"en een eenheid heeft een vaste vorm: ‘kWh’.",
		Wrong: []string{"De prijs is met [BTW→btw].", "Hij heeft een [MBO-diploma→mbo-diploma].", "De oven verbruikt 2 [KWH→kWh] per uur.", "Zij werkt bij het [Rivm→RIVM]."},
		Right: []string{"Btw is een belasting.", "OOK OP TV TE ZIEN", "Zij werkt bij TV Noord."},
		find:  using(notation.AbbreviationCapitals),
	}
}

func abbreviationDotsRule() Rule {
	return Rule{
		ID: "abbreviation-dots", Category: Punctuation, Title: "Punten in een afkorting",
		Explanation: "Een afkorting die je voluit uitspreekt, krijgt een punt voor elk afgekort woord: ‘o.a.’ is ‘onder andere’, ‘bijv.’ is ‘bijvoorbeeld’. " +
			"Aan het eind van de zin komt er geen tweede punt bij.",
		Wrong: []string{"Wij verkopen [oa→o.a.] fietsen.", "De les vervalt [i.v.m→i.v.m.] ziekte.", "Bel mij terug [aub.→a.u.b.]", "Hij spaart munten, postzegels [e.n.z.→enz.]"},
		Right: []string{"De as van het wiel is krom.", "Wij verkopen fietsen, brommers enz.", "Dit is van O.A. de Wit."},
		find:  using(notation.AbbreviationDots),
	}
}
