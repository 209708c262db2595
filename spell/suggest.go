package spell

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/triphone"
)

// A Suggestion is a word that may have been meant.
type Suggestion struct {
	Text string
	// Cost is in nats and lower is better: the slips that it assumes, plus how
	// rare the word is. A suggestion that costs one more is e times less likely.
	Cost float64
}

// How the parts of a cost weigh, in nats.
const (
	soundWeight   = 0.4 // the share of sound in the cost of the slips
	phonemeCost   = 7.0
	sameSound     = 2.0 // writing a word another way that sounds the same
	byEar         = 2.5
	rarityWeight  = 0.5 // on the log of the frequency: errors favour rare words
	commonest     = 1e6 // about the frequency of "de"
	missedCapital = 1.0
	otherName     = 2.0 // a name is unlikely to have lost its capital and more

	rareName = 5.0 // and one that is hardly used is unlikely to be meant

	farBehind      = 10.0 // a word that is this much further in letters than the nearest is not worth hearing
	maxSuggestions = 8
	maxBehind      = 10.0 // what a suggestion may cost more than the first
)

// Suggest returns what may have been meant by word, best first and with the
// writer's capitals. It does not ask whether word is correct, and never returns it.
func (s *Speller) Suggest(word string) []Suggestion {
	word = lexicon.Normalize(word)
	if len(word) > maxWord || !strings.ContainsFunc(word, isLatin) {
		return nil
	}
	q := s.newSearch(word)
	q.fromLists(q.small, 14, q.offer)
	q.fromCapitals()
	q.fromStress()
	q.fromParadigms()
	if q.leastSlips > missedLetter || unicode.IsDigit(rune(word[0])) {
		q.fromParts()
	}
	q.fromRunOn()
	return q.ranked()
}

// A search gathers the suggestions for one word.
type search struct {
	*Speller
	word       string
	small      string // word in small letters
	typed      *typing
	sound      triphone.Sound
	limit      float64 // slips that cost more leave too little of the word
	seen       map[string]bool
	found      []Suggestion
	leastSlips float64
}

func (s *Speller) newSearch(word string) *search {
	return &search{
		Speller: s, word: word, small: strings.ToLower(word), typed: newTyping(word), sound: triphone.Of(word),
		limit: 9 + 0.6*float64(len(word)), seen: make(map[string]bool, 64), leastSlips: math.Inf(1),
	}
}

// offer considers a listed word.
func (q *search) offer(word string) {
	if !q.seen[word] && q.lex.Flags(word)&lexicon.NoSuggest == 0 {
		q.seen[word] = true
		q.add(word, q.slips(word), q.rarity(word))
	}
}

// slips returns the cost of writing the search's word for meant.
func (q *search) slips(meant string) float64 {
	typing := q.typed.cost(meant)
	if typing <= sameSound {
		return typing
	}
	if typing > q.leastSlips+farBehind {
		return typing
	}
	hearing := sameSound + phonemeCost*q.sound.Distance(triphone.Of(meant))
	// A writer who goes by ear may be far off in letters.
	return min((1-soundWeight)*typing+soundWeight*hearing, hearing+byEar+typing/8)
}

func (q *search) rarity(word string) float64 {
	frequency := float64(q.lex.Frequency(word))
	return rarityWeight * math.Log(commonest/(frequency+0.5))
}

// add enters a suggestion with the writer's capitals.
func (q *search) add(text string, slips, rarity float64) {
	if slips > q.limit {
		return
	}
	cost, hasCapital := slips+rarity, strings.ContainsFunc(text, unicode.IsUpper)
	switch {
	case letters.AllUpper(q.word):
		text = strings.ToUpper(text)
	case letters.StartsUpper(q.word) && !hasCapital:
		text = letters.Capitalize(text)
	case hasCapital && q.word == q.small:
		cost += missedCapital + min(slips, otherName)
		if q.lex.Frequency(text) < common {
			cost += rareName
		}
	}
	if text != q.word {
		q.leastSlips = min(q.leastSlips, slips)
		q.found = append(q.found, Suggestion{text, cost})
	}
}

func (q *search) ranked() []Suggestion {
	slices.SortStableFunc(q.found, func(a, b Suggestion) int { return cmp.Compare(a.Cost, b.Cost) })
	var best []Suggestion
	for _, f := range q.found {
		if len(best) == maxSuggestions || f.Cost > q.found[0].Cost+maxBehind {
			break
		}
		if !slices.ContainsFunc(best, func(b Suggestion) bool { return b.Text == f.Text }) {
			best = append(best, f)
		}
	}
	return best
}
