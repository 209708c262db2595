package trainer

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

const width = model.VectorWidth

// commonest returns the keys that occur often enough, commonest first, and all counts.
func commonest(sentences [][]string, floor, most int) ([]string, map[string]int) {
	counts := map[string]int{}
	for _, forms := range sentences {
		for _, form := range forms {
			counts[model.Key(form)]++
		}
	}
	keys := slices.DeleteFunc(slices.Collect(maps.Keys(counts)), func(k string) bool { return counts[k] < floor })
	slices.SortFunc(keys, func(a, b string) int { return cmp.Or(counts[b]-counts[a], cmp.Compare(a, b)) })
	return keys[:min(len(keys), most)], counts
}

func (t *Trainer) treeSentences() (sentences [][]string) {
	for _, tr := range t.trees {
		sentences = append(sentences, tr.forms)
	}
	return sentences
}

func vocabulary(keys []string, vectors []byte) *model.Vocabulary {
	var lines strings.Builder
	for _, key := range keys {
		lines.WriteString(key + "\n")
	}
	return model.NewVocabulary(lines.String(), string(vectors))
}

// bareVocabulary lists the treebank's words, with vectors of zeros.
func (t *Trainer) bareVocabulary() *model.Vocabulary {
	keys, _ := commonest(t.treeSentences(), 2, 8000)
	return vocabulary(keys, make([]byte, width*len(keys)))
}

type wordVectors struct {
	Keys   []string
	Values []byte
}

// vectors learns word vectors by skip-gram with negative sampling. Each place
// around a word has its own output table, which makes the vectors follow syntax.
// The vectors of a model that is trained further stay, and new words get theirs among them.
func (t *Trainer) vectors() wordVectors {
	const passes, negatives = 6, 4
	offsets := []int{-2, -1, 1, 2}
	rng := t.random("vectors")
	sentences := slices.AppendSeq(t.treeSentences(), t.corpus.weighted)
	keys, counts := commonest(sentences, 4, 50000)
	var old wordVectors
	if t.From != nil {
		old.Keys, old.Values = t.From.Vocabulary.Entries()
		keys = append(old.Keys, slices.DeleteFunc(keys, func(key string) bool { return t.From.Vocabulary.Rank(key) >= 0 })...)
		if t.From.HasEdits() && len(keys) < len(old.Keys)*101/100 {
			return old // So few new words are not worth the time.
		}
	}
	rank, keep := make(map[string]int32, len(keys)), make([]float32, len(keys))
	edge := int32(len(keys)) // stands for the ends of a sentence; edge+1 for a rare word
	noise := slices.Repeat([]int32{edge, edge + 1}, 1+int(math.Pow(float64(len(sentences)), 0.75)))
	for i, key := range keys {
		rank[key], keep[i] = int32(i), float32(math.Sqrt(300/float64(1+counts[key]))) // A common word needs few of its occurrences.
		noise = append(noise, slices.Repeat([]int32{int32(i)}, int(math.Pow(float64(counts[key]), 0.75)))...)
	}
	texts := make([][]int32, len(sentences))
	for s, forms := range sentences {
		texts[s] = []int32{edge, edge}
		for _, form := range forms {
			r, ok := rank[model.Key(form)]
			if !ok {
				r = edge + 1
			}
			texts[s] = append(texts[s], r)
		}
		texts[s] = append(texts[s], edge, edge)
	}

	in := nn.Param{Values: make([]float32, width*len(keys))}
	in.Randomize(rng, 0.01)
	for i, v := range old.Values {
		in.Values[i] = float32(int8(v)) * (0.25 / model.VectorUnit)
	}
	out, change := make([]float32, width*len(offsets)*(len(keys)+2)), make([]float32, width)
	p := t.progress("woordvectoren", 0, passes*len(texts))
	for done := range p.total {
		if done%len(texts) == 0 {
			rng.Shuffle(len(texts), func(i, j int) { texts[i], texts[j] = texts[j], texts[i] })
		}
		text, rate := texts[done%len(texts)], 0.05*(1-float32(done)/float32(p.total))
		for i, w := range text {
			if w >= edge || rng.Float32() > keep[w] {
				continue
			}
			vector := in.Values[int(w)*width:][:width]
			for place, offset := range offsets {
				clear(change)
				for k, other, want := 0, text[i+offset], float32(1); k <= negatives; k, other, want = k+1, noise[rng.IntN(len(noise))], 0 {
					context := out[(int(other)*len(offsets)+place)*width:][:width]
					step := rate * (want - sigmoid(nn.Dot(vector, context)))
					nn.Add(change, context, step)
					nn.Add(context, vector, step)
				}
				if int(w) >= len(old.Keys) {
					nn.Add(vector, change, 1)
				}
			}
		}
		p.advance(done, done+1, nil)
	}
	return wordVectors{keys, append(old.Values, normalize(in.Values)[len(old.Values):]...)}
}

func sigmoid(x float32) float32 {
	if x > 0 {
		return 1 / (1 + nn.Exp(-x))
	}
	e := nn.Exp(x)
	return e / (1 + e)
}

// normalize centres the vectors, gives them one length, and rounds them to bytes.
func normalize(values []float32) (rounded []byte) {
	mean := make([]float32, width)
	for vector := range slices.Chunk(values, width) {
		nn.Add(mean, vector, width/float32(len(values)))
	}
	for vector := range slices.Chunk(values, width) {
		nn.Add(vector, mean, -1)
		scale := model.VectorUnit / math.Sqrt(1e-12+float64(nn.Dot(vector, vector))/width)
		for _, v := range vector {
			rounded = append(rounded, byte(int8(max(-127, min(127, math.Round(float64(v)*scale))))))
		}
	}
	return rounded
}
