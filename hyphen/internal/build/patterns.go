package main

import (
	"os"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"github.com/meelezer/meelezer/hyphen/internal/syllable"
)

// patterns are TeX's hyphenation patterns: for a string of letters, a level for
// each place in and around it. A word breaks where the highest level is odd.
type patterns map[string][]byte

// readPatterns reads a LibreOffice hyphenation file.
func readPatterns(path string) (patterns, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	encoding, text, _ := strings.Cut(string(data), "\n")
	if encoding != "UTF-8" {
		if text, err = charmap.ISO8859_1.NewDecoder().String(text); err != nil {
			return nil, err
		}
	}
	all := patterns{}
	for line := range strings.FieldsSeq(text) {
		var key []byte
		levels := []byte{0}
		for _, c := range []byte(line) {
			if c >= '0' && c <= '9' {
				levels[len(key)] = c - '0'
			} else {
				key, levels = append(key, c), append(levels, 0)
			}
		}
		for i, level := range all[string(key)] { // the file has some strings twice
			levels[i] = max(levels[i], level)
		}
		all[string(key)] = levels
	}
	return all, nil
}

func readWords(path string) (map[string]bool, error) {
	text, err := os.ReadFile(path)
	words := map[string]bool{}
	for word := range strings.FieldsSeq(string(text)) {
		words[word] = true
	}
	return words, err
}

func (p patterns) breaks(word string) (breaks syllable.Set) {
	text := "." + word + "."
	highest := make([]byte, len(text)+1)
	for from := range len(text) {
		for to := from + 1; to <= len(text); to++ {
			for i, level := range p[text[from:to]] {
				highest[from+i] = max(highest[from+i], level)
			}
		}
	}
	for at := range word {
		if highest[at+1]%2 == 1 {
			breaks |= syllable.At(at)
		}
	}
	return breaks &^ syllable.Edges(word)
}
