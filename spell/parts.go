package spell

import (
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/triphone"
)

// minPart is the length from which a piece of an unknown word is taken for a part.
const minPart = 3

// fromMarks corrects a word with hyphens, or one that lacks the hyphen after its number.
func (q *search) fromMarks() {
	if strings.Contains(q.small, "-") {
		q.fromHyphenated()
	} else if rest := strings.TrimLeft(q.small, "0123456789"); rest != q.small {
		mark := "-"
		if q.usualClass(rest) != lexicon.Adjective && q.lex.Frequency(rest) >= 10*common {
			mark = " " // 10 minuten
		}
		q.add(q.small[:len(q.small)-len(rest)]+mark+rest, missedMark, q.count(rest))
	}
}

func (q *search) fromSeams() {
	for i := 2; i <= len(q.small)-2 && !strings.Contains(q.small, "-"); i++ {
		q.mendSeam(q.small[:i], q.small[i:])
	}
}

// maxEdges bounds the ways to cut sound parts off either end of a word.
const maxEdges = 3

// fromParts suggests compounds that are not listed. It keeps the sound parts at
// either end, and corrects what lies between.
func (q *search) fromParts() {
	word := q.small
	if strings.Contains(word, "-") {
		return
	}
	fronts, backs := []int{0}, []int{len(word)}
	for i := minPart; i <= len(word)-minPart; i++ {
		if slices.ContainsFunc(fronts, func(at int) bool { return q.mayLead(word[at:i]) }) {
			fronts = append(fronts, i)
		}
		j := len(word) - i
		if q.mayHead(word[j:]) || slices.ContainsFunc(backs[1:], func(at int) bool { return q.mayLead(word[j:at]) }) {
			backs = append(backs, j)
		}
	}
	fronts, backs = slices.Delete(fronts, 1, max(1, len(fronts)-maxEdges)), slices.Delete(backs, 1, max(1, len(backs)-maxEdges))
	for _, from := range fronts {
		for _, to := range backs {
			inner := from > 0 && to < len(word)
			if to-from >= minPart && to-from < len(word) && (!inner || to-from > minPart && !q.quick) {
				q.mendPart(word[:from], word[from:to], word[to:])
			}
		}
	}
}

func (q *search) mayLead(part string) bool {
	return len(part) >= minPart && (q.frontUses(part) > 0 && (len(part) > minPart || q.frontUses(part) > common) || len(part) > minPart+1 && q.isWord(part))
}

func (q *search) mayHead(part string) bool {
	return q.isWord(part) && (len(part) > minPart+1 || q.headUses(part) > usual)
}

// mendPart offers the compounds with another word in place of part.
func (q *search) mendPart(front, part, back string) {
	use := func(other string) {
		switch {
		case strings.ContainsAny(other, "-'") && !strings.Contains(strings.Trim(other, "-'"), "-"):
		case back == "":
			q.offerCompound(front, other)
		case front == "":
			q.offerCompound(other, back)
		default:
			q.offerCompound(morph.Compound(front, other), back)
		}
	}
	q.oneSlipAway(part, use)
	q.respelled(part, false, use)
	q.fromOwnWords(part, use)
	if !q.quick && len(part) > minPart+2 && q.leastSlips > nearKey && (front == "" || back == "") && !q.lex.Known(part) {
		q.fromSpelling(part, 3, use)
		for _, other := range triphone.Roughly(part, 3) {
			use(other)
		}
	}
	if single, linked := strings.CutSuffix(part, "s"); linked && back != "" && len(single) > minPart {
		q.oneSlipAway(single, func(other string) { use(other + "s") })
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
	if q.lex.Known(left) && q.isAbbreviation(left) && len(right) > minPart && q.headUses(right) > usual {
		q.add(left+"-"+right, missedMark, q.count(right)/50)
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
	if q.typed.cost(word) > min(wrongKey+firstLetter, q.leastSlips+smallSlip) || q.forbidden(word) ||
		(q.lex.Flags(left)|q.lex.Flags(right))&lexicon.NoSuggest != 0 {
		return
	}
	if parts := q.compound(word); parts != nil {
		if count := max(q.compoundCount(parts), attested(word)); count > max(leastCompound, 2*q.formed) {
			if usage.Of(word) == 0 { // of our own making
				if count /= 2; q.frontUses(parts[len(parts)-2]) == 0 || q.headUses(parts[len(parts)-1]) == 0 {
					count /= 4
				}
			}
			q.add(word, q.slips(word), count*min(1, count/weakCompound))
		}
	}
}

// leastCompound is the count under which a compound is too odd to suggest. Nor is one
// worth it that is hardly likelier than what was written.
const leastCompound = 5e-4

// hyphenatedCount estimates the count of a word with hyphens by the part that was corrected.
func (q *search) hyphenatedCount(parts []string, i int) float64 {
	return math.Exp(q.strength(parts[i], i == len(parts)-1) + partCost)
}

// wild is what a suggestion may cost more than the part that it replaces.
const wild = 3

// fromHyphenated corrects the first wrong part of a word with hyphens.
func (q *search) fromHyphenated() {
	parts := strings.Split(q.word, "-")
	for i, part := range parts {
		if isCode(part) || q.Correct(part) || i < len(parts)-1 && q.leads(part) {
			continue
		}
		for _, other := range q.Suggest(part) { // has no hyphen, so this goes one level deep
			if parts[i] = other.Text; other.Cost > q.Cost(part)+wild || len(part) <= 4 && usage.Of(part).Count() >= usual && other.Cost > q.Cost(part) {
				break
			}
			if word := strings.Join(parts, "-"); !strings.Contains(other.Text, " ") {
				q.add(word, q.slips(word), q.hyphenatedCount(parts, i))
			}
		}
		return
	}
}
