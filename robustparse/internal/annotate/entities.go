package annotate

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// The kinds of entity, as in the SoNaR corpus and Frog.
const (
	person = iota
	location
	organisation
	product
	event
	miscellaneous
)

var entityLabels = [...]string{"PER", "LOC", "ORG", "PRO", "EVE", "MISC"}

// evidence holds for each kind of entity how much speaks for it. A point is about a factor 1.5.
type evidence [len(entityLabels)]float64

func (s sentence) entities() []Group {
	var entities []Group
	for from := 0; from < len(s.Words); from++ {
		if !s.isName(from) {
			continue
		}
		to := s.nameEnd(from)
		var e evidence
		s.weighLists(&e, from, to)
		s.weighShape(&e, from, to)
		s.weighContext(&e, from, to)
		if n := len(entities) - 1; n >= 0 && entities[n].To == from-1 && listWords[s.tokens[from-1].Form] {
			e[slices.Index(entityLabels[:], entities[n].Label)] += 3 // names in a list are of a kind
		}
		best, total := slices.Max(e[:]), 0.0
		for _, points := range e {
			total += math.Pow(1.5, points-best)
		}
		entities = append(entities, Group{from, to, entityLabels[slices.Index(e[:], best)], 1 / total})
		from = to - 1
	}
	return entities
}

// isName reports whether word i has its capital because it is a name, or is derived from one.
func (s sentence) isName(i int) bool {
	w, token := s.Words[i], s.tokens[i]
	switch {
	case token.Kind != robustparse.KindWord && token.Kind != robustparse.KindAbbreviation:
		return false
	case !letters.StartsUpper(token.Form): // iPhone, 's-Gravenhage
		return w.Tag.Has(lexicon.Proper) && strings.ContainsFunc(token.Form, unicode.IsUpper)
	case titles[strings.ToLower(token.Form)]:
		return false
	case w.Tag.Has(lexicon.Proper):
		return true
	case i == 0 || s.tokens[i-1].Kind != robustparse.KindWord && s.tokens[i-1].Form != ",":
		return w.Tag.Class() != lexicon.Pronoun && (letters.StartsUpper(w.Lemma) || s.lex.Known(token.Form) && !s.isOrdinary(i))
	}
	return isNominal(w.Tag) && w.Tag.Class() != lexicon.Pronoun && w.Tag.Class() != lexicon.Article || w.Tag.Class() == lexicon.Adjective
}

// nameEnd finds the end of the name that starts at word from.
func (s sentence) nameEnd(from int) int {
	to := from + 1
	for next := to; next < len(s.Words) && next-to <= 2; next++ {
		w, form := s.Words[next], s.tokens[next].Form
		joined := w.Relation == robustparse.NamePart
		switch {
		case s.isName(next) && next > to: // past "van der" or "voor de"
			_, headed := nameHeads[strings.ToLower(s.tokens[to-1].Form)]
			if !joined && !headed && !s.isGivenName(to-1) {
				return to
			}
			to = next + 1
		case s.isName(next):
			// "Franse Renault" is two names, "Europese Unie" one.
			if !joined && s.Words[to-1].Tag.Class() == lexicon.Adjective && !s.isOrdinary(next) {
				return to
			}
			// So is "minister van Justitie Anna Kok".
			if from > 0 && s.tokens[from-1].Form == "van" && s.isOrdinary(to-1) && !s.isGivenName(to-1) && s.isGivenName(next) {
				return to
			}
			to = next + 1
		case joined && next == to && s.tokens[next].Kind == robustparse.KindNumber:
			to = next + 1
		case !nameLinks[strings.ToLower(form)] && (!joined || s.tokens[next].Kind != robustparse.KindWord):
			return to
		}
	}
	return to
}

// isOrdinary reports whether word i is also a word without its capital.
func (s sentence) isOrdinary(i int) bool { return s.lex.Known(strings.ToLower(s.tokens[i].Form)) }

func (s sentence) isGivenName(i int) bool {
	token := s.tokens[i]
	return token.Kind == robustparse.KindAbbreviation && len(token.Form) <= 6 && token.Form == strings.ToUpper(token.Form) ||
		s.lex.Flags(token.Form)&lexicon.FirstName != 0 && lists().names[token.Form] >= "5" // mostly a person
}

