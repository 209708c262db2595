package check

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func wordOrderRule() Rule {
	return Rule{
		ID: "word-order", Category: Grammar, Title: "Plaats van het werkwoord",
		Explanation: "In een hoofdzin is de persoonsvorm het tweede zinsdeel: morgen kom ik. In een bijzin staat hij achteraan: omdat ik moe ben. " +
			"Bij een scheidbaar werkwoord komt te tussen de delen: op te bellen.",
		Wrong: []string{
			"Morgen [wij gaan→gaan wij] naar de markt.", "Zij blijft binnen omdat zij [is ziek→ziek is].",
			"Vergeet niet het licht [te uitdoen→uit te doen].",
		},
		Right: []string{"Ja, ik kom morgen.", "Ik denk dat hij is vertrokken.", "Hij weigert te antwoorden."},
		find:  suspected(robustparse.CodeWordOrder, explainWordOrder),
	}
}

func explainWordOrder(p *pass, s robustparse.Suspect) string {
	verb := quote(s.Focus)
	switch {
	case !s.Tag.Has(lexicon.Finite):
		return "Dit werkwoord is scheidbaar, dus ‘te’ komt tussen de delen."
	case p.Form(s.Word) == s.Focus && s.Cause >= 0:
		return "Met " + quote(p.Lower(s.Cause)) + " begint een bijzin, dus de persoonsvorm " + verb + " komt achteraan."
	case p.Form(s.Word) == s.Focus:
		return "In een bijzin komt de persoonsvorm " + verb + " achteraan."
	case s.Cause >= 0:
		return "De zin begint met een ander zinsdeel, dus de persoonsvorm " + verb + " komt voor het onderwerp " + p.quotePhrase(s.Cause) + "."
	}
	return "De persoonsvorm " + verb + " is het tweede zinsdeel."
}
