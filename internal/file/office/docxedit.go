package office

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"path"
	"strings"
	"time"
)

const (
	wordNamespace     = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
	relationNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

	strictWordNamespace     = "http://purl.oclc.org/ooxml/wordprocessingml/main"
	strictRelationNamespace = "http://purl.oclc.org/ooxml/officeDocument/relationships"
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

// namespaces returns those of text and of relations, which differ in a strict document.
func (d *word) namespaces() (text, relations string) {
	for name := range d.parts {
		if top := d.top(name); top != nil && strings.Contains(top.start, strictWordNamespace) {
			return strictWordNamespace, strictRelationNamespace
		}
	}
	return wordNamespace, relationNamespace
}

// load returns the outermost element of a part that is to change. If the file has no such part, it starts as blank.
func (d *word) load(part string, blank *node) (*node, error) {
	record := d.recorder(part)
	if d.archive.find(part) == nil {
		d.parts[part].append(verbatim(xml.Header))
		d.parts[part].append(blank)
	} else if err := d.archive.visit(part, visitor{raw: record}); err != nil || d.top(part) == nil {
		return nil, cmp.Or(err, ErrDamaged)
	}
	d.touch(d.parts[part])
	return d.top(part), nil
}

// beginReview finds the part with the comments, or adds it.
func (d *word) beginReview(by Reviewer) error {
	d.signature = fmt.Sprintf(`w:author="%s" w:date="%s"`, escapeValue(by.Name), by.Date.Format(time.DateOnly+"T"+time.TimeOnly)+"Z")
	main, err := d.archive.mainPart()
	if err != nil {
		return err
	}
	d.references = map[string]*node{}
	d.parts[main].walk(func(n *node) {
		if among(n.name, "footnoteReference", "endnoteReference") && n.within("del", "moveFrom", "txbxContent") == nil {
			d.references[n.name+n.attribute("id")] = n
		}
	})
	relations, err := d.archive.relations(main)
	if err != nil {
		return err
	}
	dir, file := path.Split(main)
	part, related := dir+"comments.xml", false
	for _, r := range relations {
		if r.kind == "comments" {
			part, related = r.target, true
		}
	}
	if d.parts[part] != nil {
		return ErrDamaged
	}
	if d.comments, err = d.load(part, element("w:comments", "")); err != nil {
		return err
	}
	const packageNamespace = `xmlns="http://schemas.openxmlformats.org/package/2006/`
	if !related {
		list, err := d.load(dir+"_rels/"+file+".rels", element("Relationships", packageNamespace+`relationships"`))
		if err != nil {
			return err
		}
		for _, r := range relations {
			d.ids[r.id] = true
		}
		_, space := d.namespaces()
		list.append(element(prefixOf(list)+"Relationship", fmt.Sprintf(`Id="%s" Type="%s/comments" Target="comments.xml"`, d.newID("rId"), space)))
	}
	const typesPart = "[Content_Types].xml"
	types, err := d.load(typesPart, element("Types", packageNamespace+`content-types"`))
	if err != nil {
		return err
	}
	if strings.Contains(d.xml(types), "/"+part) {
		delete(d.touched, d.parts[typesPart])
		return nil
	}
	types.append(element(prefixOf(types)+"Override",
		`PartName="/`+escapeValue(part)+`" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml"`))
	return nil
}

func prefixOf(n *node) string { return strings.TrimSuffix(n.qualified(), n.name) }

func escapeValue(text string) string { return strings.ReplaceAll(escape(text), `"`, "&quot;") }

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

// canComment leaves out headers, footers and text boxes, where Word allows no comments,
// and notes: LibreOffice 7.4 does not open a file that has one there.
func (*word) canComment(paragraph *node) bool {
	return paragraph.within("hdr", "ftr", "footnote", "endnote", "txbxContent") == nil && !isForeign(paragraph)
}

func (d *word) referenceTo(paragraph *node) *node {
	if note := paragraph.within("footnote", "endnote"); note != nil {
		return d.references[note.name+"Reference"+note.attribute("id")]
	}
	return nil
}

func (d *word) comment(from, to *node, text string) {
	id := d.newID("")
	reference := `w:id="` + id + `"`
	d.liftOut(from, "r", "ins", "moveTo")
	d.liftOut(to, "r", "ins", "moveTo")
	from.putBefore(element("w:commentRangeStart", reference))
	to.putBefore(element("w:commentRangeEnd", reference))
	to.putBefore(element("w:r", "", element("w:commentReference", reference)))
	from.remove()
	to.remove()

	comment := d.signed("w:comment", id)
	for line := range strings.SplitSeq(text, "\n") {
		comment.append(element("w:p", "", element("w:r", "", newLeaf(line))))
	}
	comment.first.insert(element("w:r", "", element("w:annotationRef", "")), comment.first.first)
	d.comments.append(comment)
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
