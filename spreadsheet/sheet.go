package spreadsheet

import (
	"errors"
	"runtime"
	"slices"
	"sort"
	"strings"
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

	once   sync.Once
	words  []*word
	chains map[*word][]*word // for each linked word, all that refer to the same
}

// New returns the sheet of a document.
func New(lex *lexicon.Lexicon, parse Parse, d Document) *Sheet {
	return &Sheet{lex: lex, parse: parse, doc: d}
}

// A Change names the word at byte At, and either the Form that takes its place or the Feature
// that it must get. A noun that the lexicon does not know can be given with its article.
//
// Convert instead puts the whole text in the form of a pronoun: ik, wij or we for the writer,
// and u, jij, je or jullie for the reader; or in a tense: tegenwoordig or verleden. Quotations
// stay as they are, and so do commands and the pronouns whose link the author has broken.
type Change struct {
	At      int
	Form    string
	Feature Feature
	Convert string
}

// Revise works out the changes and all that follows from them.
// Several changes are made at once, over the same parse.
func (s *Sheet) Revise(changes ...Change) (Outcome, error) {
	if !slices.ContainsFunc(changes, func(c Change) bool { return c.Convert == "" || tense(strings.ToLower(c.Convert)).exists() }) {
		s = s.forConversion()
	}
	r := s.revision()
	for _, c := range changes {
		if err := s.change(r, c); err != nil {
			return Outcome{}, err
		}
	}
	edits, err := r.finish()
	if err != nil {
		return Outcome{}, err
	}
	return Outcome{edits, r.doubts}, nil
}

// Change is [Sheet.Revise] for a caller who wants only the edits.
func (s *Sheet) Change(changes ...Change) ([]Edit, error) {
	outcome, err := s.Revise(changes...)
	return outcome.Edits, err
}

func (s *Sheet) change(r *revision, c Change) error {
	switch {
	case c.Convert != "" && c.Form == "" && c.Feature == "":
		return s.convert(r, strings.ToLower(c.Convert))
	case c.Convert != "" || (c.Form == "") == (c.Feature == ""):
		return errors.New("geef een nieuw woord, een kenmerk of een vorm voor de hele tekst: precies één van de drie")
	}
	w, err := s.wordAt(c.At)
	if err != nil {
		return err
	}
	if c.Form != "" {
		return r.changeForm(w, c.Form)
	}
	return r.changeFeature(w, c.Feature)
}

func (s *Sheet) revision() *revision {
	s.once.Do(s.analyse)
	return newRevision(s.lex, s.doc.Text, s.chain)
}

func (s *Sheet) chain(w *word) []*word {
	if chain := s.chains[w]; chain != nil {
		return chain
	}
	return []*word{w}
}

// analyse parses the text and links its words.
func (s *Sheet) analyse() {
	spans := robustparse.Sentences(s.doc.Text)
	sentences := make([]*sentence, len(spans))
	inParallel(len(spans), func(i int) {
		sentences[i] = s.read(spans[i])
		sentences[i].index = i
	})
	markVoices(s.doc.Text, sentences)
	for _, sentence := range sentences {
		sentence.resolve(s.lex)
		s.words = append(s.words, sentence.words...)
	}
	s.chains = chainsOf(link(s.lex, sentences, s.decisions()))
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
	read.chosen = n > 1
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
