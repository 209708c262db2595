// Package trainer builds a parser model from a treebank and, if there is any, raw text.
//
// The same input, lexicon and seed give the same model on the same kind of processor.
package trainer

import (
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"runtime"
	"sync"
	"sync/atomic"
	"time"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// The lengths of training that made the built-in model.
const (
	DefaultEpochs = 14
	DefaultWords  = 35_000_000
)

// Options say what to train on, and for how long.
type Options struct {
	Treebanks []string // as treebank.Read takes them
	Texts     []string // files or folders of plain text, perhaps gzipped
	Seed      uint64
	Epochs    int // passes over the treebank
	Words     int // words of self-training

	// Base lends its word vectors, counts and decision weights when there is no text.
	Base *model.Model
	// NoErrors trains on correct sentences only, to measure what the errors bring.
	NoErrors bool
	Log      io.Writer
}

// A Trainer holds the data and the model so far. Its steps each have their own
// random numbers, so that one can be repeated on a saved model.
type Trainer struct {
	Options
	Model *model.Model

	lex         *lexicon.Lexicon
	trees, held []tree // held is kept back, to show progress and to weigh the rerankers
	corpus      corpus
	words       map[string]*model.Word
	agents      []model.Example // see withAgent
}

// New reads the data.
func New(lex *lexicon.Lexicon, o Options) (*Trainer, error) {
	if o.Epochs < 1 {
		return nil, errors.New("het aantal rondes moet minstens 1 zijn")
	}
	t := &Trainer{Options: o, lex: lex, words: map[string]*model.Word{}}
	if err := t.readTrees(); err != nil {
		return nil, err
	}
	err := t.readTexts()
	return t, err
}

// Run takes all steps that the data allow.
func (t *Trainer) Run() error {
	if err := t.Start(); err != nil {
		return err
	}
	t.Teach()
	if len(t.corpus.sources) > 0 {
		t.SelfTrain(1)
		t.SelfTrain(2)
	}
	t.Weigh()
	if len(t.corpus.sources) > 0 {
		t.Calibrate()
	}
	return nil
}

// Start makes a model that has word vectors and random weights.
func (t *Trainer) Start() error {
	header, err := t.header()
	if err != nil {
		return err
	}
	switch {
	case len(t.corpus.sources) > 0:
		t.Model = model.New(header, t.vectors())
	case t.Base != nil:
		header.Decision = t.Base.Decision
		t.Model = model.New(header, t.Base.Vocabulary)
		t.Model.Pairs, t.Model.Preferences = t.Base.Pairs, t.Base.Preferences
	default:
		t.Model = model.New(header, t.bareVocabulary())
	}
	t.Model.Randomize(t.random("start"))
	return nil
}

func (t *Trainer) random(step string) *rand.Rand {
	return rand.New(rand.NewPCG(t.Seed, uint64(counts.Hash(step))))
}

func (t *Trainer) word(form string) *model.Word {
	w := t.words[form]
	if w == nil {
		w = t.Model.Word(t.lex, form)
		t.words[form] = w
	}
	return w
}

func (t *Trainer) lookUp(forms []string) []*model.Word {
	words := make([]*model.Word, len(forms))
	for i, form := range forms {
		words[i] = t.word(form)
	}
	return words
}

// literal returns a parser that assumes no errors and does not rerank.
func (t *Trainer) literal() *konst.Parser {
	p := konst.New(t.Model, t.lex)
	p.Literal, p.Rerank = true, 0
	return p
}

func (t *Trainer) logf(format string, args ...any) {
	_, _ = fmt.Fprintf(t.Log, format+"\n", args...) // Lost progress is no reason to stop.
}

// A progress prints a line at each tenth of a step.
type progress struct {
	*Trainer
	step  string
	total int
	start time.Time
}

func (t *Trainer) progress(step string, total int) progress {
	return progress{t, step, total, time.Now()}
}

// advance takes the work done before and after; note is called if a line is due.
func (p progress) advance(before, after int, note func() string) {
	if after = min(after, p.total); before*10/p.total == after*10/p.total {
		return
	}
	left := time.Duration(float64(time.Since(p.start)) * float64(p.total-after) / float64(after))
	line := fmt.Sprintf("%s: %3d%%, nog %v", p.step, after*100/p.total, left.Round(time.Second))
	if note != nil {
		line += "; " + note()
	}
	p.logf("%s", line)
}

// each calls do for 0 to n-1 on all cores.
func (t *Trainer) each(step string, n int, do func(i int)) {
	var next atomic.Int64
	var wg sync.WaitGroup
	var lock sync.Mutex
	p := t.progress(step, n)
	for range runtime.GOMAXPROCS(0) {
		wg.Go(func() {
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				do(i)
				lock.Lock()
				p.advance(i, i+1, nil)
				lock.Unlock()
			}
		})
	}
	wg.Wait()
}
