package treebank

import (
	"cmp"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"golang.org/x/text/encoding/charmap"

	"github.com/meelezer/meelezer/robustparse"
)

// maxTreeBytes bounds the XML of one tree, so that an archive cannot unpack into all memory.
const maxTreeBytes = 16 << 20

// headOrder lists the relations that can head a phrase, the likeliest first.
var headOrder = []string{"hd", "rhd", "whd", "cmp", "crd", "nucl", "vc", "predc", "su", "obj1"}

// A node is a phrase, a word, or an empty place that shares its index with one of those.
type node struct {
	Rel      string  `xml:"rel,attr"`
	Index    string  `xml:"index,attr"`
	Begin    int     `xml:"begin,attr"`
	Word     string  `xml:"word,attr"`
	Lemma    string  `xml:"lemma,attr"`
	Tag      string  `xml:"postag,attr"`
	Children []*node `xml:"node"`

	size, first, head int // how many words it has; the places of the leftmost and of the head
}

// ReadAlpino converts each alpino_ds element in r to dependencies.
// The first tree is called id, later ones id#2, id#3 and so on.
func ReadAlpino(r io.Reader, id string) ([]Tree, error) {
	limited := &io.LimitedReader{R: r, N: maxTreeBytes}
	decoder := xml.NewDecoder(limited)
	decoder.CharsetReader = recode
	var trees []Tree
	for {
		top, err := nextTop(decoder)
		switch {
		case limited.N <= 0:
			return nil, fmt.Errorf("een boom is groter dan %d MB", maxTreeBytes>>20)
		case errors.Is(err, io.EOF):
			return trees, nil
		case err != nil:
			return nil, fmt.Errorf("geen geldige Alpino-XML: %w", err)
		}
		limited.N = maxTreeBytes
		if tree := convert(top); len(tree.Words) > 0 {
			tree.ID = id
			if len(trees) > 0 {
				tree.ID = fmt.Sprintf("%s#%d", id, len(trees)+1)
			}
			trees = append(trees, tree)
		}
	}
}

// recode reads the older encodings that Dutch treebanks come in.
func recode(label string, r io.Reader) (io.Reader, error) {
	switch strings.ToLower(label) {
	case "iso-8859-1", "latin1", "us-ascii", "windows-1252":
		return charmap.Windows1252.NewDecoder().Reader(r), nil
	case "iso-8859-15":
		return charmap.ISO8859_15.NewDecoder().Reader(r), nil
	}
	return nil, errors.New("onbekende codering; sla het bestand op als UTF-8")
}

func nextTop(decoder *xml.Decoder) (*node, error) {
	for {
		token, err := decoder.Token()
		if err != nil {
			return nil, err
		}
		if start, ok := token.(xml.StartElement); ok && start.Name.Local == "alpino_ds" {
			var document struct {
				Top node `xml:"node"`
			}
			return &document.Top, decoder.DecodeElement(&document, &start)
		}
	}
}

// walk visits the nodes under n, children before their parent.
func (n *node) walk(visit func(*node)) {
	for _, child := range n.Children {
		child.walk(visit)
	}
	visit(n)
}

func convert(top *node) Tree {
	var leaves []*node
	top.walk(func(n *node) {
		if n.Word != "" {
			n.Children = nil
		}
	})
	top.walk(func(n *node) {
		if n.Word != "" {
			leaves = append(leaves, n)
		}
	})
	slices.SortStableFunc(leaves, func(a, b *node) int { return cmp.Compare(a.Begin, b.Begin) })
	var tree Tree
	for i, leaf := range leaves {
		leaf.size, leaf.first, leaf.head = 1, i, i
		tree.add(leaf.Word, leaf.Lemma, leaf.Tag)
	}
	antecedents := map[string]*node{}
	for _, part := range top.Children {
		part.walk(func(n *node) {
			tree.attachChildren(n)
			if n.size > 0 && n.Index != "" {
				antecedents[n.Index] = n
			}
		})
	}
	tree.attachParts(top)
	top.walk(func(n *node) { tree.addSecondary(n, antecedents) })
	slices.SortFunc(tree.Secondary, func(a, b robustparse.Arc) int {
		return cmp.Or(a.Dependent-b.Dependent, a.Head-b.Head, cmp.Compare(a.Relation, b.Relation))
	})
	tree.Secondary = slices.Compact(tree.Secondary)
	return tree
}

// filled returns the children that have words, by their leftmost word.
func (n *node) filled() []*node {
	children := slices.DeleteFunc(slices.Clone(n.Children), func(c *node) bool { return c.size == 0 })
	slices.SortFunc(children, func(a, b *node) int { return a.first - b.first })
	return children
}

// attachChildren picks the head of a phrase and makes its other children depend on that.
func (t *Tree) attachChildren(n *node) {
	children := n.filled()
	if len(children) == 0 {
		return
	}
	rank := func(c *node) uint { return uint(slices.Index(headOrder, c.Rel)) } // absent ranks last
	head := slices.MinFunc(children, func(a, b *node) int { return cmp.Compare(rank(a), rank(b)) })
	n.first, n.head = children[0].first, head.head
	for _, child := range children {
		n.size += child.size
		if child != head {
			t.attach(child.head, n.head, robustparse.Relation(child.Rel))
		}
	}
}

// attachParts joins what stands loose under the top node: the largest part is the root, other
// parts are its fragments, and punctuation belongs to the word before it.
func (t *Tree) attachParts(top *node) {
	all := top.filled()
	loose := make([]bool, len(t.Words))
	parts := slices.DeleteFunc(slices.Clone(all), func(n *node) bool {
		loose[n.head] = n.Tag == "LET()"
		return loose[n.head]
	})
	if len(all) == 0 {
		return
	}
	if len(parts) == 0 {
		parts, loose[0] = all[:1], false
	}
	root := slices.MaxFunc(parts, func(a, b *node) int { return a.size - b.size })
	for _, part := range parts {
		if part != root {
			t.attach(part.head, root.head, robustparse.Fragment)
		}
	}
	word := slices.Index(loose, false)
	for i := range t.Words {
		if loose[i] {
			t.attach(i, word, robustparse.Punct)
		} else {
			word = i
		}
	}
}

// addSecondary turns the empty children of n into secondary arcs.
func (t *Tree) addSecondary(n *node, antecedents map[string]*node) {
	for _, child := range n.Children {
		antecedent := antecedents[child.Index]
		if n.size > 0 && child.size == 0 && child.Rel != "hd" && antecedent != nil && antecedent.head != n.head {
			t.Secondary = append(t.Secondary,
				robustparse.Arc{Head: n.head, Dependent: antecedent.head, Relation: robustparse.Relation(child.Rel)})
		}
	}
}

func (t *Tree) attach(dependent, head int, rel robustparse.Relation) {
	t.Words[dependent].Head, t.Words[dependent].Relation = head, rel
}
