package zinsdelen_test

import (
	"fmt"

	"github.com/meelezer/meelezer/check/school/zinsdelen"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func Example() {
	lex := lexicon.Default()
	parser := robustparse.New(lex)
	parse := func(sentence string, n int) *robustparse.Sentence {
		return parser.Parse(robustparse.Tokenize(sentence), n)
	}
	for _, part := range zinsdelen.Analyse(lex, parse, "Mijn zus leest een boek.", 0).Taught().Parts {
		fmt.Printf("%s: %s\n", part.Text, part.Role)
	}
	// Output:
	// Mijn zus: onderwerp
	// leest: persoonsvorm
	// een boek: lijdend voorwerp
}
