package spreadsheet

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"slices"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	fileFormat  = "meelezer-document"
	fileVersion = 1
)

// file is the stored form of a Document; docs/spreadsheet.md describes it.
type file struct {
	Format  string       `json:"format"`
	Version int          `json:"version"`
	Text    *string      `json:"text"`
	Links   []fileLink   `json:"links"`
	Choices []fileChoice `json:"choices"`
}

type fileLink struct {
	Word   *fileSpan `json:"word"`
	Target *fileSpan `json:"target"`
}

type fileChoice struct {
	Word     *fileSpan            `json:"word"`
	Head     *fileSpan            `json:"head"`
	Relation robustparse.Relation `json:"relation"`
}

// A fileSpan counts in code points, which mean the same in every programming language.
// Its Text shows when someone edited the file's text without moving the span.
type fileSpan struct {
	From int    `json:"from"`
	To   int    `json:"to"`
	Text string `json:"text"`
}

// Encode returns the document as a JSON file.
func (d Document) Encode() ([]byte, error) {
	if !utf8.ValidString(d.Text) {
		return nil, errors.New("de tekst is geen geldige UTF-8")
	}
	starts := runeStarts(d.Text)
	var err error
	encode := func(s *robustparse.Span) *fileSpan {
		if s == nil {
			return nil
		}
		from, okFrom := slices.BinarySearch(starts, s.From)
		to, okTo := slices.BinarySearch(starts, s.To)
		if !okFrom || !okTo || from >= to {
			err = fmt.Errorf("een koppeling of keuze wijst naar geen woord van de tekst (%d–%d)", s.From, s.To)
			return nil
		}
		return &fileSpan{from, to, d.Text[s.From:s.To]}
	}
	f := file{Format: fileFormat, Version: fileVersion, Text: &d.Text, Links: []fileLink{}, Choices: []fileChoice{}}
	for _, l := range d.Links {
		f.Links = append(f.Links, fileLink{encode(&l.Word), encode(l.Target)})
	}
	for _, c := range d.Choices {
		f.Choices = append(f.Choices, fileChoice{encode(&c.Word), encode(c.Head), c.Relation})
	}
	if err != nil {
		return nil, err
	}
	var b bytes.Buffer
	encoder := json.NewEncoder(&b)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err = encoder.Encode(f)
	return b.Bytes(), err
}

// Decode reads a file that [Document.Encode] wrote, in this or an earlier version.
func Decode(data []byte) (Document, error) {
	var f file
	err := json.Unmarshal(bytes.TrimPrefix(data, []byte("\ufeff")), &f)
	switch {
	case f.Format == fileFormat && f.Version > fileVersion:
		return Document{}, fmt.Errorf("dit document heeft versie %d en vraagt om een nieuwere Meelezer", f.Version)
	case err != nil || !utf8.Valid(data) || f.Format != fileFormat || f.Version < 1 || f.Text == nil:
		return Document{}, errors.New("dit is geen document van Meelezer, of het is beschadigd")
	}
	d := Document{Text: *f.Text}
	starts := runeStarts(d.Text)
	decode := func(s *fileSpan) *robustparse.Span {
		if s == nil {
			return nil
		}
		if s.From < 0 || s.From >= s.To || s.To >= len(starts) || d.Text[starts[s.From]:starts[s.To]] != s.Text {
			err = fmt.Errorf("het document noemt het woord %q op plaats %d, maar daar staat het niet", s.Text, s.From)
			return &robustparse.Span{}
		}
		return &robustparse.Span{From: starts[s.From], To: starts[s.To]}
	}
	if slices.ContainsFunc(f.Links, func(l fileLink) bool { return l.Word == nil }) ||
		slices.ContainsFunc(f.Choices, func(c fileChoice) bool { return c.Word == nil }) {
		return Document{}, errors.New("het document heeft een koppeling of keuze zonder woord")
	}
	for _, l := range f.Links {
		d.Links = append(d.Links, Link{*decode(l.Word), decode(l.Target)})
	}
	for _, c := range f.Choices {
		d.Choices = append(d.Choices, Choice{*decode(c.Word), decode(c.Head), c.Relation})
	}
	if err != nil {
		return Document{}, err
	}
	return d, nil
}

// Save writes the document to a file atomically: whatever goes wrong, the file is either the old or the new one.
func (d Document) Save(path string) error {
	data, err := d.Encode()
	if err != nil {
		return err
	}
	return atomicfile.Write(path, data)
}

// runeStarts returns the byte offset of each code point, and of the end of the text.
func runeStarts(text string) []int {
	starts := make([]int, 0, len(text)+1)
	for i := range text {
		starts = append(starts, i)
	}
	return append(starts, len(text))
}
