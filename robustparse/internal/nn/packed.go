package nn

import (
	"encoding/binary"
	"math"
)

// packed holds the weights of a layer that has done learning, as signed bytes. An input
// is rounded to seven bits, which keeps two products within the 16 bits that AVX2 adds
// them in. The sums are whole numbers, so every kernel gets the same.
type packed struct {
	// For the vector kernels, each strip of one Lane of columns has its rows in fours, column by
	// column. Then follow two floats for each column: first all units, then all sums of weights.
	strips []byte
	// For the portable one:
	triples triples
}

// A scale turns the bytes of an input row back into numbers: low + unit × byte.
type scale struct{ unit, low float32 }

const (
	maxInner  = 256 // the widest input of a layer
	blockRows = 4   // rows that a kernel takes at once, unless it takes one
	stripTail = 2 * 4 * Lane
)

// Pack ends a layer's learning, and makes it faster.
func (d *Dense) Pack() { d.packed = pack(d, packs()) }

func pack(d *Dense, forVectors bool) *packed {
	p, rounded := &packed{}, make([]int8, d.In*Lane)
	if forVectors {
		p.strips = make([]byte, 0, d.Out/Lane*(d.In*Lane+stripTail))
	}
	for col := 0; col < d.Out; col += Lane {
		units, sums := roundStrip(rounded, d.W.Values[col*d.In:][:d.In*Lane])
		if !forVectors {
			p.triples.add(rounded, units, sums)
			continue
		}
		for four := rounded; len(four) > 0; four = four[4*Lane:] {
			for j := range Lane {
				p.strips = append(p.strips, byte(four[j]), byte(four[Lane+j]), byte(four[2*Lane+j]), byte(four[3*Lane+j]))
			}
		}
		p.strips, _ = binary.Append(p.strips, binary.NativeEndian, append(units[:], sums[:]...)) // Floats always fit.
	}
	return p
}

// roundStrip gives each column its own unit, and returns the sums of the weights as they were rounded.
func roundStrip(to []int8, strip []float32) (units, sums [Lane]float32) {
	var largest [Lane]uint32 // Without their sign, floats are ordered as their bits.
	for k, v := range strip {
		largest[k%Lane] = max(largest[k%Lane], math.Float32bits(v)&^(1<<31))
	}
	var factors [Lane]float32
	for j := range units {
		units[j] = max(math.Float32frombits(largest[j]), 1e-6) / 127
		factors[j] = 1 / units[j]
	}
	var whole [Lane]int32
	for k, v := range strip {
		n := int32(float32(v*factors[k%Lane])+128.5) - 128
		to[k], whole[k%Lane] = int8(n), whole[k%Lane]+n
	}
	for j, n := range whole {
		sums[j] = units[j] * float32(n)
	}
	return units, sums
}

// multiply adds x times the weights to y.
func (p *packed) multiply(y, x Matrix) {
	var bytes [blockRows * maxInner]byte
	var scales [blockRows]scale
	for from, rows := 0, blockRows; from < x.Rows; from += rows {
		if x.Rows-from < blockRows || p.strips == nil {
			rows = 1
		}
		for i := range rows {
			row := x.Row(from + i)
			low, high := bounds(row)
			scales[i] = scale{max(high-low, 1e-6) / 127, low}
			toBytes(bytes[i*x.Cols:][:x.Cols], row, low, 1/scales[i].unit)
		}
		if p.strips == nil {
			p.triples.multiply(y.Row(from), bytes[:x.Cols], scales[0])
			continue
		}
		_, _ = y.Row(from+rows-1), p.strips[y.Cols/Lane*(x.Cols*Lane+stripTail)-1] // The assembly checks no bounds.
		multiplyBytes(y.Row(from), &bytes[0], p.strips, &scales[0], y.stride, rows, x.Cols)
	}
}

func boundsPortable(x []float32) (low, high float32) {
	low, high = x[0], x[0]
	for _, v := range x {
		if v < low {
			low = v
		}
		if v > high {
			high = v
		}
	}
	return low, high
}

func toBytesPortable(to []byte, x []float32, low, factor float32) {
	for i, v := range x[:len(to)] {
		to[i] = byte(int32((v-low)*factor + 0.5))
	}
}
