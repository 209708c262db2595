package check

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func possessiveRule() Rule {
	return Rule{
		ID: "possessive", Category: Confusion, Title: "Jou of jouw, u of uw, me of mijn",
		Explanation: "Jouw, uw en mijn zeggen van wie iets is, en staan voor een zelfstandig naamwoord. Jou, u en me staan op zichzelf. " +
			"Vul hem of zijn in: past zijn, dan schrijf je jouw, uw of mijn.",
		Wrong: []string{"Waar is [jou→jouw] jas?", "Dit cadeau is voor [jouw→jou].", "Wij hebben [u→uw] aanvraag ontvangen.", "Ik ben [me→mijn] tas kwijt."},
		Right: []string{"Ik wens u succes.", "Hij gaf me koffie."},
		find: suspected(robustparse.CodePossessive, func(_ *pass, s robustparse.Suspect) string {
			if s.Tag.Has(lexicon.Possessive) {
				return "Dit woord zegt van wie iets is, dus je schrijft " + quote(s.Meant) + "."
			}
			return "Dit woord staat op zichzelf en noemt geen bezit, dus je schrijft " + quote(s.Meant) + "."
		}),
	}
}

func hunRule() Rule {
	return Rule{
		ID: "hun-subject", Category: Confusion, Title: "Hun als onderwerp",
		Explanation: "Hun kan in de standaardtaal geen onderwerp zijn. Schrijf zij of ze.",
		Wrong:       []string{"[Hun→Zij] komen morgen op bezoek."},
		Right:       []string{"Hun ouders komen morgen.", "Ik geef hun de sleutel."},
		find: suspected(robustparse.CodeHun, func(*pass, robustparse.Suspect) string {
			return "‘Hun’ kan geen onderwerp zijn; schrijf ‘zij’ of ‘ze’."
		}),
	}
}

func watDatRule() Rule {
	return Rule{
		ID: "wat-dat", Category: Confusion, Title: "Wat of dat",
		Explanation: "Naar een het-woord verwijs je met dat. Wat hoort bij alles, iets, niets, het enige, een overtreffende trap of een hele zin.",
		Wrong:       []string{"Het huis [wat→dat] we gekocht hebben, is oud.", "Hij gelooft alles [dat→wat] zij zegt."},
		Right:       []string{"Dat is alles wat ik weet.", "Hij miste het feest, wat ik jammer vond.", "Ik hoop ondanks alles dat het lukt."},
		find:        findWatDat,
	}
}

func findWatDat(p *pass) {
	for _, s := range p.suspects(robustparse.CodeWatDat) {
		if !p.Is(s.Word-1, ",") { // After a comma it may refer to the whole clause.
			p.reportSuspect(s, explainWatDat)
		}
	}
	// After iets, niets, datgene and het enige, dat is good Dutch too.
	for i := range p.Tokens {
		conjunction := p.Is(i-2, "dit", "dat") || p.class(i-2) == lexicon.Preposition && !p.tag(i).Has(lexicon.Relative) // blijkt uit alles dat
		if p.Is(i, "dat") && p.Is(i-1, "alles") && !conjunction {
			p.report(i, i, 0.7, "Naar ‘alles’ verwijs je met ‘wat’.", "wat").Cause = p.span(i - 1)
		}
	}
}

func explainWatDat(p *pass, s robustparse.Suspect) string {
	if s.Cause < 0 {
		return "Naar een het-woord verwijs je met ‘dat’."
	}
	return quote(p.Form(s.Cause)) + " is een het-woord, en daarnaar verwijs je met ‘dat’."
}

func finalNRule() Rule {
	return Rule{
		ID: "beide-beiden", Category: Confusion, Title: "Beide of beiden",
		Explanation: "Beiden, allen, velen en sommigen krijgen alleen een n als ze op zichzelf staan en over mensen gaan.",
		Wrong:       []string{"[Beiden→Beide] partijen zijn tevreden.", "[Sommige→Sommigen] denken dat het meevalt."},
		Right:       []string{"Beiden zijn tevreden.", "Hij schreef met beide handen."},
		find: suspected(robustparse.CodeFinalN, func(_ *pass, s robustparse.Suspect) string {
			if strings.HasSuffix(strings.ToLower(s.Meant), "n") {
				return "Dit woord staat op zichzelf en gaat over mensen, dus het krijgt een n: " + quote(s.Meant) + "."
			}
			return "Voor een zelfstandig naamwoord, of over dingen, krijgt dit woord geen n: " + quote(s.Meant) + "."
		}),
	}
}
