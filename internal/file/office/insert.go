package office

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// A place is where new text goes.
type place struct {
	offset   int // in the text
	block    *block
	beside   *node // nil for the end of the block
	before   bool
	apart    bool  // The text does not join the run of beside, but gets its own.
	model    *node // the leaf that it then looks like, if any
	endsLine bool
	hyphened bool // A soft hyphen stands here already.
}

// placeFor finds the place for the text of a change as a writer would expect it,
// or says why there is none.
func (e *editor) placeFor(c markup.Edit) (at place, why string) {
	i := e.pieceAt(c.From)
	if i == len(e.pieces) {
		return at, "na de laatste alinea kan Meelezer niets invoegen"
	}
	endsLine := c.To < len(e.Text) && e.Text[c.To] == '\n'
	for _, p := range e.covered(c.From, c.To) {
		if p.editable() {
			return place{offset: p.to, block: p.block, beside: p.leaf, endsLine: endsLine}, ""
		} else if p.fixed != nil {
			why = p.fixed.why
		}
	}
	var prev piece
	next := e.pieces[i]
	if next.from < c.From { // The pieces have not been cut yet.
		prev = next
	} else if i > 0 {
		prev = e.pieces[i-1]
	}
	before, _ := utf8.DecodeLastRuneInString(e.Text[:c.From])
	first, _ := utf8.DecodeRuneInString(c.Text)
	last, _ := utf8.DecodeLastRuneInString(c.Text)
	after, _ := utf8.DecodeRuneInString(e.Text[c.From:])
	at = place{offset: c.From, block: next.block, endsLine: endsLine, hyphened: next.hyphen != nil}
	switch {
	case why != "":
	case prev.fixed != nil && next.fixed != nil && prev.fixed.first == next.fixed.first:
		why = next.fixed.why
	case prev.editable() && inWord(before) && inWord(first):
		at.block, at.beside = prev.block, prev.leaf
	case next.editable() && inWord(last) && inWord(after):
		at.beside, at.before = next.leaf, true
	case prev.ordinary && before == ' ' && first != '\n':
		at.block, at.beside = prev.block, prev.leaf
	case next.ordinary || next.editable() && prev.editable():
		at.beside, at.before = next.leaf, true
	default:
		return e.placeApart(at, i)
	}
	return at, why
}

func inWord(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || unicode.IsMark(r) || r == '\u00ad'
}

// placeApart returns the place for a run of its own before a piece.
func (e *editor) placeApart(at place, i int) (_ place, why string) {
	next := e.pieces[i]
	at.apart, at.before, at.beside = true, true, next.leaf
	if next.fixed != nil {
		at.beside = next.fixed.first
	}
	for ; i >= 0 && e.pieces[i].block == at.block && at.model == nil; i-- {
		if p := e.pieces[i]; p.ordinary && p.leaf.parent != nil { // Else it was deleted.
			at.model = p.leaf
		}
	}
	switch {
	case isForeign(at.block.node) || at.beside != nil && at.beside.within("p", "h") != at.block.node:
		why = whyField
	case at.block.look.has(code | hidden):
		why = whyObject
	}
	return at, why
}

// insert adds text. It returns the new leaves, and the marks where paragraphs are to be split.
func (e *editor) insert(at place, text string) (leaves, breaks []*node) {
	if text == softHyphen && at.hyphened {
		return nil, nil
	}
	mark := newMark()
	switch {
	case at.beside == nil:
		at.block.node.append(mark)
	case at.before:
		at.beside.putBefore(mark)
	default:
		at.beside.putAfter(mark)
	}
	if at.apart {
		e.liftToParagraph(mark)
	} else if at.beside.name == "t" { // The two become one text.
		at.beside.rewritten = true
	}
	for i, line := range strings.Split(text, "\n") {
		if i > 0 {
			breaks = append(breaks, newMark())
			mark.putBefore(breaks[i-1])
		}
		leaf := newLeaf(line)
		switch {
		case line == "":
			continue
		case !at.apart:
			mark.putBefore(leaf)
		case at.model == nil || i > 0 && at.block.look.has(heading):
			mark.putBefore(e.unstyled(leaf, at.block))
		default:
			mark.putBefore(e.dressed(leaf, at.model, "r", "span"))
		}
		leaves = append(leaves, leaf)
	}
	e.touch(mark)
	mark.remove()
	e.done = append(e.done, markup.Edit{From: at.offset, To: at.offset, Text: text})
	return leaves, breaks
}
