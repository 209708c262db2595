package konst

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// Evidence is what the decision about a suspect rests on.
type Evidence [evidenceSize]float32

// The kinds of evidence. A model's weights are in this order, so new ones go at the end.
const (
	always        = iota
	slipOdds      // the network's log odds of the slip
	backOdds      // its log odds of the opposite slip, once the word is mended
	treeGain      // how much better the mended sentence parses
	mendsClash    // in the mended tree the meant word agrees and the written one does not
	mendsSureLink // the same, times the probability of the arc that links them
	mendsLoose    // the same for a link that good Dutch may break
	bothAgree     // in the mended tree both words agree
	meantClashes  // in the mended tree the meant word does not agree
	wasClash      // in the tree as written the word does not agree
	wasFine       // in that tree it agrees and the meant word would not
	pairBefore    // the raw text has the meant word more often after the word before
	pairAfter     // likewise, before the word after
	pairSeen      // the raw text has the written word before the word after
	inName        // the word has a capital inside the sentence
	nearName      // so has the word that decides, or else the next word
	nearUnknown   // a neighbour is no Dutch word
	rival         // a suspect nearby has better odds
	mendsAdjacent // the repair mends a clash with the word next to it
	fillsSubject  // the meant word is a relative pronoun that its clause needs as subject
	otherNoun     // an earlier noun would go with the written relative pronoun
	wasStray      // as written, the word is a finite verb without a subject
	slotGain      // how much less unusual the mended tree's slots are
	noRole        // the meant word is a relative pronoun whose clause is complete without it
	classShare    // how often the written word has the class of the meant one
	commoner      // the meant word is the commoner one
	unsureTree    // how little the mended tree scores for its length
	otherClashes  // how many more clashes the mended tree has elsewhere
	allowed       // good Dutch allows the written word in the mended tree too
	audible       // a participle lacks its t, which one would hear: heeft gebruik
	evidenceSize
)

// Odds returns the weighted sum of the evidence.
func (e *Evidence) Odds(weights []float32) (odds float32) {
	for i, v := range e[:min(len(e), len(weights))] {
		odds += weights[i] * v
	}
	return odds
}

// A version is the sentence as written or with one word mended, and its best tree.
type version struct {
	*sentence
	Analysis
	links []link
}

func (s *sentence) version(best Analysis) version { return version{s, best, allLinks(best.Words)} }

// fromNetwork notes what the network thinks of word i, before and after.
func (e *Evidence) fromNetwork(d doubt, written, mended version) {
	i := d.place
	e[always], e[slipOdds] = 1, clamp(d.odds, 10)/4
	e[audible] = truth(d.Audible(mended.Words[i].Tag))
	for _, m := range mended.words[i].Mistakes {
		if strings.EqualFold(m.Meant, written.words[i].Form) {
			e[backOdds] = clamp(mended.encoding.SlipOdds(i, m.Slip), 12) / 4
		}
	}
}

// fromTrees compares the two trees as wholes.
func (e *Evidence) fromTrees(i int, written, mended version) {
	e[treeGain] = clamp(mended.top-written.top, 6) / 4
	e[slotGain] = clamp(written.surprise(written.Words)-written.surprise(mended.Words), 6) / 2
	e[unsureTree] = min(2, -2*mended.top/float32(len(mended.words)))
	elsewhere := func(v version) (n float32) {
		for _, fault := range v.Errors {
			n += truth(fault.Word != i)
		}
		return n
	}
	e[otherClashes] = clamp(elsewhere(mended)-elsewhere(written), 1)
}

