package konst

import (
	"cmp"
	"slices"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// Rerankers is a set of ways to reorder the finished analyses.
type Rerankers uint8

// The rerankers.
const (
	ByPreferences Rerankers = 1 << iota // van Noord's bilexical preferences
	ByPatterns                          // De Pauw's pattern matching
)

func (p *Parser) rerank(analyses []Analysis) {
	if len(analyses) < 2 || len(p.Model.Rerank) == 0 {
		return
	}
	for k := range analyses {
		p.Features(analyses[k].Words, func(name string, value float32) { analyses[k].Score += p.Model.Rerank[name] * value })
	}
	slices.SortStableFunc(analyses, func(a, b Analysis) int { return cmp.Compare(b.Score, a.Score) })
}

// Features visits the rerankers' features of a tree.
func (p *Parser) Features(words []Word, visit func(name string, value float32)) {
	if p.Rerank&ByPreferences != 0 {
		Relations(words, func(r Relation) {
			if z := p.Model.Preferences.Get(r.Hash()); z > 0 {
				visit(r.Feature, float32(z)/PreferenceUnit)
			}
		})
	}
	if p.Rerank&ByPatterns != 0 {
		Patterns(words, func(depth int, hash uint32, size int) {
			if p.Model.Patterns.Get(hash) > 0 {
				visit(patternFeatures[depth], float32(size)/4)
			}
		})
	}
}

// PreferenceUnit is the stored value of one nat of mutual information.
const PreferenceUnit = 16

// A Relation is a dependency between two lemmas.
type Relation struct {
	Head, Label, Dependent string
	Feature                string // word class and label
}

// Hash returns the relation's key in a model.
func (r Relation) Hash() uint32 { return counts.Hash(r.Head, r.Label, r.Dependent) }

// Relations visits the relations between content words. It looks through
// coordinations, auxiliaries and relative pronouns, as van Noord does.
func Relations(words []Word, visit func(Relation)) {
	var relate func(head *node, label string, d *node)
	relate = func(head *node, label string, d *node) {
		if d.tag.Has(lexicon.Coordinating) {
			for c := d.child; c != nil; c = c.next {
				if c.label == conjunctLabel {
					relate(head, label, c)
				}
			}
			return
		}
		for label == subjectLabel && head.complement() != nil {
			if head = head.complement(); head.tag.Has(lexicon.PastParticiple) && head.find(objectLabel) == nil {
				label = "su+vd" // often the object of a passive
			}
		}
		visit(Relation{head.lemma(), label, d.lemma(), head.tag.Class().String() + " " + label})
		if object := d.find(objectLabel); object != nil && d.tag.Class() == lexicon.Preposition {
			visit(Relation{head.lemma(), d.Key, object.lemma(), head.tag.Class().String() + " via"})
		}
	}
	grow(words).walk(func(n *node) {
		for c := n.child; c != nil; c = c.next {
			switch c.label {
			case punctLabel, detLabel, nameLabel, bodyLabel, fragmentLabel:
			case conjunctLabel:
				if lead := n.find(conjunctLabel); lead != c {
					relate(lead, conjunctLabel, c)
				}
			default:
				relate(n, c.label, c)
				if c.label == modLabel && c.tag.Has(lexicon.Relative) {
					c.verbsWithoutSubject(func(verb *node) { relate(verb, subjectLabel, n) })
				}
			}
		}
	})
}

var patternFeatures = [...]string{"pattern 1", "pattern 2", "pattern 3", "pattern 1 with lemma"}

// Patterns visits the fragments of a tree: each word with its dependents in
// order, one to three levels deep, with the number of words in the fragment.
func Patterns(words []Word, visit func(kind int, hash uint32, size int)) {
	const depths = 3
	mix := func(h, v uint32) uint32 { return (h^v)*2654435761 + h>>15 }
	var shapes func(n *node) (hashes [depths + 1]uint32, sizes [depths + 1]int)
	shapes = func(n *node) (hashes [depths + 1]uint32, sizes [depths + 1]int) {
		for d := range hashes {
			hashes[d], sizes[d] = uint32(n.tag.Class())+32*uint32(nn.Bit(n.tag.Has(lexicon.Finite))), 1
		}
		for c := n.child; c != nil; c = c.next {
			if c.label == punctLabel {
				continue
			}
			below, size := shapes(c)
			for d := 1; d <= depths; d++ {
				hashes[d] = mix(mix(hashes[d], counts.Hash(c.label)+uint32(nn.Bit(c.place < n.place))), below[d-1])
				sizes[d] += size[d-1]
			}
		}
		for d := 1; d <= depths && sizes[d] > sizes[d-1]; d++ {
			visit(d-1, hashes[d], sizes[d])
		}
		if sizes[1] > 1 {
			visit(depths, mix(hashes[1], counts.Hash(n.lemma())), sizes[1])
		}
		return hashes, sizes
	}
	shapes(grow(words))
}
