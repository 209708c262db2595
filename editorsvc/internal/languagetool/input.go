package languagetool

import (
	"cmp"
	"encoding/json"
	"errors"
	"net/url"
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

// ltex writes these words in place of formulas and commands.
var dummy = regexp.MustCompile(`\b(?:(?:Dummy|Ina)\d+|Dummies)\b`)

// An input is the text to check, with the way back to what the client sent.
type input struct {
	text   string
	pieces []piece // none is empty in text
}

// A piece is a short run of text, or what some markup stands for.
type piece struct {
	from, to       int // bytes in the text
	source, length int // UTF-16 units in the original
	markup         bool
}

type annotation struct {
	Text, Markup *string
	InterpretAs  string
}

func readInput(form url.Values) (*input, error) {
	if form.Has("text") == form.Has("data") {
		return nil, errors.New("geef precies één van de parameters 'text' en 'data'")
	}
	if !utf8.ValidString(form.Get("text") + form.Get("data")) {
		return nil, errors.New("de tekst is geen UTF-8")
	}
	if form.Has("text") {
		return newInput([]annotation{{Text: new(form.Get("text"))}})
	}
	var data struct {
		Text       *string
		Annotation []annotation
	}
	if err := json.Unmarshal([]byte(form.Get("data")), &data); err != nil || (data.Text == nil) == (data.Annotation == nil) {
		return nil, errors.New("'data' moet JSON zijn met óf 'text' óf 'annotation'")
	}
	if data.Text != nil {
		data.Annotation = []annotation{{Text: data.Text}}
	}
	return newInput(data.Annotation)
}

func newInput(annotations []annotation) (*input, error) {
	var (
		text   strings.Builder
		pieces []piece
		source int
	)
	add := func(original, meaning string, markup bool) {
		length := document.Units(original)
		if meaning != "" {
			pieces = append(pieces, piece{text.Len(), text.Len() + len(meaning), source, length, markup})
		}
		text.WriteString(meaning)
		source += length
	}
	addText := func(s string) {
		for s != "" { // in short runs, so that an offset is quick to convert
			n, _ := document.Offset(s, 256)
			add(s[:n], s[:n], false)
			s = s[n:]
		}
	}
	for _, a := range annotations {
		switch {
		case (a.Text == nil) == (a.Markup == nil):
			return nil, errors.New("elk deel van 'annotation' heeft óf 'text' óf 'markup'")
		case a.Markup != nil:
			add(*a.Markup, dummy.ReplaceAllString(a.InterpretAs, "\ufffc"), true)
		default:
			done := 0
			for _, m := range dummy.FindAllStringIndex(*a.Text, -1) {
				addText((*a.Text)[done:m[0]])
				add((*a.Text)[m[0]:m[1]], "\ufffc", true)
				done = m[1]
			}
			addText((*a.Text)[done:])
		}
	}
	if source > maxText || document.Units(text.String()) > maxText {
		return nil, tooLong()
	}
	return &input{text.String(), pieces}, nil
}

// source returns the offset and the length, in the original, of a range of the text.
// If replacing that would lose markup or half of what markup stands for, safe is false.
func (in *input) source(from, to int) (offset, length int, safe bool) {
	pieceAt := func(at int) int {
		i, _ := slices.BinarySearchFunc(in.pieces, at+1, func(p piece, at int) int { return cmp.Compare(p.to, at) })
		return min(i, len(in.pieces)-1)
	}
	pieces := in.pieces[pieceAt(from) : pieceAt(max(from, to-1))+1]
	first, last := pieces[0], pieces[len(pieces)-1]
	offset, end := first.source, last.source+last.length
	if !first.markup {
		offset += document.Units(in.text[first.from:from])
	}
	if !last.markup {
		end -= document.Units(in.text[to:last.to])
	}
	safe = (!first.markup || first.from == from) && (!last.markup || last.to == to)
	for i, p := range pieces {
		skipped := i > 0 && pieces[i-1].source+pieces[i-1].length < p.source
		if skipped || p.markup && strings.ContainsAny(in.text[p.from:p.to], "\ufffc\n") {
			safe = false
		}
	}
	return offset, end - offset, safe
}
