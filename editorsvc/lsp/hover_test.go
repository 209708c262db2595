package lsp

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestHoverShowsAGuessAsAGuess(t *testing.T) {
	e := newEditor(t, Options{}, filepath.Join(t.TempDir(), "brief.md"), "Wij fnurkelen graag en bellen je op.")
	for at, want := range map[int]string{6: "let op: Dit is een gok.", 24: "hij: belt op"} {
		var hover *struct{ Contents struct{ Value string } }
		if e.request("textDocument/hover", object{"position": position{0, at}}, &hover); hover == nil || !strings.Contains(hover.Contents.Value, want) {
			t.Errorf("at %d: %+v lacks %q", at, hover, want)
		}
	}
}
