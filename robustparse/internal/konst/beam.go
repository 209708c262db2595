package konst

import (
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

const (
	// threshold is the grammaticality under which an analysis is dropped.
	threshold = 1e-4
	// clashCost makes up for a network that has seen far more errors than writers make.
	clashCost = 2
	// margin is how far, in nats, an analysis may fall behind the best.
	margin = 6
	// wideMargin takes its place when alternatives are asked for.
	wideMargin = 24
)

// A node is a word with the dependents that it has so far. Nodes never change,
// so all analyses share them.
type node struct {
	*reading
	place  int
	label  string // towards its head, once it has one
	labels uint64 // of its dependents
	child  *node  // the latest dependent
	next   *node  // the item below it on a stack, or the earlier sibling
}

// A state is one live analysis.
type state struct {
	stack, swapped *node
	attached       wordSet
	score          float32
	grammaticality float32
}

// A pool keeps the best states, best first.
type pool struct {
	states []state
	size   int
}

func (p *pool) admits(score float32) bool {
	return len(p.states) < p.size || score > p.states[p.size-1].score
}

func (p *pool) add(s state) {
	at := len(p.states)
	for at > 0 && p.states[at-1].score < s.score {
		at--
	}
	if at < p.size {
		p.states = slices.Insert(p.states[:min(len(p.states), p.size-1)], at, s)
	}
}

// A search moves all analyses from one word to the next.
type search struct {
	*sentence
	margin float32
	ahead  int  // the word to take next, or -1 at the end
	done   pool // states that have taken it
	busy   pool // states that have made another move first
	best   float32
	views  []model.View
}

// search returns the finished analyses, best first. There is always one: the
// threshold never drops the best state, and any two items can be joined, if
// only as fragments.
func (s *sentence) search(size int, margin float32) []state {
	b := search{sentence: s, margin: margin, done: pool{size: size}, busy: pool{size: size}}
	live := []state{{grammaticality: 1}}
	for k := 0; k <= len(s.active); k++ {
		if b.ahead = -1; k < len(s.active) {
			b.ahead = s.active[k]
		}
		for len(live) > 0 {
			b.step(live)
			live, b.busy.states = b.busy.states, live[:0]
			live = slices.DeleteFunc(live, func(st state) bool { return !b.worth(st.score) })
		}
		live, b.done.states = b.done.states, live[:0]
		best := live[0]
		live = slices.DeleteFunc(live, func(st state) bool {
			return st.score < best.score-margin || st.grammaticality < threshold*best.grammaticality
		})
	}
	s.top = live[0].score
	return live
}

func (b *search) worth(score float32) bool { return score >= b.best-b.margin && b.done.admits(score) }

// step makes every move worth making from each state.
func (b *search) step(live []state) {
	if b.best = nn.Impossible / 2; len(b.done.states) > 0 {
		b.best = b.done.states[0].score
	}
	defer b.arena.Release(b.arena.Mark())
	b.views = b.views[:0]
	for _, st := range live {
		if st.stack != nil && st.stack.next != nil {
			b.views = append(b.views, b.view(st))
		}
	}
	scores, row := b.encoding.MoveScores(b.views), 0
	for _, st := range live {
		if st.stack == nil || st.stack.next == nil {
			b.shift(st)
			continue
		}
		moves := scores.Row(row)
		row++
		floor := nn.LogSoftmax(moves) - b.margin
		for move, score := range moves {
			if score >= floor && b.worth(st.score+score) {
				next := st
				next.score += score
				b.move(next, model.Move(move))
			}
		}
	}
}

func (b *search) view(st state) model.View {
	top, second := st.stack, st.stack.next
	v := model.View{
		Words:  [...]int{top.place, second.place, -1, b.ahead},
		Tags:   [...]int{b.Model.TagIndex(top.tag), b.Model.TagIndex(second.tag)},
		Labels: [...]uint64{top.labels, second.labels},
	}
	if second.next != nil {
		v.Words[2] = second.next.place
	}
	if st.swapped != nil {
		v.Words[3] = st.swapped.place
	}
	return v
}

func (b *search) keep(p *pool, st state) {
	b.best = max(b.best, st.score)
	p.add(st)
}

// push returns a copy of n that lies on top of below.
func (b *search) push(n, below *node) *node {
	n = b.nodes.add(*n)
	n.next = below
	return n
}

func (b *search) move(st state, move model.Move) {
	top, second := st.stack, st.stack.next
	switch move {
	case model.Shift:
		b.shift(st)
	case model.Swap:
		st.stack, st.swapped = b.push(top, second.next), b.push(second, st.swapped)
		b.keep(&b.busy, st)
	default:
		label, topIsHead := move.Arc()
		head, dependent := second, top
		if topIsHead {
			head, dependent = top, second
		}
		st.score += b.arcs.cost(dependent.place, head.place, &st.attached)
		if dependent.tag.Has(lexicon.Finite) && b.Model.Labels[label] == subjectLabel {
			st.score -= clashCost // A clause that is a subject has a conjunction or pronoun as its head.
		}
		if head.labels>>label&1 == 1 && (b.Model.Labels[label] == subjectLabel || b.Model.Labels[label] == objectLabel) {
			st.score -= margin // No verb has two subjects, or two direct objects.
		}
		if !b.worth(st.score) || !b.busy.admits(st.score) {
			return
		}
		st.attached.add(dependent.place)
		st.unify(dependent)
		st.stack = b.push(head, second.next)
		st.stack.child = b.push(dependent, head.child)
		st.stack.child.label = b.Model.Labels[label]
		st.stack.labels |= 1 << label
		b.keep(&b.busy, st)
	}
}

// shift takes back a swapped item, or takes the next word in each of its
// readings, or, at the end, makes the last item the root.
func (b *search) shift(st state) {
	switch {
	case st.swapped != nil:
		st.stack, st.swapped = b.push(st.swapped, st.stack), st.swapped.next
		b.keep(&b.busy, st)
	case b.ahead >= 0:
		for k := range b.readings[b.ahead] {
			next, r := st, &b.readings[b.ahead][k]
			next.score += r.score
			if r.fault != nil {
				next.assume(*r.fault)
			}
			next.stack = b.nodes.add(node{reading: r, place: b.ahead, next: st.stack})
			b.keep(&b.done, next)
		}
	default:
		if root := st.stack; root != nil {
			st.score += b.arcs.cost(root.place, root.place, &st.attached)
			st.unify(root)
		}
		b.keep(&b.done, st)
	}
}

// unify checks the agreement inside a finished phrase. A clash is an error, not a dead end.
func (st *state) unify(n *node) {
	n.links(func(l link) {
		if l.clashes() {
			st.assume(l.error())
			st.score -= clashCost
		}
	})
}

func (st *state) assume(e Error) {
	st.score += logFactor(e.Code)
	st.grammaticality *= float32(Factor(e.Code))
}
