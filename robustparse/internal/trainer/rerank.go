package trainer

import (
	"maps"
	"math"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// countPreferences keeps the positive pointwise mutual information of each relation in parsed text.
func (t *Trainer) countPreferences(parsed []model.Example) {
	relations, heads, dependents, total := map[konst.Relation]int{}, map[[2]string]int{}, map[string]int{}, 0
	for _, x := range parsed {
		konst.Relations(t.tree(x), func(r konst.Relation) {
			r.Feature = ""
			relations[r]++
			heads[[2]string{r.Head, r.Label}]++
			dependents[r.Dependent]++
			total++
		})
	}
	const floor = 3
	values := map[uint32]uint8{}
	for r, n := range relations {
		information := math.Log(float64(n) * float64(total) / float64(heads[[2]string{r.Head, r.Label}]) / float64(dependents[r.Dependent]))
		if v := min(255, information*konst.PreferenceUnit); n >= floor && v >= 1 {
			values[r.Hash()] = max(values[r.Hash()], uint8(v))
		}
	}
	t.countSlots(parsed, values)
	t.Model.Preferences = counts.New(values)
}

// countSlots adds how often each slot of a word is filled, in 256ths.
func (t *Trainer) countSlots(parsed []model.Example, values map[uint32]uint8) {
	seen, filled := map[uint32]int{}, map[uint32]int{}
	for _, x := range parsed {
		konst.Slots(t.tree(x), func(key uint32, full bool) {
			seen[key]++
			filled[key] += nn.Bit(full)
		})
	}
	for key, n := range seen {
		if n >= 3 {
			values[key] = uint8(max(1, 256*(2*filled[key]+1)/(2*n+2)))
		}
	}
}

// A candidate is one of the best analyses of a sentence that was kept back.
type candidate struct {
	score    float32
	right    int
	features []feature
}

type feature struct {
	name  string
	value float32
}

// weigh collects the treebank's lemmas and patterns, and learns how much the rerankers
// count: by gradient ascent on the expected number of right attachments.
func (t *Trainer) weigh() error {
	t.learnLemmas()
	patterns := map[uint32]uint8{}
	for _, tr := range t.trees {
		konst.Patterns(t.analysis(tr), func(_ int, hash uint32, _ int) { patterns[hash] = min(patterns[hash], 254) + 1 })
	}
	maps.DeleteFunc(patterns, func(_ uint32, n uint8) bool { return n < 2 })
	t.Model.Patterns, t.Model.Rerank = counts.New(patterns), nil

	p := t.literal()
	p.Rerank = konst.ByPreferences | konst.ByPatterns
	lists := make([][]candidate, len(t.held))
	for k, tr := range t.held {
		for _, a := range p.ParseWords(t.lookUp(tr.forms), 16).Analyses {
			var s score
			s.add(tr.words, a.Words)
			c := candidate{score: a.Score, right: s.attached}
			p.Features(a.Words, func(name string, value float32) { c.features = append(c.features, feature{name, value}) })
			lists[k] = append(lists[k], c)
		}
	}
	const rounds, rate, decay, temperature = 150, 0.004, 20, 2
	weights := map[string]float32{}
	for range rounds {
		gradient := map[string]float32{}
		for _, list := range lists {
			chances, expected := make([]float32, len(list)), float32(0)
			for i, c := range list {
				chances[i] = c.score / temperature
				for _, f := range c.features {
					chances[i] += weights[f.name] * f.value / temperature
				}
			}
			nn.LogSoftmax(chances)
			for i, c := range list {
				expected += nn.Exp(chances[i]) * float32(c.right)
			}
			for i, c := range list {
				for _, f := range c.features {
					gradient[f.name] += nn.Exp(chances[i]) * (float32(c.right) - expected) * f.value
				}
			}
		}
		for name, g := range gradient {
			weights[name] = max(0, weights[name]+rate*(g-decay*weights[name])) // Having been seen never counts against a tree.
		}
	}
	t.Model.Rerank = weights
	return nil
}
