//go:build !(amd64 || arm64) || purego

package nn

// Add adds a times x to y. The length of y is a multiple of Lane.
func Add(y, x []float32, a float32) { addPortable(y, x, a) }

// Dot returns the inner product. The length of x is a multiple of Lane.
func Dot(x, y []float32) float32 { return dotPortable(x, y) }

func (c cell) update() { c.updatePortable() }

func packs() bool { return false }

func bounds(x []float32) (low, high float32) { return boundsPortable(x) }

func toBytes(to []byte, x []float32, low, factor float32) { toBytesPortable(to, x, low, factor) }

func multiplyBytes([]float32, *byte, []byte, *scale, int, int, int) {
	panic("nn: weights were packed for vector kernels, and there are none")
}
