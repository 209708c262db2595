package model

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A Target is what the network should make of one word.
type Target struct {
	Tag, Head, Label int // Head is -1 for the root; that of loose punctuation is not read
	Slip             mistake.Slip
	Unsure           mistake.Slip // a slip that the text may have of its own, so that nothing is learnt of it
	Meant            *Word        // if another word stands in its place
}

// An Example is a sentence with its answers.
type Example struct {
	Words   []*Word
	Targets []Target
	Trust   float32 // the weight of the tags and the tree: less if a parser made them
}

// A Learner changes a model's weights.
type Learner struct {
	model *Model
	*nn.Adam
	match  nn.Match
	arenas [2]nn.Arena // one for each goroutine
}

// NewLearner prepares m for training.
func NewLearner(m *Model) *Learner {
	m.common = nil
	return &Learner{model: m, Adam: nn.NewAdam(m.parts()), match: nn.NewMatch(gapGroup, VectorWidth)}
}

// Loss sums the negative log probabilities of the answers in a batch.
type Loss struct{ Tags, Slips, Heads, Moves, Gaps float32 }

// Learn takes one step of gradient descent. dropout is the share of the
// network that is silenced, so that it cannot learn the examples by heart.
func (l *Learner) Learn(batch []Example, rate float32, dropout float64, rng *rand.Rand) Loss {
	m, a := l.model, &l.arenas[0]
	a.Reset()
	l.arenas[1].Reset()
	var words []*Word
	var ends []int
	for _, x := range batch {
		for _, w := range m.inContext(x.Words) {
			words = append(words, blur(w, dropout, rng))
		}
		ends = append(ends, len(words))
	}
	seed := rng.Uint64()
	disturb := func(level int, x nn.Matrix) { nn.Dropout(x, dropout, seed+uint64(level)) }
	levels := []nn.Matrix{m.inputs(a, words)} // the input, and the output of each layer
	traces := make([][2]nn.Trace, len(m.layers))
	disturb(0, levels[0])
	for level, layer := range m.layers {
		y, next := a.Unset(len(words), 2*stateWidth), a.Unset(len(words), 2*stateWidth)
		l.both(func(side int, a *nn.Arena) {
			traces[level][side] = layer[side].Forward(a, y.Columns(side*stateWidth, stateWidth), levels[level], ends)
		})
		copy(next.Data, y.Data) // The traces keep y undisturbed.
		if disturb(level+1, next); level > 1 {
			next.Add(levels[level])
		}
		levels = append(levels, next)
	}
	var loss Loss
	var gaps float32
	d, dfirst := a.Matrix(len(words), 2*stateWidth), a.Matrix(len(words), 2*stateWidth)
	l.both(func(side int, a *nn.Arena) {
		if side == 0 {
			loss = m.learnOutputs(a, batch, levels[len(m.layers)], d, func(x nn.Matrix) { nn.Dropout(x, dropout/2, seed-1) })
		} else {
			gaps = l.learnGaps(a, batch, levels[1], dfirst, rng)
		}
	})
	for level, v := range slices.Backward(m.layers) {
		below := [2]nn.Matrix{a.Matrix(len(words), levels[level].Cols), a.Matrix(len(words), levels[level].Cols)}
		if level > 1 {
			below[0].Add(d)
		} else if level == 0 {
			d.Add(dfirst)
		}
		disturb(level+1, d)
		l.both(func(side int, a *nn.Arena) {
			defer a.Release(a.Mark())
			v[side].Backward(a, below[side], d.Columns(side*stateWidth, stateWidth), traces[level][side])
		})
		d = below[0]
		d.Add(below[1])
	}
	disturb(0, d)
	for i, w := range words {
		m.features.Backward(d.Row(i), w.features)
	}
	l.Step(rate)
	loss.Gaps = gaps
	return loss
}

// both does two halves of some work side by side. They share no sums, so the result does not depend on the cores.
func (l *Learner) both(do func(side int, a *nn.Arena)) {
	var other sync.WaitGroup
	other.Go(func() { do(1, &l.arenas[1]) })
	do(0, &l.arenas[0])
	other.Wait()
}

