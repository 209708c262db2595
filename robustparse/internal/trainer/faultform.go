package trainer

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

// share returns how much of its kind's rate a slip has at word i. It is zero where
// the result would be no error, or none that writers make.
func (c *corruption) share(m mistake.Mistake, i int) float64 {
	w := c.tree[i]
	tag, fits, share := w.Tag, true, 1.0
	switch m.Code(tag) {
	case mistake.StemT:
		fits = tag.Has(lexicon.Finite)
	case mistake.SubjectVerb:
		fits = tag.Has(lexicon.Finite) && tag.Has(lexicon.Past) == (m.Slip == mistake.PastToPlural || m.Slip == mistake.PastToSingular)
		if m.Slip == mistake.ToThird || m.Slip == mistake.ToPlural {
			share = 0.6 // Several forms lead here.
		}
		if subject := dependent(c.tree, i, "su"); subject >= 0 && max(subject-i, i-subject) == 1 {
			share *= 0.7 // Writers lose track of a subject that stands far off.
		} else {
			share *= 1.4
		}
	case mistake.Participle:
		fits = tag.Any(lexicon.Finite|lexicon.PastParticiple) || tag.Class() == lexicon.Adjective
	case mistake.PastSpelling:
		fits = m.Slip == mistake.ToPast && tag.Has(lexicon.Past) || m.Slip == mistake.FromPast && !tag.Has(lexicon.Past)
		if tag.Has(lexicon.Finite | lexicon.Plural) {
			share = 0.1 // Only the tense of the story tells wij wachten from wij wachtten.
		}
	case mistake.Determiner:
		fits = tag.Has(lexicon.Determiner) && !tag.Has(lexicon.Nominal)
	case mistake.Adjective:
		if fits = tag.Class() == lexicon.Adjective || tag.Class() == lexicon.Verb; !tag.Has(lexicon.Prenominal) {
			fits, share = fits && tag.Has(lexicon.Free) && c.at(w.Head).Tag.Class() == lexicon.Verb, 0.08 // zijn heel verschillende
		}
	case mistake.Relative, mistake.WatDat:
		fits = tag.Has(lexicon.Relative)
	case mistake.AlsDan:
		fits = w.Label == "obcomp"
	case mistake.Possessive:
		fits = tag.Class() == lexicon.Pronoun
	case mistake.HunSubject:
		fits = tag.Has(lexicon.Plural|lexicon.Personal) && w.Label == "su"
	case mistake.FinalN:
		if mistake.Counts(w.Key) {
			fits, share = tag.Has(lexicon.Prenominal), 0.15
		}
	case mistake.VerbForm:
		fits, share = tag.Has(lexicon.Free), 0.5
	case mistake.WrongWord: // otherWord makes these.
		fits = false
	}
	if !fits || tag.Class() == lexicon.Special {
		return 0
	}
	return share
}

// otherForm writes a word that the word meant is mistaken for.
func (c *corruption) otherForm(i int) int {
	meant := c.tree[i]
	others := mistake.WrittenFor(meant.Key)
	for _, m := range meant.Mistakes {
		if !slices.Contains(others, m.Meant) {
			others = append(others, m.Meant)
		}
	}
	for _, other := range others {
		written := c.word(letters.InCaseOf(meant.Form, other))
		back := slices.IndexFunc(written.Mistakes, func(m mistake.Mistake) bool {
			return strings.EqualFold(m.Meant, meant.Form) || m.Slip == mistake.ToZij
		})
		if back < 0 {
			continue
		}
		m := written.Mistakes[back]
		code, share := m.Code(meant.Tag), c.share(m, i)
		if m.Audible(meant.Tag) {
			share /= 4
		}
		if c.draw(code, share) && (code == mistake.PastSpelling || code == mistake.WatDat || !c.literal().Allows(c.tree, i, written)) {
			return c.replace(code, i, written, m.Slip)
		}
	}
	return -1
}

// The words before a noun that show its number.
var (
	showOne  = wordset.Of(`een één elk elke ieder iedere dit`)
	showMany = wordset.Of(`alle beide meerdere verschillende diverse sommige enkele vele talrijke verscheidene allerlei`)
)

// otherNumber gives a noun the number that its determiner, or else its verb, rules out.
func (c *corruption) otherNumber(i int) int {
	w := c.tree[i]
	if w.Tag.Class() != lexicon.Noun || w.Tag.Has(lexicon.Proper) || !w.Formed {
		return -1
	}
	there, back, share := mistake.NounToPlural, mistake.NounToSingular, 0.0
	det := c.at(dependent(c.tree, i, "det"))
	if w.Tag.Has(lexicon.Plural) {
		there, back = back, there
		if showMany[det.Key] || showMany[c.at(i-1).Key] || det.Tag.Has(lexicon.Cardinal) {
			share = 2
		} else if det.Key == "" && w.Label == "su" {
			share = 0.5
		}
	} else if showOne[det.Key] {
		share = 0.5
	}
	if !c.draw(mistake.NounNumber, share) {
		return -1
	}
	forms := mistake.OtherForms(c.lex, there, w.Key, w.Readings)
	if len(forms) == 0 || !c.word(forms[0]).Formed {
		return -1
	}
	return c.replace(mistake.NounNumber, i, c.word(letters.InCaseOf(w.Form, forms[0])), back)
}

// otherVerbForm writes an infinitive for a participle, or the reverse.
func (c *corruption) otherVerbForm(i int) int {
	w := c.tree[i]
	there, back := mistake.ToInfinitive, mistake.ToPerfect
	if w.Tag.Has(lexicon.Infinitive) {
		there, back = back, there
	}
	if w.Tag.Class() != lexicon.Verb || !w.Tag.Has(lexicon.Free) || w.Label != "vc" && w.Label != "body" || !c.draw(mistake.VerbForm, 0.5) {
		return -1
	}
	if forms := mistake.OtherForms(c.lex, there, w.Form, w.Readings); len(forms) > 0 && c.word(forms[0]).Listed {
		return c.replace(mistake.VerbForm, i, c.word(forms[0]), back)
	}
	return -1
}
