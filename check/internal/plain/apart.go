package plain

import (
	"fmt"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// The numbers of words between two parts from which a reader loses the thread.
const (
	farVerbs   = 16 // a finite verb and the rest of its predicate
	farSubject = 16 // a subject and its finite verb
	farArticle = 6  // an article and its noun
)

// A Gap is the distance between two words that belong together (tangconstructie).
type Gap struct{ First, Last, Words int }

// WidestGap returns the pair of words that stands furthest apart beyond its limit, if any does.
func WidestGap(s *parsed.Sentence) (widest Gap, found bool) {
	excess := -1
	for i := range s.Tokens {
		var limit int
		head := s.Head(i)
		switch {
		case s.Class(i) == lexicon.Article && s.Class(head) == lexicon.Noun && s.Class(i+1) == lexicon.Preposition && head > i:
			limit = farArticle
		case s.HasRole(i, robustparse.Subject) && s.IsFinite(head) && head > i && s.Class(i) != lexicon.Conjunction && s.Class(i) != lexicon.Verb:
			limit = farSubject
		case s.IsMain(head) && head < i && (s.IsParticle(i) || s.IsVerb(i) && s.Auxiliary(i) == head):
			limit = farVerbs
		default:
			continue
		}
		first, last := min(i, head), max(i, head)
		// Past a colon or a semicolon lies a list or another sentence, whatever the parser made of it.
		broken := s.Find(func(j int) bool { return j > first && j < last && s.Is(j, ":", ";", ".", "–", "•") }) >= 0
		if words := s.Count(first+1, last-1); words-limit > excess && !broken {
			widest, excess = Gap{first, last, words}, words-limit
		}
	}
	return widest, excess >= 0
}

// FarApart marks the later of two words that belong together but stand far apart.
func FarApart(s *parsed.Sentence) []parsed.Hit {
	gap, found := WidestGap(s)
	if !found {
		return nil
	}
	message := fmt.Sprintf("%s en %s horen bij elkaar, maar er staan %d woorden tussen. Zet die erachter, of in een eigen zin.",
		s.Quote(gap.First, gap.First), s.Quote(gap.Last, gap.Last), gap.Words)
	return []parsed.Hit{{First: gap.Last, Last: gap.Last, Confidence: 0.65, Message: message}}
}
