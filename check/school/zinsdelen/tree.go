package zinsdelen

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A tree is a copy of an analysis, which reading it rearranges into the shape that school gives it.
type tree struct {
	robustparse.Analysis
	tokens  []robustparse.Token
	lex     *lexicon.Lexicon
	settled bool // there is no other analysis, so a preposition stays with its noun
}

// fronted is the relation of a question word or relative pronoun. The treebank puts it above its clause, without a role.
const fronted robustparse.Relation = "fronted"

func newTree(lex *lexicon.Lexicon, tokens []robustparse.Token, a robustparse.Analysis) *tree {
	a.Words = slices.Clone(a.Words)
	return &tree{Analysis: a, tokens: tokens, lex: lex}
}

// word returns the zero Word outside the sentence, so that questions about -1 have the answer no.
func (t *tree) word(i int) robustparse.Word {
	if i < 0 || i >= len(t.Words) {
		return robustparse.Word{Head: -1}
	}
	return t.Words[i]
}

func (t *tree) tag(i int) lexicon.Tag          { return t.word(i).Tag }
func (t *tree) class(i int) lexicon.Class      { return t.tag(i).Class() }
func (t *tree) lower(i int) string             { return strings.ToLower(t.word(i).Form) }
func (t *tree) lemma(i int) string             { return strings.ToLower(t.word(i).Lemma) }
func (t *tree) is(i int, forms ...string) bool { return slices.Contains(forms, t.lower(i)) }
func (t *tree) isFinite(i int) bool            { return t.tag(i).Has(lexicon.Finite) }
func (t *tree) isMark(i int) bool              { return t.tokens[i].Kind == robustparse.KindPunctuation }

func (t *tree) hasRelation(i int, relations ...robustparse.Relation) bool {
	return slices.Contains(relations, t.word(i).Relation)
}

func (t *tree) attach(i, head int, relation robustparse.Relation) {
	t.Words[i].Head, t.Words[i].Relation = head, relation
}

// children returns the dependents of a word, without punctuation.
func (t *tree) children(i int) []int { return slices.DeleteFunc(t.Dependents(i), t.isMark) }

// phrase returns a word with all that depends on it, without punctuation.
func (t *tree) phrase(head int) []int {
	var phrase []int
	for i := range t.Words {
		if !t.isMark(i) && t.Dominates(head, i) {
			phrase = append(phrase, i)
		}
	}
	return phrase
}

// core returns the word that shows what sort of phrase this is: the first of a coordination, or else the head.
func (t *tree) core(head int) int {
	if first := t.Dependent(head, robustparse.Conjunct); first >= 0 {
		return t.core(first)
	}
	return head
}

// isVerb reports whether word i is a verb that is not used as an adjective or a noun.
func (t *tree) isVerb(i int) bool {
	return t.class(i) == lexicon.Verb && t.tag(i).Any(lexicon.Finite|lexicon.Free) && !t.tag(i).Has(lexicon.PresentParticiple)
}

func (t *tree) isNominal(i int) bool {
	switch tag := t.tag(i); tag.Class() {
	case lexicon.Noun, lexicon.Special, lexicon.Numeral, lexicon.Article:
		return true
	case lexicon.Pronoun:
		return !tag.Has(lexicon.Adverbial)
	default:
		return tag.Has(lexicon.Nominal)
	}
}

// isClause reports whether word i heads a subordinate clause, with a finite verb or with "te".
func (t *tree) isClause(i int) bool {
	body := t.Dependent(i, robustparse.Body)
	return t.isFinite(i) || body >= 0 && (t.class(t.core(body)) == lexicon.Verb || t.is(t.core(body), "te"))
}

func (t *tree) isLiving(i int) bool {
	i = t.core(i)
	switch tag, lemma := t.tag(i), t.lemma(i); {
	case tag.Class() == lexicon.Pronoun:
		return tag.Any(lexicon.Personal|lexicon.Reflexive|lexicon.Reciprocal) && !t.is(i, "het", "'t") || t.is(i, "wie", "iemand", "niemand", "iedereen")
	case tag.Has(lexicon.Proper):
		flags := t.lex.Flags(t.word(i).Form)
		return !times.has(lemma) && (flags&lexicon.FirstName != 0 || flags&lexicon.Place == 0)
	default:
		return tag.Class() == lexicon.Noun && (t.lex.IsPerson(lemma) || animals.has(lemma) || people.has(lemma))
	}
}

// isThing is stricter than not living, since the lexicon lacks many words for people.
func (t *tree) isThing(i int) bool {
	i = t.core(i)
	return !t.isLiving(i) && (t.tag(i).Has(lexicon.Neuter) || !morph.EndsIn(t.lemma(i), "er", "aar", "ist", "eur", "ant", "ent", "oog", "man", "vrouw", "es", "in"))
}

func (t *tree) isTime(i int) bool {
	parts := t.lex.Split(t.lemma(i))
	return times.has(t.lemma(i)) || times.has(t.lower(i)) || len(parts) > 0 && times.has(parts[len(parts)-1])
}

// preposition returns word i if that is a preposition, or the one in a word such as "daarmee". Else it returns "".
func (t *tree) preposition(i int) string {
	word := t.lower(i)
	if t.class(i) != lexicon.Preposition {
		at := slices.IndexFunc(placeHolders, func(p string) bool { return strings.HasPrefix(word, p) })
		if at < 0 || t.class(i) != lexicon.Adverb || t.is(i, "waarom", "daarom", "erg") {
			return ""
		}
		word = word[len(placeHolders[at]):]
	}
	switch word {
	case "mee":
		return "met"
	case "toe":
		return "tot"
	}
	return word
}

// placeHolders stand for the object of a preposition: erop, waar … op.
var placeHolders = []string{"er", "daar", "hier", "waar"}

// lemmaAs returns the lemma of word i as a verb with these features, without a loose particle; "" if it is no such verb.
func (t *tree) lemmaAs(i int, features lexicon.Features) (lemma string) {
	for _, r := range t.lex.AppendReadings(nil, t.lower(i)) {
		if r.Tag.Class() == lexicon.Verb && r.Tag.Has(features) && (lemma == "" || r.Lemma == t.lemma(i)) {
			lemma = r.Lemma
		}
	}
	return lemma
}

// stemOf returns the verb of which a form is the stem, as a command has it, or "".
func stemOf(lex *lexicon.Lexicon, form string) string {
	if form == "wees" {
		return "zijn"
	}
	for _, r := range lex.AppendReadings(nil, form) {
		if r.Tag.Has(lexicon.Finite|lexicon.Present|lexicon.Singular) && !r.Tag.Has(lexicon.WithT) &&
			!slices.Contains([]string{"zijn", "kunnen", "mogen", "moeten", "zullen", "willen"}, r.Lemma) {
			return r.Lemma
		}
	}
	return ""
}

// isSeparable reports whether the lexicon has a word and a verb as one separable verb.
func (t *tree) isSeparable(i int, verb string) bool {
	particle, _ := t.lex.Separable(t.lower(i) + verb)
	return particle == t.lower(i) && t.lex.Known(particle+verb)
}

func (t *tree) isQuestion() bool {
	return slices.ContainsFunc(t.tokens, func(token robustparse.Token) bool { return strings.Contains(token.Text, "?") })
}
