package model

import (
	"slices"

	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// The input rows for what a recurrent network is slow to see. No reading has tag 0, so its rows are free.
const (
	doubledRow  = personRow + 1 + iota // the word before is the same
	repeatedRow                        // so is one shortly before that
	joinsRow                           // with the next word it makes one of the vocabulary
)

// inContext returns the words of a sentence with those features added.
func (m *Model) inContext(words []*Word) []*Word {
	if !m.HasEdits() {
		return words
	}
	const reach = 6
	words = slices.Clone(words)
	for i, w := range words {
		if w.Loose() {
			continue
		}
		var rows []int32
		same := func(other *Word) bool { return other.Key == w.Key }
		if i > 0 && same(words[i-1]) {
			rows = append(rows, doubledRow)
		} else if w.Key != "de" && slices.ContainsFunc(words[max(0, i-reach):i], same) {
			rows = append(rows, repeatedRow)
		}
		if i+1 < len(words) && m.Vocabulary.Rank(w.Key+words[i+1].Key) >= 0 {
			rows = append(rows, joinsRow)
		}
		if rows != nil {
			marked := *w
			marked.features, marked.gates = slices.Concat(w.features, rows), nil
			words[i] = &marked
		}
	}
	return words
}

// A Gap is what the words around a place expect there. It is made from the first
// layer's states on both sides, which have not seen the word itself.
type Gap struct {
	model  *Model
	vector []float32
}

// around writes the states before and after word i, of the sentence in the rows from up to to.
func around(row []float32, states nn.Matrix, i, from, to int) {
	half := states.Cols / 2
	if i > from {
		copy(row[:half], states.Row(i-1))
	}
	if i+1 < to {
		copy(row[half:], states.Row(i + 1)[half:])
	}
}

// Gap returns the gap of word i. It outlives the encoding.
func (e *Encoding) Gap(i int) Gap {
	m, a := e.model, e.arena
	if !m.HasEdits() {
		return Gap{}
	}
	defer a.Release(a.Mark())
	x := a.Matrix(1, e.first.Cols)
	around(x.Row(0), e.first, i, 0, e.first.Rows)
	hidden := m.gapHidden.Forward(a, x)
	nn.Rectify(hidden)
	return Gap{m, slices.Clone(m.gapOut.Forward(a, hidden).Row(0))}
}

// Fit returns how much likelier a word is here than anywhere, in nats, but for a
// constant: only differences between words mean something.
func (g Gap) Fit(form string) float32 {
	if g.model == nil {
		return 0
	}
	var key [VectorWidth]float32
	g.model.filler(key[:], form)
	return nn.Dot(g.vector, key[:])
}

// filler writes the vector by which a word answers a gap, and returns its trained row.
func (m *Model) filler(key []float32, form string) int32 {
	rank, whole := m.Vocabulary.find(Key(form))
	if rank >= 0 {
		m.Vocabulary.add(key, rank)
	}
	if !whole || rank > ownRows {
		rank = ownRows
	}
	m.fillers.Sum(key, []int32{rank})
	return rank
}
