package nn

import (
	"fmt"
	"hash/crc32"
	"math/rand/v2"
	"slices"
	"testing"
)

// products returns what a random layer makes of random rows: in floats, or packed in one of the two ways.
func products(rows, in, out int, pack func(*Dense) *packed) []float32 {
	rng := rand.New(rand.NewPCG(9, 10))
	var a Arena
	d, x := NewDense(in, out), a.Matrix(rows, in)
	for _, values := range [][]float32{d.W.Values, d.B.Values, x.Data} {
		for i := range values {
			values[i] = float32(rng.IntN(2001)-1000) / 4096
		}
	}
	d.packed = pack(d)
	return d.Forward(&a, x).Data
}

func forThisProcessor(d *Dense) *packed { return pack(d, packs()) }

func TestBytesGiveWhatFloatsGive(t *testing.T) {
	for _, shape := range [][3]int{{1, 16, 16}, {3, 96, 48}, {4, 128, 512}, {9, 256, 80}} {
		rows, in, out := shape[0], shape[1], shape[2]
		portable := products(rows, in, out, func(d *Dense) *packed { return pack(d, false) })
		near(t, "portable", portable, products(rows, in, out, func(*Dense) *packed { return nil }), 0.02)
		near(t, "vector", products(rows, in, out, forThisProcessor), portable, 1e-5)
	}
}

func TestTheLargestSumsFitTheirField(t *testing.T) {
	for _, weight := range []int8{127, -127} {
		for _, input := range []byte{0, 127} {
			var layer triples
			layer.add(slices.Repeat([]int8{weight}, maxInner*Lane), [Lane]float32(slices.Repeat([]float32{1}, Lane)), [Lane]float32{})
			y := make([]float32, Lane)
			layer.multiply(y, slices.Repeat([]byte{input}, maxInner), scale{unit: 1})
			near(t, fmt.Sprint(weight, " times ", input), y, slices.Repeat([]float32{maxInner * float32(weight) * float32(input)}, Lane), 0)
		}
	}
}

func TestRoundingEqualsThePortable(t *testing.T) {
	x := random(rand.New(rand.NewPCG(1, 1)), 96)
	low, high := bounds(x)
	if l, h := boundsPortable(x); low != l || high != h {
		t.Fatalf("bounds are %v and %v, want %v and %v", low, high, l, h)
	}
	var got, want [96]byte
	toBytes(got[:], x, low, 127/(high-low))
	if toBytesPortable(want[:], x, low, 127/(high-low)); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}

// The sum is the same with AVX2, AVX-512 and NEON, to the last bit.
func TestAllVectorKernelsGiveTheSameNumbers(t *testing.T) {
	if !packs() {
		t.Skip("no vector kernels here")
	}
	v := products(5, 128, 240, forThisProcessor)
	cell{v[:128], v[128:160], v[160:192], v[192:224], v[224:256]}.update()
	Add(v[256:320], v, 0.3)
	v[320] = Dot(v[:96], v[400:])
	if sum := crc32.ChecksumIEEE(fmt.Append(nil, v)); sum != 0xc43aee8 {
		t.Errorf("the numbers sum to %#x", sum)
	}
}
