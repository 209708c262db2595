package markup

import (
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

var blocks = []string{
	"Een *gewone* zin. En nog\néén", "Neem mee:", "- een jas\n- [een tas](http://a.nl)\n  - met `code`", "1. eerst dit", "   en dan dat", "    code",
	"# Kop", "Kop\n--", "> Een citaat &amp; meer", "```", "<!-- meelezer-off -->", "<!-- meelezer-ignore -->", "<!-- meelezer-on -->", "<pre>", "</pre>", "$$", "---",
	"titel: x", "| a | b |\n|--|--|\n| c | d |", "Zie [dit] en ![een foto](a.png) hier", "[dit]: http://a.nl", "!!! note", "Term\n: uitleg", "import a from 'b'",
	"Water is H<sub>2</sub>O", "{% if a %}", "Een noot^[zoals deze] dus", "",
}

// rereads reports whether a change took the short way, which must give what the long way does.
func rereads(t *testing.T, source string, at, length int, typed string) bool {
	t.Helper()
	at %= len(source) + 1
	changed := source[:at] + typed + source[min(at+length, len(source)):]
	old, err := Extract(Markdown, source)
	if err != nil || !utf8.ValidString(source) || !utf8.ValidString(changed) || changed == source {
		return false
	}
	got := old.retyped(changed)
	if want, _ := Extract(Markdown, changed); got != nil && !reflect.DeepEqual(got, want) {
		t.Fatalf("%q became %q\n got %+v\nwant %+v", source, changed, *got, want)
	}
	return got != nil
}

func TestRereadingABlockGivesWhatReadingAllDoes(t *testing.T) {
	random, short := rand.New(rand.NewPCG(1, 2)), 0
	for range 4000 {
		var source strings.Builder
		for range 1 + random.IntN(5) {
			source.WriteString(blocks[random.IntN(len(blocks))] + []string{"\n", "\n\n", "\n\n", "\n\n"}[random.IntN(4)])
		}
		if rereads(t, source.String(), random.IntN(1000), random.IntN(2), []string{"", "a", "É", " ", ".", "1", "!"}[random.IntN(7)]) {
			short++
		}
	}
	if short < 600 {
		t.Errorf("only %d changes took the short way", short)
	}
}

func FuzzReread(f *testing.F) {
	for _, block := range blocks {
		f.Add("Eerst dit:\n\n"+block+"\n\n- en dat", uint8(18), uint8(1), "a")
	}
	f.Fuzz(func(t *testing.T, source string, at, length uint8, typed string) {
		rereads(t, source, int(at), int(length%4), typed)
	})
}
