package model

import (
	"math/bits"

	"github.com/meelezer/meelezer/internal/mistake"
	"github.com/meelezer/meelezer/internal/nn"
)

// An Encoding holds the network's vectors for the words of one or more sentences.
type Encoding struct {
	model  *Model
	arena  *nn.Arena
	words  []*Word
	levels [3]nn.Matrix // the input, and the output of each layer
	traces [2][2]nn.Trace
	heads  nn.Matrix // see split
	scores nn.Matrix // slips, then tags
	seeker nn.Matrix // what a word looks for in its head
}

func split(heads nn.Matrix) (word, dependent, head, slot nn.Matrix) {
	return heads.Columns(0, wordWidth), heads.Columns(wordWidth, arcWidth), heads.Columns(wordWidth+arcWidth, arcWidth),
		heads.Columns(wordWidth+2*arcWidth, slots*moveWidth)
}

// Encode reads a sentence. The result lives until the arena is reset.
func (m *Model) Encode(a *nn.Arena, words []*Word) *Encoding {
	return m.encode(a, words, []int{len(words)}, func(int, nn.Matrix) {})
}

// encode calls disturb on each level before it is used; training drops numbers there.
func (m *Model) encode(a *nn.Arena, words []*Word, ends []int, disturb func(level int, x nn.Matrix)) *Encoding {
	e := &Encoding{model: m, arena: a, words: words}
	x := a.Matrix(len(words), inputWidth)
	for i, w := range words {
		m.features.Sum(x.Row(i), w.features)
		if w.vector >= 0 {
			m.Vocabulary.add(x.Row(i), w.vector)
		}
	}
	for level, layer := range m.layers {
		disturb(level, x)
		y := a.Matrix(x.Rows, 2*stateWidth)
		for side, l := range layer {
			e.traces[level][side] = l.Forward(a, y.Columns(side*stateWidth, stateWidth), x, ends)
		}
		// The traces keep y, so the next level gets a copy to disturb.
		e.levels[level], x = x, a.Matrix(y.Rows, y.Cols)
		copy(x.Data, y.Data)
	}
	disturb(2, x)
	e.levels[2], e.heads = x, m.heads.Forward(a, x)
	nn.Rectify(e.heads.Columns(0, wordWidth+2*arcWidth))
	word, dependent, _, _ := split(e.heads)
	e.scores, e.seeker = m.words.Forward(a, word), m.bilinear.Forward(a, dependent)
	return e
}

// TagScores returns word i's score for each of the model's tags. They are those
// of the word that was meant.
func (e *Encoding) TagScores(i int) []float32 {
	return e.scores.Row(i)[slipWidth:][:len(e.model.Tags)]
}

// SlipOdds returns the log odds that word i has this slip rather than none.
func (e *Encoding) SlipOdds(i int, slip mistake.Slip) float32 {
	return e.scores.Row(i)[slip] - e.scores.Row(i)[mistake.None]
}

// HeadScores writes the score of each of the words in among as the head of word
// i. The root is its own head.
func (e *Encoding) HeadScores(scores []float32, i int, among []int) {
	_, _, head, _ := split(e.heads)
	seeker := e.seeker.Row(i)
	for k, h := range among {
		scores[k] = nn.Dot(seeker, head.Row(h)) + e.model.distances.Values[distance(i, h)*nn.Lane]
	}
}

const distanceBuckets = 19

// distance puts the way from one word to another in a bucket.
func distance(from, to int) int32 {
	d := max(to-from, from-to)
	if d > 4 {
		d = min(bits.Len(uint(d-1))+2, 9)
	}
	if to < from {
		d += 9
	}
	return int32(d)
}
