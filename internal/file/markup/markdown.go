package markup

import (
	"strings"

	"github.com/yuin/goldmark"
	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// A markdownReader walks goldmark's tree. It shares the HTML reader's state,
// since text between inline tags such as <kbd> and </kbd> is Markdown's.
type markdownReader struct {
	htmlReader
	images []ast.Node // Their descriptions are read after the paragraph.
}

func readMarkdown(b *builder) error {
	source := parsable(b.source)
	if err := checkTangle(source); err != nil {
		return err
	}
	markdown := goldmark.New(
		goldmark.WithExtensions(extension.Table, extension.Strikethrough, extension.TaskList),
		goldmark.WithParserOptions(
			parser.WithHeadingAttribute(),
			parser.WithInlineParsers(util.Prioritized(extraSyntax{b.source}, 1))))
	r := markdownReader{htmlReader: htmlReader{builder: b}}
	r.readNode(markdown.Parser().Parse(text.NewReader(source)))
	return nil
}

// parsable returns a copy of the source, with the same offsets, that has line
// ends which goldmark knows. Front matter, the fences of containers (":::") and
// the labels of footnotes are blanked out.
func parsable(source string) []byte {
	out := []byte(source)
	for i, c := range out {
		if c == '\r' && !strings.HasPrefix(source[i:], "\r\n") {
			out[i] = '\n'
		}
	}
	at, front := 0, frontMatter(string(out))
	for line := range strings.Lines(string(out)) {
		blank := 0
		if at < front || strings.HasPrefix(line, ":::") {
			blank = len(line)
		} else if label, _, ok := strings.Cut(line, "]:"); ok && strings.HasPrefix(label, "[^") {
			blank = len(label) + 2
		}
		for i := range blank {
			out[at+i] = '\n'
		}
		at += len(line)
	}
	return out
}

// frontMatter returns the size of the YAML or TOML that opens a source.
func frontMatter(source string) int {
	size, fence := 0, ""
	for line := range strings.Lines(source) {
		size += len(line)
		switch line = strings.TrimSpace(line); {
		case fence == "" && line == "":
		case fence == "" && line != "---" && line != "+++":
			return 0
		case fence == "":
			fence = line
		case line == fence || line == "...":
			return size
		}
	}
	return 0
}

func (r *markdownReader) readNode(node ast.Node) {
	switch n := node.(type) {
	case *ast.Text:
		r.readRun(n)
	case *ast.CodeSpan, *ast.AutoLink:
		r.skip(n.Pos(), n.Pos()+1)
	case *ast.Image:
		r.skip(n.Pos(), n.Pos()+1)
		r.images = append(r.images, n)
	case *extraNode:
		if n.visible {
			r.skip(n.from, n.to)
		}
	case *ast.RawHTML:
		r.read(n.Segments.At(0).Start, n.Segments.At(n.Segments.Len()-1).Stop)
	case *ast.HTMLBlock:
		last := n.Lines().At(n.Lines().Len() - 1)
		if n.HasClosure() {
			last = n.ClosureLine
		}
		r.read(n.Lines().At(0).Start, last.Stop)
		r.paragraph()
	default:
		r.readChildren(n)
		if n.Type() != ast.TypeInline {
			r.endBlock()
		}
	}
}

func (r *markdownReader) readChildren(node ast.Node) {
	for child := node.FirstChild(); child != nil; child = child.NextSibling() {
		r.readNode(child)
	}
}

func (r *markdownReader) endBlock() {
	if r.skippedRole != listing {
		r.depth = 0
	}
	r.paragraph()
	for len(r.images) > 0 { // An image may hold another.
		image := r.images[0]
		r.images = r.images[1:]
		r.readChildren(image)
		r.paragraph()
	}
}

func (r *markdownReader) skip(from, to int) {
	if r.depth == 0 {
		from = min(max(from, 0), len(r.source))
		r.placeholder(from, min(max(from, to), len(r.source)))
	}
}

func (r *markdownReader) readRun(n *ast.Text) {
	if r.depth > 0 {
		return
	}
	end := n.Segment.Stop
	r.copyEscaped(n.Segment.Start, end, `&\`, func(rest string) (string, int) {
		if rest[0] == '&' {
			return entity(rest)
		}
		if len(rest) > 1 && util.IsPunct(rest[1]) {
			return rest[1:2], 2
		}
		return "", 0
	})
	switch {
	case n.HardLineBreak() && !r.byLine:
		r.lineBreak()
	case n.HardLineBreak() || n.SoftLineBreak():
		r.lineEnd(end, len(r.source)-len(strings.TrimLeft(r.source[end:], " \t\r\n")))
	}
}

// An extraNode is a formula, template code, a wiki link or a note's number.
type extraNode struct {
	ast.BaseInline
	from, to int
	visible  bool
}

func (*extraNode) Kind() ast.NodeKind { return ast.KindString }
func (*extraNode) Dump([]byte, int)   {}

// extraSyntax parses what common dialects add to CommonMark.
type extraSyntax struct{ source string }

func (extraSyntax) Trigger() []byte { return []byte(`$\{[`) }

func (s extraSyntax) Parse(_ ast.Node, block text.Reader, _ parser.Context) ast.Node {
	line, segment := block.PeekLine()
	rest := s.source[segment.Start:min(segment.Start+maxEmbedded, len(s.source))]
	size, visible := extraSize(rest, rest[:min(len(line), len(rest))])
	if size == 0 {
		return nil
	}
	node := &extraNode{from: segment.Start, to: segment.Start + size, visible: visible}
	for line != nil && segment.Stop < node.to {
		block.AdvanceLine()
		line, segment = block.PeekLine()
	}
	if line != nil && segment.Start < node.to {
		block.Advance(node.to - segment.Start)
	}
	return node
}

// extraSize measures the extra syntax that rest, and its first line, start with.
func extraSize(rest, line string) (size int, visible bool) {
	switch {
	case strings.HasPrefix(line, "[^"), strings.HasPrefix(line, "[!"), strings.HasPrefix(line, "[@"):
		if i := strings.IndexAny(line[1:], "[]"); i > 0 && line[i+1] == ']' {
			return i + 2, line[1] == '@' // A note's number, an alert's kind, a citation.
		}
	case strings.HasPrefix(line, "[["):
		if i := strings.Index(line, "]]"); i > 0 {
			return i + 2, true
		}
	case strings.HasPrefix(line, `\[`) && strings.TrimSpace(line) != `\[`: // An escaped bracket.
	case len(line) > 2 && line[0] == '$' && line[1] != '$' && line[1] != ' ':
		// Pandoc's rule, which keeps "$5 en $6" prose.
		if end := strings.IndexByte(line[1:], '$') + 2; end > 2 && line[end-2] != ' ' && (end == len(line) || !isDigit(line[end])) {
			return end, true
		}
	case rest != "":
		return embedded(rest), true
	}
	return 0, false
}
