package dictionary

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// A Place is the answer to a look-up in a sentence.
type Place struct {
	Result // with the one entry that fits, if the word is spelled correctly
	robustparse.Span
	Tag          lexicon.Tag
	Replacements []Replacement
}

// A Replacement is a synonym made to fit a sentence.
type Replacement struct {
	Lemma string
	Form  string             // inflected; a separable verb may be two words: belt op
	Edits []spreadsheet.Edit // that put it in and adjust the rest of the sentence
}

// At looks up the word at or just before a byte offset in a parsed sentence,
// whose tokens refer to text. It reports false if there is no word there.
func (d *Dictionary) At(text string, s *robustparse.Sentence, offset int) (Place, bool) {
	at := wordAt(s, offset)
	if at < 0 {
		return Place{}, false
	}
	token, a := s.Tokens[at], &s.Analyses[0]
	if head := a.Words[at].Head; head >= 0 && d.particle(a, head) == at {
		at = head // op in "belt op" is part of the verb
	}
	word := a.Words[at]
	place := Place{Result: d.Lookup(token.Text), Span: robustparse.Span{From: token.From, To: token.To}, Tag: word.Tag}
	if place.Meant != "" || word.Tag.Class() >= lexicon.Special && !word.Tag.Has(lexicon.Proper) {
		return place, true
	}
	entry := d.entry(token.Form, word.Lemma, word.Tag)
	place.Entries = []Entry{entry}
	for _, synonym := range entry.Synonyms {
		if r, ok := d.replace(text, s, at, synonym); ok {
			place.Replacements = append(place.Replacements, r)
		}
	}
	return place, true
}

func wordAt(s *robustparse.Sentence, offset int) int {
	if s == nil || len(s.Analyses) == 0 {
		return -1
	}
	for i, t := range slices.Backward(s.Tokens) {
		if t.From <= offset && offset <= t.To && (t.Kind == robustparse.KindWord || t.Kind == robustparse.KindAbbreviation) {
			return i
		}
	}
	return -1
}

// replace puts a lemma of the same class in the place of a word. It reports false
// if the lemma lacks the form or the sentence cannot take it.
func (d *Dictionary) replace(text string, s *robustparse.Sentence, at int, lemma string) (Replacement, bool) {
	word := s.Analyses[0].Words[at]
	if word.Tag.Class() == lexicon.Verb {
		return d.replaceVerb(s, at, lemma)
	}
	forms := d.lex.Inflect(lemma, word.Tag)
	ownDiminutive := word.Tag.Has(lexicon.Diminutive) && strings.HasPrefix(strings.ToLower(word.Form), word.Lemma) && strings.HasSuffix(word.Lemma, "je")
	switch {
	case ownDiminutive && word.Tag.Has(lexicon.Plural): // meisjes gives meiden, not meidjes
		forms = d.lex.Inflect(lemma, pluralNoun)
	case ownDiminutive, word.Tag.Class() > lexicon.Verb:
		forms = []string{lemma}
	}
	// A noun that hardly has this form (informaties) keeps its own, and the sentence follows.
	const rare = 100
	if word.Tag.Class() == lexicon.Noun && !word.Tag.Any(lexicon.Dative|lexicon.Genitive) &&
		(forms == nil || word.Tag.Has(lexicon.Plural) && !word.Tag.Has(lexicon.Diminutive) && rare*(d.lex.Frequency(forms[0])+1) < d.lex.Frequency(lemma)) {
		forms = []string{lemma}
	}
	if forms == nil {
		return Replacement{}, false
	}
	edits, err := spreadsheet.Propagate(d.lex, text, s, at, forms[0])
	return Replacement{lemma, forms[0], edits}, err == nil && len(edits) > 0
}

var pluralNoun = lexicon.MustTag("N(soort,mv,basis)")
