package document

import (
	"errors"
	"unicode/utf16"

	"github.com/meelezer/meelezer/robustparse"
)

// Units returns the length of s in UTF-16.
func Units(s string) int {
	n := 0
	for _, r := range s {
		n += utf16.RuneLen(r)
	}
	return n
}

// Offset returns the byte of s that a number of UTF-16 units leads to. If that is
// not exact, the result is the next character or the end of s.
func Offset(s string, units int) (offset int, exact bool) {
	for i, r := range s {
		if units <= 0 {
			return i, units == 0
		}
		units -= utf16.RuneLen(r)
	}
	return len(s), units == 0
}

// Units converts an offset in bytes to one in UTF-16 units.
func (d *Document) Units(offset int) int {
	if d.source != nil {
		offset = d.source.place(offset)
	}
	return d.written().unitsTo(offset)
}

// Span converts a range in bytes to one in UTF-16 units.
func (d *Document) Span(from, to int) (int, int) {
	s := d.ToWritten(robustparse.Span{From: from, To: to})
	return d.written().unitsTo(s.From), d.written().unitsTo(s.To)
}

// Cover is [Document.Span] for the range of an update: such ranges also take in the markup between them.
func (d *Document) Cover(u Update) (from, to int) {
	if u.From > 0 {
		from, _ = d.Span(u.From, u.From)
	}
	if u.To == d.Len() {
		return from, d.written().total().units
	}
	to, _ = d.Span(u.To, u.To)
	return from, to
}

func (t *tree) unitsTo(offset int) int {
	p := t.at(offset)
	return p.startUnit + Units(p.text[:offset-p.start])
}

// Offset converts an offset in UTF-16 units to one in bytes, or returns [ErrRange] or [ErrMarkup].
func (d *Document) Offset(units int) (int, error) {
	offset, err := d.written().offset(units)
	if err != nil || d.source == nil {
		return offset, err
	}
	if offset, ok := d.source.prose.Offset(offset); ok {
		return offset, nil
	}
	return 0, ErrMarkup
}

// Near is [Document.Offset], but for a place in markup it gives the prose that follows.
func (d *Document) Near(units int) (int, error) {
	offset, err := d.Offset(units)
	if errors.Is(err, ErrMarkup) {
		offset, err = d.source.text.offset(units)
		offset = d.source.near(offset)
	}
	return offset, err
}

func (t *tree) offset(units int) (int, error) {
	p := t.seek(func(_, start int) bool { return start > units })
	offset, exact := Offset(p.text, units-p.startUnit)
	if !exact {
		return 0, ErrRange
	}
	return p.start + offset, nil
}
