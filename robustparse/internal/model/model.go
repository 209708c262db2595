// Package model is the trained part of the parser, and its file format.
//
// Two layers of recurrent networks read a sentence in both directions and give
// each word a vector. From those vectors come the log probabilities of the
// word's tag, of the word that was meant, of its head, and of the parser's moves.
package model

import (
	"math/rand/v2"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// The widths of the network. Changing one needs a new format version.
const (
	VectorWidth = 96 // of a word vector learnt from raw text
	inputWidth  = 160
	stateWidth  = 128 // of one reading direction
	wordWidth   = 160 // hidden layer for tags and slips
	arcWidth    = 96
	moveWidth   = 128
	slipWidth   = 48 // room for mistake.Slips
	slots       = 4  // words that a move looks at

	// MaxLabels is the number of relations that fits a label set.
	MaxLabels = 63
)

// A Model holds all trained weights. It does not change once it is trained.
type Model struct {
	Header
	Vocabulary  *Vocabulary
	Preferences counts.Table // of relations between two lemmas
	Patterns    counts.Table // of tree fragments
	Pairs       counts.Table // of neighbouring words

	features, distances, stack  *nn.Table
	layers                      [2][2]*nn.LSTM
	heads, words, bilinear, act *nn.Dense
	tagIndex                    [lexicon.NumTags]int16
	common                      *commonWords // nil while the weights may change
}

// A Header holds the small parts of a model.
type Header struct {
	Tags     []lexicon.Tag
	Labels   []string
	Lemmas   map[string]string    // "form tag" to lemma, where the treebank differs from the lexicon
	Rerank   map[string]float32   // weights of the rerankers' features
	Decision map[string][]float32 // for each error code, the weights of the evidence
	Persons  bool                 // the network was told which words denote people
}

// New returns a model with zero weights.
func New(header Header, vocabulary *Vocabulary) *Model {
	m := &Model{Header: header, Vocabulary: vocabulary}
	for t := range m.tagIndex {
		m.tagIndex[t] = -1
	}
	for i, t := range m.Tags {
		m.tagIndex[t] = int16(i)
	}
	m.features = nn.NewTable(featureRows, inputWidth)
	m.distances = nn.NewTable(distanceBuckets, nn.Lane)
	m.stack = nn.NewTable(stackTagRows+2*len(m.Tags), moveWidth)
	for i, in := range []int{inputWidth, 2 * stateWidth} {
		m.layers[i] = [2]*nn.LSTM{nn.NewLSTM(in, stateWidth, false), nn.NewLSTM(in, stateWidth, true)}
	}
	m.heads = nn.NewDense(2*stateWidth, wordWidth+2*arcWidth+slots*moveWidth)
	m.words = nn.NewDense(wordWidth, slipWidth+padded(len(m.Tags)))
	m.bilinear = nn.NewDense(arcWidth, arcWidth)
	m.act = nn.NewDense(moveWidth, padded(m.Moves()))
	return m
}

func padded(n int) int { return (n + nn.Lane - 1) / nn.Lane * nn.Lane }

// TagIndex returns the place of t in Tags, or -1.
func (m *Model) TagIndex(t lexicon.Tag) int { return int(m.tagIndex[t]) }

func (m *Model) parts() ([]*nn.Dense, []*nn.Table) {
	dense := []*nn.Dense{m.heads, m.words, m.bilinear, m.act}
	for _, layer := range m.layers {
		for _, l := range layer {
			dense = append(dense, l.Input, l.Recurrent)
		}
	}
	return dense, []*nn.Table{m.features, m.distances, m.stack}
}

// Randomize draws the weights from which training starts.
func (m *Model) Randomize(rng *rand.Rand) {
	dense, tables := m.parts()
	for _, d := range dense {
		d.Randomize(rng)
	}
	for _, t := range tables {
		t.Randomize(rng, 0.05)
	}
	clear(m.bilinear.W.Values)
	for _, layer := range m.layers {
		for _, l := range layer {
			for j := range stateWidth {
				l.Input.B.Values[stateWidth+j] = 0.5 // Start by remembering.
			}
		}
	}
}
