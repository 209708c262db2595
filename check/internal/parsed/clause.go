package parsed

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// IsVerb reports whether token i is a verb that is not used as an adjective or a noun.
func (s *Sentence) IsVerb(i int) bool {
	return s.Class(i) == lexicon.Verb && s.Tag(i).Any(lexicon.Finite|lexicon.Free)
}

// IsFinite reports whether token i is a finite verb.
func (s *Sentence) IsFinite(i int) bool { return s.Tag(i).Has(lexicon.Finite) }

// Auxiliary returns the verb that has this participle or infinitive as its complement.
func (s *Sentence) Auxiliary(verb int) int {
	if s.IsFinite(verb) {
		return -1
	}
	for s.HasRole(verb, robustparse.Conjunct) || s.HasRole(verb, robustparse.Body) && s.Is(s.Head(verb), "te") {
		verb = s.Head(verb)
	}
	if s.HasRole(verb, robustparse.VerbalComplement) && s.IsVerb(s.Head(verb)) {
		return s.Head(verb)
	}
	return -1
}

// Top returns the highest of the verbs that form a predicate with this one: usually the finite verb.
func (s *Sentence) Top(verb int) int {
	for s.Auxiliary(verb) >= 0 {
		verb = s.Auxiliary(verb)
	}
	return verb
}

// Clause returns the [Sentence.Top] of the clause that token i stands in.
func (s *Sentence) Clause(i int) int {
	for i >= 0 && !s.IsVerb(i) {
		i = s.Head(i)
	}
	return s.Top(i)
}

// InClause returns the first other token in the clause of token i for which ok holds.
func (s *Sentence) InClause(i int, ok func(j int) bool) int {
	clause := s.Clause(i)
	return s.Find(func(j int) bool { return j != i && ok(j) && s.Clause(j) == clause })
}

// Doer returns the subject of a verb's clause.
func (s *Sentence) Doer(verb int) int {
	if !s.Has(verb) {
		return -1
	}
	return s.Subject(s.Top(verb))
}

// Object returns the direct object of a verb, also if that is a relative pronoun.
func (s *Sentence) Object(verb int) int {
	for _, arc := range s.Secondary {
		if arc.Head == verb && arc.Relation == robustparse.Object {
			return arc.Dependent
		}
	}
	return s.Child(verb, robustparse.Object)
}

// IsPassive reports whether token i is a participle under worden.
func (s *Sentence) IsPassive(i int) bool {
	return s.Tag(i).Has(lexicon.PastParticiple|lexicon.Free) && s.Lemma(s.Auxiliary(i)) == "worden"
}

// IsMain reports whether token i is the finite verb of a main clause, where it comes first or second.
func (s *Sentence) IsMain(i int) bool {
	top := i
	for s.HasRole(top, robustparse.Conjunct) {
		top = s.Head(top)
	}
	opener := s.Head(top)
	asks := s.Tag(opener).Has(lexicon.Interrogative) && s.Head(opener) < 0 && s.Doer(i) != i-1 || opener == i-1 && s.Head(opener) < 0
	return s.IsFinite(i) && (!s.HasRole(top, robustparse.Body) || asks)
}

// MiddleEnd returns the last word before the place where a main clause has its late verbs and its particle.
func (s *Sentence) MiddleEnd(finite int) int {
	i := finite + 1
	for s.Has(i) && !s.endsMiddle(finite, i) {
		i++
	}
	return i - 1
}

func (s *Sentence) endsMiddle(finite, i int) bool {
	switch {
	case s.Is(i, ","): // that of an enumeration does not end it
		return !s.HasRole(i-1, robustparse.Conjunct) || s.Class(i-1) == lexicon.Verb || !s.Dominates(s.Head(i-1), i+1)
	case s.IsMark(i):
		return s.Is(i, ".", ";", ":", "?", "!", "(", "–", "-", "...") || !s.Has(i+1)
	}
	if !s.Dominates(finite, i) || s.IsVerb(i) || s.IsVerb(s.Child(i, robustparse.Body)) || s.Is(s.Child(i, robustparse.Body), "te") {
		return true
	}
	return s.Clause(i) != finite || s.Tag(i).Has(lexicon.Subordinating) && !s.Is(i, "als", "dan")
}

