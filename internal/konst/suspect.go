package konst

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/mistake"
	"github.com/meelezer/meelezer/internal/model"
	"github.com/meelezer/meelezer/internal/nn"
	"github.com/meelezer/meelezer/lexicon"
)

// A Suspect is an error that the sentence may hold, weighed against the
// analysis that does without it.
type Suspect struct {
	Error
	Evidence Evidence
	Odds     float32 // log odds that the error is real
	meant    Word
}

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
	evidenceSize
)

const (
	minOdds         = -2.5 // under this the network's doubt alone makes no suspect
	minClashOdds    = -6.0
	minRelativeOdds = -4.0 // dat after a noun passes for a conjunction too easily
	maxSuspects     = 8    // each costs a parse
)

type doubt struct {
	place int
	mistake.Mistake
	odds float32
}

// suspects weighs each word that the network doubts or that clashes in the best analysis as written.
func (p *Parser) suspects(written *sentence, best *Analysis) []Suspect {
	var doubts []doubt
	links := allLinks(best.Words)
	for i, w := range written.words {
		floor := float32(minOdds)
		if links[i].word != nil && !links[i].holds(w) || stray(best.Words, links, i) {
			floor = minClashOdds
		} else if w.Key == "dat" && i > 1 && best.Words[i-1-count(written.words[i-1].Loose())].Tag.Class() == lexicon.Noun {
			floor = minRelativeOdds
		}
		for _, m := range w.Mistakes {
			floor = max(floor, written.encoding.SlipOdds(i, m.Slip)-4)
		}
		for _, m := range w.Mistakes {
			if odds := written.encoding.SlipOdds(i, m.Slip); odds > floor {
				doubts = append(doubts, doubt{i, m, odds})
			}
		}
	}
	slices.SortStableFunc(doubts, func(a, b doubt) int { return cmp.Compare(b.odds, a.odds) })
	doubts = doubts[:min(len(doubts), maxSuspects)]
	suspects := make([]Suspect, len(doubts))
	for k, d := range doubts {
		s := &suspects[k]
		*s = p.weigh(written, best, links[d.place], d)
		s.Evidence[rival] = truth(slices.ContainsFunc(doubts[:k], func(o doubt) bool { return max(o.place-d.place, d.place-o.place) <= 3 }))
		s.Evidence[wasStray] = truth(stray(best.Words, links, d.place))
		s.Odds = d.odds - 1.5 // for a model that has not learnt to decide
		if weights := p.Model.Decision[string(s.Code)]; len(weights) > 0 {
			s.Odds = s.Evidence.Odds(weights)
		}
	}
	slices.SortStableFunc(suspects, func(a, b Suspect) int { return cmp.Compare(b.Odds, a.Odds) })
	return suspects
}

// Odds returns the weighted sum of the evidence.
func (e *Evidence) Odds(weights []float32) (odds float32) {
	for i, v := range e[:min(len(e), len(weights))] {
		odds += weights[i] * v
	}
	return odds
}

