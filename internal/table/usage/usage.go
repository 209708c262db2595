// Package usage tells how often a string is written in Dutch text, right or wrong,
// and whether it is an English word. It knows some 400,000 strings in lower case,
// by their hash, so about one in 10,000 others passes for one of them.
package usage

import (
	_ "embed" // for the table
	"math"

	"github.com/meelezer/meelezer/internal/table/counts"
)

//go:embed usage.bin
var table string

// An Entry is what is known of a string. Its low bits are the logarithm of the count.
type Entry uint8

// The flags of an entry.
const (
	English     Entry = 1 << 6
	EnglishVerb Entry = 1 << 7
)

const (
	levels     = 1<<6 - 1
	leastCount = 0.1
	step       = 0.25 // in nats
)

// Of returns the entry of a string in lower case; 0 if it has none.
func Of(word string) Entry { return Entry(counts.Table(table).Get(counts.Hash(word))) }

// Counted returns the entry, without flags, of a string with this count.
func Counted(count float64) Entry {
	if count <= 0 {
		return 0
	}
	return Entry(max(1, min(levels, math.Round(math.Log(count/leastCount)/step))))
}

// Count returns about how often the string occurs in 20 million words, which is
// the scale of the lexicon's frequencies.
func (e Entry) Count() float64 {
	if e&levels == 0 {
		return 0
	}
	return leastCount * math.Exp(step*float64(e&levels))
}
