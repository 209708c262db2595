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
	"slices"
	"sync"
	"sync/atomic"
	"time"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// The lengths of training when none are given.
const (
	DefaultEpochs = 14
	DefaultWords  = 36_000_000
)

// Options say what to train on, and for how long.
type Options struct {
	Treebanks []string // as treebank.Read takes them
	Texts     []string // files or folders of plain text, perhaps gzipped
	Seed      uint64
	Epochs    int // passes over the treebank
	Words     int // words of self-training

	Weights     map[string]float64 // of texts by name; 1 if not given
	Unedited    []string           // the names of texts that hold many errors of their own
	Corrections string             // a file of real corrections, to calibrate on
	Checkpoints string             // a folder to save work in, and to take it up from
	SaveEvery   int                // words between two checkpoints; 0 for the default

	// From is trained further, and parses the raw text. Without it, training starts from nothing.
	From *model.Model
	// Base lends its word vectors, counts and decision weights when there is no text.
	Base *model.Model
	Log  io.Writer
}

// A Trainer holds the data and the model so far.
type Trainer struct {
	Options
	Model *model.Model

	lex         *lexicon.Lexicon
	trees, held []tree // held is kept back, to show progress and to weigh the rerankers
	corpus      corpus
	corrections []correction
	stock       stock

	// What has been looked up:
	words map[string]*model.Word
	parts map[*model.Word][]string
	near  map[taggedKey][]neighbour
}

func newTrainer(lex *lexicon.Lexicon, o Options) *Trainer {
	return &Trainer{Options: o, lex: lex, words: map[string]*model.Word{}, parts: map[*model.Word][]string{}, near: map[taggedKey][]neighbour{}}
}

// New reads the data.
func New(lex *lexicon.Lexicon, o Options) (*Trainer, error) {
	if o.Epochs < 1 {
		return nil, errors.New("het aantal rondes moet minstens 1 zijn")
	}
	t := newTrainer(lex, o)
	return t, inTurn(t.readTrees, t.readCorrections, t.readTexts)
}

func inTurn(steps ...func() error) error {
	for _, step := range steps {
		if err := step(); err != nil {
			return err
		}
	}
	return nil
}

// Run takes all steps that the data allow.
func (t *Trainer) Run() error {
	if len(t.corpus.sources) == 0 {
		return inTurn(t.start, t.teach, t.weigh)
	}
	return inTurn(t.start, t.learnFromText, t.weigh, t.calibrate)
}

func (t *Trainer) learnFromText() error {
	teacher, words := t.From, t.Words
	if teacher == nil {
		// A short round makes a better parser for the text of the long one.
		short := schedule{t.Words / 7, 800, 0.0025, 0.2}
		if err := inTurn(t.teach, func() error { return t.selfTrain("aanloop", t.Model, short, 0.2) }); err != nil {
			return err
		}
		teacher, words = t.Model, words-short.words
	}
	return t.selfTrain("tekst", teacher, schedule{words, 1500, 0.0011, 0.08}, 0.06)
}

// start makes a model that has word vectors and random weights.
func (t *Trainer) start() error {
	header, err := t.header()
	if err != nil {
		return err
	}
	if t.From != nil && (len(t.corpus.sources) == 0 || !slices.Equal(header.Tags, t.From.Tags) || !slices.Equal(header.Labels, t.From.Labels)) {
		return errors.New("verder trainen kan alleen met gewone tekst, en met bomen die de woordsoorten en relaties van dat model hebben")
	}
	switch {
	case len(t.corpus.sources) > 0:
		v, err := once(t, t.named("woordvectoren"), t.vectors)
		if err != nil {
			return err
		}
		if t.From != nil {
			t.Model = t.From.Grow(vocabulary(v.Keys, v.Values), t.random("start"))
			return nil
		}
		t.Model = model.New(header, vocabulary(v.Keys, v.Values))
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
	step        string
	from, total int
	start       time.Time
}

func (t *Trainer) progress(step string, from, total int) progress {
	return progress{t, step, from, total, time.Now()}
}

// advance takes the work done before and after; note is called if a line is due.
func (p progress) advance(before, after int, note func() string) {
	if after = min(after, p.total); before*10/p.total == after*10/p.total {
		return
	}
	left := time.Duration(float64(time.Since(p.start)) * float64(p.total-after) / float64(after-p.from))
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
	p := t.progress(step, 0, n)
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
