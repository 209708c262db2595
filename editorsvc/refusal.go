package editorsvc

import (
	"errors"
	"fmt"
	"runtime/debug"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

// A code tells a program why its message was refused.
type code string

const (
	codeInvalid     code = "invalid"
	codeUnknownType code = "unknown-type"
	codeUnknownDoc  code = "unknown-doc"
	codeStale       code = "stale"
	codeRange       code = "range"
	codeLimit       code = "limit"
	codeRefused     code = "refused"
	codeRate        code = "rate"
	codeInternal    code = "internal"
)

// A refusal is the body of an error message.
type refusal struct {
	Code    code   `json:"code"`
	Message string `json:"message"`
	Request string `json:"request,omitempty"`
}

func (r refusal) Error() string { return r.Message }

func refuse(c code, format string, args ...any) error {
	return refusal{Code: c, Message: fmt.Sprintf(format, args...)}
}

func missing(field string) error { return refuse(codeInvalid, "het veld %q ontbreekt", field) }

// safely turns a panic into an error. It logs the stack but not the value, which may quote the text.
func (s *Server) safely(f func() error) (err error) {
	defer func() {
		if value := recover(); value != nil {
			s.metrics.faults.Inc()
			s.log.Error("panic", "kind", fmt.Sprintf("%T", value), "stack", string(debug.Stack()))
			err = refuse(codeInternal, "er ging iets mis in de server")
		}
	}()
	return f()
}

// fail answers a message with an error. Only its code is logged: the message may quote the text.
func (s *session) fail(h header, err error) {
	r, ok := errors.AsType[refusal](err)
	switch {
	case ok:
	case errors.Is(err, document.ErrRange):
		r = refusal{Code: codeRange, Message: err.Error()}
	case errors.Is(err, document.ErrMarkup):
		r = refusal{Code: codeRefused, Message: err.Error()}
	case errors.Is(err, document.ErrTooLong), errors.Is(err, document.ErrTooMuch):
		r = refusal{Code: codeLimit, Message: err.Error()}
	default:
		r = refusal{Code: codeInvalid, Message: err.Error()}
	}
	r.Request = h.Type
	s.server.metrics.refusals.WithLabelValues(string(r.Code)).Inc()
	s.server.log.Debug("message refused", "reason", r.Code)
	s.send(header{Type: "error", ID: h.ID, Doc: h.Doc}, r)
}
