package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func doubledWordRule() Rule {
	return Rule{
		ID: "doubled-word", Category: Confusion, Title: "Dubbel woord",
		Explanation: "Bij het typen of verplaatsen van tekst blijft een woord soms twee keer staan. " +
			"Soms hoort het zo: in ‘de mensen die die film zagen’ heeft elk ‘die’ een eigen taak.",
		Wrong: []string{
			"Hij legt [de de→de] krant op tafel.", "[Een een→Een] hond blaft.", "Ik ga [met met→met] de trein.",
			"Zij [heeft heeft→heeft] haast.", "Dat is het begin [van de van de→van de] zomer.", "Ik wil [ook ook→ook] mee.",
		},
		Right: []string{
			"Ik denk dat dat klopt.", "Heb je je al gewassen?", "Wat het precies is is onduidelijk.",
			"Hij kwam ermee aan aan het eind van de dag.", "Het was heel heel koud.", "Dat zijn zijn schoenen.",
			"Zij leert om om te gaan met kritiek.", "Hij belde het OM om raad te vragen.", "Het gaat jaar na jaar na jaar mis.",
		},
		find: findDoubledWords,
	}
}

// oneRole holds small words that never stand twice.
var oneRole = wordset.Of(`de te ook nog toch dus hoe want omdat`)

func standsTwice(words string) string { return quote(words) + " staat er twee keer." }

func findDoubledWords(p *pass) {
	for _, s := range p.suspects(robustparse.CodeDoubledWord) {
		if !p.mayRepeat(s.Word) {
			p.reportSuspect(s, func(_ *pass, s robustparse.Suspect) string { return standsTwice(strings.ToLower(s.Focus)) })
		}
	}
	for i := range p.Tokens {
		if word := p.Lower(i); oneRole[word] && p.Form(i+1) == word && !p.mayRepeat(i) {
			p.report(i, i+1, 0.95, standsTwice(word), word)
		}
	}
	// Two words are more than the parser takes out at once.
	for i := 3; i < len(p.Tokens); i++ {
		if p.IsWord(i) && p.IsWord(i-1) && p.Form(i) == p.Form(i-2) && p.Form(i-1) == p.Lower(i-3) && p.Form(i) != p.Form(i-1) &&
			min(p.lex.Frequency(p.Form(i)), p.lex.Frequency(p.Form(i-1))) >= everyday && !p.Is(i, "en", "of") && !p.Is(i-1, "en", "of") && p.Form(i+1) != p.Form(i-1) && p.Lower(i-4) != p.Form(i) {
			pair := p.phrase(i-1, i, " ")
			p.report(i-3, i, 0.9, standsTwice(pair), pair)
		}
	}
}

// mayRepeat reports whether word i and the next each have a role: de de facto leider, hij kwam ermee
// aan aan het eind, helpen om om te schakelen. The network also takes two numbers, or OM and om, for one word.
func (p *pass) mayRepeat(i int) bool {
	if !p.IsWord(i) || letters.AllUpper(p.Form(i)) && startsLower(p.Form(i+1)) && len(p.Form(i)) > 1 || p.lex.Known(p.phrase(i+1, i+2, " ")) {
		return true
	}
	if p.Is(i, "om") {
		return p.Is(i+2, "te") || p.Is(i+3, "even")
	}
	return p.class(i) == lexicon.Preposition && !p.Is(i, "te") && p.takesParticle(p.near(i, i, 0, p.isFinite), p.Lower(i))
}
