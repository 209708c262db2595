package model

import (
	"math/bits"

	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A Move is a step of the shift-reduce parser.
type Move int

// Shift takes the next word onto the stack. Swap puts the second item of the
// stack back before the input, which lets arcs cross. Every other move joins the
// top two items with an arc.
const (
	Shift Move = iota
	Swap
	firstArc
)

// Arc returns the move that joins the top two items under a label.
func Arc(label int, topIsHead bool) Move { return firstArc + Move(2*label+nn.Bit(topIsHead)) }

// Arc undoes the function of that name.
func (m Move) Arc() (label int, topIsHead bool) { return int(m-firstArc) / 2, (m-firstArc)%2 == 1 }

// Moves returns the number of moves.
func (m *Model) Moves() int { return int(Arc(len(m.Labels), false)) }

// A View is what the choice of a move depends on. The stack has two items or more.
type View struct {
	Words  [slots]int // the heads of the top three items, top first, and the next word; -1 if absent
	Tags   [2]int     // of the top two, as indexes in Tags; -1 if unknown
	Labels [2]uint64  // the relations that the top two have a dependent for
}

// The rows of the table of stack features.
const (
	stackDistanceRows = slots
	stackLabelRows    = stackDistanceRows + distanceBuckets
	stackTagRows      = stackLabelRows + 2*64
)

func (v *View) features(rows []int32) []int32 {
	rows = append(rows, stackDistanceRows+distance(v.Words[1], v.Words[0]))
	for slot, w := range v.Words {
		if w < 0 {
			rows = append(rows, int32(slot))
		}
	}
	for item, set := range v.Labels {
		if v.Tags[item] >= 0 {
			rows = append(rows, int32(stackTagRows+2*v.Tags[item]+item))
		}
		for ; set != 0; set &= set - 1 {
			rows = append(rows, int32(stackLabelRows+2*bits.TrailingZeros64(set)+item))
		}
	}
	return rows
}

// MoveScores returns the score of each move for each view.
// Moves that are not allowed score nn.Impossible.
func (e *Encoding) MoveScores(views []View) nn.Matrix {
	return e.moveScores(views, e.moveHidden(views))
}

func (e *Encoding) moveHidden(views []View) nn.Matrix {
	hidden := e.arena.Matrix(len(views), moveWidth)
	_, _, _, slot := split(e.heads)
	var room [32]int32
	for i := range views {
		for k, w := range views[i].Words {
			if w >= 0 {
				nn.Add(hidden.Row(i), slot.Row(w)[k*moveWidth:], 1)
			}
		}
		e.model.stack.Sum(hidden.Row(i), views[i].features(room[:0]))
	}
	nn.Rectify(hidden)
	return hidden
}

func (e *Encoding) moveScores(views []View, hidden nn.Matrix) nn.Matrix {
	scores := e.model.act.Forward(e.arena, hidden)
	for i, v := range views {
		row := scores.Row(i)
		for unused := e.model.Moves(); unused < len(row); unused++ {
			row[unused] = nn.Impossible
		}
		if v.Words[3] < 0 {
			row[Shift] = nn.Impossible
		}
		if v.Words[1] > v.Words[0] { // Two words swap once at most, so parsing ends.
			row[Swap] = nn.Impossible
		}
	}
	return scores
}
