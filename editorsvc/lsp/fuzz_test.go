package lsp

import (
	"encoding/json"
	"maps"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/check"
)

// fuzzed is not on disk, so no input can lead to a file.
const fuzzed = "untitled:a"

// opened returns a server in memory with one file, and all that it writes.
func opened(t testing.TB, language, text string) (*server, *strings.Builder) {
	checker, err := check.New(check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	out := &strings.Builder{}
	s := &server{out: out, checker: checker, buffers: map[string]*buffer{}, initialized: true}
	params, _ := json.Marshal(aboutDocument{textDocument{URI: fuzzed, LanguageID: language, Text: text}})
	deliver(t, s, "textDocument/didOpen", params)
	return s, out
}

// deliver hands a request to the server, which must meet no fault.
func deliver(t testing.TB, s *server, method string, params []byte) {
	for s.handle(message{ID: []byte("1"), Method: method, Params: params}); len(s.owed) > 0; {
		s.work()
	}
	if out := s.out.(*strings.Builder).String(); strings.Contains(out, fault) {
		t.Fatalf("%s %s: %s", method, params, out)
	}
}

// FuzzServe sends any bytes. What comes back must be whole messages.
func FuzzServe(f *testing.F) {
	f.Add(frame(`{"id":1,"method":"initialize"}`) + frame(`{"id":"x","method":"shutdown"}`) + frame(`{"method":"exit"}`))
	f.Add("content-length:2\nContent-Type: x\r\n\r\n[]Content-Length: 99999999999\r\n\r\n")
	f.Fuzz(func(t *testing.T, in string) {
		if strings.Contains(strings.ToLower(in), "file") {
			t.Skip("it would read settings from the disk")
		}
		var out strings.Builder
		_ = Serve(strings.NewReader(in), &out, Options{})
		for rest := out.String(); rest != ""; {
			_, body, _ := strings.Cut(rest, "\r\n\r\n")
			var raw json.RawMessage
			if json.NewDecoder(strings.NewReader(body)).Decode(&raw) != nil || !strings.HasPrefix(rest, frame(string(raw))) || strings.Contains(string(raw), fault) {
				t.Fatalf("got %q", rest)
			}
			rest = body[len(raw):]
		}
	})
}

// FuzzParams sends any parameters about an open file.
func FuzzParams(f *testing.F) {
	const place = `{"line":0,"character":9}`
	methods := slices.Sorted(maps.Keys((&server{}).methods()))
	for i := range methods {
		f.Add(uint8(i), `"position":`+place+`,"newName":"boeken","range":{"end":`+place+`},"contentChanges":[{"range":{"start":`+place+`},"text":"*a"}]`)
		f.Add(uint8(i), `"settings":{"words":["de x"]},"contentChanges":[{"range":{"start":{"line":-1,"character":-1},"end":{"character":99}}}]`)
	}
	first, _ := opened(f, "markdown", "Het *boek* 😀 ligt\r\nde de")
	f.Fuzz(func(t *testing.T, method uint8, params string) {
		// A copy shares the parses, which would otherwise take nearly all the time.
		s, b := *first, *first.buffers[fuzzed]
		s.out, s.buffers, s.owed, b.doc = &strings.Builder{}, map[string]*buffer{fuzzed: &b}, nil, new(*b.doc)
		deliver(t, &s, methods[int(method)%len(methods)], []byte(`{`+params+`,"textDocument":{"uri":"`+fuzzed+`"}}`))
	})
}

// FuzzFile types in any file, and asks all that can be asked at that place.
func FuzzFile(f *testing.F) {
	f.Add(uint8(0), "Hij word\rziek 😀.", uint8(0), uint8(8), "t")
	f.Add(uint8(1), "# De *hont*\r\n`x` blaft", uint8(0), uint8(7), "honden")
	f.Add(uint8(2), "<p>caf&eacute;e de<b> de</b>", uint8(0), uint8(4), "<")
	f.Add(uint8(3), `Het \emph{boek} $x$ lig`, uint8(0), uint8(12), "}")
	f.Fuzz(func(t *testing.T, language uint8, text string, line, character uint8, insert string) {
		s, _ := opened(t, []string{"text", "markdown", "html", "latex"}[language%4], text[:min(len(text), 60)])
		at, insert := position{int(line % 4), int(character % 64)}, insert[:min(len(insert), 20)]
		params, _ := json.Marshal(object{
			"textDocument": object{"uri": fuzzed}, "position": at, "newName": insert, "range": span{End: at},
			"contentChanges": []object{{"range": span{at, at}, "text": insert}},
		})
		for _, method := range []string{"hover", "prepareRename", "rename", "didChange", "codeAction", "didSave"} {
			deliver(t, s, "textDocument/"+method, params)
		}
	})
}
