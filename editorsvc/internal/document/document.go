// Package document holds an open text and keeps its findings up to date.
//
// The text is a balanced tree of sentences. An edit splits the text again only
// around itself and marks the sentences it touched as stale, so its cost does not
// depend on the length of the text. [Document.Step] checks one stale sentence, which
// lets the caller take a newer edit in between, and [Document.Updates] hands over
// what the client has not seen. Offsets are bytes unless they are called units.
//
// Of a text with markup the document holds the prose, while units count in the client's text.
package document

import (
	"errors"
	"iter"
	"strings"

	"github.com/meelezer/meelezer/check"
)

// MaxUnits is the length of the longest text, in UTF-16 units: over 300,000 words.
const MaxUnits = 2_000_000

// The reasons for which an edit or an offset is refused.
var (
	ErrRange   = errors.New("die plaats ligt buiten de tekst of midden in een teken")
	ErrTooLong = errors.New("de tekst is te lang: meer dan 2.000.000 tekens")
	ErrTooMuch = errors.New("te veel wijzigingen tegelijk; open de tekst opnieuw")
)

// A Document is a text under edit. It is not safe for concurrent use.
type Document struct {
	// OnChange, if set, hears of each change that Edit applied, in order, in bytes of the client's text.
	OnChange func(from, to int, insert string)
	// OnCheck, if set, hears of each sentence that the checker had to read.
	OnCheck func(*check.Result)
	// Schedule runs each piece of heavy work, when its turn has come. Brief runs the
	// work that any edit takes, which is heavy only for a large edit or a long text.
	Schedule, Brief func(work func())
	// Thrifty reports that memory is short. A parse is then kept only if it is asked for.
	Thrifty func() bool
	// Abandoned reports that nobody waits for a result. Sentences then get no parse and no findings.
	Abandoned func() bool

	checker *check.Checker
	tree    *tree
	whole   string // the text, if it was last set in one piece
	cache   *cache
	quiet   map[string]bool // paragraphs that have no findings of their own
	focus   int             // the place of the last change; checking starts there
	cursor  int
	draft   *draft
	source  *source // nil unless the client's text has markup
}

// New returns an empty document.
func New(checker *check.Checker) *Document {
	now, never := func(work func()) { work() }, func() bool { return false }
	return &Document{checker: checker, cache: &cache{}, cursor: noCursor, Schedule: now, Brief: now, Thrifty: never, Abandoned: never}
}

// Checker returns the checker that reads the document.
func (d *Document) Checker() *check.Checker { return d.checker }

// SetChecker makes every sentence stale, to be read by another checker.
func (d *Document) SetChecker(checker *check.Checker) {
	d.checker, d.cache, d.quiet, d.draft = checker, &cache{}, nil, nil
	d.tree = d.tree.mark(0, d.Len(), anyState, stale)
}

// Len returns the length of the text.
func (d *Document) Len() int { return d.tree.total().bytes }

// Text returns the whole text.
func (d *Document) Text() string {
	if d.whole != "" {
		return d.whole
	}
	return d.Slice(0, d.Len())
}

// Slice returns a part of the text.
func (d *Document) Slice(from, to int) string { return d.tree.slice(from, to) }

func (t *tree) slice(from, to int) string {
	var b strings.Builder
	b.Grow(to - from)
	for p := range t.places(from, to, anyState) {
		b.WriteString(p.text[max(from-p.start, 0):min(to-p.start, len(p.text))])
	}
	return b.String()
}

// A Sentence is a sentence with its place in the text.
type Sentence struct {
	From, To int
	Text     string
}

func (p place) asSentence() Sentence { return Sentence{p.start + p.from, p.start + p.to, p.sentence()} }

// SentenceAt returns the sentence at an offset, or between sentences the one
// before it. Its Text is empty only if the document is blank.
func (d *Document) SentenceAt(offset int) Sentence { return d.tree.at(offset).asSentence() }

// Sentences yields the sentences that overlap a range.
func (d *Document) Sentences(from, to int) iter.Seq[Sentence] {
	return func(yield func(Sentence) bool) {
		for p := range d.tree.places(from, to, anyState) {
			if s := p.asSentence(); s.Text != "" && s.From < to && s.To > from && !yield(s) {
				return
			}
		}
	}
}
