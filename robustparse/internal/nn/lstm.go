package nn

// An LSTM reads sentences in one direction and gives a vector for each word.
// Its gates are ½ + ½·tanh, so that one kernel serves all four.
type LSTM struct {
	Input, Recurrent *Dense
	Reverse          bool
}

// NewLSTM returns a layer of zeros.
func NewLSTM(in, out int, reverse bool) *LSTM {
	return &LSTM{NewDense(in, 4*out), NewDense(out, 4*out), reverse}
}

// A Trace is what Backward needs to know of a call of Forward.
type Trace struct {
	x, y, gates, cells, squashed Matrix
	ends                         []int
}

// walk visits each row with the row read before it (-1 for none), in reading
// order or against it. ends holds the row after each sentence.
func (l *LSTM) walk(ends []int, against bool, visit func(row, before int)) {
	from := 0
	for _, to := range ends {
		for i := range to - from {
			row := from + i
			if l.Reverse != against {
				row = to - 1 - i
			}
			before := row - 1
			if l.Reverse {
				before = row + 1
			}
			if before < from || before >= to {
				before = -1
			}
			visit(row, before)
		}
		from = to
	}
}

// Forward writes to y the state after each row of x.
func (l *LSTM) Forward(a *Arena, y, x Matrix, ends []int) Trace {
	t := l.Recur(a, y, l.Input.Forward(a, x), ends)
	t.x = x
	return t
}

// Recur is Forward for a caller that has the output of Input already. It spoils that.
func (l *LSTM) Recur(a *Arena, y, gates Matrix, ends []int) Trace {
	n := y.Cols
	t := Trace{y: y, gates: gates, cells: a.Unset(y.Rows, n), squashed: a.Unset(y.Rows, n), ends: ends}
	zero := a.Matrix(1, n).Row(0)
	l.walk(ends, false, func(row, before int) {
		old := zero
		if before >= 0 {
			l.Recurrent.addProduct(t.gates.Slice(row, 1), y.Slice(before, 1))
			old = t.cells.Row(before)
		}
		cell{t.gates.Row(row), old, t.cells.Row(row), t.squashed.Row(row), y.Row(row)}.update()
	})
	return t
}

// Backward adds to dx the gradient of the input. It spoils t and dy.
func (l *LSTM) Backward(a *Arena, dx, dy Matrix, t Trace) {
	n := dy.Cols
	earlier, spare := a.Matrix(dy.Rows, n), a.Matrix(2, n)
	zero, dcell := spare.Row(0), spare.Row(1)[:n]
	l.walk(t.ends, true, func(row, before int) {
		old := zero
		if before >= 0 {
			old = t.cells.Row(before)
		}
		cell{gates: t.gates.Row(row), old: old, squashed: t.squashed.Row(row)}.backward(dy.Row(row), dcell)
		if before < 0 {
			clear(dcell)
			return
		}
		copy(earlier.Row(row), t.y.Row(before))
		l.Recurrent.addBackProduct(dy.Slice(before, 1), t.gates.Slice(row, 1))
	})
	l.Recurrent.gather(earlier, t.gates)
	l.Input.Backward(dx, t.x, t.gates)
}
