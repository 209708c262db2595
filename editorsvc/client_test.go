package editorsvc

import (
	"encoding/json"
	"net/http"
	"net/http/httptest"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

// A client is the editor's side of a test.
type client struct {
	t    testing.TB
	conn *websocket.Conn
}

// start runs a server on loopback and returns it with its URL.
func start(t testing.TB, o Options, adjust ...func(*Server)) (*Server, string) {
	t.Helper()
	s, err := New(o)
	if err != nil {
		t.Fatal(err)
	}
	for _, f := range adjust {
		f(s)
	}
	web := httptest.NewServer(s)
	t.Cleanup(web.Close)
	return s, web.URL
}

// connect opens a websocket and returns the status of the handshake.
func connect(t testing.TB, url string, h http.Header) (*client, int) {
	t.Helper()
	conn, response, err := websocket.DefaultDialer.Dial("ws"+strings.TrimPrefix(url, "http"), h)
	if response == nil {
		t.Fatal(err)
	}
	_ = response.Body.Close()
	if err == nil {
		t.Cleanup(func() { _ = conn.Close() })
	}
	return &client{t, conn}, response.StatusCode
}

// dial connects to a new server.
func dial(t testing.TB, o Options, adjust ...func(*Server)) *client {
	t.Helper()
	_, url := start(t, o, adjust...)
	c, _ := connect(t, url+"/ws", nil)
	return c
}

func quote(v any) string {
	data, err := json.Marshal(v)
	if err != nil {
		panic(err)
	}
	return string(data)
}

func (c *client) send(message string) {
	c.t.Helper()
	if err := c.conn.WriteMessage(websocket.TextMessage, []byte(message)); err != nil {
		c.t.Fatal(err)
	}
}

// next returns the next message and its type.
func (c *client) next() (string, []byte) {
	c.t.Helper()
	_ = c.conn.SetReadDeadline(time.Now().Add(2 * time.Minute))
	_, data, err := c.conn.ReadMessage()
	var h header
	if err == nil {
		err = json.Unmarshal(data, &h)
	}
	if err != nil {
		c.t.Fatal(err)
	}
	return h.Type, data
}

// expect decodes the next message, which must be of a type. It skips findings unless it expects them.
func (c *client) expect(kind string, into any) {
	c.t.Helper()
	got, data := c.next()
	for got == "findings" && kind != got {
		got, data = c.next()
	}
	if got != kind {
		c.t.Fatalf("got %.300s, want a message of type %s", data, kind)
	}
	if into != nil {
		if err := json.Unmarshal(data, into); err != nil {
			c.t.Fatal(err)
		}
	}
}

// expectError returns the message of the next error, which must have a code.
func (c *client) expectError(want code) string {
	c.t.Helper()
	var r refusal
	if c.expect("error", &r); r.Code != want || r.Message == "" {
		c.t.Fatalf("got error %q (%s), want %q", r.Code, r.Message, want)
	}
	return r.Message
}

// A push is a findings message.
type push struct {
	header
	findingsReply
}

func (c *client) findings() (p push) {
	c.t.Helper()
	c.expect("findings", &p)
	return p
}

// open opens a document at version 1.
func (c *client) open(name, text string) []finding {
	c.t.Helper()
	c.send(`{"type":"open","doc":` + quote(name) + `,"version":1,"text":` + quote(text) + `}`)
	return c.findings().Findings
}

// expectClose reads until the server closes the connection with a status.
func (c *client) expectClose(status int) {
	c.t.Helper()
	_ = c.conn.SetReadDeadline(time.Now().Add(2 * time.Minute))
	for {
		if _, _, err := c.conn.ReadMessage(); err != nil {
			if !websocket.IsCloseError(err, status) {
				c.t.Fatalf("got %v, want status %d", err, status)
			}
			return
		}
	}
}

// eventually waits for what another goroutine is about to do.
func eventually(t *testing.T, what string, done func() bool) {
	t.Helper()
	for deadline := time.Now().Add(time.Minute); !done(); time.Sleep(time.Millisecond) {
		if time.Now().After(deadline) {
			t.Fatal("never happened:", what)
		}
	}
}

func marked(findings []finding) string {
	var texts []string
	for _, f := range findings {
		texts = append(texts, f.Text)
	}
	return strings.Join(texts, ", ")
}
