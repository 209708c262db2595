package office

import (
	"errors"
	"regexp"
	"slices"
	"sort"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// A dialect knows how one format writes what an editor does.
type dialect interface {
	// writeText writes text that stands in parent.
	writeText(w *writer, text string, parent *node)
	// unstyled returns a leaf as the child of a paragraph, without a look of its own.
	unstyled(leaf *node, b *block) *node
	// part adjusts a paragraph that was cut in two: b is the second half. If that
	// is new text after a heading, it becomes body text.
	part(first *node, b *block, afterHeading bool)

	// beginReview comes before the methods below.
	beginReview(by Reviewer) error
	canTrack(c piece) bool
	trackInsertion(leaf *node)
	trackDeletion(leaf *node)
	canComment(paragraph *node) bool
	// referenceTo returns the mark of the note that a paragraph stands in, if its comments are to go there.
	referenceTo(paragraph *node) *node
	// comment turns two marks in paragraphs into the ends of a comment.
	comment(from, to *node, text string)
	// finish completes a part that was changed.
	finish(root *node)
}

// An editor changes the trees of one file.
type editor struct {
	*trace
	Content
	dialect
	data    []byte
	archive *archive
	pieces  []piece        // They cover the text.
	touched map[*node]bool // the roots of the parts, and the text boxes, that changed
	done    []markup.Edit  // what has become of the text
	skipped []Skipped
	lastID  int
}

func newEditor(data []byte) (*editor, error) {
	a, err := openText(data)
	if err != nil {
		return nil, err
	}
	e := &editor{trace: &trace{parts: map[string]*node{}, ids: map[string]bool{}, frames: map[*node]bool{}}, data: data, archive: a, touched: map[*node]bool{}}
	reader := paragraphs{trace: e.trace}
	if e.Content, err = reader.read(a); err != nil {
		return nil, err
	}
	if e.pieces = reader.body.pieces; e.Format == "docx" {
		e.dialect = &word{editor: e}
	} else if e.dialect = (&odf{editor: e}); e.top("content.xml").child("body", "text") == nil {
		return nil, errNoText
	}
	return e, nil
}

// top returns the outermost element of a part that was read, or nil.
func (e *editor) top(part string) *node { return e.parts[part].content() }

// touch notes that a node has changed, and so its part and any text box around it.
func (e *editor) touch(n *node) {
	for ; n != nil; n = n.parent {
		if n.parent == nil || n.name == "txbxContent" {
			e.touched[n] = true
		}
	}
}

// pieceAt returns the index of the piece that holds an offset, or the number of pieces.
func (e *editor) pieceAt(offset int) int {
	return sort.Search(len(e.pieces), func(i int) bool { return e.pieces[i].to > offset })
}

// covered returns the pieces that hold a range of the text.
func (e *editor) covered(from, to int) []piece {
	if from == to {
		return nil
	}
	return e.pieces[e.pieceAt(from) : e.pieceAt(to-1)+1]
}

// cut makes a piece start at each of the offsets.
func (e *editor) cut(offsets []int) {
	slices.Sort(offsets)
	pieces := make([]piece, 0, len(e.pieces)+len(offsets))
	for _, c := range e.pieces {
		for ; len(offsets) > 0 && offsets[0] < c.to; offsets = offsets[1:] {
			if offsets[0] <= c.from {
				continue
			}
			head := c
			head.to, c.from, c.hyphen = offsets[0], offsets[0], nil
			if c.editable() {
				at := len(c.leaf.text) - (c.to - c.from)
				head.leaf = newLeaf(c.leaf.text[:at])
				c.leaf.putBefore(head.leaf)
				c.leaf.text, c.leaf.rewritten = c.leaf.text[at:], true
			}
			pieces = append(pieces, head)
		}
		pieces = append(pieces, c)
	}
	e.pieces = pieces
}

// newID returns a prefix and a number, which the file does not use yet.
func (e *editor) newID(prefix string) string {
	for {
		if e.lastID++; !e.ids[prefix+strconv.Itoa(e.lastID)] {
			return prefix + strconv.Itoa(e.lastID)
		}
	}
}

// identity matches the attributes that no two elements may share.
var identity = regexp.MustCompile(`\s(?:(?:w|xml|text):id|\w+:(?:paraId|textId))\s*=\s*(?:"[^"]*"|'[^']*')`)

// shell returns a copy of an element with its properties, and without its content.
func (e *editor) shell(n *node) *node { return e.copy(n, false) }

func (e *editor) copy(n *node, whole bool) *node {
	c := &node{name: n.name, start: n.start, end: n.end, text: n.text, isText: n.isText, rewritten: n.rewritten}
	if !e.afford(1 + len(n.start)/100) { // Then it will not be saved.
		return c
	}
	if n.name != "" {
		c.start = identity.ReplaceAllStringFunc(n.start, func(attribute string) string {
			if strings.HasPrefix(attribute[1:], "w:id") {
				return ` w:id="` + e.newID("") + `"`
			}
			return ""
		})
	}
	for child := range n.children() {
		if child.isContent() && !whole {
			break
		} else if child.name != "id" {
			c.append(e.copy(child, true))
		}
	}
	return c
}

// lift moves n out of its parent, which is cut in two if it has content on both sides of n.
func (e *editor) lift(n *node) {
	parent := n.parent
	switch {
	case parent.content() == n:
		parent.putBefore(n)
		prune(parent)
	case n.endsParent():
		parent.putAfter(n)
	default:
		e.cutBefore(n)
		parent.putBefore(n)
	}
}

// liftOut lifts n for as long as its parent has one of the names.
func (e *editor) liftOut(n *node, names ...string) {
	for among(n.parent.name, names...) {
		e.lift(n)
	}
}

// liftToParagraph makes n the child of its paragraph.
func (e *editor) liftToParagraph(n *node) {
	for !among(n.parent.name, "p", "h") {
		e.lift(n)
	}
}

// cutBefore moves the content before n into a copy of their parent, and returns that.
func (e *editor) cutBefore(n *node) *node {
	first := e.shell(n.parent)
	n.parent.putBefore(first)
	for c := n.parent.content(); c != n; {
		next := c.next
		first.append(c)
		c = next
	}
	return first
}

// prune removes n if it is an empty wrapper or list, and so on upwards. A content control stays.
func prune(n *node) {
	for (isWrapper(n) && n.name != "sdtContent" || isList(n)) && n.content() == nil {
		parent := n.parent
		n.remove()
		n = parent
	}
}

// newMark returns a node that holds a place for a moment.
func newMark() *node { return &node{name: "mark"} }

// dressed returns a leaf within copies of the elements with one of the names around a model.
func (e *editor) dressed(leaf, model *node, names ...string) *node {
	for n := model.parent; isWrapper(n); n = n.parent {
		if among(n.name, names...) {
			wrapper := e.shell(n)
			wrapper.append(leaf)
			leaf = wrapper
		}
	}
	return leaf
}

// declare binds a prefix in an element, unless it is bound there.
func declare(n *node, prefix, space string) {
	if name := n.qualified(); !strings.Contains(n.start, "xmlns:"+prefix+"=") {
		n.start = "<" + name + " xmlns:" + prefix + `="` + space + `"` + n.start[1+len(name):]
	}
}

func (e *editor) xml(n *node) string {
	w := writer{dialect: e.dialect}
	w.write(n)
	return w.String()
}

var errUnsafe = errors.New("dit bestand zit zo ongewoon in elkaar dat Meelezer het niet veilig kan wijzigen; sla het opnieuw op in Word of LibreOffice")

// refuseOnFault turns a fault into an error. XML against the rules of its format can cause one.
func refuseOnFault(err *error) {
	if recover() != nil {
		*err = errUnsafe
	}
}

// save returns the file, once it has been read back and holds the text that it should.
func (e *editor) save() ([]byte, error) {
	if len(e.touched) == 0 {
		return e.data, nil
	}
	parts := map[string]string{}
	for name, root := range e.parts {
		if e.touched[root] {
			if e.finish(root); !e.afford(0) {
				return nil, errTooLarge
			}
			parts[name] = e.xml(root)
		}
	}
	data, err := e.archive.repack(parts)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(e.done, func(a, b markup.Edit) int { return a.From + a.To - b.From - b.To })
	if saved, err := Read(data); err != nil || ink(saved.Text) != ink(markup.Apply(e.Text, e.done)) {
		return nil, errUnsafe
	}
	return data, nil
}

// ink leaves out what reading may fold together or pass over.
var ink = strings.NewReplacer(" ", "", "\n", "", markup.Placeholder, "", softHyphen, "").Replace
