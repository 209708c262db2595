package model

import (
	"math"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

func TestCommonWordsScoreAsFreshOnes(t *testing.T) {
	m, lex := Default(), lexicon.Default()
	var shared, fresh []*Word
	for form := range strings.FieldsSeq("De pianostemmer van het Concertgebouw heeft griep .") {
		shared, fresh = append(shared, m.Word(lex, form)), append(fresh, m.newWord(lex, form))
	}
	if shared[0].gates == nil || shared[1].gates != nil {
		t.Fatal("want a common word and a rare one")
	}
	got, want := m.Encode(new(nn.Arena), shared), m.Encode(new(nn.Arena), fresh)
	for i := range shared {
		for tag, score := range want.TagScores(i) {
			if math.Abs(float64(score-got.TagScores(i)[tag])) > 0.02 {
				t.Fatalf("%s as %v: %v, want %v", shared[i].Form, m.Tags[tag], got.TagScores(i)[tag], score)
			}
		}
	}
}
