// Command usagebuild writes the table that package usage embeds, from a corpus's
// frequency lists and texts and from Debian's English word lists. See docs/spelling.md.
package main

import (
	"errors"
	"flag"
	"log"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/tools/internal/vocabulary"
)

func main() {
	log.SetFlags(0)
	share := flag.String("share", "/usr/share", "folder under which the Debian packages keep their data")
	corpus := flag.String("corpus", "", "folder with frequency/ and text/*.txt.gz")
	out := flag.String("o", "internal/table/usage/usage.bin", "file to write")
	flag.Parse()
	if err := run(*share, *corpus, *out); err != nil {
		log.Fatal("usagebuild: ", err)
	}
}

const (
	millions = 20 // of words that a count stands for
	// A writer repeats a misspelling, so the texts vouch only for a word in this many lines, and not for much.
	minLines   = 3
	lineWeight = 0.25
	// commonEnglish is the least count of a word of everyday English.
	commonEnglish = 0.5
)

func run(share, corpus, out string) error {
	rates, errRates := vocabulary.Rates(corpus)
	english, errEnglish := vocabulary.ReadEnglish(share)
	lines, errLines := countLines(corpus)
	if err := errors.Join(errRates, errEnglish, errLines); err != nil {
		return err
	}
	written := map[string]float64{}
	for word, rate := range rates {
		if !strings.ContainsFunc(word, unicode.IsDigit) {
			written[word] = millions * rate
		}
	}
	for word, n := range lines {
		if n >= minLines || english.Words[word] {
			written[word] = max(written[word], lineWeight*float64(n))
		}
	}
	for word := range english.Words {
		if written[word] += 0; english.Common[word] {
			written[word] = max(written[word], commonEnglish)
		}
	}
	entries := map[uint32]uint8{}
	for word, count := range written {
		entry := usage.Counted(count)
		if english.Words[word] {
			if entry |= usage.English; english.Verbs[word] {
				entry |= usage.EnglishVerb
			}
		}
		hash := counts.Hash(word)
		entries[hash] = max(entries[hash], uint8(entry))
	}
	return os.WriteFile(out, []byte(counts.New(entries)), 0o644)
}

// countLines returns in how many different lines of the texts each word stands in
// small letters. It passes over the tokenised texts, whose spelling is old.
func countLines(corpus string) (map[string]int, error) {
	files, err := filepath.Glob(filepath.Join(corpus, "text", "*.txt.gz"))
	lines, seen := map[string]int{}, map[uint32]bool{}
	for _, file := range files {
		if strings.Contains(filepath.Base(file), ".tok.") {
			continue
		}
		err = errors.Join(err, vocabulary.EachLine(file, func(line string) {
			if seen[counts.Hash(line)] {
				return
			}
			seen[counts.Hash(line)] = true
			inLine := map[string]bool{}
			for field := range strings.FieldsSeq(lexicon.Normalize(line)) {
				word := strings.Trim(field, `.,;:!?()"'`)
				if !inLine[word] && len(word) > 1 && !strings.ContainsFunc(word, func(r rune) bool { return !unicode.IsLower(r) }) {
					inLine[word] = true
					lines[word]++
				}
			}
		}))
	}
	return lines, err
}
