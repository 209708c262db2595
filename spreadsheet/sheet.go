package spreadsheet

import (
	"runtime"
	"slices"
	"sort"
	"sync"
	"sync/atomic"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// Parse returns up to n analyses of one sentence, with offsets into that sentence.
// A Sheet calls it from several goroutines and does not change what it gets, so it may answer from a cache.
type Parse func(sentence string, n int) *robustparse.Sentence

// Using returns the Parse that asks p each time.
func Using(p *robustparse.Parser) Parse {
	return func(sentence string, n int) *robustparse.Sentence { return p.Parse(robustparse.Tokenize(sentence), n) }
}

// A Sheet is a document with the relations between its words. It parses the text when it
// first needs to, and never changes: apply the edits to the document and make a new one.
type Sheet struct {
	lex   *lexicon.Lexicon
	parse Parse
	doc   Document

	schedule func(work func())

	once     sync.Once
	words    []*word
	chains   map[*word][]*word // for each linked word, all that refer to the same
	families map[*word][]*word // the same, together with the others of their kind
}

// New returns the sheet of a document.
func New(lex *lexicon.Lexicon, parse Parse, d Document) *Sheet {
	return &Sheet{lex: lex, parse: parse, doc: d, schedule: func(work func()) { work() }}
}

// WithSchedule returns a sheet like s that hands its heavy work to schedule, a piece at a time, so that a
// server can share its processors. Schedule must run the work before it returns. The work never calls Parse.
func (s *Sheet) WithSchedule(schedule func(work func())) *Sheet {
	return &Sheet{lex: s.lex, parse: s.parse, doc: s.doc, schedule: schedule}
}

// sentencesAtOnce is how many sentences are linked in one piece of scheduled work.
const sentencesAtOnce = 50

// analyse parses the text and links its words.
func (s *Sheet) analyse() {
	var spans []robustparse.Span
	s.schedule(func() { spans = robustparse.Sentences(s.doc.Text) })
	sentences := make([]*sentence, len(spans))
	inParallel(len(spans), func(i int) {
		sentences[i] = s.read(spans[i])
		sentences[i].index = i
	})
	inPieces := func(work func(*sentence)) {
		for piece := range slices.Chunk(sentences, sentencesAtOnce) {
			s.schedule(func() {
				for _, sentence := range piece {
					work(sentence)
				}
			})
		}
	}
	s.schedule(func() { markVoices(s.doc.Text, sentences) })
	inPieces(func(sentence *sentence) {
		sentence.resolve(s.lex)
		s.words = append(s.words, sentence.words...)
	})
	l := newLinker(s.lex, sentences, s.decisions())
	inPieces(func(sentence *sentence) {
		for _, w := range sentence.words {
			l.link(w)
		}
	})
	s.schedule(func() { s.chains, s.families = chainsOf(l.same), chainsOf(slices.Concat(l.same, l.akin)) })
}

// inParallel calls work for 0 up to n. A panic comes back to the caller, where it can be recovered.
func inParallel(n int, work func(i int)) {
	var next atomic.Int64
	var failure atomic.Pointer[any]
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0), n) {
		workers.Go(func() {
			defer func() {
				if value := recover(); value != nil {
					failure.Store(&value)
				}
			}()
			for i := int(next.Add(1)) - 1; i < n; i = int(next.Add(1)) - 1 {
				work(i)
			}
		})
	}
	workers.Wait()
	if value := failure.Load(); value != nil {
		panic(*value)
	}
}

// read parses one sentence. If the parser has no analysis, the rest of the text can still be changed.
func (s *Sheet) read(span robustparse.Span) *sentence {
	n := 1
	if slices.ContainsFunc(s.doc.Choices, func(c Choice) bool { return overlap(c.Word, span) }) {
		n = maxAnalyses
	}
	parsed := s.parse(s.doc.Text[span.From:span.To], n)
	if parsed == nil || len(parsed.Analyses) == 0 {
		return &sentence{}
	}
	chosen := s.doc.chosen(parsed, span.From)
	read := newSentence(parsed.Tokens, &chosen, span.From)
	read.chosen, read.suspects = n > 1, parsed.Suspects
	return read
}

// wordAt returns the word that holds or touches an offset.
func (s *Sheet) wordAt(at int) (*word, error) {
	i := sort.Search(len(s.words), func(i int) bool { return s.words[i].To >= at })
	for _, w := range s.words[i:min(i+2, len(s.words))] {
		if w.From <= at && w.Kind != punctuation {
			return w, nil
		}
	}
	return nil, &Refusal{From: at, To: at, Message: "Op die plaats staat geen woord."}
}

// Word returns the place of the word that a [Change] at an offset is about.
func (s *Sheet) Word(at int) (robustparse.Span, error) {
	s.once.Do(s.analyse)
	w, err := s.wordAt(at)
	if err != nil {
		return robustparse.Span{}, err
	}
	return w.span(), nil
}
