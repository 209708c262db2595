package office

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"maps"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

const (
	wordNamespace     = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
	relationNamespace = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"

	strictWordNamespace     = "http://purl.oclc.org/ooxml/wordprocessingml/main"
	strictRelationNamespace = "http://purl.oclc.org/ooxml/officeDocument/relationships"
)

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
	d.findNotes()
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

// findNotes finds the marks of notes, and gives all comments higher ids than those.
// LibreOffice 7.4 mixes up the texts of notes otherwise, if a comment stands between the first two.
func (d *word) findNotes() {
	d.references = map[string]*node{}
	var comments []*node
	for _, name := range slices.Sorted(maps.Keys(d.parts)) {
		d.parts[name].walk(func(n *node) {
			switch n.name {
			case "footnoteReference", "endnoteReference":
				id, _ := strconv.Atoi(n.attribute("id"))
				if d.lastID = max(d.lastID, id); n.within("del", "moveFrom", "txbxContent") == nil {
					d.references[n.name+n.attribute("id")] = n
				}
			case "comment", "commentRangeStart", "commentRangeEnd", "commentReference":
				comments = append(comments, n)
			}
		})
	}
	highest, renamed := d.lastID, map[int]string{}
	for _, n := range comments {
		if id, err := strconv.Atoi(n.attribute("id")); err == nil && id <= highest && len(d.references) > 1 {
			if renamed[id] == "" {
				renamed[id] = d.newID("")
			}
			n.start = idValue.ReplaceAllString(n.start, `:id="`+renamed[id]+`"`)
			d.touch(n)
		}
	}
}

var idValue = regexp.MustCompile(`:id\s*=\s*["'][^"']*["']`)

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
