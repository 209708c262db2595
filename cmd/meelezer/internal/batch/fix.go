package batch

import (
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/file/markup"
)

// markSure gives an edit to each finding that may be fixed unseen, if that leaves
// markup and line ends alone and fits the file's encoding.
func markSure(r Result) {
	if r.Document.Office {
		return
	}
	end := -1
	for i, f := range r.Findings {
		if !isSure(r.Prose.Text, f) || r.Document.IsPlain() && isIndented(r.Prose.Text, f.From) {
			continue
		}
		edit, ok := r.Prose.Replace(f.From, f.To, f.Suggestions[0])
		if !ok || edit.From <= end || strings.ContainsAny(r.Document.Source[edit.From:edit.To]+edit.Text, "\r\n") {
			continue
		}
		if _, err := r.Document.Encoding.Encode(edit.Text); err == nil {
			r.Findings[i].Sure, end = &edit, edit.To
		}
	}
}

func sureEdits(r Result) (edits []markup.Edit) {
	for _, f := range r.Findings {
		if f.Sure != nil {
			edits = append(edits, *f.Sure)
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