// weigh parses the sentence with the word mended, and compares. was is the
// word's link in the best analysis as written.
func (p *Parser) weigh(written *sentence, best *Analysis, was link, d doubt) Suspect {
	i, word := d.place, written.words[d.place]
	words := slices.Clone(written.words)
	words[i] = p.Model.Word(p.Lexicon, InCaseOf(word.Form, d.Meant))
	defer written.arena.Release(written.arena.Mark())
	mended := p.read(written.scratch, words)
	tree := mended.analysis(mended.search(p.Beam, margin)[0])
	s := Suspect{Error: Error{d.Code(tree.Words[i].Tag), i, -1, words[i].Form}, meant: tree.Words[i]}

	e := &s.Evidence
	e[always], e[slipOdds], e[treeGain] = 1, clamp(d.odds, 10)/4, clamp(tree.Score-best.Score, 6)/4
	for _, m := range words[i].Mistakes {
		if strings.EqualFold(m.Meant, word.Form) {
			e[backOdds] = clamp(mended.encoding.SlipOdds(i, m.Slip), 12) / 4
		}
	}
	near := min(i+1, len(words)-1)
	if l := allLinks(tree.Words)[i]; l.word != nil {
		mends := l.holds(words[i]) && !l.holds(word)
		e[mendsClash], e[mendsLoose] = truth(mends && !l.loose), truth(mends && l.loose)
		e[bothAgree], e[meantClashes] = truth(l.holds(words[i]) && l.holds(word)), truth(!l.holds(words[i]))
		if l.cause != nil {
			s.Cause, near = l.cause.place, l.cause.place
			e[mendsSureLink] = truth(mends) * min(mended.arcChance(tree.Words, i), mended.arcChance(tree.Words, near))
			e[mendsAdjacent] = truth(mends && (near == i+1 || near == i-1 || near == i-2 && words[i-1].Loose()))
		}
		if l.code == mistake.Relative {
			l.word.verbsWithoutSubject(func(*node) { e[fillsSubject] = truth(mends) })
			e[otherNoun] = truth(slices.ContainsFunc(tree.Words[max(0, i-8):i], func(w Word) bool {
				noun := node{reading: &reading{Word: w.Word, tag: w.Tag}}
				return w.Tag.Class() == lexicon.Noun && noun.gender()&determiners[word.Key] != 0
			}))
		}
	}
	if was.word != nil {
		e[wasClash], e[wasFine] = truth(!was.holds(word)), truth(was.holds(word) && !was.holds(words[i]))
	}
	pair := func(a, b *model.Word) float32 { return float32(p.Model.Pairs.Get(model.Hash(a.Key, b.Key))) / 32 }
	if i > 0 {
		e[pairBefore], e[nearUnknown] = pair(words[i-1], words[i])-pair(words[i-1], word), unknown(words[i-1])
	}
	if i+1 < len(words) {
		e[pairAfter], e[pairSeen] = pair(words[i], words[i+1])-pair(word, words[i+1]), truth(pair(word, words[i+1]) > 0)
		e[nearUnknown] = max(e[nearUnknown], unknown(words[i+1]), unknown(words[near]))
	}
	opening := written.active[0]
	e[inName], e[nearName] = truth(i > opening && capital(word.Form)), truth(near > opening && capital(words[near].Form))
	return s
}

// stray reports whether word i is taken as a finite verb in a place that has none.
func stray(words []Word, links []link, i int) bool {
	w := words[i]
	return w.Tag.Has(lexicon.Finite) && links[i].word == nil && (w.Label == modLabel || w.Label == verbalLabel)
}

// arcChance returns the probability that the network gives to word i's head.
func (s *sentence) arcChance(words []Word, i int) float32 {
	head := words[i].Head
	if head < 0 {
		head = i
	}
	return nn.Exp(s.arcs.chance[i] + s.arcs.loss.Row(i)[head])
}

// Confidence returns the probability that the error is real.
func (s *Suspect) Confidence() float64 { return 1 / (1 + math.Exp(-float64(s.Odds))) }

// Agrees reports whether w, put in place of word i, would agree with the word
// that governs it. Then it is a variant and no error: u hebt, u heeft.
func Agrees(words []Word, i int, w *model.Word) bool {
	l := allLinks(words)[i]
	return l.cause != nil && l.holds(w) && l.holds(words[i].Word)
}

// InCaseOf gives a word the capitals of the one that it replaces.
func InCaseOf(written, word string) string {
	switch {
	case !capital(written):
		return word
	case len(written) > 1 && written == strings.ToUpper(written):
		return strings.ToUpper(word)
	case strings.HasPrefix(word, "ij"):
		return "IJ" + word[2:]
	}
	r, size := utf8.DecodeRuneInString(word)
	return string(unicode.ToUpper(r)) + word[size:]
}

func capital(form string) bool {
	r, _ := utf8.DecodeRuneInString(form)
	return unicode.IsUpper(r)
}

func unknown(w *model.Word) float32 {
	return truth(!w.Formed && strings.ContainsFunc(w.Form, unicode.IsLetter))
}
func truth(b bool) float32           { return float32(count(b)) }
func clamp(v, limit float32) float32 { return max(-limit, min(limit, v)) }

// Tag returns the tag of the word that was meant.
func (s *Suspect) Tag() lexicon.Tag { return s.meant.Tag }
