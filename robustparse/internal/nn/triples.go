package nn

// Without vector kernels, one product of 64 bits does three multiply-adds. Three inputs stand in one number and their
// weights in another, in the opposite order, so that the sum of the three pairs lands in the top field of the product.
const (
	fieldBits = 21
	topField  = 64 - fieldBits
	middle    = 64 // is taken off each input, which halves the largest product
	mostTerms = 43 // products whose sum surely fits the field
	abreast   = 4  // columns that are summed side by side, and no more, or the compiler runs out of registers
)

// triples holds a layer's weights in threes: for each group of columns, all its terms.
type triples struct {
	terms       [][abreast]int64
	totals      []int32 // of each column's weights
	units, sums []float32
}

// add takes in a strip of one Lane of columns, row by row.
func (t *triples) add(strip []int8, units, sums [Lane]float32) {
	t.units, t.sums = append(t.units, units[:]...), append(t.sums, sums[:]...)
	for first := 0; first < Lane; first += abreast {
		var totals [abreast]int32
		for row := range len(strip) / Lane {
			if row%3 == 0 {
				t.terms = append(t.terms, [abreast]int64{})
			}
			for j, w := range strip[row*Lane+first:][:abreast] {
				t.terms[len(t.terms)-1][j] += int64(w) << (topField - row%3*fieldBits)
				totals[j] += int32(w)
			}
		}
		t.totals = append(t.totals, totals[:]...)
	}
}

// multiply adds one row of inputs times the weights to y.
func (t *triples) multiply(y []float32, x []byte, s scale) {
	var room [(maxInner + 2) / 3]int64
	for i, b := range x {
		room[i/3] += (int64(b) - middle) << (i % 3 * fieldBits)
	}
	inputs, terms := room[:(len(x)+2)/3], t.terms
	for col := 0; col < len(y); col, terms = col+abreast, terms[len(inputs):] {
		var sums [abreast]int32
		for from := 0; from < len(inputs); from += mostTerms {
			sumTerms(&sums, inputs[from:min(from+mostTerms, len(inputs))], terms[from:])
		}
		for k, sum := range &sums {
			j := col + k
			y[j] += s.low*t.sums[j] + float32(sum+middle*t.totals[j])*t.units[j]*s.unit
		}
	}
}

func sumTerms(sums *[abreast]int32, inputs []int64, terms [][abreast]int64) {
	var s0, s1, s2, s3 int64
	terms = terms[:len(inputs)]
	for i, v := range inputs {
		w := &terms[i]
		s0, s1, s2, s3 = s0+v*w[0], s1+v*w[1], s2+v*w[2], s3+v*w[3]
	}
	for k, sum := range [...]int64{s0, s1, s2, s3} {
		sums[k] += int32((sum + 1<<(topField-1)) >> topField) // The lower fields add up to less than a half.
	}
}
