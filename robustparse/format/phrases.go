package format

import (
	"cmp"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A node of an Alpino tree is a word, a phrase, or an empty place that refers to one of those.
type node struct {
	rel, cat   string
	word       int // -1 unless the node is a word
	begin, end int
	children   []*node
	antecedent *node
	index      int // shared with the empty places that refer to it; 0 if there are none
}

// A phraser turns dependencies back into the phrases that they come from.
type phraser struct {
	*robustparse.Analysis
	loose []*node // punctuation, which Alpino keeps outside the phrases
	// For each word: the phrase that takes its dependents, what stands for it in its own
	// relative clause, and the largest phrase that it heads.
	core, pronoun, whole []*node
}

// phrases returns the top node of the analysis as an Alpino tree.
func phrases(a *robustparse.Analysis) *node {
	n := len(a.Words)
	p := phraser{Analysis: a, core: make([]*node, n), pronoun: make([]*node, n), whole: make([]*node, n)}
	var parts []*node
	for _, root := range a.Dependents(-1) {
		parts = append(parts, p.project(root).as("--"))
	}
	for _, arc := range a.Secondary {
		antecedent := p.whole[arc.Dependent]
		if a.Dominates(arc.Dependent, arc.Head) {
			antecedent = p.pronoun[arc.Dependent]
		}
		parent := p.core[arc.Head]
		if antecedent != nil && parent != nil && antecedent != parent {
			antecedent.index = -1 // to be numbered
			parent.children = append(parent.children,
				&node{rel: string(arc.Relation), word: -1, begin: antecedent.begin, end: antecedent.end, antecedent: antecedent})
		}
	}
	top := phrase("top", append(parts, p.loose...)).as("top")
	top.arrange(new(0))
	return top
}

func phrase(cat string, children []*node) *node {
	n := &node{cat: cat, word: -1, begin: children[0].begin, end: children[0].end, children: children}
	for _, child := range children {
		n.begin, n.end = min(n.begin, child.begin), max(n.end, child.end)
	}
	return n
}

func (n *node) as(rel string) *node {
	n.rel = rel
	return n
}

// arrange orders the children by their own words, numbers the indexes, and stretches each phrase
// over its empty places.
func (n *node) arrange(indexes *int) {
	if n.index < 0 {
		*indexes++
		n.index = *indexes
	}
	slices.SortStableFunc(n.children, func(a, b *node) int { return cmp.Or(a.begin-b.begin, a.end-b.end) })
	for _, child := range n.children {
		child.arrange(indexes)
		n.begin, n.end = min(n.begin, child.begin), max(n.end, child.end)
	}
}

// The layers of phrase around a word, from the inside out.
const (
	unitLayer = iota
	coreLayer
	bodyLayer
	conjunctLayer
	discourseLayer
	fragmentLayer
	layerCount
)

var layerOf = map[robustparse.Relation]int{
	robustparse.NamePart: unitLayer, robustparse.Body: bodyLayer,
	robustparse.Conjunct: conjunctLayer, robustparse.Coordinator: conjunctLayer,
	robustparse.DiscourseLink: discourseLayer, robustparse.Satellite: discourseLayer, robustparse.Aside: discourseLayer,
	robustparse.Fragment: fragmentLayer,
}

// project builds the largest phrase that word i heads.
func (p *phraser) project(i int) *node {
	layers := p.sortDependents(i)
	n := &node{word: i, begin: i, end: i + 1}
	wrap := func(layer int, cat, rel string) {
		if len(layers[layer]) > 0 {
			n = phrase(cat, append(layers[layer], n.as(rel)))
		}
	}
	wrap(unitLayer, "mwu", "mwp")
	clause, link := p.clauseCategory(i)
	coordinates := len(layers[conjunctLayer]) > 0 && p.coordinates(i)
	switch {
	case coordinates: // the words that all conjuncts share stand beside them
		layers[conjunctLayer] = append(layers[conjunctLayer], layers[coreLayer]...)
	case link == "cmp":
		layers[bodyLayer] = append(layers[bodyLayer], layers[coreLayer]...)
	case len(layers[coreLayer]) > 0 || slices.ContainsFunc(p.Secondary, func(arc robustparse.Arc) bool { return arc.Head == i }):
		n = phrase(p.category(i), append(layers[coreLayer], n.as("hd")))
		p.core[i] = n
	}
	p.pronoun[i] = n
	wrap(bodyLayer, clause, link)
	if coordinates {
		wrap(conjunctLayer, "conj", "crd")
	} else {
		wrap(conjunctLayer, "conj", "cnj")
	}
	if p.core[i] == nil && n.word < 0 {
		p.core[i] = n
	}
	wrap(discourseLayer, "du", "nucl")
	if p.Words[i].Head < 0 && slices.ContainsFunc(layers[fragmentLayer], func(part *node) bool { return part.begin < n.begin }) {
		// In a discourse unit the first part would count as the head.
		for _, part := range layers[fragmentLayer] {
			p.loose = append(p.loose, part.as("--"))
		}
	} else {
		wrap(fragmentLayer, "du", "dp")
	}
	p.whole[i] = n
	return n
}

func (p *phraser) sortDependents(i int) (layers [layerCount][]*node) {
	for _, d := range p.Dependents(i) {
		rel, n := p.Words[d].Relation, p.project(d)
		layer, special := layerOf[rel]
		switch {
		case rel == robustparse.Punct:
			p.loose = append(p.loose, n.as("--"))
		case special:
			layers[layer] = append(layers[layer], n.as(string(rel)))
		default:
			layers[coreLayer] = append(layers[coreLayer], n.as(string(rel)))
		}
	}
	return layers
}

// coordinates tells a conjunction from the first conjunct of a list that has none.
func (p *phraser) coordinates(i int) bool {
	return p.Words[i].Tag.Class() == lexicon.Conjunction || p.Dependent(i, robustparse.Coordinator) >= 0 ||
		p.Dependent(i, robustparse.Conjunct) < i
}

// clauseCategory names the clause that word i opens, and the word's role in it.
func (p *phraser) clauseCategory(i int) (cat, rel string) {
	w, body := p.Words[i], p.Dependent(i, robustparse.Body)
	if body < 0 {
		return "", ""
	}
	if first := p.Dependent(body, robustparse.Conjunct); first >= 0 && p.coordinates(body) {
		body = first
	}
	finite := p.Words[body].Tag.Has(lexicon.Finite)
	class := w.Tag.Class()
	hasGap := class != lexicon.Conjunction && (class != lexicon.Preposition || p.Dependent(i, robustparse.Object) >= 0)
	role := p.roleOf(i)
	switch {
	case !hasGap && w.Lemma == "te":
		return "ti", "cmp"
	case !hasGap && w.Lemma == "om" && !finite:
		return "oti", "cmp"
	case !hasGap && w.Lemma == "aan" && !finite:
		return "ahi", "cmp"
	case !hasGap:
		return "cp", "cmp"
	case role == robustparse.Modifier:
		return "rel", "rhd"
	case role == robustparse.VerbalComplement:
		return "whsub", "whd"
	case role == robustparse.Root || role == robustparse.Fragment:
		return "whq", "whd"
	}
	return "whrel", "rhd"
}

// roleOf returns the relation of word i, or that of the coordination that it is in.
func (p *phraser) roleOf(i int) robustparse.Relation { return p.Words[p.outermost(i)].Relation }

func (p *phraser) outermost(i int) int {
	for p.Words[i].Relation == robustparse.Conjunct && p.Words[i].Head >= 0 {
		i = p.Words[i].Head
	}
	return i
}

// category names the phrase of a word and its dependents.
func (p *phraser) category(i int) string {
	switch tag := p.Words[i].Tag; {
	case tag.Has(lexicon.Finite):
		return p.finiteCategory(i)
	case tag.Has(lexicon.Nominal):
		return "np"
	case tag.Has(lexicon.Infinitive):
		return "inf"
	case tag.Has(lexicon.PastParticiple):
		return "ppart"
	case tag.Has(lexicon.PresentParticiple):
		return "ppres"
	case tag.Class() == lexicon.Preposition:
		return "pp"
	case p.roleOf(i) == robustparse.Determiner && tag.Class() != lexicon.Noun:
		return "detp"
	case tag.Class() == lexicon.Adjective:
		return "ap"
	case tag.Class() == lexicon.Adverb, tag.Has(lexicon.Adverbial):
		return "advp"
	}
	return "np"
}

// finiteCategory tells a clause by the place of its verb: last, second or first.
func (p *phraser) finiteCategory(verb int) string {
	if w := p.Words[p.outermost(verb)]; w.Relation == robustparse.Body && w.Head >= 0 {
		if clause, _ := p.clauseCategory(w.Head); clause == "whq" {
			return "sv1"
		}
		return "ssub"
	}
	for _, d := range p.Dependents(verb) {
		if _, special := layerOf[p.Words[d].Relation]; d < verb && !special && p.Words[d].Relation != robustparse.Punct {
			return "smain"
		}
	}
	if subject := p.Subject(verb); subject >= 0 && subject < verb {
		return "smain"
	}
	for before := range verb { // the first place may hold a part of a deeper phrase: daar … voor
		if top := p.childOn(verb, before); top > verb && p.Words[before].Relation != robustparse.Punct {
			return "smain"
		}
	}
	return "sv1"
}

// childOn returns the dependent of head that word i is under, or -1.
func (p *phraser) childOn(head, i int) int {
	for i >= 0 && p.Words[i].Head != head {
		i = p.Words[i].Head
	}
	return i
}
