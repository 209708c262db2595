package compat

import (
	"encoding/json"
	"os"
	"strings"
	"testing"
	"time"

	"github.com/gorilla/websocket"
)

// An object is a message, or a part of one.
type object = map[string]any

type client struct{ *websocket.Conn }

func dial(t *testing.T, address string) client {
	conn, response, err := websocket.DefaultDialer.Dial("ws://"+address+"/ws", nil)
	if err != nil {
		t.Fatal(err)
	}
	_ = response.Body.Close()
	t.Cleanup(func() { _ = conn.Close() })
	return client{conn}
}

// ask sends a request, and returns what comes up to and including an error or a whole reply of the
// wanted type. If no type is wanted, it pings to learn that nothing more will come.
func (c client) ask(t *testing.T, request object, want string) (replies []object) {
	t.Helper()
	err := c.WriteJSON(request)
	if want == "" && err == nil {
		err = c.WriteJSON(object{"type": "ping"})
	}
	for err == nil {
		var reply object
		_ = c.SetReadDeadline(time.Now().Add(2 * time.Minute))
		err = c.ReadJSON(&reply)
		if want == "" && reply["type"] == "pong" {
			return replies
		}
		replies = append(replies, reply)
		if want != "" && (reply["type"] == "error" || reply["type"] == want && reply["more"] != true) {
			return replies
		}
	}
	t.Fatalf("%v: got %v and then %v", request, replies, err)
	return nil
}

func rules(t *testing.T, address string) facts {
	f := facts{}
	for _, rule := range dial(t, address).ask(t, object{"type": "rules"}, "rules")[0]["rules"].([]any) {
		f.add("%s", rule.(object)["id"])
	}
	return f
}

// messages plays testdata/conversation.txt, and gives the fields that the server reads and writes.
func messages(t *testing.T, address string) facts {
	f, c := facts{}, dial(t, address)
	var saved any
	for _, line := range lines(string(must(os.ReadFile("testdata/conversation.txt")))) {
		if line == "" || line[0] == '#' {
			continue
		}
		text, want, _ := strings.Cut(line, " → ")
		var request object
		if err := json.Unmarshal([]byte(text), &request); err != nil {
			t.Fatalf("%s: %v", line, err)
		}
		if request["content"] == "SAVED" {
			request["content"] = saved
		}
		if want != "error" {
			c.probe(t, request, f)
		}
		for _, reply := range c.ask(t, request, want) {
			switch kind := reply["type"]; {
			case kind == "error" && want != "error":
				t.Errorf("%.200s: %s", text, reply["message"])
			case kind == "error":
				f.add("%s is refused as %s", request["type"], reply["code"])
			case kind == want:
				f.add("%s is answered by %s", request["type"], kind)
			}
			if reply["type"] == "save" {
				saved = reply["content"]
			}
			fields(reply, "", func(path string, value any, _ func(any)) {
				f.add("%s writes %s as %s", reply["type"], path[1:], kindOf(value))
			})
		}
	}
	return f
}

// probe learns which fields of a request the server reads. It ignores fields that it does not know,
// so only one that it reads is refused for a value of the wrong kind.
func (c client) probe(t *testing.T, request object, f facts) {
	kind := request["type"].(string)
	fields(request, "", func(path string, value any, set func(any)) {
		fact := kind + " reads " + path[1:] + " as " + kindOf(value)
		if f[fact] || path == ".id" { // An id may be of any kind.
			return
		}
		var wrong any = true
		if kindOf(value) == "boolean" {
			wrong = 1
		}
		set(wrong)
		defer set(value)
		for _, reply := range c.ask(t, request, "") {
			if message, _ := reply["message"].(string); reply["code"] == "invalid" && strings.Contains(message, "verkeerde soort") {
				f[fact] = true
			}
		}
	})
}

// fields visits all that lies within a value and is not null, with a function that replaces it.
func fields(value any, path string, visit func(path string, value any, set func(any))) {
	enter := func(path string, inner any, set func(any)) {
		if inner != nil {
			visit(path, inner, set)
			fields(inner, path, visit)
		}
	}
	switch value := value.(type) {
	case object:
		for name, inner := range value {
			enter(path+"."+name, inner, func(v any) { value[name] = v })
		}
	case []any:
		for i, inner := range value {
			enter(path+"[]", inner, func(v any) { value[i] = v })
		}
	}
}

func kindOf(value any) string {
	switch value.(type) {
	case object:
		return "object"
	case []any:
		return "array"
	case string:
		return "string"
	case bool:
		return "boolean"
	}
	return "number"
}
