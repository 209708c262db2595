package dictionary

import (
	"cmp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// particle returns the token that is the separated particle of a verb, or -1.
func (d *Dictionary) particle(a *robustparse.Analysis, verb int) int {
	if a.Words[verb].Tag.Class() != lexicon.Verb {
		return -1
	}
	particle, _ := d.lex.Separable(a.Words[verb].Lemma)
	for _, i := range a.Dependents(verb) {
		if a.Words[i].Relation == robustparse.Particle && strings.EqualFold(a.Words[i].Form, particle) {
			return i
		}
	}
	return -1
}

// replaceVerb puts in another verb in the same form. Agreement stays as it is,
// but a particle may come or go: "telefoneert vaak" becomes "belt vaak op".
func (d *Dictionary) replaceVerb(s *robustparse.Sentence, at int, lemma string) (Replacement, bool) {
	a, token := &s.Analyses[0], s.Tokens[at]
	tag := a.Words[at].Tag
	particle, verb := d.lex.Separable(lemma)
	afterTe := at > 0 && tag.Has(lexicon.Infinitive) && strings.EqualFold(s.Tokens[at-1].Text, "te")
	if !afterTe && (!tag.Has(lexicon.Finite) || inSubclause(a, at)) {
		particle, verb = "", lemma
	}
	forms := d.lex.Inflect(verb, tag)
	if tag.Has(lexicon.Present | lexicon.Singular) {
		person, inverted := personOf(a, at)
		forms = d.lex.Conjugate(verb, person, inverted)
	}
	if forms == nil {
		return Replacement{}, false
	}

	r := Replacement{Lemma: lemma, Form: forms[0]}
	edit := func(from, to int, text, reason string) {
		r.Edits = append(r.Edits, spreadsheet.Edit{From: from, To: to, Text: text, Reason: reason})
	}
	edit(token.From, token.To, letters.InCaseOf(token.Text, forms[0]), "Je koos dit synoniem.")
	belongs := "‘" + particle + "’ hoort bij ‘" + lemma + "’."
	switch old := d.particle(a, at); {
	case old >= 0 && particle != "":
		edit(s.Tokens[old].From, s.Tokens[old].To, letters.InCaseOf(s.Tokens[old].Text, particle), belongs)
	case old == 0:
		return Replacement{}, false // the sentence would lose its first word
	case old > 0:
		edit(s.Tokens[old-1].To, s.Tokens[old].To, "", "Dit hoorde bij ‘"+a.Words[at].Lemma+"’.")
	case particle != "" && afterTe:
		te := s.Tokens[at-1]
		edit(te.From, te.To, letters.InCaseOf(te.Text, particle+" te"), belongs)
	case particle != "":
		end := s.Tokens[endOfMiddle(a, at)].To
		edit(end, end, " "+particle, belongs)
	}
	if particle != "" && afterTe {
		r.Form = particle + " te " + r.Form
	} else if particle != "" {
		r.Form += " " + particle
	}
	slices.SortFunc(r.Edits, func(x, y spreadsheet.Edit) int { return cmp.Compare(x.From, y.From) })
	return r, true
}

// personOf returns the person of a finite verb's subject, and whether that follows the verb.
func personOf(a *robustparse.Analysis, verb int) (person lexicon.Features, inverted bool) {
	subject := a.Subject(verb)
	switch {
	case subject < 0 && !a.Words[verb].Tag.Has(lexicon.WithT) && verb == 0:
		return lexicon.First, false // an imperative has the form of ik
	case subject < 0 || !a.Words[subject].Tag.Has(lexicon.Personal):
		return lexicon.Third, false
	}
	return a.Words[subject].Tag.Features() & (lexicon.Person | lexicon.Polite), subject > verb
}

// inSubclause reports whether a finite verb stands at the end of its clause, where it keeps its particle.
func inSubclause(a *robustparse.Analysis, verb int) bool {
	for a.Words[verb].Relation == robustparse.Conjunct && a.Words[verb].Head >= 0 {
		verb = a.Words[verb].Head
	}
	if a.Words[verb].Relation != robustparse.Body || a.Words[verb].Head < 0 {
		return false
	}
	opener := a.Words[a.Words[verb].Head]
	question := opener.Head < 0 || opener.Relation == robustparse.Fragment
	return !question || opener.Tag.Class() == lexicon.Conjunction
}

// endOfMiddle returns the last word of a main clause before the place of its
// particle: before further verbs, subclauses and punctuation.
func endOfMiddle(a *robustparse.Analysis, verb int) int {
	end := verb
	for next := verb + 1; next < len(a.Words) && a.Dominates(verb, next); next++ {
		w := a.Words[next]
		opensClause := a.Dependent(next, robustparse.Body) >= 0 && w.Relation != robustparse.Predicate
		if w.Tag.Class() == lexicon.Punctuation || w.Relation == robustparse.VerbalComplement || opensClause {
			break
		}
		end = next
	}
	// What belongs to a later infinitive stays with it: "probeert (uit) hem te helpen".
	if vc := a.Dependent(verb, robustparse.VerbalComplement); vc > end {
		for end > verb && a.Dominates(vc, end) {
			end--
		}
	}
	return end
}
