package editorsvc

import (
	"fmt"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

func busy(pause time.Duration) func(*Server) {
	return func(s *Server) { s.busy, s.patience.pause = func() bool { return true }, pause }
}

// typeIn opens a text, and types after "fiets" without saying where the cursor is.
func (c *client) typeIn(stream bool, key string) push {
	c.t.Helper()
	c.send(fmt.Sprintf(`{"type":"open","doc":"a","version":1,"stream":%t,"text":"Mijn fiets is roodt."}`, stream))
	for c.findings().More {
	}
	c.send(`{"type":"edit","doc":"a","version":2,"changes":[{"from":10,"to":10,"insert":` + quote(key) + `}]}`)
	return c.findings()
}

func TestABusyServerChecksAHalfTypedWordAfterAPause(t *testing.T) {
	c := dial(t, Options{}, busy(20*time.Millisecond))
	if p := c.typeIn(true, "q"); !p.Provisional || marked(p.Findings) != "roodt" {
		t.Errorf("at the key: %+v", p)
	}
	if p := c.findings(); p.Provisional || *p.Version != 2 || marked(p.Findings) != "fietsq, roodt" {
		t.Errorf("after the pause: %+v", p)
	}
}

func TestABusyServerAnswersInFull(t *testing.T) {
	c := dial(t, Options{}, busy(time.Hour))
	if p := c.typeIn(false, "q"); p.Provisional || marked(p.Findings) != "fietsq, roodt" {
		t.Errorf("without stream: %+v", p)
	}
	if p := c.typeIn(true, "q "); p.Provisional || !strings.Contains(marked(p.Findings), "fietsq") {
		t.Errorf("at a word's end: %+v", p)
	}
}

func TestDrainSendsWhatAGuessHeldBack(t *testing.T) {
	s, url := start(t, Options{}, busy(time.Hour))
	c, _ := connect(t, url+"/ws", nil)
	c.typeIn(true, "q")
	s.drain()
	if p := c.findings(); p.Provisional || marked(p.Findings) != "fietsq, roodt" {
		t.Errorf("got %+v", p)
	}
	c.expectClose(websocket.CloseServiceRestart)
}
