package konst

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/logistic"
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
	always         = iota
	slipOdds       // the network's log odds of the slip
	backOdds       // its log odds of the opposite slip, once the word is mended
	treeGain       // how much better the mended sentence parses
	mendsClash     // in the mended tree the meant word agrees and the written one does not
	mendsSureLink  // the same, times the probability of the arc that links them
	mendsLoose     // the same for a link that good Dutch may break
	bothAgree      // in the mended tree both words agree
	meantClashes   // in the mended tree the meant word does not agree
	wasClash       // in the tree as written the word does not agree
	wasFine        // in that tree it agrees and the meant word would not
	pairBefore     // the raw text has the meant word more often after the word before
	pairAfter      // likewise, before the word after
	pairSeen       // the raw text has the written word before the word after
	inName         // the word has a capital inside the sentence
	nearName       // so has the word that decides, or else the next word
	nearUnknown    // a neighbour is no Dutch word
	rival          // a suspect nearby has better odds
	mendsAdjacent  // the repair mends a clash with the word next to it
	fillsSubject   // the meant word is a relative pronoun that its clause needs as subject
	otherNoun      // an earlier noun would go with the written relative pronoun
	wasStray       // as written, the word is a finite verb without a subject
	slotGain       // how much less unusual the mended tree's slots are
	noRole         // the meant word is a relative pronoun whose clause is complete without it
	classShare     // how often the written word has the class of the meant one
	commoner       // the meant word is the commoner one
	unsureTree     // how little the mended tree scores for its length
	otherClashes   // how many more clashes the mended tree has elsewhere
	allowed        // good Dutch allows the written word in the mended tree too
	audible        // a participle lacks its t, which one would hear: heeft gebruik
	slipSure       // how far the network's odds pass a high mark
	choice         // the log probability of this word among the candidates
	gapGain        // how much better the meant word fits the gap
	doubtLeft      // the network's highest log odds of a slip in the mended words
	doubtElsewhere // how many more errors it expects elsewhere, once these are mended
	doubtful       // how many it expects elsewhere, as written
	settledBy      // another repair makes this one needless, and has odds that are about as good or better
	noClause       // the sentence has no finite verb
	noEnd          // it has no full stop: a heading, or an item of a list
	leftOver       // the word is a fragment as written, and not once mended
	article        // the repair is about an article
	preposition    // or about a preposition
	english        // words at the place are English
	seenApart      // how often raw text has the words apart
	seenJoined     // and how often as one
	wholeListed    // as one they are a listed word
	leftUnknown    // the first is no word alone: beleids
	leftShort      // it is an abbreviation
	leftStarts     // how many listed compounds start with it
	rightEnds      // and how many end in the last
	leansRight     // as written, the first already hangs on the last
	opened         // a determiner or an adjective comes just before
	leftPlural     // the first is a plural or a diminutive, as measures are
	leftName       // it has a capital
	rightObject    // the last is a verb's object, and the first ends another phrase
	leftLabels     // how often edited text has any noun right after the first: de afdeling verkoop
	rightFollows   // and the last right after any noun
	rightBare      // how often the last does without a determiner
	rightVerb      // how often it is a verb
	rightBound     // how well it goes with the verb that it hangs on as written: rekening houden
	rightNumbered  // a number follows: versie 3
	joinsAdjective // one of the two is an adjective
	leftOwner      // the first is a name that ends in s
	inTitle        // an ordinary word shortly before has a capital
	noCause        // no word calls for the repair
	farCause       // how far off that word stands
	vagueCause     // it is a coordination, a number or a foreign word
	pairCause      // the raw text has it more often beside the meant word
	untidy         // the share of the sentence that is no Dutch word
	nearMark       // a neighbour is a bracket, a quote or a slash
	evidenceSize
)

// Odds returns the weighted sum of the evidence.
func (e *Evidence) Odds(weights []float32) float32 { return logistic.Odds(e[:], weights) }

// A version is the sentence as written or with one word mended, and its best tree.
type version struct {
	*sentence
	Analysis
	links []link
}

func (s *sentence) version(best Analysis) version { return version{s, best, allLinks(best.Words)} }

// fromNetwork notes what the network thinks of the place, before and after.
func (e *Evidence) fromNetwork(r repair, written, mended version) {
	e[always], e[slipOdds], e[slipSure], e[choice] = 1, clamp(r.odds, 10)/4, clamp(max(0, r.odds-3), 7)/4, max(r.choice, -6)/2
	i, left := r.place, float32(nn.Impossible)
	for k := r.from; k < r.from+len(r.forms); k++ {
		left = max(left, mended.encoding.TopOdds(k, mended.words[k]))
	}
	e[doubtLeft], e[doubtElsewhere] = clamp(left, 10)/4, clamp(mended.doubt(r.from, r.from+len(r.forms))-written.doubt(r.from, r.to), 1.5)
	e[doubtful] = min(2, written.doubt(r.from, r.to))
	if !r.oneForOne() {
		return
	}
	e[audible] = truth(mistake.Mistake{Slip: r.slip, Meant: r.forms[0]}.Audible(mended.Words[i].Tag))
	for _, m := range mended.words[i].Mistakes {
		if strings.EqualFold(m.Meant, written.words[i].Form) {
			e[backOdds] = clamp(mended.encoding.SlipOdds(i, m.Slip), 12) / 4
		}
	}
	gap := written.encoding.Gap(i)
	e[gapGain] = clamp(gap.Fit(r.forms[0])-gap.Fit(written.words[i].Form), 12) / 4
}

