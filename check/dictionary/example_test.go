package dictionary_test

import (
	"fmt"

	"github.com/meelezer/meelezer/check/dictionary"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

func Example() {
	entry := dictionary.New(lexicon.Default()).Lookup("steden").Entries[0]
	fmt.Println(entry.Article, entry.Lemma)
	for _, row := range entry.Table()[:3] {
		fmt.Println(row.Label, row.Forms)
	}
	// Output:
	// de stad
	// enkelvoud [stad]
	// meervoud [steden]
	// verkleinwoord [stadje]
}

func ExampleDictionary_At() {
	lex, text := lexicon.Default(), "Het bericht was gunstig."
	sentence := robustparse.New(lex).Parse(robustparse.Tokenize(text), 1)
	place, _ := dictionary.New(lex).At(text, sentence, len("Het b"))
	fmt.Println(spreadsheet.Apply(text, place.Replacements[0].Edits))
	// Output: De boodschap was gunstig.
}
