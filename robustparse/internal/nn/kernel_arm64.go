//go:build !purego

package nn

import "golang.org/x/sys/cpu"

// packs reports whether the processor has the dot product of ARMv8.2, as every Mac does. All else here is plain NEON.
func packs() bool { return cpu.ARM64.HasASIMDDP }

// Add adds a times x to y. The length of y is a multiple of Lane.
func Add(y, x []float32, a float32) { addNEON(&y[0], &x[:len(y)][0], len(y), a) }

// Dot returns the inner product. The length of x is a multiple of Lane.
func Dot(x, y []float32) float32 { return dotNEON(&x[0], &y[:len(x)][0], len(x)) }

func (c cell) update() {
	n := len(c.state)
	cellNEON(&c.gates[:4*n][0], &c.old[:n][0], &c.memory[:n][0], &c.squashed[:n][0], &c.state[0], n)
}

func bounds(x []float32) (low, high float32) { return boundsNEON(&x[0], len(x)) }

func toBytes(to []byte, x []float32, low, factor float32) {
	toBytesNEON(&to[0], &x[0], len(to), low, factor)
}

func multiplyBytes(y []float32, x *byte, strips []byte, scales *scale, yRow, rows, inner int) {
	bytesNEON(&y[0], x, &strips[0], scales, yRow, rows, inner, len(y)/Lane)
}

//go:noescape
func addNEON(y, x *float32, n int, a float32)

//go:noescape
func dotNEON(x, y *float32, n int) float32

//go:noescape
func cellNEON(gates, old, cell, squashed, state *float32, n int)

//go:noescape
func boundsNEON(x *float32, n int) (low, high float32)

//go:noescape
func toBytesNEON(to *byte, x *float32, n int, low, factor float32)

//go:noescape
func bytesNEON(y *float32, x, w *byte, scales *scale, yRow, rows, inner, strips int)
