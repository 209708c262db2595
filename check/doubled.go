package check

func doubledWordRule() Rule {
	return Rule{
		ID: "doubled-word", Category: Confusion, Title: "Dubbel woord",
		Explanation: "Bij het typen of verplaatsen van tekst blijft een woord soms twee keer staan. " +
			"Soms hoort het zo: in ‘de mensen die die film zagen’ heeft elk ‘die’ een eigen taak.",
		Wrong: []string{"Hij legt [de de→de] krant op tafel.", "[Een een→Een] hond blaft."},
		Right: []string{"Ik denk dat dat klopt.", "Heb je je al gewassen?"},
		find:  findDoubledWords,
	}
}

var neverDoubled = setOf("de een ik hij wij")

func findDoubledWords(p *pass) {
	for i := 1; i < len(p.tokens); i++ {
		if p.form(i) == p.lower(i-1) && neverDoubled[p.form(i)] {
			p.report(i-1, i, 0.9, quote(p.form(i))+" staat er twee keer.", p.form(i))
		}
	}
}
