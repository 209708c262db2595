package konst

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

// lemma returns the lemma of the lexicon's reading that is most like this one.
func (r *reading) lemma() string {
	if r.tag.Class() == lexicon.Special || r.tag.Class() == lexicon.Punctuation {
		return r.Form
	}
	best, most := "", 0
	for _, o := range r.Readings {
		likeness := 0
		switch {
		case o.Tag == r.tag:
			return o.Lemma
		case o.Tag.Class() == r.tag.Class():
			likeness = 1 + nn.Bit((o.Tag.Features()^r.tag.Features())&(lexicon.Plural|lexicon.Past|lexicon.PastParticiple|lexicon.Proper) == 0)
		}
		if likeness > most && (likeness > 1 || !r.tag.Has(lexicon.Proper)) {
			best, most = o.Lemma, likeness
		}
	}
	switch {
	case best != "":
		return best
	case r.tag.Has(lexicon.Proper | lexicon.Genitive):
		return strings.TrimSuffix(strings.TrimSuffix(r.Form, "s"), "'")
	case r.tag.Has(lexicon.Proper):
		return r.Form
	}
	return strings.ToLower(r.Form)
}

// plainLemma returns the lemma of a word on its own, as the lexicon has it.
func (w Word) plainLemma() string { return (&reading{Word: w.Word, tag: w.Tag}).lemma() }

// LemmaKey is the key under which a model keeps a lemma of its own.
func LemmaKey(w Word) string { return strings.ToLower(w.Form) + " " + w.Tag.String() }

// Lemmatize fills in the lemmas of a tree. A separable verb gets its particle back: belt … op is opbellen.
func (p *Parser) Lemmatize(words []Word) {
	for i, w := range words {
		words[i].Lemma = w.plainLemma()
		if lemma, ok := p.Model.Lemmas[LemmaKey(w)]; ok {
			words[i].Lemma = lemma
		}
	}
	for _, w := range words {
		if w.Label != particleLabel || w.Head < 0 || words[w.Head].Tag.Class() != lexicon.Verb || w.Tag.Class() == lexicon.Verb {
			continue
		}
		if whole := w.Key + words[w.Head].Lemma; p.Lexicon.Known(whole) {
			words[w.Head].Lemma = whole
		}
	}
}
