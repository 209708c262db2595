package check

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

const missingComma = "missing-comma"

func missingCommaRule() Rule {
	return Rule{
		ID: missingComma, Category: Punctuation, Title: "Komma tussen twee zinnen",
		Explanation: "Begint een zin met een bijzin, dan komen er twee werkwoorden naast elkaar die niet bij elkaar horen. Daartussen staat een komma. " +
			"Ook voor maar en want staat een komma, als daar een nieuwe zin begint.",
		Wrong: []string{"Als het [regent→regent,] blijven we binnen.", "Hij wilde [helpen→helpen,] maar hij had geen tijd.", "Zij gaat naar [bed→bed,] want ze is moe.",
			"Als u vragen [heeft→heeft,] kunt u ons bellen."},
		Right: []string{"Het huis is klein maar fijn.", "Ik weet dat hij heeft gebeld.", "Wat je zegt klopt."},
		find:  findMissingCommas,
	}
}

func findMissingCommas(p *pass) {
	suspected(robustparse.CodeMissingComma, explainComma)(p)
	// The network passes over an opening clause that hangs on a later verb than the finite one: als u wilt kunt u bellen.
	if !p.tag(p.Start).Has(lexicon.Subordinating) || p.word(p.Start).Relation != robustparse.Modifier {
		return
	}
	next := p.Start
	for p.Has(next) && p.best.Dominates(p.Start, next) {
		next++
	}
	body := p.best.Dependent(p.Start, robustparse.Body)
	if p.isFinite(body) && p.isVerb(next-1) && p.isFinite(next) && p.best.Dominates(next, p.Start) {
		p.reportExact(next-1, next-1, 0.9, explainComma(p, robustparse.Suspect{Error: robustparse.Error{Word: next - 1}}), p.Form(next-1)+",")
	}
}

func commaAdviceRule() Rule {
	return Rule{
		ID: "comma-advice", Category: Style, Title: "Komma na een bijzin", Off: true,
		Explanation: "Een komma aan het eind van een bijzin laat zien waar de hoofdzin verdergaat. Het hoeft niet, maar het leest makkelijker.",
		Wrong:       []string{"De man die naast ons [woont→woont,] heeft drie honden."},
		Right:       []string{"Ik ken de man die naast ons woont."},
		find:        suspected(robustparse.CodeCommaAdvice, explainComma),
	}
}

func explainComma(p *pass, s robustparse.Suspect) string {
	if p.Is(s.Word+1, "maar", "want") {
		return "Met " + quote(p.Lower(s.Word+1)) + " begint een nieuwe zin. Daarvoor komt een komma."
	}
	return "Na " + quote(p.Form(s.Word)) + " is de bijzin uit, en met " + quote(p.Form(s.Word+1)) + " gaat de hoofdzin verder. Daartussen komt een komma."
}

func runTogetherRule() Rule {
	return Rule{
		ID: "run-together", Category: Punctuation, Title: "Twee zinnen zonder punt",
		Explanation: "Elke zin heeft een eigen onderwerp en persoonsvorm. Staat er geen woord als en, maar of omdat tussen, dan komt er een punt en daarna een hoofdletter.",
		Wrong:       []string{"Wij waren op [tijd de→tijd. De] winkel was al dicht."},
		Right:       []string{"Wij waren op tijd, de winkel was nog open.", "Hij zegt dat de winkel dicht is."},
		find: suspected(robustparse.CodeRunTogether, func(p *pass, s robustparse.Suspect) string {
			return "Bij " + quote(p.Form(s.Word+1)) + " begint een nieuwe zin, met een eigen persoonsvorm."
		}),
	}
}
