package document

import (
	"errors"
	"slices"
	"sort"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/robustparse"
)

// ErrMarkup refuses a place or an edit that lies in markup.
var ErrMarkup = errors.New("daar staat opmaak; Meelezer leest en verandert alleen de lopende tekst")

// A Markup is a way to read the client's text.
type Markup string

// The ways to read a text.
const (
	None     Markup = "none"
	Markdown Markup = "markdown"
	Lines    Markup = "lines" // a word processor's text: a paragraph a line
)

// listReach is how far after an edit the items of a list are judged again, in bytes: they may go on with its sentence.
const listReach = 2000

// A source is a text with markup, as its client edits it. The document's own text is the
// prose of it, so offsets in bytes count in the prose, and offsets in units in the source.
type source struct {
	markup Markup
	text   *tree // never checked: it is a tree for the sake of its offsets
	styles []markup.Style
	prose  *markup.Prose
}

// SetMarkup says how to read the client's text; the styles are for [Lines].
// After an error the document is as it was.
func (d *Document) SetMarkup(m Markup, styles []Style) error {
	switch {
	case m == None && d.source == nil:
		return nil
	case m == None:
		err := d.SetText(d.Written(), nil)
		if err == nil {
			d.source = nil
		}
		return err
	case m != Markdown && m != Lines:
		return errors.New(`"markup" kan alleen "markdown", "lines" of "none" zijn`)
	}
	placed, err := placeStyles(d.written(), styles)
	if err != nil {
		return err
	}
	cursor := d.cursor
	if d.source != nil {
		cursor = noCursor
	}
	return d.read(source{markup: m, text: d.written(), styles: placed}, cursor)
}

// editSource takes the outcome of changes to the source.
func (d *Document) editSource(e edited, changes []Change) error {
	s := *d.source
	s.text, s.styles = e.text, slices.Clone(s.styles)
	first, last := e.text.total().bytes, 0 // all new text lies between these
	for i, replaced := range e.replaced {
		first, last = min(first, replaced.From), max(last, replaced.From)+len(changes[i].Insert)
		d.Brief(func() { s.styles = moveStyles(s.styles, replaced, len(changes[i].Insert)) })
	}
	if err := d.read(s, e.cursor); err != nil || len(changes) == 0 {
		return err
	}
	// The client has dropped its findings there, even if the prose is the same.
	d.focus = d.source.near(first)
	d.tree = d.tree.mark(d.focus-1, d.source.near(last)+listReach, anyState, stale)
	return nil
}

// read takes a source, with the cursor in it.
func (d *Document) read(s source, cursor int) (err error) {
	if s.prose == nil || s.text != d.source.text {
		d.Brief(func() { s.prose, err = s.extract() })
	}
	if err != nil {
		return err
	}
	var units *int
	if at, ok := s.prose.Offset(cursor); ok {
		units = new(Units(s.prose.Text[:at]))
	}
	if err := d.SetText(s.prose.Text, units); err != nil {
		return err
	}
	d.source = &s
	return nil
}

func (s *source) extract() (*markup.Prose, error) {
	text := s.text.slice(0, s.text.total().bytes)
	if s.markup == Lines {
		return markup.ExtractStyled(text, s.styles), nil
	}
	return s.prose.Reread(markup.Markdown, text)
}

func (d *Document) written() *tree {
	if d.source != nil {
		return d.source.text
	}
	return d.tree
}

// Written returns the text as the client has it, markup included.
func (d *Document) Written() string { return d.written().slice(0, d.written().total().bytes) }

// Size returns the number of bytes of text that the document holds.
func (d *Document) Size() int {
	if d.source != nil {
		return d.Len() + d.source.text.total().bytes
	}
	return d.Len()
}

// ToWritten returns the bytes of [Document.Written] that a range came from.
func (d *Document) ToWritten(s robustparse.Span) robustparse.Span {
	if d.source != nil {
		s.From, s.To = d.source.prose.Source(s.From, s.To)
	}
	return s
}

// FromWritten is the inverse of [Document.ToWritten]. It fails if an end lies in markup.
func (d *Document) FromWritten(s robustparse.Span) (robustparse.Span, bool) {
	if d.source == nil {
		return s, true
	}
	from, okFrom := d.source.prose.Offset(s.From)
	to, okTo := d.source.prose.Offset(s.To)
	return robustparse.Span{From: from, To: to}, okFrom && okTo && from <= to
}

// place returns the byte of the source for one of the prose. Where markup stands
// between two characters, the place keeps to the word that it ends or begins.
func (s *source) place(offset int) int {
	before, _ := utf8.DecodeLastRuneInString(s.prose.Text[:offset])
	after, size := utf8.DecodeRuneInString(s.prose.Text[offset:])
	if inWord(before) || unicode.IsSpace(after) {
		size = 0
	}
	at, _ := s.prose.Source(offset, offset+size)
	return at
}

// near returns where the first prose stands that is not before a byte of the source.
func (s *source) near(at int) int {
	text := s.prose.Text
	offset := sort.Search(len(text), func(i int) bool {
		from, _ := s.prose.Source(i, i+1)
		return from >= at
	})
	for offset < len(text) && !utf8.RuneStart(text[offset]) {
		offset++
	}
	return offset
}

// Quote returns what the client's text has for a range.
func (d *Document) Quote(from, to int) string {
	s := d.ToWritten(robustparse.Span{From: from, To: to})
	return d.written().slice(s.From, s.To)
}

// Change returns what the client must do to replace a range by a text. It covers the range,
// with any markup that stands in it, and fails if that markup cannot stay as it is.
func (d *Document) Change(from, to int, text string) (c Change, ok bool) {
	if c.From, c.To = d.Span(from, to); d.source == nil {
		c.Insert = text
		return c, true
	}
	whole := d.ToWritten(robustparse.Span{From: from, To: to})
	edit, ok := d.source.prose.Replace(from, to, text)
	if !ok || edit.From < whole.From || edit.To > whole.To {
		return Change{}, false
	}
	c.Insert = d.source.text.slice(whole.From, edit.From) + edit.Text + d.source.text.slice(edit.To, whole.To)
	return c, true
}

// Unsilenced removes the findings that the markup around the document's text forbids or explains.
func (d *Document) Unsilenced(prose *markup.Prose, findings []check.Finding) []check.Finding {
	return slices.DeleteFunc(findings, func(f check.Finding) bool {
		if prose.Silenced(f.From, f.Rule, string(f.Category)) {
			return true
		}
		text, at, inItem := prose.WithLeadIn(f.From, string(f.Category))
		return inItem && !slices.ContainsFunc(d.found(text), func(g check.Finding) bool { return g.From <= at && at < g.To })
	})
}
