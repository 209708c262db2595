//go:build !amd64 || purego

package nn

// These kernels have a vector version on x86-64 only. They take little time, or serve training alone.

// Sum adds the vectors of the given features to y.
func (t *Table) Sum(y []float32, features []int32) { t.sumPortable(y, features) }

func raise(x []float32, by, floor float32) { raisePortable(x, by, floor) }

func highest(x []float32) float32 { return highestPortable(x, x[0]) }

func sumExp(x []float32, top float32) float32 { return sumExpPortable(x, top) }

func (c cell) backward(dstate, dcell []float32) { c.backwardPortable(dstate, dcell) }

func (p *Param) step(from, n int, rate, decay float32) { p.stepPortable(from, n, rate, decay) }

// rounded is empty here: a layer learns in floats.
type rounded struct{}

func (*rounded) setWeights([]float32)         {}
func (*rounded) multiply(_, _ Matrix) bool    { return false }
func (*Dense) gatherRounded(_, _ Matrix) bool { return false }
