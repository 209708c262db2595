package trainer

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// A deck deals examples in a new order each time round.
type deck struct {
	examples []model.Example
	share    float64 // of the words trained on
	faulty   float64 // the chance that an example gets errors
	drill    bool
	next     int
	dealt    int // words
}

func (d *deck) deal(rng *rand.Rand) model.Example {
	if d.next%len(d.examples) == 0 {
		rng.Shuffle(len(d.examples), func(i, j int) { d.examples[i], d.examples[j] = d.examples[j], d.examples[i] })
	}
	x := d.examples[d.next%len(d.examples)]
	d.next, d.dealt = d.next+1, d.dealt+len(x.Words)
	return x
}

func (t *Trainer) treeDeck(share float64) (d *deck, words int) {
	d = &deck{share: share, faulty: 0.5}
	for _, tr := range t.trees {
		d.examples, words = append(d.examples, t.example(t.analysis(tr), 1)), words+len(tr.forms)
	}
	return d, words
}

// Teach trains the network on the treebank.
func (t *Trainer) Teach() {
	d, words := t.treeDeck(1)
	t.descend("treebank", []*deck{d}, schedule{t.Epochs * words, min(400, 1+words/20), 0.003, 0.3})
}

// SelfTrain parses raw text, puts errors in, and trains the network to find the
// parse and the errors back. The treebank stays in the mix. The same parses give
// the bilexical preferences. Round 1 is short, and makes a better parser for the
// text of round 2. That round drills what is hard: other pronouns, tenses and
// orders, and more errors of agreement.
func (t *Trainer) SelfTrain(round int) {
	plan, treeShare, drill := schedule{t.Words / 7, 800, 0.0025, 0.2}, 0.2, round > 1
	if drill {
		plan, treeShare = schedule{t.Words - plan.words, 1200, 0.002, 0.15}, 0.1
	}
	total := plan.words
	if total < 1 {
		return
	}
	step := fmt.Sprintf("zelftraining %d", round)
	rng, shares := t.random(step+" sample"), 0.0
	for _, s := range t.corpus.sources {
		shares += s.share()
	}
	trees, _ := t.treeDeck(treeShare)
	decks := []*deck{trees}
	var parsed []model.Example
	for i, s := range t.corpus.sources {
		d := &deck{share: (1 - treeShare) * s.share() / shares, faulty: 1, drill: drill}
		var sample [][]string
		words := 0
		for _, k := range rng.Perm(len(s.sentences)) {
			if float64(words) <= d.share*float64(total) {
				sample, words = append(sample, s.sentences[k]), words+len(s.sentences[k])
			}
		}
		d.examples = t.parseAll(fmt.Sprintf("%s, tekst %d ontleden", step, i+1), sample)
		if len(d.examples) > 0 {
			decks, parsed = append(decks, d), append(parsed, d.examples...)
		}
	}
	t.countPreferences(parsed)
	t.noteAgents(parsed)
	t.descend(step, decks, plan)
}

// How much a parser's tree counts beside one of the treebank. One that holds a
// clash is probably wrong.
const parsedTrust, clashTrust = 0.6, 0.15

// parseAll parses the sentences that are mostly Dutch words.
func (t *Trainer) parseAll(step string, sentences [][]string) []model.Example {
	var examples []model.Example
	for _, forms := range sentences {
		words, strange := t.lookUp(forms), 0
		for _, w := range words {
			if !w.Formed && w.Form == w.Key && !w.Loose() {
				strange++
			}
		}
		if 5*strange <= len(words) {
			examples = append(examples, model.Example{Words: words})
		}
	}
	p := t.literal()
	t.each(step, len(examples), func(i int) {
		a, trust := p.ParseWords(examples[i].Words, 1).Analyses[0], float32(parsedTrust)
		if slices.ContainsFunc(a.Errors, func(e konst.Error) bool { return e.Code != mistake.UnknownWord }) {
			trust = clashTrust
		}
		examples[i] = t.example(a.Words, trust)
	})
	return examples
}

// A schedule's rate rises quickly to its peak, and falls in a straight line to zero.
type schedule struct {
	words, batch int
	peak         float32
	dropout      float64
}

func (t *Trainer) descend(step string, decks []*deck, s schedule) {
	rng := t.random(step)
	learner, p := model.NewLearner(t.Model, rng), t.progress(step, s.words)
	var batch []model.Example
	for done := 0; done < s.words; {
		before := done
		for batch = batch[:0]; done < before+s.batch; {
			d := slices.MinFunc(decks, func(a, b *deck) int { return int(float64(a.dealt)/a.share - float64(b.dealt)/b.share) })
			x := d.deal(rng)
			done += len(x.Words)
			if !t.NoErrors && rng.Float64() < d.faulty {
				if d.drill && x.Trust > clashTrust {
					if x = t.reorder(x, rng); rng.Float64() < 0.3 {
						x = t.recast(x, rng)
					}
				}
				x = t.corrupt(x, d.drill, rng)
				t.roughen(&x, rng)
			}
			batch = append(batch, x)
		}
		share := float32(before+1) / float32(s.words)
		learner.Learn(batch, s.peak*min(share*50, 1-share), s.dropout)
		p.advance(before, done, func() string { return t.measure(t.literal(), t.held).String() })
	}
}
