package office

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// A passage is text with its styles.
type passage struct {
	text   []byte
	styles []markup.Style
	pieces []piece // only if the file is traced
	last   *block
}

func (p *passage) endsWith(text string) bool { return bytes.HasSuffix(p.text, []byte(text)) }

// style gives a kind to the last bytes of the text.
func (p *passage) style(size int, kind markup.StyleKind) {
	from, to := len(p.text)-size, len(p.text)
	if last := len(p.styles) - 1; last >= 0 && p.styles[last].Kind == kind && p.styles[last].To == from {
		p.styles[last].To = to
	} else {
		p.styles = append(p.styles, markup.Style{From: from, To: to, Kind: kind})
	}
}

func (p *passage) append(next passage) {
	for _, s := range next.styles {
		p.styles = append(p.styles, markup.Style{From: len(p.text) + s.From, To: len(p.text) + s.To, Kind: s.Kind})
	}
	for _, c := range next.pieces {
		c.from, c.to = len(p.text)+c.from, len(p.text)+c.to
		p.pieces = append(p.pieces, c)
	}
	p.text = append(p.text, next.text...)
}

// A paragraph is one that is being read.
type paragraph struct {
	passage
	*block
	depth      int   // of its element
	takesSpace bool  // In ODF, white space counts here.
	spelledOut int   // In ODF, the end of the last spaces that an element stood for.
	hyphen     *node // a soft hyphen that waits for the text after it
}

// paragraphs collects text while the XML streams by.
type paragraphs struct {
	body, aside passage
	open        []paragraph // A note or text box opens paragraphs within a paragraph.
	looks       []look      // of each open element
	skipAt      int         // the depth of the element being skipped, or 0
	mainSize    int         // of the body of the first part
	trace       *trace      // nil if only the text is wanted
}

func (p *paragraphs) depth() int { return len(p.looks) }

// current returns the innermost open paragraph, or one that leads nowhere.
func (p *paragraphs) current() *paragraph {
	if len(p.open) == 0 {
		return &paragraph{block: new(block)}
	}
	return &p.open[len(p.open)-1]
}

// restyle changes the look of the open elements from a depth on.
func (p *paragraphs) restyle(depth int, l look) {
	for i := max(depth-1, 0); i < len(p.looks); i++ {
		p.looks[i] = p.looks[i].with(l)
	}
}

// write adds text in the look of the innermost element.
func (p *paragraphs) write(text string) {
	line, l := p.current(), p.looks[len(p.looks)-1]
	if l.has(code) {
		text = markup.Placeholder
	}
	if p.skipAt > 0 || l.has(hidden) || text == "" {
		return
	}
	if text == markup.Placeholder && line.endsWith(text) {
		p.trace.extend(line)
		return
	}
	p.trace.note(line, text, l)
	line.text = append(line.text, text...)
	if l.has(raised) {
		line.style(len(text), markup.Raised)
	} else if l.has(foreign | unproofed | lowered) {
		line.style(len(text), markup.Unspelled)
	}
}

// skip ignores the rest of the innermost element, and writes text instead.
func (p *paragraphs) skip(text string) {
	p.write(text)
	p.skipAt = p.depth()
}

// markItem says that the current paragraph, which has no text yet, is an item of a list.
func (p *paragraphs) markItem() {
	if line := p.current(); len(line.text) == 0 {
		line.style(0, markup.Item)
	}
}

// visit reads a part whose paragraphs are called p or h. It calls start with
// the names of the open elements, the new one last.
func (p *paragraphs) visit(a *archive, part string, start func(e xml.StartElement, path []string), text func(parent, text string)) error {
	var path []string
	err := a.visit(part, visitor{
		raw: p.trace.recorder(part),
		start: func(e xml.StartElement) {
			var inherited look
			opens := e.Name.Local == "p" || e.Name.Local == "h"
			if len(p.looks) > 0 && !opens { // A note does not look like its number.
				inherited = p.looks[len(p.looks)-1]
			}
			if path, p.looks = append(path, e.Name.Local), append(p.looks, inherited); p.skipAt > 0 {
				return
			}
			if opens {
				p.open = append(p.open, paragraph{block: p.trace.block(), depth: p.depth()})
			}
			start(e, path)
		},
		text: func(parent string, data []byte) {
			if len(p.open) > 0 {
				text(parent, strings.Map(newlineToSpace, string(data)))
			}
		},
		end: func(name string) {
			if p.current().depth == p.depth() {
				p.endParagraph()
			} else if name == "tc" || name == "txbxContent" || name == "footnote" || name == "endnote" {
				p.target(len(p.open)).endLine()
			}
			if path, p.looks = path[:len(path)-1], p.looks[:len(p.looks)-1]; p.depth() < p.skipAt {
				p.skipAt = 0
			}
		},
	})
	p.body.endLine()
	p.aside.endLine()
	p.mainSize = cmp.Or(p.mainSize, len(p.body.text))
	return err
}

// endLine ends a line that a paragraph left open.
func (p *passage) endLine() {
	if len(p.text) > 0 && !p.endsWith("\n") {
		p.end(p.last)
	}
}

// end adds the newline that ends a block.
func (p *passage) end(b *block) {
	if b != nil && b.node != nil {
		p.pieces = append(p.pieces, piece{from: len(p.text), to: len(p.text) + 1, block: b})
	}
	p.text = append(p.text, '\n')
}

// target returns where a paragraph goes that stands within some others.
func (p *paragraphs) target(outer int) *passage {
	if outer > 0 {
		return &p.aside
	}
	return &p.body
}

func (p *paragraphs) endParagraph() {
	line := *p.current()
	if line.look = p.looks[len(p.looks)-1]; !line.goesOn {
		line.end(line.block)
	}
	p.open = p.open[:len(p.open)-1]
	target := p.target(len(p.open))
	target.append(line.passage)
	line.follow(target.last)
	target.last = line.block
}

func newlineToSpace(r rune) rune {
	if r == '\n' || r == '\r' {
		return ' '
	}
	return r
}
