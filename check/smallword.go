package check

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func missingWordRule() Rule {
	return Rule{
		ID: "missing-word", Category: Grammar, Title: "Vergeten woord",
		Explanation: "Een klein woord als te, dat, van of een valt bij het typen makkelijk weg, en bij het nalezen vul je het vanzelf aan. " +
			"Lees de zin langzaam hardop en wijs elk woord aan.",
		Wrong: []string{
			"Wij zijn van plan om het huis [verkopen→te verkopen].", "Wij hopen u snel [zien→te zien].",
			"Ik hoop [je→dat je] morgen op tijd bent.",
		},
		Right: []string{"Heb de brief gisteren gepost.", "Zij is lerares in Gouda.", "Nieuwe brug over de Waal geopend"},
		find:  suspected(robustparse.CodeMissingWord, explainMissingWord),
	}
}

func explainMissingWord(p *pass, s robustparse.Suspect) string {
	word, cause := quote(s.Focus), quote(p.Form(s.Cause))
	switch class := s.Tag.Class(); {
	case s.Cause < 0:
		return "Hier ontbreekt een woord, waarschijnlijk " + word + "."
	case s.Focus == "te":
		return "Voor het hele werkwoord " + cause + " hoort hier ‘te’."
	case class == lexicon.Article:
		return "Bij " + cause + " hoort hier een lidwoord: " + word + "."
	case class == lexicon.Conjunction:
		return "De bijzin bij " + cause + " begint met " + word + "."
	case class == lexicon.Verb:
		return "Bij " + cause + " ontbreekt een werkwoord: " + word + "."
	case class == lexicon.Pronoun && s.Focus != "er":
		return "Bij " + cause + " ontbreekt het onderwerp, bijvoorbeeld " + word + "."
	}
	return "Bij " + cause + " hoort hier " + word + "."
}

func extraWordRule() Rule {
	return Rule{
		ID: "extra-word", Category: Grammar, Title: "Woord te veel",
		Explanation: "Als je een zin verandert, blijft er soms een woord van de oude zin staan. " +
			"Zoek bij elk woord waar het bij hoort; het woord dat overblijft, kan weg.",
		Wrong: []string{
			"Dit is het mooiste boek dat ik ooit heb [gelezen heb→gelezen].", "Wij hebben vorige [week hebben→week] een huis gekocht.",
			"Je kunt de afspraak ook online [niet te→niet] wijzigen.",
		},
		Right: []string{"Hij komt van over de grens.", "Zij zit te lezen.", "Dat geldt voor in de klas."},
		find:  suspected(robustparse.CodeExtraWord, explainExtraWord),
	}
}

func explainExtraWord(p *pass, s robustparse.Suspect) string {
	word, at := strings.ToLower(s.Focus), s.Word+1
	if !p.Is(at, word) {
		at = s.Word
	}
	switch {
	case word == "te" && p.isVerb(at+1):
		return "Voor " + quote(p.Form(at+1)) + " hoort hier geen ‘te’."
	case p.near(at, 8, 8, func(i int) bool { return p.Is(i, word) }) >= 0:
		return quote(word) + " staat al in dit deel van de zin."
	case p.isDeterminer(at+1) && p.canBe(word, lexicon.Article, 0):
		return "Voor " + quote(p.Form(at+1)) + " past geen lidwoord."
	}
	return quote(word) + " hoort nergens bij; zonder dit woord loopt de zin."
}
