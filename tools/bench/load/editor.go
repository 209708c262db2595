package main

import (
	"context"
	"fmt"
	"slices"
	"time"
	"unicode/utf16"

	"github.com/gorilla/websocket"
)

// patience is how long an editor waits for an answer.
const patience = 2 * time.Minute

// An editor keeps a text and its findings, as docs/protocol.md describes.
type editor struct {
	conn     *websocket.Conn
	text     []uint16
	version  int
	findings []finding
}

type finding struct {
	From, To int
	Rule     string
}

type change struct {
	From   int    `json:"from"`
	To     int    `json:"to"`
	Insert string `json:"insert"`
}

type reply struct {
	Type, Code, Message, Text string
	Version, From, To         int
	More, Provisional         bool
	Findings                  []finding
}

func encode(s string) []uint16 { return utf16.Encode([]rune(s)) }

func (e *editor) String() string { return string(utf16.Decode(e.text)) }

// connect opens the text on a new connection and waits for its findings.
func (e *editor) connect(ctx context.Context, addr string) error {
	e.close()
	conn, response, err := new(websocket.Dialer).DialContext(ctx, "ws://"+addr+"/ws", nil)
	if err != nil {
		return err
	}
	_ = response.Body.Close()
	e.conn = conn
	return e.open()
}

func (e *editor) close() {
	if e.conn != nil {
		_ = e.conn.Close()
	}
}

func (e *editor) open() error {
	e.findings = nil
	return e.exchange(map[string]any{"type": "open", "text": e.String(), "stream": true})
}

// edit changes the text, whether or not the server hears of it, and waits for the findings.
func (e *editor) edit(c change, cursor bool) error {
	insert := encode(c.Insert)
	e.text = slices.Replace(e.text, c.From, c.To, insert...)
	e.findings = slices.DeleteFunc(e.findings, func(f finding) bool { return f.From < c.To && f.To > c.From })
	for i, f := range e.findings {
		if growth := len(insert) - (c.To - c.From); f.From >= c.To {
			e.findings[i].From, e.findings[i].To = f.From+growth, f.To+growth
		}
	}
	return e.exchange(c.message(cursor))
}

func (c change) message(cursor bool) map[string]any {
	message := map[string]any{"type": "edit", "changes": []change{c}}
	if cursor {
		message["cursor"] = c.From + len(encode(c.Insert))
	}
	return message
}

// send sends a message as the next version.
func (e *editor) send(message map[string]any) error {
	e.version++
	message["doc"], message["version"] = "a", e.version
	return e.conn.WriteJSON(message)
}

// exchange sends a message as the next version and takes in all findings that answer it.
func (e *editor) exchange(message map[string]any) error {
	if err := e.send(message); err != nil {
		return err
	}
	for {
		r, err := e.read()
		if err != nil {
			return err
		}
		e.findings = append(slices.DeleteFunc(e.findings, func(f finding) bool { return f.From < r.To && f.To > r.From }), r.Findings...)
		if r.Version == e.version && !r.More {
			return nil
		}
	}
}

// A refusal is an error message from the server.
type refusal struct{ code, message string }

func (r refusal) Error() string { return fmt.Sprintf("%s: %s", r.code, r.message) }

func (e *editor) read() (r reply, err error) {
	_ = e.conn.SetReadDeadline(time.Now().Add(patience))
	if err = e.conn.ReadJSON(&r); err == nil && r.Type == "error" {
		err = refusal{r.Code, r.Message}
	}
	return r, err
}
