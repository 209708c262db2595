package editorsvc

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/meelezer/meelezer/spreadsheet/letter"
)

// withEdits applies a reply's edits as a browser would.
func withEdits(text string, reply editsReply) string {
	units := utf16.Encode([]rune(text))
	for _, e := range slices.Backward(reply.Edits) {
		units = slices.Replace(units, e.From, e.To, utf16.Encode([]rune(e.Insert))...)
	}
	return string(utf16.Decode(units))
}

func TestPreviewAndApply(t *testing.T) {
	const text, want = "🙂 Eén ding. Grote honden blaffen.", "🙂 Eén ding. Een grote hond blaft."
	c := dial(t, Options{})
	c.open("a", text)
	var edits editsReply
	var doc struct {
		Text    string
		Version int
	}
	c.send(`{"type":"preview","doc":"a","at":19,"form":"hond"}`)
	c.expect("preview", &edits)
	if got := withEdits(text, edits); got != want || edits.Edits[0].Reason == "" {
		t.Errorf("got %q from %+v", got, edits)
	}
	c.send(`{"type":"apply","doc":"a","version":1,"at":19,"feature":"singular"}`)
	c.expect("applied", &edits)
	c.send(`{"type":"text","doc":"a"}`)
	c.expect("text", &doc)
	if doc.Text != want || doc.Version != 2 || withEdits(text, edits) != want {
		t.Errorf("got %+v after %+v", doc, edits)
	}
}

func TestPhrasesTensesAndDoubts(t *testing.T) {
	const text = "🙂 De jongen zoekt zijn jas. Mijn man en ik helpen."
	c := dial(t, Options{})
	c.open("a", text)
	for _, want := range []struct {
		request, text string
		doubts        []span
	}{
		{`"at":3,"to":12,"form":"Het meisje"`, "🙂 Het meisje zoekt haar jas. Mijn man en ik helpen.", nil},
		{`"convert":"verleden"`, "🙂 De jongen zocht zijn jas. Mijn man en ik hielpen.", nil},
		{`"convert":"wij"`, text, []span{{29, 43}}},
	} {
		var reply editsReply
		c.send(`{"type":"preview","doc":"a",` + want.request + `}`)
		c.expect("preview", &reply)
		doubted := slices.EqualFunc(reply.Doubts, want.doubts, func(d doubt, s span) bool { return d.span == s && d.Message != "" })
		if got := withEdits(text, reply); got != want.text || !doubted {
			t.Errorf("%s: got %q with doubts %+v", want.request, got, reply.Doubts)
		}
	}
}

func TestSpreadsheetErrors(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "Ik heb drie boeken.")
	for request, code := range map[string]code{
		`"type":"apply","at":13,"form":"boek"`:                    codeRefused,
		`"type":"preview","form":"boek"`:                          codeInvalid,
		`"type":"preview","at":99,"form":"boek"`:                  codeRange,
		`"type":"preview","at":7,"to":99,"form":"een boek"`:       codeRange,
		`"type":"preview","at":7,"to":3,"form":"een boek"`:        codeRefused,
		`"type":"preview","convert":"gij"`:                        codeInvalid,
		`"type":"apply","version":7,"convert":"wij"`:              codeStale,
		`"type":"link","at":0,"target":4`:                         codeRefused,
		`"type":"choose","at":0,"analysis":-1`:                    codeRefused,
		`"type":"restore","links":[{"word":{"from":0,"to":400}}]`: codeRange,
		`"type":"load","content":"{}"`:                            codeInvalid,
		`"type":"letter","template":"weg"`:                        codeInvalid,
	} {
		c.send(`{"doc":"a",` + request + `}`)
		c.expectError(code)
	}
}

func TestFeatures(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "De hond blaft.")
	var reply struct{ Options []featureOption }
	c.send(`{"type":"features","doc":"a","at":4}`)
	c.expect("features", &reply)
	want := []featureOption{{"plural", "Meervoud", "honden"}, {"diminutive", "Verkleinwoord", "hondje"}, {"indefinite", "Onbepaald", "hond"}}
	if !reflect.DeepEqual(reply.Options, want) {
		t.Errorf("got %v", reply.Options)
	}
}

func TestDecisionsSurviveEditsSavingAndAnotherServer(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "Ik nam mijn hoed van de kapstok.")
	var links linksReply
	var parses parsesReply
	c.send(`{"type":"unlink","doc":"a","at":7}`)
	c.expect("links", &links)
	c.send(`{"type":"choose","doc":"a","at":0,"analysis":1}`)
	c.expect("parses", &parses)
	c.send(`{"type":"edit","doc":"a","version":2,"changes":[{"from":0,"to":0,"insert":"🙂\n\n"}]}`)
	var saved struct{ Content string }
	c.send(`{"type":"save","doc":"a"}`)
	c.expect("save", &saved)

	c = dial(t, Options{})
	var loaded documentReply
	c.send(`{"type":"load","content":` + quote(saved.Content) + `}`)
	c.expect("load", &loaded)
	c.open("b", loaded.Text)
	c.send(fmt.Sprintf(`{"type":"restore","doc":"b","links":%s,"choices":%s}`, quote(loaded.Links), quote(loaded.Choices)))
	c.expect("links", &links)
	c.send(`{"type":"parses","doc":"b","at":5}`)
	c.expect("parses", &parses)
	if want := []link{{Word: span{11, 15}}}; !reflect.DeepEqual(links.Links, want) || len(links.Chains) != 0 || parses.Chosen != 1 {
		t.Errorf("got %+v with analysis %d", links, parses.Chosen)
	}
	var edits editsReply
	c.send(`{"type":"preview","doc":"b","convert":"wij"}`)
	c.expect("preview", &edits)
	if got := withEdits(loaded.Text, edits); !strings.Contains(got, "Wij namen mijn hoed") {
		t.Errorf("got %q", got)
	}
	c.send(`{"type":"link","doc":"b","at":11,"target":4}`)
	c.expect("links", &links)
	if want := []chain{{"ik", []mention{{span{4, 6}, "Ik", false}, {span{11, 15}, "mijn", true}}}}; !reflect.DeepEqual(links.Chains, want) {
		t.Errorf("got %+v", links.Chains)
	}
}

func TestLetters(t *testing.T) {
	const source = "meelezer-brief: 1\n[veld wat]\nvoorbeeld: taart\n[blok groet]\n  Ik breng u {wat}.\n"
	own, err := letter.Parse("opzegging", []byte(source))
	if err != nil {
		t.Fatal(err)
	}
	c := dial(t, Options{Templates: []*letter.Template{own}})
	var list struct{ Templates []letter.Template }
	c.send(`{"type":"templates"}`)
	c.expect("templates", &list)
	if n := len(list.Templates); n != len(letter.Builtin()) || list.Templates[n-1].Blocks[0].ID != "groet" {
		t.Errorf("got %+v", list)
	}
	var found struct{ Blocks []string }
	c.send(`{"type":"blocks","template":"betalingsherinnering","query":"termijn"}`)
	c.expect("blocks", &found)
	if !slices.Equal(found.Blocks, []string{"regeling"}) {
		t.Errorf("got %v", found.Blocks)
	}
	var reply letterReply
	c.send(`{"type":"letter","source":` + quote(source) + `,"values":{"afzender":"wij","aanspreekvorm":"je","wat":"🙂"}}`)
	c.expect("letter", &reply)
	if reply.Text != "Wij brengen je 🙂." || !slices.Equal(reply.Slots, []filledSlot{{"wat", span{15, 17}}}) {
		t.Errorf("got %+v", reply)
	}
}
