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
	for rows := 1; rows < 10; rows++ {
		for inner := 1; inner < 10; inner++ {
			p := product{random(rng, 400), random(rng, 400), random(rng, 400), 20, 3, 31, 17, rows, inner}
			q := p
			q.c = slices.Clone(p.c)
			p.run()
			q.portable()
			near(t, "product", p.c, q.c, 1e-4)
		}
	}
	x, y := random(rng, 48), random(rng, 48)
	near(t, "dot", []float32{Dot(x, y)}, []float32{dotPortable(x, y)}, 1e-4)
	near(t, "sumExp", []float32{sumExp(x[:45], 4)}, []float32{sumExpPortable(x[:45], 4)}, 1e-4)
	want := slices.Clone(y)
	Add(y, x, 3)
	addPortable(want, x, 3)
	near(t, "add", y, want, 1e-5)
	portable := slices.Clone(y)
	for i, v := range y {
		want[i] = float32(math.Tanh(float64(v)))
	}
	tanh(y)
	tanhPortable(portable)
	near(t, "tanh", y, want, 2e-4)
	near(t, "portable tanh", portable, want, 2e-4)
}

func TestFreezingKeepsTheOutput(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for _, rows := range []int{1, 3, 4, 9, 70} {
		var a Arena
		d, x := NewDense(128, 48), a.Matrix(rows, 128)
		d.Randomize(rng)
		copy(x.Data, random(rng, len(x.Data)))
		want := d.Forward(&a, x)
		d.Freeze()
		near(t, "output", d.Forward(&a, x).Data, want.Data, 0.01)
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

func BenchmarkLSTM(b *testing.B) {
	l := NewLSTM(256, 128, false)
	l.Input.Freeze()
	l.Recurrent.Freeze()
	var a Arena
	for b.Loop() {
		a.Reset()
		l.Forward(&a, a.Matrix(20, 128), a.Matrix(20, 256), []int{20})
	}
}
