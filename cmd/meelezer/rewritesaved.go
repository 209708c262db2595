package main

import (
	"bytes"
	"encoding/json"
	"slices"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// pageFields are what the author's page adds to a document file.
type pageFields struct {
	Markup  string         `json:"markup,omitzero"`
	Ignored []ignoredPlace `json:"ignored,omitzero"`
}

// An ignoredPlace counts in code points.
type ignoredPlace struct {
	From int    `json:"from"`
	To   int    `json:"to"`
	Text string `json:"text"`
	Rule string `json:"rule"`
}

// decode takes a document file as the input. Of Markdown, the spreadsheet gets the prose.
func (in *rewriteInput) decode(data []byte) (err error) {
	if in.doc, err = spreadsheet.Decode(data); err != nil {
		return err
	}
	in.file, in.page = &document.Document{Name: in.file.Name, Source: in.doc.Text}, &pageFields{}
	_ = json.Unmarshal(data, in.page) // as on the page, a value of the wrong type is passed over
	if in.page.Markup != "markdown" {
		return nil
	}
	if in.prose, err = markup.Extract(markup.Markdown, in.file.Source); err != nil {
		return err
	}
	in.doc.Text = in.prose.Text
	in.doc = in.doc.Relocate(func(s robustparse.Span) (robustparse.Span, bool) {
		from, okFrom := in.prose.Offset(s.From)
		to, okTo := in.prose.Offset(s.To)
		return robustparse.Span{From: from, To: to}, okFrom && okTo && from < to
	})
	return nil
}

// save writes a document file, after edits of the prose; written are the same edits of the source.
// If the input was a document file, its markup and its ignored places stay.
func (in *rewriteInput) save(path string, edits, written []spreadsheet.Edit) error {
	doc := in.doc.Apply(edits)
	if in.page == nil {
		return doc.Save(path)
	}
	if in.prose != nil {
		// A word's place follows from the new prose, since the source's edits may be parts of words.
		source := spreadsheet.Apply(in.file.Source, written)
		prose, err := markup.Extract(markup.Markdown, source)
		if err != nil {
			return err
		}
		doc.Text = source
		doc = doc.Relocate(func(s robustparse.Span) (robustparse.Span, bool) {
			s.From, s.To = prose.Source(min(s.From, len(prose.Text)), min(s.To, len(prose.Text)))
			return s, s.From < s.To
		})
	}
	data, err := doc.Encode()
	if err != nil {
		return err
	}
	fields, err := json.MarshalIndent(in.page.after(in.file.Source, written), "", "  ")
	if err != nil {
		return err
	}
	if string(fields) != "{}" { // The two objects become one.
		data = slices.Concat(bytes.TrimSuffix(data, []byte("\n}\n")), []byte(","), fields[1:], []byte("\n"))
	}
	return atomicfile.Write(path, data)
}

// after moves the ignored places through edits of the text, and drops those that an edit reaches into.
func (p pageFields) after(text string, edits []spreadsheet.Edit) pageFields {
	p.Ignored = slices.Clone(p.Ignored)
	for _, e := range slices.Backward(edits) {
		from := utf8.RuneCountInString(text[:e.From])
		to := from + utf8.RuneCountInString(text[e.From:e.To])
		growth := from + utf8.RuneCountInString(e.Text) - to
		p.Ignored = slices.DeleteFunc(p.Ignored, func(place ignoredPlace) bool { return place.From < to && from < place.To })
		for i := range p.Ignored {
			if place := &p.Ignored[i]; place.From >= to {
				place.From, place.To = place.From+growth, place.To+growth
			}
		}
	}
	return p
}
