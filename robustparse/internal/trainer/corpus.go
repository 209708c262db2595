package trainer

import (
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"unique"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/robustparse"
)

// A corpus is raw text, one source a file.
type corpus struct {
	sources []source
	held    [][]string // kept back for Calibrate
}

type source struct {
	sentences [][]string
	words     int
}

// share is a source's weight in training. The square root lets a small source of
// everyday language count against a large one of laws.
func (s source) share() float64 { return math.Sqrt(float64(s.words)) }

const shortest, longest = 3, 60 // sentence lengths worth learning from

func (t *Trainer) readTexts() error {
	seen := map[uint32]bool{}
	rng := t.random("hold")
	for _, root := range t.Texts {
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			text, err := readText(path)
			if err != nil {
				return fmt.Errorf("%s: %w", path, err)
			}
			s := t.corpus.add(text, strings.Contains(entry.Name(), ".tok"), seen, rng)
			t.logf("%s: %d woorden", entry.Name(), s.words)
			return nil
		})
		if err != nil {
			return err
		}
	}
	return nil
}

func readText(path string) (string, error) {
	f, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = f.Close() }()
	var r io.Reader = f
	if strings.HasSuffix(path, ".gz") {
		if r, err = gzip.NewReader(f); err != nil {
			return "", err
		}
	}
	data, err := io.ReadAll(r)
	return string(data), err
}

// add takes a text with a paragraph a line, or a tokenised sentence a line.
func (c *corpus) add(text string, tokenized bool, seen map[uint32]bool, rng *rand.Rand) (s source) {
	var all [][]string
	take := func(tokens []robustparse.Token) {
		forms := make([]string, len(tokens))
		for i, token := range tokens {
			forms[i] = unique.Make(token.Form).Value()
		}
		if len(forms) >= shortest && len(forms) <= longest && fresh(forms, seen) {
			all = append(all, forms)
		}
	}
	for line := range strings.Lines(text) {
		if tokenized {
			take(robustparse.Pretokenized(strings.TrimSpace(line)))
			continue
		}
		for _, span := range robustparse.Sentences(line) {
			take(robustparse.Tokenize(line[span.From:span.To]))
		}
	}
	const heldShare, heldMost = 0.12, 5000
	for _, forms := range all {
		if rng.Float64() < min(heldShare, heldMost/float64(len(all))) {
			c.held = append(c.held, forms)
		} else {
			s.sentences, s.words = append(s.sentences, forms), s.words+len(forms)
		}
	}
	if s.words > 0 {
		c.sources = append(c.sources, s)
	}
	return s
}

// fresh reports whether most runs of five words in a sentence are new, and notes them.
func fresh(forms []string, seen map[uint32]bool) bool {
	n, old := min(5, len(forms)), 0
	for i := 0; i+n <= len(forms); i++ {
		h := counts.Hash(forms[i : i+n]...)
		if seen[h] {
			old++
		}
		seen[h] = true
	}
	return 3*old <= len(forms)-n+1
}

// all visits every sentence that is not kept back.
func (c *corpus) all(yield func([]string) bool) {
	for _, s := range c.sources {
		for _, forms := range s.sentences {
			if !yield(forms) {
				return
			}
		}
	}
}

// Sentences returns the distinct sentences of each text in the files and folders.
func Sentences(paths []string) (texts [][][]string, err error) {
	t := &Trainer{Options: Options{Texts: paths, Seed: 1, Log: io.Discard}}
	err = t.readTexts()
	for _, s := range t.corpus.sources {
		texts = append(texts, s.sentences)
	}
	return texts, err
}
