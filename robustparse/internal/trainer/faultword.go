package trainer

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// A neighbour is a real word that is written for another by a slip of the fingers or the ear.
type neighbour struct {
	*model.Word
	code  mistake.Code
	slip  mistake.Slip
	share float64
}

type taggedKey struct {
	key string
	tag lexicon.Tag
}

// neighbours returns the real words that would be an error in place of w.
func (t *Trainer) neighbours(w konst.Word) []neighbour {
	found, known := t.near[taggedKey{w.Key, w.Tag}]
	if known {
		return found
	}
	const commonest = 250
	// A rare word needs more errors than its share for anything to be learnt of it.
	rank, boost := t.Model.Vocabulary.Rank(w.Key), 2.0
	if rank > 2000 {
		boost = 4
	}
	mistake.Typos(w.Key, func(typo mistake.Typo) {
		if rank < 0 || !t.lex.Known(typo.Other) || slices.ContainsFunc(found, func(n neighbour) bool { return n.Key == typo.Other }) {
			return
		}
		n := neighbour{t.word(typo.Other), mistake.WrongWord, mistake.Replace, boost * float64(typo.There)}
		if other := t.Model.Vocabulary.Rank(typo.Other); rank < commonest && other >= 0 && other < commonest {
			n.share = max(n.share, 1) // The fingers know these by heart, and type one for another: van, dan, kan.
		}
		if typo.Sound {
			n.code, n.share = mistake.Homophone, boost
		}
		if at := slices.IndexFunc(n.Mistakes, func(m mistake.Mistake) bool { return m.Meant == w.Key }); at >= 0 {
			if n.slip = n.Mistakes[at].Slip; n.Mistakes[at].Code(w.Tag) != mistake.WrongWord {
				return
			}
		}
		if n.share *= tellsApart(w, n.Word, typo.Sound); n.share > 0 {
			found = append(found, n)
		}
	})
	t.near[taggedKey{w.Key, w.Tag}] = found
	return found
}

// tellsApart is 0 if other would make a good sentence in place of w too, and small if only the meaning can tell.
func tellsApart(w konst.Word, other *model.Word, sound bool) float64 {
	share := 1.0
	for _, r := range other.Readings {
		both := func(f lexicon.Features) bool { return r.Tag.Has(f) && w.Tag.Has(f) }
		sameLemma := slices.ContainsFunc(w.Readings, func(own lexicon.Reading) bool { return own.Lemma == r.Lemma && own.Tag.Class() == r.Tag.Class() })
		switch {
		case r.Tag.Class() == w.Tag.Class() && sameLemma && (both(lexicon.Finite) || r.Tag.Class() == lexicon.Noun),
			both(lexicon.Determiner) && !r.Tag.Has(lexicon.Genitive) && r.Count > 100, both(lexicon.Personal | lexicon.Nominative):
			return 0
		case r.Tag == w.Tag && !sound:
			share = 0.3
		}
	}
	return share
}

// otherWord writes a neighbour.
func (c *corruption) otherWord(i int) int {
	w := c.tree[i]
	if !w.Listed || w.Tag.Has(lexicon.Proper) || !isSmall(w.Key) || w.Form != w.Key && i > 0 {
		return -1
	}
	for _, n := range c.neighbours(w) {
		if c.draw(n.code, n.share) {
			return c.replace(n.code, i, c.word(letters.InCaseOf(w.Form, n.Key)), n.slip)
		}
	}
	return -1
}

