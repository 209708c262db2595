// Package model is the trained part of the parser, and its file format.
//
// Layers of recurrent networks read a sentence in both directions and give each
// word a vector. From those vectors come the log probabilities of the word's tag,
// of the edit that it needs, of its head, and of the parser's moves. The first
// layer also tells which words would fit in its place.
package model

import (
	"math/rand/v2"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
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
	gapWidth    = 256
	formRoom    = 48 // for mistake.FormSlips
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
	layers                      [][2]*nn.LSTM // from the third on, a layer adds to its input
	gapHidden, gapOut           *nn.Dense
	fillers                     *nn.Table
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
	Shape    Shape
	Errors   bool // it has learnt errors from raw text, and not only from a treebank
}

// A Shape gives the size of a network.
type Shape struct {
	Layers int
	Slips  int // the outputs for edits
}

// version1 is the shape in every file of that version. It has no gaps, and knows only slips between forms.
var version1 = Shape{2, formRoom}

// Current returns the shape of a new model.
func Current() Shape { return Shape{3, mistake.Slips} }

// HasEdits reports whether the network knows the general slips and the gaps.
func (h *Header) HasEdits() bool { return h.Shape.Slips > formRoom }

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
	for in := inputWidth; len(m.layers) < m.Shape.Layers; in = 2 * stateWidth {
		m.layers = append(m.layers, [2]*nn.LSTM{nn.NewLSTM(in, stateWidth, false), nn.NewLSTM(in, stateWidth, true)})
	}
	if m.HasEdits() {
		m.gapHidden, m.gapOut, m.fillers = nn.NewDense(2*stateWidth, gapWidth), nn.NewDense(gapWidth, VectorWidth), nn.NewTable(ownRows+1, VectorWidth)
	}
	m.heads = nn.NewDense(2*stateWidth, wordWidth+2*arcWidth+slots*moveWidth)
	m.words = nn.NewDense(wordWidth, m.Shape.Slips+padded(len(m.Tags)))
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
	tables := []*nn.Table{m.features, m.distances, m.stack}
	if m.HasEdits() {
		return append(dense, m.gapHidden, m.gapOut), append(tables, m.fillers)
	}
	return dense, tables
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
	for slip := mistake.None + 1; slip < mistake.Slips; slip++ {
		m.words.B.Values[slip] = -4 // Start by seeing few errors.
	}
	for _, layer := range m.layers {
		for _, l := range layer {
			for j := range stateWidth {
				l.Input.B.Values[stateWidth+j] = 0.5 // Start by remembering.
			}
		}
	}
}
