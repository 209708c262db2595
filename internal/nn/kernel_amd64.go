//go:build !purego

package nn

import "golang.org/x/sys/cpu"

func vectors() bool { return cpu.X86.HasAVX2 && cpu.X86.HasFMA }

func (p *product) run() {
	if !vectors() {
		p.portable()
		return
	}
	// The assembly checks no bounds, so touch the last number of each operand.
	_, _, _ = p.c[(p.rows-1)*p.cRow+Lane-1], p.a[(p.rows-1)*p.aRow+(p.inner-1)*p.aCol], p.b[(p.inner-1)*p.bRow+Lane-1]
	productAVX(&p.c[0], &p.a[0], &p.b[0], p.cRow, p.aRow, p.aCol, p.bRow, p.rows, p.inner)
}

// Add adds a times x to y. The length of y is a multiple of Lane.
func Add(y, x []float32, a float32) {
	if !vectors() {
		addPortable(y, x, a)
		return
	}
	addAVX(&y[0], &x[:len(y)][0], len(y), a)
}

// Dot returns the inner product. The length of x is a multiple of Lane.
func Dot(x, y []float32) float32 {
	if !vectors() {
		return dotPortable(x, y)
	}
	return dotAVX(&x[0], &y[:len(x)][0], len(x))
}

func sumExp(x []float32, top float32) float32 {
	whole := len(x) &^ 7
	if !vectors() || whole == 0 {
		return sumExpPortable(x, top)
	}
	return sumExpAVX(&x[0], whole, top) + sumExpPortable(x[whole:], top)
}

func tanh(x []float32) {
	if !vectors() {
		tanhPortable(x)
		return
	}
	tanhAVX(&x[0], len(x))
}

//go:noescape
func productAVX(c, a, b *float32, cRow, aRow, aCol, bRow, rows, inner int)

//go:noescape
func addAVX(y, x *float32, n int, a float32)

//go:noescape
func dotAVX(x, y *float32, n int) float32

//go:noescape
func tanhAVX(x *float32, n int)

//go:noescape
func sumExpAVX(x *float32, n int, top float32) float32
