// Package readability measures how hard a Dutch text is to read.
//
// It gives counts that anyone can verify, one published score, and the sentences that
// would gain most from a rewrite. It names no language level: no formula can show that a
// text is B1, since none sees whether a reader knows the subject or can follow the argument.
package readability

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/check/internal/plain"
	"github.com/meelezer/meelezer/check/internal/substitute"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// What a reader of the score should be told with it, in Dutch.
const (
	Source = "Flesch-Douma (W.H. Douma, De leesbaarheid van landbouwbladen, 1960). Hoger is makkelijker; de meeste teksten liggen tussen 0 en 100."
	Limits = "De formule telt alleen de lengte van woorden en zinnen. Ze ziet niet of de lezer de woorden kent of de tekst kan volgen, en geeft geen taalniveau."
)

// MinWords is the length under which a text gets no score: the formula was made for samples of a hundred words.
const MinWords = 100

const (
	maxHardest = 5
	commonRank = 10_000 // a lemma beyond this place in the frequency list is rare
	longish    = 20     // words, from which the length of a sentence counts against it
)

// A Report describes a text. Shares run from 0 to 1.
type Report struct {
	Words          int        `json:"words"`
	Sentences      int        `json:"sentences"`
	SentenceLength float64    `json:"sentenceLength"` // the mean, in words
	HardWords      float64    `json:"hardWords"`      // the share of the words
	Passives       float64    `json:"passives"`       // the share of the sentences
	Score          *float64   `json:"score"`          // nil under MinWords
	Hardest        []Sentence `json:"-"`              // at most five, the hardest first
}

// A Sentence is one that is hard to read.
type Sentence struct {
	From, To int // in bytes
	Text     string
	Reasons  []string // in Dutch

	load float64
}

// A Meter adds up the sentences of one text. It is not safe for concurrent use.
type Meter struct {
	lex                                         *lexicon.Lexicon
	words, sentences, syllables, hard, passives int
	hardest                                     []Sentence
}

// NewMeter returns a meter that has seen nothing yet.
func NewMeter(lex *lexicon.Lexicon) *Meter { return &Meter{lex: lex} }

// Measure parses a text and returns its report.
func Measure(lex *lexicon.Lexicon, parser *robustparse.Parser, text string) Report {
	m := NewMeter(lex)
	for _, s := range robustparse.Sentences(text) {
		m.Add(s.From, text[s.From:s.To], parser.Parse(robustparse.Tokenize(text[s.From:s.To]), 1))
	}
	return m.Report()
}

// Add counts a sentence that starts at byte from of the text. The places in its parse count from its own start.
func (m *Meter) Add(from int, sentence string, parse *robustparse.Sentence) {
	if len(parse.Analyses) == 0 || len(parse.Tokens) == 0 {
		return
	}
	s := parsed.New(m.lex, sentence, parse)
	words := s.Count(0, len(s.Tokens)-1)
	if words == 0 {
		return
	}
	hard, passive := hardWords(s), plain.HasPassive(s)
	m.words, m.sentences, m.hard = m.words+words, m.sentences+1, m.hard+len(hard)
	if passive {
		m.passives++
	}
	for i := range s.Tokens {
		m.syllables += syllables(s, i)
	}
	if h := judge(s, words, hard, passive); h.load >= 1 {
		h.From, h.To, h.Text = from, from+len(sentence), sentence
		m.hardest = append(m.hardest, h)
		slices.SortStableFunc(m.hardest, func(a, b Sentence) int { return cmp.Compare(b.load, a.load) })
		m.hardest = m.hardest[:min(len(m.hardest), maxHardest)]
	}
}

// Report returns the figures of the sentences so far.
func (m *Meter) Report() Report {
	r := Report{Words: m.words, Sentences: m.sentences, Hardest: slices.Clone(m.hardest)}
	if m.words == 0 {
		return r
	}
	words, sentences := float64(m.words), float64(m.sentences)
	r.SentenceLength, r.HardWords, r.Passives = words/sentences, float64(m.hard)/words, float64(m.passives)/sentences
	if m.words >= MinWords {
		r.Score = new(206.84 - 77*float64(m.syllables)/words - 0.93*r.SentenceLength)
	}
	return r
}

// syllables counts one for a number, an address or an abbreviation, whose sound the text does not show.
func syllables(s *parsed.Sentence, i int) int {
	switch {
	case s.IsMark(i):
		return 0
	case !s.IsWord(i):
		return 1
	}
	return max(morph.Syllables(s.Lower(i)), 1)
}

// hardWords returns the words that have a plain one in the list, and those that are rare. A phrase counts once.
func hardWords(s *parsed.Sentence) (words []string) {
	listed := plain.Listed(s)
	for i := 0; i < len(s.Tokens); i++ {
		if at := slices.IndexFunc(listed, func(m substitute.Match) bool { return m.First == i }); at >= 0 {
			words, i = append(words, listed[at].Listed), listed[at].Last
		} else if isRare(s, i) {
			words = append(words, s.Plain(i, i))
		}
	}
	return words
}

// isRare reports whether token i is a long word that few texts have, and no name or compound of two common words.
func isRare(s *parsed.Sentence, i int) bool {
	isCommon := func(lemma string) bool { return s.Lex.Rank(lemma) > 0 && s.Lex.Rank(lemma) <= commonRank }
	if !s.IsWord(i) || s.IsCapitalised(i) || s.Tag(i).Has(lexicon.Proper) || s.Class(i) == lexicon.Numeral || morph.Syllables(s.Lemma(i)) < 3 || isCommon(s.Lemma(i)) {
		return false
	}
	parts := s.Lex.Split(s.Lemma(i))
	return len(parts) != 2 || !isCommon(parts[1]) || morph.Syllables(s.Lemma(i)) > 4
}

// judge weighs what makes a sentence hard. One unit is ten words too many, two hard words or one other fault; a passive is half.
func judge(s *parsed.Sentence, words int, hard []string, passive bool) (h Sentence) {
	add := func(load float64, format string, args ...any) {
		h.load, h.Reasons = h.load+load, append(h.Reasons, fmt.Sprintf(format, args...))
	}
	if words > longish {
		add(float64(words-longish)/10, "%d woorden", words)
	}
	if gap, found := plain.WidestGap(s); found {
		add(1, "%d woorden tussen %s en %s", gap.Words, s.Quote(gap.First, gap.First), s.Quote(gap.Last, gap.Last))
	}
	if len(hard) > 0 {
		const shown = 4
		add(float64(len(hard))/2, "moeilijk: %s", parsed.Quote(strings.Join(hard[:min(len(hard), shown)], "’, ‘")))
	}
	if passive {
		add(0.5, "lijdende vorm")
	}
	if len(plain.Nouns(s)) > 0 {
		add(1, "naamwoordstijl")
	}
	if len(plain.Negations(s)) > 0 {
		add(1, "dubbele ontkenning")
	}
	return h
}
