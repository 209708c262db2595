// Command build writes the table of seams that package seams embeds. It takes
// them from the lexicon and checks them against TeX's patterns (Debian package
// hyphen-nl). Run it with go generate.
package main

import (
	"cmp"
	"flag"
	"log"
	"maps"
	"os"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/hyphen/internal/seams"
	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/table/lexfile"
	"github.com/meelezer/meelezer/internal/table/wordtable"
	"github.com/meelezer/meelezer/lexicon"
)

func main() {
	path := flag.String("patterns", "/usr/share/hyphen/hyph_nl_NL.dic", "TeX patterns that check the seams; empty to do without")
	flag.Parse()
	table := map[string]uint64{}
	b := builder{Finder: seams.Finder{Lexicon: lexicon.Default(), Lookup: func(word string) (uint64, bool) {
		value, ok := table[word]
		return value, ok
	}}}
	if *path != "" {
		var err error
		if b.patterns, err = readPatterns(*path); err != nil {
			log.Fatal(err)
		}
	}
	departing := 0
	for _, word := range wordsByLength(b.Lexicon) {
		c := b.cuts(word)
		table[word] = seams.Encode(word, c)
		if c != seams.BySyllables(word, c.Seams) {
			departing++
		}
	}
	log.Printf("%d words, of which %d depart from the rules for syllables", len(table), departing)
	if err := os.WriteFile("seams.bin", wordtable.Build(lexfile.Default(), table), 0o644); err != nil {
		log.Fatal(err)
	}
}

// wordsByLength returns the approved words that are all letters, in small
// letters. Shorter ones come first, so parts are done before their compounds.
func wordsByLength(lex *lexicon.Lexicon) []string {
	words := map[string]bool{}
	for form, flags := range lex.All() {
		if flags&lexicon.Approved != 0 && len(form) <= syllable.MaxLen && !strings.ContainsFunc(form, func(r rune) bool { return !unicode.IsLetter(r) }) {
			words[strings.ToLower(form)] = true
		}
	}
	return slices.SortedFunc(maps.Keys(words), func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) })
}
