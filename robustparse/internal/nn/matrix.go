// Package nn is the arithmetic under the parser's model: matrices, dense and
// recurrent layers with their gradients, and the Adam optimiser.
//
// A few kernels do nearly all the work. They have versions in Go assembly for AVX2 and
// NEON, and a portable one; the products also have one in AVX-512. Layer widths are multiples of [Lane].
package nn

import "math"

// Lane is the number of columns that the matrix kernel handles at once.
const Lane = 16

// A Matrix is a view of rows of numbers, one row for each word.
type Matrix struct {
	Data               []float32
	Rows, Cols, stride int
}

// Row returns row i.
func (m Matrix) Row(i int) []float32 { return m.Data[i*m.stride:][:m.Cols] }

// Columns returns a view of n columns, the first being from.
func (m Matrix) Columns(from, n int) Matrix { return Matrix{m.Data[from:], m.Rows, n, m.stride} }

// Slice returns a view of n rows, the first being from.
func (m Matrix) Slice(from, n int) Matrix { return Matrix{m.Data[from*m.stride:], n, m.Cols, m.stride} }

// Add adds x to m.
func (m Matrix) Add(x Matrix) {
	for i := range m.Rows {
		Add(m.Row(i), x.Row(i), 1)
	}
}

// An Arena hands out matrices from memory that is used again after Reset.
type Arena struct {
	block []float32
	used  int
}

// Reset ends the life of every matrix handed out so far.
func (a *Arena) Reset() { a.used = 0 }

// Mark returns a point that Release can go back to.
func (a *Arena) Mark() int { return a.used }

// Release ends the life of the matrices handed out since the mark.
func (a *Arena) Release(mark int) { a.used = mark }

// Matrix returns a matrix of zeros.
func (a *Arena) Matrix(rows, cols int) Matrix {
	m := a.Unset(rows, cols)
	clear(m.Data)
	return m
}

// Unset returns a matrix that the caller has to fill.
func (a *Arena) Unset(rows, cols int) Matrix {
	stride := cols
	if cols%128 == 0 {
		stride += Lane // Rows a power of two apart would compete for the same cache sets.
	}
	n := max(rows, 1) * stride
	if a.used+n > len(a.block) {
		a.block = make([]float32, (a.used+n)*3/2) // used stays, so that marks hold.
	}
	data := a.block[a.used : a.used+n]
	a.used += n
	return Matrix{data, rows, cols, stride}
}

// Rectify sets the negative numbers of m to zero.
func Rectify(m Matrix) {
	for i := range m.Rows {
		raise(m.Row(i), 0, 0)
	}
}

// RectifyBackward turns d, the gradient of rectified m, into that of its input.
func RectifyBackward(d, m Matrix) {
	for i := range m.Rows {
		grad := d.Row(i)
		for j, v := range m.Row(i) {
			positive := uint32(-int32(math.Float32bits(v)) >> 31)
			grad[j] = math.Float32frombits(math.Float32bits(grad[j]) & positive)
		}
	}
}

// Impossible is the score of a choice that is ruled out.
const Impossible = -1e9

// LogSoftmax turns scores into log probabilities, and returns the largest.
func LogSoftmax(x []float32) float32 {
	top := highest(x)
	logSum := float32(math.Log(float64(sumExp(x, top))))
	raise(x, -top-logSum, -math.MaxFloat32)
	return top + (-top - logSum) // rounded as in x
}

// CrossEntropy returns the loss of scores when want is the right choice, and
// overwrites the scores with the gradient of weight times that loss.
func CrossEntropy(scores []float32, want int, weight float32) float32 {
	LogSoftmax(scores)
	loss := -scores[want]
	for i, v := range scores {
		scores[i] = weight * Exp(v)
	}
	scores[want] -= weight
	return loss
}

// Exp is the exponential of a log probability, to five digits; 0 under e⁻¹⁶.
func Exp(x float32) float32 {
	if x < -16 {
		return 0
	}
	t := x*math.Log2E + 127
	whole := int32(t + 0.5)
	f := t - float32(whole)
	return math.Float32frombits(uint32(whole)<<23) * (1 + f*(0.6931472+f*(0.2402265+f*(0.0555041+f*(0.0096181+f*0.0013334)))))
}

// Bit returns 1 for true and 0 for false.
func Bit(b bool) int {
	if b {
		return 1
	}
	return 0
}
