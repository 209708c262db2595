package freedict

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/lexicon"
)

func TestParse(t *testing.T) {
	got := Parse("xx", "A preamble\nkraan //kran// <n>\n1. tap, cock\n1. sluit een leiding af\n2. crane 2.\n2. hijst\n 3.\n3. een vogel\nĳs /ɛis/\n1. Eis <n>\n2. Glace\n")
	want := []Entry{
		{"xx", "kraan", lexicon.Noun, []Sense{{[]string{"tap", "cock"}, []string{"sluit een leiding af"}}, {[]string{"crane"}, []string{"hijst", "een vogel"}}}},
		{"xx", "ijs", 0, []Sense{{[]string{"Eis"}, nil}, {[]string{"Glace"}, nil}}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
