package robustparse

import "github.com/meelezer/meelezer/lexicon"

// A Word is what an analysis makes of one token.
type Word struct {
	Form       string // the word that the analysis takes to be meant
	Lemma      string
	Tag        lexicon.Tag
	Head       int // index in Analysis.Words; -1 for the root
	Relation   Relation
	Confidence float64 // of the tag, from 0 to 1
}

// An Arc gives a word a role towards a head; both are indexes in Analysis.Words.
type Arc struct {
	Head, Dependent int
	Relation        Relation
}

// A Code names a kind of error, such as "stem-t".
type Code string

// An Error is a fault that an analysis has to assume.
type Error struct {
	Code   Code
	Word   int     // the faulty token
	Cause  int     // the token that decides, such as the subject; -1 if none
	Meant  string  // the form that should stand there, if known
	Factor float64 // what the error multiplies the grammaticality by
	More   int     // how many tokens after Word are replaced by Meant too, which may then be several words
}

// An Analysis is one reading of a whole sentence, as a dependency tree.
//
// The finite verb heads its clause and a conjunction heads its conjuncts. A relative pronoun
// is a Modifier of its antecedent and has its clause's verb as Body; its own role in that
// clause is a secondary arc.
type Analysis struct {
	Words          []Word // one for each token
	Secondary      []Arc  // further roles: a shared subject, the role of a relative pronoun
	Errors         []Error
	Grammaticality float64 // the product of the errors' factors; 1 for a faultless sentence
	Score          float64 // higher is better; comparable only within one sentence
}

// Dependents returns the words whose head is word i, from left to right.
func (a *Analysis) Dependents(i int) []int {
	var dependents []int
	for d := range a.Words {
		if a.Words[d].Head == i {
			dependents = append(dependents, d)
		}
	}
	return dependents
}

// Dependent returns the first word that has relation rel to word i, or -1.
// It ignores secondary arcs.
func (a *Analysis) Dependent(i int, rel Relation) int {
	for d := range a.Words {
		if w := &a.Words[d]; w.Head == i && w.Relation == rel {
			return d
		}
	}
	return -1
}

// Subject returns the head word of the verb's subject, or -1.
// It also finds a subject that a secondary arc gives to the verb.
func (a *Analysis) Subject(verb int) int {
	if d := a.Dependent(verb, Subject); d >= 0 {
		return d
	}
	for _, arc := range a.Secondary {
		if arc.Head == verb && arc.Relation == Subject {
			return arc.Dependent
		}
	}
	return -1
}

// Dominates reports whether word i is head itself or depends on it, at any depth.
func (a *Analysis) Dominates(head, i int) bool {
	for steps := 0; i >= 0 && steps <= len(a.Words); steps++ {
		if i == head {
			return true
		}
		i = a.Words[i].Head
	}
	return false
}

// Term returns the name of word i's role in Dutch school grammar.
func (a *Analysis) Term(i int) string {
	w := a.Words[i]
	if w.Head < 0 {
		if w.Tag.Has(lexicon.Finite) {
			return "persoonsvorm"
		}
		return w.Relation.Term()
	}
	switch head := a.Words[w.Head].Tag.Class(); {
	case w.Relation == Object && head == lexicon.Preposition:
		return "voorwerp van het voorzetsel"
	case w.Relation == Modifier && (head == lexicon.Noun || a.Words[w.Head].Tag.Has(lexicon.Proper)):
		return "bijvoeglijke bepaling"
	case w.Relation == Modifier && (head == lexicon.Verb || head == lexicon.Adjective || head == lexicon.Adverb):
		return "bijwoordelijke bepaling"
	}
	return w.Relation.Term()
}
