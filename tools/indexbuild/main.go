// Command indexbuild writes the files that package wordindex embeds, from the
// lexicon. Run it with go generate.
package main

import (
	"errors"
	"log"
	"os"

	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/internal/table/wordindex"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/triphone"
)

const (
	commonFrom = 10 // the corpus frequency from which a word gets a head start
	longFrom   = 11 // the length in bytes from which a word is long
)

func main() {
	lex := lexicon.Default()
	data := wordindex.NumberWords(lexfile.Default())
	words := wordindex.OpenWords(lexfile.Default(), string(data))
	weigh := func(word string) wordindex.Weight {
		if lex.Frequency(word) >= commonFrom {
			return wordindex.Common
		}
		return wordindex.Plain
	}
	// A long word keeps enough trigrams however it is misspelled, so the rare ones
	// need no place among the triphones.
	weighSound := func(word string) wordindex.Weight {
		if len(word) >= longFrom && lex.Frequency(word) == 0 {
			return wordindex.Omitted
		}
		return weigh(word)
	}
	sound := func(word string) [][]byte { return triphone.Of(word).Keys() }
	weighOutline := func(word string) wordindex.Weight {
		switch frequency := lex.Frequency(word); {
		case frequency < commonFrom:
			return wordindex.Omitted
		case frequency < 20*commonFrom:
			return wordindex.Plain
		}
		return wordindex.Common
	}
	outline := func(word string) [][]byte { return triphone.Of(word).Outlines() }
	if err := errors.Join(
		os.WriteFile("outlines.bin", wordindex.Build(words, outline, weighOutline), 0o644),
		os.WriteFile("words.bin", data, 0o644),
		os.WriteFile("trigrams.bin", wordindex.Build(words, wordindex.Spelling, weigh), 0o644),
		os.WriteFile("triphones.bin", wordindex.Build(words, sound, weighSound), 0o644),
	); err != nil {
		log.Fatal(err)
	}
}
