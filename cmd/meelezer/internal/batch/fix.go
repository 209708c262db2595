package batch

import (
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/file/markup"
)

// sureConfidence is the least confidence at which a text is changed unseen.
// Grammar asks more than spelling, since it rests on a parse, and agreement
// most: there the other word may be the wrong one. Joining words can change the sense.
func sureConfidence(f check.Finding) float64 {
	switch {
	case f.Category == check.Agreement, strings.HasPrefix(f.Rule, "split-"):
		return 0.99
	case f.Category == check.Verb, f.Category == check.Confusion:
		return 0.95
	}
	return 0.9
}

// isSure reports whether a finding is almost certainly an error, with one
// repair only. Style is the writer's choice.
func isSure(f check.Finding) bool {
	return f.Confidence >= sureConfidence(f) && len(f.Suggestions) == 1 && len(f.Fixes) == 0 && f.Category != check.Style
}

// sureEdits returns the sure fixes that leave markup and line ends alone and
// fit the file's encoding.
func sureEdits(r Result) []markup.Edit {
	if r.Document.Office {
		return nil
	}
	var edits []markup.Edit
	end := -1
	for _, f := range r.Findings {
		if !isSure(f.Finding) {
			continue
		}
		edit, ok := r.Prose.Replace(f.From, f.To, f.Suggestions[0])
		if !ok || edit.From <= end || strings.ContainsAny(r.Document.Source[edit.From:edit.To]+edit.Text, "\r\n") {
			continue
		}
		if _, err := r.Document.Encoding.Encode(edit.Text); err == nil {
			edits, end = append(edits, edit), edit.To
		}
	}
	return edits
}

// Save writes the fixed document over its file, unless someone has changed
// that since it was read.
func (r Result) Save() error {
	doc := r.Document
	data, err := doc.Encoding.Encode(doc.Source)
	if err != nil {
		return err
	}
	now, err := document.Open(doc.Name, ".txt", nil)
	if err != nil {
		return err
	}
	if now.Source == doc.Source { // It was fixed under another of its names.
		return nil
	}
	if now.Source != r.Original {
		return fmt.Errorf("%s: niet verbeterd, want het bestand is intussen gewijzigd", doc.Name)
	}
	return atomicfile.Write(doc.Name, data)
}
