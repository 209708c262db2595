package main

import (
	"encoding/csv"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

func TestErrorsOrdersAFolderByKind(t *testing.T) {
	dir := t.TempDir()
	for name, text := range map[string]string{"a.txt": "Ik fietsde naar huis.", "b.md": "# Zomer\n\nDat is **belangerijk**."} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	got := meelezer("", "errors", dir, filepath.Join(dir, "weg.txt"))
	lines := strings.Split(strings.TrimSpace(got.stdout), "\n")
	if got.status != 2 || !strings.Contains(got.stderr, "weg.txt") || len(lines) != 2 {
		t.Fatalf("got %+v", got)
	}
	for i, parts := range [][]string{
		{`"kind":"spelling"`, `"sentence":"Dat is belangerijk."`, `b.md","line":3,"column":10`},
		{`"kind":"past"`, `"correction":"fietste","lemma":"fietsen"`},
	} {
		for _, part := range parts {
			if !strings.Contains(lines[i], part) {
				t.Errorf("no %s in %s", part, lines[i])
			}
		}
	}
}

func TestErrorsKeepsCellsText(t *testing.T) {
	const text = "=1+1 is \"twee\", en dat is belangerijk."
	for format, comma := range map[string]rune{"csv": ',', "excel": ';'} {
		out := meelezer(text, "errors", "--format", format).stdout
		table, marked := strings.CutPrefix(out, "\ufeff")
		r := csv.NewReader(strings.NewReader(table))
		r.Comma = comma
		rows, err := r.ReadAll()
		if err != nil || len(rows) != 2 || marked != (format == "excel") || rows[1][slices.Index(rows[0], "sentence")] != "'"+text {
			t.Errorf("%s: got %q, %v", format, out, err)
		}
	}
}
