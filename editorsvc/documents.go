package editorsvc

import (
	"cmp"
	"slices"
	"time"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/spreadsheet"
)

// An openDocument is a document with what its session knows of it.
type openDocument struct {
	*document.Document
	name     string
	version  int64
	school   bool // no findings are pushed
	stream   bool // findings may come in parts
	helped   helped
	settings document.Settings
	decided  spreadsheet.Document // the author's links and choices, without the text
	charged  int                  // its part of the session's text
	edited   time.Time            // when the oldest edit without findings was read
	due      time.Time            // when a stream gets what has been checked so far
}

func (s *session) document(name string) (*openDocument, error) {
	if name == "" {
		return nil, missing("doc")
	}
	if d := s.documents[name]; d != nil {
		return d, nil
	}
	return nil, refuse(codeUnknownDoc, "document %q is niet open", name)
}

func (d *openDocument) stale() error {
	return refuse(codeStale, "de versie klopt niet: de server heeft versie %d", d.version)
}

type openRequest struct {
	settingsRequest
	Doc     string
	Version *int64
	Text    *string
	Cursor  *int
	Stream  bool
	Mode    string
}

func (s *session) open(r openRequest) (any, error) {
	old := s.documents[r.Doc]
	switch {
	case r.Doc == "":
		return nil, missing("doc")
	case r.Version == nil:
		return nil, missing("version")
	case r.Text == nil:
		return nil, missing("text")
	case r.Mode != "" && r.Mode != "school":
		return nil, refuse(codeInvalid, `"mode" kan alleen "school" zijn`)
	case old == nil && len(s.documents) >= maxDocuments:
		return nil, refuse(codeLimit, "een verbinding mag hoogstens %d documenten open hebben", maxDocuments)
	}
	d := &openDocument{
		Document: document.New(s.server.checker),
		name:     r.Doc, version: *r.Version, school: r.Mode == "school", stream: r.Stream,
	}
	d.Schedule, d.Brief, d.Abandoned, d.OnCheck = s.share.Do, s.share.Brief, s.gone, s.server.noteCheck
	d.Thrifty = func() bool { return s.server.text.Used() > maxParsedText }
	if old != nil {
		d.charged = old.charged
	}
	if err := s.setUp(d, r.settingsRequest, len(*r.Text), func() error {
		return d.Edit([]document.Change{{Insert: *r.Text}}, r.Cursor)
	}); err != nil {
		return nil, err
	}
	if old != nil {
		old.charged = 0
		s.forget(old)
	}
	s.documents[d.name] = d
	s.server.metrics.documents.Inc()
	s.owe(d)
	return nil, nil
}

type editRequest struct {
	Doc           string
	Version, Base *int64
	Cursor        *int
	Changes       []struct {
		From, To *int
		Insert   string
	}
}

func (s *session) edit(r editRequest) (any, error) {
	d, err := s.document(r.Doc)
	switch {
	case err != nil:
		return nil, err
	case r.Version == nil:
		return nil, missing("version")
	case r.Changes == nil:
		return nil, missing("changes")
	case *r.Version <= d.version, r.Base != nil && *r.Base != d.version:
		return nil, d.stale()
	case len(r.Changes) > maxChanges:
		return nil, refuse(codeLimit, "een bericht mag hoogstens %d wijzigingen hebben", maxChanges)
	}
	changes := make([]change, len(r.Changes))
	for i, c := range r.Changes {
		if c.From == nil || c.To == nil {
			return nil, refuse(codeInvalid, `een wijziging heeft "from" en "to" nodig`)
		}
		changes[i] = change{From: *c.From, To: *c.To, Insert: c.Insert}
	}
	cursor := r.Cursor
	if cursor == nil {
		cursor = s.guessCursor(d, changes)
	}
	if err = s.commit(d, changes, cursor, *r.Version); err == nil {
		s.noteCursor(d, cursor != r.Cursor)
	}
	return nil, err
}

// apply makes edits on the server's side, as the next version. They ascend, and
// all refer to the text as it is.
func (s *session) apply(d *openDocument, edits []spreadsheet.Edit) error {
	changes := d.changes(edits)
	slices.Reverse(changes)
	return s.commit(d, changes, nil, d.version+1)
}

func (s *session) commit(d *openDocument, changes []change, cursor *int, version int64) error {
	growth := 0 // at most: a unit is at least a byte
	for _, c := range changes {
		growth += len(c.Insert) - min(max(c.To-c.From, 0), document.MaxUnits)
	}
	if err := s.charge(d, max(growth, 0), func() error {
		return d.rewriting(func() error { return d.Edit(changes, cursor) })
	}); err != nil {
		return err
	}
	d.version, d.edited = version, cmp.Or(d.edited, s.received)
	s.owe(d)
	return nil
}

// charge runs a change if there is room for it to grow by that many bytes, and
// then books what the document really holds.
func (s *session) charge(d *openDocument, growth int, change func() error) error {
	growth = max(growth, 0)
	if s.text+growth > maxConnectionText {
		return refuse(codeLimit, "een verbinding mag hoogstens %d MB tekst open hebben", maxConnectionText>>20)
	}
	if !s.server.text.Take(growth) {
		return refuse(codeLimit, "de server is vol; probeer het straks opnieuw")
	}
	defer s.server.text.Give(growth)
	if err := change(); err != nil {
		return err
	}
	s.book(d, d.Size()+size(d.settings.Words))
	return nil
}

func (s *session) book(d *openDocument, bytes int) {
	s.server.text.Give(d.charged - bytes)
	s.text += bytes - d.charged
	d.charged = bytes
}

type cursorRequest struct{ Cursor *int }

func (s *session) moveCursor(d *openDocument, r cursorRequest) (any, error) {
	if err := d.Edit(nil, r.Cursor); err != nil {
		return nil, err
	}
	s.noteCursor(d, false)
	s.owe(d)
	return nil, nil
}

func (s *session) close(d *openDocument, _ struct{}) (any, error) {
	s.forget(d)
	return nil, nil
}

func (s *session) forget(d *openDocument) {
	s.book(d, 0)
	s.settle(d)
	s.noteCursor(d, false)
	delete(s.documents, d.name)
	s.server.metrics.documents.Dec()
}

func (s *session) copyText(d *openDocument, _ struct{}) (any, error) {
	return map[string]string{"text": d.Written()}, nil
}
