package konst

import (
	"cmp"
	"slices"

	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// The Alpino labels that the parser has to know.
const (
	rootLabel     = "ROOT"
	subjectLabel  = "su"
	objectLabel   = "obj1"
	predLabel     = "predc"
	verbalLabel   = "vc"
	particleLabel = "svp"
	detLabel      = "det"
	modLabel      = "mod"
	bodyLabel     = "body"
	conjunctLabel = "cnj"
	nameLabel     = "mwp"
	fragmentLabel = "dp"
	punctLabel    = "punct"
)

// find returns the leftmost dependent with the label, or nil.
func (n *node) find(label string) (found *node) {
	for c := n.child; c != nil; c = c.next {
		if c.label == label && (found == nil || c.place < found.place) {
			found = c
		}
	}
	return found
}

func (n *node) walk(visit func(*node)) {
	visit(n)
	for c := n.child; c != nil; c = c.next {
		c.walk(visit)
	}
}

// grow turns words into nodes and returns the root.
func grow(words []Word) (root *node) {
	nodes, readings := make([]node, len(words)), make([]reading, len(words))
	for i, w := range words {
		readings[i] = reading{Word: w.Word, tag: w.Tag}
		n := &nodes[i]
		n.reading, n.place, n.label = &readings[i], i, w.Label
		if w.Head < 0 {
			root = n
		} else {
			n.next, nodes[w.Head].child = nodes[w.Head].child, n
		}
	}
	return root
}

// closeCall is how far behind the best, in nats, an analysis may be for the rerankers to put it first.
const closeCall = 1.5

// analyses returns up to n analyses with different trees, best first.
func (s *sentence) analyses(n int) []Analysis {
	size, within := s.Beam, float32(margin)
	if n > 1 {
		size, within = max(size, 4*min(n, 16)), wideMargin
	}
	var found []Analysis
	for _, st := range s.search(size, within) {
		if n == 1 && st.score < s.top-closeCall {
			break
		}
		a := s.analysis(st)
		same := func(b Analysis) bool {
			return slices.EqualFunc(a.Words, b.Words, func(x, y Word) bool { return x.Head == y.Head && x.Label == y.Label && x.Word == y.Word })
		}
		if !slices.ContainsFunc(found, same) {
			found = append(found, a)
		}
		if n == 1 && s.Rerank == 0 {
			break
		}
	}
	s.rerank(found)
	return found[:min(n, len(found))]
}

func (s *sentence) analysis(st state) Analysis {
	a := Analysis{Words: make([]Word, len(s.words)), Score: st.score}
	set := func(place int, r *reading, head int, label string) {
		a.Words[place] = Word{Word: r.Word, Tag: r.tag, Head: head, Label: label, Confidence: min(1, nn.Exp(r.score))}
		if r.fault != nil {
			a.Errors = append(a.Errors, *r.fault)
		}
	}
	last := 0
	if root := st.stack; root != nil {
		last = s.active[0]
		set(root.place, root.reading, -1, rootLabel)
		root.walk(func(n *node) {
			for c := n.child; c != nil; c = c.next {
				set(c.place, c.reading, n.place, c.label)
			}
			n.links(func(l link) {
				if l.clashes() {
					a.Errors = append(a.Errors, l.error())
				}
			})
		})
	} else {
		set(0, &s.readings[0][0], -1, rootLabel)
	}
	for i := range a.Words {
		if a.Words[i].Word != nil {
			last = i
			continue
		}
		set(i, &s.readings[i][0], last, punctLabel)
		// Punctuation between two parts of a name is itself a part.
		if i+1 < len(a.Words) && a.Words[i+1].Label == nameLabel && a.Words[i+1].Head < i {
			a.Words[i].Head, a.Words[i].Label = a.Words[i+1].Head, nameLabel
		}
	}
	slices.SortStableFunc(a.Errors, func(x, y Error) int { return cmp.Compare(x.Word, y.Word) })
	return a
}
