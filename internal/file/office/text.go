package office

import (
	"encoding/xml"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// maxUnpacked bounds the XML of a text document; a long novel has 10 MB.
const maxUnpacked = 100 << 20

// lineBreak is a break within a paragraph, which does not count as a line.
const lineBreak = "\u2028"

// Text returns the text of a DOCX or ODT file, a paragraph a line. The body
// comes first; notes, text boxes, headers and footers follow it.
func Text(data []byte) (string, error) {
	a, err := open(data, maxUnpacked)
	if err != nil {
		return "", err
	}
	main, err := a.mainPart()
	var text paragraphs
	switch {
	case err != nil:
	case strings.HasPrefix(main, "word/"):
		err = text.readDOCX(a, main)
	case a.find("content.xml") != nil:
		err = text.readODT(a)
	default:
		err = errors.New("dit is geen tekstbestand")
	}
	return text.body.String() + text.aside.String(), err
}

// paragraphs collects text while the XML streams by.
type paragraphs struct {
	body, aside strings.Builder
	open        [][]byte // A note or text box opens paragraphs within a paragraph.
	depth       int
	skipAt      int // the depth of the element being skipped, or 0
}

func (p *paragraphs) write(text string) {
	if last := len(p.open) - 1; last >= 0 && p.skipAt == 0 {
		if text != markup.Placeholder || !p.endsWith(text) {
			p.open[last] = append(p.open[last], text...)
		}
	}
}

func (p *paragraphs) endsWith(text string) bool {
	line := p.open[len(p.open)-1]
	return string(line[max(0, len(line)-len(text)):]) == text
}

// skip ignores the rest of the element at a depth, and writes text instead.
func (p *paragraphs) skip(depth int, text string) {
	p.write(text)
	p.skipAt = depth
}

// visit reads a part whose paragraphs are called p or h.
func (p *paragraphs) visit(a *archive, part string, start func(xml.StartElement), text func(parent, text string)) error {
	var starts []int // the depth of each open paragraph
	return a.visit(part, visitor{
		start: func(e xml.StartElement) {
			if p.depth++; p.skipAt > 0 {
				return
			}
			if e.Name.Local == "p" || e.Name.Local == "h" {
				p.open, starts = append(p.open, nil), append(starts, p.depth)
			}
			start(e)
		},
		text: func(parent string, data []byte) {
			if len(p.open) > 0 {
				text(parent, strings.Map(newlineToSpace, string(data)))
			}
		},
		end: func(string) {
			if last := len(starts) - 1; last >= 0 && starts[last] == p.depth {
				out := &p.body
				if last > 0 {
					out = &p.aside
				}
				out.Write(append(p.open[last], '\n'))
				p.open, starts = p.open[:last], starts[:last]
			}
			if p.depth--; p.depth < p.skipAt {
				p.skipAt = 0
			}
		},
	})
}

func newlineToSpace(r rune) rune {
	if r == '\n' || r == '\r' {
		return ' '
	}
	return r
}

// isCodeStyle knows the styles that Word, LibreOffice and Pandoc give to code.
func isCodeStyle(name string) bool {
	name = strings.ToLower(strings.NewReplacer("_20_", "", " ", "").Replace(name))
	return slices.Contains([]string{"code", "sourcecode", "verbatimchar", "htmlcode", "htmlpreformatted",
		"html-code", "html-voorafopgemaakt", "preformattedtext", "sourcetext", "teletype"}, name)
}

func (p *paragraphs) readDOCX(a *archive, main string) error {
	relations, err := a.relations(main)
	if err != nil {
		return err
	}
	parts := []string{main}
	for _, kind := range []string{"footnotes", "endnotes", "header", "footer"} {
		for _, r := range relations {
			if r.kind == kind && len(parts) < 1000 {
				parts = append(parts, r.target)
			}
		}
	}
	for _, part := range parts {
		err := p.visit(a, part, p.startDOCX, func(parent, text string) {
			if parent == "t" {
				p.write(text)
			}
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func (p *paragraphs) startDOCX(e xml.StartElement) {
	switch e.Name.Local {
	case "tab", "ptab":
		p.write("\t")
	case "br", "cr":
		p.write(lineBreak)
	case "noBreakHyphen":
		p.write("-")
	case "oMath", "oMathPara", "object", "sym":
		p.skip(p.depth, markup.Placeholder)
	case "inline": // A picture in the line.
		p.write(markup.Placeholder)
	case "del", "moveFrom", "Fallback", "tabs", "rPrChange", "pPrChange":
		p.skip(p.depth, "")
	case "pStyle", "rStyle": // They stand in the properties of their paragraph or run.
		if isCodeStyle(attr(e, "val")) {
			p.skip(p.depth-2, markup.Placeholder)
		}
	}
}

func (p *paragraphs) readODT(a *archive) error {
	code := map[string]bool{} // automatic styles that derive from a code style
	start := func(e xml.StartElement) {
		switch e.Name.Local {
		case "style":
			code[attr(e, "name")] = isCodeStyle(attr(e, "parent-style-name"))
		case "p", "h", "span":
			if style := attr(e, "style-name"); code[style] || isCodeStyle(style) {
				p.skip(p.depth, markup.Placeholder)
			}
		case "s":
			count, _ := strconv.Atoi(attr(e, "c"))
			p.write(strings.Repeat(" ", min(max(count, 1), 16)))
		case "tab":
			p.write("\t")
		case "line-break":
			p.write(lineBreak)
		case "frame":
			if attr(e, "anchor-type") == "as-char" {
				p.write(markup.Placeholder)
			}
		case "note-citation", "annotation", "tracked-changes", "object", "binary-data", "desc":
			p.skip(p.depth, "")
		case "title":
			if strings.Contains(e.Name.Space, "svg") {
				p.skip(p.depth, "")
			}
		}
	}
	text := func(_, text string) {
		for _, r := range text { // White space in the XML counts as one space.
			if r != ' ' && r != '\t' {
				p.write(string(r))
			} else if !p.endsWith(" ") && len(p.open[len(p.open)-1]) > 0 {
				p.write(" ")
			}
		}
	}
	if err := p.visit(a, "content.xml", start, text); err != nil || a.find("styles.xml") == nil {
		return err
	}
	return p.visit(a, "styles.xml", start, text) // It holds the headers and footers.
}
