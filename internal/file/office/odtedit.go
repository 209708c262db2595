package office

import (
	"fmt"
	"regexp"
	"slices"
	"strings"
	"time"
)

// odf is the dialect of ODT.
type odf struct {
	*editor
	signature string // the elements of author and date
	// insertions has the earlier tracked insertion that a leaf is part of.
	insertions        map[*node]*node
	deletion, deleted *node // the mark of the latest deletion, and the paragraph that holds its text
}

// writeText spells out the spaces that would not count.
func (*odf) writeText(w *writer, text string, _ *node) {
	for _, r := range escape(text) {
		switch {
		case r == ' ' && !w.takesSpace:
			w.WriteString("<text:s/>")
		case r == '\t':
			w.WriteString("<text:tab/>")
		case r == '\u2028':
			w.WriteString("<text:line-break/>")
		default:
			w.WriteRune(r)
		}
		w.takesSpace = r != ' ' || !w.takesSpace
	}
}

func (*odf) unstyled(leaf *node, _ *block) *node { return leaf }

var styleName = regexp.MustCompile(`\s\w+:style-name\s*=\s*(?:"[^"]*"|'[^']*')`)

// part also keeps the second half from starting a page of its own.
func (*odf) part(_ *node, b *block, afterHeading bool) {
	switch n := b.node; {
	case afterHeading:
		n.name, n.start, n.end, b.look = "p", `<text:p text:style-name="Standard">`, "</text:p>", look{}
	case b.look.has(opensPage) && !b.look.has(heading) && b.baseStyle != "":
		n.start = styleName.ReplaceAllLiteralString(n.start, ` text:style-name="`+escapeValue(b.baseStyle)+`"`)
	}
}

func (d *odf) beginReview(by Reviewer) error {
	d.signature = fmt.Sprintf("<dc:creator>%s</dc:creator><dc:date>%s</dc:date>", escape(by.Name), by.Date.Format(time.DateOnly+"T"+time.TimeOnly))
	d.insertions = map[*node]*node{}
	for _, root := range d.parts {
		regions := map[string]*node{}
		var open []*node
		root.walk(func(n *node) {
			switch {
			case n.name == "changed-region":
				regions[n.attribute("id")] = n.child("insertion")
			case n.name == "change-start" && regions[n.attribute("change-id")] != nil:
				open = append(open, regions[n.attribute("change-id")])
			case n.name == "change-end":
				ended := regions[n.attribute("change-id")]
				open = slices.DeleteFunc(open, func(insertion *node) bool { return insertion == ended })
			case n.isText && len(open) > 0:
				d.insertions[n] = open[len(open)-1]
			}
		})
	}
	return nil
}

// inShape reports whether a paragraph stands in a shape, whose text may have neither changes nor comments.
func (d *odf) inShape(paragraph *node) bool {
	for n := paragraph; n != nil; n = n.parent {
		if strings.HasPrefix(n.start, "<draw:") && !among(n.name, "text-box", "a") && !d.frames[n] {
			return true
		}
	}
	return false
}

func (d *odf) canTrack(c piece) bool           { return !d.inShape(c.block.node) }
func (d *odf) canComment(paragraph *node) bool { return !d.inShape(paragraph) }

func (*odf) referenceTo(*node) *node { return nil }

func (d *odf) signed(name string) *node {
	return element(name, "", element("office:change-info", "", verbatim(d.signature)))
}

// region lists changes at a leaf, and returns the attribute that refers to them.
func (d *odf) region(leaf *node, changes ...*node) string {
	story := leaf.within("text", "header", "footer", "header-left", "footer-left", "header-first", "footer-first")
	if story == nil {
		story = leaf.root().content()
	}
	list := story.content()
	if list.name == "forms" {
		for list = list.next; !list.isContent(); {
			list = list.next
		}
	}
	if list.name != "tracked-changes" {
		list.putBefore(element("text:tracked-changes", `text:track-changes="false"`))
		list = list.prev
	}
	id := d.newID("meelezer")
	list.append(element("text:changed-region", fmt.Sprintf(`xml:id="%s" text:id="%[1]s"`, id), changes...))
	return `text:change-id="` + id + `"`
}

func (d *odf) trackInsertion(leaf *node) {
	reference := d.region(leaf, d.signed("text:insertion"))
	leaf.putBefore(element("text:change-start", reference))
	leaf.putAfter(element("text:change-end", reference))
}

// trackDeletion stacks a deletion on the insertion that it is part of, as LibreOffice
// does. Otherwise rejecting both would bring the text back.
func (d *odf) trackDeletion(leaf *node) {
	mark, insertion := newMark(), d.insertions[leaf]
	leaf.putBefore(mark)
	deleted := d.dressed(leaf, mark, "span", "a")
	if d.deletion == nil || nextInLine(d.deletion) != mark {
		d.deleted = element("text:p", "")
		changes := []*node{d.signed("text:deletion")}
		if changes[0].append(d.deleted); insertion != nil {
			changes = append(changes, d.copy(insertion, true))
		}
		d.deletion = element("text:change", d.region(mark, changes...))
		mark.putBefore(d.deletion)
	}
	d.deleted.append(deleted)
	parent := mark.parent
	mark.remove()
	prune(parent)
}

// nextInLine returns what follows n in its paragraph, whatever wrappers end or start there.
func nextInLine(n *node) *node {
	for n.next == nil && isWrapper(n.parent) {
		n = n.parent
	}
	for n = n.next; n != nil && isWrapper(n); {
		n = n.first
	}
	return n
}

func (d *odf) comment(from, to *node, text string) {
	name := `office:name="` + d.newID("meelezer") + `"`
	annotation := element("office:annotation", name, verbatim(d.signature))
	for line := range strings.SplitSeq(text, "\n") {
		annotation.append(element("text:p", "", newLeaf(line)))
	}
	from.putBefore(annotation)
	to.putBefore(element("office:annotation-end", name))
	from.remove()
	to.remove()
}

func (d *odf) finish(root *node) {
	const oasis = "urn:oasis:names:tc:opendocument:xmlns:"
	declare(root.content(), "text", oasis+"text:1.0")
	if d.signature != "" {
		declare(root.content(), "office", oasis+"office:1.0")
		declare(root.content(), "dc", "http://purl.org/dc/elements/1.1/")
	}
}
