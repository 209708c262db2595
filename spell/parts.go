package spell

import (
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
)

// minPart is the length from which a piece of an unknown word is taken for a part.
const minPart = 4

// newCompound is the rarity of a compound that is not listed, if its parts are in
// no listed one either.
const newCompound = 13.0

// fromParts suggests compounds that are not listed: it mends the seam, or keeps a
// listed part at one end and corrects the rest.
func (q *search) fromParts() {
	word := q.small
	if strings.Contains(word, "-") {
		q.fromHyphenated()
		return
	}
	if rest := strings.TrimLeft(word, "0123456789"); rest != word {
		q.add(word[:len(word)-len(rest)]+"-"+rest, missedMark, q.rarity(rest))
		return
	}
	var fronts []int // where listed parts end on the left
	head := 0        // where the longest starts on the right
	for i := 2; i <= len(word)-2; i++ {
		left, right := word[:i], word[i:]
		q.mendSeam(left, right)
		if len(left) >= minPart && len(right) >= minPart {
			if q.frontUses(left) > 0 || slices.ContainsFunc(fronts, func(at int) bool { return i-at >= minPart && q.frontUses(word[at:i]) > 0 }) {
				fronts = append(fronts, i)
			}
			if head == 0 && q.lex.Known(right) {
				head = i
			}
		}
	}
	for _, front := range fronts[max(0, len(fronts)-1):] {
		q.fromLists(word[front:], 6, func(right string) { q.offerCompound(word[:front], right) })
	}
	if head > 0 {
		q.fromLists(word[:head], 6, func(left string) {
			q.offerCompound(left, word[head:])
			if q.lex.Compounding(left).FirstS > 0 {
				q.offerCompound(left+"s", word[head:])
			}
		})
	}
}

// mendSeam tries a hyphen and other linking letters between two parts.
func (q *search) mendSeam(left, right string) {
	if first := []rune(right)[0]; letters.HasDiaeresis(first) { // zeeëgel, until 1995
		right = string(letters.Base(first)) + right[len(string(first)):]
	}
	if !q.lex.Known(right) || len(right) < 3 {
		return
	}
	if q.lex.Known(left) && q.isAbbreviation(left) && len(right) >= minPart && q.headUses(right) > usual {
		q.add(left+"-"+right, missedMark, q.rarity(right)+2)
	}
	for _, linked := range []string{left, left + "s", left + "n", strings.TrimSuffix(left, "s"), strings.TrimSuffix(left, "n")} {
		if q.frontUses(linked) > 0 {
			q.offerCompound(linked, right)
		}
	}
}

func (q *search) offerCompound(left, right string) {
	word := left + right
	if morph.Clash(left, right) {
		word = left + "-" + right
	}
	if _, accent := unstress(left); accent >= 0 && !strings.HasPrefix(q.small, left) {
		return // the lexicon lists some words with stress accents
	}
	if q.seen[word] || len(left) < 3 || len(right) < 3 || letters.StartsUpper(right) || letters.StartsUpper(left) && q.word == q.small {
		return
	}
	if q.lex.Known(word) {
		q.offer(word)
		return
	}
	q.seen[word] = true
	if q.typed.cost(word) > min(wrongKey, q.leastSlips+smallSlip) || q.forbidden(word) ||
		(q.lex.Flags(left)|q.lex.Flags(right))&lexicon.NoSuggest != 0 {
		return
	}
	if uses, ok := q.compound(word); ok && uses > 0 {
		q.add(word, q.slips(word), newCompound-min(4, math.Log1p(float64(uses))))
	}
}

// fromHyphenated corrects the first wrong part of a word with hyphens.
func (q *search) fromHyphenated() {
	parts := strings.Split(q.word, "-")
	for i, part := range parts {
		if len(part) <= 2 || q.Correct(part) || i < len(parts)-1 && q.leads(part) || letters.StartsUpper(part) {
			continue
		}
		for _, other := range q.Suggest(part) { // has no hyphen, so this goes one level deep
			parts[i] = other.Text
			if word := strings.Join(parts, "-"); !strings.Contains(other.Text, " ") {
				q.add(word, q.slips(word), newCompound/2+q.rarity(other.Text)/2)
			}
		}
		return
	}
}
