package spell

import (
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
)

// smallSlip is the highest cost of the slips that writers make without a slip of
// the finger: one letter for two, d for t, c for k, a linking letter.
const smallSlip = 3.5

// An estimate says how likely an unlisted word is to be meant.
type estimate struct {
	count    float64 // 0 if nothing accounts for the word
	compound bool
	formed   bool // it follows from other words, and is not merely in use
}

// estimate weighs a word in small letters. One that was written with a capital is
// no better for being in use: the lists hold misspelled names too.
func (s *Speller) estimate(word string, capital bool) (e estimate) {
	if !capital || isEnglish(word) {
		e.count = attested(word)
	}
	formed := 0.0
	if parts := s.compound(word); parts != nil {
		formed, e.compound = s.compoundCount(parts), true
	}
	if formed < derived && s.isRegular(word) {
		formed = derived
	}
	if !e.compound {
		formed = max(formed, s.borrowedCount(word), s.looseCount(word), s.inflectedCount(word))
	}
	e.count, e.formed = max(e.count, formed), formed > 0
	return e
}

// isMeant reports whether an unlisted word is a numeral, or is in use or well
// formed and likelier than any other word with a slip in it.
func (s *Speller) isMeant(word string) bool {
	small := letters.Uncapitalize(word)
	if _, ordinal := morph.Ordinal(small); ordinal || morph.Cardinal(small) {
		return true
	}
	own := s.estimate(small, small != word)
	if own.count == 0 && small != word { // Rijnbrug
		own = s.estimate(word, true)
	}
	if own.count == 0 {
		return false
	}
	q := s.newSearch(word)
	q.limit, q.quick = wrongKey+firstLetter, true
	if own.compound && len(word) > shortWord { // the common case, which has fewer kinds of rival
		q.fromCapitals()
		q.fromOwnWords(q.small, q.offer)
		q.oneSlipAway(q.small, q.offer)
		q.respelled(q.small, false, q.offer)
		if strings.HasSuffix(word, "ed") {
			q.fromLoanVerbs()
		}
		if own.count < weakCompound {
			q.fromSpelling(q.small, 4, q.offer)
			q.fromParts()
		}
	} else {
		q.gather()
	}
	return !slices.ContainsFunc(q.found, func(c candidate) bool { return q.displaces(c, own) })
}

// The leads, in nats, that a candidate needs after a small slip, and on top of its
// slips if it is not listed itself.
const smallLead, unlistedLead = -0.5, -1.3

// displaces reports whether a candidate is likelier than the word as it stands.
// That is so when it is commoner by more than its slips cost. A misspelling that
// many writers share may be nearly as common as the right spelling, so after a
// small slip a listed word needs no such lead.
func (q *search) displaces(c candidate, own estimate) bool {
	english := isEnglish(q.small)
	lead := math.Log(c.count / own.count)
	meant := strings.ToLower(c.text)
	if english && !c.name { // like with like
		lead = math.Log(max(c.count, usage.Of(meant).Count()) / own.count)
	}
	switch {
	case c.name && !letters.StartsUpper(q.word):
		if meant != q.small {
			return c.slips <= smallSlip && c.count >= usual && !english
		}
		return q.lex.Known(c.text) && (c.count >= common || !english && !own.compound) && (!english || lead > 0)
	case strings.Contains(meant, " "):
		return lead > c.slips || !english && (q.lex.Known(meant) || q.isPhrase(meant, own.compound))
	case !q.lex.Known(c.text) && !q.lex.Known(meant) && isEnglish(meant) && own.formed:
		return false
	case !q.lex.Known(c.text) && !q.lex.Known(meant):
		return lead > max(c.slips, wrongVowel)+unlistedLead && !differsByS(q.small, meant)
	case onlyEndingDiffers(q.small, meant) && own.formed && isOpenClass(q.usualClass(meant)):
		return false
	case strings.HasSuffix(q.small, "ed") && c.slips <= smallSlip && q.usualClass(meant) == lexicon.Verb: // je merged
		return true
	case c.slips <= smallSlip && english:
		return lead > smallLead || strings.ReplaceAll(meant, "-", "") == q.small
	case c.slips <= smallSlip:
		return lead > smallLead
	}
	return lead > max(c.slips, q.typed.cost(meant)-1) // What is in use was hardly spelled by ear.
}

// isPhrase reports whether two words are likely neighbours: one is a small word that
// every text has, and the other is common. It takes more to outweigh a compound.
func (s *Speller) isPhrase(words string, compound bool) bool {
	left, right, _ := strings.Cut(words, " ")
	isSmall := func(word string) bool { return s.lex.Frequency(word) >= everyday && !isOpenClass(s.usualClass(word)) }
	least := min(s.lex.Frequency(left), s.lex.Frequency(right))
	return (isSmall(left) || isSmall(right) && len(right) > 2) && (least >= 2*everyday || !compound && least >= everyday/4)
}

// differsByS reports whether two words differ only by an s. In a new compound a
// writer may go by ear for that.
func differsByS(a, b string) bool {
	return strings.ReplaceAll(a, "s", "") == strings.ReplaceAll(b, "s", "")
}

func onlyEndingDiffers(a, b string) bool {
	if len(a) < len(b) {
		a, b = b, a
	}
	ending, ok := strings.CutPrefix(a, b)
	return ok && slices.Contains([]string{"e", "n", "s", "r", "en", "je", "tje", "jes", "tjes", "de", "te", "ste"}, ending) && ending != b[len(b)-1:]
}

const farCommoner = 20

// Neighbours returns the far commoner words that are one slip from a word, best first.
// Unlike [Speller.Suggest] it is quick, and meant for a word that is itself listed.
func (s *Speller) Neighbours(word string) []Suggestion {
	word = lexicon.Normalize(word)
	if len(word) > maxWord {
		return nil
	}
	q := s.newSearch(word)
	own := s.count(q.small)
	offer := func(other string) {
		if s.count(other) > farCommoner*own {
			q.offer(other)
		}
	}
	// The longer a word, the less common its neighbours can be.
	if q.quick = true; own < [...]float64{5: 60, 6: 20, 7: 5, 8: 2.5}[max(5, min(len(word), 8))] {
		q.oneSlipAway(q.small, offer)
	}
	s.respelled(q.small, false, offer)
	q.fromParadigms()
	return q.ranked()
}
