package nn

// A product describes c += a·b for a strip of c and b that is one Lane wide.
// The strides count numbers, so that a can also be read transposed.
type product struct {
	c, a, b                []float32
	cRow, aRow, aCol, bRow int
	rows, inner            int
}

func (p *product) run() {
	for i := range p.rows {
		for half := 0; half < Lane; half += 8 {
			c := (*[8]float32)(p.c[i*p.cRow+half:])
			c0, c1, c2, c3, c4, c5, c6, c7 := c[0], c[1], c[2], c[3], c[4], c[5], c[6], c[7]
			for k := range p.inner {
				a, b := p.a[i*p.aRow+k*p.aCol], (*[8]float32)(p.b[k*p.bRow+half:])
				c0, c1, c2, c3 = c0+a*b[0], c1+a*b[1], c2+a*b[2], c3+a*b[3]
				c4, c5, c6, c7 = c4+a*b[4], c5+a*b[5], c6+a*b[6], c7+a*b[7]
			}
			*c = [8]float32{c0, c1, c2, c3, c4, c5, c6, c7}
		}
	}
}

func addPortable(y, x []float32, a float32) {
	for i, v := range x[:len(y)] {
		y[i] += a * v
	}
}

// raisePortable adds to each number, and keeps it at or above the floor.
func raisePortable(x []float32, by, floor float32) {
	for i, v := range x {
		x[i] = max(v+by, floor)
	}
}

func highestPortable(x []float32, top float32) float32 {
	for _, v := range x {
		if v > top {
			top = v
		}
	}
	return top
}

func dotPortable(x, y []float32) (sum float32) {
	for i, v := range y[:len(x)] {
		sum += x[i] * v
	}
	return sum
}

// A cell is an LSTM at one word. Its gates are in, keep, out and fresh, each as wide as the state.
type cell struct{ gates, old, memory, squashed, state []float32 }

func (c cell) updatePortable() {
	n := len(c.state)
	tanh(c.gates)
	in, keep, out, fresh := c.gates[:n], c.gates[n:][:n], c.gates[2*n:][:n], c.gates[3*n:][:n]
	for j, v := range c.old[:n] {
		c.memory[j] = 0.5 * ((1+keep[j])*v + (1+in[j])*fresh[j])
	}
	copy(c.squashed, c.memory)
	tanh(c.squashed)
	for j, v := range c.squashed[:n] {
		c.state[j] = 0.5 * (1 + out[j]) * v
	}
}

// backwardPortable turns the gates into their gradient, and dcell into that of the old memory.
func (c cell) backwardPortable(dstate, dcell []float32) {
	n := len(dstate)
	in, keep, out, fresh := c.gates[:n], c.gates[n:][:n], c.gates[2*n:][:n], c.gates[3*n:][:n]
	for j, v := range c.old[:n] {
		i, k, o, f, s := in[j], keep[j], out[j], fresh[j], c.squashed[j]
		half := 0.5 * (dcell[j] + dstate[j]*0.5*(1+o)*(1-s*s))
		in[j], keep[j] = half*f*(1-i*i), half*v*(1-k*k)
		out[j], fresh[j] = 0.5*dstate[j]*s*(1-o*o), half*(1+i)*(1-f*f)
		dcell[j] = half * (1 + k)
	}
}

// tanh uses Lambert's continued fraction, cut off where it reaches 1.
func tanh(x []float32) {
	for i, v := range x {
		if v > 4.97 { // Faster than min and max, which look out for NaN.
			v = 4.97
		} else if v < -4.97 {
			v = -4.97
		}
		s := v * v
		x[i] = v * (135135 + s*(17325+s*(378+s))) / (135135 + s*(62370+s*(3150+s*28)))
	}
}

func sumExpPortable(x []float32, top float32) (sum float32) {
	for _, v := range x {
		sum += Exp(v - top)
	}
	return sum
}
