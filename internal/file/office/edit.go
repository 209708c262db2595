package office

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/markup"
)

const softHyphen = "\u00ad"

// A Skipped is a change that could not be made in the file.
type Skipped struct {
	From, To int    // in the text as it was
	Message  string // in Dutch; it quotes the place
}

func (s Skipped) Error() string { return s.Message }

// Edit returns a DOCX or ODT file with edits of its text made. They ascend and do
// not overlap. Within an edit only what differs is changed, so one edit may replace
// the whole text. New text looks like what it replaces or stands beside, and a
// newline in it starts a paragraph. What is not skipped is done.
func Edit(data []byte, edits []markup.Edit) (_ []byte, _ []Skipped, err error) {
	defer refuseOnFault(&err)
	e, err := newEditor(data)
	if err != nil {
		return nil, nil, err
	}
	if !e.fit(edits) {
		return nil, nil, errMisfit
	}
	var changes []markup.Edit
	for _, edit := range edits {
		for _, c := range e.differences(edit) {
			changes = appendChange(changes, e.narrowed(c))
		}
	}
	for _, c := range changes {
		if !e.afford(pieceWorth * strings.Count(c.Text, "\n")) {
			return nil, nil, errTooLarge
		}
	}
	e.cut(endsOf(changes))
	for _, c := range changes {
		e.change(c)
	}
	data, err = e.save()
	return data, e.skipped, err
}

var errMisfit = errors.New("de wijzigingen passen niet bij de tekst van dit bestand")

// fit reports whether edits ascend, and lie between the characters of the text.
func (e *editor) fit(edits []markup.Edit) bool {
	at := 0
	for _, offset := range endsOf(edits) {
		if offset < at || offset > len(e.Text) || offset < len(e.Text) && !utf8.RuneStart(e.Text[offset]) {
			return false
		}
		at = offset
	}
	return true
}

func endsOf(edits []markup.Edit) (offsets []int) {
	for _, edit := range edits {
		offsets = append(offsets, edit.From, edit.To)
	}
	return offsets
}

// appendChange joins changes that touch, so that the text beside each stays.
func appendChange(changes []markup.Edit, c markup.Edit) []markup.Edit {
	last := len(changes) - 1
	if last < 0 || changes[last].To < c.From {
		return append(changes, c)
	}
	changes[last].To, changes[last].Text = c.To, changes[last].Text+c.Text
	return changes
}

// narrowed leaves the letters alone that a change keeps at its ends, so that each keeps its look.
func (e *editor) narrowed(c markup.Edit) markup.Edit {
	if slices.ContainsFunc(e.covered(c.From, c.To), func(p piece) bool { return p.fixed != nil }) {
		return c // It is reported in whole words.
	}
	for c.From < c.To {
		if _, size := utf8.DecodeRuneInString(e.Text[c.From:]); strings.HasPrefix(c.Text, e.Text[c.From:c.From+size]) {
			c.From, c.Text = c.From+size, c.Text[size:]
		} else if _, size := utf8.DecodeLastRuneInString(e.Text[:c.To]); strings.HasSuffix(c.Text, e.Text[c.To-size:c.To]) {
			c.To, c.Text = c.To-size, c.Text[:len(c.Text)-size]
		} else {
			break
		}
	}
	return c
}

// isStorable reports whether a character can be written as text in XML.
func isStorable(r rune) bool {
	return r == '\t' || r == '\n' || r >= ' ' && r != 0xFFFC && r != 0xFFFE && r != 0xFFFF
}

// storable returns text without the characters that are not.
func storable(text string) string {
	return strings.Map(func(r rune) rune {
		if isStorable(r) {
			return r
		}
		return -1
	}, text)
}

// change makes one change for good.
func (e *editor) change(c markup.Edit) {
	if text := storable(c.Text); text != c.Text {
		e.skip(c, "een verplaatste afbeelding of een stuurteken kan Meelezer niet invoegen")
		c.Text = text
	}
	pieces := e.covered(c.From, c.To)
	var breaks []*node
	at, why := e.placeFor(c)
	switch {
	case c.Text == "":
	case why != "":
		e.skip(c, why+fmt.Sprintf("; ‘%s’ staat niet in het bestand", excerpt(c.Text)))
		return
	default:
		_, breaks = e.insert(at, c.Text)
	}
	kept := map[*block]bool{}
	for _, p := range pieces {
		if p.fixed != nil {
			kept[p.block] = true
			e.skip(c, p.fixed.why)
		}
	}
	for _, leaf := range e.take(pieces) {
		parent := leaf.parent
		leaf.remove()
		prune(parent)
	}
	for _, p := range slices.Backward(pieces) {
		if p.leaf == nil && !kept[p.block] {
			e.join(p, c)
		}
	}
	for i, mark := range breaks {
		e.split(mark, at.block, i == 0 && at.endsLine)
	}
}

// take returns the leaves that go when pieces are deleted.
func (e *editor) take(pieces []piece) (leaves []*node) {
	for i, p := range pieces {
		if !p.editable() {
			continue
		}
		if p.hyphen != nil && i > 0 {
			leaves = append(leaves, p.hyphen)
		}
		leaves = append(leaves, p.leaf)
		e.touch(p.leaf)
		e.done = append(e.done, markup.Edit{From: p.from, To: p.to})
	}
	return leaves
}

// skip notes, once, why some of a change is not made.
func (e *editor) skip(c markup.Edit, why string) {
	const around = 25 // bytes
	from, to := max(c.From-around, 0), min(c.To+around, len(e.Text))
	from += strings.LastIndexByte(e.Text[from:c.From], '\n') + 1
	if end := strings.IndexByte(e.Text[c.To:to], '\n'); end >= 0 && from < c.To+end {
		to = c.To + end
	}
	s := Skipped{c.From, c.To, fmt.Sprintf("Bij ‘%s’: %s.", excerpt(strings.ToValidUTF8(e.Text[from:to], "")), why)}
	for _, earlier := range slices.Backward(e.skipped) {
		if earlier == s {
			return
		} else if earlier.From != s.From {
			break
		}
	}
	e.skipped = append(e.skipped, s)
}

// excerpt returns the start of a text, on one line.
func excerpt(text string) string {
	const longest = 80
	text = strings.ReplaceAll(text[:min(len(text), 8*longest)], markup.Placeholder, "[…]")
	runes := []rune(strings.Join(strings.FieldsFunc(text, unicode.IsSpace), " "))
	if len(runes) > longest {
		return string(runes[:longest]) + "…"
	}
	return string(runes)
}
