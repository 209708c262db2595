package check

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func participleRule() Rule {
	return Rule{
		ID: "participle", Category: Verb, Title: "Persoonsvorm of voltooid deelwoord",
		Explanation: "Bij werkwoorden als gebeuren en betalen klinken de persoonsvorm en het voltooid deelwoord hetzelfde. " +
			"De persoonsvorm is stam + t. Het voltooid deelwoord hoort bij hebben, zijn of worden, " +
			"en eindigt op een d als je die in de verleden tijd hoort: gebeurde, dus gebeurd.",
		Wrong: []string{
			"Niemand heeft mij dat [vertelt→verteld].",
			"De school [verteld→vertelt] de ouders niets.",
			"Het museum is vorig jaar helemaal [verbouwt→verbouwd].",
			"Ik hoop dat het weer snel [verbeterd→verbetert].",
		},
		Right: []string{"Wie betaalt, bepaalt.", "Hij heeft betaald wat hij had beloofd."},
		find:  suspected(robustparse.CodeParticiple, explainParticiple),
	}
}

func explainParticiple(p *pass, s robustparse.Suspect) string {
	meant := quote(s.Meant)
	switch finite := s.Tag.Has(lexicon.Finite); {
	case finite && s.Cause >= 0:
		return "Dit is de persoonsvorm bij het onderwerp " + p.quotePhrase(s.Cause) + ", en geen voltooid deelwoord. Schrijf stam + t: " + meant + "."
	case finite:
		return "Dit is een persoonsvorm en geen voltooid deelwoord. Schrijf stam + t: " + meant + "."
	case p.class(s.Cause) == lexicon.Verb:
		return "Dit is het voltooid deelwoord bij " + quote(p.Form(s.Cause)) + ", en geen persoonsvorm: " + meant + "."
	}
	return "Dit is een voltooid deelwoord en geen persoonsvorm: " + meant + "."
}

func pastRule() Rule {
	return Rule{
		ID: "past-tense", Category: Verb, Title: "Eén of twee keer d of t",
		Explanation: "De verleden tijd is stam + de of te, ook als de stam al op een d of t eindigt: hij praatte, zij raadde. " +
			"Een deelwoord voor een zelfstandig naamwoord en het hele werkwoord schrijf je zo kort mogelijk: de verlichte straat.",
		Wrong: []string{
			"We liepen door de [verlichtte→verlichte] straten.",
			"Vorig jaar [bestede→besteedde] de school veel geld aan boeken.",
			"Daar moeten we nog over [praatten→praten].",
		},
		Right: []string{"De maan verlichtte de tuin.", "Zij praatten de hele avond."},
		find:  suspected(robustparse.CodePast, explainPast),
	}
}

func explainPast(_ *pass, s robustparse.Suspect) string {
	switch {
	case s.Tag.Has(lexicon.Past):
		return "Dit is een persoonsvorm in de verleden tijd, dus stam + de of te: " + quote(s.Meant) + "."
	case s.Tag.Has(lexicon.Prenominal):
		return "Een deelwoord voor een zelfstandig naamwoord schrijf je zo kort mogelijk: " + quote(s.Meant) + "."
	}
	return "Dit is geen verleden tijd, dus de d of t wordt niet verdubbeld: " + quote(s.Meant) + "."
}
