package lexicon

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/lexfile"
)

// Forms returns the paradigm of a lemma: a Form for each spelling and tag, with
// the preferred spelling of a tag before the others. A compound that is not
// listed inflects as its last part, any other new word by the regular rules.
// Listed words get the regular diminutives and degrees that the word list leaves
// out, and compounds the plural of their head; but melk gets no plural.
func (l *Lexicon) Forms(lemma string, class Class) []Form {
	if own := l.words.paradigm(lemma, class); own != nil {
		return slices.Clone(own)
	}
	listed := l.appendListedForms(nil, lemma, class)
	if listed == nil {
		return l.newForms(lemma, class)
	}
	return append(listed, l.missingForms(lemma, class, listed)...)
}

func (l *Lexicon) appendListedForms(dst []Form, lemma string, class Class) []Form {
	id, ok := l.file.Find(lemma)
	if !ok {
		return dst
	}
	c := l.file.Cursor(id)
	tail := c.Tail()
	for member := id; ok; member, ok = tail.NextMember() {
		for c := l.file.Cursor(member); c.Next(); {
			if c.Lemma == id && Tag(c.Tag).Class() == class {
				dst = append(dst, Form{l.file.Text(member), Tag(c.Tag)})
			}
		}
	}
	return dst
}

// Inflect returns the spellings of a lemma for a tag, the preferred one first,
// or nil if it has none. It answers with the form that the place calls for:
//
//   - the gender in a noun's tag is ignored;
//   - a word that takes no -e (houten, gesloten) is returned as it is for WithE;
//   - a stem in t (zet) is returned for WithT.
//
// The tags of finite verbs do not tell ben from is, or hebt from heeft; Conjugate does.
func (l *Lexicon) Inflect(lemma string, tag Tag) []string {
	var buf [40]Form
	class, want := tag.Class(), tag.Features()
	forms := l.appendListedForms(buf[:0], lemma, class)
	if len(forms) == 0 || class != Verb && tag.Any(fillable) || l.words.paradigm(lemma, class) != nil {
		forms = l.Forms(lemma, class)
	}
	if class == Noun {
		inflection := Number | Diminutive | Genitive | Dative
		if len(forms) > 0 && forms[0].Tag.Has(Diminutive) {
			inflection &^= Diminutive // meisje has no other form
		}
		return spellings(forms, func(t Tag) bool { return t.Features()&inflection == want&inflection })
	}
	if found := spellings(forms, func(t Tag) bool { return t == tag }); found != nil || class != Verb && class != Adjective {
		return found
	}
	const position = Prenominal | Nominal | Postnominal | Free
	switch {
	case tag.Has(Present | WithT):
		want &^= WithT
	case tag.Has(WithE) && !tag.Has(Plural):
		want = want&^(WithE|Singular) | WithoutE
	case tag.Has(WithoutE):
		want &^= Singular
	}
	return spellings(forms, func(t Tag) bool { return t.Features()&^position == want&^position })
}

func spellings(forms []Form, match func(Tag) bool) []string {
	var texts []string
	for _, f := range forms {
		if match(f.Tag) && !slices.Contains(texts, f.Text) {
			texts = append(texts, f.Text)
		}
	}
	return texts
}

// byPerson holds the present singular of the verbs that do not follow "stem,
// stem+t": for ik, jij, jij after the verb, u, and hij.
var byPerson = map[string][5]string{
	"zijn":   {"ben", "bent", "ben", "bent is", "is"},
	"hebben": {"heb", "hebt", "heb", "hebt heeft", "heeft"},
	"kunnen": {"kan", "kunt kan", "kun kan", "kunt kan", "kan"},
	"zullen": {"zal", "zult zal", "zul zal", "zult zal", "zal"},
	"willen": {"wil", "wilt wil", "wil", "wilt wil", "wil"},
	"mogen":  {"mag", "mag", "mag", "mag", "mag"},
}

// Conjugate returns the finite forms of a verb that agree with a subject, the
// preferred one first. f holds the subject's number and person (Polite for u),
// and Past for the past tense; what it leaves open is present, singular and third
// person. inverted says that the subject follows the verb, where jij drops the t.
func (l *Lexicon) Conjugate(lemma string, f Features, inverted bool) []string {
	plural := f&Number == Plural
	switch {
	case f&Past != 0 && plural:
		return l.Inflect(lemma, slotTags[morph.PastPlural][0])
	case f&Past != 0:
		return l.Inflect(lemma, slotTags[morph.PastSingular][0])
	case plural:
		return l.Inflect(lemma, presentPlural)
	}
	person, slot := 4, morph.StemT
	switch {
	case f&Polite != 0:
		person = 3
	case f&Person == First:
		person, slot = 0, morph.Stem
	case f&Person == Second && inverted:
		person, slot = 2, morph.Stem
	case f&Person == Second:
		person = 1
	}
	particle, verb := l.Separable(lemma)
	row, irregular := byPerson[verb]
	if !irregular {
		return l.Inflect(lemma, slotTags[slot][0])
	}
	forms := strings.Fields(row[person])
	for i := range forms {
		forms[i] = particle + forms[i]
	}
	return forms
}

// Separable cuts a separable verb into its particle and the verb proper:
// opbellen gives op and bellen. Any other verb gives "" and itself.
func (l *Lexicon) Separable(lemma string) (particle, verb string) {
	if flags := l.Flags(lemma); flags&lexfile.Separable != 0 {
		at := int(l.tail(lemma).Seams[0] >> 2)
		return strings.TrimSuffix(lemma[:at], "-"), lemma[at:]
	}
	if l.isListed(lemma, Verb) {
		return "", lemma
	}
	for _, p := range morph.Particles {
		if rest, ok := strings.CutPrefix(lemma, p); ok && l.isListed(strings.TrimPrefix(rest, "-"), Verb) {
			return p, strings.TrimPrefix(rest, "-")
		}
	}
	return "", lemma
}

// isListed reports whether the compiled lexicon has word as a lemma of the class.
func (l *Lexicon) isListed(word string, class Class) bool {
	id, ok := l.file.Find(word)
	if !ok {
		return false
	}
	for c := l.file.Cursor(id); c.Next(); {
		if c.Lemma == id && Tag(c.Tag).Class() == class {
			return true
		}
	}
	return false
}
