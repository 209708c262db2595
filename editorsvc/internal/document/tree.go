package document

import (
	"iter"
	"math/rand/v2"
)

// A segment is a sentence with the white space after it. Segments tile the text:
// the first also holds the white space before it.
type segment struct {
	text     string
	from, to int // the sentence within text
	units    int // the length of text in UTF-16
	state    state
}

func (s segment) sentence() string { return s.text[s.from:s.to] }

// A state tells how far a segment is on its way to the client. A set of states is their sum.
type state uint8

const (
	stale   state = 1 << iota // it must be checked
	checked                   // its findings must be sent
	sent

	anyState = stale | checked | sent
)

// A tree is a sequence of segments: a treap, so that all that an edit needs takes
// logarithmic time. It is immutable, which lets a refused edit leave no trace.
// The empty tree is nil.
type tree struct {
	segment
	left, right *tree
	priority    uint32
	sum         summary
}

type summary struct {
	bytes, units, segments int
	states                 state
}

func (t *tree) total() summary {
	if t == nil {
		return summary{}
	}
	return t.sum
}

func (t *tree) with(left *tree, s segment, right *tree) *tree {
	l, r := left.total(), right.total()
	return &tree{s, left, right, t.priority, summary{
		l.bytes + len(s.text) + r.bytes, l.units + s.units + r.units, l.segments + 1 + r.segments, l.states | s.state | r.states,
	}}
}

func build(segments []segment) *tree {
	if len(segments) == 0 {
		return nil
	}
	mid := len(segments) / 2
	node := (&tree{priority: rand.Uint32()}).with(nil, segments[mid], nil)
	return join(join(build(segments[:mid]), node), build(segments[mid+1:]))
}

func join(a, b *tree) *tree {
	switch {
	case a == nil:
		return b
	case b == nil:
		return a
	case a.priority > b.priority:
		return a.with(a.left, a.segment, join(a.right, b))
	}
	return b.with(join(a, b.left), b.segment, b.right)
}

// split parts the segments that start before an offset from the others.
func (t *tree) split(at int) (before, after *tree) {
	if t == nil {
		return nil, nil
	}
	start := t.left.total().bytes
	if at <= start {
		before, after = t.left.split(at)
		return before, t.with(after, t.segment, t.right)
	}
	before, after = t.right.split(at - start - len(t.text))
	return t.with(t.left, t.segment, before), after
}

// A place is a segment with the offsets of its start.
type place struct {
	segment
	start, startUnit int
}

func (p place) end() int { return p.start + len(p.text) }

// at returns the segment that holds a byte, or else the nearest.
func (t *tree) at(offset int) place {
	return t.seek(func(bytes, _ int) bool { return bytes > offset })
}

// seek returns the last segment whose start is not past what is sought.
func (t *tree) seek(past func(bytes, units int) bool) (found place) {
	for bytes, units := 0, 0; t != nil; {
		l := t.left.total()
		if bytes+l.bytes > 0 && past(bytes+l.bytes, units+l.units) {
			t = t.left
			continue
		}
		found = place{t.segment, bytes + l.bytes, units + l.units}
		bytes, units, t = found.end(), found.startUnit+t.units, t.right
	}
	return found
}

// places yields the segments in one of the states that overlap from…to.
func (t *tree) places(from, to int, states state) iter.Seq[place] {
	return func(yield func(place) bool) {
		var walk func(t *tree, bytes, units int) bool
		walk = func(t *tree, bytes, units int) bool {
			if t.total().states&states == 0 || bytes >= to || bytes+t.sum.bytes <= from {
				return true
			}
			p := place{t.segment, bytes + t.left.total().bytes, units + t.left.total().units}
			return walk(t.left, bytes, units) &&
				(p.state&states == 0 || p.start >= to || p.end() <= from || yield(p)) &&
				walk(t.right, p.end(), p.startUnit+p.units)
		}
		walk(t, 0, 0)
	}
}

// mark gives a new state to the segments that places would yield.
func (t *tree) mark(from, to int, states, next state) *tree {
	if t.total().states&states == 0 || to <= 0 || from >= t.sum.bytes {
		return t
	}
	s, start := t.segment, t.left.total().bytes
	end := start + len(s.text)
	if s.state&states != 0 && start < to && end > from {
		s.state = next
	}
	return t.with(t.left.mark(from, to, states, next), s, t.right.mark(from-end, to-end, states, next))
}
