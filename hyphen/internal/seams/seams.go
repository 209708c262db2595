// Package seams finds where the parts of a word meet: the first step of
// Daelemans's method. Listed words have their seams in a table; a new word is
// taken apart from the end.
package seams

import (
	_ "embed" // for the table

	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/internal/table/wordtable"
	"github.com/meelezer/meelezer/lexicon"
)

//go:generate go run ../build

//go:embed seams.bin
var compiled string

// Cuts are the places where a word may break; Seams is a subset of Breaks.
type Cuts struct{ Breaks, Seams syllable.Set }

// Join returns the cuts of a word whose second part starts at a seam.
func Join(left Cuts, seam int, right Cuts) Cuts {
	return Cuts{left.Breaks | (right.Breaks|1)<<seam, left.Seams | (right.Seams|1)<<seam}
}

// Voiced returns the cuts that leave a vowel in every piece. A seam goes before another break.
func (c Cuts) Voiced(word string) Cuts {
	breaks := syllable.Voiced(word, c.Breaks, c.Seams)
	return Cuts{breaks, c.Seams & breaks}
}

// BySyllables returns the cuts that follow from a word's seams.
func BySyllables(word string, seams syllable.Set) Cuts {
	return Cuts{syllable.Breaks(word, seams), seams}
}

// Encode packs the cuts of a word into a value for the table: a byte for each
// seam, and one for each place where the word departs from the rules for
// syllables, as loan words do (cake, pa-el-la). There is room for eight.
func Encode(word string, c Cuts) (value uint64) {
	for at := range (c.Breaks ^ syllable.Breaks(word, c.Seams)).All {
		value = value<<8 | uint64(at)<<1 | 1
	}
	for at := range c.Seams.All {
		value = value<<8 | uint64(at)<<1
	}
	return value
}

func decode(word string, value uint64) Cuts {
	var sets [2]syllable.Set // seams, departures
	for ; value != 0; value >>= 8 {
		sets[value&1] |= syllable.At(int(value & 0xFF >> 1))
	}
	c := BySyllables(word, sets[0])
	c.Breaks ^= sets[1]
	return c
}

// A Finder finds the cuts of words in small letters, of at most [syllable.MaxLen] bytes.
type Finder struct {
	Lexicon *lexicon.Lexicon
	Lookup  func(word string) (value uint64, ok bool) // of listed words; see Encode

	loans bool // English words may be parts
}

// New returns a finder that uses the compiled table.
func New(lex *lexicon.Lexicon) Finder {
	table, ok := wordtable.Open(lexfile.Default(), compiled)
	if !ok {
		panic("seams: the lexicon has changed; run go generate ./hyphen/...")
	}
	return Finder{Lexicon: lex, Lookup: table.Get}
}

// Listed returns the cuts of a word from the table.
func (f Finder) Listed(word string) (Cuts, bool) {
	value, ok := f.Lookup(word)
	if !ok {
		return Cuts{}, false
	}
	return decode(word, value), true
}

// Find returns the cuts of any word.
func (f Finder) Find(word string) Cuts {
	if c, ok := f.Listed(word); ok {
		return c
	}
	return f.Analyse(word)
}
