package office

import (
	"encoding/xml"
	"slices"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// An odtReader reads the parts of an OpenDocument text.
type odtReader struct {
	*paragraphs
	styles  styleSheet
	styleID string // of the style being read
}

func readODT(p *paragraphs, a *archive) error {
	const stylesPart = "styles.xml" // It also holds the headers and footers.
	r := &odtReader{paragraphs: p, styles: styleSheet{}}
	if a.find(stylesPart) == nil {
		return p.visit(a, "content.xml", r.start, r.text)
	}
	if err := a.visit(stylesPart, visitor{start: r.readStyle}); err != nil {
		return err
	}
	if err := p.visit(a, "content.xml", r.start, r.text); err != nil {
		return err
	}
	return p.visit(a, stylesPart, r.start, r.text)
}

// readStyle takes note of an element that is part of a style.
func (r *odtReader) readStyle(e xml.StartElement) {
	switch e.Name.Local {
	case "style":
		r.styleID = attr(e, "name")
		r.styles[r.styleID] = style{parent: attr(e, "parent-style-name")}
	case "default-style", "list-style", "outline-style":
		r.styleID = ""
	case "text-properties":
		r.styles.restyle(r.styleID, odfLook(e))
		r.styles.forgetLanguage("Standard")
	}
}

// odfLook returns what the properties of a text say. Text that is not to be proofed has the language zxx.
func odfLook(e xml.StartElement) (l look) {
	if language := attr(e, "language"); language != "" {
		l = inLanguage(language)
	}
	if display := attr(e, "display"); display != "" {
		l = l.with(say(hidden, display == "none"))
	}
	if position, _, _ := strings.Cut(attr(e, "text-position"), " "); position != "" { // super, sub, or a percentage
		height, _ := strconv.ParseFloat(strings.TrimSuffix(position, "%"), 64)
		l = l.with(say(raised, position == "super" || height > 0)).with(say(lowered, position == "sub" || height < 0))
	}
	return l
}

func (r *odtReader) start(e xml.StartElement, path []string) {
	switch e.Name.Local {
	case "p", "h", "span":
		r.restyle(len(path), r.styles.lookOf(attr(e, "style-name")))
		if e.Name.Local == "p" && slices.Contains(path, "list-item") {
			r.markItem()
		}
	case "s":
		count, _ := strconv.Atoi(attr(e, "c"))
		r.write(strings.Repeat(" ", min(max(count, 1), 16)))
	case "tab":
		r.write("\t")
	case "line-break":
		r.write(lineBreak)
	case "frame":
		if attr(e, "anchor-type") == "as-char" {
			r.write(markup.Placeholder)
		}
	case "note-citation", "annotation", "tracked-changes", "object", "binary-data", "desc", "ruby-text", "number", "hidden-paragraph", "script":
		r.skip("")
	case "hidden-text":
		if attr(e, "is-hidden") != "false" {
			r.skip("")
		}
	case "section":
		if attr(e, "display") == "none" {
			r.skip("")
		}
	case "title":
		if strings.Contains(e.Name.Space, "svg") {
			r.skip("")
		}
	default:
		r.readStyle(e)
	}
}

// text adds text from the XML, in which white space counts as one space.
func (r *odtReader) text(_, text string) {
	for i, word := range strings.Split(strings.ReplaceAll(text, "\t", " "), " ") {
		if line := r.current(); i > 0 && len(line.text) > 0 && !line.endsWith(" ") {
			r.write(" ")
		}
		r.write(word)
	}
}
