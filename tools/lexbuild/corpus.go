package main

import (
	"path/filepath"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/format"
	"github.com/meelezer/meelezer/tools/internal/vocabulary"
)

func (s *sources) readCorpus(from paths) error {
	if from.corpus == "" {
		return nil
	}
	files, err := filepath.Glob(filepath.Join(from.corpus, "text", "*.txt.gz"))
	if err != nil {
		return err
	}
	for _, file := range files {
		if err := s.readText(file); err != nil {
			return err
		}
	}
	if s.rates, err = vocabulary.Rates(from.corpus); err != nil {
		return err
	}
	trees, err := format.ReadTreebank(filepath.Join(from.corpus, "treebank", "train.tar.gz"))
	s.countTrees(trees)
	return err
}

// countTrees counts what the treebank has more than once. The parser trains on
// these same trees: if every one of their readings were listed, it would never
// meet the gaps that new text has.
func (s *sources) countTrees(trees []robustparse.Sentence) {
	counts := map[lexicon.Reading]map[string]int{}
	totals := map[taggedForm]int{}
	for _, tree := range trees {
		for i, word := range tree.Analyses[0].Words {
			form, reading := tree.Tokens[i].Form, lexicon.Reading{Lemma: word.Lemma, Tag: word.Tag}
			if counts[reading] == nil {
				counts[reading] = map[string]int{}
			}
			counts[reading][form]++
			totals[taggedForm{form, word.Tag}]++
		}
	}
	for reading, forms := range counts {
		for form, n := range forms {
			if total := totals[taggedForm{form, reading.Tag}]; total > 1 && reading.Tag != 0 {
				listed := s.count(form, reading.Tag, n)
				if 2*n > total && listed == form {
					s.lemmas[taggedForm{form, reading.Tag}] = reading.Lemma
				}
			}
		}
	}
}

// After a preposition, "het" is an article and not a pronoun.
var prepositions = strings.Fields("van in op met voor aan bij uit over naar door onder tegen zonder tijdens volgens binnen")

// divisors weigh down the texts that repeat themselves.
var divisors = map[string]int{"laws.txt.gz": 4, "manuals-business.txt.gz": 4, "policy.txt.gz": 2}

func (s *sources) readText(path string) error {
	counts := map[string]int{}
	seen := map[[4]string]bool{} // a phrase that is repeated is one piece of evidence
	err := vocabulary.EachLine(path, func(line string) {
		words := s.words(line)
		for i, word := range words {
			counts[word]++
			if i < 2 || i+1 == len(words) || !slices.Contains(prepositions, words[i-2]) {
				continue
			}
			if article := slices.Index([]string{"de", "het"}, words[i-1]); article >= 0 && !seen[[4]string(words[i-2:])] {
				seen[[4]string(words[i-2:])] = true
				after := s.articles[word]
				after[article]++
				s.articles[word] = after
			}
		}
	})
	divisor := max(1, divisors[filepath.Base(path)])
	for word, n := range counts {
		s.text[word] += (n + divisor - 1) / divisor
	}
	return err
}

// words cuts a line into words, with "" for the punctuation after a word.
func (s *sources) words(line string) []string {
	var words []string
	start := true
	for field := range strings.FieldsSeq(lexicon.Normalize(line)) {
		word := field
		if !s.approved[word] {
			word = strings.TrimFunc(field, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) && r != '-' })
		}
		closed := !strings.HasSuffix(field, word)
		if lower := strings.ToLower(word); start && letters.StartsUpper(word) && s.approved[lower] {
			word = lower
		}
		if words = append(words, word); closed {
			words = append(words, "")
		}
		start = start && word == "" || morph.EndsIn(field, ".", "?", "!", ":")
	}
	return words
}
