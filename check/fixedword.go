package check

import (
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func splitWordRule() Rule {
	return Rule{
		ID: "split-word", Category: Spelling, Title: "Vast woord",
		Explanation: "Sommige woorden zijn uit twee woorden gegroeid en zijn nu één woord, zoals ‘dankzij’, ‘zoveel’ en ‘bijvoorbeeld’.",
		Wrong: []string{
			"Het lukte [dank zij→dankzij] jouw hulp.", "Neem [bij voorbeeld→bijvoorbeeld] een appel.",
			"Er is een [te kort→tekort] aan leraren.", "Het is [boven dien→bovendien] te duur.",
		},
		Right: []string{"Die broek is te kort.", "Dat is een te kort antwoord.", "Hij is zowel slim als aardig."},
		find:  findSplitWords,
	}
}

// fixedWords are words whose halves hardly ever stand side by side in correct text. Raw text has several apart, so the parser is unsure of them.
var fixedWords = wordset.Of(`dank_zij bij_voorbeeld bij_gevolg boven_dien naar_mate naar_gelang voor_namelijk voor_alsnog voort_aan der_gelijke der_mate
	des_ondanks des_betreffende even_min even_veel al_hoewel al_thans hoe_veel hoe_wel hoe_zo zo_iets zo_doende zo_genaamd zo_genaamde
	zo_genoemde van_wege te_recht te_gelijk te_rug te_voorschijn te_vergeefs te_voren onder_tussen in_tegendeel als_of als_mede
	ten_zij uit_eindelijk de_zelfde het_zelfde die_zelfde dat_zelfde`)

func findSplitWords(p *pass) {
	explain := func(first, last int) string { return quote(p.phrase(first, last, " ")) + " is hier één woord." }
	for _, s := range p.suspects(robustparse.CodeSplitWord) {
		if p.class(s.Word) != lexicon.Numeral || p.Is(s.Word+1, "honderd", "duizend") { // Other numbers have a rule of their own.
			p.reportSuspect(s, func(*pass, robustparse.Suspect) string { return explain(s.Word, s.Word+s.More) })
		}
	}
	for i := range p.Tokens {
		if startsLower(p.Form(i+1)) && !p.IsCapitalised(i) && (fixedWords[p.Lower(i)+"_"+p.Lower(i+1)] || p.isShortage(i)) {
			p.report(i, i+1, 0.8, explain(i, i+1), p.phrase(i, i+1, ""))
		}
	}
}

// isShortage tells the noun tekort, and tekortkomen, from te kort.
func (p *pass) isShortage(i int) bool {
	falls := func(j int) bool { return p.Is(j, "kom", "komt", "komen", "schiet", "schieten") }
	return p.Is(i, "te") && p.Is(i+1, "kort") &&
		(p.Is(i-1, "een", "groot") && (p.Is(i+2, "aan", "van") || p.EndsPhrase(i+2)) || p.EndsPhrase(i+2) && p.near(i, 6, 0, falls) >= 0)
}
