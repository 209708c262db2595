package spreadsheet

import "slices"

// An Outcome is what a change comes to. Both lists ascend, and refer to the text before the change.
type Outcome struct {
	Edits  []Edit
	Doubts []Doubt
}

// A Doubt marks words that the author should read again after a change: they could not
// follow, or look wrong in the result. Message is in Dutch.
type Doubt struct {
	From, To int
	Message  string
}

func (r *revision) doubt(w *word, format string, args ...any) {
	r.doubtPhrase(w, w, format, args...)
}

// doubtPhrase marks the words from first to last, unless one of them is marked already.
func (r *revision) doubtPhrase(first, last *word, format string, args ...any) {
	i, _ := slices.BinarySearchFunc(r.doubts, first.From+1, func(d Doubt, at int) int { return d.To - at })
	if i == len(r.doubts) || r.doubts[i].From >= last.To {
		r.doubts = slices.Insert(r.doubts, i, Doubt{first.From, last.To, message(format, args...)})
	}
}
