// Package report writes findings for people, as JSON lines and as SARIF.
package report

import (
	"encoding/json"
	"io"
	"math"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/cmd/meelezer/internal/batch"
	"github.com/meelezer/meelezer/internal/file/document"
)

// A Writer reports file after file.
type Writer interface {
	// Write reports the findings of a file that could be read.
	Write(batch.Result) error
	// Close ends the report, saying whether every file was checked.
	Close(complete bool) error
}

// A region is a range of the source; its end is the place after it.
type region struct {
	Line      int `json:"line"`
	Column    int `json:"column"`
	EndLine   int `json:"end_line"`
	EndColumn int `json:"end_column"`
}

func regionOf(cursor *document.Cursor, from, to int) region {
	start, end := cursor.Place(from), cursor.Place(to)
	return region{start.Line, start.Column, end.Line, end.Column}
}

func newEncoder(out io.Writer) *json.Encoder {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	return encoder
}

type jsonFinding struct {
	File string `json:"file"`
	region
	Text        string         `json:"text"`
	Rule        string         `json:"rule"`
	Category    check.Category `json:"category"`
	Message     string         `json:"message"`
	Suggestions []string       `json:"suggestions"`
	Fixes       []fix          `json:"fixes,omitempty"`
	Confidence  float64        `json:"confidence"`
	Sure        bool           `json:"sure,omitempty"`
}

type fix struct {
	Label string `json:"label"`
	Edits []edit `json:"edits"`
}

type edit struct {
	region
	Insert string `json:"insert"`
}

// sourceFixes turns fixes of the prose into fixes of the source, and drops
// those that would damage its markup.
func sourceFixes(r batch.Result, cursor *document.Cursor, fixes []check.Fix) []fix {
	var out []fix
	for _, f := range fixes {
		var edits []edit
		for _, e := range f.Edits {
			if in, ok := r.Prose.Replace(e.From, e.To, e.Text); ok {
				edits = append(edits, edit{regionOf(cursor, in.From, in.To), in.Text})
			}
		}
		if len(edits) == len(f.Edits) {
			out = append(out, fix{f.Label, edits})
		}
	}
	return out
}

// JSONLines returns a Writer of one JSON object a finding.
func JSONLines(out io.Writer) Writer { return jsonLines{newEncoder(out)} }

type jsonLines struct{ encoder *json.Encoder }

func (w jsonLines) Write(r batch.Result) error {
	cursor := r.Document.Cursor()
	for _, f := range r.Findings {
		from, to := r.Prose.Source(f.From, f.To)
		err := w.encoder.Encode(jsonFinding{
			File:        r.Document.Name,
			region:      regionOf(cursor, from, to),
			Text:        r.Document.Source[from:to],
			Rule:        f.Rule,
			Category:    f.Category,
			Message:     f.Message,
			Suggestions: append([]string{}, f.Suggestions...),
			Fixes:       sourceFixes(r, cursor, f.Fixes),
			Confidence:  math.Round(f.Confidence*1000) / 1000,
			Sure:        f.Sure != nil,
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (jsonLines) Close(bool) error { return nil }
