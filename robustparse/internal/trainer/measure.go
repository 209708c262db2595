package trainer

import (
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// A score counts what a parser got right.
type score struct {
	tokens, tags, lemmas  int
	words, attached       int // punctuation left out
	subjects, subjectsHit int // subjects counts those wanted and those given
}

func (s score) String() string {
	percent := func(part, whole int) float64 { return 100 * float64(part) / float64(max(whole, 1)) }
	return fmt.Sprintf("relatie %.2f, onderwerp %.2f, woordsoort %.2f, lemma %.2f",
		percent(s.attached, s.words), percent(2*s.subjectsHit, s.subjects), percent(s.tags, s.tokens), percent(s.lemmas, s.tokens))
}

func (s *score) add(want []robustparse.Word, got []konst.Word) {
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

func (t *Trainer) measure(p *konst.Parser, trees []tree) (s score) {
	for _, tr := range trees {
		s.add(tr.words, p.ParseWords(t.lookUp(tr.forms), 1).Analyses[0].Words)
	}
	return s
}
