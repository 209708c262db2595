// Package annotate derives from a parse what Frog reports besides tags and dependencies:
// morphemes, named entities, phrase chunks and multi-word units.
package annotate

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A Group is a run of tokens, from index From up to To.
type Group struct {
	From, To   int
	Label      string  // PER, NP and the like; a unit has none
	Confidence float64 // from 0 to 1
}

// Layers holds the annotations of one sentence. Groups are in order and do not overlap.
type Layers struct {
	Morphemes [][]string // for each token
	Entities  []Group
	Chunks    []Group
	Units     []Group // of two words or more
}

// A sentence is what every layer is derived from.
type sentence struct {
	*robustparse.Analysis
	tokens []robustparse.Token
	lex    *lexicon.Lexicon
}

// Sentence annotates one analysis of the tokens.
func Sentence(lex *lexicon.Lexicon, tokens []robustparse.Token, a *robustparse.Analysis) *Layers {
	s := sentence{a, tokens, lex}
	layers := &Layers{Morphemes: make([][]string, len(tokens)), Entities: s.entities(), Chunks: s.chunks(), Units: s.units()}
	for i := range tokens {
		layers.Morphemes[i] = s.morphemes(i)
	}
	return layers
}

// BIO labels each of n tokens: B-X where a group X begins, I-X inside one, and O elsewhere.
func BIO(groups []Group, n int) []string {
	labels := make([]string, n)
	for i := range labels {
		labels[i] = "O"
	}
	for _, g := range groups {
		labels[g.From] = "B-" + g.Label
		for i := g.From + 1; i < g.To; i++ {
			labels[i] = "I-" + g.Label
		}
	}
	return labels
}