// weighLists adds what the lists know of the whole name and of its words.
func (s sentence) weighLists(e *evidence, from, to int) {
	var words []string
	for _, token := range s.tokens[from:to] {
		words = append(words, token.Form)
	}
	if len(words) > 1 {
		e.addListed(strings.Join(words, " "), 1.5)
	}
	words = slices.DeleteFunc(words, func(word string) bool { return nameLinks[strings.ToLower(word)] && to-from > 1 })
	for i, word := range words {
		weight := 1 / math.Sqrt(float64(len(words)))
		if i+1 < len(words) && slices.ContainsFunc(s.lex.AppendReadings(nil, word), isAdjective) {
			e[organisation] += 3 // "Vlaams" alone is a place, but mostly opens the name of a body
			continue
		}
		if !e.addListed(word, weight) && !e.addListed(strings.TrimSuffix(strings.TrimSuffix(word, "s"), "'"), weight/2) {
			e.addListed(s.Words[from].Lemma, weight/2)
		}
		switch flags := s.lex.Flags(word); {
		case flags&lexicon.FirstName != 0 && i == 0 && len(words) > 1:
			e[person] += 4
		case flags&lexicon.Place != 0:
			e[location] += 3 * weight
		case flags&(lexicon.Name|lexicon.FirstName) != 0:
			e[person] += 2 * weight
		}
	}
}

func isAdjective(r lexicon.Reading) bool { return r.Tag.Class() == lexicon.Adjective }

func (e *evidence) addListed(name string, weight float64) bool {
	shares, ok := lists().names[name]
	for kind, digit := range shares {
		e[kind] += weight * float64(digit-'0')
	}
	return ok
}

// weighShape adds what the spelling of the name tells.
func (s sentence) weighShape(e *evidence, from, to int) {
	e[person]++ // the commonest kind among unknown names
	first := s.tokens[from]
	for i := from; i < to; i++ {
		if kind, ok := byLastPart(nameHeads, s.tokens[i].Form); ok && (to-from == 1 || !s.isGivenName(from)) {
			e[kind] += 7
			if kind != location && to-from > 1 { // the Universiteit Gent is no place
				e[kind] += 5
			}
		}
	}
	_, tail, hyphenated := strings.Cut(first.Form, "-")
	switch {
	case to-from > 1:
		if s.isGivenName(from) || nameLinks[strings.ToLower(first.Form)] && first.Form != "Het" {
			e[person] += 3
		}
	case s.Words[from].Tag.Class() == lexicon.Adjective: // Franse counts as a place
		e[location] += 5
	case hyphenated && !letters.StartsUpper(tail): // VN-rapport
		e[miscellaneous] += 6
	case first.Form == strings.ToUpper(first.Form):
		e[organisation] += 3
	case s.isOrdinary(from):
		e[miscellaneous] += 2
	case morph.EndsIn(first.Form, placeEndings...):
		e[location] += 3
	}
}

// weighContext adds what the words around the name tell.
func (s sentence) weighContext(e *evidence, from, to int) {
	if s.Words[from].Tag.Class() == lexicon.Adjective && to-from == 1 {
		return
	}
	if from > 0 {
		before := strings.ToLower(s.tokens[from-1].Form)
		kind, described := byLastPart(descriptions, before)
		switch {
		case described:
			e[kind] += 8
		case titles[before] || s.Words[from-1].Tag.Class() == lexicon.Noun && s.lex.IsPerson(before):
			e[person] += 8
		case placePrepositions[before]:
			e[location] += 4
		case s.Dependent(from, robustparse.Determiner) >= 0: // people take no article
			e[person] -= 5
			e[organisation]++
		case s.tokens[from-1].Kind == robustparse.KindPunctuation && strings.ContainsAny(before, `"'‘“„«`) && from > 1:
			e[product] += 4 // a title
		}
	}
	if w := s.Words[from]; w.Relation == robustparse.Subject && w.Head >= 0 {
		e[location]--
		if humanVerbs[s.Words[w.Head].Lemma] {
			e[person] += 3
		}
	}
}

// byLastPart looks up a word, or else the last part of it as a compound.
func byLastPart(kinds map[string]int, word string) (int, bool) {
	word = strings.ToLower(word)
	if kind, ok := kinds[word]; ok {
		return kind, true
	}
	const shortest = 4 // shorter endings are mostly chance
	for i := 3; i <= len(word)-shortest; i++ {
		if kind, ok := kinds[word[i:]]; ok {
			return kind, true
		}
	}
	return 0, false
}
