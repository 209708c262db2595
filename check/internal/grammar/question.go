package grammar

import (
	"slices"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

var questionWords = wordset.Of(`wie wat waar wanneer waarom hoe hoeveel hoelang hoezo welk welke waarmee waarvoor waarover waarheen waarnaartoe waardoor waaraan waarop`)

// Questions returns the ends of direct questions that have no question mark.
func Questions(s *parsed.Sentence) []parsed.Hit {
	last := len(s.Tokens) - 1
	word := last
	if s.Is(last, ".") {
		word--
	}
	if s.Start > 0 || word < 2 || !s.IsWord(word) || !letters.StartsUpper(s.Form(0)) || s.Find(func(i int) bool { return s.IsMark(i) && i < last && !s.Is(i, ",") }) >= 0 {
		return nil
	}
	verb := s.Find(s.IsFinite)
	// A second main clause makes the first a condition or a subject: Kom je, dan bak ik een taart.
	if verb < 0 || s.Find(func(i int) bool { return i != verb && s.IsMain(i) || s.Is(i, "dan") && s.Is(i-1, ",") }) >= 0 {
		return nil
	}
	// A heading may do without a mark, so only a question to the reader needs one where there is no stop.
	toReader := s.Is(verb+1, "je", "jij", "u", "jullie") && s.Doer(verb) == verb+1
	if !(asksWhich(s, verb) || asksWhether(s, verb)) || word == last && !toReader {
		return nil
	}
	return []parsed.Hit{s.Replace(word, last, 0.7, "Dit is een vraag, dus er hoort een vraagteken achter.", s.Written(word, word)+"?")}
}

// asksWhich reports whether the finite verb comes right after a question word or its phrase.
func asksWhich(s *parsed.Sentence, verb int) bool {
	word := 0
	if s.Class(0) == lexicon.Preposition {
		word++
	}
	if !questionWords[s.Lower(word)] || verb <= word || !s.Has(verb+2) && verb > word+1 || s.Is(word+1, "een", "meer", "dan", "ook") || s.Tag(word+1).Has(lexicon.Comparative) {
		return false
	}
	if s.Find(func(i int) bool { return i != verb && s.IsFinite(i) }) >= 0 && !s.Is(verb+1, "je", "jij", "u", "jullie") {
		return false
	}
	exclaims := s.Is(word, "wat") && s.Find(func(i int) bool {
		return s.Class(i) == lexicon.Adjective && s.Tag(i).Has(lexicon.Free) || s.Is(i, "een", "toch", "veel") || i > verb+1 && s.Head(i) == verb && s.HasRole(i, robustparse.Object)
	}) >= 0
	if verb == word+1 {
		return !exclaims && !s.Is(verb, "weet", "betreft") && (s.Doer(verb) > verb || s.Is(word, "wie", "wat"))
	}
	takesNext := s.Is(word, "hoe") && verb == word+2 && s.Class(word+1) != lexicon.Noun && s.Class(word+1) != lexicon.Pronoun && s.Doer(verb) > verb
	return takesNext || s.Is(word, "welk", "welke", "hoeveel") && verb <= word+3 && s.Doer(verb) > verb
}

// asksWhether reports whether the sentence starts with its finite verb and subject. Commands
// do so too (Gaat u zitten), and sentences that drop their first word (Heb ik gedaan).
func asksWhether(s *parsed.Sentence, verb int) bool {
	hasSubject := s.Doer(verb) == 1 || s.Doer(verb) < 0 && s.Is(1, "je") && !s.Tag(1).Has(lexicon.Prenominal)
	if verb != 0 || !hasSubject || s.Is(0, "wees", "laten") || s.Find(func(i int) bool { return s.Is(i, "maar", "gerust", "vooral", "dan", "dus", "toch") }) >= 0 {
		return false
	}
	_, proper := s.Lex.Separable(s.Lemma(verb))
	neverCommands := slices.Contains([]string{"hebben", "zijn", "kunnen", "willen", "zullen", "mogen", "weten", "kennen", "vinden", "wonen", "hoeven"}, proper)
	isWhole := s.Object(verb) >= 0 || s.Child(verb, robustparse.Predicate) >= 0 || s.Child(verb, robustparse.VerbalComplement) >= 0 || proper == "wonen"
	switch {
	case s.Is(1, "jij", "jullie"):
		return true
	case s.Is(1, "je"):
		return neverCommands && isWhole || s.Is(0, "kom", "ga", "blijf", "spreek")
	case s.Is(1, "u"):
		return neverCommands && isWhole
	}
	return s.Is(0, "mag", "zal", "zullen") && s.Is(1, "ik", "we", "wij") && isWhole && s.Find(func(i int) bool { return s.Is(i, "doen", "zeggen") }) < 0
}
