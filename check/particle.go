package check

import (
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func splitVerbRule() Rule {
	return Rule{
		ID: "split-verb", Category: Spelling, Title: "Scheidbaar werkwoord",
		Explanation: "De delen van een werkwoord als ‘opbellen’ kunnen uit elkaar staan: ‘ik bel je op’. " +
			"Staan ze in de goede volgorde naast elkaar, dan schrijf je ze als één woord: ‘ik heb je opgebeld’.",
		Wrong: []string{
			"Ik heb hem gisteren [op gebeld→opgebeld].", "Wil je het boek [mee nemen→meenemen]?", "Ik hoop dat hij snel [terug komt→terugkomt].",
			"Het feest zal morgen [plaats vinden→plaatsvinden].",
		},
		Right: []string{
			"Daar heb ik lang op gewacht.", "Hij is de trap op gelopen.", "Ik vergat je op te bellen.",
			"Zij heeft de weg gevonden.", "Ik houd van lezen.", "Op de weg terug komt hij langs.",
		},
		find: findSplitVerbs,
	}
}

func findSplitVerbs(p *pass) {
	const message = "Dit zijn twee delen van één werkwoord. Naast elkaar schrijf je ze als één woord."
	for _, s := range p.suspects(robustparse.CodeSplitVerb) {
		if !p.endsDirection(s.Word) && !p.isStranded(s.Word) && !p.inListedPhrase(s.Word) {
			p.reportSuspect(s, func(*pass, robustparse.Suspect) string { return message })
		}
	}
	// Raw text often has an adverb apart from its verb, which makes the network unsure. The tree is not.
	for i := range p.Tokens {
		w, whole := p.word(i), p.phrase(i, i+1, "")
		if w.Relation == robustparse.Particle && w.Head == i+1 && p.word(i+1).Head >= 0 && p.class(i) == lexicon.Adverb && p.lex.Frequency(whole) >= common && p.canBe(whole, lexicon.Verb, 0) {
			p.report(i, i+1, 0.6, message, whole)
		}
	}
}

// verbsOfMotion can have a place with a preposition behind it: de straat in rijden.
var verbsOfMotion = wordset.Of(`gaan komen lopen rijden rennen fietsen varen vliegen zwemmen stappen klimmen kruipen springen vallen
	sturen zetten jagen trekken duwen gooien slaan schieten wandelen vluchten draaien helpen brengen`)

// endsDirection reports whether token i may belong to the place before it.
func (p *pass) endsDirection(i int) bool {
	_, verb := p.lex.Separable(p.word(i + 1).Lemma)
	return p.Is(i, "in", "op", "uit", "af", "door", "over", "binnen", "om", "langs", "rond") && verbsOfMotion[verb] &&
		p.class(i-1) == lexicon.Noun && p.word(i-1).Relation != robustparse.Subject
}

// isStranded reports whether token i may be the preposition of a place word before it: het huis waar hij in gewoond heeft.
func (p *pass) isStranded(i int) bool {
	return p.near(i, 12, 0, func(j int) bool {
		w := p.word(j)
		return p.Is(j, "er", "daar", "hier", "waar") && p.lex.Known(p.Lower(j)+p.Lower(i)) && (w.Head == i || p.Is(j, "waar", "daar") && p.class(w.Head) != lexicon.Preposition)
	}) >= 0
}
