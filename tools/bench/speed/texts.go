//go:build linux

package main

import (
	"bufio"
	"compress/gzip"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
)

const (
	// Real sentences have between these numbers of words. Tables and the like do not, and would
	// mostly measure how badly Frog's parser scales.
	fewestWords, mostWords = 3, 60
	paragraphSentences     = 6
	oneSentence            = "Hij word morgen ziek.\n"
)

// A text is a list of paragraphs.
type text []string

func (t text) String() string { return strings.Join(t, "\n\n") + "\n" }

func (t text) words() (n int) {
	for _, paragraph := range t {
		n += len(strings.Fields(paragraph))
	}
	return n
}

// head returns the first paragraphs, with about n words.
func (t text) head(n int) text {
	for i := range t {
		if n -= t[i : i+1].words(); n <= 0 {
			return t[:i+1]
		}
	}
	return t
}

// The common text is the start of the long one; the rest of that warms up LanguageTool.
type texts struct{ common, long text }

// writeTexts fills the working folder with every input of the run.
func (b *bench) writeTexts(sources []string) (texts, error) {
	seen := map[string]bool{}
	var sentences []string
	for _, source := range sources {
		more, err := readSentences(source, 10*b.words/len(sources), seen)
		if err != nil {
			return texts{}, err
		}
		sentences = append(sentences, more...)
	}
	// Shuffled, any part of the text is as hard as any other.
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(sentences), func(i, j int) { sentences[i], sentences[j] = sentences[j], sentences[i] })
	var t texts
	for i := 0; i < len(sentences); i += paragraphSentences {
		t.long = append(t.long, strings.Join(sentences[i:min(i+paragraphSentences, len(sentences))], " "))
	}
	t.common = t.long.head(b.words)
	misspellings, err := readMisspellings(b.misspellingsFile, b.misspellings)
	if err != nil {
		return t, err
	}
	files := map[string]string{
		"one.txt": oneSentence, "common.txt": t.common.String(), "long.txt": t.long.String(),
		"sentences.txt": strings.Join(sentences[:min(len(t.common)*paragraphSentences, len(sentences))], "\n") + "\n",
		"word.txt":      "fietz\n", "misspellings.txt": misspellings,
	}
	for i, paragraph := range t.long {
		if files[fmt.Sprintf("many/%d.txt", i)] = paragraph; i < len(t.common) {
			files[fmt.Sprintf("few/%d.txt", i)] = paragraph
		}
	}
	for name, content := range files {
		path := filepath.Join(b.dir, name)
		if err := os.MkdirAll(filepath.Dir(path), 0o777); err != nil {
			return t, err
		}
		if err := os.WriteFile(path, []byte(content), 0o666); err != nil {
			return t, err
		}
	}
	return t, nil
}

// readSentences takes sentences that are not yet seen from a file with a paragraph on each line,
// until it has enough words.
func readSentences(path string, words int, seen map[string]bool) ([]string, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	var r io.Reader = file
	if strings.HasSuffix(path, ".gz") {
		if r, err = gzip.NewReader(file); err != nil {
			return nil, fmt.Errorf("%s: %w", path, err)
		}
	}
	var sentences []string
	lines := bufio.NewScanner(r)
	for lines.Buffer(nil, 16<<20); words > 0 && lines.Scan(); {
		line := lines.Text()
		for _, span := range robustparse.Sentences(line) {
			sentence := line[span.From:span.To]
			n := len(strings.Fields(sentence))
			if words > 0 && fewestWords <= n && n <= mostWords && strings.ContainsAny(sentence[len(sentence)-1:], ".?!") && !seen[sentence] {
				sentences, seen[sentence], words = append(sentences, sentence), true, words-n
			}
		}
	}
	if lines.Err() == nil && words > 0 {
		return nil, fmt.Errorf("%s is %d words short; give more text or a smaller -words", path, words)
	}
	return sentences, lines.Err()
}

// readMisspellings returns n different words, spread evenly over the file, a line each.
func readMisspellings(path string, n int) (string, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return "", err
	}
	var all []string
	seen := map[string]bool{}
	for line := range strings.Lines(string(data)) {
		word, _, _ := strings.Cut(strings.TrimSpace(line), "\t")
		if word != "" && !strings.Contains(word, " ") && !seen[word] {
			all, seen[word] = append(all, word), true
		}
	}
	if len(all) < n {
		return "", fmt.Errorf("%s has %d misspellings, not %d", path, len(all), n)
	}
	var picked strings.Builder
	for i := range n {
		picked.WriteString(all[i*len(all)/n] + "\n")
	}
	return picked.String(), nil
}
