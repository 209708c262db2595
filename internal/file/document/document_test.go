package document_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/file/document"
)

func TestCursorMovesBothWays(t *testing.T) {
	doc := document.Document{Source: "één a\r\nb\rc\n😀 d"}
	cursor := doc.Cursor()
	for _, c := range []struct {
		text         string
		line, column int
	}{{"b", 2, 1}, {"d", 4, 3}, {"😀", 4, 1}, {"a", 1, 5}, {"n", 1, 3}, {"c", 3, 1}} {
		if got := cursor.Place(strings.Index(doc.Source, c.text)); got != (document.Place{Line: c.line, Column: c.column}) {
			t.Errorf("%v: got %v", c, got)
		}
	}
}

func TestOpenRefuses(t *testing.T) {
	for _, c := range []struct {
		name, data string
		size       int64
		want       string
	}{
		{"a.txt", "\x00\x01\x02", 3, "geen tekstbestand"},
		{"a.docx", "tekst", 5, "beschadigd"},
		{"a.odt", "PK\x03\x04kapot", 9, "beschadigd"},
		{"a.doc", "\xd0\xcf\x11\xe0", 4, "sla het op als"},
		{"a.pdf", "%PDF-1.7", 8, "sla het op als"},
		{"a.txt", "", 1 << 27, "te groot"},
	} {
		path := filepath.Join(t.TempDir(), c.name)
		if os.WriteFile(path, []byte(c.data), 0o600) != nil || os.Truncate(path, c.size) != nil {
			t.Fatal("cannot write", path)
		}
		if _, err := document.Open(path, "", nil); err == nil || !strings.Contains(err.Error(), c.want) || !strings.HasPrefix(err.Error(), path) {
			t.Errorf("%s: got %v, want %s", c.name, err, c.want)
		}
	}
}
