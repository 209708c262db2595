package check

import (
	"slices"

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
			"De metingen van het lab [laat→laten] zien dat het water schoon is.",
			"Mijn broer [fiets→fietst] elke ochtend.",
		},
		Right: []string{
			"Een aantal leden is het daar niet mee eens.", "Een aantal leden zijn het daar niet mee eens.",
			"Het zijn goede vrienden.", "Kopen dus!", "Selecteert de laatste rij.", "Uw kind neemt zelf eten en drinken mee.", "Twintig kilo is te zwaar.", "U heeft post en u hebt bezoek.", "Je kan gaan, maar je kunt ook blijven.",
		},
		find: findSubjectVerb,
	}
}

func findSubjectVerb(p *pass) {
	const plain = 0.6 // The confidence of a plain clash, however often raw text has that verb without a subject: laat zien.
	suspects := p.suspects(robustparse.CodeSubjectVerb)
	if k := slices.IndexFunc(p.parse.Suspects, p.clashesPlainly); k >= 0 && p.parse.Suspects[k].Confidence < plain {
		s := p.parse.Suspects[k]
		s.Confidence = plain
		suspects = append(suspects, s)
	}
	for _, s := range suspects {
		// A caption or a note drops its subject: Opent het menu. Heeft geen zin.
		dropped := s.Word == p.Start && s.Cause < 0 && !s.Tag.Any(lexicon.WithT|lexicon.Plural)
		if !dropped && !p.pairsInfinitives(s.Word) {
			p.reportSuspect(s, explainSubjectVerb).Fixes = p.otherDirection(s)
		}
	}
}

// clashesPlainly reports whether a statement opens with a simple subject, and goes on with a verb that has no other
// and lacks its plural or its t. A title takes a singular copula: De vluchtelingen is een strip.
func (p *pass) clashesPlainly(s robustparse.Suspect) bool {
	if s.Code != robustparse.CodeSubjectVerb || s.Cause < 0 || s.Cause > s.Word || p.word(s.Word).Head >= 0 || !p.Is(len(p.Tokens)-1, ".") {
		return false
	}
	for i := p.Start; i < s.Word; i++ {
		if !p.IsWord(i) || !p.best.Dominates(s.Cause, i) {
			return false
		}
	}
	if own := p.best.Subject(s.Word); own >= 0 && own != s.Cause {
		return false
	}
	noun := p.isDeterminer(p.Start) && p.isCommonNoun(s.Cause) && startsLower(p.Form(s.Cause))
	if s.Tag.Has(lexicon.Plural) {
		return noun && p.tag(s.Cause).Has(lexicon.Plural) && !p.Is(s.Word, "is", "was")
	}
	return s.Meant == p.Form(s.Word)+"t" && (noun || p.Is(s.Cause, "hij", "zij", "ze"))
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
