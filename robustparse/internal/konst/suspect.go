package konst

import (
	"cmp"
	"math"
	"slices"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

// A Suspect is an error that the sentence may hold, weighed against the
// analysis that does without it.
type Suspect struct {
	Error
	Evidence Evidence
	Odds     float32 // log odds that the error is real
	meant    Word
	excused  bool
}

const (
	minOdds     = -1.5 // under this a slip next to never turns out real
	maxSuspects = 8    // each costs a parse
)

type doubt struct {
	place int
	mistake.Mistake
	odds float32
}

// suspects weighs each word that the network doubts.
func (v version) suspects() []Suspect {
	doubts := v.doubts()
	suspects := make([]Suspect, len(doubts))
	for k, d := range doubts {
		s := &suspects[k]
		*s = v.weigh(d)
		s.Evidence[rival] = truth(slices.ContainsFunc(doubts[:k], func(o doubt) bool { return max(o.place-d.place, d.place-o.place) <= 3 }))
		s.Odds = d.odds - 1.5 // for a model that has not learnt to decide
		if weights := v.Model.Decision[string(s.Code)]; len(weights) > 0 {
			s.Odds = s.Evidence.Odds(weights)
		}
		if s.excused {
			s.Odds = min(s.Odds, excusedOdds)
		}
	}
	slices.SortStableFunc(suspects, func(a, b Suspect) int { return cmp.Compare(b.Odds, a.Odds) })
	return suspects
}

// doubts returns the slips that are worth a parse, likeliest first.
func (v version) doubts() (doubts []doubt) {
	for i, w := range v.words {
		floor := float32(minOdds)
		for _, m := range w.Mistakes {
			floor = max(floor, v.encoding.SlipOdds(i, m.Slip)-4)
		}
		for _, m := range w.Mistakes {
			if odds := v.encoding.SlipOdds(i, m.Slip); odds > floor {
				doubts = append(doubts, doubt{i, m, odds})
			}
		}
	}
	slices.SortStableFunc(doubts, func(a, b doubt) int { return cmp.Compare(b.odds, a.odds) })
	return doubts[:min(len(doubts), maxSuspects)]
}

// weigh parses the sentence with the word mended, and compares.
func (v version) weigh(d doubt) Suspect {
	i, words := d.place, slices.Clone(v.words)
	words[i] = v.Model.Word(v.Lexicon, letters.InCaseOf(words[i].Form, d.Meant))
	defer v.arena.Release(v.arena.Mark())
	again := v.read(v.scratch, words)
	mended := again.version(again.analysis(again.search(v.Beam, margin)[0]))
	s := Suspect{Error: Error{d.Code(mended.Words[i].Tag), i, -1, words[i].Form}, meant: mended.Words[i]}
	if cause := mended.links[i].cause; cause != nil {
		s.Cause = cause.place
	}
	s.Evidence.fromNetwork(d, v, mended)
	s.Evidence.fromTrees(i, v, mended)
	s.Evidence.fromLinks(i, v, mended)
	s.Evidence.fromWords(i, s.Cause, v.words[i], mended)
	s.excused = mended.excuses(s, v.words[i])
	return s
}

// Confidence returns the probability that the error is real.
func (s *Suspect) Confidence() float64 { return 1 / (1 + math.Exp(-float64(s.Odds))) }

// Tag returns the tag of the word that was meant.
func (s *Suspect) Tag() lexicon.Tag { return s.meant.Tag }