// ClusterStart returns the first of the late verbs that stand together with this one, their "te" included.
func (s *Sentence) ClusterStart(verb int) int {
	top := s.Top(verb)
	for s.IsVerb(verb-1) && s.Top(verb-1) == top && !s.IsMain(verb-1) || s.Is(verb-1, "te") || s.IsParticle(verb-1) {
		verb--
	}
	return verb
}

// IsParticle reports whether token i is the loose part of a separable verb.
func (s *Sentence) IsParticle(i int) bool {
	lemma := s.Lemma(s.Head(i))
	return s.HasRole(i, robustparse.Particle) && !s.governsNext(i) && strings.HasPrefix(lemma, s.Lower(i)) && !strings.HasPrefix(s.Lower(s.Head(i)), s.Lower(i))
}

// IsReflexive reports whether token i is a pronoun for the subject of a verb, without being that subject.
func (s *Sentence) IsReflexive(verb, i int) bool {
	subject := s.Doer(verb)
	if i == subject || s.Class(s.Head(i)) == lexicon.Preposition || s.Tag(i).Has(lexicon.Prenominal) && s.Class(s.Head(i)) == lexicon.Noun {
		return false
	}
	switch s.Lower(i) {
	case "zich", "zichzelf":
		return true
	case "me", "mij", "mezelf":
		return s.Is(subject, "ik")
	case "je", "jezelf":
		return s.Is(subject, "je", "jij", "jullie")
	case "ons":
		return s.Is(subject, "we", "wij")
	}
	return false
}

// Agreement returns the number and person that a subject asks of its verb.
func (s *Sentence) Agreement(subject int) lexicon.Features {
	switch s.Lower(subject) {
	case "ik", "mij", "me":
		return lexicon.Singular | lexicon.First
	case "jij", "je", "jou":
		return lexicon.Singular | lexicon.Second
	case "u":
		return lexicon.Singular | lexicon.Second | lexicon.Polite
	case "en", "wij", "we", "ons", "jullie", "hen", "hun":
		return lexicon.Plural
	}
	if s.Tag(subject).Features()&lexicon.Number == lexicon.Plural {
		return lexicon.Plural
	}
	return lexicon.Singular | lexicon.Third
}

// Finite returns the form of a lemma in the tense, number and person of a finite verb, or "".
func (s *Sentence) Finite(verb int, lemma string) string {
	subject := s.Doer(verb)
	f := s.Tag(verb).Features() & (lexicon.Number | lexicon.Past)
	if subject < 0 && verb == s.Start && !s.Tag(verb).Has(lexicon.WithT) { // a command
		f |= lexicon.First
	} else {
		f |= s.Agreement(subject) &^ lexicon.Number
	}
	return First(s.Lex.Conjugate(lemma, f, subject > verb))
}

// First returns the preferred one of a word's spellings, or "" if it has none.
func First(forms []string) string {
	if len(forms) == 0 {
		return ""
	}
	return forms[0]
}

// Preposition returns token i if that is a preposition, or the one in a word such as "daarmee". Else it returns "".
func (s *Sentence) Preposition(i int) string {
	word := s.Lower(i)
	if s.Class(i) != lexicon.Preposition {
		rest := ""
		for _, place := range [...]string{"er", "daar", "hier", "waar"} {
			if after, ok := strings.CutPrefix(word, place); ok && s.Class(i) == lexicon.Adverb {
				rest = after
			}
		}
		word = rest
	}
	switch word {
	case "mee":
		return "met"
	case "toe":
		return "tot"
	}
	return word
}

// governsNext reports whether token i is a preposition with its own word after it: in ontvangst.
func (s *Sentence) governsNext(i int) bool { return s.IsWord(i+1) && s.Head(i+1) == i }
