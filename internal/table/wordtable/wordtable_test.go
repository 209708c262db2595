package wordtable_test

import (
	"fmt"
	"testing"

	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/internal/table/wordtable"
)

func lexiconOf(t *testing.T, words ...string) *lexfile.File {
	t.Helper()
	var records []*lexfile.Record
	for _, word := range words {
		records = append(records, &lexfile.Record{Text: word})
	}
	data, err := lexfile.Encode(records)
	if err != nil {
		t.Fatal(err)
	}
	file, err := lexfile.Open(string(data))
	if err != nil {
		t.Fatal(err)
	}
	return file
}

func TestTableAgreesWithMap(t *testing.T) {
	words, values := []string{"IJssel", "NAVO", "zonder"}, map[string]uint64{"ijssel": 0, "navo": 300}
	for i := range 50 { // several blocks, and values of every length
		words = append(words, fmt.Sprint("zee", i))
		values[fmt.Sprint("zee", i)] = 1 << i
	}
	file := lexiconOf(t, words...)
	data := string(wordtable.Build(file, values))
	table, _ := wordtable.Open(file, data)
	for word, want := range values {
		if got, ok := table.Get(word); got != want || !ok {
			t.Errorf("Get(%q) = %d, %v; want %d", word, got, ok, want)
		}
	}
	for _, word := range []string{"zonder", "zee", ""} {
		if got, ok := table.Get(word); ok {
			t.Errorf("Get(%q) = %d", word, got)
		}
	}
	if _, ok := wordtable.Open(lexiconOf(t, words[1:]...), data); ok {
		t.Error("another lexicon goes unnoticed")
	}
}
