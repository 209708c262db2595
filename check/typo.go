package check

import (
	"math"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/logistic"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/spell"
)

// inDrafts raises the log odds of a typo. The weights are fitted on published text, which has lost most of its typos and none of its terms.
const inDrafts = 1.8

// typoOdds returns the log odds that an unknown word in small letters is a slip in a draft, and no term, loan or new word.
func (p *pass) typoOdds(i int, ranked []spell.Suggestion) float32 {
	return logistic.Odds(p.typoEvidence(i, ranked), typoWeights[:]) + inDrafts
}

// typoEvidence is in the order of typoWeights.
func (p *pass) typoEvidence(i int, ranked []spell.Suggestion) []float32 {
	word, best := p.Form(i), ranked[0]
	meant, lead, truth := strings.ToLower(best.Text), 4.0, logistic.Truth
	if len(ranked) > 1 {
		lead = min(lead, ranked[1].Cost-best.Cost)
	}
	front, written, wanted, back := difference(word, meant)
	englishPast := strings.HasSuffix(word, "ed") && morph.EndsIn(meant, "t", "d")
	dental := back == 0 && strings.Trim(string(written)+string(wanted), "dt") == ""
	words, strange := 2, 0
	for k := range p.Tokens {
		if k != i && p.IsWord(k) {
			if words++; !p.lex.Known(p.Form(k)) && !p.lex.Known(p.Lower(k)) {
				strange++
			}
		}
	}
	// A number's usual value is taken off, which lets the fit settle sooner.
	return []float32{
		1,
		float32(p.speller.Cost(word) - 12),
		float32(best.Cost - 12),
		float32(max(0, min(12, best.Cost-p.speller.Cost(best.Text))) - 5), // the slips alone
		float32(lead - 2),
		float32(max(-6, min(6, p.parse.FitOf(i, best.Text)-p.parse.FitOf(i, word)))),
		float32(math.Log1p(usage.Of(word).Count())),
		float32(math.Log(float64(len(word))) - 2),
		truth(len(word) <= 4),
		truth(p.lex.Flags(word) != 0), // the lexicon has it, as an English word for one
		truth(p.speller.Listed(best.Text)),
		truth(strings.Contains(meant, " ")),
		truth(strings.HasSuffix(meant, ".")),
		truth(max(len(written), len(wanted)) == 1 || len(written) == 2 && len(wanted) == 2 && written[0] == wanted[1] && written[1] == wanted[0]),
		truth(len(wanted) > len(written)),
		truth(front == 0),
		truth(back == 0 && !englishPast && !dental), // Any word takes endings that no list has.
		truth(back == 0 && len(wanted) == 0 && !dental),
		truth(soundsLike(word, meant) && p.lex.Frequency(meant) >= common && !p.speller.IsEnglish(word)),
		truth(englishPast),
		truth(dental),
		truth(p.seemsBorrowed(i)),
		truth(p.seemsTerm(i)),
		float32(strange) / float32(words),
	}
}

// difference returns how many letters two words share at the front and the back, and what each has in between.
func difference(a, b string) (front int, inA, inB []rune, back int) {
	inA, inB = []rune(a), []rune(b)
	for len(inA) > 0 && len(inB) > 0 && inA[0] == inB[0] {
		inA, inB, front = inA[1:], inB[1:], front+1
	}
	for len(inA) > 0 && len(inB) > 0 && inA[len(inA)-1] == inB[len(inB)-1] {
		inA, inB, back = inA[:len(inA)-1], inB[:len(inB)-1], back+1
	}
	return front, inA, inB, back
}
