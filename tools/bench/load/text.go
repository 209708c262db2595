package main

import (
	"bufio"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
	"iter"
	"math/rand/v2"
	"os"
	"strings"
)

// readTexts cuts the start of a file into texts of about as many words as asked,
// in paragraphs of five lines. No line is used twice.
func readTexts(path string, sizes ...int) ([]string, error) {
	if path == "" {
		return nil, errors.New("name a file of Dutch text with -text")
	}
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var r io.Reader = file
	if strings.HasSuffix(path, ".gz") {
		if r, err = gzip.NewReader(file); err != nil {
			return nil, err
		}
	}
	lines, seen := bufio.NewScanner(r), map[string]bool{"": true}
	lines.Buffer(nil, 1<<20)
	texts := make([]string, len(sizes))
	for i, size := range sizes {
		var text strings.Builder
		for n := 0; size > 0; {
			if !lines.Scan() {
				return nil, errors.Join(fmt.Errorf("%s has too little text", path), lines.Err())
			}
			if line := strings.TrimSpace(lines.Text()); !seen[line] {
				seen[line], size, n = true, size-len(strings.Fields(line)), n+1
				if text.WriteString(line); n%5 == 0 || size <= 0 {
					text.WriteString("\n\n")
				} else {
					text.WriteString(" ")
				}
			}
		}
		texts[i] = text.String()
	}
	return texts, nil
}

// typing yields edits without end, for a text that starts at an offset. It goes to
// the start of a random word, types a word of the text and a space there, key by
// key, and takes them out again in one edit, so that the text keeps its size.
func typing(text string, offset int, seed uint64) iter.Seq[change] {
	random, words := rand.New(rand.NewPCG(seed, 0)), strings.Fields(text)
	starts := []int{offset}
	for i, unit := range encode(text) {
		if unit == ' ' {
			starts = append(starts, offset+i+1)
		}
	}
	return func(yield func(change) bool) {
		for {
			from := starts[random.IntN(len(starts))]
			to := from
			for _, r := range words[random.IntN(len(words))] + " " {
				if !yield(change{to, to, string(r)}) {
					return
				}
				to += len(encode(string(r)))
			}
			if !yield(change{from, to, ""}) {
				return
			}
		}
	}
}
