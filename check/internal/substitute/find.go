package substitute

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A Match is a place where an entry holds.
type Match struct {
	First, Last int
	Listed      string   // the words found, as a dictionary would give them
	Better      []string // likewise; empty if they can just be left out
	Note        string
	Repairs     []parsed.Repair
}

// nothing stands in a list for words that are left out.
const nothing = "-"

// Find returns the matches of a sentence from left to right. Of the entries for one word, the first that holds is used.
func (l *List) Find(s *parsed.Sentence) []Match {
	var matches []Match
	for i := 0; i < len(s.Tokens); i++ {
		if s.IsCapitalised(i) {
			continue
		}
		for _, e := range l.candidates(s, i) {
			if m, ok := e.match(s, i); ok {
				matches = append(matches, m)
				if e.class == 0 {
					i = max(i, m.Last)
				}
				break
			}
		}
	}
	return matches
}

func (l *List) candidates(s *parsed.Sentence, i int) []*entry {
	fixed, inflected := l.byWord[s.Lower(i)], l.byLemma[lemma(s, i)]
	if fixed == nil {
		return inflected
	}
	return slices.Concat(fixed, inflected)
}

// lemma does not take the "in" of "neemt in ontvangst" for a particle.
func lemma(s *parsed.Sentence, i int) string {
	if !s.IsVerb(i) {
		return s.Lemma(i)
	}
	if part := s.Child(i, robustparse.Particle); part >= 0 && !s.IsParticle(part) && !strings.HasPrefix(s.Lower(i), s.Lower(part)) {
		return strings.TrimPrefix(s.Lemma(i), s.Lower(part))
	}
	return s.Lemma(i)
}

func (t term) fits(s *parsed.Sentence, at, i int) bool {
	return slices.Contains(t.words, s.Lower(i)) || slices.ContainsFunc(t.sorts, func(is sort) bool { return is(s, at, i) })
}

// fitsLoosely also takes another form of a word, and a preposition in a word such as "eraan".
func (t term) fitsLoosely(s *parsed.Sentence, at, i int) bool {
	return t.fits(s, at, i) || slices.Contains(t.words, s.Lemma(i)) || slices.Contains(t.words, s.Preposition(i))
}

func inRow(terms []term, s *parsed.Sentence, at, first int) bool {
	for n, t := range terms {
		if t.fits(s, at, first+n) == t.absent {
			return false
		}
	}
	return true
}

// match tries the entry with its head, or else its first word, at token at.
func (e *entry) match(s *parsed.Sentence, at int) (Match, bool) {
	m := Match{First: at, Last: at, Note: e.note}
	others := -1 // where the words besides the head start
	switch {
	case e.class == 0:
		if m.Last = at + len(e.words) - 1; !s.Has(m.Last) || !inRow(e.words, s, at, at) {
			return m, false
		}
	case s.Class(at) != e.class || s.Tag(at).Any(lexicon.Dative|lexicon.Genitive|lexicon.PresentParticiple):
		return m, false
	case len(e.words) > 0:
		if others = s.InClause(at, func(i int) bool { return s.Has(i+len(e.words)-1) && inRow(e.words, s, at, i) }); others < 0 || !s.IsVerb(at) {
			return m, false
		}
	}
	if !inRow(e.before, s, at, m.First-len(e.before)) || !inRow(e.after, s, at, m.Last+1) || !e.holdsElsewhere(s, m) {
		return m, false
	}
	m.Listed = e.listed(s, m, others)
	for _, better := range e.better {
		if better != nothing {
			m.Better = append(m.Better, better)
		}
		if repair, ok := e.repair(s, m, others, better); ok {
			m.Repairs = append(m.Repairs, repair)
		}
	}
	if e.better[0] == nothing && s.IsWord(m.Last+1) { // so that the suggestion shows something
		m.Last++
	}
	return m, true
}

func (e *entry) holdsElsewhere(s *parsed.Sentence, m Match) bool {
	for _, t := range e.elsewhere {
		fits := func(i int) bool { return (i < m.First || i > m.Last) && t.fitsLoosely(s, m.First, i) }
		found := s.Find(fits)
		if found >= 0 && e.class == lexicon.Verb {
			found = s.InClause(m.First, fits)
		}
		if found >= 0 == t.absent {
			return false
		}
	}
	return true
}

func (e *entry) listed(s *parsed.Sentence, m Match, others int) string {
	switch {
	case e.class == 0:
		return s.Plain(m.First, m.Last)
	case others < 0:
		return e.head
	case s.IsReflexive(m.First, others):
		return "zich " + e.head
	case s.Is(others, "te") && len(e.words) == 1:
		return e.head + " te"
	}
	return strings.ToLower(s.Plain(others, others+len(e.words)-1)) + " " + e.head
}
