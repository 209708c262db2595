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
	soundWeight = 0.4 // the share of sound in the cost of the slips
	phonemeCost = 7.0
	sameSound   = 2.0 // writing a word another way that sounds the same

	// For a writer who goes by ear: to start with, for a phoneme, and the share of the letters.
	byEar, earPhoneme, earTyping = 4.5, 4.5, 0.125

	missedCapital = 1.0
	otherName     = 2.0 // a name is unlikely to have lost its capital and more

	rareName = 5.0 // and one that is hardly used is unlikely to be meant,
	sameName = 1.5 // unless it has these very letters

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
	q.gather()
	return q.ranked()
}

func (q *search) gather() {
	if parts := q.compound(q.small); parts != nil {
		q.formed = q.compoundCount(parts)
	}
	q.fromLists(q.small, 14, q.offer)
	q.fromCapitals()
	q.fromStress()
	q.fromParadigms()
	q.fromLoanVerbs()
	if q.leastSlips > smallSlip || unicode.IsDigit(rune(q.word[0])) {
		q.fromMarks()
		q.fromSeams()
		q.fromParts()
	}
	if q.leastSlips > smallSlip {
		q.fromRegularForms()
	}
	q.fromRunOn()
	if q.leastSlips > smallSlip && !q.quick {
		for _, word := range triphone.Roughly(q.small, 24) {
			q.offer(word)
		}
	}
}

// A candidate is a suggestion with the grounds for its cost.
type candidate struct {
	text               string
	slips, count, cost float64
	name               bool // it has a capital of its own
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
	found      []candidate
	quick      bool // looks only for words that lie close
	leastSlips float64
	formed     float64 // the count of the word itself as a compound
}

func (s *Speller) newSearch(word string) *search {
	return &search{
		Speller: s, word: word, small: strings.ToLower(word), typed: newTyping(word), sound: triphone.Of(word),
		limit: 9.5 + 0.5*float64(len(word)), seen: make(map[string]bool, 64), leastSlips: math.Inf(1),
	}
}

// offer considers a listed word.
func (q *search) offer(word string) {
	if !q.seen[word] && q.lex.Flags(word)&lexicon.NoSuggest == 0 {
		q.seen[word] = true
		count := q.count(word)
		if !q.lex.Known(word) {
			if isEnglish(q.small) {
				return // We do not correct English.
			}
			count /= 4 // an English word, much of whose count comes from English phrases
		}
		q.add(word, q.slips(word), count)
	}
}

// slips returns the cost of writing the search's word for meant.
func (q *search) slips(meant string) float64 {
	typing := q.typed.cost(meant)
	if typing <= sameSound || typing > q.leastSlips+farBehind {
		return typing
	}
	distance := q.sound.Distance(triphone.Of(meant))
	// A writer who goes by ear may be far off in letters.
	return min(typing, (1-soundWeight)*typing+soundWeight*(sameSound+phonemeCost*distance), byEar+earPhoneme*distance+typing*earTyping)
}

// add enters a suggestion with the writer's capitals.
func (q *search) add(text string, slips, count float64) {
	if slips > q.limit {
		return
	}
	cost, hasCapital := slips+rarity(count), strings.ContainsFunc(text, unicode.IsUpper)
	switch {
	case letters.AllUpper(q.word):
		text = strings.ToUpper(text)
	case letters.StartsUpper(q.word) && !hasCapital:
		text = letters.Capitalize(text)
	case hasCapital && q.word == q.small:
		cost += missedCapital + min(slips, otherName)
		if count < common && slips == 0 && q.lex.Known(text) {
			cost += sameName
		} else if count < common {
			cost += rareName
		}
	}
	if text != q.word {
		q.leastSlips = min(q.leastSlips, slips)
		q.found = append(q.found, candidate{text, slips, count, cost, hasCapital})
	}
}

func (q *search) ranked() []Suggestion {
	slices.SortStableFunc(q.found, func(a, b candidate) int { return cmp.Compare(a.cost, b.cost) })
	var best []Suggestion
	for _, c := range q.found {
		if len(best) == maxSuggestions || c.cost > q.found[0].cost+maxBehind {
			break
		}
		if !slices.ContainsFunc(best, func(b Suggestion) bool { return b.Text == c.text }) {
			best = append(best, Suggestion{c.text, c.cost})
		}
	}
	return best
}
