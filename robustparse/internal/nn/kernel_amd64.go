//go:build !purego

package nn

import "golang.org/x/sys/cpu"

func vectors() bool { return cpu.X86.HasAVX2 && cpu.X86.HasFMA }

// Add adds a times x to y. The length of y is a multiple of Lane.
func Add(y, x []float32, a float32) {
	if !vectors() {
		addPortable(y, x, a)
		return
	}
	addAVX(&y[0], &x[:len(y)][0], len(y), a)
}

// Sum adds the vectors of the given features to y.
func (t *Table) Sum(y []float32, features []int32) {
	var rows [32]*float32
	if !vectors() || t.Width%32 != 0 || len(features) == 0 || len(features) > len(rows) {
		t.sumPortable(y, features)
		return
	}
	for i, f := range features {
		rows[i] = &t.Values[int(f)*t.Width]
	}
	addAllAVX(&y[:t.Width][0], &rows[0], len(features), t.Width)
}

// inEights returns how much of x the vector instructions can take.
func inEights(x []float32) int {
	if !vectors() {
		return 0
	}
	return len(x) &^ 7
}

func raise(x []float32, by, floor float32) {
	n := inEights(x)
	if n > 0 {
		raiseAVX(&x[0], n, by, floor)
	}
	raisePortable(x[n:], by, floor)
}

// The masks of largestAVX: all of a number, or all but its sign.
const signed, magnitude = 1<<32 - 1, 1<<31 - 1

func highest(x []float32) float32 {
	top, n := x[0], inEights(x)
	if n > 0 {
		top = largestAVX(&x[0], n, top, signed)
	}
	return highestPortable(x[n:], top)
}

// Dot returns the inner product. The length of x is a multiple of Lane.
func Dot(x, y []float32) float32 {
	if !vectors() {
		return dotPortable(x, y)
	}
	return dotAVX(&x[0], &y[:len(x)][0], len(x))
}

func sumExp(x []float32, top float32) float32 {
	whole := inEights(x)
	if whole == 0 {
		return sumExpPortable(x, top)
	}
	return sumExpAVX(&x[0], whole, top) + sumExpPortable(x[whole:], top)
}

func (c cell) update() {
	if !vectors() {
		c.updatePortable()
		return
	}
	n := len(c.state)
	cellAVX(&c.gates[:4*n][0], &c.old[:n][0], &c.memory[:n][0], &c.squashed[:n][0], &c.state[0], n)
}

func (c cell) backward(dstate, dcell []float32) {
	if !vectors() {
		c.backwardPortable(dstate, dcell)
		return
	}
	n := len(dstate)
	cellBackAVX(&c.gates[:4*n][0], &c.old[:n][0], &c.squashed[:n][0], &dstate[0], &dcell[:n][0], n, 0.5)
}

func (p *Param) step(from, n int, rate, decay float32) {
	if !vectors() {
		p.stepPortable(from, n, rate, decay)
		return
	}
	adamAVX(&p.Values[from:][:n][0], &p.Grad[from], &p.mean[from], &p.square[from], n, rate, decay)
}

//go:noescape
func addAVX(y, x *float32, n int, a float32)

//go:noescape
func addAllAVX(y *float32, rows **float32, count, n int)

//go:noescape
func raiseAVX(x *float32, n int, by, floor float32)

//go:noescape
func largestAVX(x *float32, n int, floor float32, mask uint32) float32

//go:noescape
func dotAVX(x, y *float32, n int) float32

//go:noescape
func cellAVX(gates, old, cell, squashed, state *float32, n int)

//go:noescape
func cellBackAVX(gates, old, squashed, dstate, dcell *float32, n int, half float32)

//go:noescape
func adamAVX(values, grad, mean, square *float32, n int, rate, decay float32)

//go:noescape
func sumExpAVX(x *float32, n int, top float32) float32
