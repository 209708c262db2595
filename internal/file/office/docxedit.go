package office

import (
	"fmt"
)

// word is the dialect of DOCX.
type word struct {
	*editor
	signature  string // the attributes of author and date
	comments   *node
	deletion   *node            // the latest
	references map[string]*node // to notes, by name and id
}

// wordElements stand for characters.
var wordElements = map[rune]string{'\t': "<w:tab/>", '\u2028': "<w:br/>", '\u00ad': "<w:softHyphen/>"}

func (*word) writeText(w *writer, text string, run *node) {
	tag := "w:t"
	if run.parent != nil && run.parent.name == "del" {
		tag = "w:delText"
	}
	flush := func(text string) {
		if text != "" {
			fmt.Fprintf(w, `<%s xml:space="preserve">%s</%[1]s>`, tag, escape(text))
		}
	}
	from := 0
	for i, r := range text {
		if name, ok := wordElements[r]; ok {
			flush(text[from:i])
			w.WriteString(name)
			from = i + len(string(r))
		}
	}
	flush(text[from:])
}

// markOnly lists the properties that only the mark at the end of a paragraph can have.
var markOnly = []string{"ins", "del", "moveFrom", "moveTo", "vanish", "specVanish", "rPrChange"}

// unstyled gives a run the look of the paragraph's mark, as Word does.
func (d *word) unstyled(leaf *node, b *block) *node {
	run := element("w:r", "", leaf)
	if mark := b.node.property("pPr", "rPr"); mark != nil && !b.look.has(heading) {
		leaf.putBefore(d.copy(mark, true))
		run.first.drop(markOnly...)
		run.first.drop("rStyle")
	}
	return run
}

func (*word) part(first *node, b *block, afterHeading bool) {
	first.property("pPr").drop("sectPr", "framePr")
	first.property("pPr", "rPr").drop(markOnly...)
	properties := b.node.property("pPr")
	properties.drop("pageBreakBefore")
	if afterHeading && properties != nil {
		b.look = look{}
		for c := range properties.children() {
			if c.name != "sectPr" {
				c.remove()
			}
		}
	}
}

func (d *word) signed(name, id string) *node { return element(name, `w:id="`+id+`" `+d.signature) }

func (*word) canTrack(piece) bool { return true }

// ownRun gives a leaf a run to itself, and returns that.
func (d *word) ownRun(leaf *node) *node {
	if leaf.parent.name != "r" {
		return leaf
	}
	run := d.shell(leaf.parent)
	d.lift(leaf)
	leaf.putBefore(run)
	run.append(leaf)
	return run
}

func (d *word) trackInsertion(leaf *node) {
	run := d.ownRun(leaf)
	run.property("rPr").drop("rPrChange")
	d.liftOut(run, "ins", "moveTo")
	insertion := d.signed("w:ins", d.newID(""))
	run.putBefore(insertion)
	insertion.append(run)
}

func (d *word) trackDeletion(leaf *node) {
	leaf.rewritten = leaf.rewritten || leaf.name == "t"
	run := d.ownRun(leaf)
	if d.deletion == nil || run.prev != d.deletion {
		d.deletion = d.signed("w:del", d.newID(""))
		run.putBefore(d.deletion)
	}
	d.deletion.append(run)
}

// finish also repeats changed text boxes in the copy that Word keeps for older programs.
func (d *word) finish(root *node) {
	top := root.content()
	if among(top.name, "Relationships", "Types") {
		return
	}
	space, _ := d.namespaces()
	declare(top, "w", space)
	for _, both := range top.descendants("AlternateContent") {
		choice, fallback := both.child("Choice"), both.child("Fallback")
		if choice == nil || fallback == nil {
			continue
		}
		boxes, copies := choice.descendants("txbxContent"), fallback.descendants("txbxContent")
		for i, box := range boxes {
			if d.touched[box] && len(copies) == len(boxes) {
				copies[i].putBefore(d.copy(box, true))
				copies[i].remove()
			}
		}
	}
}
