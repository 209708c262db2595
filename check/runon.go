package check

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func runOnRule() Rule {
	return Rule{
		ID: "run-on", Category: Spelling, Title: "Eén woord of twee",
		Explanation: "Losse woorden krijgen een spatie. ‘Teveel’, ‘tekort’ en ‘tegoed’ zijn alleen één woord als er ‘het’ of ‘een’ voor kan: " +
			"‘een teveel aan zout’, maar ‘te veel zout’.",
		Wrong: []string{"Dat is [inieder→in ieder] geval waar.", "Er zit [teveel→te veel] zout in.", "Die broek is [tekort→te kort].", "Zij is [opzoek→op zoek] naar werk.", "Ik hoop [datje→dat je] komt."},
		Right: []string{"Een teveel aan zout is ongezond.", "Wij komen geld tekort.", "Je hebt nog tien euro tegoed.", "Ik wil dat je het opzoekt."},
		find:  findRunOns,
	}
}

func findRunOns(p *pass) {
	for i := range p.Tokens {
		var apart string
		confidence := 0.8
		switch p.Lower(i) {
		case "teveel":
			if !p.Is(i-1, "het", "een", "dit", "dat") && !p.opensNounPhrase(i-1) || !p.Is(i+1, "aan") && !p.Is(i-1, "een") && p.class(i-1) != lexicon.Article {
				apart, confidence = "te veel", 0.9
			}
		case "tekort", "tegoed":
			if verb := p.word(p.word(i).Head); verb.Lemma == "zijn" && !p.opensNounPhrase(i-1) && p.class(i-1) != lexicon.Noun && !p.hasBefore(i, "er") && !p.Is(i+1, "aan") && !p.isLateVerb(i+1) {
				apart, confidence = "te "+p.Lower(i)[2:], 0.65
			}
		case "opzoek":
			if p.Is(i+1, "naar") || !p.hasBefore(i, "ik") {
				apart = "op zoek"
			}
		case "tenslotte": // "immers" is one word; "als laatste" is two, and opens a sentence after a list
			if i == p.Start && p.Is(i+1, "wil", "willen", "nog") {
				apart, confidence = "ten slotte", 0.6
			}
		case "tenminste": // "althans" is one word; "minstens" is two
			if p.class(i+1) == lexicon.Numeral && !p.Is(i+1, "een") {
				apart, confidence = "ten minste", 0.7
			}
		}
		if apart != "" {
			p.report(i, i, confidence, "In deze betekenis schrijf je "+quote(p.Lower(i))+" als twee woorden.", apart)
		}
	}
	suspected(robustparse.CodeRunOn, func(p *pass, s robustparse.Suspect) string {
		return "In deze betekenis schrijf je " + quote(p.Lower(s.Word)) + " als twee woorden."
	})(p)
	p.reportSlips(runOnSlip)
}
