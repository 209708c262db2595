package trainer

import (
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// partsOf returns the parts in which a word may be written apart, or nil.
func (t *Trainer) partsOf(w *model.Word) []string {
	parts, known := t.parts[w]
	if known {
		return parts
	}
	for piece := range strings.SplitSeq(w.Form, "-") {
		inner := t.lex.Split(piece)
		if inner == nil {
			inner = t.smallParts(piece)
		}
		parts = append(parts, inner...)
	}
	tooShort := func(part string) bool { return len(part) < 2 || !strings.ContainsFunc(part, unicode.IsLetter) }
	if len(parts) < 2 || slices.ContainsFunc(parts, tooShort) {
		parts = nil
	}
	t.parts[w] = parts
	return parts
}

// smallParts cuts a function word or a separable verb in two common words: zo dat, op gebeld.
func (t *Trainer) smallParts(form string) []string {
	const commonest = 6000
	w := t.word(form)
	common := func(part string) bool {
		rank := t.Model.Vocabulary.Rank(strings.ToLower(part))
		return t.lex.Known(strings.ToLower(part)) && rank >= 0 && rank < commonest
	}
	if !w.Listed {
		return []string{form}
	}
	r := w.Readings[0]
	if particle, _ := t.lex.Separable(r.Lemma); r.Tag.Class() == lexicon.Verb && particle != "" && len(form) > len(particle) && strings.HasPrefix(w.Key, particle) {
		return []string{form[:len(particle)], form[len(particle):]}
	}
	open := isNominal(r.Tag) || r.Tag.Class() == lexicon.Verb || r.Tag.Class() == lexicon.Adjective && !strings.HasSuffix(form, "zelfde")
	for cut := 2; cut <= len(form)-2 && !open; cut++ {
		if rest := form[cut:]; rest != "en" && rest != "de" && rest != "er" && common(form[:cut]) && (common(rest) || len(rest) > 4 && t.lex.Known(rest)) {
			return []string{form[:cut], rest}
		}
	}
	return []string{form}
}

// mayBeSplit reports whether word i and the next look like a word that was written apart.
func (c *corruption) mayBeSplit(i int) bool {
	left, right := c.tree[i], c.at(i+1)
	if left.Loose() || right.Loose() {
		return false
	}
	return isNominal(right.Tag) && (isNominal(left.Tag) || !left.Formed) && (left.Head == i+1 || right.Head == i || right.Head == left.Head) ||
		c.Model.Vocabulary.Rank(left.Key+right.Key) >= 0 && (left.Head == i+1 || isNominal(left.Tag))
}

// split writes a word apart, or puts a first part before a noun.
func (c *corruption) split(i int) int {
	w := c.tree[i]
	code := mistake.Mistake{Slip: mistake.Join, Meant: w.Form}.Code(w.Tag)
	var pieces []string
	switch parts := c.partsOf(w.Word); {
	case parts != nil && !(w.Tag.Has(lexicon.Proper) && isName(parts)):
		share := 1.0
		if strings.Contains(w.Form, "-") {
			share = 2
		} else if w.Tag.Class() == lexicon.Adjective || len(w.Form) <= 5 && code == mistake.SplitWord {
			share = 0.5
		}
		if c.draw(code, share) {
			pieces = c.cut(w.Form, parts)
		}
	case w.Tag.Class() == lexicon.Noun && isSmall(w.Form) && i > 0 && !isNominal(c.tree[i-1].Tag) && len(c.stock.firsts) > 0 && c.draw(code, 0.08):
		pieces = []string{pick(c.stock.firsts, c.rng).Form, w.Form}
	case len(w.Form) > 5 && w.Listed && isSmall(w.Form) && c.draw(code, 0.01): // a stray space
		letters := []rune(w.Form)
		at := 2 + c.rng.IntN(max(1, len(letters)-3))
		pieces = []string{string(letters[:at]), string(letters[at:])}
	}
	if len(pieces) < 2 || slices.Contains(pieces, "") {
		return -1
	}
	last := len(pieces) - 1
	c.slots[i].word = c.word(pieces[last])
	label, class := "mod", lexicon.Noun
	if code == mistake.SplitVerb {
		label, class = "svp", lexicon.Preposition
	} else if code != mistake.SplitCompound {
		class = 0
		c.slots[i].Tag = c.tagOf(c.slots[i].word, 0, c.slots[i].Tag)
		if code == mistake.SplitAdverb {
			label = "obj1"
		}
	}
	for _, piece := range slices.Backward(pieces[:last]) {
		part := c.word(piece)
		c.insert(i, part, c.tagOf(part, class, c.slots[i].Tag), i, label).Slip = mistake.Join
	}
	return c.made(code, i, &c.slots[i], mistake.Join)
}

// isName reports whether the last part has a capital too, or the whole is a place that only looks like a compound.
func isName(parts []string) bool {
	return !isSmall(parts[len(parts)-1]) || len(parts) == 2 && isSmall(parts[0][1:])
}

// cut puts a space at one seam of a form, mostly a hyphen or the last, or at all of them.
func (c *corruption) cut(form string, parts []string) []string {
	lot := c.rng.Float64()
	if len(parts) > 2 && lot < 0.3 {
		return parts
	}
	if at := strings.LastIndexByte(form, '-'); at > 0 && (lot < 0.8 || len(parts) == 2) {
		return []string{form[:at], form[at+1:]}
	}
	last := parts[len(parts)-1]
	if len(parts) > 2 && lot > 0.75 {
		return []string{parts[0], strings.TrimPrefix(form[len(parts[0]):], "-")}
	}
	return []string{strings.TrimSuffix(form[:len(form)-len(last)], "-"), last}
}

// runOn writes two common words as one that exists too: opzoek, teveel, moetje.
func (c *corruption) runOn(i int) int {
	left, right := c.tree[i], c.at(i+1)
	if i+1 >= c.limit || !isSmall(left.Key) || !isSmall(right.Form) || isNominal(left.Tag) || !c.draw(mistake.RunOn, 1) {
		return -1
	}
	// A particle that stands apart from its verb, or er from its preposition, is more often the text's own error.
	if !c.lex.Known(left.Key+right.Key) || len(right.Key) < 2 || right.Key == "en" || left.Head == i+1 && (left.Label == "svp" || left.Tag.Has(lexicon.Adverbial)) {
		return -1
	}
	kept, gone := i, i+1
	if left.Head == i+1 {
		kept, gone = gone, kept
	}
	c.slots[kept].word = c.word(left.Form + right.Form)
	c.remove(gone)
	return c.made(mistake.RunOn, i, &c.slots[i], mistake.Cut)
}
