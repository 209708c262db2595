package trainer

import (
	"compress/gzip"
	"fmt"
	"io"
	"io/fs"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unique"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/robustparse"
)

// A corpus is raw text, one source a file.
type corpus struct {
	sources []*source
	seen    map[uint32]bool // runs of five words
}

type source struct {
	name      string // of the file, up to its first full stop
	weight    float64
	unedited  bool
	sentences [][]string
	words     int
	held      [][]string // kept back for Calibrate
	unseen    []string   // paragraphs that no step uses, to read findings in
}

// share is a source's weight in training. The square root lets a small source of
// everyday language count against a large one of laws.
func (s *source) share() float64 { return s.weight * math.Sqrt(float64(s.words)) }

const shortest, longest = 3, 60 // sentence lengths worth learning from

func (t *Trainer) readTexts() error {
	t.corpus.seen = map[uint32]bool{}
	for _, c := range t.corrections { // The network must not know these by heart.
		t.corpus.fresh(c.before)
		t.corpus.fresh(c.after)
	}
	for _, root := range t.Texts {
		err := filepath.WalkDir(root, func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			return t.readSource(path)
		})
		if err != nil {
			return err
		}
	}
	t.corpus.seen = nil
	for _, name := range slices.Concat(slices.Sorted(maps.Keys(t.Weights)), t.Unedited) {
		if !slices.ContainsFunc(t.corpus.sources, func(s *source) bool { return s.name == name }) {
			return fmt.Errorf("er is geen tekst met de naam %q", name)
		}
	}
	return nil
}

func (t *Trainer) readSource(path string) error {
	text, err := readText(path)
	if err != nil {
		return fmt.Errorf("%s: %w", path, err)
	}
	name, _, _ := strings.Cut(filepath.Base(path), ".")
	s := &source{name: name, weight: 1, unedited: slices.Contains(t.Unedited, name)}
	if weight, ok := t.Weights[name]; ok {
		s.weight = weight
	}
	if !(s.weight > 0 && s.weight <= 1000) {
		return fmt.Errorf("het gewicht van %s moet boven 0 liggen, en hoogstens 1000 zijn", name)
	}
	tokenized := strings.Contains(filepath.Base(path), ".tok")
	if t.corpus.add(s, text, tokenized); s.words > 0 {
		t.corpus.sources = append(t.corpus.sources, s)
	}
	t.logf("%s: %d woorden", name, s.words)
	if t.Checkpoints == "" || len(s.unseen) == 0 {
		return nil
	}
	folder := filepath.Join(t.Checkpoints, "unseen")
	if err := os.MkdirAll(folder, 0o750); err != nil {
		return err
	}
	return os.WriteFile(filepath.Join(folder, name+".txt"), []byte(strings.Join(s.unseen, "\n")+"\n"), 0o600)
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

func formsOf(tokens []robustparse.Token) []string {
	forms := make([]string, len(tokens))
	for i, token := range tokens {
		forms[i] = unique.Make(token.Form).Value()
	}
	return forms
}

// add takes a text with a paragraph a line, or a tokenised sentence a line. Unless
// it is short, it keeps some paragraphs back, by their hash.
func (c *corpus) add(s *source, text string, tokenized bool) {
	const heldShare, heldBytes, shortText = 0.08, 300_000, 100_000
	held := min(heldShare, heldBytes/float64(len(text)))
	if len(text) < shortText {
		held = 0
	}
	for line := range strings.Lines(text) {
		line = strings.TrimSpace(line)
		var sentences [][]string
		if tokenized {
			sentences = append(sentences, formsOf(robustparse.Pretokenized(line)))
		} else {
			for _, span := range robustparse.Sentences(line) {
				sentences = append(sentences, formsOf(robustparse.Tokenize(line[span.From:span.To])))
			}
		}
		sentences = slices.DeleteFunc(sentences, func(forms []string) bool { return len(forms) < shortest || len(forms) > longest || !c.fresh(forms) })
		switch lot := float64(counts.Hash(line)>>8%10007) / 10007; {
		case len(sentences) == 0:
		case lot < held:
			s.held = append(s.held, sentences...)
		case lot < held*1.3 && !tokenized:
			s.unseen = append(s.unseen, strings.Clone(line))
		default:
			for _, forms := range sentences {
				s.sentences, s.words = append(s.sentences, forms), s.words+len(forms)
			}
		}
	}
}

// fresh reports whether most runs of five words in a sentence are new, and notes them.
func (c *corpus) fresh(forms []string) bool {
	n, old := min(5, len(forms)), 0
	for i := 0; i+n <= len(forms); i++ {
		h := counts.Hash(forms[i : i+n]...)
		if c.seen[h] {
			old++
		}
		c.seen[h] = true
	}
	return 3*old <= len(forms)-n+1
}

// weighted visits the sentences to train on; of a source that weighs less than 1, that share.
func (c *corpus) weighted(yield func([]string) bool) {
	for _, s := range c.sources {
		for k, forms := range s.sentences {
			if float64(k%20) < 20*s.weight && !yield(forms) {
				return
			}
		}
	}
}
