package trainer

import (
	"fmt"
	"slices"

	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// How much a parser's tree counts beside one of the treebank. One that holds a
// clash is probably wrong.
const parsedTrust, clashTrust = 0.6, 0.15

// A parse is a sentence's tree as a checkpoint holds it; it is empty if the sentence is not used.
type parse struct {
	Answers []int16 // for each word its tag, head and label
	Trust   float32
}

// parseAll has a teacher parse the sentences that are mostly Dutch words.
func (t *Trainer) parseAll(step string, teacher *model.Model, sentences [][]string) []parse {
	known, lookedUp := map[string]*model.Word{}, make([][]*model.Word, len(sentences))
	for k, forms := range sentences {
		words, strange := make([]*model.Word, len(forms)), 0
		for i, form := range forms {
			if known[form] == nil {
				known[form] = teacher.Word(t.lex, form)
			}
			if words[i] = known[form]; !words[i].Formed && form == words[i].Key && !words[i].Loose() {
				strange++
			}
		}
		if 5*strange <= len(words) {
			lookedUp[k] = words
		}
	}
	p, parses := konst.New(teacher, t.lex), make([]parse, len(sentences))
	p.Literal, p.Rerank = true, 0
	t.each(step, len(sentences), func(k int) {
		if lookedUp[k] == nil {
			return
		}
		a := p.ParseWords(lookedUp[k], 1).Analyses[0]
		x := t.example(a.Words, parsedTrust)
		if slices.ContainsFunc(x.Targets, func(g model.Target) bool { return g.Tag < 0 }) {
			return
		}
		if slices.ContainsFunc(a.Errors, func(e konst.Error) bool { return e.Code != mistake.UnknownWord }) {
			x.Trust = clashTrust
		}
		parses[k].Trust = x.Trust
		for _, g := range x.Targets {
			parses[k].Answers = append(parses[k].Answers, int16(g.Tag), int16(g.Head), int16(g.Label))
		}
	})
	return parses
}

// examples returns sentences with a teacher's trees as their answers.
func (t *Trainer) examples(step string, teacher *model.Model, sentences [][]string) (examples []model.Example, err error) {
	if len(sentences) == 0 {
		return nil, nil
	}
	// The checkpoint depends on nothing else, so it outlasts a change in the other texts.
	name := fmt.Sprintf("%s-%08x", step, counts.Hash(append(slices.Concat(sentences...), t.fingerprint(teacher))...))
	parses, err := once(t, name, func() []parse { return t.parseAll(step, teacher, sentences) })
	for k, p := range parses {
		if len(p.Answers) == 0 {
			continue
		}
		x := model.Example{Words: t.lookUp(sentences[k]), Targets: make([]model.Target, 0, len(sentences[k])), Trust: p.Trust}
		for a := range slices.Chunk(p.Answers, 3) {
			x.Targets = append(x.Targets, model.Target{Tag: int(a[0]), Head: int(a[1]), Label: int(a[2])})
		}
		examples = append(examples, x)
	}
	return examples, err
}
