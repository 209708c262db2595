package robustparse

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

// worstFit caps what a bad fit costs, since the parse may be wrong too.
const worstFit = -10

// gapWeight is how much the words around a place count beside the tag.
const gapWeight = 1

// Fit returns the log probability that the word meant at a place has this tag.
// It is never below -10.
func (s *Sentence) Fit(word int, tag lexicon.Tag) float64 {
	if word >= 0 && word < len(s.tags) {
		for _, t := range s.tags[word] {
			if t.Tag == tag {
				return float64(t.Score)
			}
		}
	}
	return worstFit
}

// FitOf tells how well a candidate of one or more words would fit in place of a
// token, in nats; higher is better, and it is never below -10. It ranks the
// suggestions for a misspelled word.
func (s *Sentence) FitOf(word int, candidate string) float64 {
	best := float64(worstFit)
	if word < 0 || word >= len(s.tags) {
		return best
	}
	a := &s.Analyses[0]
	for form := range strings.FieldsSeq(candidate) {
		var room [16]lexicon.Reading
		for _, r := range s.lex.AppendAny(room[:0], form) {
			fit := s.Fit(word, r.Tag)
			// Stem and stem+t sound alike after a d, so the subject chooses.
			if subject := a.Subject(word); subject >= 0 && r.Tag.Has(lexicon.Finite|lexicon.Present) && mistake.EndsInD(form) {
				if konst.TakesStem(s.Tokens[subject].Form, subject-word) == r.Tag.Has(lexicon.WithT) {
					continue
				}
				fit = max(fit, s.Fit(word, a.Words[word].Tag))
			}
			best = max(best, fit)
		}
	}
	if gap, ok := s.gaps[word]; ok && best > worstFit {
		// The gap knows only single words, and tells only differences.
		first, _, _ := strings.Cut(candidate, " ")
		best = max(worstFit, best+gapWeight*float64(gap.Fit(first)-gap.Fit(s.Tokens[word].Form)))
	}
	return best
}
