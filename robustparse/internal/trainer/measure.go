package trainer

import (
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A Score counts what a parser got right.
type Score struct {
	tokens, tags, lemmas  int
	words, attached       int // punctuation left out
	subjects, subjectsHit int // subjects counts those wanted and those given
}

func (s Score) String() string {
	percent := func(part, whole int) float64 { return 100 * float64(part) / float64(max(whole, 1)) }
	return fmt.Sprintf("relatie %.2f, onderwerp %.2f, woordsoort %.2f, lemma %.2f",
		percent(s.attached, s.words), percent(2*s.subjectsHit, s.subjects), percent(s.tags, s.tokens), percent(s.lemmas, s.tokens))
}

func (s *Score) add(want []robustparse.Word, got []konst.Word) {
	const subject = string(robustparse.Subject)
	for i, w := range want {
		g, label := got[i], string(w.Relation)
		right := g.Head == w.Head && g.Label == label
		s.tokens++
		s.tags += nn.Bit(g.Tag == w.Tag)
		s.lemmas += nn.Bit(strings.EqualFold(g.Lemma, strings.ReplaceAll(w.Lemma, "_", "")))
		if w.Relation != robustparse.Punct {
			s.words++
			s.attached += nn.Bit(right)
			s.subjects += nn.Bit(label == subject) + nn.Bit(g.Label == subject)
			s.subjectsHit += nn.Bit(right && label == subject)
		}
	}
}

func (t *Trainer) measure(p *konst.Parser, trees []tree) (s Score) {
	for _, tr := range trees {
		s.add(tr.words, p.ParseWords(t.lookUp(tr.forms), 1).Analyses[0].Words)
	}
	return s
}

// Measure scores a parser on a treebank: as it is, and with errors put in.
func (t *Trainer) Measure(p *konst.Parser, path string) (clean, faulty Score, err error) {
	trees, err := readTrees([]string{path})
	if err != nil {
		return clean, faulty, err
	}
	rng := t.random("measure")
	for _, tr := range trees {
		x := t.example(t.analysis(tr), 1)
		for i := range x.Targets {
			x.Targets[i].Tag = max(0, x.Targets[i].Tag) // The model may not know the tag.
		}
		c := t.corruption(x, false, rng)
		c.strength = 0.5
		for i := range x.Words {
			c.otherForm(i)
		}
		faulty.add(tr.words, p.ParseWords(c.example().Words, 1).Analyses[0].Words)
	}
	return t.measure(p, trees), faulty, nil
}
