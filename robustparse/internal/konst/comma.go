package konst

import (
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

// CommaBefore tells whether a tree calls for a comma before word i, whether or not
// it has one: MissingComma if one belongs there, CommaAdvice if one helps, else "".
func CommaBefore(words []Word, i int) mistake.Code {
	last := i - 1
	if last > 0 && words[last].Form == "," {
		last--
	}
	if last < 1 || words[last].Loose() {
		return ""
	}
	w := words[i]
	if w.Tag.Has(lexicon.Coordinating) && (w.Key == "want" || w.Key == "maar") {
		return commaBeforeConjunction(words, i)
	}
	if !w.Tag.Has(lexicon.Finite) {
		return ""
	}
	// Climb from the word before to the part that hangs on the verb.
	part, clause := last, false
	for ; part >= 0 && words[part].Head != i; part = words[part].Head {
		clause = clause || words[part].Tag.Has(lexicon.Finite) && words[part].Label == bodyLabel
	}
	switch {
	case part < 0 || part > i || !clause:
		return ""
	case words[part].Tag.Class() != lexicon.Preposition && (words[part].Label == modLabel || words[part].Label == "sat") && words[part].Tag.Class() != lexicon.Noun && words[last].Tag.Class() == lexicon.Verb:
		return mistake.MissingComma
	}
	return mistake.CommaAdvice
}

// commaBeforeConjunction asks for a comma between two clauses that each have a subject.
func commaBeforeConjunction(words []Word, i int) mistake.Code {
	clause := func(from, to int) bool {
		return slices.ContainsFunc(words[from:to], func(w Word) bool {
			return w.Label == subjectLabel && w.Head >= from && w.Head < to && words[w.Head].Head == i
		})
	}
	switch {
	case clause(0, i) && clause(i+1, len(words)):
		return mistake.MissingComma
	case words[i].Key == "want":
		return mistake.CommaAdvice
	}
	return ""
}
