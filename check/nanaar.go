package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/robustparse"
)

func naNaarRule() Rule {
	return Rule{
		ID: "na-naar", Category: Confusion, Title: "Na of naar",
		Explanation: "Na betekent later dan. Naar geeft een richting aan, en hoort bij werkwoorden als kijken en luisteren.",
		Wrong:       []string{"Ik luister graag [na→naar] muziek.", "[Naar→Na] afloop dronken we koffie.", "Ik wil niet [na→naar] school."},
		Right:       []string{"Na het eten gaan we naar buiten.", "Hij voetbalt graag na school.", "De termijn gaat van één maand naar zes weken."},
		find:        findNaNaar,
	}
}

// takesNaar holds the lemmas of going, sending, looking and asking, and the places that only naar leads to.
var takesNaar = wordset.Of(`
	gaan komen lopen rennen fietsen rijden vliegen varen reizen wandelen zwemmen klimmen springen kruipen vluchten verhuizen vertrekken
	keren terugkeren teruggaan meegaan toegaan overstappen stappen trekken leiden stijgen dalen zakken
	sturen opsturen doorsturen zenden brengen meenemen gooien verplaatsen slepen kopiëren overmaken vertalen omzetten bellen mailen schrijven
	kijken uitkijken terugkijken luisteren staren wijzen verwijzen zwaaien lachen roepen ruiken smaken
	zoeken vragen informeren verlangen streven raden benieuwd nieuwsgierig zoek zoektocht vraag weg onderweg reis route link verwijzing
	geweest terug toe huis bed buiten binnen boven beneden voren achteren links rechts`)

// findNaNaar believes the network where it is sure, or where the sentence agrees. School is both a place and a time.
func findNaNaar(p *pass) {
	for _, s := range p.suspects(robustparse.CodeNaNaar) {
		sure := s.Confidence > 0.9 && !p.Is(s.Word+1, "school")
		if toNaar := !strings.EqualFold(s.Meant, "na"); sure || toNaar == p.asksForNaar(s.Word) {
			p.reportSuspect(s, explainNaNaar)
		}
	}
}

// asksForNaar reports whether a word of the sentence takes naar, and none but word i can serve it.
func (p *pass) asksForNaar(i int) (asks bool) {
	for k := range p.Tokens {
		if k != i && p.Is(k, "naar") {
			return false
		}
		lemma := p.word(k).Lemma
		goes := slices.Contains([]string{"moeten", "willen", "hoeven", "mogen"}, lemma) && p.best.Dependent(k, robustparse.VerbalComplement) < 0
		asks = asks || goes || takesNaar[lemma] || takesNaar[p.Lower(k)] || p.Is(k, "van") && k < i && k >= i-4 && p.Is(i, "naar")
	}
	return asks
}

func explainNaNaar(_ *pass, s robustparse.Suspect) string {
	if strings.EqualFold(s.Meant, "na") {
		return "Het gaat hier om ‘later dan’, dus je schrijft ‘na’."
	}
	return "‘Na’ betekent ‘later dan’; hier hoort ‘naar’."
}
