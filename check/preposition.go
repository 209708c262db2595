package check

import (
	"github.com/meelezer/meelezer/check/internal/grammar"
	"github.com/meelezer/meelezer/lexicon"
)

func prepositionRule() Rule {
	return Rule{
		ID: "fixed-preposition", Category: Confusion, Title: "Vast voorzetsel",
		Explanation: "Bij veel woorden hoort een vast voorzetsel: ‘wachten op’, ‘trots op’, ‘behoefte aan’. Er is geen regel voor; het woordenboek noemt ze.",
		Wrong: []string{
			"De prijs is afhankelijk [aan→van] de maat.", "Wij zijn trots [van→op] ons team.", "Hij heeft zich altijd [over→met] mijn zaken bemoeid.",
			"Zij heeft een hekel [op→aan] spruitjes.", "Ik ben [daarover→daarnaar] benieuwd.", "In verband [tot→met] de storm is het park dicht.",
		},
		Right: []string{"Zij luistert op de fiets naar muziek.", "Hij reageerde aan het eind van de dag.", "Wij wachten voor de deur.", "Zij liep trots over het plein."},
		find:  using(grammar.Prepositions, substituting("voorzetsels-in-de-zin", 0.8)),
	}
}

func hunHenRule() Rule {
	return Rule{
		ID: "hun-hen", Category: Confusion, Title: "Hun na een voorzetsel",
		Explanation: "Na een voorzetsel schrijf je hen of ze. Hun kan daar alleen staan als het zegt van wie iets is: ‘bij hun ouders’.",
		Wrong:       []string{"Wij logeren vaak bij [hun→hen].", "Ik heb met [hun→hen] over de reis gepraat.", "Voor [hun→hen] is dat nieuw."},
		Right:       []string{"Wij logeren bij hun ouders.", "Ik geef hun de sleutel.", "Zij praten over hun pas gekochte huis."},
		find:        findHunAfterPreposition,
	}
}

func findHunAfterPreposition(p *pass) {
	for i := range p.Tokens {
		if !p.Is(i, "hun") || p.class(i-1) != lexicon.Preposition || p.tag(i-1).Has(lexicon.Postnominal) || p.Is(i-1, "om", "te") {
			continue
		}
		// A possessive has a noun to come, perhaps behind a long phrase: in hun door storm vernielde huis.
		next := i + 1
		standsAlone := !p.tag(i).Has(lexicon.Prenominal) && p.word(i).Head == i-1
		cannotFollow := p.IsWord(next) && !p.Is(next, "en", "of") && !p.canBe(p.Form(next), lexicon.Noun, 0) && (p.class(next) == lexicon.Article || p.isFinite(next) && !p.tag(next).Has(lexicon.Plural))
		hasNoun := p.class(next) == lexicon.Noun || p.class(next) == lexicon.Special || p.unknown[min(next, len(p.Tokens)-1)] || p.tag(next).Any(lexicon.Prenominal|lexicon.Nominal) && p.class(next) != lexicon.Article
		if p.EndsPhrase(next) || cannotFollow || p.Is(next, "is", "was", "zijn", "te") && standsAlone || p.IsWord(next) && standsAlone && !hasNoun {
			p.report(i, i, 0.8, "Na het voorzetsel "+quote(p.Lower(i-1))+" schrijf je ‘hen’.", "hen", "ze").Cause = p.span(i - 1)
		}
	}
}
