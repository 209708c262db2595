// Package languagetool speaks LanguageTool's HTTP API, so that its clients can use
// Meelezer by changing one URL.
package languagetool

import (
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"net"
	"net/http"
	"net/url"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/fair"
	"github.com/meelezer/meelezer/editorsvc/internal/wordfile"
)

const (
	maxText    = 250_000 // UTF-16 units, markup included
	maxBody    = 4 << 20
	maxRunning = 128
	maxClients = 4096 // addresses that are remembered
	rate       = 1000 // requests a second from one address
	burst      = 5000
	// patience is how long a check may take. LibreOffice gives up after ten seconds.
	patience = 8 * time.Second
)

// Options connects the API to the server around it. All but Check, Version and Dictionary are required.
type Options struct {
	Check      check.Options
	Version    string
	Dictionary string // the path of the word list that clients can add to
	Lanes      fair.Lanes
	InFlight   *fair.Budget
	// Admit reports whether a request with that form may be checked, or else answers it.
	Admit   func(http.ResponseWriter, *http.Request, url.Values) bool
	OnCheck func(*check.Result)
}

type api struct {
	Options
	rules      []check.Rule
	running    fair.Budget
	dictionary dictionary

	mu      sync.Mutex
	clients map[string]*client
}

type client struct {
	share *fair.Share
	rate  fair.Bucket
}

// A failure is an answer other than 200.
type failure struct {
	status  int
	message string
}

func (f failure) Error() string { return f.message }

// New returns the handler of the routes under /v2/.
func New(o Options) http.Handler {
	return &api{Options: o, rules: check.Rules(), running: fair.Budget{Max: maxRunning}, dictionary: dictionary{path: o.Dictionary, base: o.Check}}
}

func (a *api) ServeHTTP(w http.ResponseWriter, r *http.Request) {
	w.Header().Set("X-Content-Type-Options", "nosniff")
	w.Header().Set("Content-Type", "text/plain; charset=utf-8")
	err := a.route(w, r)
	if err == nil {
		return
	}
	f, ok := errors.AsType[failure](err)
	if !ok {
		f = failure{http.StatusBadRequest, err.Error()}
	}
	http.Error(w, "Error: "+f.message, f.status)
}

func (a *api) route(w http.ResponseWriter, r *http.Request) error {
	if r.Method != http.MethodGet && r.Method != http.MethodHead && r.Method != http.MethodPost {
		w.Header().Set("Allow", "GET, HEAD, POST")
		return failure{http.StatusMethodNotAllowed, "gebruik GET of POST"}
	}
	switch path := strings.Trim(r.URL.Path, "/"); path {
	case "v2/check", "v2/configinfo", "v2/words", "v2/words/add", "v2/words/delete":
		return a.serveForm(w, r, path)
	case "v2/info":
		writeJSON(w, map[string]software{"software": a.software()})
	case "v2/languages":
		writeJSON(w, languages())
	case "v2/healthcheck":
		_, _ = fmt.Fprint(w, "OK")
	case "v2/maxtextlength":
		_, _ = fmt.Fprint(w, strconv.Itoa(maxText))
	default:
		return failure{http.StatusNotFound, "dit adres bestaat niet; bedoel je /v2/check?"}
	}
	return nil
}

// serveForm answers the routes that have parameters.
func (a *api) serveForm(w http.ResponseWriter, r *http.Request, path string) error {
	body, err := a.InFlight.ReadAll(r.Body, maxBody)
	switch {
	case errors.Is(err, fair.ErrTooLong):
		return tooLong()
	case errors.Is(err, fair.ErrFull):
		return failure{http.StatusServiceUnavailable, err.Error()}
	case err != nil:
		return errors.New("het verzoek is niet helemaal aangekomen")
	}
	defer a.InFlight.Release(body)
	// The body is a form whatever its Content-Type, and some clients leave ";" as it is.
	form, err := url.ParseQuery(strings.ReplaceAll(string(body)+"&"+r.URL.RawQuery, ";", "%3B"))
	if err != nil {
		return errors.New("de parameters zijn niet goed gecodeerd; schrijf % als %25")
	}
	if path != "v2/configinfo" && !a.Admit(w, r, form) {
		return nil
	}
	c := a.client(r.RemoteAddr)
	if !c.rate.Take(time.Now(), 1) {
		return failure{http.StatusTooManyRequests, "te veel verzoeken achter elkaar"}
	}
	if !a.running.Take(1) {
		return failure{http.StatusServiceUnavailable, "de server heeft het te druk; probeer het straks opnieuw"}
	}
	ctx, cancel := context.WithTimeout(r.Context(), patience)
	defer cancel()
	result, err := func() (any, error) {
		defer a.running.Give(1) // before the reply is written, which a client can stall
		switch {
		case path == "v2/check":
			return a.check(ctx, c.share, form)
		case path == "v2/configinfo":
			return a.configInfo(form)
		case path == "v2/words":
			return a.dictionary.list(form)
		case r.Method != http.MethodPost: // Any page can make a browser send a GET, without an Origin.
			w.Header().Set("Allow", "POST")
			return nil, failure{http.StatusMethodNotAllowed, "gebruik POST"}
		case path == "v2/words/add":
			return a.dictionary.change(form, "added", wordfile.Add)
		}
		return a.dictionary.change(form, "deleted", wordfile.Delete)
	}()
	if err == nil {
		writeJSON(w, result)
	}
	return err
}

func (a *api) client(address string) *client {
	host, _, _ := net.SplitHostPort(address)
	a.mu.Lock()
	defer a.mu.Unlock()
	if a.clients[host] == nil {
		if a.clients == nil || len(a.clients) >= maxClients {
			a.clients = map[string]*client{}
		}
		a.clients[host] = &client{a.Lanes.NewShare(), fair.Bucket{Rate: rate, Size: burst}}
	}
	return a.clients[host]
}

func tooLong() error {
	return failure{http.StatusRequestEntityTooLarge, fmt.Sprintf("de tekst is langer dan %d tekens; stuur hem in delen", maxText)}
}

func writeJSON(w http.ResponseWriter, v any) {
	w.Header().Set("Content-Type", "application/json; charset=utf-8")
	_ = json.NewEncoder(w).Encode(v) // only a client that left can make it fail
}
