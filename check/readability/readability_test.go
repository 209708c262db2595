package readability_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/check/readability"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func measure(text string) readability.Report {
	return readability.Measure(lexicon.Default(), robustparse.New(lexicon.Default()), text)
}

func Example() {
	lex := lexicon.Default()
	r := readability.Measure(lex, robustparse.New(lex), "Wij lazen uw brief. Het bedrag wordt derhalve onverwijld betaald.")
	fmt.Println(r.Words, r.SentenceLength, r.HardWords, r.Passives)
	fmt.Println(r.Hardest[0].Reasons)
	// Output:
	// 10 5 0.2 0.5
	// [moeilijk: ‘derhalve’, ‘onverwijld’ lijdende vorm]
}

func TestTheScoreIsDoumas(t *testing.T) {
	const sentence = "De kinderen spelen buiten. " // four words, eight syllables
	if r := measure(strings.Repeat(sentence, 25)); r.Score == nil || math.Abs(*r.Score-(206.84-0.77*200-0.93*4)) > 1e-9 || r.Hardest != nil {
		t.Errorf("got %+v", r)
	}
	if r := measure(strings.Repeat(sentence, 24)); r.Score != nil || r.Words != 96 {
		t.Errorf("a short text: got %+v", r)
	}
}

func TestATextWithoutWordsHasNoFigures(t *testing.T) {
	for _, text := range []string{"", " \n", "... ?!"} {
		if r := measure(text); r.Words != 0 || r.Sentences != 0 || r.SentenceLength != 0 || r.Score != nil {
			t.Errorf("%q: got %+v", text, r)
		}
	}
}

func TestTheFiveHardestComeFirst(t *testing.T) {
	text := "Dit is kort. "
	for _, n := range []int{12, 16, 11, 15, 13, 14} {
		text += "Wij zagen " + strings.Repeat("een kat en ", n) + "een hond. "
	}
	var lengths []string
	for _, s := range measure(text).Hardest {
		if lengths = append(lengths, s.Reasons[0]); text[s.From:s.To] != s.Text {
			t.Errorf("misplaced: %+v", s)
		}
	}
	if want := []string{"52 woorden", "49 woorden", "46 woorden", "43 woorden", "40 woorden"}; !slices.Equal(lengths, want) {
		t.Errorf("got %q, want %q", lengths, want)
	}
}
