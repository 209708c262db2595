package model

import (
	"math/rand/v2"

	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

const (
	gapGroup  = 256 // words that compete for each other's gaps
	gapWeight = 0.4
)

// learnGaps is the cloze task. It adds to d
// the gradient of the first layer's states.
func (l *Learner) learnGaps(a *nn.Arena, batch []Example, states, d nn.Matrix, rng *rand.Rand) (loss float32) {
	type place struct {
		row, from, to int
		meant         *Word
	}
	var places []place
	from := 0
	for _, x := range batch {
		for i, t := range x.Targets {
			if t.Meant == nil {
				t.Meant = x.Words[i]
			}
			if t.Slip != mistake.Delete && !t.Meant.Loose() {
				places = append(places, place{from + i, from, from + len(x.Words), t.Meant})
			}
		}
		from += len(x.Words)
	}
	rng.Shuffle(len(places), func(i, j int) { places[i], places[j] = places[j], places[i] })
	places = places[:len(places)/gapGroup*gapGroup]
	if len(places) == 0 {
		return 0
	}
	m, n := l.model, len(places)
	x, keys, rows := a.Matrix(n, states.Cols), a.Matrix(n, VectorWidth), make([]int32, n)
	for k, p := range places {
		around(x.Row(k), states, p.row, p.from, p.to)
		rows[k] = m.filler(keys.Row(k), p.meant.Key)
	}
	hidden := m.gapHidden.Forward(a, x)
	nn.Rectify(hidden)
	gaps, dgaps, dhidden, dx := m.gapOut.Forward(a, hidden), a.Matrix(n, VectorWidth), a.Matrix(n, hidden.Cols), a.Matrix(n, x.Cols)
	for k := 0; k < n; k += gapGroup {
		loss += l.match.Learn(a, dgaps.Slice(k, gapGroup), gaps.Slice(k, gapGroup), keys.Slice(k, gapGroup), gapWeight)
	}
	m.gapOut.Backward(dhidden, hidden, dgaps)
	nn.RectifyBackward(dhidden, hidden)
	m.gapHidden.Backward(dx, x, dhidden)
	half := d.Cols / 2
	for k, p := range places {
		m.fillers.Backward(keys.Row(k), rows[k:k+1])
		if p.row > p.from {
			nn.Add(d.Row(p.row - 1)[:half], dx.Row(k), 1)
		}
		if p.row+1 < p.to {
			nn.Add(d.Row(p.row + 1)[half:], dx.Row(k)[half:], 1)
		}
	}
	return loss * float32(from) / float32(n)
}
