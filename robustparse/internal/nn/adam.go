package nn

import (
	"math"
	"math/rand/v2"
	"slices"
	"sync"
)

// A Param is a run of weights. Grad exists once an optimiser has taken it on.
type Param struct {
	Values, Grad []float32
	mean, square []float32
}

// Randomize draws the weights from a normal distribution.
func (p *Param) Randomize(rng *rand.Rand, deviation float64) {
	for i := range p.Values {
		p.Values[i] = float32(rng.NormFloat64() * deviation)
	}
}

func (p *Param) prepare() {
	n := len(p.Values)
	p.Grad, p.mean, p.square = make([]float32, n), make([]float32, n), make([]float32, n)
}

func (p *Param) stepPortable(from, n int, rate, decay float32) {
	values, grad, mean, square := p.Values[from:][:n], p.Grad[from:][:n], p.mean[from:][:n], p.square[from:][:n]
	for i, g := range grad {
		m, s := 0.9*mean[i]+0.1*g, 0.98*square[i]+0.02*g*g+1e-12
		mean[i], square[i], grad[i] = m, s, 0
		values[i] -= rate * (m/float32(math.Sqrt(float64(s))) + decay*values[i])
	}
}

// Adam is the optimiser of Kingma and Ba. It has no bias correction: let the
// rate rise from zero. Of a table it updates only the rows that were used.
type Adam struct {
	layers []*Dense
	tables []*Table
}

// NewAdam makes the layers and tables ready for Backward.
func NewAdam(layers []*Dense, tables []*Table) *Adam {
	for _, d := range layers {
		d.W.prepare()
		d.B.prepare()
		d.refresh()
	}
	for _, t := range tables {
		t.prepare()
		t.touched = map[int32]bool{}
	}
	return &Adam{layers, tables}
}

// State returns all the numbers that the next step depends on.
func (a *Adam) State() (state [][]float32) {
	add := func(p *Param) { state = append(state, p.Values, p.mean, p.square) }
	for _, d := range a.layers {
		add(&d.W)
		add(&d.B)
	}
	for _, t := range a.tables {
		add(&t.Param)
	}
	return state
}

// Restore goes back to a State, and reports whether that has the right shape.
func (a *Adam) Restore(state [][]float32) bool {
	now := a.State()
	if !slices.EqualFunc(now, state, func(x, y []float32) bool { return len(x) == len(y) }) {
		return false
	}
	for i := range now {
		copy(now[i], state[i])
	}
	for _, d := range a.layers {
		d.refresh()
	}
	return true
}

// Step moves the weights against the gathered gradient, and clears it.
func (a *Adam) Step(rate float32) {
	const decay = 0.02
	var layers sync.WaitGroup
	defer layers.Wait()
	for _, d := range a.layers {
		layers.Go(func() {
			d.W.step(0, d.In*d.Out, rate, decay)
			d.B.step(0, d.Out, rate, 0)
			d.refresh()
		})
	}
	for _, t := range a.tables {
		for row := range t.touched {
			t.step(int(row)*t.Width, t.Width, 2*rate, decay)
		}
		clear(t.touched)
	}
}

// Dropout zeroes a share of m and scales up the rest. The same seed drops the
// same places, which is how the gradient is treated alike.
func Dropout(m Matrix, share float64, seed uint64) {
	rng := rand.NewPCG(seed, 0)
	cut := uint64(share * 256)
	factor := [2]float32{256 / float32(256-cut), 0}
	for i := range m.Rows {
		for row := m.Row(i); len(row) >= 8; row = row[8:] {
			bits := rng.Uint64()
			for j := range row[:8] {
				row[j] *= factor[(bits&255-cut)>>63]
				bits >>= 8
			}
		}
	}
}
