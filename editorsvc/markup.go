package editorsvc

import (
	"slices"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// rewriting runs a change of the client's text, or of the way it is read. Meanwhile the
// decisions stand in that text, since a small change of markup can move any part of the prose.
func (d *openDocument) rewriting(change func() error) error {
	d.decided = d.writtenDecisions()
	defer func() { d.decided = respan(d.decided, d.FromWritten) }()
	return change()
}

// writtenDecisions returns the author's decisions with their places in the client's text.
func (d *openDocument) writtenDecisions() spreadsheet.Document {
	return respan(d.decided, func(s robustparse.Span) (robustparse.Span, bool) { return d.ToWritten(s), true })
}

// respan gives decisions other places, and drops those for which there is none.
func respan(doc spreadsheet.Document, place func(robustparse.Span) (robustparse.Span, bool)) spreadsheet.Document {
	pair := func(word robustparse.Span, other *robustparse.Span) (robustparse.Span, *robustparse.Span, bool) {
		word, ok := place(word)
		if other == nil || !ok {
			return word, nil, ok
		}
		second, ok := place(*other)
		return word, &second, ok
	}
	links, choices := doc.Links, doc.Choices
	doc.Links, doc.Choices = nil, nil
	var ok bool
	for _, l := range links {
		if l.Word, l.Target, ok = pair(l.Word, l.Target); ok {
			doc.Links = append(doc.Links, l)
		}
	}
	for _, c := range choices {
		if c.Word, c.Head, ok = pair(c.Word, c.Head); ok {
			doc.Choices = append(doc.Choices, c)
		}
	}
	return doc
}

// changes returns edits as the client must make them, or nil if one would damage markup.
// It puts the edits in the client's order: in the prose, a note follows its paragraph.
func (d *openDocument) changes(edits []spreadsheet.Edit) []change {
	slices.SortStableFunc(edits, func(a, b spreadsheet.Edit) int { return d.span(a.From, a.To).From - d.span(b.From, b.To).From })
	changes := make([]change, len(edits))
	for i, e := range edits {
		var ok bool
		if changes[i], ok = d.Change(e.From, e.To, e.Text); !ok {
			return nil
		}
	}
	return changes
}
