package nn

// A Match teaches rows of one matrix to point at the same rows of another. Each
// query has its own key as the right answer and all other keys as wrong ones. If
// the keys are drawn from running text, an inner product comes to be the pointwise
// mutual information of query and key.
type Match struct{ keys *Dense }

// NewMatch returns a Match for this many rows at a time.
func NewMatch(rows, width int) Match {
	keys := NewDense(width, rows)
	keys.W.prepare()
	keys.B.prepare()
	return Match{keys}
}

// Learn adds weight times the gradient of the queries to dqueries, overwrites the
// keys with theirs, and returns the loss.
func (m Match) Learn(a *Arena, dqueries, queries, keys Matrix, weight float32) (loss float32) {
	d := m.keys
	at := func(key, j int) int { return key/Lane*Lane*d.In + j*Lane + key%Lane }
	for key := range keys.Rows {
		for j, v := range keys.Row(key) {
			d.W.Values[at(key, j)] = v
		}
	}
	d.refresh()
	defer a.Release(a.Mark())
	scores := d.Forward(a, queries)
	for i := range scores.Rows {
		loss += CrossEntropy(scores.Row(i), i, weight)
	}
	clear(d.W.Grad)
	d.Backward(dqueries, queries, scores)
	for key := range keys.Rows {
		row := keys.Row(key)
		for j := range row {
			row[j] = d.W.Grad[at(key, j)]
		}
	}
	return loss
}
