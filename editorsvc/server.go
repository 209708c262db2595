// Package editorsvc serves editors: a websocket on which a client keeps documents
// open and gets findings as it types, and LanguageTool's HTTP API.
//
// The client owns its text, words and settings. The server holds only what it can
// rebuild, so any replica can take over when a client reconnects. Each connection
// has one goroutine that handles its messages and, in between, checks stale
// sentences one at a time; newer edits thus overtake older work. The messages are
// described in docs/protocol.md, and running a server in docs/operations.md.
package editorsvc

import (
	"cmp"
	"context"
	"fmt"
	"log/slog"
	"net/http"
	"path"
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/fair"
	"github.com/meelezer/meelezer/editorsvc/internal/languagetool"
	"github.com/meelezer/meelezer/spreadsheet/letter"
)

// Options configures a [Server]. The zero value serves clients on the same machine.
type Options struct {
	Check   check.Options // the settings that clients start from
	Pages   http.Handler  // serves the paths that the server does not know
	Version string        // reported to clients
	Logger  *slog.Logger  // never gets users' text; nil for no log

	Templates []*letter.Template // letter templates beside the built-in ones
	// Dictionary is the path of a word list that LanguageTool's clients share and can add to.
	// The file need not exist. If the path is empty, the server keeps no words.
	Dictionary string

	Token   string   // if set, clients must show it
	Hosts   []string // names under which the server is reached, beside localhost and IP addresses
	Origins []string // other sites whose pages may use the server: "https://example.org"

	MaxConnections int // open websockets; 0 means 2,000
	MaxText        int // bytes of text in all open documents together; 0 means 32 MiB
}

// A Server is an [http.Handler] for all routes of the service.
type Server struct {
	options Options
	checker *check.Checker
	log     *slog.Logger
	metrics *metrics
	routes  *http.ServeMux
	table   map[string]handler

	templates []*letter.Template
	composer  *letter.Composer

	patience    patience
	lanes       fair.Lanes
	busy        func() bool
	connections fair.Budget
	text        fair.Budget // in open documents
	inFlight    fair.Budget // in messages that are being read or handled

	mu       sync.Mutex // orders sessions.Add before sessions.Wait
	sessions sync.WaitGroup
	draining context.Context
	drain    context.CancelFunc
}

// New returns a server, or an error in Dutch about its options.
func New(o Options) (*Server, error) {
	checker, err := check.New(o.Check)
	if err != nil {
		return nil, err
	}
	if err := o.validate(); err != nil {
		return nil, err
	}
	s := &Server{
		options: o, checker: checker,
		log:    cmp.Or(o.Logger, slog.New(slog.DiscardHandler)),
		routes: http.NewServeMux(), table: messages(),
		patience: defaultPatience(), lanes: fair.NewLanes(),
		connections: fair.Budget{Max: cmp.Or(o.MaxConnections, defaultMaxConnections)},
		text:        fair.Budget{Max: cmp.Or(o.MaxText, defaultMaxText)},
		inFlight:    fair.Budget{Max: maxInFlight},
	}
	s.busy = s.lanes.Busy
	s.draining, s.drain = context.WithCancel(context.Background())
	s.templates = append(letter.Builtin(), o.Templates...)
	s.composer = s.newComposer()
	s.metrics = newMetrics(s)

	api := languagetool.New(languagetool.Options{
		Check: o.Check, Version: o.Version, Dictionary: o.Dictionary, Lanes: s.lanes, InFlight: &s.inFlight,
		Admit: s.admitsForm, OnCheck: s.noteCheck,
	})
	s.routes.HandleFunc("GET /healthz", func(w http.ResponseWriter, _ *http.Request) { plain(w, http.StatusOK, "ok") })
	s.routes.HandleFunc("GET /readyz", s.serveReady)
	s.route("/metrics", s.needsToken(s.metrics.handler()))
	s.route("/v2/", api)
	s.route("/office/", s.needsToken(s.officeFiles()))
	s.route("/ws", s.needsToken(http.HandlerFunc(s.serveWebsocket)))
	s.route("/", s.guardPages(cmp.Or(o.Pages, http.NotFoundHandler())))
	return s, nil
}

func (s *Server) route(pattern string, h http.Handler) {
	s.routes.Handle(pattern, s.metrics.count(pattern, s.guard(h)))
}

// ServeHTTP implements [http.Handler].
func (s *Server) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	// Clients that join URLs badly send "//v2/check", and would not follow a redirect.
	if strings.Contains(r.URL.Path, "//") {
		r = r.Clone(r.Context())
		r.URL.Path, r.URL.RawPath = path.Clean(r.URL.Path), ""
	}
	// Left to net/http, a panic would be logged with its value.
	if err := s.safely(func() error { s.routes.ServeHTTP(w, r); return nil }); err != nil {
		plain(w, http.StatusInternalServerError, err.Error())
	}
}

func (s *Server) serveReady(w http.ResponseWriter, _ *http.Request) {
	if s.draining.Err() != nil {
		plain(w, http.StatusServiceUnavailable, "de server stopt")
		return
	}
	plain(w, http.StatusOK, "ok")
}

// Drain turns /readyz to 503 and refuses new websockets. Those that are open get
// the findings that they wait for, and are then closed with the advice to connect
// again. Drain returns when they are gone or ctx ends. Other routes go on working:
// shut the [http.Server] down afterwards.
func (s *Server) Drain(ctx context.Context) error {
	s.mu.Lock()
	s.drain()
	s.mu.Unlock()
	gone := make(chan struct{})
	go func() { s.sessions.Wait(); close(gone) }()
	select {
	case <-gone:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

// plain answers with a line of text. Errors start as LanguageTool's clients expect.
func plain(w http.ResponseWriter, status int, line string) {
	if status >= http.StatusBadRequest {
		line = "Error: " + line
	}
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.WriteHeader(status)
	_, _ = fmt.Fprintln(w, line)
}
