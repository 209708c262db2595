package markup

import (
	"bytes"
	"regexp"

	"github.com/yuin/goldmark/ast"
	"github.com/yuin/goldmark/extension"
	"github.com/yuin/goldmark/parser"
	"github.com/yuin/goldmark/text"
	"github.com/yuin/goldmark/util"
)

// newMarkdownParser returns a parser of CommonMark with tables and containers.
func newMarkdownParser(format Format) parser.Parser {
	blocks := []util.PrioritizedValue{
		util.Prioritized(containerParser{}, 0),
		util.Prioritized(parser.NewSetextHeadingParser(), 100),
		util.Prioritized(parser.NewThematicBreakParser(), 200),
		util.Prioritized(parser.NewListParser(), 300),
		util.Prioritized(parser.NewListItemParser(), 400),
		util.Prioritized(parser.NewATXHeadingParser(), 600),
		util.Prioritized(parser.NewFencedCodeBlockParser(), 700),
		util.Prioritized(parser.NewBlockquoteParser(), 800),
		util.Prioritized(parser.NewParagraphParser(), 1000),
	}
	if format == MDX { // There, what stands indented or between tags is Markdown too.
		blocks = append(blocks, util.Prioritized(indentParser{}, 500))
	} else {
		blocks = append(blocks, util.Prioritized(parser.NewCodeBlockParser(), 500), util.Prioritized(parser.NewHTMLBlockParser(), 900))
	}
	return parser.NewParser(
		parser.WithBlockParsers(blocks...),
		parser.WithInlineParsers(parser.DefaultInlineParsers()...),
		parser.WithInlineParsers(util.Prioritized(extension.NewTaskCheckBoxParser(), 0), util.Prioritized(extension.NewStrikethroughParser(), 500)),
		parser.WithParagraphTransformers(parser.DefaultParagraphTransformers()...),
		parser.WithParagraphTransformers(util.Prioritized(extension.NewTableParagraphTransformer(), 200)),
	)
}

// A container is a block of a dialect that holds prose, which CommonMark would take for code.
type container struct {
	ast.BaseBlock
	title  text.Segment
	extent extent
	fence  []byte
}

func (*container) Kind() ast.NodeKind { return ast.KindBlockquote }
func (*container) Dump([]byte, int)   {}

// An extent says which lines belong to a container.
type extent uint8

const (
	oneLine  extent = iota // none
	indented               // those that are indented
	hanging                // the rest of its first line too
	fenced                 // those up to its closing fence
)

// containers holds the patterns of their first lines. A group is the title.
var containers = []struct {
	opener *regexp.Regexp
	extent extent
}{
	// The admonitions and tabs of MkDocs.
	{regexp.MustCompile(`^(?:!!!|\?\?\?\+?|===[!+]*)[\w -]*["'](.*)["']\s*$`), indented},
	{regexp.MustCompile(`^(?:!!!|\?\?\?\+?) *[\w-]+(?: inline(?: end)?)? *(.*?)\s*$`), indented},
	// A footnote, and a definition under its term.
	{regexp.MustCompile(`^(?:\[\^[^\[\]\s]+\]:|[:~][ \t])[ \t]*`), hanging},
	// The admonitions of MyST and Obsidian.
	{regexp.MustCompile("^(?:```+|~~~+) ?" + `(?:ad-\w+|\{(?:admonition|attention|caution|danger|dropdown|epigraph|error|hint|important|margin|note|seealso|sidebar|tip|topic|warning)\})(.*)\s*$`), fenced},
	// The fences of Pandoc, Docusaurus, VuePress and PyMdown, whose content is not indented.
	{regexp.MustCompile(`^(?:::{2,}|/{3,}) *(?:\{.*\}|[\w.-]+)?[ |\[]*(.*?)\]?(?:\{.*\})?[: ]*\s*$`), oneLine},
	// An option of MyST, an abbreviation, an included file, and the attributes of a block.
	{regexp.MustCompile(`^(?::(?:class|name|open|label|icon|color):.*|\*\[[^\]]+\]:.*|-+8<-+.*|\{:.*\})\s*$`), oneLine},
}

type containerParser struct{}

func (containerParser) Trigger() []byte             { return []byte("!?=[:~`/*-{") }
func (containerParser) CanInterruptParagraph() bool { return true }
func (containerParser) CanAcceptIndentedLine() bool { return false }

func (containerParser) Close(ast.Node, text.Reader, parser.Context) {}

func (containerParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, segment := reader.PeekLine()
	indent := max(pc.BlockOffset(), 0)
	line = line[indent:]
	for _, c := range containers {
		match := c.opener.FindSubmatchIndex(line)
		if match == nil {
			continue
		}
		node := &container{extent: c.extent, fence: line[:len(line)-len(bytes.TrimLeft(line, "`~"))]}
		if start := segment.Start - segment.Padding + indent; len(match) > 2 && match[2] >= 0 {
			node.title = text.NewSegment(start+match[2], start+match[3])
		}
		if c.extent == hanging {
			reader.Advance(indent + match[1])
		} else {
			reader.AdvanceToEOL()
		}
		return node, parser.HasChildren
	}
	return nil, parser.NoChildren
}

func (containerParser) Continue(node ast.Node, reader text.Reader, _ parser.Context) parser.State {
	line, _ := reader.PeekLine()
	switch c, _ := node.(*container); {
	case c.extent == oneLine:
		return parser.Close
	case c.extent == fenced && bytes.Equal(bytes.TrimSpace(line), c.fence):
		reader.AdvanceToEOL()
		return parser.Close
	case c.extent != fenced && !util.IsBlank(line) && !dedent(reader):
		return parser.Close
	}
	return parser.Continue | parser.HasChildren
}

// dedent passes one level of indentation, and reports whether the line has it.
func dedent(reader text.Reader) bool {
	line, _ := reader.PeekLine()
	size, padding := util.IndentPosition(line, reader.LineOffset(), 4)
	if size >= 0 {
		reader.AdvanceAndSetPadding(size, padding)
	}
	return size >= 0
}

// An indentParser makes a container of lines that are merely indented.
type indentParser struct{ containerParser }

func (indentParser) Trigger() []byte             { return nil }
func (indentParser) CanAcceptIndentedLine() bool { return true }

func (indentParser) Open(_ ast.Node, reader text.Reader, pc parser.Context) (ast.Node, parser.State) {
	line, _ := reader.PeekLine()
	start := bytes.TrimSpace(line)
	goesOn := ast.IsParagraph(pc.LastOpenedBlock().Node) && !bytes.HasPrefix(start, []byte("```")) && !bytes.HasPrefix(start, []byte("- "))
	if len(start) == 0 || goesOn || !dedent(reader) {
		return nil, parser.NoChildren
	}
	return &container{extent: indented}, parser.HasChildren
}
