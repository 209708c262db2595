package markup

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/text"
)

// A markdownReader walks goldmark's tree, and hands the text in it to the HTML reader.
type markdownReader struct{ htmlReader }

// A note is read after its paragraph: the description of an image, or a note in the line.
type note struct {
	image    ast.Node
	from, to int
}

func readMarkdown(b *builder, format Format) error {
	source := parsable(b.source)
	if err := checkTangle(source); err != nil {
		return err
	}
	r := markdownReader{htmlReader{builder: b, format: format}}
	r.readNode(newMarkdownParser(format).Parse(text.NewReader(source)))
	r.endBlock(len(source))
	return nil
}

// templateTarget matches the target of a link that holds a template tag.
var templateTarget = regexp.MustCompile(`\]\([^()\s]*\{[{%][^\n]*?[}%]\}[^()\s]*\)`)

// parsable returns a copy of the source, with the same offsets, that goldmark
// can read: with line ends that it knows, no front matter, and plain link targets.
func parsable(source string) []byte {
	out := []byte(withoutLoneCR(source))
	for i := range frontMatter(source) {
		out[i] = '\n'
	}
	for _, target := range templateTarget.FindAllIndex(out, -1) {
		for i := target[0] + len("]("); i < target[1]-len(")"); i++ {
			out[i] = 'x'
		}
	}
	return out
}

func (r *markdownReader) readNode(node ast.Node) {
	switch n := node.(type) {
	case *ast.Text:
		r.readRun(n)
	case *ast.CodeSpan, *ast.AutoLink:
		r.skip(n)
	case *ast.Image:
		if r.skip(n) {
			r.notes = append(r.notes, note{image: n})
		}
	case *ast.RawHTML:
		r.readPart(n.Segments.At(0).Start, n.Segments.At(n.Segments.Len()-1).Stop, false)
	case *ast.HTMLBlock:
		last := n.Lines().At(n.Lines().Len() - 1)
		if n.HasClosure() {
			last = n.ClosureLine
		}
		r.endBlock(n.Lines().At(0).Start)
		r.readPart(n.Lines().At(0).Start, last.Stop, false)
	case *ast.CodeBlock, *ast.FencedCodeBlock:
		if r.endBlock(n.Pos()); n.Pos() >= r.at {
			r.item(0)
		}
	default:
		switch {
		case n.Kind() == ast.KindLink && !n.HasChildren(): // It takes the title of its target.
			r.skip(n)
		case n.Type() == ast.TypeInline:
			r.readChildren(n)
		default:
			r.readBlock(n)
		}
	}
}

func (r *markdownReader) readBlock(node ast.Node) {
	start, end := node.Pos(), node.Pos()
	if lines := node.Lines(); lines.Len() > 0 {
		start, end = lines.At(0).Start, lines.At(lines.Len()-1).Stop
	}
	if start >= r.at {
		r.endBlock(start)
		switch n := node.(type) {
		case *ast.ListItem:
			r.item(0)
		case *ast.Paragraph:
			r.at = start + r.moduleSize(r.source[start:])
		case *container:
			r.readPart(n.title.Start, n.title.Stop, true)
			r.endHeading()
		}
	}
	r.readChildren(node)
	if node.Kind() == ast.KindHeading && end >= r.at {
		r.endHeading()
	}
}

func (r *markdownReader) readChildren(node ast.Node) {
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		r.readNode(child)
	}
}

// endBlock ends the paragraph before a block at an offset, unless a formula or code goes on there.
func (r *markdownReader) endBlock(at int) {
	if at < r.at {
		return
	}
	if r.skippedRole != listing {
		r.depth = 0
	}
	r.paragraph()
	defer r.endNotes(len(r.text))
	resume := r.at
	for len(r.notes) > 0 { // A note may hold another.
		n := r.notes[0]
		r.notes, r.at = r.notes[1:], 0
		if n.image != nil {
			r.readChildren(n.image)
		} else {
			r.readPart(n.from, n.to, true)
		}
		r.paragraph()
	}
	r.at = resume
}

// skip puts a placeholder for a node, and reports whether that stands in the prose.
func (r *markdownReader) skip(node ast.Node) bool {
	from := min(max(node.Pos(), 0), len(r.source))
	if r.depth > 0 || from < r.at {
		return false
	}
	r.placeholder(from, min(from+1, len(r.source)))
	return true
}

func (r *markdownReader) readPart(from, to int, inText bool) {
	r.inText = inText
	r.read(from, to)
}

func (r *markdownReader) readRun(n *ast.Text) {
	end := n.Segment.Stop
	switch r.readPart(n.Segment.Start, end, true); {
	case r.depth > 0 || r.at > end:
	case n.HardLineBreak() && !r.byLine:
		r.lineBreak()
	case n.HardLineBreak() || n.SoftLineBreak():
		r.lineEnd(end, len(r.source)-len(strings.TrimLeft(r.source[end:], " \t\r\n")))
	}
}
