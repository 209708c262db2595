package editorsvc

import (
	"errors"
	"fmt"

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

// fail answers a message with an error. Only its code is logged: the message may quote the text.
func (s *session) fail(h header, err error) {
	r, ok := errors.AsType[refusal](err)
	switch {
	case ok:
	case errors.Is(err, document.ErrRange):
		r = refusal{Code: codeRange, Message: err.Error()}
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
