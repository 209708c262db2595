package hyphen

import (
	"slices"
	"strings"

	"golang.org/x/net/html"
)

// verbatim are the elements whose text is code, or is shown where lines do not break.
var verbatim = [...]string{"code", "kbd", "math", "option", "pre", "samp", "script", "style", "svg", "textarea", "title", "var", "xmp"}

// HTML returns a page or fragment with &shy; in its text and no other change.
// Tags, comments, code and words that hold an entity stay as they are.
func (h *Hyphenator) HTML(page string) string {
	var out strings.Builder
	tokens := html.NewTokenizer(strings.NewReader(page))
	at, inside, depth := 0, "", 0 // inside: the verbatim element that is open
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		end := at + len(tokens.Raw())
		if kind == html.TextToken && depth == 0 {
			h.writeHTML(&out, page, at, end)
		} else {
			out.WriteString(page[at:end])
		}
		at = end
		switch name, _ := tokens.TagName(); {
		case kind == html.StartTagToken && depth == 0 && slices.Contains(verbatim[:], string(name)):
			inside, depth = string(name), 1
		case kind == html.StartTagToken && depth > 0 && string(name) == inside:
			depth++
		case kind == html.EndTagToken && depth > 0 && string(name) == inside:
			depth--
		}
	}
	out.WriteString(page[at:])
	return out.String()
}

func (h *Hyphenator) writeHTML(out *strings.Builder, page string, from, to int) {
	for from < to {
		start, end := nextChunk(page, from, to)
		if strings.Contains(page[start:end], "&") {
			out.WriteString(page[from:end])
		} else {
			h.write(out, page, from, end, "&shy;", false)
		}
		from = end
	}
}
