package check

import (
	"slices"

	"github.com/meelezer/meelezer/check/internal/apart"
)

// A splitWord is two tokens that would make one listed word.
type splitWord struct {
	apart.Pair
	at         int
	confidence float64
}

// eitherWay is the most confidence for two words that make sense apart too, in a way that raw text seldom shows.
const eitherWay = 0.3

// writtenApart returns the sentence's pairs of a kind. Three rules share them.
func (p *pass) writtenApart(kind apart.Kind) []splitWord {
	if p.splitWords == nil {
		p.splitWords = []splitWord{}
		for i := range p.tokens {
			if pair, ok := apart.Join(p.lex, p.tokens, i); ok {
				p.splitWords = append(p.splitWords, splitWord{pair, i, pair.Confidence(p.lex, p.parse, i)})
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(p.splitWords), func(w splitWord) bool { return w.Kind != kind })
}
