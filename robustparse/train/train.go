// Package train builds a model for the parser from a treebank and, if there is any, raw text.
//
// The treebank teaches trees. The raw text teaches errors: the trainer parses it, puts errors
// in, and has the network find them back. [robustparse.Load] reads the result.
package train

import (
	"io"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/trainer"
)

// Options say what to train on, and for how long. Start from [Defaults].
type Options struct {
	Treebanks []string  // Alpino XML or CoNLL-U: files, folders or .tar.gz
	Texts     []string  // files or folders of plain text, perhaps gzipped
	Seed      uint64    // the same data and seed give the same model
	Epochs    int       // passes over the treebank
	Words     int       // words of training on the raw text
	Log       io.Writer // gets the progress

	// A text is named by its file, up to the first full stop.
	Weights  map[string]float64 // how much a text counts; 1 if not given
	Unedited []string           // texts in which many words are written apart

	From        string // a model to train further on the raw text, instead of starting from nothing
	Corrections string // real corrections: a sentence, a tab and the mended sentence on each line
	Checkpoints string // a folder to save the work in; the same call takes it up again
}

// Defaults returns the usual options, without any data.
func Defaults() Options {
	return Options{Seed: 1, Epochs: trainer.DefaultEpochs, Words: trainer.DefaultWords, Log: io.Discard}
}

// Run trains a model and returns its file. Without raw text, the model borrows
// what the built-in one has learnt from it.
func Run(o Options) ([]byte, error) {
	var from *model.Model
	if o.From != "" {
		var err error
		if from, err = model.Load(o.From); err != nil {
			return nil, err
		}
	}
	t, err := trainer.New(lexicon.Default(), trainer.Options{
		Treebanks: o.Treebanks, Texts: o.Texts, Seed: o.Seed, Epochs: o.Epochs, Words: o.Words, Log: o.Log,
		Weights: o.Weights, Unedited: o.Unedited, Corrections: o.Corrections, Checkpoints: o.Checkpoints,
		From: from, Base: model.Default(),
	})
	if err != nil {
		return nil, err
	}
	if err := t.Run(); err != nil {
		return nil, err
	}
	return t.Model.Marshal()
}
