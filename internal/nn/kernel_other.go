//go:build !amd64 || purego

package nn

func (p *product) run() { p.portable() }

// Add adds a times x to y. The length of y is a multiple of Lane.
func Add(y, x []float32, a float32) { addPortable(y, x, a) }

// Dot returns the inner product. The length of x is a multiple of Lane.
func Dot(x, y []float32) float32 { return dotPortable(x, y) }

func sumExp(x []float32, top float32) float32 { return sumExpPortable(x, top) }

func tanh(x []float32) { tanhPortable(x) }

// frozen is empty here: without vector instructions integers are no faster.
type frozen struct{}

func freeze([]float32) frozen            { return frozen{} }
func (frozen) multiply(_, _ Matrix) bool { return false }
