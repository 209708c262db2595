// Command build writes the table of seams that package seams embeds. It takes
// them from the lexicon and checks them against TeX's patterns (Debian package
// hyphen-nl); loans need hyphen-en-us, wamerican-large and wamerican-small. Run it with go generate.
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
	}}, foreign: map[string]bool{}}
	var err error
	if b.english, err = readEnglish("/usr/share"); err != nil {
		log.Fatal(err)
	}
	if *path != "" {
		if b.patterns, err = readPatterns(*path); err != nil {
			log.Fatal(err)
		}
	}
	departing := 0
	for _, word := range b.wordsByLength() {
		c := b.cuts(word).Voiced(word)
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

// wordsByLength returns the approved and the English words that are all letters, in small
// letters. Shorter ones come first, so parts are done before their compounds.
func (b builder) wordsByLength() []string {
	words := map[string]bool{}
	for form, flags := range b.Lexicon.All() {
		word := strings.ToLower(form)
		wanted := flags&lexicon.Approved != 0 || b.isEnglish(word)
		if wanted && len(form) <= syllable.MaxLen && !strings.ContainsFunc(form, func(r rune) bool { return !unicode.IsLetter(r) }) {
			words[word] = true
		}
	}
	return slices.SortedFunc(maps.Keys(words), func(a, b string) int { return cmp.Or(len(a)-len(b), cmp.Compare(a, b)) })
}
