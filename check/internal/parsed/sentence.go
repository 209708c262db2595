// Package parsed is what the machinery under the rules works on: a [Sentence] to ask
// about words and clauses, a [Draft] to rewrite it, and a [Hit] to report on it.
package parsed

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// A Hit is a place that a rule reports.
type Hit struct {
	First, Last int // the tokens to mark
	Confidence  float64
	Message     string
	Repairs     []Repair // best first; none if only the writer can mend it
}

// A Repair is one way to mend a hit. Its edits are in order, and may lie outside the mark.
type Repair struct {
	Label string
	Edits []spreadsheet.Edit
}

// A Sentence is a [Line] with its best analysis.
type Sentence struct {
	Line
	*robustparse.Analysis
	Parse *robustparse.Sentence
	Lex   *lexicon.Lexicon
}

// New returns the sentence of a parse that has tokens.
func New(lex *lexicon.Lexicon, text string, parse *robustparse.Sentence) *Sentence {
	return NewLine(text, parse.Tokens).Parsed(lex, parse)
}

// Parsed returns the sentence of a line and the parse of its tokens.
func (l *Line) Parsed(lex *lexicon.Lexicon, parse *robustparse.Sentence) *Sentence {
	return &Sentence{Line: *l, Analysis: &parse.Analyses[0], Parse: parse, Lex: lex}
}

// Word returns what the analysis makes of token i.
func (s *Sentence) Word(i int) robustparse.Word {
	if !s.Has(i) {
		return robustparse.Word{Head: -1}
	}
	return s.Words[i]
}

// Head returns the word that token i depends on.
func (s *Sentence) Head(i int) int { return s.Word(i).Head }

// Lemma returns the dictionary form of token i.
func (s *Sentence) Lemma(i int) string { return s.Word(i).Lemma }

// Tag returns the tag of token i.
func (s *Sentence) Tag(i int) lexicon.Tag { return s.Word(i).Tag }

// Class returns the word class of token i.
func (s *Sentence) Class(i int) lexicon.Class { return s.Tag(i).Class() }

// HasRole reports whether token i has one of the relations to its head.
func (s *Sentence) HasRole(i int, relations ...robustparse.Relation) bool {
	return slices.Contains(relations, s.Word(i).Relation)
}

// Child returns the first word that has a relation to token i.
func (s *Sentence) Child(i int, relation robustparse.Relation) int {
	if !s.Has(i) {
		return -1
	}
	return s.Dependent(i, relation)
}

// Find returns the first token for which ok holds.
func (s *Sentence) Find(ok func(i int) bool) int {
	for i := range s.Tokens {
		if ok(i) {
			return i
		}
	}
	return -1
}

// CanBe reports whether token i, in lower case, has a listed reading of this class with all of f.
func (s *Sentence) CanBe(i int, class lexicon.Class, f lexicon.Features) bool {
	var room [16]lexicon.Reading
	return slices.ContainsFunc(s.Lex.AppendReadings(room[:0], s.Lower(i)), func(r lexicon.Reading) bool {
		return r.Tag.Class() == class && r.Tag.Has(f)
	})
}

// Extent returns the first and last word of the phrase that token i heads, and
// whether all words between them belong to it.
func (s *Sentence) Extent(i int) (first, last int, whole bool) {
	first, last = i, i
	inside := 0
	for j := range s.Tokens {
		if !s.IsKind(j, robustparse.KindPunctuation) && s.Dominates(i, j) {
			first, last, inside = min(first, j), max(last, j), inside+1
		}
	}
	for j := first; j <= last; j++ {
		if !s.IsKind(j, robustparse.KindPunctuation) {
			inside--
		}
	}
	return first, last, inside == 0
}

// Count returns how many of the tokens first to last are no marks.
func (s *Sentence) Count(first, last int) (words int) {
	for i := first; i <= last; i++ {
		if s.Has(i) && !s.IsMark(i) {
			words++
		}
	}
	return words
}

// Plain is [Line.Written] on one line, and without a capital that only starts the sentence.
func (s *Sentence) Plain(first, last int) string {
	text := strings.Join(strings.Fields(s.Written(first, last)), " ")
	isName := s.Tag(first).Has(lexicon.Proper) || s.Class(first) == lexicon.Special || s.Lex.Known(s.Form(first)) && !s.Lex.Known(s.Lower(first))
	if first == s.Start && !isName && !letters.AllUpper(s.Form(first)) {
		return letters.Uncapitalize(text)
	}
	return text
}

// Quote sets the tokens first to last apart for a message.
func (s *Sentence) Quote(first, last int) string { return Quote(s.Plain(first, last)) }

// Quote sets words apart in a message.
func Quote(words string) string { return "‘" + words + "’" }

// Replace returns the hit that puts one of the texts, exactly as given, for the tokens first to last.
func (s *Sentence) Replace(first, last int, confidence float64, message string, texts ...string) Hit {
	hit := Hit{First: first, Last: last, Confidence: confidence, Message: message}
	for _, text := range texts {
		hit.Repairs = append(hit.Repairs, Repair{text, []spreadsheet.Edit{{From: s.Tokens[first].From, To: s.Tokens[last].To, Text: text}}})
	}
	return hit
}

// Cased gives a text the capitals of the tokens first to last, which it replaces.
func (s *Sentence) Cased(first, last int, text string) string {
	return letters.InCaseOf(s.Written(first, last), text)
}
