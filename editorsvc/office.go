package editorsvc

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"mime/multipart"
	"net/http"
	"runtime"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/editorsvc/internal/fair"
	file "github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/file/office"
)

// maxOfficeForm bounds a request with a file and its text, whose newlines a browser may double.
const maxOfficeForm = file.MaxSize + 2*maxConnectionText + 1<<20

var (
	errLongText = fmt.Errorf("de tekst is te lang (meer dan %d MB)", maxConnectionText>>20)
	errBadForm  = errors.New(`stuur een formulier (multipart/form-data) met het bestand in "file" en de tekst, in UTF-8, in "text"`)
)

// officeFiles serves the routes that read and change DOCX and ODT files. These keep nothing.
func (s *Server) officeFiles() http.Handler {
	// A file is one long piece of work that takes much memory. So all files share one
	// claim on the processors, and few are open at a time.
	share, open := s.lanes.NewShare(), make(chan struct{}, max(1, runtime.GOMAXPROCS(0)/4))
	routes := http.NewServeMux()
	handle := func(pattern string, limit int, work func(*http.Request) (any, error)) {
		routes.HandleFunc(pattern, func(w http.ResponseWriter, r *http.Request) {
			if r.ContentLength > int64(limit) {
				s.refuseFile(w, file.ErrTooLarge)
				return
			}
			body, err := s.inFlight.ReadAll(r.Body, limit)
			if err != nil {
				s.refuseFile(w, err)
				return
			}
			defer s.inFlight.Release(body)
			r.Body = io.NopCloser(bytes.NewReader(body))
			var reply any
			select {
			case <-r.Context().Done():
				return
			case open <- struct{}{}:
				share.Do(func() {
					defer func() { <-open }()
					reply, err = work(r)
				})
			}
			if err != nil {
				s.refuseFile(w, err)
				return
			}
			w.Header().Set("Content-Type", "application/json; charset=utf-8")
			w.Header().Set("Cache-Control", "no-store")
			_ = json.NewEncoder(w).Encode(reply) // Only a client that left can make it fail.
		})
	}
	handle("POST /office/text", file.MaxSize, readOfficeFile)
	handle("POST /office/apply", maxOfficeForm, changeOfficeFile)
	return routes
}

func (s *Server) refuseFile(w http.ResponseWriter, err error) {
	status, reason := http.StatusUnprocessableEntity, codeRefused
	if errors.Is(err, fair.ErrTooLong) {
		err = file.ErrTooLarge
	}
	switch {
	case errors.Is(err, file.ErrTooLarge), errors.Is(err, errLongText):
		status, reason = http.StatusRequestEntityTooLarge, codeLimit
	case errors.Is(err, fair.ErrFull):
		status, reason = http.StatusServiceUnavailable, codeLimit
	case errors.Is(err, errBadForm):
		status, reason = http.StatusBadRequest, codeInvalid
	}
	s.metrics.refusals.WithLabelValues(string(reason)).Inc()
	plain(w, status, err.Error())
}

// officeContent reads a file. Its text has no final newline, as that of an editor has none.
func officeContent(data []byte) (office.Content, error) {
	if len(data) > file.MaxSize {
		return office.Content{}, file.ErrTooLarge
	}
	c, err := office.Read(data)
	if c.Text = strings.TrimSuffix(c.Text, "\n"); err == nil && len(c.Text) > maxConnectionText {
		err = errLongText
	}
	return c, err
}

type (
	officeText struct {
		Format string        `json:"format"`
		Text   string        `json:"text"`
		Body   int           `json:"body"`
		Styles []officeStyle `json:"styles"`
	}
	officeStyle struct {
		From int    `json:"from"`
		To   int    `json:"to"`
		Kind string `json:"kind"`
	}
	officeCopy struct {
		MIME    string          `json:"mime"`
		Data    []byte          `json:"data"`
		Skipped []skippedChange `json:"skipped"`
	}
	skippedChange struct {
		Message string `json:"message"`
	}
)

func readOfficeFile(r *http.Request) (any, error) {
	data, _ := io.ReadAll(r.Body) // It is in memory.
	c, err := officeContent(data)
	if err != nil {
		return nil, err
	}
	reply := officeText{c.Format, c.Text, document.Units(c.Text[:max(c.Main-1, 0)]), []officeStyle{}}
	at, units := 0, 0
	advance := func(to int) int {
		at, units = to, units+document.Units(c.Text[at:to])
		return units
	}
	kinds := map[markup.StyleKind]string{markup.Unspelled: "unspelled", markup.Raised: "raised", markup.Item: "item"}
	for _, style := range c.Styles {
		reply.Styles = append(reply.Styles, officeStyle{advance(min(style.From, len(c.Text))), advance(min(style.To, len(c.Text))), kinds[style.Kind]})
	}
	return reply, nil
}

func changeOfficeFile(r *http.Request) (any, error) {
	fields := map[string][]byte{}
	form, err := r.MultipartReader()
	for err == nil {
		var part *multipart.Part
		if part, err = form.NextPart(); err == nil {
			fields[part.FormName()], err = io.ReadAll(part)
		}
	}
	text := strings.ReplaceAll(string(fields["text"]), "\r\n", "\n")
	switch {
	case err != io.EOF || fields["file"] == nil || fields["text"] == nil || !utf8.ValidString(text): //nolint:errorlint // A form that is cut short wraps it.
		return nil, errBadForm
	case len(text) > maxConnectionText:
		return nil, errLongText
	}
	c, err := officeContent(fields["file"])
	if err != nil {
		return nil, err
	}
	data, skipped, err := office.Edit(fields["file"], []markup.Edit{{To: len(c.Text), Text: text}})
	reply := officeCopy{"application/vnd.oasis.opendocument.text", data, []skippedChange{}}
	if c.Format == "docx" {
		reply.MIME = "application/vnd.openxmlformats-officedocument.wordprocessingml.document"
	}
	for _, s := range skipped {
		reply.Skipped = append(reply.Skipped, skippedChange{s.Message})
	}
	return reply, err
}
