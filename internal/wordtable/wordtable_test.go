package wordtable_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/meelezer/meelezer/internal/wordtable"
)

func TestTableAgreesWithMap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	word := func() string {
		b := make([]byte, random.IntN(8))
		for i := range b {
			b[i] = "abc"[random.IntN(3)]
		}
		return string(b)
	}
	values := map[string]uint64{}
	for range 700 {
		values[word()] = random.Uint64() >> random.IntN(80)
	}
	table := wordtable.Open(string(wordtable.Build(values)))
	for id, want := range slices.Sorted(maps.Keys(values)) {
		if got, value := table.At(id); got != want || value != values[want] {
			t.Fatalf("At(%d) = %q, %d; want %q, %d", id, got, value, want, values[want])
		}
	}
	for range 5000 {
		w := word()
		want, wantOK := values[w]
		if got, ok := table.Get(w); got != want || ok != wantOK {
			t.Fatalf("Get(%q) = %d, %v; want %d, %v", w, got, ok, want, wantOK)
		}
	}
}
