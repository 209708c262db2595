package grammar

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// Tenses returns the verbs in the present tense whose clause says that it is about the past.
func Tenses(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := range s.Tokens {
		first, last := pastTime(s, i)
		if first < 0 || s.Class(first-1) == lexicon.Preposition || s.Is(first-1, "dan", "als", "sinds", "zoals", "en", "of") || s.Is(last+1, "en", "of") {
			continue
		}
		top := first
		for s.Head(top) >= first && s.Head(top) <= last {
			top = s.Head(top)
		}
		verb := s.Clause(top)
		if !s.HasRole(top, robustparse.Modifier) || !s.IsVerb(s.Head(top)) || !s.Tag(verb).Has(lexicon.Present) || !tellsEvent(s, verb, first) {
			continue
		}
		subject := s.Doer(verb)
		_, lemma := s.Lex.Separable(s.Lemma(verb))
		if s.Find(func(j int) bool { return s.Head(j) == verb && s.IsParticle(j) }) < 0 {
			lemma = s.Lemma(verb)
		}
		past := parsed.First(s.Lex.Conjugate(lemma, s.Tag(verb).Features()&lexicon.Number|lexicon.Past, false))
		if past != "" && past != s.Lower(verb) && subject >= 0 {
			hits = append(hits, s.Replace(verb, verb, 0.7, s.Quote(first, last)+" is voorbij, dus hier hoort de verleden tijd.", s.Cased(verb, verb, past)))
		}
	}
	return hits
}

// pastTime returns the words around token i that name a time gone by, or -1.
func pastTime(s *parsed.Sentence, i int) (first, last int) {
	switch {
	case s.Is(i, "gisteren", "eergisteren", "gister", "gisteravond", "gisterenavond", "gistermiddag", "gisterenmiddag", "gisterochtend", "gistermorgen"):
		return i, i
	case s.Is(i, "vorig", "vorige", "verleden") && s.Is(i+1, "week", "maand", "jaar", "weekend", "zomer", "winter"),
		s.Is(i, "afgelopen", "vorige") && s.Is(i+1, "weekend", "maandag", "dinsdag", "woensdag", "donderdag", "vrijdag", "zaterdag", "zondag"):
		return i, i + 1
	case s.Is(i, "geleden") && adjuncts()["tijd"][s.Lemma(i-1)]:
		if first, _, whole := s.Extent(i); whole && first < i && first == s.Start {
			return first, i
		}
	}
	return -1, -1
}

// tellsEvent reports whether a finite verb itself says what happened. It does not in a
// perfect, nor in "Hij lijkt gisteren ziek" or "Het lijkt wel gisteren".
func tellsEvent(s *parsed.Sentence, verb, time int) bool {
	if slices.Contains([]string{"lijken", "blijken", "schijnen", "zullen", "herinneren", "bedoelen"}, s.Lemma(verb)) {
		return false
	}
	isParticiple := func(i int) bool { return s.Tag(i).Has(lexicon.PastParticiple | lexicon.Free) }
	if time > verb+3 || slices.Contains([]string{"hebben", "zijn", "worden"}, s.Lemma(verb)) && s.Find(isParticiple) >= 0 {
		return false
	}
	// The parser may hang a time on the wrong verb, so no other one may be near.
	for i := min(verb, time); s.Has(i) && (i < max(verb, time) || !s.IsMark(i) && s.Class(i) != lexicon.Conjunction); i++ {
		if i != verb && !s.Is(i, "geleden", "verleden", "afgelopen") && (s.IsFinite(i) || s.CanBe(i, lexicon.Verb, lexicon.PastParticiple) || s.Is(i, "te", ",")) {
			return false
		}
	}
	return s.InClause(verb, func(i int) bool {
		inPerfect := (s.Tag(i).Has(lexicon.Infinitive|lexicon.Free) || strings.HasPrefix(s.Lower(i), "ge") && !s.Lex.Known(s.Lower(i))) && (s.Lemma(verb) == "hebben" || s.Lemma(verb) == "zijn")
		return inPerfect || s.Tag(i).Has(lexicon.PastParticiple) && !s.Tag(i).Has(lexicon.Prenominal)
	}) < 0
}
