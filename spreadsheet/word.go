package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A word is a cell of the spreadsheet: a token with the relations that features travel along.
type word struct {
	robustparse.Token // with offsets in the whole text

	lower, lemma string
	tag          lexicon.Tag
	doubted      bool // the parser thinks that another word is meant, and tagged that one
	relation     robustparse.Relation
	sentence     *sentence
	prev, next   *word // within the sentence
	head         *word
	dependents   []*word

	subject *word   // of a verb; a relative pronoun is not yet resolved to its noun
	pronoun pronoun // zero unless this is a personal, possessive or reflexive pronoun

	voice      int   // 0 for the narrator, else the number of the quotation
	antecedent *word // the word that this one is linked to
	origin     *word // the end of that line of links
	referent   *word // the nearest noun on that line, which may be this word
	akin       *word // an earlier mention of this noun, for another one of its kind
	confirmed  bool  // the author made that link
	broken     bool  // the author broke its link
}

// A sentence is one analysis of a stretch of the text.
type sentence struct {
	index  int  // among the sentences of the text
	chosen bool // the author chose the analysis, so it is not second-guessed
	words  []*word

	suspects []robustparse.Suspect // the errors that it may have as it is
}

// newSentence links up the words of an analysis whose tokens start counting at offset.
func newSentence(tokens []robustparse.Token, a *robustparse.Analysis, offset int) *sentence {
	cells := make([]word, len(tokens))
	s := &sentence{words: make([]*word, len(tokens))}
	for i, token := range tokens {
		token.From += offset
		token.To += offset
		w, parsed := &cells[i], a.Words[i]
		w.Token, w.lower, w.sentence = token, strings.ToLower(token.Form), s
		w.lemma, w.tag, w.relation = parsed.Lemma, parsed.Tag, parsed.Relation
		w.doubted = parsed.Form != "" && !strings.EqualFold(parsed.Form, token.Form)
		if i > 0 {
			w.prev, cells[i-1].next = &cells[i-1], w
		}
		if parsed.Head >= 0 {
			w.head = &cells[parsed.Head]
			w.head.dependents = append(w.head.dependents, w)
		}
		s.words[i] = w
	}
	for i, w := range s.words {
		if subject := a.Subject(i); subject >= 0 {
			w.subject = s.words[subject]
		}
	}
	return s
}

// resolve works out who is whose subject and which pronoun is which. The voices must be marked first.
func (s *sentence) resolve(lex *lexicon.Lexicon) {
	s.mendTags(lex)
	s.placeNames(lex)
	if !s.chosen {
		s.placeRelatives()
	}
	s.completeSubjects()
	s.adoptSubjects()
	if !s.chosen {
		s.shareSubjects()
		s.findInverted()
		s.shareInverted()
		s.swapSubjects(lex)
		s.findGiver(lex)
		s.mendCommand()
	}
	s.identifyPronouns()
}

func (s *sentence) last() *word { return s.words[len(s.words)-1] }

// The methods below accept a nil word, so that a path through the tree needs no checks.

func (w *word) is(class lexicon.Class) bool { return w != nil && w.tag.Class() == class }

func (w *word) has(f lexicon.Features) bool { return w != nil && w.tag.Has(f) }

func (w *word) in(s wordset.Set) bool { return w != nil && s[w.lower] }

func (w *word) reads(lower string) bool { return w != nil && w.lower == lower }

// dependent returns the first dependent that has one of the relations, or nil.
func (w *word) dependent(relations ...robustparse.Relation) *word {
	if w == nil {
		return nil
	}
	for _, d := range w.dependents {
		if slices.Contains(relations, d.relation) {
			return d
		}
	}
	return nil
}

// dominates reports whether other is w or depends on it, at any depth.
func (w *word) dominates(other *word) bool {
	for ; other != nil; other = other.head {
		if other == w {
			return true
		}
	}
	return false
}

// whole returns the coordination that w is a member of, or else w itself.
func (w *word) whole() *word {
	for w.relation == robustparse.Conjunct && w.head != nil {
		w = w.head
	}
	return w
}

// members returns the conjuncts of a coordination, or else just w.
// A list without a conjunction is headed by its first member.
func (w *word) members() []*word {
	var members []*word
	for _, d := range w.dependents {
		if d.relation == robustparse.Conjunct {
			members = append(members, d.members()...)
		}
	}
	if len(members) == 0 || !w.is(lexicon.Conjunction) {
		members = slices.Insert(members, 0, w)
	}
	return members
}

// attach moves w under another head, unless that would close a cycle.
func (w *word) attach(head *word, relation robustparse.Relation) {
	if w.dominates(head) {
		return
	}
	if w.head != nil {
		w.head.dependents = slices.DeleteFunc(w.head.dependents, func(d *word) bool { return d == w })
	}
	w.head, w.relation = head, relation
	head.dependents = append(head.dependents, w)
	slices.SortFunc(head.dependents, byPlace)
}

func byPlace(a, b *word) int { return a.From - b.From }
