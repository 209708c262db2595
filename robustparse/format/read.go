package format

import (
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/treebank"
)

// ReadTreebank returns the trees in an Alpino XML file, a CoNLL-U file, or a folder or .tar.gz
// of those, each as a sentence with one analysis. Finding no tree is an error.
func ReadTreebank(name string) ([]robustparse.Sentence, error) {
	trees, err := treebank.Read(name)
	sentences := make([]robustparse.Sentence, len(trees))
	for i, t := range trees {
		sentences[i] = robustparse.Sentence{Tokens: t.Tokens, Analyses: []robustparse.Analysis{t.Analysis}}
	}
	return sentences, err
}