// dropWord leaves out a small word that the sentence cannot do without.
func (c *corruption) dropWord(i int) int {
	w := c.tree[i]
	slip := mistake.Insert(w.Form)
	if slip == mistake.None || i == 0 || i+1 >= c.limit {
		return -1
	}
	head, share := c.at(w.Head), 0.0
	switch {
	case w.Key == "te":
		if c.at(i + 1).Tag.Has(lexicon.Infinitive) {
			share = 2
		}
	case w.Tag.Class() == lexicon.Article:
		if head.Tag.Has(lexicon.Singular) && head.Label != "cnj" && head.Label != "predc" && c.literal().NeedsDeterminer(head) {
			share = 0.8
		}
	case w.Tag.Has(lexicon.Subordinating):
		share = 1.5
	case w.Label == "su" && !w.Tag.Has(lexicon.Relative), w.Tag.Class() == lexicon.Verb:
		share = 1.2
	case w.Tag.Class() == lexicon.Preposition && w.Key != "om":
		share = 0.5
	case w.Key == "er" && w.Label == "obj1":
		share = 1
	}
	if !c.draw(mistake.MissingWord, share) {
		return -1
	}
	c.remove(i)
	return c.made(mistake.MissingWord, i, &c.slots[i], slip)
}

var strayWords = strings.Fields(`de het een te dat je er is zijn van in op met voor om`)

// addWord leaves in a word of the kind that stays behind when a sentence is changed.
func (c *corruption) addWord(i int) int {
	w, before := c.tree[i], c.at(i-1)
	if w.Loose() || i == 0 || !isSmall(w.Form) {
		return -1
	}
	add := func(code mistake.Code, at int, form string) int {
		extra := c.word(form)
		s := c.insert(at, extra, c.tagOf(extra, w.Tag.Class(), c.slots[i].Tag), i, "dp")
		return c.made(code, i, s, mistake.Delete)
	}
	closed, finite := mistake.Insert(w.Form) != mistake.None, c.at(w.Head)
	switch {
	case w.Tag.Class() != lexicon.Adverb && !w.Tag.Has(lexicon.Free) && c.draw(mistake.DoubledWord, 0.4), closed && c.draw(mistake.DoubledWord, 1):
		return add(mistake.DoubledWord, i+1, w.Form)
	case w.Tag.Has(lexicon.Determiner) && w.Tag.Any(lexicon.Definite|lexicon.Demonstrative|lexicon.Possessive) && c.draw(mistake.ExtraWord, 0.4):
		if other := pick([]string{"de", "de", "het", "een", "een"}, c.rng); other != w.Form && (other != "het" || before.Tag.Class() == lexicon.Preposition) {
			return add(mistake.ExtraWord, i, other)
		}
	case w.Tag.Class() == lexicon.Preposition && c.at(i+1).Tag.Class() == lexicon.Article && c.draw(mistake.ExtraWord, 0.6):
		if other := pick([]string{"in", "op", "met", "voor", "van", "aan"}, c.rng); other != w.Form {
			return add(mistake.ExtraWord, i+c.rng.IntN(2), other)
		}
	case w.Tag.Has(lexicon.Infinitive) && w.Label == "vc" && before.Key != "te" && c.draw(mistake.ExtraWord, 1.5): // kan het te wijzigen
		return add(mistake.ExtraWord, i, "te")
	case w.Label == "vc" && w.Tag.Class() == lexicon.Verb && finite.Tag.Class() == lexicon.Verb && w.Head < i && isSmall(finite.Form) && c.draw(mistake.ExtraWord, 2):
		return add(mistake.ExtraWord, i+1, finite.Form) // heb gezien heb
	case c.at(i-2).Tag.Class() == lexicon.Verb || c.at(i-2).Label == "su":
		if again := c.at(i - 2); mistake.Insert(again.Form) != mistake.None || again.Tag.Has(lexicon.Finite) {
			if isSmall(again.Form) && c.draw(mistake.ExtraWord, 0.4) { // heb gisteren heb
				return add(mistake.ExtraWord, i, again.Form)
			}
		}
	case c.draw(mistake.ExtraWord, 0.08):
		if other := pick(strayWords, c.rng); other != w.Form && other != before.Key && other != "er" {
			return add(mistake.ExtraWord, i, other)
		}
	}
	return -1
}
