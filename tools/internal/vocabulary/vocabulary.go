// Package vocabulary reads what the builders know of words that no Dutch word list
// has: how often they are written, and which are English.
package vocabulary

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// Rates returns how often each word occurs in a million words of general Dutch,
// by the lists in a corpus's frequency folder. The words are in lower case, and
// misspellings are among them.
func Rates(corpus string) (map[string]float64, error) {
	const spokenShare = 0.2 // the first list holds subtitles too
	rates, spoken, total := map[string]float64{}, map[string]float64{}, 0.0
	err := errors.Join(
		eachNumber(filepath.Join(corpus, "frequency", "wordfreq-nl.tsv.gz"), func(word string, zipf float64) {
			rates[word] += math.Pow(10, zipf-3)
		}),
		eachNumber(filepath.Join(corpus, "frequency", "opensubtitles-nl.tsv.gz"), func(word string, n float64) {
			spoken[word] += n
			total += n
		}))
	for word, n := range spoken {
		if rate, ok := rates[word]; ok {
			rates[word] = (1-spokenShare)*rate + spokenShare*1e6*n/total
		}
	}
	return rates, err
}

func eachNumber(path string, visit func(word string, n float64)) error {
	return EachLine(path, func(line string) {
		word, number, _ := strings.Cut(line, "\t")
		if n, err := strconv.ParseFloat(number, 64); err == nil {
			visit(lexicon.Normalize(word), n)
		}
	})
}

// EachLine visits the lines of a gzipped file.
func EachLine(path string, visit func(line string)) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer func() { _ = file.Close() }()
	text, err := gzip.NewReader(file)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	lines := bufio.NewScanner(text)
	lines.Buffer(nil, 1<<24)
	for lines.Scan() {
		visit(lines.Text())
	}
	return lines.Err()
}

// English is the English vocabulary in lower case, without names.
type English struct {
	Words, Common            map[string]bool // SCOWL's large lists, and its small one
	Nouns, Verbs, Adjectives map[string]bool // WordNet's lemmas
}

// ReadEnglish reads Debian's word lists and WordNet from under a folder such as /usr/share.
func ReadEnglish(share string) (English, error) {
	var failed error
	read := func(names ...string) map[string]bool {
		words := map[string]bool{}
		for _, name := range names {
			text, err := os.ReadFile(filepath.Join(share, name))
			failed = errors.Join(failed, err)
			for line := range strings.Lines(string(text)) {
				word, _, _ := strings.Cut(strings.TrimSuffix(line, "\n"), " ")
				if len(word) > 1 && strings.Trim(word, "abcdefghijklmnopqrstuvwxyz") == "" {
					words[word] = true
				}
			}
		}
		return words
	}
	english := English{
		Words: read("dict/american-english-large", "dict/british-english-large"), Common: read("dict/american-english-small"),
		Nouns: read("wordnet/index.noun"), Verbs: read("wordnet/index.verb"), Adjectives: read("wordnet/index.adj"),
	}
	return english, failed
}

// Doubles reports whether a verb doubles its last letter in Dutch as it does in
// English: committing, but not the British cancelling.
func (e English) Doubles(verb string) bool {
	return e.Words[verb+verb[len(verb)-1:]+"ing"] && (!e.Words[verb+"ing"] || e.Words[verb+"e"])
}
