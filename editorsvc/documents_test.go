package editorsvc

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gorilla/websocket"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/lexicon"
)

func TestAnEditReplacesTheFindingsOfItsSentence(t *testing.T) {
	c := dial(t, Options{})
	found := c.open("a", "Hoi 😀! Mijn toetsenbort is stuk. Wat jammer.")
	if len(found) != 1 || found[0].span != (span{13, 24}) || found[0].Category != "spelling" || found[0].Suggestions[0] != "toetsenbord" {
		t.Fatalf("got %+v", found)
	}
	c.send(`{"type":"edit","doc":"a","version":2,"changes":[{"from":23,"to":24,"insert":"d"}]}`)
	want := `{"type":"findings","doc":"a","version":2,"from":8,"to":34,"findings":[]}`
	if _, got := c.next(); string(got) != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestEveryVersionIsAnsweredEvenIfNothingIsLeft(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "")
	for i, changes := range []string{``, `{"from":0,"to":0,"insert":" \n"}`, `{"from":0,"to":2}`} {
		c.send(fmt.Sprintf(`{"type":"edit","doc":"a","version":%d,"changes":[%s]}`, i+2, changes))
		if p := c.findings(); *p.Version != int64(i+2) || p.Findings == nil {
			t.Errorf("%s: got %+v", changes, p)
		}
	}
}

func TestDocumentsAreApart(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "Dat is mooi.")
	c.open("b", "Dat is lelijk.")
	c.open("a", "Dat is nieuw.")
	c.send(`{"type":"close","doc":"b"}`)
	c.send(`{"type":"text","doc":"b"}`)
	c.expectError(codeUnknownDoc)
	c.send(`{"type":"text","doc":"a","id":"x"}`)
	if _, got := c.next(); string(got) != `{"type":"text","id":"x","doc":"a","version":1,"text":"Dat is nieuw."}` {
		t.Errorf("got %s", got)
	}
}

func TestABadMessageChangesNothing(t *testing.T) {
	c := dial(t, Options{})
	const text, edit, open = "Hoi 😀.", `{"type":"edit","doc":"a",`, `{"type":"open","doc":"a","version":5,"text":"x",`
	c.open("a", text)
	for message, want := range map[string]code{
		``: codeInvalid, `{`: codeInvalid, `[]`: codeInvalid, `null`: codeInvalid, `{"type":7}`: codeInvalid,
		`{"type":"dans"}`:                       codeUnknownType,
		`{"type":"close","doc":"b"}`:            codeUnknownDoc,
		`{"type":"open","doc":"a","version":2}`: codeInvalid,
		`{"type":"open","doc":"a","text":""}`:   codeInvalid,
		`{"type":"text","doc":"a","version":9}`: codeStale,

		edit + `"changes":[]}`:                                                codeInvalid,
		edit + `"version":2}`:                                                 codeInvalid,
		edit + `"version":1,"changes":[]}`:                                    codeStale,
		edit + `"version":3,"base":2,"changes":[]}`:                           codeStale,
		edit + `"version":2,"changes":[{"insert":"x"}]}`:                      codeInvalid,
		edit + `"version":2,"changes":[{"from":0.5,"to":1}]}`:                 codeInvalid,
		edit + `"version":2,"changes":[{"from":-1,"to":0}]}`:                  codeRange,
		edit + `"version":2,"changes":[{"from":2,"to":1}]}`:                   codeRange,
		edit + `"version":2,"changes":[{"from":5,"to":6}]}`:                   codeRange,
		edit + `"version":2,"changes":[{"from":0,"to":1}],"cursor":7}`:        codeRange,
		edit + `"version":2,"changes":[{"from":0,"to":1},{"from":0,"to":7}]}`: codeRange,

		open + `"mode":"klas"}`:                                codeInvalid,
		open + `"disable":["bestaat-niet"]}`:                   codeInvalid,
		open + `"minConfidence":2}`:                            codeInvalid,
		open + `"words":["een\ntwee"]}`:                        codeInvalid,
		open + `"words":["` + strings.Repeat("a", 101) + `"]}`: codeLimit,
	} {
		c.send(message)
		c.expectError(want)
	}
	if err := c.conn.WriteMessage(websocket.BinaryMessage, []byte(`{"type":"ping"}`)); err != nil {
		t.Fatal(err)
	}
	c.expectError(codeInvalid)

	var got struct {
		Text    string
		Version int
	}
	c.send(`{"type":"text","doc":"a"}`)
	if c.expect("text", &got); got.Text != text || got.Version != 1 {
		t.Errorf("got %+v", got)
	}
}

func TestAClientsSettingsGoOnTopOfTheServers(t *testing.T) {
	words, err := lexicon.ParseWordList(strings.NewReader("blorkel"))
	if err != nil {
		t.Fatal(err)
	}
	c := dial(t, Options{Check: check.Options{Words: words, Disable: []string{"doubled-word"}}})
	if got := marked(c.open("a", "Dat is blorkel. Dat is snirpel. Ik zie de de man.")); got != "snirpel" {
		t.Errorf("got %q", got)
	}
	for _, step := range [][2]string{
		{`"words":["snirpel"]`, ""},
		{`"enable":["doubled-word"]`, "de de"},
		{`"enable":["confusion"]`, "de de"},
		{`"words":[],"disable":["doubled-word"]`, "snirpel"},
	} {
		c.send(`{"type":"configure","doc":"a",` + step[0] + `}`)
		if got := marked(c.findings().Findings); got != step[1] {
			t.Errorf("after %s: got %q, want %q", step[0], got, step[1])
		}
	}
}

func TestWhatTheCursorHeldBackComesWhenItLeaves(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "Dat is mijn toetsenbo")
	c.send(`{"type":"edit","doc":"a","version":2,"changes":[{"from":21,"to":21,"insert":"r"}],"cursor":22}`)
	if got := marked(c.findings().Findings); got != "" {
		t.Errorf("while typing: got %q", got)
	}
	c.send(`{"type":"cursor","doc":"a","cursor":null}`)
	if got := marked(c.findings().Findings); got != "toetsenbor" {
		t.Errorf("afterwards: got %q", got)
	}
}

func TestASchoolDocumentGetsNoAnswers(t *testing.T) {
	c := dial(t, Options{}, func(s *Server) { s.table["peek"] = onDocument("text", (*session).copyText) })
	c.send(`{"type":"open","doc":"les","version":1,"mode":"school","text":"Mijn toetsenbort."}`)
	c.send(`{"type":"edit","doc":"les","version":2,"changes":[]}`)
	c.send(`{"type":"peek","doc":"les"}`)
	if kind, data := c.next(); kind != "error" || !strings.Contains(string(data), `"refused"`) {
		t.Errorf("got %s", data)
	}
	c.open("ander", "")
	c.send(`{"type":"ping"}`)
	if kind, data := c.next(); kind != "pong" {
		t.Errorf("got %s", data)
	}
}

func TestRulesAreListed(t *testing.T) {
	c := dial(t, Options{})
	var reply struct{ Rules []check.Rule }
	c.send(`{"type":"rules"}`)
	if c.expect("rules", &reply); len(reply.Rules) != len(check.Rules()) || reply.Rules[0].Title != check.Rules()[0].Title {
		t.Errorf("got %+v", reply)
	}
}
