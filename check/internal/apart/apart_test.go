package apart

import (
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func TestJoin(t *testing.T) {
	for text, want := range map[string]string{
		"Tand arts": "compound tandarts", "op gegeten": "verb opgegeten", "Daar naast": "adverb daarnaast",
		"ge vaar": " ", "tand Arts": " ", "tand , arts": " ", "groene arts": " ", "tand": " ",
	} {
		pair, ok := Join(lexicon.Default(), robustparse.Tokenize(text), 0)
		if !ok {
			pair = Pair{}
		}
		if got := string(pair.Kind) + " " + pair.Joined; got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestTheSentenceDecides(t *testing.T) {
	lex := lexicon.Default()
	for _, c := range []struct {
		text  string
		at    int
		apart bool
	}{
		{"Het huis waar in hij woont is oud.", 2, true},
		{"Ik weet waar in Gent hij woont.", 2, false},
		{"De achter grond is blauw.", 1, true},
		{"Wij hebben hem van de trein op gehaald.", 6, true},
		{"Daar heb ik lang op gewacht.", 4, false},
	} {
		tokens := robustparse.Tokenize(c.text)
		pair, _ := Join(lex, tokens, c.at)
		if got := pair.Confidence(lex, robustparse.New(lex).Parse(tokens, 1), c.at); got > 0.5 != c.apart {
			t.Errorf("%q: %.2f", c.text, got)
		}
	}
}
