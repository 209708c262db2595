// Package wordindex finds approved words by the triples of letters or phonemes
// that they share with a query.
//
// The indexes are built offline and read in place. They take the words' text from
// the lexicon; a test fails when its words or the transcription have changed.
package wordindex

import (
	_ "embed" // for the indexes
	"sync"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/table/lexfile"
)

//go:generate go run ../../../tools/indexbuild

var (
	//go:embed words.bin
	words string
	//go:embed trigrams.bin
	trigrams string
	//go:embed triphones.bin
	triphones string
	//go:embed outlines.bin
	outlines string
)

// Approved returns the words that are indexed.
func Approved() Words { return OpenWords(lexfile.Default(), words) }

// Trigrams returns the index over [Spelling] keys.
func Trigrams() *Index { return openTrigrams() }

// Triphones returns the index over the keys of package triphone.
func Triphones() *Index { return openTriphones() }

// Outlines returns the index of common words over the rough keys of package triphone.
func Outlines() *Index { return openOutlines() }

var (
	openOutlines  = sync.OnceValue(func() *Index { return Open(Approved(), outlines) })
	openTrigrams  = sync.OnceValue(func() *Index { return Open(Approved(), trigrams) })
	openTriphones = sync.OnceValue(func() *Index { return Open(Approved(), triphones) })
)

// Spelling returns the key of word in the trigram index: its letters without
// accents, capitals or marks, and no letter more than twice in a row.
func Spelling(word string) [][]byte {
	key := make([]byte, 0, min(len(word), maxKey))
	for _, r := range word {
		b, n := letters.Base(r), len(key)
		if b == 0 || n == maxKey {
			continue
		}
		if b -= 'a' - 1; n < 2 || key[n-1] != b || key[n-2] != b {
			key = append(key, b)
		}
	}
	return [][]byte{key}
}
