package trainer

import (
	"math/rand/v2"
	"slices"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
	"github.com/meelezer/meelezer/robustparse/internal/nn"
)

type tagged struct {
	form string
	tag  lexicon.Tag
}

// The pronouns to draw from; a common one stands more than once.
var (
	je  = tagged{"je", lexicon.MustTag("VNW(pers,pron,nomin,red,2v,ev)")}
	jij = tagged{"jij", lexicon.MustTag("VNW(pers,pron,nomin,vol,2v,ev)")}
	ik  = tagged{"ik", lexicon.MustTag("VNW(pers,pron,nomin,vol,1,ev)")}

	subjects = []tagged{
		je, je, je, jij, jij, ik, ik, ik, ik,
		{"hij", lexicon.MustTag("VNW(pers,pron,nomin,vol,3,ev,masc)")},
		{"zij", lexicon.MustTag("VNW(pers,pron,nomin,vol,3v,ev,fem)")},
		{"niemand", lexicon.MustTag("VNW(onbep,pron,stan,vol,3p,ev)")},
	}
	objects = []tagged{
		{"je", lexicon.MustTag("VNW(pr,pron,obl,red,2v,getal)")},
		{"jou", lexicon.MustTag("VNW(pers,pron,obl,vol,2v,ev)")},
	}
	possessives = []tagged{
		{"je", lexicon.MustTag("VNW(bez,det,stan,red,2v,ev,prenom,zonder,agr)")},
		{"jouw", lexicon.MustTag("VNW(bez,det,stan,vol,2v,ev,prenom,zonder,agr)")},
	}
)

// persons holds the singular subjects that are not third person.
var persons = map[string]lexicon.Features{
	"ik": lexicon.First, "'k": lexicon.First, "je": lexicon.Second, "jij": lexicon.Second, "u": lexicon.Second | lexicon.Polite,
}

func clone(x model.Example) model.Example {
	return model.Example{Words: slices.Clone(x.Words), Targets: slices.Clone(x.Targets), Trust: x.Trust}
}

// recast puts in other pronouns, and half of the time the present tense. Raw
// text is mostly formal or past, while d and t go wrong in the present, and
// most of all with ik and je: word je, wordt je broer.
func (t *Trainer) recast(x model.Example, rng *rand.Rand) model.Example {
	out, tree := clone(x), t.tree(x)
	set := func(i int, p tagged) bool {
		if i == 0 || x.Words[i].Form != "U" {
			p.form = letters.InCaseOf(x.Words[i].Form, p.form)
		}
		out.Words[i], out.Targets[i].Tag = t.word(p.form), t.Model.TagIndex(p.tag)
		return out.Targets[i].Tag >= 0
	}
	// A reflexive would have to change with its subject.
	free := !slices.ContainsFunc(tree, func(w konst.Word) bool {
		return slices.Contains([]string{"zich", "zichzelf", "me", "mij", "ons"}, w.Key)
	})
	subject, present := subjects[rng.IntN(len(subjects))], rng.IntN(2) == 0
	subjectOf := map[int]int{}
	for _, arc := range konst.Secondary(tree) {
		if arc.Label == "su" {
			subjectOf[arc.Head] = arc.Dependent
		}
	}
	for i, w := range tree {
		stress, ok := nn.Bit(rng.IntN(3) == 0), true
		switch {
		case w.Head < 0 || w.Loose():
		case w.Label == "det" && (w.Tag.Has(lexicon.Possessive) || w.Tag.Has(lexicon.Definite) && tree[w.Head].Person && rng.IntN(2) == 0):
			ok = set(i, possessives[stress])
		case (w.Label == "obj1" || w.Label == "obj2") && slices.Contains([]string{"u", "hem", "hen", "ons", "me", "mij", "haar"}, w.Key):
			ok = set(i, objects[stress])
		case w.Label == "su":
			if subjectOf[w.Head] = i; free && slices.Contains([]string{"u", "ik", "men", "hij", "we", "wij"}, w.Key) {
				ok = set(i, subject)
			}
		}
		if !ok {
			return x
		}
	}
	for i, w := range tree {
		s, found := subjectOf[i]
		changed, past := found && out.Words[s] != x.Words[s], w.Tag.Has(lexicon.Past)
		if !w.Tag.Has(lexicon.Finite) || !changed && (!past || !present) {
			continue
		}
		if !found {
			return x
		}
		f := lexicon.Finite | lexicon.Present | lexicon.Singular
		if past && !present {
			f ^= lexicon.Present | lexicon.Past
		}
		if w.Tag.Has(lexicon.Plural) && !changed {
			f ^= lexicon.Number
		}
		if verb := t.conjugate(w, f, out.Words[s].Key, s == i+1); verb.form == "" || !set(i, verb) {
			return x
		}
	}
	return out
}

// conjugate returns the form of a verb that has the features and goes with the subject, if there is one.
func (t *Trainer) conjugate(verb konst.Word, f lexicon.Features, subject string, inverted bool) tagged {
	person, ok := persons[subject]
	if !ok {
		person = lexicon.Third
	}
	if at := slices.IndexFunc(verb.Readings, func(r lexicon.Reading) bool { return r.Tag == verb.Tag }); at >= 0 {
		for _, form := range t.lex.Conjugate(verb.Readings[at].Lemma, f|person, inverted) {
			w := t.word(form)
			if k := slices.IndexFunc(w.Readings, func(r lexicon.Reading) bool { return r.Tag.Has(f) }); k >= 0 && w.Listed {
				return tagged{form, w.Readings[k].Tag}
			}
		}
	}
	return tagged{}
}
