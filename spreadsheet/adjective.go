package spreadsheet

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// attributiveTags gives each kind of word before a noun its tags without and with -e.
// Superlatives and ordinals keep their -e.
var attributiveTags = []struct {
	kind            lexicon.Features
	withoutE, withE lexicon.Tag
}{
	{lexicon.PastParticiple, lexicon.MustTag("WW(vd,prenom,zonder)"), lexicon.MustTag("WW(vd,prenom,met-e)")},
	{lexicon.PresentParticiple, lexicon.MustTag("WW(od,prenom,zonder)"), lexicon.MustTag("WW(od,prenom,met-e)")},
	{lexicon.Comparative, lexicon.MustTag("ADJ(prenom,comp,zonder)"), lexicon.MustTag("ADJ(prenom,comp,met-e,stan)")},
	{0, lexicon.MustTag("ADJ(prenom,basis,zonder)"), lexicon.MustTag("ADJ(prenom,basis,met-e,stan)")},
}

// In speech these adverbs copy the -e of their adjective, and lose it with it: een hele mooie, een heel mooi.
var copyingAdverbs = map[string]string{"hele": "heel", "erge": "erg"}

// writeAdjective adds or drops the -e of an adjective or participle before the noun n.
func (r *revision) writeAdjective(a *word, n noun, reason string) {
	if a.has(lexicon.Superlative) || a.has(lexicon.Ordinal) {
		return
	}
	form := r.inflectAdjective(a.Form, a.lemma, n.takesE())
	r.write(a, form, reason)
	if a.prev != nil && !n.takesE() && a.prev.relation == robustparse.Modifier && copyingAdverbs[a.prev.lower] != "" {
		r.write(a.prev, copyingAdverbs[a.prev.lower], reason)
	}
}

// A word this frequent would have its other form listed too if it had one, so it is no adjective: een internet aansluiting.
const commonWord = 50

// inflectAdjective returns form with or without -e; a word that does not inflect stays as it is.
func (r *revision) inflectAdjective(form, lemma string, withE bool) string {
	lower := strings.ToLower(form)
	if strings.HasSuffix(lower, "e") == withE {
		return form
	}
	readings := r.lex.AppendReadings(r.lex.AppendReadings(nil, lower), letters.Capitalize(lower))
	if len(readings) == 0 {
		readings = r.lex.AppendGuesses(nil, form)
	}
	found := ""
	for _, reading := range readings {
		participle := reading.Tag.Any(lexicon.PastParticiple | lexicon.PresentParticiple)
		if reading.Tag.Class() != lexicon.Adjective && !participle || reading.Tag.Has(lexicon.Superlative) {
			continue
		}
		for _, tags := range attributiveTags {
			if !reading.Tag.Has(tags.kind) {
				continue
			}
			tag := tags.withoutE
			if withE {
				tag = tags.withE
			}
			if forms := r.lex.Inflect(reading.Lemma, tag); len(forms) > 0 && (found == "" || reading.Lemma == lemma) {
				found = closest(forms, lower)
			}
			break
		}
	}
	if found == "" || !r.lex.Known(found) && r.lex.Known(lower) && !r.lex.Known(letters.Capitalize(found)) && r.lex.Frequency(lower) > commonWord {
		return form
	}
	return found
}

// changeAdjective puts another adjective before a noun, with the ending that belongs there.
func (r *revision) changeAdjective(a *word, form string) {
	if head := a.possessed(); head.is(lexicon.Noun) && !r.literal {
		n := r.nounOf(head)
		if !strings.EqualFold(r.inflectAdjective(form, a.lemma, a.has(lexicon.WithE)), a.Form) {
			form = r.inflectAdjective(form, "", n.takesE())
		}
	}
	r.write(a, form, asked)
}
