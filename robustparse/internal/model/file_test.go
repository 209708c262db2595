package model

import (
	"compress/gzip"
	"encoding/binary"
	"fmt"
	"hash/crc32"
	"io"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// fixture is a file of a version: two words, two tags, two labels, one count in each
// table, and weights that are zero but for the last, which is 0.5.
func fixture(t testing.TB, version int) string {
	t.Helper()
	packed, err := os.ReadFile(fmt.Sprintf("testdata/version%d.model.gz", version))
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

func TestEachVersionOpensWhole(t *testing.T) {
	for v := 1; v <= version; v++ {
		m, err := Unmarshal(fixture(t, v))
		if err != nil {
			t.Fatal(err)
		}
		if m.HasEdits() != (v > 1) || len(m.layers) != v+1 {
			t.Errorf("version %d has the shape %+v", v, m.Shape)
		}
		wantFixture(t, m)
	}
}

func TestAGrownModelParsesAsBefore(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	old := New(Header{Tags: Default().Tags, Labels: Default().Labels, Shape: version1, Persons: true}, Default().Vocabulary)
	old.Randomize(rng)
	scores := func(m *Model) []float32 {
		e := m.Encode(new(nn.Arena), []*Word{m.Word(lexicon.Default(), "zij"), m.Word(lexicon.Default(), "word")})
		return append(slices.Clone(e.TagScores(1)), e.SlipOdds(1, mistake.ToThird))
	}
	if want, got := scores(old), scores(old.Grow(old.Vocabulary, rng)); !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got[:4], want[:4])
	}
}

func wantFixture(t *testing.T, m *Model) {
	t.Helper()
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
	good := fixture(t, 1)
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

// FuzzSections puts anything in one section of a file whose checksum holds. What opens must be of use.
func FuzzSections(f *testing.F) {
	var good []string
	for rest := fixture(f, version)[len(magic)+8:]; rest != ""; rest = rest[4+number(rest):] {
		if good = append(good, rest[4:][:number(rest)]); number(rest) < 1<<12 {
			f.Add(uint8(len(good)-1), good[len(good)-1])
		}
	}
	f.Fuzz(func(t *testing.T, which uint8, content string) {
		var body []byte
		for i, s := range good {
			if i == int(which)%sections {
				s = content
			}
			body = append(binary.LittleEndian.AppendUint32(body, uint32(len(s))), s...)
		}
		head := binary.LittleEndian.AppendUint32(binary.LittleEndian.AppendUint32([]byte(magic), version), crc32.ChecksumIEEE(body))
		m, err := Unmarshal(string(head) + string(body))
		if err != nil {
			return
		}
		e := m.Encode(new(nn.Arena), []*Word{m.Word(lexicon.Default(), "de"), m.Word(lexicon.Default(), "fiets")})
		if scores := e.TagScores(1); len(scores) < len(m.Tags) || math.IsNaN(float64(scores[0])) {
			t.Errorf("scores %v for the tags %v", scores, m.Tags)
		}
	})
}
