package check

import "github.com/meelezer/meelezer/robustparse"

func splitAdverbRule() Rule {
	return Rule{
		ID: "split-adverb", Category: Spelling, Title: "Er, daar, hier of waar met een voorzetsel",
		Explanation: "Een voorzetsel dat bij ‘er’, ‘daar’, ‘hier’ of ‘waar’ hoort, schrijf je eraan vast: ‘ik denk eraan’. " +
			"Hoort het bij een ander woord, dan blijft het los: ‘er staat er een voor de deur’.",
		Wrong: []string{
			"Ik heb [er aan→eraan] gedacht.", "Wij rekenen [er op→erop] dat je komt.", "Het vroor, [waar door→waardoor] de weg glad werd.",
			"Hij heeft [daar mee→daarmee] niets te maken.",
			"Zij is [er van→ervan] overtuigd.", "Wij gaan [er vanuit→ervan uit] dat het lukt.",
		},
		Right: []string{"Wie staat er voor de deur?", "Hij woont daar in een flat.", "Wij stappen hier uit.", "Wie doet er mee?", "Dat is waar voor mij."},
		find:  findSplitAdverbs,
	}
}

func findSplitAdverbs(p *pass) {
	for _, s := range p.suspects(robustparse.CodeSplitAdverb) {
		p.reportSuspect(s, func(p *pass, s robustparse.Suspect) string {
			return quote(p.phrase(s.Word+1, s.Word+s.More, "")) + " hoort hier bij " + quote(p.lower(s.Word)) + " en komt eraan vast."
		})
	}
	// In ‘ervan uitgaan’ the space is not missing but in the wrong place.
	for i := range p.tokens {
		goes := func(j int) bool { return p.word(j).Lemma == "gaan" || p.word(j).Lemma == "uitgaan" }
		if p.is(i, "er", "daar", "hier") && p.is(i+1, "vanuit") && p.is(i+2, "dat", ",", ".") && p.near(i, 6, 0, goes) >= 0 {
			p.report(i, i+1, 0.9, "‘Van’ hoort hier bij "+quote(p.lower(i))+", en ‘uit’ bij het werkwoord ‘uitgaan’.", p.lower(i)+"van uit")
		}
	}
}
