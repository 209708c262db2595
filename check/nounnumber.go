package check

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func nounNumberRule() Rule {
	return Rule{
		ID: "noun-number", Category: Agreement, Title: "Enkelvoud of meervoud",
		Explanation: "Na een, elk en ieder staat een zelfstandig naamwoord in het enkelvoud. " +
			"Na een getal en na alle, beide of meerdere staat het in het meervoud. Maten blijven enkelvoud: drie kilo.",
		Wrong: []string{"Wij hebben drie [kamer→kamers] gehuurd.", "Voor elke [vragen→vraag] krijg je een punt.", "Er zijn verschillende [oplossing→oplossingen] mogelijk."},
		Right: []string{"Zij werkt hier al tien jaar.", "Alle hulp is welkom.", "Een paar dagen later kwam hij terug."},
		find:  suspected(robustparse.CodeNounNumber, explainNounNumber),
	}
}

func explainNounNumber(p *pass, s robustparse.Suspect) string {
	number := "enkelvoud"
	if s.Tag.Has(lexicon.Plural) {
		number = "meervoud"
	}
	if s.Cause < 0 {
		return "Hier hoort het " + number + ": " + quote(s.Meant) + "."
	}
	return "Bij " + quote(p.Lower(s.Cause)) + " hoort het " + number + ": " + quote(s.Meant) + "."
}
