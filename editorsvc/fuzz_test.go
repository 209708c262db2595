package editorsvc

import (
	"encoding/json"
	"maps"
	"slices"
	"testing"
	"time"
	"unicode/utf8"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

// A transcript takes the place of a websocket.
type transcript [][]byte

func (*transcript) SetWriteDeadline(time.Time) error { return nil }

func (t *transcript) WriteMessage(_ int, data []byte) error {
	*t = append(*t, data)
	return nil
}

// opened returns a session in memory that has a text open as "a".
func opened(t testing.TB, s *Server, text string) *session {
	c := s.newSession(new(transcript), func() bool { return false })
	deliver(t, c, `{"type":"open","doc":"a","version":1,"text":`+quote(text)+`}`)
	return c
}

// deliver hands a message to a session, and holds it to what is true of any message.
func deliver(t testing.TB, c *session, message string) {
	t.Helper()
	var replies transcript
	var before, after string
	if d := c.documents["a"]; d != nil {
		before = d.Text()
	}
	c.out = &replies
	for c.receive(frame{data: []byte(message), at: time.Now()}); len(c.owed) > 0 && c.ended == ""; {
		c.work()
	}
	if d := c.documents["a"]; d != nil {
		after = d.Text()
	}
	if c.ended != "" {
		t.Fatalf("%s ended the session: %s", message, c.ended)
	}
	for _, data := range replies {
		var r struct {
			Type, Doc string
			Code      code
			Findings  []finding
			Edits     []change
		}
		if err := json.Unmarshal(data, &r); err != nil || !utf8.Valid(data) || r.Code == codeInternal || r.Code != "" && after != before {
			t.Fatalf("%s got %s, and left %q", message, data, after)
		}
		for _, f := range r.Findings {
			if r.Doc == "a" && cut(t, after, f.From, f.To) != f.Text {
				t.Fatalf("%s left %q with %s", message, after, data)
			}
		}
		for _, e := range r.Edits {
			cut(t, before, e.From, e.To)
		}
	}
}

// cut returns a range of UTF-16 units, which must be sound.
func cut(t testing.TB, text string, from, to int) string {
	start, startsWell := document.Offset(text, from)
	end, endsWell := document.Offset(text, to)
	if !startsWell || !endsWell || start > end {
		t.Fatalf("%q has no range from %d to %d", text, from, to)
	}
	return text[start:end]
}

// leave ends a session, which must give back all that it took.
func leave(t *testing.T, c *session, used int) {
	for _, d := range c.documents {
		c.forget(d)
	}
	if got := c.server.text.Used(); got != used {
		t.Fatalf("%d bytes are in use, want %d", got, used)
	}
}

// FuzzMessage sends any bytes about an open document.
func FuzzMessage(f *testing.F) {
	f.Add(`{"type":"edit","doc":"a","version":2,"cursor":3,"changes":[{"from":1,"to":14,"insert":"\ud83d. A"}]}`)
	f.Add(`{"type":"edit","doc":"a","version":2,"changes":[{"from":-9223372036854775808,"to":9223372036854775807}]}`)
	f.Add(`{"type":"configure","doc":"a","words":["het blork","x zoals"],"enable":["style"],"minConfidence":0.1}`)
	f.Add("{\"type\":\"open\",\"doc\":\"a\",\"id\":[\"\xff\"],\"version\":0,\"text\":\"\xff\"}")
	f.Add(`{"type":"restore","doc":"a","links":[{"word":{"from":25,"to":29},"target":{"from":0,"to":3}}],"choices":[{"word":{"from":4,"to":8},"relation":"su"}]}`)
	f.Add(`{"type":"load","content":"{\"format\":\"meelezer-document\",\"version\":1,\"text\":\"é hij\",\"links\":[{\"word\":{\"from\":2,\"to\":5}}]}"}`)
	f.Add(`{"type":"letter","template":"opzegging","blocks":[],"values":{"afzender":"wij","naam":"😀"}}`)
	f.Add(`{"type":"merge","template":"opzegging","format":"text","data":"TmFhbQpLaW0K"}`)
	for _, kind := range slices.Sorted(maps.Keys(messages())) {
		f.Add(`{"type":"` + kind + `","doc":"a","id":1,"at":30,"from":0,"to":3,"step":2,"word":"boek","form":"boeken","text":"Ja."}`)
	}
	s, _ := start(f, Options{})
	first := opened(f, s, "Hij word ziek 😀. Ik zie mijn boek, dat daar ligt.")
	f.Fuzz(func(t *testing.T, message string) {
		// A copy shares the parses, which would otherwise take nearly all the time.
		c, d := s.newSession(nil, first.gone), *first.documents["a"]
		d.Document, d.charged, c.documents["a"] = new(*d.Document), 0, &d
		d.Schedule, d.Brief = c.share.Do, c.share.Brief
		deliver(t, c, message)
		leave(t, c, first.text)
	})
}

// FuzzRequests sends well-formed messages about any text, so that it gets past the
// decoder. Each three bytes of the script are a type of message and two offsets.
func FuzzRequests(f *testing.F) {
	kinds := slices.DeleteFunc(slices.Sorted(maps.Keys(messages())), func(kind string) bool {
		return slices.Contains([]string{"search", "rules", "curriculum", "ping", "close"}, kind)
	})
	for kind := range kinds {
		f.Add("Zij zag 😀 haar hont.", "honden", []byte{byte(kind), 17, 1, byte(kind), 17, 2})
	}
	s, _ := start(f, Options{})
	f.Fuzz(func(t *testing.T, text, word string, script []byte) {
		c := opened(t, s, text[:min(len(text), 50)])
		word = word[:min(len(word), 30)]
		for step := range slices.Chunk(script[:min(len(script)/3*3, 18)], 3) {
			d := c.documents["a"]
			size := d.Units(d.Len()) + 1
			kind, at, other := kinds[int(step[0])%len(kinds)], int(step[1])%size, int(step[2])%size
			m := map[string]any{
				"type": kind, "doc": "a", "at": at, "target": other, "from": other, "to": at, "cursor": at,
				"step": step[2] % 5, "analysis": step[2] % 3, "forget": step[2]%2 == 0, "text": word, "words": []string{word},
				"changes": []change{{From: min(at, other), To: at, Insert: word}},
				"links":   []link{{span{other, at}, &span{0, other}}}, "choices": []choice{{span{other, at}, &span{0, other}, "su"}},
				"template": "opzegging", "query": word, "values": map[string]string{"naam": word}, "format": "html", "data": []byte(word),
			}
			m[[]string{"form", "feature", "convert"}[step[0]/64%3]] = word
			if kind == "edit" || kind == "open" {
				m["version"] = d.version + 1
			}
			deliver(t, c, quote(m))
		}
		leave(t, c, 0)
	})
}