// learnOutputs adds to d the gradient of the last layer's states.
func (m *Model) learnOutputs(a *nn.Arena, batch []Example, states, d nn.Matrix, disturb func(nn.Matrix)) Loss {
	e := &Encoding{model: m, arena: a}
	e.finish(states)
	b := backward{Encoding: e, dheads: a.Matrix(states.Rows, e.heads.Cols), dseeker: a.Matrix(states.Rows, arcWidth)}
	offset := 0
	for _, x := range batch {
		b.example(x, offset)
		offset += len(x.Words)
	}
	b.moves(disturb)
	word, dependent, _, _ := split(e.heads)
	dword, ddependent, _, _ := split(b.dheads)
	m.words.Backward(dword, word, e.scores)
	m.bilinear.Backward(ddependent, dependent, b.dseeker)
	nn.RectifyBackward(b.dheads, e.heads.Columns(0, wordWidth+2*arcWidth))
	m.heads.Backward(d, states, b.dheads)
	return b.loss
}

// blur sometimes hides which word this is, so that its readings are learnt from.
func blur(w *Word, dropout float64, rng *rand.Rand) *Word {
	draw := rng.Float64()
	if draw > dropout*0.6 {
		return w
	}
	blurred := *w
	blurred.features = slices.Clone(w.features)
	blurred.features[0] = ownRows
	if draw < dropout*0.15 {
		blurred.vector = -1
	}
	return &blurred
}

// backward gathers the gradients of the network's outputs. That of the tags and
// slips takes the place of their scores.
type backward struct {
	*Encoding
	dheads, dseeker nn.Matrix
	views           []View
	wanted          []Move
	trust           []float32
	loss            Loss
}

// slipWeight makes up for errors being few among the words.
const slipWeight = 3

func (b *backward) example(x Example, offset int) {
	var active, among []int
	for i, t := range x.Targets {
		row := b.scores.Row(offset + i)
		tags := b.TagScores(offset + i)
		clear(row[mistake.Slips+len(tags):])
		b.loss.Tags += nn.CrossEntropy(tags, t.Tag, x.Trust)

		var slips [mistake.Slips]float32
		for s := range slips {
			slips[s] = nn.Impossible
		}
		copy(slips[mistake.FormSlips:mistake.Used], row[mistake.FormSlips:])
		if t.Unsure != t.Slip {
			slips[t.Unsure] = nn.Impossible
		}
		slips[mistake.None] = row[mistake.None]
		for _, m := range x.Words[i].Mistakes {
			slips[m.Slip] = row[m.Slip]
		}
		b.loss.Slips += nn.CrossEntropy(slips[:], int(t.Slip), slipWeight)
		copy(row, slips[:])

		if !x.Words[i].Loose() {
			active, among = append(active, i), append(among, offset+i)
		}
	}
	if len(active) == 0 {
		return
	}
	for _, i := range active {
		head := x.Targets[i].Head
		if head < 0 {
			head = i
		}
		b.head(offset+i, among, slices.Index(active, head), x.Trust)
	}
	views, moves := oracle(x.Targets, active, offset)
	b.views, b.wanted = append(b.views, views...), append(b.wanted, moves...)
	b.trust = append(b.trust, slices.Repeat([]float32{x.Trust}, len(views))...)
}

func (b *backward) head(i int, among []int, want int, trust float32) {
	scores := b.arena.Matrix(1, len(among)).Row(0)
	b.HeadScores(scores, i, among)
	b.loss.Heads += nn.CrossEntropy(scores, want, trust)
	_, _, head, _ := split(b.heads)
	_, _, dhead, _ := split(b.dheads)
	for k, h := range among {
		if g := scores[k]; g > 1e-4 || g < -1e-4 {
			nn.Add(b.dseeker.Row(i), head.Row(h), g)
			nn.Add(dhead.Row(h), b.seeker.Row(i), g)
			b.model.distances.Backward((&[nn.Lane]float32{g})[:], []int32{distance(i, h)})
		}
	}
}

func (b *backward) moves(disturb func(nn.Matrix)) {
	hidden := b.moveHidden(b.views)
	disturb(hidden)
	scores := b.moveScores(b.views, hidden)
	for i, want := range b.wanted {
		b.loss.Moves += nn.CrossEntropy(scores.Row(i), int(want), b.trust[i])
	}
	d := b.arena.Matrix(hidden.Rows, moveWidth)
	b.model.act.Backward(d, hidden, scores)
	disturb(d)
	nn.RectifyBackward(d, hidden)
	_, _, _, dslot := split(b.dheads)
	var room [32]int32
	for i := range b.views {
		for k, w := range b.views[i].Words {
			if w >= 0 {
				nn.Add(dslot.Row(w)[k*moveWidth:][:moveWidth], d.Row(i), 1)
			}
		}
		b.model.stack.Backward(d.Row(i), b.views[i].features(room[:0]))
	}
}