// fromLinks asks whether word i agrees, before and after.
func (e *Evidence) fromLinks(i int, written, mended version) {
	word, meant := written.words[i], mended.words[i]
	e[wasStray] = truth(written.stray(i))
	if l := written.links[i]; l.word != nil {
		e[wasClash], e[wasFine] = truth(!l.holds(word)), truth(l.holds(word) && !l.holds(meant))
	}
	l := mended.links[i]
	if l.word == nil {
		return
	}
	mends := l.holds(meant) && !l.holds(word)
	e[mendsClash], e[mendsLoose] = truth(mends && !l.loose), truth(mends && l.loose)
	e[bothAgree], e[meantClashes] = truth(l.holds(meant) && l.holds(word)), truth(!l.holds(meant))
	if l.cause == nil {
		return
	}
	at := l.cause.place
	e[allowed] = truth(mended.allows(l, word))
	e[mendsSureLink] = truth(mends) * mended.linkChance(l)
	e[mendsAdjacent] = truth(mends && (at == i+1 || at == i-1 || at == i-2 && mended.words[i-1].Loose()))
	if l.code == mistake.Relative {
		l.word.verbsWithoutSubject(func(*node) { e[fillsSubject] = truth(mends) })
		e[noRole] = truth(!slices.ContainsFunc(Secondary(mended.Words), func(a Arc) bool { return a.Dependent == i }))
		e[otherNoun] = truth(slices.ContainsFunc(mended.Words[max(0, i-8):i], func(w Word) bool {
			noun := node{reading: &reading{Word: w.Word, tag: w.Tag}}
			return w.Tag.Class() == lexicon.Noun && noun.gender()&determiners[word.Key] != 0
		}))
	}
}

// fromWords looks at word i, its neighbours and the word that decides, if any.
func (e *Evidence) fromWords(i, cause int, word *model.Word, mended version) {
	words, meant := mended.words, mended.Words[i]
	all := uses(word, anyReading)
	e[commoner] = clamp(uses(meant.Word, anyReading)-all, 6) / 3
	e[classShare] = (uses(word, func(t lexicon.Tag) bool { return t.Class() == meant.Tag.Class() }) - all) / 3
	if cause < 0 {
		cause = min(i+1, len(words)-1)
	}
	pair := func(a, b *model.Word) float32 { return float32(mended.Model.Pairs.Get(counts.Hash(a.Key, b.Key))) / 32 }
	if i > 0 {
		before := words[i-1]
		e[pairBefore], e[nearUnknown] = pair(before, meant.Word)-pair(before, word), unknown(before)
	}
	if i+1 < len(words) {
		after := words[i+1]
		e[pairAfter], e[pairSeen] = pair(meant.Word, after)-pair(word, after), truth(pair(word, after) > 0)
		e[nearUnknown] = max(e[nearUnknown], unknown(after), unknown(words[cause]))
	}
	e[inName], e[nearName] = truth(mended.named(i)), truth(mended.named(cause))
}

// named reports whether word i has a capital inside the sentence.
func (v version) named(i int) bool { return i > v.active[0] && letters.StartsUpper(v.words[i].Form) }

// stray reports whether word i is taken as a finite verb in a place that has none.
func (v version) stray(i int) bool {
	w := v.Words[i]
	return w.Tag.Has(lexicon.Finite) && v.links[i].word == nil && (w.Label == modLabel || w.Label == verbalLabel)
}

// linkChance returns the probability that the network gives to the less sure head of the two linked words.
func (v version) linkChance(l link) float32 {
	chance := float32(1)
	for _, n := range []*node{l.word, l.cause} {
		if n != nil {
			head := v.Words[n.place].Head
			if head < 0 {
				head = n.place
			}
			chance = min(chance, nn.Exp(v.arcs.chance[n.place]+v.arcs.loss.Row(n.place)[head]))
		}
	}
	return chance
}

func anyReading(lexicon.Tag) bool { return true }

// uses returns the logarithm of how often the lexicon's corpus has a word with such a tag.
func uses(w *model.Word, with func(lexicon.Tag) bool) float32 {
	n := 1
	for _, r := range w.Readings {
		n += int(r.Count) * nn.Bit(with(r.Tag))
	}
	return float32(math.Log(float64(n)))
}

func unknown(w *model.Word) float32 {
	return truth(!w.Formed && strings.ContainsFunc(w.Form, unicode.IsLetter))
}

func truth(b bool) float32           { return float32(nn.Bit(b)) }
func clamp(v, limit float32) float32 { return max(-limit, min(limit, v)) }
