package nn

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func random(rng *rand.Rand, n int) []float32 {
	p := Param{Values: make([]float32, n)}
	p.Randomize(rng, 1)
	return p.Values
}

func near(t *testing.T, what string, got, want []float32, tolerance float64) {
	t.Helper()
	for i := range want {
		if !(math.Abs(float64(got[i]-want[i])) <= tolerance) {
			t.Fatalf("%s[%d] = %v, want %v", what, i, got[i], want[i])
		}
	}
}

func TestKernelsEqualThePortableOnes(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	x, y := random(rng, 48), random(rng, 48)
	near(t, "dot", []float32{Dot(x, y)}, []float32{dotPortable(x, y)}, 1e-4)
	near(t, "sumExp", []float32{sumExp(x[:45], 4)}, []float32{sumExpPortable(x[:45], 4)}, 1e-4)
	table, sum, want := Table{Param: Param{Values: random(rng, 5*64)}, Width: 64}, make([]float32, 64), make([]float32, 64)
	table.Sum(sum, []int32{4, 0, 2})
	table.sumPortable(want, []int32{4, 0, 2})
	near(t, "sum", sum, want, 1e-5)
	raise(sum[:61], -9, -10)
	raisePortable(want[:61], -9, -10)
	near(t, "raise", sum, want, 1e-5)
	near(t, "highest", []float32{highest(sum[:61])}, []float32{slices.Max(sum[:61])}, 0)
	want = slices.Clone(y)
	Add(y, x, 3)
	addPortable(want, x, 3)
	near(t, "add", y, want, 1e-5)
	for i, v := range y {
		want[i] = float32(math.Tanh(float64(v)))
	}
	tanh(y)
	near(t, "tanh", y, want, 2e-4)

	first := random(rng, 8*32)
	second := slices.Clone(first)
	cellOf := func(v []float32) cell { return cell{v[:128], v[128:160], v[160:192], v[192:224], v[224:]} }
	cellOf(first).update()
	cellOf(second).updatePortable()
	near(t, "cell", first, second, 1e-4)

	cellOf(first).backward(x[:32], first[224:])
	cellOf(second).backwardPortable(x[:32], second[224:])
	near(t, "cell's gradient", first, second, 1e-3)

	p, q := Param{Values: first}, Param{Values: slices.Clone(first)}
	p.prepare()
	q.prepare()
	for range 3 {
		copy(p.Grad, random(rng, 256))
		copy(q.Grad, p.Grad)
		p.step(16, 64, 0.1, 0.2)
		q.stepPortable(16, 64, 0.1, 0.2)
	}
	near(t, "weights", p.Values, q.Values, 1e-4)
	near(t, "gradient", p.Grad, q.Grad, 0)
}

// inFloats makes a learning layer do without integers.
func inFloats(d *Dense) { d.weights, d.back = rounded{}, rounded{} }

func TestIntegersGiveWhatFloatsGive(t *testing.T) {
	for _, rows := range []int{1, 2, 3, 4, 9, 15, 70, 131} {
		var results [2][3][]float32
		for floats := range results {
			rng := rand.New(rand.NewPCG(5, 6))
			var a Arena
			d, x, dx, dy := NewDense(128, 48), a.Matrix(rows, 128), a.Matrix(rows, 128), a.Matrix(rows, 48)
			d.Randomize(rng)
			if NewAdam([]*Dense{d}, nil); floats == 1 {
				inFloats(d)
			}
			copy(x.Data, random(rng, len(x.Data)))
			copy(dy.Data, random(rng, len(dy.Data)))
			d.Backward(dx, x, dy)
			results[floats] = [3][]float32{d.Forward(&a, x).Data, dx.Data, d.W.Grad}
		}
		near(t, "output", results[0][0], results[1][0], 0.01)
		near(t, "input's gradient", results[0][1], results[1][1], 0.01)
		near(t, "weights' gradient", results[0][2], results[1][2], 0.05)
	}
}

func TestLogSoftmax(t *testing.T) {
	x := []float32{1, 1 + float32(math.Log(3)), Impossible}
	LogSoftmax(x)
	near(t, "probability", []float32{Exp(x[0]), Exp(x[1]), Exp(x[2])}, []float32{0.25, 0.75, 0}, 1e-4)
}

func TestLSTMGradientEqualsTheSlope(t *testing.T) {
	for _, reverse := range []bool{false, true} {
		rng := rand.New(rand.NewPCG(3, 4))
		l := NewLSTM(Lane, Lane, reverse)
		l.Input.Randomize(rng)
		l.Recurrent.Randomize(rng)
		NewAdam([]*Dense{l.Input, l.Recurrent}, nil)
		inFloats(l.Input)
		inFloats(l.Recurrent)
		var a Arena
		x, y, dx, dy := a.Matrix(7, Lane), a.Matrix(7, Lane), a.Matrix(7, Lane), a.Matrix(7, Lane)
		weights, ends := random(rng, 7*Lane), []int{3, 7}
		copy(x.Data, random(rng, 7*Lane))
		copy(dy.Data, weights)
		l.Backward(&a, dx, dy, l.Forward(&a, y, x, ends))
		for name, p := range map[string]Param{"x": {Values: x.Data, Grad: dx.Data}, "input": l.Input.W, "bias": l.Input.B, "recurrent": l.Recurrent.W} {
			for i := 0; i < len(p.Values); i += 13 {
				loss := func(step float32) float32 {
					p.Values[i] += step
					l.Forward(&a, y, x, ends)
					p.Values[i] -= step
					return Dot(y.Data, weights)
				}
				near(t, name, p.Grad[i:], []float32{(loss(0.01) - loss(-0.01)) / 0.02}, 5e-3)
			}
		}
	}
}

func TestMatchGradientEqualsTheSlope(t *testing.T) {
	rng := rand.New(rand.NewPCG(7, 8))
	values := [2][]float32{random(rng, 32*Lane), random(rng, 32*Lane)}
	learn := func() (loss float32, gradients [2][]float32) {
		var a Arena
		dqueries, queries, keys := a.Matrix(32, Lane), a.Matrix(32, Lane), a.Matrix(32, Lane)
		copy(queries.Data, values[0])
		copy(keys.Data, values[1])
		return NewMatch(32, Lane).Learn(&a, dqueries, queries, keys, 1), [2][]float32{dqueries.Data, keys.Data}
	}
	_, gradients := learn()
	for side, v := range values {
		for i := 0; i < len(v); i += 37 {
			v[i] += 0.1
			above, _ := learn()
			v[i] -= 0.2
			below, _ := learn()
			v[i] += 0.1
			near(t, "gradient", gradients[side][i:], []float32{(above - below) / 0.2}, 0.08)
		}
	}
}

func BenchmarkLSTM(b *testing.B) {
	l := NewLSTM(256, 128, false)
	l.Input.Pack()
	l.Recurrent.Pack()
	var a Arena
	for b.Loop() {
		a.Reset()
		l.Forward(&a, a.Matrix(20, 128), a.Matrix(20, 256), []int{20})
	}
}
