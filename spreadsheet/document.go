package spreadsheet

import (
	"sort"

	"github.com/meelezer/meelezer/robustparse"
)

// A Document is a text with what its author decided about it. All else is worked out anew.
type Document struct {
	Text    string
	Links   []Link
	Choices []Choice
}

// A Link says that Word refers to the same as Target. Without a Target it says
// that Word follows no other word.
type Link struct {
	Word   robustparse.Span
	Target *robustparse.Span
}

// A Choice says that Word depends on Head, or is the root of its sentence if Head is nil.
// Choosing an analysis stores the arcs that set it apart, so the choice outlives
// edits elsewhere in the sentence, and a new parser.
type Choice struct {
	Word     robustparse.Span
	Head     *robustparse.Span
	Relation robustparse.Relation
}

// Apply returns the document with the edits made, which must be as for [Apply]. Links and choices
// move along and stay on a word that is replaced; they go when one of their words is deleted.
func (d Document) Apply(edits []Edit) Document {
	d.Text = Apply(d.Text, edits)
	return d.Move(edits)
}

// Move is [Document.Apply] for an editor that keeps the text itself: it moves the links
// and choices, and does not look at Text.
func (d Document) Move(edits []Edit) Document { return d.Relocate(newMover(edits).move) }

// Relocate gives the words of the links and choices other places, as between a text and
// its markup. It drops those with a word for which place has none, and does not look at Text.
func (d Document) Relocate(place func(robustparse.Span) (robustparse.Span, bool)) Document {
	pair := func(word robustparse.Span, other *robustparse.Span) (robustparse.Span, *robustparse.Span, bool) {
		word, ok := place(word)
		if other == nil || !ok {
			return word, nil, ok
		}
		second, ok := place(*other)
		return word, &second, ok
	}
	moved := Document{Text: d.Text}
	for _, l := range d.Links {
		if word, target, ok := pair(l.Word, l.Target); ok {
			moved.Links = append(moved.Links, Link{word, target})
		}
	}
	for _, c := range d.Choices {
		if word, head, ok := pair(c.Word, c.Head); ok {
			moved.Choices = append(moved.Choices, Choice{word, head, c.Relation})
		}
	}
	return moved
}

// A mover takes spans from before a list of edits to after it.
type mover struct {
	edits []Edit
	shift []int // by how much the first i edits lengthen the text
}

func newMover(edits []Edit) mover {
	m := mover{edits, make([]int, len(edits)+1)}
	for i, e := range edits {
		m.shift[i+1] = m.shift[i] + len(e.Text) - (e.To - e.From)
	}
	return m
}

// move keeps what is left of a span, together with what replaced a part of it.
func (m mover) move(s robustparse.Span) (robustparse.Span, bool) {
	first := sort.Search(len(m.edits), func(i int) bool { return m.edits[i].To > s.From })
	end := max(first, sort.Search(len(m.edits), func(i int) bool { return m.edits[i].From >= s.To }))
	moved := robustparse.Span{From: s.From + m.shift[first], To: s.To + m.shift[end]}
	if first < end {
		if e := m.edits[first]; e.From < s.From {
			moved.From = e.To + m.shift[first+1]
		}
		if e := m.edits[end-1]; e.To > s.To {
			moved.To = e.From + m.shift[end-1]
		}
	}
	return moved, moved.From < moved.To
}
