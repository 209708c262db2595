package office

import (
	"encoding/xml"
	"errors"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// maxNodes bounds the memory that editing one file takes, counted in nodes. A novel
// of 200,000 words in short runs takes a quarter of it.
const maxNodes = 2_000_000

var errTooLarge = errors.New("het bestand is te groot om te bewerken; splits het in delen")

// A piece is a stretch of the text that came from one leaf, whose text it ends,
// or the newline that ends a block.
type piece struct {
	from, to int
	block    *block
	leaf     *node  // nil for a newline
	fixed    *fixed // nil if it may be edited
	ordinary bool   // Text that is typed near it may look like it: it is no link or superscript.
	hyphen   *node  // Word's soft hyphen before it, which is not in the text
}

func (c piece) editable() bool { return c.leaf != nil && c.fixed == nil }

// A fixed thing shows in the text, but an edit cannot change it.
type fixed struct {
	first, last *node // Text can go before the one and after the other.
	why         string
}

const (
	whyObject = "een afbeelding, formule of stuk code kan Meelezer niet veranderen of weghalen"
	whyField  = "de tekst van een veld of diagram kan Meelezer niet veranderen of weghalen"
)

// A block is the element of a paragraph.
type block struct {
	node       *node
	look       look
	goesOn     bool   // Its end is none to the reader, as that of a drop cap.
	baseStyle  string // in ODF, the parent of its style
	prev, next *block // its neighbours, unless a table, a cell's edge or the like parts them
}

// follow links b to the block that was read before it, if they are neighbours.
func (b *block) follow(prev *block) {
	if prev != nil && b.node != nil && prev.flow() == b.flow() {
		prev.next, b.prev = b, prev
	}
}

// flow returns the body, cell, note or the like that holds the block.
func (b *block) flow() *node {
	n := b.node.parent
	for isList(n) {
		n = n.parent
	}
	return n
}

func isList(n *node) bool { return among(n.name, "list", "list-item", "list-header") }

// isWrapper reports whether an element only says something of the text in it, so that it may be cut in two.
func isWrapper(n *node) bool {
	return among(n.name, "r", "hyperlink", "ins", "moveTo", "smartTag", "customXml", "sdt", "sdtContent", "dir", "bdo", "span", "a", "meta")
}

// A field of Word runs from one mark to another.
type field struct {
	fixed
	instruction string
}

// isComputed reports whether the word processor would overwrite an edit of the field's text unasked.
func (f *field) isComputed() bool {
	name, _, _ := strings.Cut(strings.TrimSpace(f.instruction), " ")
	return !among(strings.ToUpper(name), "HYPERLINK", "FORMTEXT", "TOC", "INDEX", "BIBLIOGRAPHY", "ADDIN")
}

// A trace keeps the XML that is read, and tells where the text came from. A nil trace does nothing.
type trace struct {
	parts  map[string]*node
	ids    map[string]bool // that the XML uses
	frames map[*node]bool  // those of ODF that hold text like the body's, where others are shapes
	nodes  int

	open, newest *node
	fields       []*field // that are open
}

// recorder returns the function that builds the tree of a part.
func (t *trace) recorder(part string) func(xml.Token, string) error {
	if t == nil {
		return nil
	}
	t.open, t.fields = new(node), nil
	t.parts[part] = t.open
	return func(token xml.Token, source string) error {
		if _, ends := token.(xml.EndElement); ends {
			t.open.end, t.open = source, t.open.parent
			return nil
		}
		if !t.afford(1) {
			return errTooLarge
		}
		t.newest = verbatim(source)
		t.open.append(t.newest)
		if e, ok := token.(xml.StartElement); ok {
			t.newest.name, t.open = e.Name.Local, t.newest
			for _, a := range e.Attr {
				if a.Name.Local == "id" || a.Name.Local == "name" {
					t.ids[a.Value] = true
				}
			}
		}
		return nil
	}
}

// afford counts memory worth some nodes, and reports whether the file is still within bounds.
func (t *trace) afford(nodes int) bool {
	t.nodes += nodes
	return t.nodes <= maxNodes
}

// pieceWorth is the memory of a piece or a block, in nodes.
const pieceWorth = 3

func (t *trace) latest() *node {
	if t == nil {
		return nil
	}
	return t.newest
}

func (t *trace) block() *block {
	if t != nil {
		t.afford(pieceWorth)
	}
	return &block{node: t.latest()}
}

// leaf returns the node that the text being read belongs to.
func (t *trace) leaf() *node {
	if t.newest.name == "" && t.open.name == "t" {
		return t.open
	}
	return t.newest
}

// means says what the latest node stands for, where the text shows only the end of that.
func (t *trace) means(text string) {
	if t != nil {
		t.newest.text, t.newest.isText = text, true
	}
}

// note records that text is about to be added to a line.
func (t *trace) note(line *paragraph, text string, l look) {
	if t == nil || line.node == nil {
		return
	}
	c := piece{from: len(line.text), to: len(line.text) + len(text), block: line.block, leaf: t.leaf(), hyphen: line.hyphen}
	line.hyphen = nil
	if c.fixed = t.fixedAround(c.leaf, line.node, text == markup.Placeholder); text != markup.Placeholder {
		c.leaf.text, c.leaf.isText = c.leaf.text+text, true
	}
	if last := len(line.pieces) - 1; last >= 0 && line.pieces[last].leaf == c.leaf {
		line.pieces[last].to = c.to
		return
	}
	t.afford(pieceWorth)
	c.ordinary = c.fixed == nil && !l.has(raised|lowered) && len(t.fields) == 0 && c.leaf.within("hyperlink", "a") == nil
	line.pieces = append(line.pieces, c)
}

// extend records that the placeholder that ends a line also stands for the latest node.
func (t *trace) extend(line *paragraph) {
	if t != nil && len(line.pieces) > 0 {
		if c := &line.pieces[len(line.pieces)-1]; c.fixed != nil {
			c.fixed = &fixed{c.fixed.first, t.fixedAround(t.leaf(), line.node, true).last, whyObject}
		}
	}
}

// fixedAround returns the fixed thing that a leaf is part of, or nil.
func (t *trace) fixedAround(leaf, paragraph *node, isObject bool) *fixed {
	outer := leaf
	for n := leaf.parent; n != paragraph; n = n.parent {
		if !isWrapper(n) || isBound(n) {
			outer = n
		}
	}
	for _, f := range t.fields {
		if f.isComputed() {
			return &f.fixed
		}
	}
	switch {
	case isObject:
		return &fixed{outer, outer, whyObject}
	case outer != leaf || isForeign(paragraph):
		return &fixed{outer, outer, whyField}
	}
	return nil
}

// isBound reports whether Word fills an element from the document's properties.
func isBound(n *node) bool {
	return n != nil && n.name == "sdt" && n.property("sdtPr", "dataBinding") != nil
}

// isForeign reports whether a paragraph belongs to a diagram, or has its text from
// elsewhere, as from the value of an ODF cell.
func isForeign(paragraph *node) bool {
	parent := paragraph.parent
	return isBound(paragraph.within("sdt")) || among(parent.name, "t", "txBody") || parent.name == "table-cell" && strings.Contains(parent.start, `value="`)
}

// field records a mark that begins or ends a field.
func (t *trace) field(mark string) {
	switch {
	case t == nil:
	case mark == "begin" && len(t.fields) < maxDepth:
		t.fields = append(t.fields, &field{fixed: fixed{t.newest, t.newest, whyField}})
	case mark == "end" && len(t.fields) > 0:
		t.fields[len(t.fields)-1].last = t.newest
		t.fields = t.fields[:len(t.fields)-1]
	}
}

// instruct records the start of the open field's instruction.
func (t *trace) instruct(text string) {
	const enough = 100
	if t != nil && len(t.fields) > 0 {
		if f := t.fields[len(t.fields)-1]; len(f.instruction) < enough {
			f.instruction += text
		}
	}
}
