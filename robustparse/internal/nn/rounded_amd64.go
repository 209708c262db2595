//go:build !purego

package nn

import (
	"math"
	"slices"

	"golang.org/x/sys/cpu"
)

// rounded holds a matrix of a learning layer as 16-bit integers, which AVX2 multiplies twice as fast
// as floats. It lies in strips of one Lane, with each two rows side by side.
type rounded struct {
	numbers []int16
	unit    float32
}

// weightLimit is what the largest weight is rounded to.
const weightLimit = 2047

// limit is what the largest number of the other operand may be rounded to, so
// that a sum of n products fits in 32 bits.
func limit(n int) float32 { return float32(min(math.MaxInt16, math.MaxInt32/weightLimit/n)) }

func largest(m Matrix) float32 {
	top := float32(1e-12)
	for i := range m.Rows {
		top = largestAVX(&m.Row(i)[0], m.Cols, top, magnitude)
	}
	return top
}

func (r *rounded) resize(n int, unit float32) {
	r.numbers, r.unit = slices.Grow(r.numbers[:0], n)[:n], unit
}

// setWeights rounds weights that already lie in strips.
func (r *rounded) setWeights(w []float32) {
	if vectors() {
		r.resize(len(w), largestAVX(&w[0], len(w), 1e-6, magnitude)/weightLimit)
		pairAVX(&r.numbers[0], &w[0], &w[Lane], len(w)/(2*Lane), 2*Lane, 2*Lane, 1/r.unit, 1/r.unit)
	}
}

// setRows rounds m, with a row of zeros after an odd number of rows.
func (r *rounded) setRows(m Matrix, limit float32) {
	rows := (m.Rows + 1) &^ 1
	r.resize(rows*m.Cols, largest(m)/limit)
	for i := 0; i < rows; i += 2 {
		next, scale := i+1, 1/r.unit
		if next == m.Rows {
			next, scale = i, 0
		}
		pairAVX(&r.numbers[i*Lane], &m.Row(i)[0], &m.Row(next)[0], m.Cols/Lane, Lane, rows*Lane, 1/r.unit, scale)
	}
}

// multiply adds x times the weights to y, unless they have not been rounded.
func (r *rounded) multiply(y, x Matrix) bool {
	switch {
	case r.numbers == nil:
		return false
	case x.Rows*x.Cols <= 512:
		var room [512]int16
		r.multiplyIn(y, x, room[:])
	default:
		var room [8192]int16
		most := len(room) / x.Cols &^ 7
		for from := 0; from < x.Rows; from += most {
			n := min(most, x.Rows-from)
			r.multiplyIn(y.Slice(from, n), x.Slice(from, n), room[:])
		}
	}
	return true
}

func (r *rounded) multiplyIn(y, x Matrix, room []int16) {
	if x.Rows == 0 {
		return
	}
	unit := largest(x) / limit(x.Cols)
	for i := range x.Rows {
		roundAVX(&room[i*x.Cols:][:x.Cols][0], &x.Row(i)[0], x.Cols, 1/unit)
	}
	_, _ = y.Row(x.Rows-1), r.numbers[x.Cols*y.Cols-1] // The assembly checks no bounds.
	addRounded(y.Data, &room[0], r.numbers, y.stride, Lane, x.Cols, 2, x.Rows, x.Cols, y.Cols/Lane, unit*r.unit)
}

// addRounded is productAVX by the widest instructions there are. All give the same numbers.
func addRounded(c []float32, a *int16, b []int16, cRow, cStrip, aRow, aPair, rows, inner, strips int, unit float32) {
	done := 0
	if cpu.X86.HasAVX512VNNI && strips > 1 {
		done = strips &^ 1
		productWide(&c[0], a, &b[0], cRow, cStrip, aRow, aPair, rows, inner, done, unit)
	}
	if done < strips {
		productAVX(&c[done*cStrip], a, &b[done*inner*Lane], cRow, cStrip, aRow, aPair, rows, inner, strips-done, unit)
	}
}

// gatherRounded adds xᵀ·dy to the weights' gradient, unless the layer works in floats.
func (d *Dense) gatherRounded(x, dy Matrix) bool {
	if d.weights.numbers == nil {
		return false
	}
	const most = 128
	a, b := &d.operands[0], &d.operands[1]
	for from := 0; from < x.Rows; from += most {
		n := min(most, x.Rows-from)
		a.setRows(x.Slice(from, n), weightLimit)
		b.setRows(dy.Slice(from, n), limit(most))
		n = (n + 1) &^ 1
		for col := 0; col < d.Out; col += 2 * Lane {
			for in := 0; in < d.In; in += Lane {
				addRounded(d.W.Grad[col*d.In+in*Lane:], &a.numbers[in*n], b.numbers[col*n:], Lane, d.In*Lane, 2, 2*Lane, Lane, n, min(2, (d.Out-col)/Lane), a.unit*b.unit)
			}
		}
	}
	return true
}

//go:noescape
func roundAVX(to *int16, from *float32, n int, scale float32)

// pairAVX rounds n Lanes of a and of b, and interleaves them.
//
//go:noescape
func pairAVX(to *int16, a, b *float32, n, fromStep, toStep int, aScale, bScale float32)

// productAVX adds a·b times unit to strips of c. The numbers of a come in pairs
// that lie aPair apart; the strides count numbers.
//
//go:noescape
func productAVX(c *float32, a, b *int16, cRow, cStrip, aRow, aPair, rows, inner, strips int, unit float32)

// productWide is productAVX in AVX-512, for an even number of strips.
//
//go:noescape
func productWide(c *float32, a, b *int16, cRow, cStrip, aRow, aPair, rows, inner, strips int, unit float32)
