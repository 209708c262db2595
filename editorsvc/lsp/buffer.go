package lsp

import (
	"errors"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/spreadsheet"
)

const (
	maxBuffers = 1000
	maxWord    = 400 // bytes
	// maxTyped is the size of the longest change that counts as typing rather than pasting.
	maxTyped = 8
	noCursor = -1
)

// extensions gives the file extension for the editor's name of a language, where they differ.
var extensions = map[string]string{
	"markdown": ".md", "rmd": ".md", "quarto": ".md", "latex": ".tex", "plaintex": ".tex", "tex": ".tex", "rnoweb": ".tex", "rsweave": ".tex",
	"mdx": ".mdx", "markdown.mdx": ".mdx", "pandoc": ".md", "html": ".html", "xhtml": ".html", "htmldjango": ".html", "django-html": ".html",
}

// A buffer is an open file. Its prose, without the markup, is a document.
type buffer struct {
	uri     string
	path    string // empty if it is not on disk
	format  markup.Format
	version int
	source  *source
	cursor  int // in the source
	setup   setup

	prose *markup.Prose
	fresh bool // prose and doc have the source and the cursor as they are now
	doc   *document.Document
}

type textDocument struct {
	URI, LanguageID, Text string
	Version               int
}

type aboutDocument struct{ TextDocument textDocument }

func (s *server) didOpen(p aboutDocument) (any, error) {
	t := p.TextDocument
	if old := s.buffers[t.URI]; old != nil {
		s.settle(old)
	} else if len(s.buffers) >= maxBuffers {
		return nil, errors.New("er zijn te veel bestanden open")
	}
	b := &buffer{
		uri: t.URI, path: pathOf(t.URI), format: markup.FormatOf(t.URI), version: t.Version,
		source: newSource(t.Text), cursor: noCursor, doc: document.New(s.checker),
	}
	if extension, ok := extensions[t.LanguageID]; ok && b.format != markup.MDX { // Editors call that Markdown too.
		b.format = markup.FormatOf(extension)
	}
	s.buffers[b.uri] = b
	s.owe(b)
	return nil, s.configure(b)
}

func pathOf(uri string) string {
	u, err := url.Parse(uri)
	if err != nil || u.Scheme != "file" {
		return ""
	}
	if bare := strings.TrimPrefix(u.Path, "/"); filepath.VolumeName(bare) != "" { // /C:/brief.txt
		return filepath.FromSlash(bare)
	}
	return filepath.FromSlash(u.Path)
}

type changeParams struct {
	TextDocument   textDocument
	ContentChanges []struct {
		Range *span
		Text  string
	}
}

func (s *server) didChange(p changeParams) (any, error) {
	b, err := s.buffer(p.TextDocument)
	if err != nil {
		return nil, err
	}
	for _, c := range p.ContentChanges {
		from, to := 0, len(b.source.text)
		if c.Range != nil {
			start, end := b.source.offset(c.Range.Start), b.source.offset(c.Range.End)
			from, to = min(start, end), max(start, end)
		}
		b.source, b.cursor = b.source.replace(from, to, c.Text), noCursor
		// The protocol does not tell where the cursor is, but a small change does.
		if c.Range != nil && len(c.Text)+to-from <= maxTyped {
			b.cursor, s.paused = from+len(c.Text), time.After(pause)
		}
	}
	b.version, b.fresh = p.TextDocument.Version, false
	s.owe(b)
	return nil, nil
}

func (s *server) dropCursors() {
	for _, b := range s.buffers {
		if b.cursor != noCursor {
			b.cursor, b.fresh = noCursor, false
			s.owe(b)
		}
	}
}

// didSave reads the settings again: the saved file may be a word list.
func (s *server) didSave(aboutDocument) (any, error) {
	s.dropCursors()
	return nil, s.configureAll()
}

func (s *server) didClose(p aboutDocument) (any, error) {
	if b := s.buffers[p.TextDocument.URI]; b != nil {
		s.settle(b)
		delete(s.buffers, b.uri)
		s.publish(b, nil)
	}
	return nil, nil
}

func (s *server) buffer(t textDocument) (*buffer, error) {
	if b := s.buffers[t.URI]; b != nil {
		return b, nil
	}
	return nil, rpcError{invalidParams, "dat bestand is niet open"}
}

// read brings the document up to date with the source.
func (b *buffer) read() error {
	if b.fresh {
		return nil
	}
	prose, err := b.prose.Reread(b.format, b.source.text)
	if err != nil {
		return err
	}
	var cursor *int
	if b.cursor != noCursor {
		if at, ok := prose.Offset(b.cursor); ok {
			cursor = new(document.Units(prose.Text[:at]))
		}
	}
	if err := b.doc.SetText(prose.Text, cursor); err != nil {
		return err
	}
	b.prose, b.fresh = prose, true
	return nil
}

// readBuffer returns an open file whose prose is up to date.
func (s *server) readBuffer(t textDocument) (*buffer, error) {
	b, err := s.buffer(t)
	if err != nil {
		return nil, err
	}
	return b, b.read()
}

// span returns the place in the editor of a range of the prose.
func (b *buffer) span(from, to int) span { return b.source.span(b.prose.Source(from, to)) }

// workspaceEdit turns edits of the prose into edits of the file, unless that would damage markup.
func (b *buffer) workspaceEdit(edits []spreadsheet.Edit) (object, bool) {
	changes := []textEdit{}
	for _, e := range edits {
		edit, ok := b.prose.Replace(e.From, e.To, e.Text)
		if !ok {
			return nil, false
		}
		changes = append(changes, textEdit{b.source.span(edit.From, edit.To), edit.Text})
	}
	return object{"changes": object{b.uri: changes}}, true
}

func (s *server) owe(b *buffer) {
	s.settle(b)
	s.owed = append(s.owed, b)
}

func (s *server) settle(b *buffer) {
	s.owed = slices.DeleteFunc(s.owed, func(other *buffer) bool { return other == b })
}
