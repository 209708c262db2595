package model

import (
	"math/bits"
	"slices"

	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// An Encoding holds the network's vectors for the words of one or more sentences.
type Encoding struct {
	model  *Model
	arena  *nn.Arena
	first  nn.Matrix // the states of the first layer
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
	e := &Encoding{model: m, arena: a, first: m.firstLayer(a, words)}
	x := e.first
	for level, layer := range m.layers[1:] {
		y := a.Unset(len(words), 2*stateWidth)
		mark := a.Mark()
		for side, l := range layer {
			l.Forward(a, y.Columns(side*stateWidth, stateWidth), x, []int{len(words)})
			a.Release(mark)
		}
		if level > 0 {
			y.Add(x)
		}
		x = y
	}
	e.finish(x)
	return e
}

func (m *Model) firstLayer(a *nn.Arena, words []*Word) nn.Matrix {
	x := a.Unset(len(words), 2*stateWidth)
	defer a.Release(a.Mark())
	gates := m.firstGates(a, m.inContext(words))
	for side, l := range m.layers[0] {
		l.Recur(a, x.Columns(side*stateWidth, stateWidth), gates.Columns(side*gateWidth, gateWidth), []int{len(words)})
	}
	return x
}

const gateWidth = 4 * stateWidth

// firstGates returns what each word brings to the first layer, in both
// directions. That does not depend on its neighbours.
func (m *Model) firstGates(a *nn.Arena, words []*Word) nn.Matrix {
	known := func(w *Word) bool { return w.gates != nil && m.common != nil }
	others := slices.DeleteFunc(slices.Clone(words), known)
	gates, x := a.Unset(len(words), 2*gateWidth), m.inputs(a, others)
	for side, l := range m.layers[0] {
		l.Input.Apply(gates.Slice(0, x.Rows).Columns(side*gateWidth, gateWidth), x)
	}
	// The others' rows came first; move them to their places.
	for i, last := len(words)-1, len(others)-1; i > last; i-- {
		if known(words[i]) {
			copy(gates.Row(i), words[i].gates)
		} else {
			copy(gates.Row(i), gates.Row(last))
			last--
		}
	}
	return gates
}

func (m *Model) inputs(a *nn.Arena, words []*Word) nn.Matrix {
	x := a.Matrix(len(words), inputWidth)
	for i, w := range words {
		m.features.Sum(x.Row(i), w.features)
		if w.vector >= 0 {
			m.Vocabulary.add(x.Row(i), w.vector)
		}
	}
	return x
}

// finish takes the output of the last layer.
func (e *Encoding) finish(x nn.Matrix) {
	m, a := e.model, e.arena
	e.heads = m.heads.Forward(a, x)
	nn.Rectify(e.heads.Columns(0, wordWidth+2*arcWidth))
	word, dependent, _, _ := split(e.heads)
	e.scores, e.seeker = m.words.Forward(a, word), m.bilinear.Forward(a, dependent)
}

// TagScores returns word i's score for each of the model's tags. They are those
// of the word that was meant.
func (e *Encoding) TagScores(i int) []float32 {
	return e.scores.Row(i)[e.model.Shape.Slips:][:len(e.model.Tags)]
}

// SlipOdds returns the log odds that word i has this slip rather than none.
func (e *Encoding) SlipOdds(i int, slip mistake.Slip) float32 {
	return e.scores.Row(i)[slip] - e.scores.Row(i)[mistake.None]
}

// TopOdds returns the log odds of the likeliest slip of w, which is word i.
func (e *Encoding) TopOdds(i int, w *Word) float32 {
	row, top := e.scores.Row(i), float32(nn.Impossible)
	for _, m := range w.Mistakes {
		top = max(top, row[m.Slip])
	}
	if e.model.HasEdits() {
		top = max(top, slices.Max(row[mistake.FormSlips:mistake.Used]))
	}
	return top - row[mistake.None]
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