// doubt returns how many errors the network expects outside the words from up to to.
func (v version) doubt(from, to int) (sum float32) {
	for i, w := range v.words {
		if i < from || i >= to {
			sum += logistic.Chance(v.encoding.TopOdds(i, w))
		}
	}
	return sum
}

// fromRivals compares repair k with the others.
func (e *Evidence) fromRivals(suspects []Suspect, k int) {
	s := suspects[k]
	for j, other := range suspects {
		e[rival] = max(e[rival], truth(j < k && max(other.place-s.place, s.place-other.place) <= 3))
		if j != k && other.settles>>k&1 == 1 {
			e[settledBy] = max(e[settledBy], clamp(other.odds+other.choice-s.odds-s.choice+2, 8)/4)
		}
	}
}

// fromTrees compares the two trees as wholes.
func (e *Evidence) fromTrees(r repair, written, mended version) {
	e[treeGain] = clamp(mended.top-written.top, 6) / 4
	e[unsureTree] = min(2, -2*mended.top/float32(len(mended.words)))
	elsewhere := func(v version, i int) (n float32) {
		for _, fault := range v.Errors {
			n += truth(fault.Word != i)
		}
		return n
	}
	e[otherClashes] = clamp(elsewhere(mended, r.focus)-elsewhere(written, r.place), 1)
	e[noClause] = truth(!slices.ContainsFunc(mended.Words, func(w Word) bool { return w.Tag.Has(lexicon.Finite) }))
	e[noEnd] = truth(!strings.ContainsAny(written.words[len(written.words)-1].Key, `.?!"'`))
	e[leftOver] = truth(written.Words[r.place].Label == fragmentLabel) - truth(mended.Words[r.focus].Label == fragmentLabel)
	class := mended.Words[r.focus].Tag.Class()
	e[article], e[preposition] = truth(class == lexicon.Article), truth(class == lexicon.Preposition && mended.words[r.focus].Key != "te")
}

// fromPairs compares how often raw text has the neighbours that the repair parts and those that it makes.
func (e *Evidence) fromPairs(r repair, written, mended version) {
	pairs := func(v version, from, to int) (least, mean float32) {
		from, to, least = max(from-1, 0), min(to+1, len(v.words)), 8
		for k := from; k+1 < to; k++ {
			n := v.pair(v.words[k], v.words[k+1])
			least, mean = min(least, n), mean+n/float32(to-from-1)
		}
		return least, mean
	}
	oldLeast, oldMean := pairs(written, r.from, r.to)
	least, mean := pairs(mended, r.from, r.from+len(r.forms))
	e[pairBefore], e[pairAfter], e[pairSeen] = mean-oldMean, least-oldLeast, truth(oldLeast > 0)
	around := written.words[max(r.from-1, 0):min(r.to+1, len(written.words))]
	e[nearUnknown] = truth(slices.ContainsFunc(around, func(w *model.Word) bool { return unknown(w) > 0 }))
	e[inName], e[nearName] = truth(written.named(r.place)), truth(written.named(max(r.from-1, 0)) || written.named(min(r.to, len(written.words)-1)))
	if r.slip == mistake.Join || r.slip == mistake.Cut {
		e.fromParts(r, written, mended)
	}
}

// pair returns the logarithm of how often raw text has two words side by side, halved.
func (v version) pair(a, b *model.Word) float32 {
	return float32(v.Model.Pairs.Get(counts.Hash(a.Key, b.Key))) / 32
}

// gather collects the evidence for a repair. cause is a place in the mended sentence.
func (e *Evidence) gather(r repair, cause int, written, mended version) {
	e.fromNetwork(r, written, mended)
	e.fromTrees(r, written, mended)
	for _, w := range written.words[max(r.from-1, 0):min(r.to+1, len(written.words))] {
		e[english] += truth(written.Lexicon.Flags(w.Key)&(lexicon.English|lexicon.Approved) == lexicon.English) / 2
	}
	for k, w := range written.words {
		e[untidy] += unknown(w) / float32(len(written.words))
		e[nearMark] = max(e[nearMark], truth((k == r.from-1 || k == r.to) && strings.ContainsAny(w.Key, `()"'/`)))
	}
	if r.oneForOne() {
		e.fromLinks(r.place, written, mended)
		e.fromWords(r.place, cause, written.words[r.place], mended)
	} else {
		e.fromPairs(r, written, mended)
	}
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
	pair := mended.pair
	if cause < 0 {
		e[noCause], cause = 1, min(i+1, len(words)-1)
	} else {
		c := mended.Words[cause]
		e[farCause] = float32(math.Log(float64(max(1, cause-i, i-cause)))) / 2
		e[vagueCause] = truth(c.Tag.Has(lexicon.Coordinating) || c.Tag.Class() == lexicon.Numeral || c.Tag.Class() == lexicon.Special)
		if e[pairCause] = pair(meant.Word, c.Word) - pair(word, c.Word); cause < i {
			e[pairCause] = pair(c.Word, meant.Word) - pair(c.Word, word)
		}
	}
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
	least := float32(1)
	for _, n := range []*node{l.word, l.cause} {
		if n != nil {
			head := v.Words[n.place].Head
			if head < 0 {
				head = n.place
			}
			least = min(least, nn.Exp(v.arcs.chance[n.place]+v.arcs.loss.Row(n.place)[head]))
		}
	}
	return least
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

func truth(b bool) float32           { return logistic.Truth(b) }
func clamp(v, limit float32) float32 { return max(-limit, min(limit, v)) }
