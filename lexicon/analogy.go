package lexicon

import (
	"fmt"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
)

// addLike enters a word that inflects as a model word does, in the model's
// commonest class. An article says that it is a noun.
func (w *WordList) addLike(lex *Lexicon, word, model string, gender Features) error {
	for _, r := range lex.AppendReadings(nil, model) {
		class := r.Tag.Class()
		if r.Lemma != model || gender != 0 && class != Noun {
			continue
		}
		var forms []Form
		switch {
		case r.Tag.Has(Proper):
			w.readings[word] = appendTags(nil, word, nameTags)
			return nil
		case class == Noun:
			forms = lex.nounLike(word, model, gender)
		case class == Adjective:
			forms = lex.adjectiveLike(word, model)
		case class == Verb:
			if forms = lex.verbLike(word, model); forms == nil {
				return fmt.Errorf("%q is een werkwoord, maar %q eindigt niet op -en", model, word)
			}
		default:
			forms = []Form{{word, r.Tag}}
		}
		w.addParadigm(lex, word, class, forms)
		return nil
	}
	return fmt.Errorf("het voorbeeldwoord %q staat zo niet in het woordenboek; gebruik een enkelvoud of een heel werkwoord", model)
}

func sharedEnding(a, b string) int {
	n := 0
	for n < len(a) && n < len(b) && a[len(a)-1-n] == b[len(b)-1-n] {
		n++
	}
	return n
}

// formLike makes from word what modelForm is to model. It takes the candidate
// that ends most like modelForm, unless the model itself is irregular.
func formLike(word, model, modelForm string, candidates func(string) []string) string {
	if modelForm == "" {
		return ""
	}
	if ending, ok := strings.CutPrefix(modelForm, model); ok && !slices.Contains(candidates(model), modelForm) {
		return word + ending // kind, kinderen
	}
	best := ""
	for _, c := range candidates(word) {
		if best == "" || sharedEnding(c, modelForm) > sharedEnding(best, modelForm) {
			best = c
		}
	}
	return best
}

func (l *Lexicon) nounLike(word, model string, gender Features) []Form {
	if gender == 0 {
		for _, f := range l.Forms(model, Noun) {
			if f.Text == model {
				gender |= f.Tag.Features() & Gender
			}
		}
	}
	plural := formLike(word, model, first(l.Inflect(model, slotTags[morph.Plural][0])), morph.Plurals)
	return formsOf(nounCells(word, gender, plural, morph.Diminutives(word)[0]))
}

func (l *Lexicon) adjectiveLike(word, model string) []Form {
	modelE := first(l.Inflect(model, slotTags[morph.BaseE][0]))
	if withE := formLike(word, model, modelE, morph.AdjectiveE); modelE != model && withE != "" {
		return formsOf(morph.Adjective(word, withE))
	}
	return formsOf([]morph.Cell{{Slot: morph.Base, Text: word}})
}

func (l *Lexicon) verbLike(word, model string) []Form {
	particle := ""
	if p, verb := l.Separable(model); p != "" {
		model = verb
		if i := slices.IndexFunc(morph.Particles, func(p string) bool { return strings.HasPrefix(word, p) }); i >= 0 {
			particle, word = morph.Particles[i], word[len(morph.Particles[i]):]
		}
	}
	stems := morph.Stems(word)
	if stems == nil {
		return nil
	}
	ge := strings.HasPrefix(first(l.Inflect(model, slotTags[morph.Participle][0])), "ge") && !strings.HasPrefix(model, "ge")

	// A verb that rhymes with its model follows it in everything, also if that is strong.
	onset := func(s string) string { return s[:max(0, strings.IndexFunc(s, morph.IsVowel))] }
	if from, to := onset(model), onset(word); ge && model[len(from):] == word[len(to):] {
		forms := l.Forms(model, Verb)
		for i, f := range forms {
			if rest, ok := strings.CutPrefix(f.Text, "ge"+from); ok && f.Tag.Has(PastParticiple) {
				forms[i].Text = "ge" + to + rest
			} else {
				forms[i].Text = to + strings.TrimPrefix(f.Text, from)
			}
		}
		return prefixed(particle, forms)
	}

	// Otherwise the model says how the stem is made: regeer, lever or update.
	growth := func(infinitive, stem string) int { return len(stem) - len(infinitive) }
	modelStem, stem := first(l.Inflect(model, slotTags[morph.Stem][0])), stems[0]
	for _, s := range slices.Backward(stems) {
		if growth(word, s) == growth(model, modelStem) && morph.EndsIn(s, "e") == morph.EndsIn(modelStem, "e") && len(stems[0]) >= len(word)-2 {
			stem = s
		}
	}
	return prefixed(particle, formsOf(morph.WeakVerb(word, stem, ge)))
}
