package konst

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A reading is one way to take a token.
type reading struct {
	*model.Word
	tag   lexicon.Tag
	score float32 // log probability
	fault *Error  // the error that it assumes, if any
}

// A sentence is the network's view of a run of words, ready to be searched.
type sentence struct {
	*Parser
	*scratch
	words    []*model.Word
	encoding *model.Encoding
	tags     [][]TagScore
	readings [][]reading // best first
	active   []int       // the words that are not loose punctuation
	arcs     arcs
	top      float32 // the best score of the last search
}

func (p *Parser) read(s *scratch, words []*model.Word) *sentence {
	st := &sentence{Parser: p, scratch: s, words: words, encoding: p.Model.Encode(&s.arena, words)}
	st.tags, st.readings = make([][]TagScore, len(words)), make([][]reading, len(words))
	all := make([]TagScore, 0, 4*len(words))
	for i, w := range words {
		scores, from := st.encoding.TagScores(i), len(all)
		nn.LogSoftmax(scores)
		for t, score := range scores {
			if score > -9 {
				all = append(all, TagScore{p.Model.Tags[t], score})
			}
		}
		st.tags[i], st.readings[i] = all[from:len(all):len(all)], st.readingsOf(i, w, all[from:])
		if !w.Loose() {
			st.active = append(st.active, i)
		}
	}
	st.arcs = st.scoreArcs()
	return st
}

// role holds the features on which two readings must differ to be worth an analysis each.
const role = lexicon.Finite | lexicon.Infinitive | lexicon.PastParticiple | lexicon.Plural |
	lexicon.Prenominal | lexicon.Determiner | lexicon.Relative | lexicon.Postnominal

// readingsOf weighs the tags of w at place i. Tags that the lexicon does not
// give are open too, at a cost: that is how an unknown word tries each class.
func (s *sentence) readingsOf(i int, w *model.Word, likely []TagScore) []reading {
	var room [24]reading
	found := room[:0]
	for _, r := range w.Readings {
		if t := s.Model.TagIndex(r.Tag); t >= 0 {
			found = append(found, reading{w, r.Tag, s.encoding.TagScores(i)[t], nil})
		}
	}
	cost := float32(0)
	if w.Listed {
		cost = 1
	}
	for _, t := range likely {
		// The network gives the tag of the word meant; do not pin another form's tag on this one.
		inflected := len(w.Mistakes) > 0 && w.Listed && t.Tag.Any(lexicon.Finite|lexicon.PastParticiple|lexicon.Determiner|lexicon.WithE|lexicon.WithoutE|lexicon.Personal)
		if inflected && len(found) > 0 {
			found = append(found, reading{w, t.Tag, t.Score - otherFormCost, nil})
		} else {
			found = append(found, reading{w, t.Tag, t.Score - cost, nil})
		}
	}
	slices.SortStableFunc(found, func(a, b reading) int { return cmp.Compare(b.score, a.score) })
	found = found[:min(len(found), 8)]
	var kept []reading
	scores := make([]float32, 0, 8)
	for k, r := range found {
		if !slices.ContainsFunc(found[:k], func(o reading) bool { return o.tag == r.tag }) {
			scores = append(scores, r.score)
		}
		alike := func(o reading) bool {
			return o.tag.Class() == r.tag.Class() && (o.tag.Features()^r.tag.Features())&role == 0
		}
		if r.score > found[0].score-3 && len(kept) < 3 && !slices.ContainsFunc(kept, alike) {
			kept = append(kept, r)
		}
	}
	shift := nn.LogSoftmax(scores) - found[0].score
	for k := range kept {
		kept[k].score += shift
		if first, _ := utf8.DecodeRuneInString(w.Form); !w.Formed && unicode.IsLower(first) && !kept[k].tag.Any(lexicon.Proper|lexicon.Cardinal|lexicon.Ordinal|lexicon.Symbol|lexicon.Truncated) {
			kept[k].fault = &Error{Code: mistake.UnknownWord, Word: i, Cause: -1}
		}
	}
	return kept
}

const otherFormCost = 6

// rareGaps returns the gaps of the words that may be misspelled.
func (s *sentence) rareGaps() (gaps map[int]model.Gap) {
	const common = 10000
	for _, i := range s.active {
		w := s.words[i]
		if rank := s.Model.Vocabulary.Rank(w.Key); s.Model.HasEdits() && (!w.Listed || rank < 0 || rank > common) && !strings.Contains(w.Key, "0") {
			if gaps == nil {
				gaps = map[int]model.Gap{}
			}
			gaps[i] = s.encoding.Gap(i)
		}
	}
	return gaps
}

// offer adds the readings of the words that were probably meant, and reports
// whether there are any.
func (s *sentence) offer(suspects []Suspect) (offered bool) {
	for k := range suspects {
		if c := &suspects[k]; c.Odds > 0 && c.oneForOne() {
			// The calibrated odds already hold the cost of an error, which the search charges again.
			r := reading{c.meant.Word, c.meant.Tag, -logFactor(c.Code), &c.Error}
			for i := range s.readings[c.Word] {
				s.readings[c.Word][i].score -= c.Odds
			}
			s.readings[c.Word], offered = append(s.readings[c.Word], r), true
		}
	}
	return offered
}

// arcs holds the network's opinion of each word's head, which steers the moves.
type arcs struct {
	loss   nn.Matrix // [dependent][head]: log probability less that of the best head
	chance []float32 // log probability of the best head
	best   []int
	regret []float32 // the loss of the second best
	fans   [][]int   // the words whose best head this is
}

func (s *sentence) scoreArcs() arcs {
	n := len(s.words)
	a := arcs{s.arena.Matrix(n, n), make([]float32, n), make([]int, n), make([]float32, n), make([][]int, n)}
	scores := make([]float32, len(s.active))
	for _, d := range s.active {
		s.encoding.HeadScores(scores, d, s.active)
		top := nn.LogSoftmax(scores)
		a.chance[d], a.best[d], a.regret[d] = top, s.active[slices.Index(scores, top)], nn.Impossible
		for k, h := range s.active {
			a.loss.Row(d)[h] = scores[k] - top
			if h != a.best[d] {
				a.regret[d] = max(a.regret[d], scores[k]-top)
			}
		}
		if a.best[d] != d {
			a.fans[a.best[d]] = append(a.fans[a.best[d]], d)
		}
	}
	return a
}

// A wordSet holds places in a sentence, which a repair may have made longer.
type wordSet [(maxWords + 2) / 64]uint64

func (s *wordSet) has(i int) bool { return s[i/64]>>(i%64)&1 == 1 }
func (s *wordSet) add(i int)      { s[i/64] |= 1 << (i % 64) }

// cost returns the loss of hanging d on h. A word that loses its best head pays
// at that moment and not later, so that the beam sees it in time.
func (a *arcs) cost(d, h int, attached *wordSet) float32 {
	loss := a.loss.Row(d)[h]
	if attached.has(a.best[d]) {
		loss -= a.regret[d]
	}
	for _, fan := range a.fans[d] {
		if !attached.has(fan) {
			loss += a.regret[fan]
		}
	}
	return loss
}
