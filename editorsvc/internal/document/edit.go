package document

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	// margin is the number of sentences over which a boundary can be influenced: the
	// two that robustparse.Sentences names, and the one that ends the second.
	margin = 3
	// maxRescan bounds the bytes that one edit may have split again.
	maxRescan = 32 * MaxUnits
)

// A Change replaces a range, counted in UTF-16 units.
type Change struct {
	From   int    `json:"from"`
	To     int    `json:"to"`
	Insert string `json:"insert"`
}

// Edit applies changes in order and then puts the cursor at an offset in units,
// or nowhere if it is nil. After an error the document is as it was.
func (d *Document) Edit(changes []Change, cursor *int) error {
	e, err := d.try(d.written(), changes, cursor)
	switch {
	case err != nil:
		return err
	case d.source == nil:
		d.accept(e)
	default:
		if err := d.editSource(e, changes); err != nil {
			return err
		}
	}
	if d.OnChange != nil {
		for i, s := range e.replaced {
			d.OnChange(s.From, s.To, changes[i].Insert)
		}
	}
	return nil
}

// An edited is a text after some changes.
type edited struct {
	text     *tree
	replaced []robustparse.Span // by each change
	cursor   int
}

func (d *Document) try(t *tree, changes []Change, cursor *int) (e edited, err error) {
	if t == d.tree && d.withholds() {
		t = t.mark(d.cursor-1, d.cursor, anyState, stale)
	}
	rescanned := 0
	for _, c := range changes {
		from, errFrom := t.offset(c.From)
		to, errTo := t.offset(c.To)
		switch {
		case errFrom != nil || errTo != nil || from > to:
			return e, ErrRange
		case t.total().units-(c.To-c.From)+Units(c.Insert) > MaxUnits:
			return e, ErrTooLong
		case rescanned > maxRescan:
			return e, ErrTooMuch
		}
		d.Brief(func() { t = t.replace(from, to, c.Insert, &rescanned) })
		e.replaced = append(e.replaced, robustparse.Span{From: from, To: to})
	}
	if e.text, e.cursor = t, noCursor; cursor != nil {
		e.cursor, err = t.offset(*cursor)
	}
	return e, err
}

func (d *Document) accept(e edited) {
	d.draft = d.redraft(e.text, e.cursor)
	d.tree, d.cursor, d.whole = e.text.mark(e.cursor-1, e.cursor, anyState, stale), e.cursor, ""
	if len(e.replaced) > 0 {
		d.focus = e.replaced[len(e.replaced)-1].From
	}
	d.cache.prune(d.tree)
}

// SetText makes the smallest single change that leads to a text, which is read as it stands.
func (d *Document) SetText(text string, cursor *int) error {
	c := markup.Difference(d.Text(), text)
	e, err := d.try(d.tree, []Change{{d.tree.unitsTo(c.From), d.tree.unitsTo(c.To), c.Text}}, cursor)
	if err == nil {
		d.accept(e)
		d.whole = text
	}
	return err
}

// replace changes a range of the text. It splits a window around the change into
// sentences, and widens the window until it ends in the same sentences as before.
func (t *tree) replace(from, to int, insert string, rescanned *int) *tree {
	start := t.at(from).start
	for range margin + 1 {
		start = t.at(start - 1).start
	}
	for ahead := 2 * margin; ; ahead *= 4 {
		end := t.at(to).end()
		for i := 0; i < ahead && end < t.total().bytes; i++ {
			end = t.at(end).end()
		}
		window := t.slice(start, from) + insert + t.slice(to, end)
		*rescanned += len(window)
		old, fresh := slices.Collect(t.places(start, end, anyState)), segments(window)

		for len(old) > 0 && len(fresh) > 0 && old[0].end() < from && old[0].text == fresh[0].text {
			start, old, fresh = old[0].end(), old[1:], fresh[1:]
		}
		same, whole := 0, end == t.total().bytes
		for ; same < min(len(old), len(fresh)); same++ {
			p, s := old[len(old)-1-same], fresh[len(fresh)-1-same]
			if p.start <= to || p.text != s.text {
				break
			}
			end = p.start
		}
		if same < margin && !whole {
			continue
		}
		fresh = fresh[:len(fresh)-same]
		for i := range fresh {
			fresh[i].text = strings.Clone(fresh[i].text) // or it would keep the whole window alive
		}
		before, rest := t.split(start)
		_, after := rest.split(end - start)
		return join(join(before, build(fresh)), after)
	}
}

// segments cuts a text into stale segments.
func segments(text string) []segment {
	spans := robustparse.Sentences(text)
	if len(spans) == 0 && text != "" {
		spans = []robustparse.Span{{}}
	}
	result := make([]segment, len(spans))
	start := 0
	for i, s := range spans {
		end := len(text)
		if i+1 < len(spans) {
			end = spans[i+1].From
		}
		result[i] = segment{text[start:end], s.From - start, s.To - start, Units(text[start:end]), stale}
		start = end
	}
	return result
}
