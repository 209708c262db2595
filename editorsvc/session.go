package editorsvc

import (
	"context"
	"errors"
	"io"
	"net/http"
	"time"
	"unicode/utf8"

	"github.com/gorilla/websocket"

	"github.com/meelezer/meelezer/editorsvc/internal/fair"
)

// A session is one websocket with its documents. One goroutine owns it; two others
// only read frames and send pings. So a client that stalls holds up nobody but itself.
type session struct {
	server    *Server
	out       frameWriter
	gone      func() bool // the client has left, so a long request may stop
	share     *fair.Share
	rate      fair.Bucket
	documents map[string]*openDocument
	owed      []*openDocument // those that wait for findings; the last goes first
	guess     guess
	text      int       // taken from the server's budget
	received  time.Time // when the message in hand was read
	ended     string    // the reason to stop, for the log
}

// A frameWriter is the sending side of a websocket.
type frameWriter interface {
	SetWriteDeadline(time.Time) error
	WriteMessage(kind int, data []byte) error
}

// A frame is a message as it was read, or the reason why it was not.
type frame struct {
	data []byte
	err  error
	at   time.Time
}

func (s *Server) serveWebsocket(w http.ResponseWriter, r *http.Request) {
	if reason := s.enter(); reason != "" {
		w.Header().Set("Retry-After", "1")
		s.deny(w, r, http.StatusServiceUnavailable, reason, "de server neemt nu geen verbindingen aan; probeer het straks opnieuw")
		return
	}
	defer s.sessions.Done()
	defer s.connections.Give(1)
	upgrader := websocket.Upgrader{
		HandshakeTimeout: s.patience.write,
		CheckOrigin:      func(*http.Request) bool { return true }, // guard has done that
		Error: func(w http.ResponseWriter, _ *http.Request, status int, _ error) {
			plain(w, status, "dit adres is voor websockets")
		},
	}
	conn, err := upgrader.Upgrade(w, r, nil)
	if err != nil {
		return
	}
	started := time.Now()
	s.log.Debug("connection opened", "remote", r.RemoteAddr)
	reason := s.runSession(conn)
	s.log.Debug("connection closed", "remote", r.RemoteAddr, "reason", reason, "seconds", time.Since(started).Seconds())
}

// enter counts a new session in, or tells why there is no room for it.
func (s *Server) enter() (refusal string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.draining.Err() != nil {
		return "draining"
	}
	if !s.connections.Take(1) {
		return "connections"
	}
	s.sessions.Add(1)
	return ""
}

func (s *Server) newSession(out frameWriter, gone func() bool) *session {
	return &session{
		server: s, out: out, gone: gone, documents: map[string]*openDocument{},
		share: s.lanes.NewShare(),
		rate:  fair.Bucket{Rate: s.patience.rate, Size: s.patience.burst},
	}
}

func (s *Server) runSession(conn *websocket.Conn) (reason string) {
	connected, disconnect := context.WithCancel(context.Background())
	c := s.newSession(conn, func() bool { return connected.Err() != nil })
	frames := make(chan frame, maxQueued)
	go func() {
		defer close(frames)
		defer disconnect()
		s.read(conn, frames)
	}()
	go func() {
		defer disconnect()
		s.ping(connected, conn)
	}()
	defer func() {
		for _, d := range c.documents {
			c.forget(d)
		}
		// Closing with unread data resets the connection, and the client would miss the reason.
		linger := time.AfterFunc(time.Second, func() { _ = conn.Close() })
		for f := range frames {
			s.inFlight.Release(f.data)
		}
		linger.Stop()
		_ = conn.Close()
	}()
	c.run(frames)
	return c.ended
}

// ping keeps a connection alive, also while its session is busy with a long request.
func (s *Server) ping(ctx context.Context, conn *websocket.Conn) {
	for {
		select {
		case <-ctx.Done():
			return
		case <-time.After(s.patience.ping):
			if conn.WriteControl(websocket.PingMessage, nil, time.Now().Add(s.patience.write)) != nil {
				return
			}
		}
	}
}

func (s *Server) read(conn *websocket.Conn, frames chan<- frame) {
	alive := func(string) error { return conn.SetReadDeadline(time.Now().Add(s.patience.silence)) }
	conn.SetPongHandler(alive)
	conn.SetReadLimit(maxSkipped)
	for alive("") == nil {
		kind, r, err := conn.NextReader()
		if err != nil {
			return
		}
		var f frame
		if kind != websocket.TextMessage {
			f.err = refuse(codeInvalid, "stuur JSON als tekst, niet als binair bericht")
		} else if f.data, err = s.inFlight.ReadAll(r, maxMessage); errors.Is(err, fair.ErrTooLong) {
			f.err = refuse(codeLimit, "een bericht mag hoogstens %d MB groot zijn", maxMessage>>20)
		} else if errors.Is(err, fair.ErrFull) {
			f.err = refuse(codeLimit, "%v", err)
		} else if err != nil {
			return
		}
		f.at = time.Now()
		frames <- f
		_, _ = io.Copy(io.Discard, r)
	}
}

// run handles messages, and checks a sentence whenever none is waiting.
func (s *session) run(frames <-chan frame) {
	always := make(chan struct{})
	close(always)
	for s.ended == "" {
		var work, drain <-chan struct{}
		switch {
		case len(s.owed) == 0:
			drain = s.server.draining.Done()
		case len(frames) == 0:
			work = always
		}
		select {
		case f, open := <-frames:
			if !open || s.gone() {
				s.server.inFlight.Release(f.data)
				s.ended = "client gone"
				return
			}
			s.receive(f)
		case <-work:
			s.work()
		case <-s.guess.paused:
			s.stopGuessing()
		case <-drain:
			if s.stopGuessing(); len(s.owed) == 0 {
				s.hangUp(websocket.CloseServiceRestart, "draining")
			}
		}
	}
}

func (s *session) receive(f frame) {
	defer s.server.inFlight.Release(f.data)
	s.received = f.at
	switch {
	case !s.rate.Take(f.at, 1):
		s.fail(header{}, refuse(codeRate, "te veel berichten achter elkaar; verbind opnieuw"))
		s.hangUp(websocket.ClosePolicyViolation, "rate")
	case f.err != nil:
		s.fail(header{}, f.err)
	case !utf8.Valid(f.data):
		s.fail(header{}, refuse(codeInvalid, "het bericht is geen UTF-8"))
	default:
		s.handle(f.data)
	}
}

// write sends nothing to a client that seems gone: the answer may be one that was cut short.
func (s *session) write(kind int, data []byte) {
	_ = s.out.SetWriteDeadline(time.Now().Add(s.server.patience.write))
	if s.ended == "" && (s.gone() || s.out.WriteMessage(kind, data) != nil) {
		s.ended = "write failed"
	}
}

func (s *session) hangUp(code int, reason string) {
	s.write(websocket.CloseMessage, websocket.FormatCloseMessage(code, reason))
	s.ended = reason
}
