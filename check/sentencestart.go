package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func sentenceCapitalRule() Rule {
	return Rule{
		ID: "sentence-capital", Category: Capitals, Title: "Het begin van de zin",
		Explanation: "Een zin begint met een hoofdletter. Begint hij met ’s of ’t, dan krijgt het tweede woord de hoofdletter. " +
			"Begint hij met een cijfer, dan komt er geen.",
		Wrong: []string{"Het regent. [wij→Wij] blijven thuis.", "[ijs→IJs] is koud.", "'s [avonds→Avonds] lees ik een boek."},
		Right: []string{"'s Morgens drink ik koffie.", "- de fiets staat buiten.", "12 leerlingen waren ziek.", "twee eieren en wat melk", "iPhones zijn duur."},
		find:  findSentenceCapital,
	}
}

func findSentenceCapital(p *pass) {
	i := p.Start
	if p.Is(i, "'s", "'t", "'k", "'n") {
		i++
	}
	word := p.Form(i)
	if !p.IsWord(i) || p.Is(i+1, ".") || !startsLower(word) || hasUpper(word) || len(word) == 1 && word != "u" || !p.isWholeSentence() {
		return
	}
	if p.lex.Flags(word)&lexicon.KeepCase == 0 && p.lex.Known(word) {
		p.reportExact(i, i, 0.7, "Een zin begint met een hoofdletter.", letters.Capitalize(word))
	}
}

// isWholeSentence tells a sentence from a heading, an item of a list, and the rest
// of a sentence that began before a quotation, a formula or a list.
func (p *pass) isWholeSentence() bool {
	last := len(p.Tokens) - 1
	for p.IsMark(last) && !p.Is(last, ".", "?", "!") {
		last--
	}
	if !p.Is(last, ".", "?", "!") || p.Start > 0 {
		return false
	}
	isFinite := func(w robustparse.Word) bool { return w.Tag.Has(lexicon.Finite) }
	root := slices.IndexFunc(p.best.Words, func(w robustparse.Word) bool { return w.Head < 0 })
	// An item that ends a list may hold a clause, but no verb heads it.
	return isFinite(p.word(root)) || p.class(root) == lexicon.Conjunction && isFinite(p.word(p.best.Dependent(root, robustparse.Conjunct)))
}

func capitalSlipRule() Rule {
	return Rule{
		ID: "capital-slip", Category: Capitals, Title: "De tweede letter van een woord",
		Explanation: "De ij telt als één letter, dus de i en de j worden samen hoofdletter. In andere woorden is de tweede letter klein.",
		Wrong:       []string{"[Ijzer→IJzer] kan roesten.", "Wij varen op het [Ijsselmeer→IJsselmeer].", "[HEt→Het] regent."},
		Right:       []string{"IJsland is een eiland.", "De CEO's vergaderen."},
		find:        findCapitalSlips,
	}
}

func findCapitalSlips(p *pass) {
	for i, t := range p.Tokens {
		if !p.IsWord(i) || len(t.Form) < 3 || !letters.StartsUpper(t.Form) || p.lex.Known(t.Form) {
			continue
		}
		meant := letters.Capitalize(p.Lower(i))
		switch {
		case strings.HasPrefix(t.Form, "Ij"):
			if meant = "IJ" + t.Form[2:]; p.speller.Correct(meant) {
				p.reportExact(i, i, 0.98, "De ij telt als één letter: ook de j wordt een hoofdletter.", meant)
			}
		case meant != t.Form && meant[2:] == t.Form[2:] && t.Form[2:] != "s" && t.Form[2] != '\'' && t.Form[2] != '-' && p.lex.Frequency(p.Lower(i))+p.lex.Frequency(meant) >= common:
			p.reportExact(i, i, 0.9, "Alleen de eerste letter is een hoofdletter.", meant)
		}
	}
}
