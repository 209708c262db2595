package lexicon_test

import (
	"fmt"
	"log"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

func Example() {
	lex := lexicon.Default()
	reading := lex.AppendReadings(nil, "gelogen")[0]
	fmt.Println(reading.Lemma, reading.Tag)
	fmt.Println(lex.Conjugate(reading.Lemma, lexicon.Past|lexicon.Plural, false))
	fmt.Println(lex.Split("zonnepaneelbeleid"))
	// Output:
	// liegen WW(vd,vrij,zonder)
	// [logen]
	// [zonne paneel beleid]
}

func ExampleLexicon_With() {
	words, err := lexicon.ParseWordList(strings.NewReader("florgeren zoals regeren"))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lexicon.Default().With(words).Known("geflorgeerd"))
	// Output: true
}
