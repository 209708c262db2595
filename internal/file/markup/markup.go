// Package markup takes the prose out of plain text, Markdown, HTML and LaTeX,
// and remembers where each part of it stood. Markup is dealt with here, once:
// rules see composed accents, ordinary spaces, a blank line between paragraphs,
// and one placeholder for each piece of code or formula.
package markup

import (
	"errors"
	"fmt"
	"path/filepath"
	"strings"
)

// A Format is a way to mark up text.
type Format uint8

// The formats that Extract reads.
const (
	Plain Format = iota
	Markdown
	HTML
	LaTeX
	MDX // Markdown with JSX
)

// Placeholder stands in the prose for something that is no prose, so that the
// sentence around it stays whole.
const Placeholder = "\uFFFC"

// maxMarkup bounds a marked-up source, whose tree or table of places can take
// many times its size in memory.
const maxMarkup = 16 << 20

// FormatOf returns the format that a file name or extension such as ".md" implies.
func FormatOf(path string) Format {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".md", ".markdown", ".mdown", ".mkd", ".qmd", ".rmd":
		return Markdown
	case ".mdx":
		return MDX
	case ".html", ".htm", ".xhtml":
		return HTML
	case ".tex", ".latex", ".ltx", ".rnw":
		return LaTeX
	}
	if IsTemplate(path) {
		if inner := FormatOf(strings.TrimSuffix(path, filepath.Ext(path))); inner != Plain { // brief.md.j2
			return inner
		}
		return HTML
	}
	return Plain
}

// IsTemplate reports whether a file name is that of a template, which may as well be all code.
func IsTemplate(path string) bool {
	return among(strings.ToLower(filepath.Ext(path)), ".php .phtml .erb .ejs .jsp .aspx .cshtml .liquid .njk .jinja .jinja2 .j2 "+
		".twig .hbs .handlebars .mustache .gohtml .tmpl .vue .svelte")
}

// Extract returns the prose of a source. It accepts broken markup, and fails
// only on a source that is too large or too tangled to read in bounded time.
func Extract(format Format, source string) (*Prose, error) {
	return extract(&builder{source: source}, format)
}

// ExtractLines is Extract with each line of the source a paragraph of its own.
func ExtractLines(format Format, source string) (*Prose, error) {
	return extract(&builder{source: source, byLine: true}, format)
}

func extract(b *builder, format Format) (*Prose, error) {
	if format != Plain && len(b.source) > maxMarkup {
		return nil, fmt.Errorf("het bestand is te groot (meer dan %d MB tekst met opmaak)", maxMarkup>>20)
	}
	b.flowing = format != Plain
	switch format {
	case Plain:
		readPlain(b, 0, len(b.source))
	case Markdown, MDX:
		if err := readMarkdown(b, format); err != nil {
			return nil, err
		}
	case HTML:
		(&htmlReader{builder: b, format: HTML}).read(frontMatter(b.source), len(b.source))
	case LaTeX:
		readLaTeX(b)
	}
	if format != Plain && b.inVain > maxInVain {
		return nil, errors.New("de opmaak is te ingewikkeld: te veel tekens gaan open en niet dicht")
	}
	return b.prose(format), nil
}
