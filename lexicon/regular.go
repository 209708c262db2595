package lexicon

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
)

var (
	slotTags = func() (tags [morph.NumSlots][]Tag) {
		for slot, names := range morph.Tags {
			tags[slot] = mustTags(names)
		}
		return tags
	}()
	presentPlural = MustTag("WW(pv,tgw,mv)")
)

func mustTags(names string) []Tag {
	var tags []Tag
	for name := range strings.FieldsSeq(names) {
		tags = append(tags, MustTag(name))
	}
	return tags
}

func formsOf(cells []morph.Cell) []Form {
	var forms []Form
	for _, cell := range cells {
		for _, tag := range slotTags[cell.Slot] {
			forms = append(forms, Form{cell.Text, tag})
		}
	}
	return forms
}

// newForms makes the paradigm of a lemma that is not listed in the class.
func (l *Lexicon) newForms(lemma string, class Class) []Form {
	if !morph.HasVowel(lemma) && class != Noun || lemma == "" || len(lemma) > maxCompound {
		return nil
	}
	if class == Verb {
		return l.newVerb(lemma)
	}
	if class != Noun && class != Adjective {
		return nil
	}
	front, head := l.cutHead(lemma)
	if rest, ok := strings.CutPrefix(lemma, "on"); ok && l.isListed(rest, class) {
		front, head = "on", rest
	}
	if l.isListed(head, class) || l.words.has(head) && head != lemma {
		return prefixed(front, l.Forms(head, class))
	}
	if class == Noun && l.isPlural(head) {
		return nil // zonnestormen is no singular
	}
	if class == Noun {
		return formsOf(nounCells(lemma, guessGender(lemma), first(morph.Plurals(lemma)), morph.Diminutives(lemma)[0]))
	}
	withE := first(morph.AdjectiveE(lemma))
	if withE == "" {
		return append(formsOf([]morph.Cell{{Slot: morph.Base, Text: lemma}}), invariable(lemma, "")...)
	}
	return formsOf(morph.Adjective(lemma, withE))
}

func (l *Lexicon) isPlural(form string) bool {
	return slices.ContainsFunc(l.AppendReadings(nil, form), func(r Reading) bool { return r.Tag.Class() == Noun && r.Tag.Has(Plural) })
}

func first(candidates []string) string {
	if len(candidates) == 0 {
		return ""
	}
	return candidates[0]
}

// prefixed puts the first part of a compound before the living forms of its head.
func prefixed(front string, forms []Form) []Form {
	forms = slices.DeleteFunc(forms, func(f Form) bool { return f.Tag.Any(Dative | Genitive | Subjunctive) })
	for i := range forms {
		forms[i].Text = front + forms[i].Text
	}
	return forms
}

func nounCells(lemma string, gender Features, plural, diminutive string) []morph.Cell {
	var cells []morph.Cell
	add := func(wanted bool, slot morph.Slot, text string) {
		if wanted {
			cells = append(cells, morph.Cell{Slot: slot, Text: text})
		}
	}
	add(gender&Common != 0, morph.SingularDe, lemma)
	add(gender&Neuter != 0, morph.SingularHet, lemma)
	add(plural != "", morph.Plural, plural)
	add(diminutive != "", morph.Diminutive, diminutive)
	add(diminutive != "", morph.DiminutivePlural, diminutive+"s")
	return cells
}

// guessGender gives the gender that a suffix implies, or both.
func guessGender(noun string) Features {
	switch {
	case morph.EndsIn(noun, "heid", "ing", "teit", "tie", "sie", "erij", "iek", "ist", "eur", "aar", "ster", "logie",
		"scopie", "grafie", "metrie", "tomie", "pathie", "emie", "itis", "ose", "ase"):
		return Common
	case morph.EndsIn(noun, "isme", "ment", "sel", "um", "tje", "pje"):
		return Neuter
	}
	return Gender
}

// newVerb conjugates a verb as the listed one that it ends in, else as a weak one.
func (l *Lexicon) newVerb(lemma string) []Form {
	if particle, verb := l.Separable(lemma); particle != "" {
		forms := prefixed("", l.Forms(verb, Verb))
		for i := range forms {
			forms[i].Text = morph.Compound(particle, forms[i].Text)
		}
		return forms
	}
	prefix, rest := morph.CutPrefix(lemma)
	if prefix != "" && l.isListed(rest, Verb) {
		forms := l.Forms(rest, Verb)
		for i, f := range forms {
			if f.Tag.Has(PastParticiple) {
				forms[i].Text = morph.WithoutGe(rest, f.Text)
			}
		}
		return prefixed(prefix, forms)
	}
	if front, head := l.cutHead(lemma); l.isListed(head, Verb) && l.isListed(front, Adjective) {
		return prefixed(front, l.Forms(head, Verb)) // roodverven, roodgeverfd
	}
	stems := morph.Stems(lemma)
	if stems == nil {
		return nil
	}
	return formsOf(morph.WeakVerb(lemma, stems[0], prefix == ""))
}

// fillable are the features of the forms that missingForms may make.
const fillable = Plural | Diminutive | Comparative | Superlative

func (l *Lexicon) isName(word string) bool {
	return letters.StartsUpper(word) && l.Flags(word)&Name != 0
}

// isCountable reports whether a noun's plural is so usual that any compound of it has one.
func (l *Lexicon) isCountable(noun string) bool {
	const usual = 12 // at least one plural to so many singulars
	return slices.ContainsFunc(l.appendListedForms(nil, noun, Noun), func(f Form) bool {
		return f.Tag == slotTags[morph.Plural][0] && usual*l.Frequency(f.Text) >= l.Frequency(noun)
	})
}

// missingForms makes the regular forms that the word list leaves out of a paradigm.
func (l *Lexicon) missingForms(lemma string, class Class, listed []Form) []Form {
	find := func(f Features) string {
		return first(spellings(listed, func(t Tag) bool { return t.Has(f) }))
	}
	var made []Form
	switch {
	case class == Noun && find(Singular) != "" && !l.isName(lemma):
		front, head := l.cutHead(lemma)
		if find(Plural) == "" && !l.isCountable(head) {
			return nil
		}
		if l.isListed(head, Noun) {
			made = prefixed(front, l.Forms(head, Noun))
		}
		if !slices.ContainsFunc(made, func(f Form) bool { return f.Tag.Has(Diminutive) }) {
			made = append(made, formsOf(nounCells(lemma, 0, "", morph.Diminutives(lemma)[0]))...)
		}
	case class == Adjective:
		withE := first(spellings(listed, func(t Tag) bool { return t == slotTags[morph.BaseE][0] }))
		if withE == "" {
			return invariable(lemma, find(Comparative|WithoutE))
		}
		made = formsOf(morph.Adjective(lemma, withE))
	}
	return slices.DeleteFunc(made, func(f Form) bool {
		return !f.Tag.Any(fillable) || slices.ContainsFunc(listed, func(g Form) bool { return g.Tag == f.Tag })
	})
}

// invariable returns the forms with which an adjective that takes no -e fills the
// places of those with one: de houten tafel, een verlegener kind.
func invariable(base, comparative string) []Form {
	forms := []Form{{base, slotTags[morph.BaseE][0]}}
	if comparative != "" {
		forms = append(forms, Form{comparative, slotTags[morph.CompE][0]})
	}
	return forms
}
