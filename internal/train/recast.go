package train

import (
	"math/rand/v2"
	"slices"

	"github.com/meelezer/meelezer/internal/konst"
	"github.com/meelezer/meelezer/internal/model"
	"github.com/meelezer/meelezer/lexicon"
)

type pronoun struct {
	form string
	tag  lexicon.Tag
}

// The informal pronouns, unstressed and stressed.
var (
	informalSubject    = [2]pronoun{{"je", lexicon.MustTag("VNW(pers,pron,nomin,red,2v,ev)")}, {"jij", lexicon.MustTag("VNW(pers,pron,nomin,vol,2v,ev)")}}
	informalObject     = [2]pronoun{{"je", lexicon.MustTag("VNW(pr,pron,obl,red,2v,getal)")}, {"jou", lexicon.MustTag("VNW(pers,pron,obl,vol,2v,ev)")}}
	informalPossessive = [2]pronoun{
		{"je", lexicon.MustTag("VNW(bez,det,stan,red,2v,ev,prenom,zonder,agr)")},
		{"jouw", lexicon.MustTag("VNW(bez,det,stan,vol,2v,ev,prenom,zonder,agr)")},
	}
)

// informal puts je, jij, jou and jouw in place of other pronouns. Raw text is
// mostly formal, while the hard cases of d and t are those with je: word je, wordt je broer.
func (t *Trainer) informal(x model.Example, rng *rand.Rand) model.Example {
	out := model.Example{Words: slices.Clone(x.Words), Targets: slices.Clone(x.Targets), Trust: x.Trust}
	tag := func(i int) lexicon.Tag { return t.Model.Tags[x.Targets[i].Tag] }
	set := func(i int, form string, tag lexicon.Tag) {
		if index := t.Model.TagIndex(tag); index >= 0 {
			if i == 0 || x.Words[i].Form != "U" {
				form = konst.InCaseOf(x.Words[i].Form, form)
			}
			out.Words[i], out.Targets[i].Tag = t.word(form), index
		}
	}
	// A reflexive or a shared subject would have to change too.
	simple := !slices.ContainsFunc(x.Words, func(w *model.Word) bool { return slices.Contains([]string{"zich", "me", "mij", "en", "of"}, w.Key) })
	for i, w := range x.Words {
		head, label, stress := x.Targets[i].Head, t.Model.Labels[x.Targets[i].Label], count(rng.IntN(3) == 0)
		switch {
		case head < 0 || w.Loose():
		case label == "det" && (tag(i).Has(lexicon.Possessive) || tag(i).Has(lexicon.Definite) && i == 1 && tag(0).Has(lexicon.Finite)):
			set(i, informalPossessive[stress].form, informalPossessive[stress].tag)
		case (label == "obj1" || label == "obj2") && slices.Contains([]string{"u", "hem", "hen", "ons"}, w.Key):
			set(i, informalObject[stress].form, informalObject[stress].tag)
		case label == "su" && simple && slices.Contains([]string{"u", "ik", "men"}, w.Key) && tag(head).Has(lexicon.Finite|lexicon.Present):
			if form, verbTag := t.withJij(x.Words[head], i == head+1); form != "" {
				set(i, informalSubject[stress].form, informalSubject[stress].tag)
				set(head, form, verbTag)
			}
		}
	}
	return out
}

// withJij returns the form of a verb in the present tense that goes with jij.
func (t *Trainer) withJij(verb *model.Word, inverted bool) (string, lexicon.Tag) {
	present := func(r lexicon.Reading) bool { return r.Tag.Has(lexicon.Finite | lexicon.Present | lexicon.Singular) }
	if at := slices.IndexFunc(verb.Readings, present); at >= 0 {
		for _, form := range t.lex.Conjugate(verb.Readings[at].Lemma, lexicon.Second|lexicon.Singular, inverted) {
			readings := t.word(form).Readings
			if k := slices.IndexFunc(readings, present); k >= 0 {
				return form, readings[k].Tag
			}
		}
	}
	return "", 0
}
