package office

import (
	"fmt"
	"regexp"
	"strings"
	"time"
)

// odf is the dialect of ODT.
type odf struct {
	*editor
	signature string // the elements of author and date
}

// writeText spells out the spaces that would not count.
func (*odf) writeText(w *writer, text string, _ *node) {
	for _, r := range escape(text) {
		switch {
		case r == ' ' && !w.takesSpace:
			w.WriteString("<text:s/>")
			continue
		case r == '\t':
			w.WriteString("<text:tab/>")
		case r == '\u2028':
			w.WriteString("<text:line-break/>")
		default:
			w.WriteRune(r)
		}
		w.takesSpace = r != ' '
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
	return nil
}

// inDrawing reports whether a paragraph stands in a shape, whose text may have neither changes nor comments.
func inDrawing(paragraph *node) bool {
	for n := paragraph; n != nil; n = n.parent {
		if strings.HasPrefix(n.start, "<draw:") {
			return true
		}
	}
	return false
}

func (*odf) canTrack(c piece) bool           { return !inDrawing(c.block.node) }
func (*odf) canComment(paragraph *node) bool { return !inDrawing(paragraph) }

// region lists a change at a leaf, and returns the attribute that refers to it.
func (d *odf) region(leaf *node, kind string, content ...*node) string {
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
	change := element(kind, "", append([]*node{element("office:change-info", "", verbatim(d.signature))}, content...)...)
	list.append(element("text:changed-region", fmt.Sprintf(`xml:id="%s" text:id="%[1]s"`, id), change))
	return `text:change-id="` + id + `"`
}

func (d *odf) trackInsertion(leaf *node) {
	reference := d.region(leaf, "text:insertion")
	leaf.putBefore(element("text:change-start", reference))
	leaf.putAfter(element("text:change-end", reference))
}

func (d *odf) trackDeletion(leaf *node) {
	mark := newMark()
	leaf.putBefore(mark)
	deleted := element("text:p", "", d.dressed(leaf, mark, "span", "a"))
	mark.putBefore(element("text:change", d.region(mark, "text:deletion", deleted)))
	mark.remove()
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
