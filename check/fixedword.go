package check

import (
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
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

// fixedWords are words whose halves hardly ever stand side by side in correct text.
var fixedWords = wordset.Of(`dank_zij bij_voorbeeld bij_gevolg boven_dien naar_mate voor_namelijk voor_alsnog voort_aan der_gelijke der_mate
	des_ondanks des_betreffende even_min even_veel al_hoewel al_thans hoe_veel hoe_wel hoe_zo zo_iets zo_doende zo_genaamd zo_genaamde
	zo_genoemde van_wege te_recht te_gelijk te_rug te_voorschijn te_vergeefs te_voren onder_tussen in_tegendeel als_of als_mede
	ten_zij uit_eindelijk`)

// fixedInContext holds halves that can also be two words, with the context in which they are one.
var fixedInContext = map[string]func(p *pass, i int) bool{
	"tegen_over": beforeNounPhrase,
	"van_af":     beforeNounPhrase,
	"van_uit":    beforeNounPhrase,
	"op_nieuw":   func(p *pass, i int) bool { return !p.tag(i + 1).Has(lexicon.Prenominal) },
	"om_hoog":    func(p *pass, i int) bool { return p.endsPhrase(i + 2) },
	"om_laag":    func(p *pass, i int) bool { return p.endsPhrase(i + 2) },
	"naar_toe":   func(p *pass, i int) bool { return !p.is(i-1, "er", "daar", "hier") },
	"te_veel":    func(p *pass, i int) bool { return p.is(i-1, "het", "een") && p.is(i+2, "aan") && i-1 == p.first },
	"kort_om":    func(p *pass, i int) bool { return i == p.first && p.is(i+2, ",", ":") },
	"als_ook":    func(p *pass, i int) bool { return p.near(i+1, 0, 12, p.isFinite) < 0 && !p.hasBefore(i, "zowel") },
	"zo_wel":     func(p *pass, i int) bool { return p.near(i+2, 0, 4, func(j int) bool { return p.is(j, "als") }) >= 0 },
	"zo_als":     func(p *pass, i int) bool { return p.is(i-1, ",") || i == p.first },
	"zo_dat":     func(p *pass, i int) bool { return p.is(i-1, ",") },
	"te_kort": func(p *pass, i int) bool {
		return p.is(i-1, "een", "groot") && (p.is(i+2, "aan", "van") || p.endsPhrase(i+2)) ||
			p.endsPhrase(i+2) && p.near(i, 6, 0, func(j int) bool { return p.is(j, "kom", "komt", "komen", "schiet", "schieten") }) >= 0
	},
}

// beforeNounPhrase tells "van af de brug" from "ik ga er van uit dat".
func beforeNounPhrase(p *pass, i int) bool {
	return p.near(i, i, 0, p.isPlaceWord) < 0 && (p.is(i+2, "de", "het", "een", "mijn", "nu") || p.class(i+2) == lexicon.Numeral || p.isCapitalised(i+2))
}

func findSplitWords(p *pass) {
	for i := 0; i+1 < len(p.tokens); i++ {
		if !p.isWord(i) || !p.isWord(i+1) || p.isCapitalised(i) || !startsLower(p.form(i+1)) {
			continue
		}
		confidence, pair := 0.0, p.lower(i)+"_"+p.lower(i+1)
		if holds := fixedInContext[pair]; fixedWords[pair] || holds != nil && holds(p, i) {
			confidence = 0.8
		} else if p.is(i+1, "honderd", "duizend") && p.class(i) == lexicon.Numeral && !p.is(i, "een", "één", "honderd", "duizend") {
			confidence = 0.75
		} else if (p.unknown[i] || p.unknown[i+1]) && !foreignWords[p.lower(i)] && !p.is(i+1, "en", "de") && p.lex.Frequency(p.phrase(i, i+1, "")) >= common && !p.inListedPhrase(i) {
			confidence = 0.96 // one half is no word, and the whole is a common one
		}
		if confidence == 0 {
			continue
		}
		if joined := p.phrase(i, i+1, ""); p.lex.Known(joined) {
			p.report(i, i+1, confidence, quote(p.phrase(i, i+1, " "))+" is hier één woord.", joined)
		}
	}
}
