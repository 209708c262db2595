package editorsvc

import (
	"fmt"
	"log/slog"
	"net/http"
	"os"
	"path/filepath"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/gorilla/websocket"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

func TestOversizedInputIsRefusedAndTheConnectionGoesOn(t *testing.T) {
	c := dial(t, Options{})
	c.send(strings.Repeat(" ", maxMessage+1))
	c.expectError(codeLimit)
	c.send(`{"type":"open","doc":"a","version":1,"text":"` + strings.Repeat("a", document.MaxUnits+1) + `"}`)
	c.expectError(codeLimit)
	for i := range maxDocuments {
		c.open(fmt.Sprint(i), "")
	}
	c.send(`{"type":"open","doc":"te veel","version":1,"text":""}`)
	c.expectError(codeLimit)
	c.open("0", "Dit vervangt er een.")
}

func TestAFullServerHasRoomAgainWhenAClientLeaves(t *testing.T) {
	s, url := start(t, Options{MaxConnections: 2, MaxText: 20})
	first, _ := connect(t, url+"/ws", nil)
	second, _ := connect(t, url+"/ws", nil)
	if _, status := connect(t, url+"/ws", nil); status != 503 {
		t.Errorf("a third connection got %d", status)
	}
	first.open("a", "Dit zijn er veel.")
	first.open("a", "Dit zijn er meer.")
	second.open("a", "Ja")
	second.send(`{"type":"edit","doc":"a","version":2,"changes":[{"from":2,"to":2,"insert":", graag."}]}`)
	second.expectError(codeLimit)

	_ = first.conn.Close()
	eventually(t, "the first client is forgotten", func() bool { return s.connections.Used() == 1 })
	second.open("a", "Nu past het wel.")
	if _, status := connect(t, url+"/ws", nil); status != 101 || s.text.Used() != len("Nu past het wel.") {
		t.Errorf("got %d with %d bytes open", status, s.text.Used())
	}
}

func TestAFloodEndsTheConnection(t *testing.T) {
	c := dial(t, Options{}, func(s *Server) { s.patience.rate, s.patience.burst = 0, 2 })
	for range 10 {
		c.send(`{"type":"ping"}`)
	}
	c.expect("pong", nil)
	c.expect("pong", nil)
	c.expectError(codeRate)
	c.expectClose(websocket.ClosePolicyViolation)
}

func TestAClientThatDoesNotReadHoldsUpNobodyAndIsDropped(t *testing.T) {
	s, url := start(t, Options{}, func(s *Server) { s.patience.write = 300 * time.Millisecond })
	stalled, _ := connect(t, url+"/ws", nil)
	stalled.send(`{"type":"open","doc":"a","version":1,"mode":"school","text":"` + strings.Repeat(" ", 200_000) + `"}`)
	for range 200 {
		stalled.send(`{"type":"text","doc":"a"}`)
	}
	other, _ := connect(t, url+"/ws", nil)
	if got := marked(other.open("a", "Mijn toetsenbort.")); got != "toetsenbort" {
		t.Errorf("got %q", got)
	}
	eventually(t, "the stalled client is dropped", func() bool { return s.connections.Used() == 1 })
}

func TestASilentClientIsPingedAndDropped(t *testing.T) {
	s, url := start(t, Options{}, func(s *Server) { s.patience.ping, s.patience.silence = time.Millisecond, 500*time.Millisecond })
	c, _ := connect(t, url+"/ws", nil)
	pings := 0
	c.conn.SetPingHandler(func(string) error { pings++; return nil })
	if _, _, err := c.conn.ReadMessage(); err == nil || pings == 0 {
		t.Errorf("got %v after %d pings", err, pings)
	}
	eventually(t, "the silent client is forgotten", func() bool { return s.connections.Used() == 0 })
}

func TestALongRequestIsPingedAndStopsWhenItsClientLeaves(t *testing.T) {
	var parsed atomic.Bool
	s, url := start(t, Options{}, func(s *Server) {
		s.patience.ping = time.Millisecond
		s.table["long"] = onAnyDocument("", func(_ *session, d *openDocument, _ struct{}) (any, error) {
			for i := 0; len(d.Parse(fmt.Sprintf("Er zijn %d schapen.", i), 1).Analyses) > 0; i++ {
				parsed.Store(true)
			}
			return nil, nil
		})
	})
	c, _ := connect(t, url+"/ws", nil)
	c.open("a", "")
	c.send(`{"type":"long","doc":"a"}`)
	pings := 0
	c.conn.SetPingHandler(func(string) error {
		if parsed.Load() {
			pings++
		}
		if pings == 20 {
			return c.conn.Close()
		}
		return nil
	})
	if _, _, _ = c.conn.ReadMessage(); pings < 20 {
		t.Errorf("got %d pings", pings)
	}
	eventually(t, "the request stops", func() bool { return s.connections.Used() == 0 })
}

func TestDrainAnswersAndThenSendsClientsElsewhere(t *testing.T) {
	s, url := start(t, Options{})
	c, _ := connect(t, url+"/ws", nil)
	var text strings.Builder
	for i := range 100 {
		fmt.Fprintf(&text, "Er zijn %d schapen. ", i+2)
	}
	c.send(`{"type":"open","doc":"a","version":1,"text":"` + text.String() + `"}`)
	eventually(t, "the document is open", func() bool { return s.text.Used() > 0 })
	drained := make(chan error)
	go func() { drained <- s.Drain(t.Context()) }()
	if p := c.findings(); p.To != text.Len() {
		t.Errorf("got %+v", p)
	}
	c.expectClose(websocket.CloseServiceRestart)
	err := <-drained
	if _, status := connect(t, url+"/ws", nil); err != nil || status != 503 || ask(s, "GET", "/readyz").Code != 503 || ask(s, "GET", "/healthz").Code != 200 {
		t.Errorf("got %v, and %d for a new connection", err, status)
	}
}

func TestAPanicCostsOneMessageAndTextStaysOutOfLogsAndMetrics(t *testing.T) {
	path := filepath.Join(t.TempDir(), "log")
	file, err := os.Create(path)
	if err != nil {
		t.Fatal(err)
	}
	defer file.Close()
	logger := slog.New(slog.NewJSONHandler(file, &slog.HandlerOptions{Level: slog.LevelDebug}))
	broken := http.HandlerFunc(func(_ http.ResponseWriter, r *http.Request) { panic(r.URL.Path) })
	s, url := start(t, Options{Logger: logger, Pages: broken}, func(s *Server) {
		s.table["break"] = onDocument("", func(_ *session, d *openDocument, _ struct{}) (any, error) { panic(d.Text()) })
	})
	c, _ := connect(t, url+"/ws?geheim", nil)
	c.open("geheim", "Dit is geheim.")
	c.send(`{"type":"break","doc":"geheim"}`)
	c.expectError(codeInternal)
	c.send(`{"type":"geheim"}`)
	c.expectError(codeUnknownType)
	ask(s, "GET", "/v2/check?language=geheim&text=geheim")
	if got := ask(s, "GET", "/geheim").Code; got != 500 {
		t.Errorf("a page that panics got %d", got)
	}
	ask(s, "GET", "/geheim", "Origin", "https://geheim.example")

	metrics := ask(s, "GET", "/metrics").Body.String()
	for _, want := range []string{
		"meelezer_faults_total 2", "meelezer_documents 1", "meelezer_connections 1", "meelezer_sentences_total 1",
		`meelezer_messages_total{type="open"} 1`, `meelezer_refusals_total{reason="origin"} 1`,
		`meelezer_http_requests_total{code="400",route="/v2/"} 1`,
	} {
		if !strings.Contains(metrics, want+"\n") {
			t.Errorf("the metrics lack %s", want)
		}
	}
	log, _ := os.ReadFile(path)
	if !strings.Contains(string(log), `"panic"`) || strings.Contains(string(log)+metrics, "geheim") {
		t.Errorf("log:\n%s\nmetrics:\n%s", log, metrics)
	}
}
