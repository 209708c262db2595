package office

import (
	"encoding/xml"
	"iter"
	"slices"
	"strings"
)

// A node is an element, or what stands between tags. It keeps its bytes, so a
// tree that nobody changed is written as it was read.
type node struct {
	name       string // without its prefix; "" if it is no element
	start, end string // its tags; end is "" if start closes itself

	// A leaf of a paragraph stands for text.
	text      string
	isText    bool
	rewritten bool // It is written from text, not from its bytes.

	parent, first, last, prev, next *node
}

// element returns a new element. The attributes are XML.
func element(qualified, attributes string, children ...*node) *node {
	n := &node{name: qualified[strings.IndexByte(qualified, ':')+1:], start: "<" + strings.TrimSpace(qualified+" "+attributes) + "/>"}
	for _, c := range children {
		n.append(c)
	}
	return n
}

// verbatim returns a node that is written as it is given.
func verbatim(xml string) *node { return &node{start: xml} }

func newLeaf(text string) *node { return &node{text: text, isText: true, rewritten: true} }

var escape = strings.NewReplacer("&", "&amp;", "<", "&lt;", ">", "&gt;").Replace

func escapeValue(text string) string { return strings.ReplaceAll(escape(text), `"`, "&quot;") }

func among(name string, names ...string) bool { return slices.Contains(names, name) }

// qualified returns the name of an element with its prefix.
func (n *node) qualified() string { return n.start[1:strings.IndexAny(n.start, " \t\r\n/>")] }

// attribute returns the value of an element's attribute, whatever its prefix.
func (n *node) attribute(name string) string {
	token, _ := xml.NewDecoder(strings.NewReader(n.start)).RawToken()
	e, _ := token.(xml.StartElement)
	return attr(e, name)
}

// walk visits n and all that is in it, in order.
func (n *node) walk(visit func(*node)) {
	visit(n)
	for c := range n.children() {
		c.walk(visit)
	}
}

// children may be moved or removed while they are yielded.
func (n *node) children() iter.Seq[*node] {
	return func(yield func(*node) bool) {
		for c := n.first; c != nil; {
			next := c.next
			if !yield(c) {
				return
			}
			c = next
		}
	}
}

// child follows a path of names, and returns nil where that ends.
func (n *node) child(path ...string) *node {
	if n == nil || len(path) == 0 {
		return n
	}
	for c := range n.children() {
		if c.name == path[0] {
			return c.child(path[1:]...)
		}
	}
	return nil
}

// property is child for a path that starts in the properties, which come first.
func (n *node) property(path ...string) *node {
	for c := n.first; c != nil && !c.isContent(); c = c.next {
		if c.name == path[0] {
			return c.child(path[1:]...)
		}
	}
	return nil
}

// descendants returns the outermost elements of a name within n.
func (n *node) descendants(name string) (found []*node) {
	for c := range n.children() {
		if c.name == name {
			found = append(found, c)
		} else {
			found = append(found, c.descendants(name)...)
		}
	}
	return found
}

// within returns the nearest ancestor with one of the names, or nil.
func (n *node) within(names ...string) *node {
	for n = n.parent; n != nil && !among(n.name, names...); {
		n = n.parent
	}
	return n
}

func (n *node) root() *node {
	for n.parent != nil {
		n = n.parent
	}
	return n
}

// insert moves c into n, before next or else at the end.
func (n *node) insert(c, next *node) {
	c.remove()
	if c.parent, c.next = n, next; next == nil {
		c.prev, n.last = n.last, c
	} else {
		c.prev, next.prev = next.prev, c
	}
	if c.prev == nil {
		n.first = c
	} else {
		c.prev.next = c
	}
}

func (n *node) append(c *node)    { n.insert(c, nil) }
func (n *node) putBefore(c *node) { n.parent.insert(c, n) }
func (n *node) putAfter(c *node)  { n.parent.insert(c, n.next) }

// remove takes n out of its tree. It may be nil.
func (n *node) remove() {
	if n == nil || n.parent == nil {
		return
	}
	if n.prev == nil {
		n.parent.first = n.next
	} else {
		n.prev.next = n.next
	}
	if n.next == nil {
		n.parent.last = n.prev
	} else {
		n.next.prev = n.prev
	}
	n.parent, n.prev, n.next = nil, nil, nil
}

// drop removes the children with one of the names. n may be nil.
func (n *node) drop(names ...string) {
	for _, name := range names {
		n.child(name).remove()
	}
}

// isProperties reports whether n says how its parent looks, as rPr and pPr do in Word.
func (n *node) isProperties() bool { return strings.HasSuffix(n.name, "Pr") }

// isContent tells content from properties and from the white space that indents XML.
func (n *node) isContent() bool { return n.isText || n.name != "" && !n.isProperties() }

// content returns the first child that is content, or nil.
func (n *node) content() *node {
	for c := range n.children() {
		if c.isContent() {
			return c
		}
	}
	return nil
}

// endsParent reports whether no content follows n in its parent.
func (n *node) endsParent() bool {
	for n = n.next; n != nil && !n.isContent(); {
		n = n.next
	}
	return n == nil
}

// A writer turns a tree back into XML.
type writer struct {
	strings.Builder
	dialect    dialect
	takesSpace bool // as in a paragraph that is read
}

func (w *writer) write(n *node) {
	if n.name == "p" || n.name == "h" {
		w.takesSpace = false
	}
	start, end := n.start, n.end
	if end == "" && n.first != nil && n.name != "" {
		start, end = strings.TrimSuffix(start, "/>")+">", "</"+n.qualified()+">"
	}
	w.WriteString(start)
	for c := n.first; c != nil; c = c.next {
		if !c.rewritten && !w.shiftsSpace(c) {
			w.write(c)
			continue
		}
		var text strings.Builder
		for text.WriteString(c.text); c.next != nil && c.next.rewritten; text.WriteString(c.text) {
			c = c.next
		}
		w.dialect.writeText(w, text.String(), n)
	}
	w.WriteString(end)
	if partsSpaces(n.name) {
		w.takesSpace = true
	} else if n.text != "" {
		w.takesSpace = !strings.HasSuffix(n.text, " ")
	}
}

// shiftsSpace reports whether an edit before a text of ODF changed whether its leading white space counts.
func (w *writer) shiftsSpace(n *node) bool {
	return n.isText && n.name == "" && strings.IndexAny(n.start, " \t\r\n") == 0 && strings.HasPrefix(n.text, " ") != w.takesSpace
}
