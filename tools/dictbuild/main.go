// Command dictbuild compiles the dictionary's definitions and synonyms from an export of
// the Dutch Wiktionary and from Debian's dict-freedict-nld-* packages. See docs/dictionary.md.
package main

import (
	"archive/zip"
	"bytes"
	"cmp"
	"flag"
	"fmt"
	"io"
	"log"
	"maps"
	"os"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/tools/internal/freedict"
)

// A headword is a lemma in one word class.
type headword struct {
	lemma string
	class lexicon.Class
}

// A source is all that was read of a headword.
type source struct {
	article
	entries []freedict.Entry
}

func main() {
	log.SetFlags(0)
	folder := flag.String("dictd", "/usr/share/dictd", "folder with the FreeDict dictionaries")
	out := flag.String("o", "check/dictionary/meanings.zip", "file to write")
	flag.Parse()
	if flag.NArg() != 1 {
		log.Fatal("usage: go run ./tools/dictbuild wiktionary.tsv.gz")
	}
	if err := build(*folder, flag.Arg(0), *out); err != nil {
		log.Fatal("dictbuild: ", err)
	}
}

func build(dictd, wiktionary, out string) error {
	lex := lexicon.Default()
	entries, err := freedict.ReadAll(dictd)
	if err != nil {
		return err
	}
	articles, err := readWiktionary(lex, wiktionary)
	if err != nil {
		return err
	}
	sources := classify(lex, entries)
	for word, a := range articles {
		sources[word] = source{a, sources[word].entries}
	}
	defined := map[headword][]string{}
	for word, s := range sources {
		defined[word] = definitions(lex, word.lemma, s)
	}
	synonyms := findSynonyms(lex, sources, defined)

	var lines []string
	for word := range sources {
		if len(defined[word])+len(synonyms[word]) > 0 {
			fields := append([]string{word.lemma, word.class.String(), strings.Join(synonyms[word], ",")}, defined[word]...)
			lines = append(lines, strings.Join(fields, "\t")+"\n")
		}
	}
	slices.Sort(lines)
	data, err := pack(lines)
	if err != nil {
		return err
	}
	fmt.Printf("%s: %d headwords, %d with synonyms, %.1f MB\n", out, len(lines), len(synonyms), float64(len(data))/1e6)
	reportCoverage(lex, defined, synonyms)
	return os.WriteFile(out, data, 0o644)
}

// pageSize is about what one look-up has to inflate, in bytes.
const pageSize = 16 << 10

// pack lays sorted lines out as check/dictionary/meanings.go reads them.
func pack(lines []string) ([]byte, error) {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	var page io.Writer
	size, previous := pageSize, ""
	for _, line := range lines {
		var err error
		lemma, _, _ := strings.Cut(line, "\t")
		if size >= pageSize && lemma != previous {
			if page, err = archive.Create(lemma); err != nil {
				return nil, err
			}
			size = 0
		}
		if _, err := io.WriteString(page, line); err != nil {
			return nil, err
		}
		size, previous = size+len(line), lemma
	}
	err := archive.Close()
	return data.Bytes(), err
}

// classes returns the classes in which a listed word or a new compound is a lemma, the commonest first.
func classes(lex *lexicon.Lexicon, word string) []lexicon.Class {
	var found []lexicon.Class
	readings := lex.AppendReadings(nil, word)
	if len(readings) == 0 && lex.Split(word) != nil {
		readings = lex.AppendGuesses(nil, word)
	}
	for _, r := range readings {
		class := r.Tag.Class()
		if r.Tag.Has(lexicon.Proper) {
			class = lexicon.Special
		}
		if r.Lemma == word && !slices.Contains(found, class) {
			found = append(found, class)
		}
	}
	return found
}

// headwordOf files a word under one of the lexicon's lemmas. If no class is given, that
// succeeds only if the word has just one, or the corpora have hardly any other.
func headwordOf(lex *lexicon.Lexicon, word string, class lexicon.Class) (headword, bool) {
	known := classes(lex, word)
	switch {
	case known == nil || lex.Flags(word)&lexicon.Forbidden != 0:
		return headword{}, false
	case class == 0 && dominant(lex, word, known[0]):
		class = known[0]
	case class == lexicon.Adverb && !slices.Contains(known, class):
		class = lexicon.Adjective // CGN keeps snel an adjective when it is used as an adverb
	}
	return headword{word, class}, slices.Contains(known, class)
}

func classify(lex *lexicon.Lexicon, entries []freedict.Entry) map[headword]source {
	sources := map[headword]source{}
	for _, e := range entries {
		if word, ok := headwordOf(lex, e.Word, e.Class); ok {
			sources[word] = source{entries: append(sources[word].entries, e)}
		}
	}
	return sources
}

func dominant(lex *lexicon.Lexicon, word string, class lexicon.Class) bool {
	var own, other uint32
	for _, r := range lex.AppendReadings(nil, word) {
		if r.Lemma == word && r.Tag.Class() == class {
			own += r.Count
		} else if r.Lemma == word {
			other += r.Count + 1
		}
	}
	return 5*other <= own
}

// reportCoverage prints how many of the commonest nouns, verbs and adjectives have definitions and synonyms.
func reportCoverage(lex *lexicon.Lexicon, defined, synonyms map[headword][]string) {
	const commonest = 5000
	ranks := map[headword]int{}
	for form := range lex.All() {
		if rank := lex.Rank(form); rank > 0 {
			if c := classes(lex, form); c != nil && c[0] <= lexicon.Verb {
				ranks[headword{form, c[0]}] = rank
			}
		}
	}
	var counts [lexicon.Verb + 1]struct{ all, defined, synonyms int }
	byRank := func(a, b headword) int { return cmp.Or(cmp.Compare(ranks[a], ranks[b]), cmp.Compare(a.lemma, b.lemma)) }
	for _, word := range slices.SortedFunc(maps.Keys(ranks), byRank)[:commonest] {
		c := &counts[word.class]
		c.all++
		c.defined += min(len(defined[word]), 1)
		c.synonyms += min(len(synonyms[word]), 1)
	}
	fmt.Printf("of the %d commonest nouns, verbs and adjectives:\n", commonest)
	for class := lexicon.Noun; class <= lexicon.Verb; class++ {
		c := counts[class]
		fmt.Printf("  %-3s %d, with a definition %d, with synonyms %d\n", class, c.all, c.defined, c.synonyms)
	}
}
