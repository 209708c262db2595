package wordindex_test

import (
	"slices"
	"testing"

	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/internal/table/wordindex"
)

func TestIndexMatchesLexicon(t *testing.T) {
	const cure = "run go generate ./internal/table/wordindex ./hyphen/..."
	words, id := wordindex.Approved(), 0
	file := lexfile.Default()
	for i := range file.Len {
		form := file.Text(i)
		if file.Cursor(i).Flags&lexfile.Approved == 0 {
			continue
		}
		if id == words.Len() {
			t.Fatalf("the index lacks %q: %s", form, cure)
		}
		if word := words.At(id); word != form {
			t.Fatalf("the index has %q where the lexicon has %q: %s", word, form, cure)
		}
		id++
	}
	if id != words.Len() || !wordindex.Trigrams().IsBuiltFrom(wordindex.Spelling) {
		t.Fatalf("the index is stale: %s", cure)
	}
}

func TestNearest(t *testing.T) {
	list := []string{"bakker", "bakken", "bakkerij", "makker", "zon"}
	for c := 'a'; c <= 'z'; c++ { // a run longer than one step of the counters
		list = append(list, "bakvis"+string(c))
	}
	records := []*lexfile.Record{{Text: "bakkerr", Flags: lexfile.Forbidden}}
	for _, word := range list {
		records = append(records, &lexfile.Record{Text: word, Flags: lexfile.Approved})
	}
	data, err := lexfile.Encode(records)
	if err != nil {
		t.Fatal(err)
	}
	file, err := lexfile.Open(string(data))
	if err != nil {
		t.Fatal(err)
	}
	weights := map[string]wordindex.Weight{"bakvisz": wordindex.Common, "bakvisa": wordindex.Omitted}
	words := wordindex.OpenWords(file, string(wordindex.NumberWords(file)))
	index := wordindex.Open(words, string(wordindex.Build(words, wordindex.Spelling, func(w string) wordindex.Weight { return weights[w] })))
	for range 2 { // the counters are reused
		for query, want := range map[string][]string{
			"bakker": {"bakker", "bakkerij"}, "bakvis": {"bakvisz", "bakvisb"}, "Zón": {"zon"}, "qqq": {},
		} {
			if got := index.Nearest(wordindex.Spelling(query), 2); !slices.Equal(got, want) {
				t.Errorf("Nearest(%q) = %q, want %q", query, got, want)
			}
		}
	}
	if index.IsBuiltFrom(func(w string) [][]byte { return wordindex.Spelling(w + "x") }) {
		t.Error("other keys go unnoticed")
	}
}
