package editorsvc

import (
	"time"

	"github.com/gorilla/websocket"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

// A guess is a cursor that the client did not send. Without one each letter costs a parse, so a
// busy server takes a letter to be typed at the cursor, and parses at the word's end or after a pause.
type guess struct {
	in     *openDocument // nil if there is no guess
	paused <-chan time.Time
}

// guessCursor returns the cursor after changes that came without one, or nil.
func (s *session) guessCursor(d *openDocument, changes []change) *int {
	if cursor, typed := document.Keystroke(changes); typed && d.stream && s.server.busy() {
		return &cursor
	}
	return nil
}

// noteCursor takes note that a document has a new cursor or none, and whether that is a guess.
func (s *session) noteCursor(d *openDocument, guessed bool) {
	if s.guess.in == d {
		s.guess = guess{}
	}
	if guessed {
		s.stopGuessing()
		s.guess = guess{d, time.After(s.server.patience.pause)}
	}
}

// stopGuessing has the findings sent that a guess held back.
func (s *session) stopGuessing() {
	if d := s.guess.in; d != nil {
		if s.server.safely(func() error { _, err := s.moveCursor(d, cursorRequest{}); return err }) != nil {
			s.hangUp(websocket.CloseInternalServerErr, "fault")
		}
	}
}
