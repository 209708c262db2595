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
	defer func() { d.decided = d.decided.Relocate(d.FromWritten) }()
	return change()
}

// writtenDecisions returns the author's decisions with their places in the client's text.
func (d *openDocument) writtenDecisions() spreadsheet.Document {
	return d.decided.Relocate(func(s robustparse.Span) (robustparse.Span, bool) { return d.ToWritten(s), true })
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
