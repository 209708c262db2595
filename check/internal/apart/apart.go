// Package apart decides whether two words side by side are one listed word that
// was written apart: voetbal wedstrijd, op gebeld, waar door.
//
// The decision is a logistic model over the parse, the neighbours and how often
// raw text has the two words apart. Package build trains it, on text in which it
// cuts words in two.
package apart

import (
	_ "embed"
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// table holds, by hash, the weight of each feature and the count of each pair.
//
//go:embed apart.bin
var table string

// A weight is stored as a byte: this many steps to a nat, and zero in the middle.
const WeightUnit, WeightZero = 24, 128

// A Kind is the kind of word that two words would make.
type Kind string

// The kinds.
const (
	Compound Kind = "compound" // a noun or an adjective
	Verb     Kind = "verb"
	Adverb   Kind = "adverb" // er, daar, hier or waar with a preposition
)

// Pronouns are the first halves of an Adverb.
var Pronouns = []string{"er", "daar", "hier", "waar"}

// A Pair is two words that would make a listed one.
type Pair struct {
	Left, Right, Joined string // without a capital that only starts the sentence
	Kind                Kind
	readings            []lexicon.Reading // of Joined
}

// Join returns the pair that tokens i and i+1 make, if any.
func Join(lex *lexicon.Lexicon, tokens []robustparse.Token, i int) (Pair, bool) {
	if i+1 >= len(tokens) || tokens[i].Kind != robustparse.KindWord || tokens[i+1].Kind != robustparse.KindWord {
		return Pair{}, false
	}
	p := Pair{Left: tokens[i].Form, Right: tokens[i+1].Form}
	if i == 0 || tokens[i-1].Kind == robustparse.KindPunctuation {
		p.Left = letters.Uncapitalize(p.Left)
	}
	if p.Joined = p.Left + p.Right; len(p.Left) < 2 || len(p.Right) < 2 || letters.StartsUpper(p.Left) || !lex.Known(p.Joined) {
		return Pair{}, false
	}
	p.readings = lex.AppendReadings(nil, p.Joined)
	atSeam := func(s lexicon.Seam) bool { return s.Offset == len(p.Left) && s.Kind == lexicon.SeamCompound }
	isPreposition := func(r lexicon.Reading) bool { return r.Tag.Class() == lexicon.Preposition }
	separable := func(r lexicon.Reading) bool {
		particle, _ := lex.Separable(r.Lemma)
		return r.Tag.Class() == lexicon.Verb && particle == p.Left
	}
	switch {
	case len(p.readings) == 0:
	case slices.Contains(Pronouns, p.Left) && slices.ContainsFunc(lex.AppendReadings(nil, p.Right), isPreposition):
		p.Kind = Adverb
	case p.readings[0].Tag.Class() != lexicon.Noun && slices.ContainsFunc(p.readings, separable):
		p.Kind = Verb
	case !slices.ContainsFunc(lex.AppendSeams(nil, p.Joined), atSeam) || !lex.Known(p.Right):
	case p.readings[0].Tag.Class() == lexicon.Verb:
		p.Kind = Verb
	case p.readings[0].Tag.Class() == lexicon.Noun, p.readings[0].Tag.Class() == lexicon.Adjective:
		p.Kind = Compound
	}
	return p, p.Kind != ""
}

// Key is the hash under which the table counts the pair.
func (p Pair) Key() uint32 { return counts.Hash(p.Left, p.Right) }

// Confidence returns the chance that the pair at tokens i and i+1 is an error.
func (p Pair) Confidence(lex *lexicon.Lexicon, s *robustparse.Sentence, i int) float64 {
	sum := 0
	for _, feature := range p.Features(lex, s, i, int(counts.Table(table).Get(p.Key())), int(lex.Frequency(p.Joined))) {
		if w := counts.Table(table).Get(feature); w > 0 {
			sum += int(w) - WeightZero
		}
	}
	return 1 / (1 + math.Exp(-float64(sum)/WeightUnit))
}

func lower(s *robustparse.Sentence, i int) string {
	if i < 0 || i >= len(s.Tokens) {
		return ""
	}
	return strings.ToLower(s.Tokens[i].Form)
}
