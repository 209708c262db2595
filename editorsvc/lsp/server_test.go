package lsp

import (
	"bufio"
	"encoding/json"
	"fmt"
	"io"
	"net/url"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"testing/synctest"
	"time"
)

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

// An editor has one file open on a server of its own.
type editor struct {
	t    *testing.T
	to   io.Writer
	from *bufio.Reader
	uri  string
	file *source
}

func newEditor(t *testing.T, o Options, path, text string) *editor {
	t.Helper()
	serverIn, to := io.Pipe()
	from, serverOut := io.Pipe()
	go func() { serverOut.CloseWithError(Serve(serverIn, serverOut, o)) }()
	t.Cleanup(func() { _, _ = to.Close(), from.Close() })
	uri := url.URL{Scheme: "file", Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}
	e := &editor{t, to, bufio.NewReader(from), uri.String(), newSource(text)}
	e.request("initialize", object{"initializationOptions": []int{}}, nil)
	e.send(nil, "textDocument/didOpen", object{"textDocument": object{"uri": e.uri, "version": 1, "text": text}})
	return e
}

func (e *editor) send(id any, method string, params object) {
	if params["textDocument"] == nil {
		params["textDocument"] = object{"uri": e.uri}
	}
	m := object{"method": method, "params": params}
	if id != nil {
		m["id"] = id
	}
	body, _ := json.Marshal(m)
	_, _ = io.WriteString(e.to, frame(string(body)))
}

type incoming struct {
	Method         string
	Params, Result json.RawMessage
	Error          rpcError
}

// await returns the next message with a method, or with "" the next response.
func (e *editor) await(method string) incoming {
	e.t.Helper()
	for {
		var length int
		var m incoming
		_, err := fmt.Fscanf(e.from, "Content-Length: %d\r\n\r\n", &length)
		if err == nil {
			body := make([]byte, length)
			_, _ = io.ReadFull(e.from, body)
			err = json.Unmarshal(body, &m)
		}
		if err != nil {
			e.t.Fatal(err)
		}
		if m.Method == method {
			return m
		}
	}
}

func (e *editor) request(method string, params object, result any) {
	e.t.Helper()
	e.send(1, method, params)
	m := e.await("")
	if m.Error.Code != 0 || result != nil && json.Unmarshal(m.Result, result) != nil {
		e.t.Fatalf("%s: got %s, %v", method, m.Result, m.Error)
	}
}

// expect compares the text under the next diagnostics.
func (e *editor) expect(want ...string) {
	e.t.Helper()
	var p struct{ Diagnostics []textEdit }
	_ = json.Unmarshal(e.await("textDocument/publishDiagnostics").Params, &p)
	var got []string
	for _, d := range p.Diagnostics {
		got = append(got, e.file.text[e.file.offset(d.Range.Start):e.file.offset(d.Range.End)])
	}
	if p.Diagnostics == nil || !slices.Equal(got, want) {
		e.t.Errorf("got %q, want %q", got, want)
	}
}

// apply makes ascending edits, and tells the server.
func (e *editor) apply(edits ...textEdit) {
	var changes []object
	for _, edit := range slices.Backward(edits) {
		e.file = newSource(e.file.text[:e.file.offset(edit.Range.Start)] + edit.NewText + e.file.text[e.file.offset(edit.Range.End):])
		changes = append(changes, object{"range": edit.Range, "text": edit.NewText})
	}
	e.send(nil, "textDocument/didChange", object{"contentChanges": changes})
}

type workspaceEdit struct{ Changes map[string][]textEdit }

type action struct {
	Edit    workspaceEdit
	Command object
}

func (e *editor) actions(p position) (actions []action) {
	e.t.Helper()
	e.request("textDocument/codeAction", object{"range": span{p, p}}, &actions)
	if len(actions) == 0 {
		e.t.Fatal("no actions")
	}
	return actions
}

