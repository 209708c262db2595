package grammar

import (
	"sync"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

var perfects = sync.OnceValue(func() map[string]map[string]bool { return lists.Words("hulpwerkwoorden") })

// Auxiliaries returns the forms of hebben that should be zijn, and the other way round.
func Auxiliaries(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for verb := range s.Tokens {
		auxiliary := s.Auxiliary(verb)
		// Of two participles with one auxiliary, only the nearer need fit it.
		if auxiliary < 0 || !s.IsVerb(verb) || s.Head(verb) != auxiliary || hasRival(s, auxiliary, verb) {
			continue
		}
		right, why := "", ""
		switch s.Lemma(auxiliary) {
		case "hebben":
			right, why = "zijn", wantsZijn(s, verb)
		case "zijn":
			right, why = "hebben", wantsHebben(s, verb)
		}
		if d := s.Draft(); why != "" && d.SetVerb(auxiliary, right) {
			message := why + " maak je de voltooide tijd met " + parsed.Quote(right) + "."
			hits = append(hits, parsed.Hit{First: auxiliary, Last: auxiliary, Confidence: 0.82, Message: message, Repairs: []parsed.Repair{d.Repair(right)}})
		}
	}
	return hits
}

// hasRival reports whether the auxiliary may go with another verb, or this verb with another auxiliary.
func hasRival(s *parsed.Sentence, auxiliary, verb int) bool {
	first, last := min(auxiliary, verb), max(auxiliary, verb)
	if !s.IsMain(auxiliary) && last-first > 2 {
		return true
	}
	return s.Find(func(i int) bool {
		between := i > first && i < last && s.IsVerb(i)
		beside := (i == verb+1 || i == verb-1) && i != auxiliary && (s.Is(i, "zijn", "is", "was", "waren", "hebben", "heeft", "had", "hadden", "te") || s.Tag(i).Has(lexicon.PastParticiple|lexicon.Free))
		return between || beside
	}) >= 0
}

// wantsZijn returns the start of the reason why a verb under hebben needs zijn, or "".
func wantsZijn(s *parsed.Sentence, verb int) string {
	lemma, isParticiple := s.Lemma(verb), s.Tag(verb).Has(lexicon.PastParticiple)
	hasObject := s.Object(verb) >= 0 || s.Object(s.Head(verb)) >= 0 || s.Child(verb, robustparse.ReflexiveObject) >= 0
	switch {
	case !isParticiple:
		if s.Is(verb, "gaan", "komen", "blijven") && s.Tag(verb+1).Has(lexicon.Infinitive) {
			return "Van " + parsed.Quote(lemma)
		}
	case perfects()["altijd zijn"][lemma], perfects()["zijn, als er geen lijdend voorwerp is"][lemma] && !hasObject && s.Child(verb, robustparse.VerbalComplement) < 0:
		return "Van " + parsed.Quote(lemma)
	case perfects()["zijn, als er een richting bij staat"][lemma] && !hasObject && s.Child(verb, robustparse.MeasureComplement) < 0:
		if to := s.Find(func(i int) bool { return s.Is(i, "naar") && s.Head(i) == verb }); to >= 0 && !s.Is(to+1, "behoren", "hartenlust", "eigen", "mijn") {
			return "Er staat een richting bij " + parsed.Quote(lemma) + ". Dan"
		}
	}
	return ""
}

// wantsHebben is wantsZijn for a verb under zijn, which may also be a passive: er is gelachen, het boek is gelezen.
func wantsHebben(s *parsed.Sentence, verb int) string {
	lemma, subject := s.Lemma(verb), s.Doer(verb)
	isPerson := s.Is(subject, "ik", "jij", "je", "hij", "zij", "ze", "wij", "we", "jullie", "u") || s.Class(subject) == lexicon.Noun && s.Lex.IsPerson(s.Lemma(subject))
	object := s.Child(verb, robustparse.Object)
	hasObject := s.Class(object) == lexicon.Noun && (s.Child(object, robustparse.Determiner) >= 0 || s.Tag(object).Has(lexicon.Plural)) && !adjuncts()["tijd"][s.Lemma(object)] && s.Class(subject) == lexicon.Pronoun && !s.Is(subject, "u", "je", "jullie")
	reflexive := s.InClause(verb, func(i int) bool { return s.IsReflexive(verb, i) }) >= 0
	if s.Tag(verb).Has(lexicon.PastParticiple) && isPerson && (perfects()["hebben"][lemma] && s.InClause(verb, func(i int) bool { return s.Is(i, "er", "door") }) < 0 ||
		perfects()["hebben, als er een lijdend voorwerp is"][lemma] && hasObject || perfects()["hebben, met zich"][lemma] && reflexive) {
		return "Van " + parsed.Quote(lemma)
	}
	return ""
}
