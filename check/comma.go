package check

import "github.com/meelezer/meelezer/robustparse"

func missingCommaRule() Rule {
	return Rule{
		ID: "missing-comma", Category: Punctuation, Title: "Komma tussen twee zinnen",
		Explanation: "Begint een zin met een bijzin, dan komen er twee werkwoorden naast elkaar die niet bij elkaar horen. Daartussen staat een komma. " +
			"Ook voor maar en want staat een komma, als daar een nieuwe zin begint.",
		Wrong: []string{"Als het [regent→regent,] blijven we binnen.", "Hij wilde [helpen→helpen,] maar hij had geen tijd.", "Zij gaat naar [bed→bed,] want ze is moe."},
		Right: []string{"Het huis is klein maar fijn.", "Ik weet dat hij heeft gebeld.", "Wat je zegt klopt."},
		find:  suspected(robustparse.CodeMissingComma, explainComma),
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
