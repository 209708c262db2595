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

func TestATranslationIsNeverADefinition(t *testing.T) {
	got := Parse("xx", "kat /kɑt/ <n>\n1. kissa\n2. kolli\n3. een kater\n3. ankkuri\n4. een klein anker\nkat in de zak /kɑt/ <phraseologicalUnit>\nsika säkissä\n")
	want := []Entry{
		{"xx", "kat", lexicon.Noun, []Sense{{[]string{"kissa"}, nil}, {[]string{"kolli"}, []string{"een kater"}}, {[]string{"ankkuri"}, []string{"een klein anker"}}}},
		{"xx", "kat in de zak", 0, []Sense{{[]string{"sika säkissä"}, nil}}},
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
