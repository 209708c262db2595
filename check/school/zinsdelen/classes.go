package zinsdelen

import (
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// sureTag is the confidence under which a word gets no class.
const sureTag = 0.8

// classLevels has the level that learns each word class. Any other is for the highest.
var classLevels = map[string]int{
	"werkwoord": 1, "zelfstandig naamwoord": 1, "lidwoord": 1, "bijvoeglijk naamwoord": 1,
	"voorzetsel": 2, "telwoord": 2, "deel van het werkwoord": 2,
	"voegwoord": 3, "bijwoord": 3, "persoonlijk voornaamwoord": 3, "bezittelijk voornaamwoord": 3, "aanwijzend voornaamwoord": 3, "vragend voornaamwoord": 3,
}

func (w *writer) word(t *tree, i int) Word {
	word := Word{Phrase: w.phrase(t.tokens[i].From, t.tokens[i].To)}
	class := t.plainClass(i)
	for _, c := range w.clauses {
		if better := c.classOf(i, w.level); better != "" {
			class = better
		}
	}
	if level, ok := classLevels[class]; ok && level <= w.level || w.level >= highestLevel {
		word.Class = class
	}
	return word
}

// classOf returns the class that a word has by its place in the clause, or "".
func (c *clause) classOf(i, level int) string {
	at := slices.IndexFunc(c.pieces, func(p *piece) bool { return p.head == i })
	if at < 0 {
		return ""
	}
	switch role := c.pieces[at].role; {
	case slices.Contains(c.verbs, i) && level < highestLevel:
		return "werkwoord"
	case i == c.main() && c.find(NaamwoordelijkDeel) != nil:
		return "koppelwerkwoord"
	case i == c.main(), slices.Contains(c.verbs, i) && c.hasRelation(i, robustparse.Conjunct):
		return "zelfstandig werkwoord"
	case slices.Contains(c.verbs, i):
		return "hulpwerkwoord"
	case c.class(i) == lexicon.Pronoun && role != Onderwerp && c.isReflexive(i):
		return "wederkerend voornaamwoord"
	case role == WerkwoordelijkDeel && c.class(i) != lexicon.Conjunction && c.Dependent(i, robustparse.Body) < 0 && !c.is(i, "het"):
		return "deel van het werkwoord"
	case c.class(i) == lexicon.Adjective && role == BijwoordelijkeBepaling:
		return "bijwoord"
	case c.class(i) == lexicon.Adjective && !c.isNominal(i):
		return "bijvoeglijk naamwoord"
	case c.hasRelation(i, fronted) && c.is(i, "wie", "wat") && !c.late:
		return "vragend voornaamwoord"
	}
	return ""
}

// plainClass returns the school term for a word's tag, or "" if it is unsure. School goes
// by use where the tag goes by form: "hard" is a bijwoord in "hij werkt hard".
func (t *tree) plainClass(i int) string {
	switch tag := t.tag(i); {
	case t.word(i).Confidence < sureTag && !t.hasOneClass(i), t.hasRelation(i, robustparse.NamePart) && tag.Class() == lexicon.Adjective:
		return ""
	case tag.Has(lexicon.Proper), tag.Class() == lexicon.Verb && tag.Has(lexicon.Nominal):
		return "zelfstandig naamwoord"
	case tag.Class() == lexicon.Verb && !t.isVerb(i):
		return "bijvoeglijk naamwoord"
	case tag.Class() == lexicon.Adjective && tag.Has(lexicon.Free) && t.hasRelation(i, robustparse.Modifier), tag.Has(lexicon.Adverbial):
		return "bijwoord"
	case tag.Class() == lexicon.Pronoun:
		return t.pronounClass(i)
	case tag.Class() == lexicon.Special, tag.Class() == lexicon.Punctuation, tag.Class() == lexicon.Preposition && tag.Has(lexicon.Postnominal):
		return ""
	}
	return t.class(i).Dutch()
}

// hasOneClass reports whether the lexicon gives a word only the class of its tag.
func (t *tree) hasOneClass(i int) bool {
	return t.class(i) != lexicon.Pronoun &&
		!slices.ContainsFunc(t.lex.AppendAny(nil, t.word(i).Form), func(r lexicon.Reading) bool { return r.Tag.Class() != t.class(i) })
}

func (t *tree) pronounClass(i int) string {
	switch tag := t.tag(i); {
	case slices.Contains([]string{"veel", "weinig", "beide"}, t.lemma(i)):
		return "telwoord"
	case tag.Has(lexicon.Possessive):
		return "bezittelijk voornaamwoord"
	case tag.Has(lexicon.Personal):
		return "persoonlijk voornaamwoord"
	case tag.Has(lexicon.Reflexive):
		return "wederkerend voornaamwoord"
	case tag.Has(lexicon.Reciprocal):
		return "wederkerig voornaamwoord"
	case tag.Has(lexicon.Demonstrative):
		return "aanwijzend voornaamwoord"
	case tag.Has(lexicon.Interrogative) && (tag.Has(lexicon.Determiner) || t.isQuestion() && t.hasRelation(i, robustparse.Object)):
		return "vragend voornaamwoord"
	case tag.Has(lexicon.Relative) && !tag.Has(lexicon.Interrogative):
		return "betrekkelijk voornaamwoord"
	case tag.Has(lexicon.Indefinite):
		return "onbepaald voornaamwoord"
	}
	return ""
}
