package konst

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// values is a set of things that a word can go with. Two words agree when
// what the one needs and the other offers intersect.
type values uint16

const (
	first        values = 1 << iota
	secondBefore        // jij wordt
	secondAfter         // word jij
	polite
	third
	plural
	common // a singular de-word
	neuter
	bare // an adjective without -e
	inflected

	singular = first | secondBefore | secondAfter | polite | third
	anything = ^values(0)
)

// A link says that one word has to agree with another.
type link struct {
	code        mistake.Code
	word, cause *node // cause is nil for an imperative
	needs       values
	loose       bool // good Dutch often breaks it: een groot man, het openbaar vervoer
}

func (l link) holds(w *model.Word) bool { return l.needs&offers(l.code, w) != 0 }
func (l link) clashes() bool            { return !l.loose && !l.holds(l.word.Word) }

func (l link) error() Error {
	e := Error{Code: l.code, Word: l.word.place, Cause: -1}
	if l.cause != nil {
		e.Cause = l.cause.place
	}
	if l.code == mistake.SubjectVerb && l.needs&singular != 0 && l.word.tag.Has(lexicon.Present) && mistake.EndsInD(l.word.Key) {
		e.Code = mistake.StemT
	}
	return e
}

// links visits the agreement that the phrase headed by n calls for.
func (n *node) links(visit func(link)) {
	if n.child == nil {
		return
	}
	switch {
	case n.tag.Has(lexicon.Finite):
		if subject := n.find(subjectLabel); subject != nil {
			visit(verbLink(n, subject))
		}
	case n.tag.Has(lexicon.Coordinating):
		n.sharedSubjects(func(verb, subject *node) { visit(verbLink(verb, subject)) })
	case n.tag.Class() == lexicon.Noun || n.tag.Any(lexicon.Proper|lexicon.Nominal):
		n.nounLinks(visit)
	}
}

// sharedSubjects visits each coordinated verb that has the subject of an earlier one.
func (n *node) sharedSubjects(visit func(verb, subject *node)) {
	for verb := n.child; verb != nil; verb = verb.next {
		if verb.label != conjunctLabel || !verb.tag.Has(lexicon.Finite) || verb.find(subjectLabel) != nil {
			continue
		}
		var subject *node
		for c := n.child; c != nil; c = c.next {
			if s := c.find(subjectLabel); c.label == conjunctLabel && c.place < verb.place && s != nil && (subject == nil || s.place > subject.place) {
				subject = s
			}
		}
		if subject != nil {
			visit(verb, subject)
		}
	}
}

// verbsWithoutSubject visits the finite verbs whose subject is the pronoun that heads their clause.
func (n *node) verbsWithoutSubject(visit func(verb *node)) {
	body := n.find(bodyLabel)
	if body == nil {
		return
	}
	if body.tag.Has(lexicon.Finite) && body.find(subjectLabel) == nil {
		visit(body)
	}
	if lead := body.find(conjunctLabel); lead != nil && lead.find(subjectLabel) == nil {
		for c := body.child; c != nil; c = c.next {
			if c.label == conjunctLabel && c.tag.Has(lexicon.Finite) && c.find(subjectLabel) == nil {
				visit(c)
			}
		}
	}
}

func (n *node) nounLinks(visit func(link)) {
	gender := n.gender()
	for c := n.child; c != nil; c = c.next {
		switch {
		case c.label == detLabel && c.find(nameLabel) == nil && determiners[c.Key] != 0:
			visit(link{mistake.Determiner, c, n, gender, n.find(detLabel) != c || n.counted()})
		case c.label != modLabel:
		case c.place < n.place && c.tag.Has(lexicon.Prenominal) && (c.tag.Class() == lexicon.Adjective || c.tag.Class() == lexicon.Verb):
			visit(n.adjectiveLink(c, gender))
		case c.place > n.place && c.tag.Has(lexicon.Relative) && (c.Key == "die" || c.Key == "dat" || c.Key == "wat"):
			visit(link{mistake.Relative, c, n, gender, n.find("app") != nil || c.Key == "wat"})
			c.verbsWithoutSubject(func(verb *node) { visit(verbLink(verb, n)) })
		}
	}
}

