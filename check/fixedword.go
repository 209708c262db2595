package check

import "github.com/meelezer/meelezer/robustparse"

func splitWordRule() Rule {
	return Rule{
		ID: "split-word", Category: Spelling, Title: "Vast woord",
		Explanation: "Sommige woorden zijn uit twee woorden gegroeid en zijn nu één woord, zoals ‘dankzij’, ‘zoveel’ en ‘bijvoorbeeld’.",
		Wrong: []string{
			"Het lukte [dank zij→dankzij] jouw hulp.", "Neem [bij voorbeeld→bijvoorbeeld] een appel.",
			"Er is een [te kort→tekort] aan leraren.", "Het is [boven dien→bovendien] te duur.",
		},
		Right: []string{"Die broek is te kort.", "Dat is een te kort antwoord.", "Hij is zowel slim als aardig."},
		find: suspected(robustparse.CodeSplitWord, func(p *pass, s robustparse.Suspect) string {
			return quote(p.phrase(s.Word, s.Word+s.More, " ")) + " is hier één woord."
		}),
	}
}
