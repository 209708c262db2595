package trainer

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// A deck deals examples in a new order each time round.
type deck struct {
	examples []model.Example
	share    float64 // of the words trained on
	faulty   float64 // the chance that an example gets errors
	raw      bool    // its sentences may be varied
	unedited bool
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

// teach trains the network on the treebank.
func (t *Trainer) teach() error {
	d, words := t.treeDeck(1)
	return t.descend("treebank", []*deck{d}, schedule{t.Epochs * words, min(400, 1+words/20), 0.003, 0.3})
}

// selfTrain has a teacher parse raw text, puts errors in, and trains the network to
// find the parse and the errors back. The treebank stays in the mix. The same parses
// give the bilexical preferences.
func (t *Trainer) selfTrain(step string, teacher *model.Model, plan schedule, treeShare float64) error {
	if plan.words < 1 {
		return nil
	}
	shares := 0.0
	for _, s := range t.corpus.sources {
		shares += s.share()
	}
	trees, _ := t.treeDeck(treeShare)
	decks := []*deck{trees}
	var parsed []model.Example
	for _, s := range t.corpus.sources {
		d := &deck{share: (1 - treeShare) * s.share() / shares, faulty: 0.9, raw: true, unedited: s.unedited}
		var sample [][]string
		words := 0
		for _, k := range t.random(step + s.name).Perm(len(s.sentences)) {
			if float64(words) <= 2.5*d.share*float64(plan.words) { // The preferences gain from more than is read.
				sample, words = append(sample, s.sentences[k]), words+len(s.sentences[k])
			}
		}
		var err error
		if d.examples, err = t.examples("ontleden-"+s.name, teacher, sample); err != nil {
			return err
		}
		if len(d.examples) > 0 {
			decks, parsed = append(decks, d), append(parsed, d.examples...)
		}
	}
	t.countPreferences(parsed)
	t.stock = t.gather(parsed)
	return t.descend(step, decks, plan)
}

// A schedule's rate rises quickly, stays at its peak, and at the end falls in a straight line to zero.
// Until it falls, a run does not depend on its length, so one of another length can go on from there.
type schedule struct {
	words, batch int
	peak         float32
	dropout      float64
}

// left returns 1 until the rate falls, and then how much of that fall is left.
func (s schedule) left(words int) float64 {
	return min(1, float64(s.words-words)/(0.45*float64(s.words)))
}

func (s schedule) rate(words int) float32 {
	const risingBatches = 300
	return s.peak * float32(min(float64(words+1)/float64(min(risingBatches*s.batch, 1+s.words/10)), s.left(words)))
}

// A lesson is a batch as it is dealt, before errors are put in.
type lesson struct {
	examples []model.Example
	decks    []*deck
	from, to int // in words since the start
}

func deal(decks []*deck, from, size int, rng *rand.Rand) lesson {
	l := lesson{from: from, to: from}
	for l.to < from+size {
		d := slices.MinFunc(decks, func(a, b *deck) int { return cmp.Compare(float64(a.dealt)/a.share, float64(b.dealt)/b.share) })
		x := d.deal(rng)
		l.examples, l.decks, l.to = append(l.examples, x), append(l.decks, d), l.to+len(x.Words)
	}
	return l
}

// prepare varies the sentences of a lesson and puts errors in. Towards the end of
// the schedule there are fewer, as in real text, where a word can trust its neighbours.
func (t *Trainer) prepare(l lesson, s schedule, rng *rand.Rand) {
	density := 0.6 + 0.5*s.left(l.from)
	for k, x := range l.examples {
		d, strength := l.decks[k], 0.0
		if rng.Float64() < d.faulty {
			strength = density * []float64{0.6, 0.6, 1.2}[rng.IntN(3)]
			if d.raw {
				x = t.vary(x, l.examples[min(k+1, len(l.examples)-1)], rng)
			}
		}
		c := t.corruption(x, d.unedited, rng)
		if strength > 0 {
			c.putErrors(strength)
			c.roughen()
		}
		l.examples[k] = c.example()
	}
}

// A stand is how far a descent has come.
type stand struct {
	Words int
	State [][]float32
}

// descend trains, and saves its stand now and then. Each batch has its own random
// numbers, so a run that is taken up again ends as it would have.
func (t *Trainer) descend(step string, decks []*deck, s schedule) error {
	saveEvery := cmp.Or(t.SaveEvery, 2_000_000)
	name := func(words int) string {
		if s.left(words) == 1 {
			return t.named(step)
		}
		return t.named(fmt.Sprint(step, "-", s.words))
	}
	learner := model.NewLearner(t.Model)
	var saved stand
	for _, words := range []int{s.words, 0} {
		var old stand
		if found, err := t.load(name(words), &old); err != nil {
			return err
		} else if found && saved.State == nil && name(old.Words) == name(words) {
			if saved = old; !learner.Restore(saved.State) {
				return fmt.Errorf("de tussenstand %s hoort bij een ander netwerk", t.checkpoint(name(words)))
			}
		}
	}
	dealer := t.random(step)
	next := deal(decks, 0, s.batch, dealer)
	for next.from < saved.Words {
		next = deal(decks, next.to, s.batch, dealer)
	}
	t.prepare(next, s, t.random(fmt.Sprint(step, " errors ", next.from)))
	for p := t.progress(step, next.from, s.words); next.from < s.words; {
		now := next
		var ahead sync.WaitGroup
		ahead.Go(func() {
			next = deal(decks, now.to, s.batch, dealer)
			t.prepare(next, s, t.random(fmt.Sprint(step, " errors ", next.from)))
		})
		learner.Learn(now.examples, s.rate(now.from), s.dropout, t.random(fmt.Sprint(step, " dropout ", now.from)))
		ahead.Wait()
		p.advance(now.from, now.to, func() string { return t.measure(t.literal(), t.held).String() })
		if now.from/saveEvery != now.to/saveEvery || now.to >= s.words {
			if err := t.save(name(now.to), stand{now.to, learner.State()}); err != nil {
				return err
			}
		}
	}
	return nil
}
