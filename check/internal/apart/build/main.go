// Command build trains the decision of package apart on raw text. Run it from the
// repository's root, after any change of the parser's model.
//
//	go run ./check/internal/apart/build TEXT...
package main

import (
	"flag"
	"log"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/apart"
	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/train"
)

// cutShare is the share of the words that is cut in training.
const cutShare = 0.3

// priors holds the share that a writer is taken to write apart.
var priors = map[apart.Kind]float64{apart.Compound: 0.02, apart.Verb: 0.02, apart.Adverb: 0.04}

type example struct {
	kind     apart.Kind
	features []uint32
	cut      bool
}

type builder struct {
	lex    *lexicon.Lexicon
	parser *robustparse.Parser
	rng    *rand.Rand
	seen   map[uint32]int
}

func main() {
	most := flag.Int("sentences", 16000, "the sentences to take from each text")
	flag.Parse()
	b := builder{lexicon.Default(), robustparse.New(lexicon.Default()), rand.New(rand.NewPCG(1, 1)), map[uint32]int{}}
	texts, err := train.Sentences(flag.Args())
	if err != nil || len(texts) == 0 {
		log.Fatal("give files or folders of raw text: ", err)
	}
	var sample [][]string
	for _, sentences := range texts {
		for _, forms := range sentences {
			b.pairs(robustparse.Pretokenized(strings.Join(forms, " ")), func(_ int, p apart.Pair) { b.seen[p.Key()]++ })
		}
		for _, k := range b.rng.Perm(len(sentences))[:min(*most, len(sentences))] {
			sample = append(sample, sentences[k])
		}
	}
	var examples, held []example
	for k, forms := range sample {
		if k%8 == 0 {
			held = append(held, b.examples(forms)...)
		} else {
			examples = append(examples, b.examples(forms)...)
		}
	}
	weights := b.fit(examples)
	for kind, prior := range priors {
		weights[kind.Bias()] += math.Log(prior / cutShare)
	}
	report(weights, held, len(sample)/8)
	table := map[uint32]uint8{}
	for key, n := range b.seen {
		table[key] = uint8(min(n, math.MaxUint8))
	}
	for key, w := range weights {
		if steps := math.Round(w * apart.WeightUnit); steps != 0 {
			table[key] = uint8(apart.WeightZero + max(-127, min(127, steps)))
		}
	}
	if err := os.WriteFile("check/internal/apart/apart.bin", []byte(counts.New(table)), 0o600); err != nil {
		log.Fatal(err)
	}
}

func (b *builder) pairs(tokens []robustparse.Token, visit func(int, apart.Pair)) {
	for i := range tokens {
		if p, ok := apart.Join(b.lex, tokens, i); ok {
			visit(i, p)
		}
	}
}

// examples returns the pairs of a sentence as it stands, and those that come of cutting its words.
func (b *builder) examples(forms []string) (found []example) {
	describe := func(forms []string, cut bool, wanted func(i int) bool) {
		tokens := robustparse.Pretokenized(strings.Join(forms, " "))
		var parse *robustparse.Sentence
		b.pairs(tokens, func(i int, p apart.Pair) {
			if !wanted(i) {
				return
			}
			if parse == nil {
				parse = b.parser.Parse(tokens, 1)
			}
			if !cut && alreadyApart(p, parse.Analyses[0].Words, i) {
				return
			}
			// The counts leave this sentence out, as they will a writer's.
			separate, together := b.seen[p.Key()]-1, int(b.lex.Frequency(p.Joined))
			if cut {
				separate, together = separate+1, max(0, together-1)
			}
			found = append(found, example{p.Kind, p.Features(b.lex, parse, i, min(separate, math.MaxUint8), together), cut})
		})
	}
	describe(forms, false, func(int) bool { return true })
	var faulty []string
	var cuts []int
	for _, form := range forms {
		at := 0
		if len(form) > 3 && b.rng.Float64() < cutShare {
			at = b.seam(form)
		}
		if at > 0 {
			cuts, faulty = append(cuts, len(faulty)), append(faulty, form[:at], form[at:])
		} else {
			faulty = append(faulty, form)
		}
	}
	describe(faulty, true, func(i int) bool { return slices.Contains(cuts, i) })
	return found
}

// alreadyApart reports whether the raw text itself seems to have the error, which
// is so common for er and for particles that it would be learnt as right.
func alreadyApart(p apart.Pair, words []robustparse.Word, i int) bool {
	placed := slices.ContainsFunc(words[:i], func(w robustparse.Word) bool { return slices.Contains(apart.PlaceWords, strings.ToLower(w.Form)) })
	return words[i].Head == i+1 && !placed && (p.Kind == apart.Adverb || p.Kind == apart.Verb && words[i].Relation == robustparse.Particle)
}

// seam draws a place where a writer might cut a word, or returns 0.
func (b *builder) seam(form string) int {
	var cuts []int
	for at := range form {
		if at >= 2 && b.isPair(form, at) {
			cuts = append(cuts, at)
		}
	}
	if len(cuts) == 0 {
		return 0
	}
	return cuts[b.rng.IntN(len(cuts))]
}

func (b *builder) isPair(form string, at int) bool {
	_, ok := apart.Join(b.lex, []robustparse.Token{{Form: form[:at], Kind: robustparse.KindWord}, {Form: form[at:], Kind: robustparse.KindWord}}, 0)
	return ok
}

func (x example) odds(weights map[uint32]float64) (sum float64) {
	for _, f := range x.features {
		sum += weights[f]
	}
	return sum
}

// fit is logistic regression by AdaGrad, with weights that are pulled to zero.
func (b *builder) fit(examples []example) map[uint32]float64 {
	const passes, rate, pull = 12, 0.15, 1.0
	weights, squares, uses := map[uint32]float64{}, map[uint32]float64{}, map[uint32]float64{}
	for _, x := range examples {
		for _, f := range x.features {
			uses[f]++
		}
	}
	for range passes {
		for _, k := range b.rng.Perm(len(examples)) {
			x := examples[k]
			miss := -1 / (1 + math.Exp(-x.odds(weights)))
			if x.cut {
				miss++
			}
			for _, f := range x.features {
				slope := miss - pull*weights[f]/uses[f]
				squares[f] += slope * slope
				weights[f] += rate * slope / math.Sqrt(squares[f]+0.1)
			}
		}
	}
	return weights
}

func report(weights map[uint32]float64, held []example, sentences int) {
	for _, kind := range slices.Sorted(maps.Keys(priors)) {
		tally := map[[2]bool]float64{} // by whether the pair was cut, and is marked
		for _, x := range held {
			if x.kind == kind {
				tally[[2]bool{x.cut, x.odds(weights) > 0}]++
			}
		}
		found, missed, alarms := tally[[2]bool{true, true}], tally[[2]bool{true, false}], tally[[2]bool{false, true}]
		log.Printf("%s: finds %.1f%% of %.0f, and marks %.2f pairs in 100 sentences as they stand",
			kind, 100*found/(found+missed), found+missed, 100*alarms/float64(sentences))
	}
}
