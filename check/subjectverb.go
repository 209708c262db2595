package check

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func subjectVerbRule() Rule {
	return Rule{
		ID: "subject-verb", Category: Agreement, Title: "Onderwerp en persoonsvorm",
		Explanation: "De persoonsvorm past zich aan het onderwerp aan: enkelvoud of meervoud, en ik, jij of hij. " +
			"Bij een lang onderwerp telt de kern: de doos met appels staat buiten. Bij hij hoort wil, zonder t.",
		Wrong: []string{
			"De doos met rode appels [staan→staat] in de schuur.",
			"Ik hoorde dat de wegen morgen afgesloten [wordt→worden].",
			"Mijn vader en mijn moeder [werkt→werken] in het ziekenhuis.",
			"De gasten die gisteren [aankwam→aankwamen], slapen nog.",
			"Mijn zoon [wilt→wil] dokter worden.",
			"Zij [loop→loopt] elke dag naar school.",
		},
		Right: []string{
			"Een aantal leden is het daar niet mee eens.", "Een aantal leden zijn het daar niet mee eens.",
			"Het zijn goede vrienden.", "Kopen dus!", "Uw kind neemt zelf eten en drinken mee.", "Twintig kilo is te zwaar.", "U heeft post en u hebt bezoek.", "Je kan gaan, maar je kunt ook blijven.",
		},
		find: findSubjectVerb,
	}
}

func findSubjectVerb(p *pass) {
	for _, s := range p.suspects(robustparse.CodeSubjectVerb) {
		if !p.pairsInfinitives(s.Word) {
			p.reportSuspect(s, explainSubjectVerb).Fixes = p.otherDirection(s)
		}
	}
}

// pairsInfinitives reports whether word i can be the second of two infinitives that act as nouns: eten en drinken.
func (p *pass) pairsInfinitives(i int) bool {
	return p.Is(i-1, "en", "of") && p.tag(i-2).Has(lexicon.Infinitive|lexicon.Nominal) && p.canBe(p.Lower(i), lexicon.Verb, lexicon.Infinitive)
}

func explainSubjectVerb(p *pass, s robustparse.Suspect) string {
	if s.Cause < 0 {
		return "De persoonsvorm past niet bij het onderwerp; hier hoort " + quote(s.Meant) + "."
	}
	number := "enkelvoud"
	if s.Tag.Has(lexicon.Plural) {
		number = "meervoud"
	}
	return "Het onderwerp is " + p.quotePhrase(s.Cause) + " (" + number + "), en daarbij hoort " + quote(s.Meant) + "."
}
