package mailmerge

import (
	"fmt"
	"html"
	"strings"

	"github.com/meelezer/meelezer/internal/file/office"
)

// A Format is a kind of file for a finished letter.
type Format string

// The formats of [Render].
const (
	Text Format = "text"
	HTML Format = "html"
	DOCX Format = "docx"
)

// Extension returns the end of a file name, such as ".txt".
func (f Format) Extension() string {
	if f == Text {
		return ".txt"
	}
	return "." + string(f)
}

const page = `<!DOCTYPE html>
<html lang="nl">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Brief</title>
<style>body { max-width: 40em; margin: 3em auto; padding: 0 1em; font: 11pt/1.5 Calibri, sans-serif }</style>
</head>
<body>
%s</body>
</html>
`

// Render returns a letter as a file. In text, a blank line parts paragraphs
// and a newline breaks a line; nothing else in it is ever taken as markup.
func Render(text string, format Format) ([]byte, error) {
	text = strings.TrimRight(strings.ReplaceAll(text, "\r\n", "\n"), "\n")
	paragraphs := strings.Split(text, "\n\n")
	switch format {
	case Text:
		return []byte(text + "\n"), nil
	case HTML:
		var body strings.Builder
		for _, p := range paragraphs {
			body.WriteString("<p>" + strings.ReplaceAll(html.EscapeString(p), "\n", "<br>\n") + "</p>\n")
		}
		return fmt.Appendf(nil, page, body.String()), nil
	case DOCX:
		return office.DOCX(paragraphs)
	}
	return nil, fmt.Errorf("onbekende vorm %q; kies uit text, html, docx", format)
}
