//go:build !purego

package nn

// frozen holds a layer's weights as 16-bit integers, which AVX2 multiplies twice
// as fast as floats. In each strip, the weights of two inputs lie side by side.
type frozen struct {
	weights []int16
	unit    float32 // of a product
}

// The scales leave a sum of 32 bits ample room.
const (
	inputScale  = 256
	weightLimit = 2047
	widestInput = 256
)

func freeze(w []float32) frozen {
	if !vectors() {
		return frozen{}
	}
	largest := float32(1e-6)
	for _, v := range w {
		if v*v > largest*largest {
			largest = max(v, -v)
		}
	}
	f := frozen{make([]int16, len(w)), largest / weightLimit / inputScale}
	rounded := make([]int16, len(w))
	roundAVX(&rounded[0], &w[0], len(w), weightLimit/largest)
	for at := 0; at < len(w); at += 2 * Lane {
		from, to := (*[2 * Lane]int16)(rounded[at:]), (*[2 * Lane]int16)(f.weights[at:])
		for col := range Lane {
			to[2*col], to[2*col+1] = from[col], from[Lane+col]
		}
	}
	return f
}

// multiply adds x times the weights to y, unless the layer is not frozen.
func (f *frozen) multiply(y, x Matrix) bool {
	switch {
	case f.weights == nil || x.Cols > widestInput:
		return false
	case x.Rows == 1:
		var rounded [widestInput]int16
		f.multiplyRounded(y, x, rounded[:])
	default:
		var rounded [chunk / 2 * widestInput]int16
		for from := 0; from < x.Rows; from += chunk / 2 {
			n := min(chunk/2, x.Rows-from)
			f.multiplyRounded(y.Slice(from, n), x.Slice(from, n), rounded[:])
		}
	}
	return true
}

func (f *frozen) multiplyRounded(y, x Matrix, rounded []int16) {
	for i := range x.Rows {
		roundAVX(&rounded[i*x.Cols:][:x.Cols][0], &x.Row(i)[0], x.Cols, inputScale)
	}
	_, _ = y.Row(x.Rows-1), f.weights[x.Cols*y.Cols-1] // The assembly checks no bounds.
	for col := 0; col < y.Cols; col += Lane {
		integerProductAVX(&y.Data[col], &rounded[0], &f.weights[col*x.Cols], y.stride, x.Rows, x.Cols, f.unit)
	}
}

//go:noescape
func roundAVX(to *int16, from *float32, n int, scale float32)

//go:noescape
func integerProductAVX(c *float32, a, b *int16, cRow, rows, inner int, unit float32)
