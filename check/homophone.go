package check

import (
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/robustparse"
)

func homophoneRule() Rule {
	return Rule{
		ID: "homophone", Category: Confusion, Title: "Woorden die hetzelfde klinken",
		Explanation: "Sommige woorden klinken (bijna) gelijk maar betekenen iets anders, zoals ‘leiden’ (sturen) en ‘lijden’ (pijn hebben). " +
			"Aan de woorden eromheen zie je welk van de twee je nodig hebt.",
		Wrong: []string{
			"Dat [lijdt→leidt] tot problemen.", "Hij [leidt→lijdt] aan een ernstige ziekte.", "Het bedrijf heeft veel verlies [geleid→geleden].",
			"Het water staat op [pijl→peil].", "Hij [zij→zei] dat hij kwam.", "Het boek [licht→ligt] op tafel.", "Ik ben [noch→nog] niet klaar.",
			"Wij eten vanavond [rouwe→rauwe] vis.",
		},
		Right: []string{
			"Zij leidt het bedrijf.", "Hij lijdt tot op de dag van vandaag.", "Deze weg leidt onder de brug door.",
			"Het licht op de gang is aan.", "Hij drinkt noch koffie noch thee.", "Hij schiet met pijl en boog.",
		},
		find: findHomophones,
	}
}

// findHomophones adds to the parser's suspects the pairs that raw text has too seldom for it to learn.
func findHomophones(p *pass) {
	for _, s := range p.suspects(robustparse.CodeHomophone) {
		if !p.isRare(s.Word) {
			p.reportSuspect(s, explainHomophone)
		}
	}
	using(func(s *parsed.Sentence) []parsed.Hit {
		hits := substituting("klankwoorden", 0.86)(s)
		for k, hit := range hits {
			hits[k].Message = quote(s.Lower(hit.First)) + " klinkt als het woord dat hier past. Dat betekent: " + hit.Message + "."
		}
		return hits
	})(p)
}

func explainHomophone(p *pass, s robustparse.Suspect) string {
	return quote(p.Lower(s.Word)) + " klinkt als het " + s.Tag.Class().Dutch() + " " + quote(s.Meant) + ", dat hier past."
}
