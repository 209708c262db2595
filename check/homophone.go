package check

import "github.com/meelezer/meelezer/robustparse"

func homophoneRule() Rule {
	return Rule{
		ID: "homophone", Category: Confusion, Title: "Woorden die hetzelfde klinken",
		Explanation: "Sommige woorden klinken (bijna) gelijk maar betekenen iets anders, zoals ‘leiden’ (sturen) en ‘lijden’ (pijn hebben). " +
			"Aan de woorden eromheen zie je welk van de twee je nodig hebt.",
		Wrong: []string{
			"Dat [lijdt→leidt] tot problemen.", "Hij [leidt→lijdt] aan een ernstige ziekte.", "Het bedrijf heeft veel verlies [geleid→geleden].",
			"Het water staat op [pijl→peil].", "Hij [zij→zei] dat hij kwam.", "Het boek [licht→ligt] op tafel.", "Ik ben [noch→nog] niet klaar.",
			"Ik dank je van [harde→harte].",
		},
		Right: []string{
			"Zij leidt het bedrijf.", "Hij lijdt tot op de dag van vandaag.", "Deze weg leidt onder de brug door.",
			"Het licht op de gang is aan.", "Hij drinkt noch koffie noch thee.", "Hij schiet met pijl en boog.",
		},
		find: suspected(robustparse.CodeHomophone, explainHomophone),
	}
}

// senses tells apart the words that the class alone does not.
var senses = map[string]string{
	"leiden": "ergens heen voeren, of de leiding hebben", "lijden": "pijn of nadeel ondervinden",
	"peil": "niveau", "pijl": "wat je met een boog schiet", "zeggen": "iets uitspreken", "liggen": "niet staan of zitten",
	"hart": "het orgaan", "hard": "snel, luid of stevig", "rauw": "niet gekookt", "rouw": "verdriet om een dode",
	"nauw": "dicht op elkaar", "steil": "sterk hellend", "stijl": "manier van doen", "wijden": "besteden aan",
	"uitweiden": "uitvoerig vertellen", "rijzen": "omhoogkomen", "reizen": "op reis zijn", "nood": "gevaar of gebrek",
}

func explainHomophone(p *pass, s robustparse.Suspect) string {
	message := quote(p.lower(s.Word)) + " klinkt als het " + s.Tag.Class().Dutch() + " " + quote(s.Meant) + ", dat hier past."
	for _, r := range p.readings(s.Meant) {
		if sense := senses[r.Lemma]; sense != "" && r.Tag.Class() == s.Tag.Class() {
			return message + " Dat betekent: " + sense + "."
		}
	}
	return message
}
