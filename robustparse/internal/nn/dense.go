package nn

import (
	"math"
	"math/rand/v2"
)

// chunk is the number of rows multiplied at a time, so that they stay in cache.
const chunk = 64

// A Dense layer computes x·W + B. W lies in strips of one Lane of columns.
type Dense struct {
	In, Out int
	W, B    Param
	packed  *packed // once it has done learning

	// Only while the layer learns:
	weights    rounded
	transposed []float32
	back       rounded // the transposed weights
	operands   [2]rounded
}

// NewDense returns a layer of zeros.
func NewDense(in, out int) *Dense {
	return &Dense{In: in, Out: out, W: Param{Values: make([]float32, in*out)}, B: Param{Values: make([]float32, out)}}
}

// Randomize draws starting weights that keep the size of the signal.
func (d *Dense) Randomize(rng *rand.Rand) { d.W.Randomize(rng, math.Sqrt(2/float64(d.In+d.Out))) }

// CopyColumns takes over n outputs of a layer with as many inputs. The numbers are multiples of Lane.
func (d *Dense) CopyColumns(to int, other *Dense, from, n int) {
	copy(d.W.Values[to*d.In:], other.W.Values[from*d.In:][:n*d.In])
	copy(d.B.Values[to:], other.B.Values[from:][:n])
}

// Forward returns the layer's output for each row of x.
func (d *Dense) Forward(a *Arena, x Matrix) Matrix {
	y := a.Unset(x.Rows, d.Out)
	d.Apply(y, x)
	return y
}

// Apply writes the layer's output for each row of x to y.
func (d *Dense) Apply(y, x Matrix) {
	for i := range x.Rows {
		copy(y.Row(i), d.B.Values)
	}
	d.addProduct(y, x)
}

func (d *Dense) addProduct(y, x Matrix) {
	if d.packed != nil {
		d.packed.multiply(y, x)
	} else if !d.weights.multiply(y, x) {
		multiply(y, x, d.W.Values)
	}
}

func (d *Dense) addBackProduct(dx, dy Matrix) {
	if !d.back.multiply(dx, dy) {
		multiply(dx, dy, d.transposed)
	}
}

// Backward adds to dx the gradient of the input x, given that of the output,
// and gathers the gradient of the weights.
func (d *Dense) Backward(dx, x, dy Matrix) {
	d.addBackProduct(dx, dy)
	d.gather(x, dy)
}

func (d *Dense) gather(x, dy Matrix) {
	for i := range dy.Rows {
		Add(d.B.Grad, dy.Row(i), 1)
	}
	if d.gatherRounded(x, dy) {
		return
	}
	p := product{cRow: Lane, aRow: 1, aCol: x.stride, bRow: dy.stride, rows: d.In}
	for from := 0; from < x.Rows; from += chunk {
		p.a, p.inner = x.Data[from*x.stride:], min(chunk, x.Rows-from)
		for col := 0; col < d.Out; col += Lane {
			p.c, p.b = d.W.Grad[col*d.In:], dy.Data[from*dy.stride+col:]
			p.run()
		}
	}
}

// multiply adds x·w to y, where w lies in strips.
func multiply(y, x Matrix, w []float32) {
	p := product{cRow: y.stride, aRow: x.stride, aCol: 1, bRow: Lane, inner: x.Cols}
	for from := 0; from < x.Rows; from += chunk {
		p.a, p.rows = x.Data[from*x.stride:], min(chunk, x.Rows-from)
		for col := 0; col < y.Cols; col += Lane {
			p.c, p.b = y.Data[from*y.stride+col:], w[col*x.Cols:]
			p.run()
		}
	}
}

// refresh brings the copies of the weights up to date.
func (d *Dense) refresh() {
	if d.transposed == nil {
		d.transposed = make([]float32, d.In*d.Out)
	}
	for out := 0; out < d.Out; out += Lane {
		for in := 0; in < d.In; in += Lane {
			from := (*[Lane * Lane]float32)(d.W.Values[out*d.In+in*Lane:])
			to := (*[Lane * Lane]float32)(d.transposed[in*d.Out+out*Lane:])
			for i, v := range from {
				to[i%Lane*Lane+i/Lane] = v
			}
		}
	}
	d.packed = nil
	d.weights.setWeights(d.W.Values)
	d.back.setWeights(d.transposed)
}

// A Table holds a vector for each of a set of features.
type Table struct {
	Param
	Width   int
	touched map[int32]bool
}

// NewTable returns a table of zeros.
func NewTable(rows, width int) *Table {
	return &Table{Param: Param{Values: make([]float32, rows*width)}, Width: width}
}

func (t *Table) sumPortable(y []float32, features []int32) {
	for _, f := range features {
		Add(y, t.Values[int(f)*t.Width:], 1)
	}
}

// Backward gathers the gradient dy for each of the features.
func (t *Table) Backward(dy []float32, features []int32) {
	for _, f := range features {
		Add(t.Grad[int(f)*t.Width:][:t.Width], dy, 1)
		t.touched[f] = true
	}
}
