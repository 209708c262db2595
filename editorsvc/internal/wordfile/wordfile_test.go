package wordfile_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/editorsvc/internal/wordfile"
)

func TestAListKeepsItsForm(t *testing.T) {
	for _, end := range []string{"\n", "\r\n", "\r"} {
		path := filepath.Join(t.TempDir(), "woorden.txt")
		if err := os.WriteFile(path, []byte(strings.ReplaceAll("# eigen|blork\xe9|weg|snirpel", "|", end)), 0o600); err != nil {
			t.Fatal(err)
		}
		added, errAdd := wordfile.Add(path, "snirpel", "flupé")
		deleted, errDelete := wordfile.Delete(path, "weg")
		if got, _ := os.ReadFile(path); !added || !deleted || string(got) != strings.ReplaceAll("# eigen|blork\xe9|snirpel|flup\xe9|", "|", end) {
			t.Errorf("got %q, %v, %v", got, errAdd, errDelete)
		}
	}
}