func TestAQuickFixInMarkdown(t *testing.T) {
	e := newEditor(t, Options{}, filepath.Join(t.TempDir(), "mijn brief.md"), "# Hoi\r\n\r\nKijk 😀, `fooo` en mijn **toetsenbort** zijn stuk.\r\n")
	e.expect("toetsenbort")
	e.apply(e.actions(position{2, 27})[0].Edit.Changes[e.uri]...)
	if e.expect(); !strings.HasSuffix(e.file.text, "mijn **toetsenbord** zijn stuk.\r\n") {
		t.Errorf("got %q", e.file.text)
	}
}

func TestAWordIsLeftAloneUntilTheWriterPauses(t *testing.T) {
	path := filepath.Join(t.TempDir(), "brief.txt")
	synctest.Test(t, func(t *testing.T) {
		e := newEditor(t, Options{}, path, "Dag.\rDat is mijn toetsenbo")
		e.expect("toetsenbo")
		typed := time.Now()
		e.apply(textEdit{span{position{1, 99}, position{7, 0}}, "r"})
		e.expect()
		if e.expect("toetsenbor"); time.Since(typed) != pause {
			t.Errorf("after %v", time.Since(typed))
		}
	})
}

func TestAnAddedWordIsKept(t *testing.T) {
	dir := t.TempDir()
	o := Options{Dictionary: filepath.Join(dir, "nieuw", "woorden.txt")}
	e := newEditor(t, o, filepath.Join(dir, "brief.txt"), "Dat is blorkel.")
	e.expect("blorkel")
	actions := e.actions(position{0, 8})
	e.request("workspace/executeCommand", actions[len(actions)-1].Command, nil)
	e.expect()
	newEditor(t, o, filepath.Join(dir, "ander.txt"), "Dit is blorkel of snirpel.").expect("snirpel")
}

func TestAMissingWordListIsReported(t *testing.T) {
	dir := t.TempDir()
	if err := os.WriteFile(filepath.Join(dir, ".meelezer.toml"), []byte("disable = ['doubled-word']\nwords = ['weg.txt']"), 0o600); err != nil {
		t.Fatal(err)
	}
	e := newEditor(t, Options{}, filepath.Join(dir, "brief.txt"), "Hij word ziek. Ik zie de de man.")
	if got := e.await("window/showMessage").Params; !strings.Contains(string(got), "weg.txt") {
		t.Errorf("got %s", got)
	}
	e.expect("word")
}

func TestOnlyTheProseOfMDXIsRead(t *testing.T) {
	const text = "export const x = f(a , b)\n\n<Kader>\n    Hij word ziek.\n</Kader>\n\nKijk of de portier:\n\n- sleutels bewaart.\n- wacht houdt.\n"
	newEditor(t, Options{}, filepath.Join(t.TempDir(), "uitleg.mdx"), text).expect("word")
}

func TestTheEditorsSettingsGoBeforeTheProjects(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{".meelezer.toml": "disable = ['doubled-word']\nwords = ['termen.txt']", "termen.txt": "blorkel"} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	e := newEditor(t, Options{}, filepath.Join(dir, "brief.txt"), "Dat is blorkel of snirpel. Ik zie de de man.")
	e.expect("snirpel")
	e.send(nil, "workspace/didChangeConfiguration", object{"settings": object{"meelezer": object{"enable": []string{"doubled-word"}, "words": []string{"snirpel"}}}})
	e.expect("de de")
	e.send(nil, "workspace/didChangeConfiguration", object{"settings": object{"disable": []string{"bestaat-niet"}}})
	if got := e.await("window/showMessage").Params; !strings.Contains(string(got), "bestaat-niet") {
		t.Errorf("got %s", got)
	}
	e.send(nil, "textDocument/didClose", object{})
	e.expect()
}

