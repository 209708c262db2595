// Package grammar finds the errors that a list of words and the tree reveal together: the
// wrong fixed preposition, the wrong auxiliary, the wrong tense, a missing question mark.
package grammar

import (
	"slices"
	"strings"
	"sync"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A government is a word with the preposition that it asks for.
type government struct {
	class     lexicon.Class
	reflexive bool
	verb      string // what a noun has this preposition with: "deel" only with "uitmaken"
	right     []string
	wrong     []string
}

var governments = sync.OnceValue(func() map[string][]government {
	classes := map[string]lexicon.Class{"werkwoorden": lexicon.Verb, "bijvoeglijke naamwoorden": lexicon.Adjective, "zelfstandige naamwoorden": lexicon.Noun}
	index := map[string][]government{}
	for _, row := range lists.Read("voorzetsels") {
		left, reflexive := strings.CutPrefix(row.Left, "zich ")
		fields := strings.Fields(left)
		g := government{class: classes[row.Section], reflexive: reflexive, right: strings.Split(fields[1], "/"), wrong: lists.Items(row.Right)}
		if len(fields) > 2 {
			g.verb = strings.Trim(fields[2], "{}")
		}
		index[fields[0]] = append(index[fields[0]], g)
	}
	return index
})

// adjuncts holds, by preposition, the words that make a phrase with it a free adjunct: op tijd, met name.
var adjuncts = sync.OnceValue(func() map[string]map[string]bool { return lists.Words("bepalingen") })

// Prepositions returns the prepositions that stand where a word asks for another.
func Prepositions(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := range s.Tokens {
		key, class := s.Lemma(i), s.Class(i)
		if s.Tag(i).Has(lexicon.PastParticiple|lexicon.Free) && governments()[s.Lower(i)] != nil { // geïnteresseerd
			key, class = s.Lower(i), lexicon.Adjective
		}
		for _, g := range governments()[key] {
			if g.class != class || !g.appliesTo(s, i) {
				continue
			}
			if at := s.Find(func(j int) bool { return slices.Contains(g.wrong, s.Preposition(j)) && completes(s, i, j) }); at >= 0 {
				if g.reflexive {
					key = "zich " + key
				}
				message := "Bij " + parsed.Quote(key) + " hoort het voorzetsel " + parsed.Quote(g.right[0]) + "."
				hits = append(hits, s.Replace(at, at, 0.8, message, s.Cased(at, at, inShapeOf(s, at, g.right[0]))))
			}
		}
	}
	return hits
}

// appliesTo reports whether word i is used in the listed way, and still lacks its preposition.
func (g government) appliesTo(s *parsed.Sentence, i int) bool {
	switch {
	case s.IsCapitalised(i), g.class != lexicon.Noun && !s.Tag(i).Any(lexicon.Free|lexicon.Finite):
		return false
	case g.class == lexicon.Adjective && !copulas[s.Lemma(s.Clause(s.Head(i)))] && !copulas[s.Lemma(s.Head(i))] && i != s.Start,
		g.class == lexicon.Adjective && s.HasRole(i, robustparse.Modifier) && i != s.Start,
		g.class == lexicon.Verb && s.Child(i, robustparse.VerbalComplement) >= 0:
		return false
	case g.class == lexicon.Verb && g.reflexive != (s.InClause(i, func(j int) bool { return s.IsReflexive(i, j) }) >= 0):
		return false
	case g.verb != "" && s.InClause(i, func(j int) bool { return slices.Contains(strings.Split(g.verb, "/"), s.Lemma(j)) }) < 0:
		return false
	}
	// The parser may put the right preposition in another clause, so those count too.
	return s.Find(func(j int) bool {
		near := s.Clause(j) == s.Clause(i) || j > i-8 && j < i+8
		return slices.Contains(g.right, s.Preposition(j)) && near && !inNounPhrase(s, i, j)
	}) < 0
}

var copulas = wordset.Of(`zijn worden blijven raken lijken blijken`)

// inNounPhrase reports whether preposition j is a "van" that belongs to the noun before it, and not to word i.
func inNounPhrase(s *parsed.Sentence, i, j int) bool {
	return s.Is(j, "van") && s.Head(j) == j-1 && j-1 != i && s.Class(j-1) == lexicon.Noun && s.HasRole(j, robustparse.Modifier) && j > i
}

// completes reports whether preposition j starts the complement of word i.
func completes(s *parsed.Sentence, i, j int) bool {
	object := s.Child(j, robustparse.Object)
	if s.HasRole(j+1, robustparse.NamePart) { // the parser took it for a fixed phrase
		if object = j + 1; s.Class(object) == lexicon.Article {
			object++
		}
	}
	if s.Class(j) == lexicon.Preposition && (object < 0 || isAdjunct(s, j, object)) || s.Is(j+1, "te", "en") || s.Is(j, "daarom", "waarom", "daarvoor", "hiervoor") {
		return false
	}
	head := s.Head(j)
	attached := head == i || s.IsVerb(head) && s.Top(head) == s.Clause(i) && (s.Class(i) != lexicon.Verb || s.Dominates(head, i))
	isComplement := s.HasRole(j, robustparse.PrepositionalObject)
	switch s.Class(i) {
	case lexicon.Noun:
		return j == i+1 && (head == i && s.HasRole(i, robustparse.Object, robustparse.Subject, robustparse.Particle) && s.IsVerb(s.Head(i)) || attached && s.HasRole(i, robustparse.Object, robustparse.Subject, robustparse.Particle) && !asksFor(s, head, j))
	case lexicon.Adjective:
		return attached && (j == i+1 || j == i-1 && s.Class(j) == lexicon.Adverb || isComplement && (head == i || s.Lemma(head) == "zijn"))
	}
	if j < i && (s.Class(j-1) == lexicon.Noun || s.Class(j-1) == lexicon.Verb && !s.IsFinite(j-1)) && !s.HasRole(j-1, robustparse.Subject) {
		return false // it may belong to that word
	}
	return attached && (isComplement || head == i && !s.Is(j, "voor", "om", "achter", "uit", "op", "met", "aan") || head == i && j > i && j <= i+3)
}

// asksFor reports whether preposition j may be the one that a verb asks for.
func asksFor(s *parsed.Sentence, verb, j int) bool {
	return !slices.Contains([]string{"hebben", "zijn", "bestaan", "krijgen", "maken", "nemen", "houden", "doen", "tonen"}, s.Lemma(verb)) &&
		s.HasRole(j, robustparse.PrepositionalObject, robustparse.PlaceComplement, robustparse.IndirectObject)
}

// isAdjunct reports whether the phrase of a preposition tells when, where or how.
func isAdjunct(s *parsed.Sentence, preposition, object int) bool {
	word := s.Preposition(preposition)
	for _, i := range [...]int{object, preposition + 1} {
		if adjuncts()[word][s.Lower(i)] || adjuncts()[word][s.Lemma(i)] || adjuncts()["tijd"][s.Lemma(i)] {
			return true
		}
	}
	isPlace := s.Lex.Flags(s.Form(object))&lexicon.Place != 0 || adjuncts()["plaats"][s.Lemma(object)]
	return isPlace && slices.Contains([]string{"in", "op", "bij", "uit", "aan"}, word) ||
		s.Class(object) == lexicon.Numeral || s.Class(object) == lexicon.Adjective || s.Is(object, "te")
}

// inShapeOf returns a preposition as it must be written in the place of token i: met, mee, daarmee.
func inShapeOf(s *parsed.Sentence, i int, preposition string) string {
	place := ""
	if s.Class(i) == lexicon.Preposition && s.Child(i, robustparse.Object) > i {
		return preposition
	}
	for _, word := range [...]string{"er", "daar", "hier", "waar"} {
		if strings.HasPrefix(s.Lower(i), word) {
			place = word
		}
	}
	switch preposition {
	case "met":
		return place + "mee"
	case "tot":
		return place + "toe"
	}
	return place + preposition
}
