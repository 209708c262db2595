// Package konst is the robust parser's machine, named after Konst (1986).
//
// All live analyses advance word by word, side by side. Each starts with
// grammaticality 1; an error that it has to assume multiplies this by the
// error's factor and leaves a code, and under a threshold it is dropped.
package konst

import (
	"cmp"
	"math"
	"slices"
	"sync"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A Word is what an analysis makes of a token.
type Word struct {
	*model.Word // the word that it takes to be meant
	Lemma       string
	Tag         lexicon.Tag
	Head        int // -1 for the root
	Label       string
	Confidence  float32
}

// An Error is a fault at a word. Cause is the word that decides, or -1.
type Error struct {
	Code        mistake.Code
	Word, Cause int
	Meant       string
	More        int // the words after Word that Meant replaces too
}

// An Analysis is a tree with the errors that it assumes.
type Analysis struct {
	Words  []Word
	Errors []Error
	Score  float32 // the model's score plus the logarithm of the grammaticality
}

// A Result is all that the parser finds in a sentence.
type Result struct {
	Analyses []Analysis // best first
	Suspects []Suspect
	Tags     [][]TagScore      // for each word, the tags that are not ruled out
	Gaps     map[int]model.Gap // of the words that are rare or unknown, for a speller to ask
}

// A TagScore is the log probability of a tag.
type TagScore struct {
	Tag   lexicon.Tag
	Score float32
}

// Factor returns what an error multiplies the grammaticality by.
func Factor(code mistake.Code) float64 {
	switch code {
	case mistake.CommaAdvice:
		return 1
	case mistake.UnknownWord, mistake.MissingComma:
		return 0.8
	case mistake.StemT, mistake.Participle, mistake.PastSpelling, mistake.Homophone, mistake.RunOn, mistake.RunTogether,
		mistake.SplitCompound, mistake.SplitVerb, mistake.SplitAdverb, mistake.SplitWord: // These cannot be heard, so they are common.
		return 0.5
	}
	return 0.25
}

func logFactor(code mistake.Code) float32 { return float32(math.Log(Factor(code))) }

// maxWords is the length at which input is cut into fragments, which keeps the
// work linear. The sentence splitter cuts earlier, and at better places.
const maxWords = 254

// A Parser may be used by several goroutines at once.
type Parser struct {
	Model   *model.Model
	Lexicon *lexicon.Lexicon
	Beam    int  // the number of live analyses
	Literal bool // take every word as written
	Rerank  Rerankers
}

// New returns a parser with the default settings.
func New(m *model.Model, lex *lexicon.Lexicon) *Parser {
	return &Parser{Model: m, Lexicon: lex, Beam: 4, Rerank: ByPreferences}
}

// scratch is the memory of one call.
type scratch struct {
	arena nn.Arena
	nodes slab[node]
}

var scratches = sync.Pool{New: func() any { return new(scratch) }}

// Parse returns up to n analyses of a sentence, and at least one.
func (p *Parser) Parse(forms []string, n int) Result {
	words := make([]*model.Word, len(forms))
	for i, form := range forms {
		words[i] = p.Model.Word(p.Lexicon, form)
	}
	return p.ParseWords(words, n)
}

// ParseWords is Parse for words that have been looked up.
func (p *Parser) ParseWords(words []*model.Word, n int) Result {
	if len(words) == 0 {
		return Result{}
	}
	s := scratches.Get().(*scratch)
	defer scratches.Put(s)
	if len(words) <= maxWords {
		return p.parse(s, words, max(n, 1))
	}
	whole := Result{Analyses: []Analysis{{}}, Gaps: map[int]model.Gap{}}
	for part := range slices.Chunk(words, maxWords) {
		whole.appendFragment(p.parse(s, part, 1))
	}
	return whole
}

func (p *Parser) parse(s *scratch, words []*model.Word, n int) Result {
	s.arena.Reset()
	s.nodes.reset()
	written := p.read(s, words)
	r := Result{Analyses: written.analyses(n), Tags: written.tags}
	if !p.Literal {
		r.Suspects, r.Gaps = written.version(r.Analyses[0]).suspects(), written.rareGaps()
		if written.offer(r.Suspects) {
			r.Analyses = written.analyses(n)
		}
	}
	for k := range r.Analyses {
		r.Analyses[k].assume(r.Suspects)
		p.Lemmatize(r.Analyses[k].Words)
	}
	return r
}

// assume adds the likely errors that are no other reading of one word. The network
// has learnt to parse past those, so they leave the tree as it is.
func (a *Analysis) assume(suspects []Suspect) {
	for _, s := range suspects {
		if s.Odds > 0 && !s.oneForOne() && Factor(s.Code) < 1 {
			a.Errors, a.Score = append(a.Errors, s.Error), a.Score+logFactor(s.Code)
		}
	}
	slices.SortStableFunc(a.Errors, func(x, y Error) int { return cmp.Compare(x.Word, y.Word) })
}

// Borrow takes the general slips and the gaps from another model's result, in place of its own.
func (r *Result) Borrow(other Result) {
	general := func(s Suspect) bool { return s.slip >= mistake.FormSlips }
	lent := slices.DeleteFunc(other.Suspects, func(s Suspect) bool { return !general(s) })
	r.Suspects, r.Gaps = append(slices.DeleteFunc(r.Suspects, general), lent...), other.Gaps
	slices.SortStableFunc(r.Suspects, func(a, b Suspect) int { return cmp.Compare(b.Odds, a.Odds) })
}

// appendFragment hangs the best analysis of the next part on the root of r.
func (r *Result) appendFragment(part Result) {
	whole, a := &r.Analyses[0], part.Analyses[0]
	offset := len(whole.Words)
	root := slices.IndexFunc(whole.Words, func(w Word) bool { return w.Head < 0 })
	for _, w := range a.Words {
		switch {
		case w.Head >= 0:
			w.Head += offset
		case root >= 0:
			w.Head, w.Label = root, fragmentLabel
		}
		whole.Words = append(whole.Words, w)
	}
	move := func(e Error) Error {
		e.Word += offset
		if e.Cause >= 0 {
			e.Cause += offset
		}
		return e
	}
	for _, e := range a.Errors {
		whole.Errors = append(whole.Errors, move(e))
	}
	for _, s := range part.Suspects {
		s.Error = move(s.Error)
		r.Suspects = append(r.Suspects, s)
	}
	for i, gap := range part.Gaps {
		r.Gaps[offset+i] = gap
	}
	whole.Score += a.Score
	r.Tags = append(r.Tags, part.Tags...)
}

// A slab hands out values from blocks that are used again after reset.
type slab[T any] struct{ block []T }

func (s *slab[T]) reset() { s.block = s.block[:0] }

func (s *slab[T]) add(v T) *T {
	if len(s.block) == cap(s.block) {
		s.block = make([]T, 0, min(2*cap(s.block)+256, 1<<13))
	}
	s.block = append(s.block, v)
	return &s.block[len(s.block)-1]
}
