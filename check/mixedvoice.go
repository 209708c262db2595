package check

import (
	"github.com/meelezer/meelezer/check/internal/plain"
	"github.com/meelezer/meelezer/spreadsheet"
)

func mixedReaderRule() Rule {
	return Rule{
		ID: "mixed-address", Category: Style, Title: "U en je door elkaar", Off: true,
		Explanation: "Spreek je lezer in de hele tekst op één manier aan: met u of met je.",
		Wrong:       []string{"U krijgt de kaart per post. Daarna [kun je→kunt u] ermee betalen.", "Je bent welkom. Neem je zus mee. [Heeft u→Heb je] nog vragen?"},
		Right:       []string{"U zei: “Kom je ook?” Dat was aardig van u.", "Je kunt om 9 u komen."},
		findAcross:  findMixed(plain.Readers, "de lezer"),
	}
}

func mixedWriterRule() Rule {
	return Rule{
		ID: "mixed-sender", Category: Style, Title: "Ik en wij door elkaar", Off: true,
		Explanation: "Een brief heeft één afzender. Schrijf je namens jezelf, kies dan ik. Schrijf je namens een organisatie, kies dan wij.",
		Wrong:       []string{"Wij hebben uw brief ontvangen. [Ik stuur→Wij sturen] u morgen een antwoord."},
		Right:       []string{"Ik belde mijn zus. Wij gingen samen naar zee."},
		findAcross:  findMixed(plain.Writers, "de afzender"),
	}
}

// findMixed marks the sentences in the voice that a text uses less.
func findMixed(voices [2]plain.Voice, who string) func(*pass) {
	return func(p *pass) {
		usual, mixed, all := plain.Mixes(p.parser, p.lex, p.Text, p.Tokens, voices)
		var everywhere []spreadsheet.Edit
		for _, m := range mixed {
			everywhere, all = append(everywhere, m.Edits...), all && m.Edits != nil
		}
		for _, m := range mixed {
			f := p.reportBytes(m.From, m.To, 0.7, "Elders in deze tekst heet "+who+" "+quote(usual.Form)+". Kies één vorm.")
			if m.Edits != nil {
				f.Fixes = []Fix{{"Zet deze zin in de " + usual.Form + "-vorm", m.Edits}}
			}
			if all && len(mixed) > 1 {
				f.Fixes = append(f.Fixes, Fix{"Zet al deze zinnen in de " + usual.Form + "-vorm", everywhere})
			}
		}
	}
}
