package trainer

import (
	"math/rand/v2"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// rates holds how often a place that allows an error gets it. The kinds are those of
// writers' own corrections. The rates are far above theirs, so that there is much to
// learn from; calibrate undoes that.
var rates = map[mistake.Code]float64{
	mistake.StemT: 0.3, mistake.Participle: 0.3, mistake.PastSpelling: 0.35, mistake.SubjectVerb: 0.18,
	mistake.Determiner: 0.09, mistake.Adjective: 0.18, mistake.Relative: 0.4, mistake.WatDat: 0.1,
	mistake.AlsDan: 0.35, mistake.Possessive: 0.18, mistake.HunSubject: 0.06, mistake.NaNaar: 0.16, mistake.FinalN: 0.25,
	mistake.VerbForm: 0.06, mistake.NounNumber: 0.08, mistake.Homophone: 0.02, mistake.WrongWord: 0.005,
	mistake.MissingWord: 0.03, mistake.ExtraWord: 0.015, mistake.DoubledWord: 0.004,
	mistake.SplitCompound: 0.2, mistake.SplitVerb: 0.15, mistake.SplitAdverb: 0.25, mistake.SplitWord: 0.12, mistake.RunOn: 0.12,
	mistake.WordOrder: 0.08, mistake.MissingComma: 0.4, mistake.CommaAdvice: 0.3, mistake.RunTogether: 0.9,
}

// A corruption puts errors into a sentence. It works from right to left, so a place
// in the correct tree is still that place in the draft.
type corruption struct {
	*draft
	tree     []konst.Word
	rng      *rand.Rand
	strength float64        // multiplies the rates
	only     mistake.Code   // if set, one error of this kind at most
	limit    int            // the words from here on belong to an error
	put      []mistake.Code // so far
}

// corruption notes the errors that the sentence may have of its own.
func (t *Trainer) corruption(x model.Example, unedited bool, rng *rand.Rand) *corruption {
	c := &corruption{draft: t.draft(x), tree: t.tree(x), rng: rng, limit: len(x.Words)}
	for i := range c.tree {
		if unedited && c.mayBeSplit(i) && rng.IntN(8) > 0 {
			c.slots[i].Unsure = mistake.Join
		} else if i > 0 && c.tree[i-1].Form != "," && konst.CommaBefore(c.tree, i) != "" {
			c.slots[i].Unsure = mistake.Comma
		}
	}
	return c
}

// A fault may put an error at or just after word i. It returns the first place that it changed, or -1.
type fault func(c *corruption, i int) int

var faults = []fault{
	(*corruption).dropMark, (*corruption).misorder, (*corruption).otherForm, (*corruption).otherNumber, (*corruption).otherVerbForm,
	(*corruption).split, (*corruption).runOn, (*corruption).otherWord, (*corruption).dropWord, (*corruption).addWord,
}

func (c *corruption) putErrors(strength float64) {
	for i := len(c.tree) - 1; i >= 0 && (c.only == "" || c.put == nil); i-- {
		// Errors side by side are rare, and would teach the network to distrust a word's neighbours.
		if c.strength = strength; c.put != nil && c.limit-i <= 2 {
			c.strength /= 3
		}
		for _, f := range faults {
			if i >= c.limit {
				break
			}
			if from := f(c, i); from >= 0 {
				c.limit = from
			}
		}
	}
}

// draw decides whether to make an error of a kind, at a share of its rate.
func (c *corruption) draw(code mistake.Code, share float64) bool {
	return (c.only == "" || c.only == code) && c.rng.Float64() < rates[code]*share*c.strength
}

// made notes an error that starts at a place, and the slot of the word that shows it.
func (c *corruption) made(code mistake.Code, from int, s *slot, slip mistake.Slip) int {
	s.Slip, c.put = slip, append(c.put, code)
	return from
}

// replace puts another word at place i.
func (c *corruption) replace(code mistake.Code, i int, written *model.Word, slip mistake.Slip) int {
	c.slots[i].word, c.slots[i].Meant = written, c.tree[i].Word
	return c.made(code, i, &c.slots[i], slip)
}

// at returns word i, or a word that is nothing beyond the ends of the sentence.
func (c *corruption) at(i int) konst.Word {
	if i < 0 || i >= len(c.tree) {
		return konst.Word{Word: &model.Word{}, Head: -1}
	}
	return c.tree[i]
}

// roughen gives the sentence typing errors, and sometimes takes away its capital or full stop.
func (c *corruption) roughen() {
	for i, s := range c.slots {
		if s.Slip != mistake.None || len(s.word.Form) < 4 || c.rng.Float64() > 0.015 || !isSmall(s.word.Form) {
			continue
		}
		chosen, total := "", float32(0)
		mistake.Typos(s.word.Form, func(t mistake.Typo) {
			if total += t.There; c.rng.Float32()*total < t.There {
				chosen = t.Other
			}
		})
		if typo := c.Model.Word(c.lex, chosen); chosen != "" && !typo.Formed {
			c.slots[i].word, c.slots[i].Meant = typo, s.word
		}
	}
	if last := len(c.slots) - 1; last > 0 && c.slots[last].word.Form == "." && c.slots[last].Slip == mistake.None && c.rng.Float64() < 0.08 {
		c.remove(last)
	}
	if c.rng.Float64() < 0.02 && !c.Model.Tags[c.slots[0].Tag].Has(lexicon.Proper) {
		c.uncapitalize(0)
	}
}
