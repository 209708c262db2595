package model

import (
	"compress/gzip"
	"io"
	"math"
	"os"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/table/counts"
)

// fixture is a version 1 file: two words, two tags, two labels, one count in each
// table, and weights that are zero but for the last, which is 0.5.
func fixture(t *testing.T) string {
	t.Helper()
	packed, err := os.ReadFile("testdata/version1.model.gz")
	if err != nil {
		t.Fatal(err)
	}
	r, err := gzip.NewReader(strings.NewReader(string(packed)))
	if err != nil {
		t.Fatal(err)
	}
	file, err := io.ReadAll(r)
	if err != nil {
		t.Fatal(err)
	}
	return string(file)
}

func TestVersion1OpensWhole(t *testing.T) {
	m, err := Unmarshal(fixture(t))
	if err != nil {
		t.Fatal(err)
	}
	if rank, whole := m.Vocabulary.find("stadsfiets"); rank != 1 || whole {
		t.Errorf("stadsfiets has rank %d, whole %v; want the vector of fiets", rank, whole)
	}
	if m.Tags[1].String() != "BW()" || m.Labels[1] != "su" || m.Lemmas["x BW()"] != "y" || m.Decision["stem-t"][0] != 2 {
		t.Errorf("header: %+v", m.Header)
	}
	if m.Preferences.Get(counts.Hash("a")) != 1 || m.Patterns.Get(counts.Hash("a")) != 2 || m.Pairs.Get(counts.Hash("a")) != 3 || m.Pairs.Get(counts.Hash("b")) != 0 {
		t.Error("the counts differ")
	}
	if last := m.stack.Values[len(m.stack.Values)-1]; math.Abs(float64(last)-0.5) > 0.005 {
		t.Errorf("last weight = %v", last)
	}
}

func TestBadFilesAreRefused(t *testing.T) {
	good := fixture(t)
	for _, c := range []struct{ name, file, want string }{
		{"empty", "", "geen model"},
		{"text", "Beste lezer", "geen model"},
		{"only the magic", magic, "beschadigd"},
		{"cut short", good[:len(good)/2], "beschadigd"},
		{"one byte changed", good[:5000] + "\x7f" + good[5001:], "beschadigd"},
		{"newer", magic + "\x03" + good[len(magic)+1:], "versie 3"},
	} {
		if _, err := Unmarshal(c.file); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%s: %v, want %q", c.name, err, c.want)
		}
	}
}
