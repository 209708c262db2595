package mailmerge

import (
	"cmp"
	"fmt"
	"html"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/file/office"
	"github.com/meelezer/meelezer/spreadsheet"
	"github.com/meelezer/meelezer/spreadsheet/letter"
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

// page puts a heading where package office does, and as ui/pages/letters/print.css does.
const page = `<!DOCTYPE html>
<html lang="nl">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Brief</title>
<style>
body { max-width: 160mm; margin: 3em auto; padding: 0 1em; font: 11pt/1.3 Calibri, Carlito, sans-serif; overflow-wrap: anywhere }
p { margin: 0 0 1em }
header { display: grid; grid-template-columns: 85mm 50mm; gap: 25mm; min-height: 72mm; white-space: pre-line }
header .address { padding-top: 29mm; line-height: 12.5pt }
header .sender { font-size: 9.5pt }
article + article { margin-top: 6em; break-before: page }
@page { size: A4; margin: 25mm; @top-center { content: "" } @bottom-center { content: "" } }
@media print { body, article + article { margin: 0; padding: 0 } }
</style>
</head>
<body>
%s</body>
</html>
`

// Render returns a letter as a file. In text, a blank line parts paragraphs
// and a newline breaks a line; nothing else in it is ever taken as markup.
func Render(text string, format Format) ([]byte, error) {
	return render(format, &letter.Letter{Document: spreadsheet.Document{Text: text}})
}

// File returns letters of the merge's template as one file, in which each starts a page.
// A DOCX file is made from the template's Paper, if it has one.
func (m *Merge) File(letters ...*letter.Letter) ([]byte, error) {
	if m.Template.Paper == nil || m.Format != DOCX {
		return render(m.Format, letters...)
	}
	var joined office.Joiner
	for _, l := range letters {
		file, err := l.OnPaper(m.Template.Paper)
		if err != nil || len(letters) == 1 {
			return file, err
		}
		if err := joined.Add(file); err != nil {
			return nil, err
		}
	}
	return joined.File()
}

func render(format Format, letters ...*letter.Letter) ([]byte, error) {
	pages := make([]office.Letter, len(letters))
	for i, l := range letters {
		text := strings.TrimRight(strings.ReplaceAll(l.Text, "\r\n", "\n"), "\n")
		if h := l.Heading; h != nil {
			pages[i].Sender, pages[i].Address, text = h.Sender, h.Address, h.Details+"\n\n"+text
		}
		pages[i].Paragraphs = strings.Split(text, "\n\n")
	}
	switch format {
	case Text:
		return renderText(pages), nil
	case HTML:
		return renderHTML(pages), nil
	case DOCX:
		return office.Letters(pages)
	}
	return nil, fmt.Errorf("onbekende vorm %q; kies uit text, html, docx", format)
}

func renderText(letters []office.Letter) []byte {
	var texts []string
	for _, l := range letters {
		heading := slices.DeleteFunc([]string{l.Sender, l.Address}, func(part string) bool { return part == "" })
		texts = append(texts, strings.Join(append(heading, l.Paragraphs...), "\n\n")+"\n")
	}
	return []byte(strings.Join(texts, "\f"))
}

func renderHTML(letters []office.Letter) []byte {
	var all strings.Builder
	for _, l := range letters {
		var body strings.Builder
		if l.Address != "" {
			fmt.Fprintf(&body, "<header><p class=\"address\">%s</p><p class=\"sender\">%s</p></header>\n", html.EscapeString(l.Address), html.EscapeString(l.Sender))
		}
		for _, p := range l.Paragraphs {
			body.WriteString("<p>" + cmp.Or(strings.ReplaceAll(html.EscapeString(p), "\n", "<br>\n"), "<br>") + "</p>\n")
		}
		if len(letters) == 1 {
			return fmt.Appendf(nil, page, body.String())
		}
		all.WriteString("<article>\n" + body.String() + "</article>\n")
	}
	return fmt.Appendf(nil, page, all.String())
}