func TestLifeCycleAndBadInput(t *testing.T) {
	start, stop := frame(`{"id":1,"method":"initialize"}`), frame(`{"id":2,"method":"shutdown"}`)+frame(`{"method":"exit"}`)
	for _, c := range []struct {
		in, want string
		fails    bool
	}{
		{start + stop + "rommel", `{"id":2,"jsonrpc":"2.0","result":null}`, false},
		{frame(`{"id":1,"method":"textDocument/hover"}`), "-32002", false},
		{start + frame(`{"id":"x","method":"dans"}`) + stop, "-32601", false},
		{start + frame(`{`) + stop, "-32700", false},
		{start + frame(strings.Repeat(" ", maxMessage+1)) + stop, "-32600", false},
		{start + frame(`{"id":3,"method":"textDocument/codeAction","params":7}`), "-32602", false},
		{start + frame(`{"method":"exit"}`), "capabilities", true},
		{"Hij word ziek.\n", "", true},
		{"Content-Length: -1\r\n\r\n", "", true},
		{"Content-Length: 9\r\n\r\n{}", "", true},
	} {
		var out strings.Builder
		if err := Serve(strings.NewReader(c.in), &out, Options{}); (err != nil) != c.fails || !strings.Contains(out.String(), c.want) {
			t.Errorf("%.120q: got %v and %s", c.in, err, &out)
		}
	}
}

func TestAFaultWhileCheckingCostsOneFileItsDiagnostics(t *testing.T) {
	s, out := opened(t, "markdown", "Hoi.")
	s.buffers[fuzzed].source, s.buffers[fuzzed].fresh = nil, false
	s.owe(s.buffers[fuzzed])
	if s.work(); !strings.Contains(out.String(), "Niet gecontroleerd: "+fault) || len(s.owed) > 0 {
		t.Errorf("got %s", out)
	}
}

func TestPositionsInAnyOrder(t *testing.T) {
	s := newSource("a😀é\r\nbé\rc")
	for _, p := range []position{{0, 4}, {0, 1}, {0, 3}, {2, 1}, {1, 2}, {1, 0}, {0, 0}} {
		if got := s.position(s.offset(p)); got != p {
			t.Errorf("got %v, want %v", got, p)
		}
	}
}

func TestRenameIsTheSpreadsheet(t *testing.T) {
	e := newEditor(t, Options{}, filepath.Join(t.TempDir(), "brief.md"), "Hoi 😀!\n\nHet **boek** ligt op tafel.")
	var word struct{ Placeholder string }
	if e.request("textDocument/prepareRename", object{"position": position{2, 10}}, &word); word.Placeholder != "boek" {
		t.Errorf("got %+v", word)
	}
	e.send(1, "textDocument/rename", object{"position": position{0, 4}, "newName": "boeken"})
	if err := e.await("").Error; err.Code != requestFailed {
		t.Errorf("on an emoji: got %+v", err)
	}
	var edit workspaceEdit
	e.request("textDocument/rename", object{"position": position{2, 7}, "newName": "boeken"}, &edit)
	if e.apply(edit.Changes[e.uri]...); e.file.text != "Hoi 😀!\n\nDe **boeken** liggen op tafel." {
		t.Errorf("got %q", e.file.text)
	}
}

func TestHoverShowsTheReadingThatFits(t *testing.T) {
	e := newEditor(t, Options{}, filepath.Join(t.TempDir(), "brief.md"), "`boek`\n\nDe *fietsen* staan buiten.")
	var hover *struct{ Contents struct{ Value string } }
	if e.request("textDocument/hover", object{"position": position{0, 2}}, &hover); hover != nil {
		t.Errorf("on code: got %+v", hover)
	}
	e.request("textDocument/hover", object{"position": position{2, 6}}, &hover)
	if hover == nil || !strings.HasPrefix(hover.Contents.Value, "de fiets (") || strings.Contains(hover.Contents.Value, "gefietst") {
		t.Errorf("got %+v", hover)
	}
}
