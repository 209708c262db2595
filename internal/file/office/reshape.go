package office

import (
	"cmp"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// split ends a paragraph at a mark. Its element stays with the second half.
func (e *editor) split(mark *node, b *block, atEnd bool) {
	e.liftToParagraph(mark)
	if mark.parent != b.node { // The block was joined to another.
		b = &block{node: mark.parent}
	}
	first := e.cutBefore(mark)
	mark.remove()
	e.part(first, b, atEnd && b.look.has(heading))
	if b.node.parent.name == "list-item" {
		e.cutBefore(b.node)
	}
}

// canJoin reports whether a block can run on into the next.
func (b *block) canJoin() bool { return b.next != nil && !b.endsSection() }

func (b *block) endsSection() bool { return b.node.property("pPr", "sectPr") != nil }

// join deletes a newline, as a part of a change. A paragraph that is deleted whole
// takes its style with it; otherwise the first of the two keeps its own.
func (e *editor) join(newline piece, c markup.Edit) {
	b := newline.block
	whole := c.From == 0 || strings.LastIndexByte(e.Text[c.From-1:newline.from], '\n') >= 0
	switch {
	case b.canJoin() && (whole || b.next.goesOn || b.next.endsSection()):
		pour(b.node, b.next.node, b.next.node.content())
	case b.canJoin():
		pour(b.next.node, b.node, nil)
		b.next.node, b.next.look, b.next.baseStyle = b.node, b.look, b.baseStyle
	case whole && c.Text == "" && b.prev != nil && !b.endsSection():
		pour(b.node, b.prev.node, nil)
	case b.endsSection():
		e.skip(c, "het einde van een sectie kan Meelezer niet weghalen")
		return
	default:
		e.skip(c, "de grens van een tabelcel, noot of tekstvak kan Meelezer niet weghalen")
		return
	}
	e.touch(cmp.Or(b.next, b.prev).node)
	if b.prev != nil {
		b.prev.next = b.next
	}
	if b.next != nil {
		b.next.prev = b.prev
	}
	e.done = append(e.done, markup.Edit{From: newline.from, To: newline.to})
}

// pour moves the content of a paragraph into another, before a child or else at the end,
// and removes it. So its bookmarks, notes and the like stay.
func pour(gone, kept, before *node) {
	for c := range gone.children() {
		if c.isContent() {
			kept.insert(c, before)
		}
	}
	parent := gone.parent
	if gone.remove(); isList(parent) {
		prune(parent)
	}
}