func (n *node) adjectiveLink(adjective *node, gender values) link {
	det := n.find(detLabel)
	definite := det != nil && (det.tag.Any(lexicon.Definite|lexicon.Demonstrative|lexicon.Possessive|lexicon.Genitive|lexicon.Proper) && det.Key != "zo'n")
	l := link{mistake.Adjective, adjective, n, 0, false}
	if gender&neuter != 0 && !definite {
		l.needs |= bare
	}
	if gender&(common|plural) != 0 || definite {
		l.needs |= inflected
	}
	l.loose = l.needs == inflected && (gender&neuter != 0 || gender&common != 0 && !definite && (n.Person || adjective.Form != adjective.Key))
	return l
}

// gender returns the determiners that a noun takes; some nouns take both.
func (n *node) gender() (v values) {
	switch {
	case n.tag.Has(lexicon.Infinitive):
		return neuter
	case n.tag.Class() != lexicon.Noun || n.tag.Any(lexicon.Proper|lexicon.Genitive|lexicon.Dative) || !n.Formed || n.find(nameLabel) != nil:
		return common | neuter | plural
	case n.tag.Has(lexicon.Plural):
		return plural
	}
	for _, r := range n.Readings {
		if r.Tag.Class() == lexicon.Noun && r.Tag.Has(lexicon.Singular) && !r.Tag.Has(lexicon.Proper) {
			v |= when(r.Tag.Has(lexicon.Common), common) | when(r.Tag.Has(lexicon.Neuter), neuter)
		}
	}
	return v | when(v == 0, common|neuter)
}

func when(b bool, v values) values {
	if b {
		return v
	}
	return 0
}

// determiners holds the determiners and relative pronouns that show gender.
var determiners = map[string]values{
	"de": common | plural, "deze": common | plural, "die": common | plural, "onze": common | plural,
	"welke": common | plural, "elke": common | plural, "iedere": common | plural,
	"het": neuter, "dit": neuter, "dat": neuter, "ons": neuter, "welk": neuter, "elk": neuter, "ieder": neuter,
}

// offers returns what a word can go with, in any of its readings.
func offers(code mistake.Code, w *model.Word) (v values) {
	switch code {
	case mistake.SubjectVerb:
		for _, r := range w.Readings {
			if r.Tag.Has(lexicon.Finite) && !r.Tag.Has(lexicon.Subjunctive) {
				v |= subjectsOf(w.Key, r)
			}
		}
		return v | when(!w.Formed || v == 0 && len(w.Mistakes) == 0, anything)
	case mistake.Adjective:
		has := func(slip mistake.Slip) bool {
			return slices.ContainsFunc(w.Mistakes, func(m mistake.Mistake) bool { return m.Slip == slip })
		}
		return when(!has(mistake.DropE), bare) | when(!has(mistake.AddE), inflected) | when(has(mistake.AddE) && has(mistake.DropE), anything)
	}
	return determiners[w.Key]
}

// subjectsOf returns the subjects that a finite form takes.
func subjectsOf(form string, r lexicon.Reading) values {
	const withStem, withT = first | secondAfter, secondBefore | polite | third
	switch p, irregular := mistake.Irregular(r.Lemma); {
	case r.Tag.Has(lexicon.Plural):
		return plural
	case r.Tag.Has(lexicon.Past):
		return singular
	case irregular && form == p.First && form == p.Third: // je kan, u wil
		return singular
	case irregular:
		return when(form == p.First, withStem) | when(form == p.Second, secondBefore|polite) | when(form == p.Third, polite|third)
	case r.Tag.Has(lexicon.WithT) && !strings.HasSuffix(r.Lemma, "ten"):
		return withT
	case strings.HasSuffix(form, "t") || strings.HasSuffix(r.Lemma, "kunnen") || strings.HasSuffix(r.Lemma, "mogen") || strings.HasSuffix(r.Lemma, "willen"):
		return singular
	}
	return withStem
}
