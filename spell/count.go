package spell

import (
	"math"
	"strings"

	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
)

// A count says how often a word is meant in 20 million words, the scale of the
// lexicon's frequencies. For a word that is not listed it is an estimate.

// Counts from which a word is usual, common, and in every text.
const (
	usual    = 3
	common   = 20
	everyday = 2000
)

const (
	commonest    = 1e6  // about the count of "de"
	rarityWeight = 0.55 // on the log of a count: errors favour rare words
)

// The counts of words that the lexicon has not counted.
const (
	unseen       = 0.15 // a listed word
	derived      = 0.03 // a regular form or derivation
	rareEnglish  = 0.01
	weakCompound = 0.003 // a compound that is worth a closer look

	// What the use of an unlisted word counts for. Much of it is error, unless the word is English.
	trust, englishTrust = 0.13, 1.5
)

// rarity turns a count into a cost.
func rarity(count float64) float64 { return rarityWeight * math.Log(commonest/count) }

// count returns the count of a listed word.
func (s *Speller) count(word string) float64 {
	if n := s.lex.Frequency(word); n > 0 {
		return float64(n)
	}
	return unseen + min(0.5, usage.Of(strings.ToLower(word)).Count()/2)
}

// attested returns the count of an unlisted word by its use.
func attested(word string) float64 {
	entry := usage.Of(word)
	if entry&usage.English != 0 {
		return englishTrust*entry.Count() + rareEnglish
	}
	return trust * entry.Count()
}

// compoundCount estimates the count of a new compound from how common its parts
// are, alone and in listed compounds. Parts that make a listed word count as that.
func (s *Speller) compoundCount(parts []string) float64 {
	best := make([]float64, len(parts)+1) // in nats, for the first so many parts
	for to := 1; to <= len(parts); to++ {
		best[to] = best[to-1] + s.strength(parts[to-1], to == len(parts))
		for from := range to - 1 {
			if piece := strings.Join(parts[from:to], ""); s.lex.Known(piece) || to < len(parts) && s.lex.Known(strings.TrimSuffix(piece, "s")) {
				best[to] = max(best[to], best[from]+s.strength(piece, to == len(parts)))
			}
		}
	}
	return math.Exp(best[len(parts)] + 2*partCost)
}

// The terms of a part's strength, in nats.
const (
	weakest, strongest  = -4.3, -0.4
	byUses, byFrequency = 0.45, 0.2
	partCost            = 4.5 // for each part after the second
	loanUses            = 3
)

// strength is what a part adds to the logarithm of a compound's count.
func (s *Speller) strength(part string, last bool) float64 {
	part = strings.TrimSuffix(part, "-")
	uses, frequency := s.frontUses(part), s.lex.Frequency(part)
	if last {
		uses = s.headUses(part)
	} else if single, linked := strings.CutSuffix(part, "s"); linked && (uses > 0 || frequency == 0) {
		frequency = max(frequency, s.lex.Frequency(single))
	}
	if s.lex.Flags(part)&lexicon.English != 0 && len(part) > 3 {
		uses += loanUses // The word list has few compounds of loans.
	}
	return min(strongest, byUses*math.Log1p(float64(uses))+byFrequency*math.Log1p(float64(frequency))+weakest) - partCost
}

// frontUses returns how many listed compounds start with part.
func (s *Speller) frontUses(part string) int {
	part = strings.TrimSuffix(part, "-")
	uses := s.lex.Compounding(part).First
	if single, linked := strings.CutSuffix(part, "s"); linked {
		uses += s.lex.Compounding(single).FirstS
	}
	return uses
}

// headUses returns how many listed compounds end in the lemma of part.
func (s *Speller) headUses(part string) (uses int) {
	var buf [24]lexicon.Reading
	for _, r := range s.lex.AppendReadings(buf[:0], part) {
		uses = max(uses, s.lex.Compounding(r.Lemma).Last)
	}
	return uses
}

// What a word costs that nothing accounts for, and each of its first letters.
const unknownWord, unknownLetter, firstLetters = 5.3, 0.9, 13

// Cost returns what it costs to take a word as it stands, on the scale of
// [Suggestion.Cost]. A word that nothing accounts for costs more the longer it is.
func (s *Speller) Cost(word string) float64 {
	word = lexicon.Normalize(word)
	small := strings.ToLower(word)
	switch {
	case s.lex.Known(word):
		return rarity(s.count(word))
	case s.lex.Known(small):
		return rarity(s.count(small))
	}
	cost := unknownWord + unknownLetter*float64(min(len(word), firstLetters))
	if len(word) <= maxWord {
		cost = min(cost, rarity(s.estimate(small, false).count))
	}
	return cost
}
