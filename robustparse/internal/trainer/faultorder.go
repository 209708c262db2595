package trainer

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

// misorder puts a verb where learners of Dutch do.
func (c *corruption) misorder(i int) int {
	const code, longest = mistake.WordOrder, 5
	w := c.tree[i]
	if particle := c.at(i - 2); c.at(i-1).Key == "te" && particle.Label == "svp" && particle.Head == i && isSmall(particle.Form) {
		if !c.draw(code, 1.5) || !c.lex.Known(particle.Form+w.Form) {
			return -1
		}
		c.slots[i].word = c.word(particle.Form + w.Form) // te opbellen
		c.remove(i - 2)
		return c.made(code, i-2, &c.slots[i-1], mistake.Separate)
	}
	if !w.Tag.Has(lexicon.Finite) || c.trust <= clashTrust {
		return -1
	}
	from, to := phrase(c.tree, dependent(c.tree, i, "su"))
	head := c.at(w.Head)
	switch {
	case from < 0 || to-from > longest:
	case from == i+1 && to < c.limit && w.Label != "body" && w.Label != "tag" && (!c.at(i-1).Loose() || konst.CommaBefore(c.tree, i) != "") && c.at(i-1).Tag.Class() != lexicon.Conjunction:
		if c.draw(code, 1) { // gisteren ik ben
			return c.made(code, i, c.move(i, to-1), mistake.VerbForward)
		}
	case w.Label == "body" && head.Tag.Has(lexicon.Subordinating) && w.Head == from-1 && to < i && c.at(to).Tag.Class() != lexicon.Verb && c.at(to).Tag.Class() != lexicon.Preposition:
		for k := to; k < i; k++ {
			if c.tree[k].Loose() || c.tree[k].Tag.Has(lexicon.Finite) {
				return -1
			}
		}
		if c.draw(code, 1.5) { // omdat ik ben moe
			return c.made(code, to, c.move(i, to), mistake.VerbBack)
		}
	}
	return -1
}

// dropMark leaves out a comma that the tree calls for, or the full stop between two sentences.
func (c *corruption) dropMark(i int) int {
	if i+1 >= c.limit {
		return -1
	}
	code, slip := mistake.Code(""), mistake.Comma
	if c.tree[i].Form == "," {
		code = konst.CommaBefore(c.tree, i+1)
	} else if c.tree[i].Form == "." && i > 1 && c.startsSentence(i+1) {
		code, slip = mistake.RunTogether, mistake.FullStop
	}
	if code == "" || !c.draw(code, 1) {
		return -1
	}
	if c.remove(i); slip == mistake.FullStop {
		c.uncapitalize(i)
	}
	return c.made(code, i, &c.slots[i], slip)
}

// startsSentence reports whether word i belongs to a second main clause.
func (c *corruption) startsSentence(i int) bool {
	for ; c.tree[i].Head >= 0; i = c.tree[i].Head {
		if c.tree[i].Label == "dp" && c.tree[i].Tag.Has(lexicon.Finite) {
			return true
		}
	}
	return false
}
