package format_test

import (
	"context"
	"fmt"
	"log"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/format"
)

func Example() {
	lex := lexicon.Default()
	conllu, _ := format.Named("conllu")
	var out strings.Builder
	run := format.ToStream(context.Background(), format.Options{Parser: robustparse.New(lex), Lexicon: lex, Format: conllu}, &out)
	if err := run.Add("", "De hond slaapt."); err != nil {
		log.Fatal(err)
	}
	if err := run.Close(); err != nil {
		log.Fatal(err)
	}
	for line := range strings.Lines(out.String()) {
		if columns := strings.Split(line, "\t"); len(columns) == 10 {
			fmt.Println(columns[1], columns[6], columns[7])
		}
	}
	// Output:
	// De 2 det
	// hond 3 su
	// slaapt 0 ROOT
	// . 3 punct
}
