package model

import (
	"math/rand/v2"

	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// Grow returns a model of the current shape that knows what m knows, to train
// further. Its vocabulary must start with the words of m's.
func (m *Model) Grow(vocabulary *Vocabulary, rng *rand.Rand) *Model {
	grown := New(Header{Tags: m.Tags, Labels: m.Labels, Persons: true, Shape: Current(), Errors: true}, vocabulary)
	grown.Randomize(rng)
	if m.HasEdits() {
		from := m.weights()
		for i, values := range grown.weights() {
			copy(values, from[i])
		}
		return grown
	}
	for _, t := range [][2]*nn.Table{{grown.features, m.features}, {grown.distances, m.distances}, {grown.stack, m.stack}} {
		copy(t[0].Values, t[1].Values)
	}
	whole := func(to, from *nn.Dense) { to.CopyColumns(0, from, 0, from.Out) }
	whole(grown.heads, m.heads)
	whole(grown.bilinear, m.bilinear)
	whole(grown.act, m.act)
	clear(grown.words.W.Values)
	grown.words.CopyColumns(0, m.words, 0, int(mistake.FormSlips))
	grown.words.CopyColumns(mistake.Slips, m.words, formRoom, m.words.Out-formRoom)
	for level, layer := range grown.layers {
		for side, l := range layer {
			if level < len(m.layers) {
				whole(l.Input, m.layers[level][side].Input)
				whole(l.Recurrent, m.layers[level][side].Recurrent)
			} else { // A new layer takes nothing in at first, so it adds nothing.
				l.Input.CopyColumns(3*stateWidth, nn.NewDense(l.Input.In, stateWidth), 0, stateWidth)
			}
		}
	}
	return grown
}
