package office

import (
	"encoding/xml"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// mostSpaces bounds a row of spaces that is edited. The text shows only the last few.
const mostSpaces = 200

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
		r.styles[r.styleID] = style{say(opensPage, attr(e, "master-page-name") != ""), attr(e, "parent-style-name")}
	case "default-style", "list-style", "outline-style":
		r.styleID = ""
	case "text-properties":
		r.styles.restyle(r.styleID, odfLook(e))
		r.styles.forgetLanguage("Standard")
	case "paragraph-properties":
		if attr(e, "break-before") == "page" {
			r.styles.restyle(r.styleID, say(opensPage, true))
		}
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
	if partsSpaces(e.Name.Local) {
		r.current().takesSpace = true
	}
	switch e.Name.Local {
	case "p", "h", "span":
		name := attr(e, "style-name")
		if r.restyle(len(path), r.styles.lookOf(name)); e.Name.Local != "span" {
			r.current().baseStyle = r.styles[name].parent
		}
		if e.Name.Local == "h" {
			r.restyle(len(path), say(heading, true))
		}
		if e.Name.Local == "p" && slices.Contains(path, "list-item") {
			r.markItem()
		}
	case "s":
		count, _ := strconv.Atoi(attr(e, "c"))
		r.write(strings.Repeat(" ", min(max(count, 1), 16)))
		r.trace.means(strings.Repeat(" ", min(max(count, 1), mostSpaces)))
		r.current().spelledOut = len(r.current().text)
	case "tab":
		r.write("\t")
	case "line-break":
		r.write(lineBreak)
	case "frame":
		if r.trace != nil { // This is how LibreOffice tells them apart.
			r.trace.frames[r.trace.newest] = r.styles[attr(e, "style-name")].parent != ""
		}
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

// partsSpaces reports whether white space after an element counts, whatever came before it.
func partsSpaces(name string) bool {
	return among(name, "s", "tab", "line-break", "note", "frame", "annotation")
}

var whiteSpace = regexp.MustCompile(`[ \t]{2,}|\t`)

// text adds text from the XML, in which white space counts as one space.
func (r *odtReader) text(_, text string) {
	if r.skipAt > 0 {
		return
	}
	line := r.current()
	if strings.Contains(text, "  ") || strings.Contains(text, "\t") {
		text = whiteSpace.ReplaceAllString(text, " ")
	}
	if !line.takesSpace {
		text = strings.TrimPrefix(text, " ")
	}
	if text != "" {
		line.takesSpace = !strings.HasSuffix(text, " ")
	}
	if len(line.text) == 0 || line.endsWith(" ") && line.spelledOut < len(line.text) { // What stood between the spaces is not in the text.
		r.write(strings.TrimPrefix(text, " "))
	} else {
		r.write(text)
	}
	r.trace.means(text)
}
