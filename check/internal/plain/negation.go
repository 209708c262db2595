package plain

import (
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
)

// Negations returns the pairs of negations that the reader has to cancel out.
func Negations(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := range s.Tokens {
		if !s.Is(i, "niet", "geen", "nooit") {
			continue
		}
		message := "Twee ontkenningen maken een zin lastig. Zeg wat wél zo is."
		hit := parsed.Hit{First: i, Last: i + 1, Confidence: 0.72, Message: message}
		switch positive, negated := strings.CutPrefix(s.Lower(i+1), "on"); {
		case s.Is(i, "niet") && negated && s.Class(i+1) == lexicon.Adjective && len(positive) > 3 && s.Lex.Known(positive) && !actions()["geen ontkenning"][s.Lemma(i+1)]:
			hit = s.Replace(i, i+1, hit.Confidence, message, s.Cased(i, i+1, positive))
		case s.Is(i, "niet") && s.Is(i+1, "uitgesloten") && s.Is(i+2, "dat"):
			hit = s.Replace(i, i+1, hit.Confidence, message, s.Cased(i, i+1, "mogelijk"))
		case s.Is(i, "niet") && s.Is(i+1, "zelden"):
			hit = s.Replace(i, i+1, hit.Confidence, message, s.Cased(i, i+1, "vaak"))
		case s.Is(i, "niet") && s.Is(i+1, "dan") && s.Is(i+2, "na", "nadat"):
			hit = s.Replace(i, i+1, hit.Confidence, message, s.Cased(i, i+1, "pas"))
		case s.Is(i, "niet") && s.Is(i+1, "dan") && s.Is(i+2, "met"):
			hit = s.Replace(i, i+1, hit.Confidence, message, s.Cased(i, i+1, "alleen"))
		default:
			if hit.Last = i; !hasSecondNegation(s, i) {
				continue
			}
		}
		hits = append(hits, hit)
	}
	return hits
}

// hasSecondNegation reports whether a negation in a main clause is undone or repeated in its condition:
// u krijgt geen geld als u niet tekent.
func hasSecondNegation(s *parsed.Sentence, i int) bool {
	if !s.IsMain(s.Clause(i)) || s.Is(i+1, "alleen", "meer", "eerder", "later") {
		return false
	}
	return s.Find(func(j int) bool {
		if j < i || !s.Is(j, "als", "indien", "wanneer", "tenzij") || s.Clause(j) != s.Clause(i) {
			return false
		}
		denies := func(k int) bool { return s.Is(k, "niet", "geen") && s.Head(s.Clause(k)) == j }
		return s.Find(denies) >= 0
	}) >= 0
}
