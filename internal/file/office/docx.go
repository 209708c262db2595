package office

import (
	"encoding/xml"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// maxParts bounds the headers, footers and diagrams that are read.
const maxParts = 1000

// A docxReader reads the parts of a Word document.
type docxReader struct {
	*paragraphs
	styles styleSheet
}

func readDOCX(p *paragraphs, a *archive, main string) error {
	relations, err := a.relations(main)
	if err != nil {
		return err
	}
	r := docxReader{p, styleSheet{}}
	parts := []string{main}
	for _, kind := range []string{"styles", "footnotes", "endnotes", "header", "footer", "diagramData"} {
		for _, relation := range relations {
			switch {
			case relation.kind != kind || len(parts) >= maxParts || slices.Contains(parts, relation.target):
			case a.find(relation.target) == nil && (kind == "styles" || kind == "diagramData"): // Word opens it without them too.
			case kind != "styles":
				parts = append(parts, relation.target)
			default:
				if err := r.readStyles(a, relation.target); err != nil {
					return err
				}
			}
		}
	}
	for _, part := range parts {
		if err := p.visit(a, part, r.start, r.text); err != nil {
			return err
		}
	}
	return nil
}

func (r docxReader) readStyles(a *archive, part string) error {
	var id, base string
	err := a.visit(part, visitor{start: func(e xml.StartElement) {
		switch e.Name.Local {
		case "style":
			if id = attr(e, "styleId"); attr(e, "type") == "paragraph" && attr(e, "default") != "" && isOn(attr(e, "default")) {
				base = id
			}
		case "basedOn":
			r.styles[id] = style{r.styles[id].look, attr(e, "val")}
		case "name":
			if isCodeStyle(attr(e, "val")) {
				r.styles.restyle(id, say(code, true))
			} else if isHeadingStyle(attr(e, "val")) {
				r.styles.restyle(id, say(heading, true))
			}
		default:
			r.styles.restyle(id, wordLook(e))
		}
	}})
	r.styles.forgetLanguage(base)
	return err
}

func isOn(value string) bool { return value != "0" && value != "false" && value != "off" }

// wordLook returns what one property of a run or a paragraph says.
func wordLook(e xml.StartElement) look {
	switch value := attr(e, "val"); e.Name.Local {
	case "lang":
		if value != "" { // Else it is about other scripts.
			return inLanguage(value)
		}
	case "noProof":
		return say(unproofed, isOn(value))
	case "vanish":
		return say(hidden, isOn(value))
	case "vertAlign":
		return say(raised, value == "superscript").with(say(lowered, value == "subscript"))
	case "numId":
		return say(listed, isOn(value))
	}
	return look{}
}

func (r docxReader) text(parent, text string) {
	if parent == "t" {
		r.write(text)
	} else if parent == "instrText" && r.skipAt == 0 {
		r.trace.instruct(text)
	}
}

func (r docxReader) start(e xml.StartElement, path []string) {
	inPropertiesOf := func(owner string) bool {
		return len(path) > 2 && path[len(path)-2] == "rPr" && path[len(path)-3] == owner
	}
	switch name := e.Name.Local; {
	case name == "Fallback", name == "tabs", name == "rPrChange", name == "pPrChange", name == "rt":
		r.skip("")
	case inPropertiesOf("pPr"): // The paragraph's mark.
		if name == "del" || name == "moveFrom" || wordLook(e).has(hidden) {
			r.current().goesOn = true
		}
	case inPropertiesOf("r"):
		if name == "rStyle" {
			r.restyle(len(path)-2, r.styles.lookOf(attr(e, "val")))
		}
		r.restyle(len(path)-2, wordLook(e))
	case name == "pStyle", name == "numId":
		l := wordLook(e)
		if name == "pStyle" {
			l = r.styles.lookOf(attr(e, "val"))
		}
		if r.restyle(r.current().depth, l); l.has(listed) || strings.HasPrefix(attr(e, "val"), "List") || strings.HasPrefix(attr(e, "val"), "Lijst") {
			r.markItem()
		}
	case name == "framePr":
		if drop := attr(e, "dropCap"); drop == "drop" || drop == "margin" {
			r.current().goesOn = true
		}
	case name == "fldChar":
		r.trace.field(attr(e, "fldCharType"))
	case name == "rPr" && attr(e, "lang") != "": // A run in a diagram.
		r.restyle(len(path)-1, inLanguage(attr(e, "lang")))
	default:
		r.startContent(name)
	}
}

func (r docxReader) startContent(name string) {
	switch name {
	case "tab", "ptab":
		r.write("\t")
	case "br", "cr":
		r.write(lineBreak)
	case "softHyphen":
		r.current().hyphen = r.trace.latest()
	case "noBreakHyphen":
		r.write("-")
	case "oMath", "oMathPara", "object", "sym":
		r.skip(markup.Placeholder)
	case "inline": // A picture in the line.
		r.write(markup.Placeholder)
	case "del", "moveFrom":
		r.skip("")
	}
}
