package office

import (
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
	case b.canJoin():
		b.merge(!whole && !b.next.goesOn && !b.next.endsSection())
	case whole && c.Text == "" && b.prev != nil && !b.endsSection():
		b.prev.merge(true)
	case b.endsSection():
		e.skip(c, "het einde van een sectie kan Meelezer niet weghalen")
		return
	default:
		e.skip(c, "de grens van een tabelcel, noot of tekstvak kan Meelezer niet weghalen")
		return
	}
	e.touch(b.node)
	e.done = append(e.done, markup.Edit{From: newline.from, To: newline.to})
}

// merge makes one paragraph of a block and the next, in the element of either. Bookmarks,
// notes and the like stay. The next block stands for it from then on.
func (b *block) merge(keepFirst bool) {
	next := b.next
	kept, gone, before := next.node, b.node, next.node.content()
	if keepFirst {
		kept, gone, before = b.node, next.node, nil
		next.look, next.baseStyle = b.look, b.baseStyle
	}
	for c := range gone.children() {
		if c.isContent() {
			kept.insert(c, before)
		}
	}
	parent := gone.parent
	gone.remove()
	if isList(parent) {
		prune(parent)
	}
	b.node, next.node = kept, kept
	if next.prev = b.prev; b.prev != nil {
		b.prev.next = next
	}
}
