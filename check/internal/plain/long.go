package plain

import (
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

const (
	// LongSentence is the number of words from which a sentence gets advice.
	LongSentence = 30
	// shortestPart is the number of words that each side of a cut must have.
	shortestPart = 6
)

// sequels gives the word with which a subordinate clause starts as a sentence of its own.
var sequels = map[string]string{
	"waardoor": "Daardoor", "waarbij": "Daarbij", "waarna": "Daarna", "waarmee": "Daarmee", "zodat": "Zo", "hetgeen": "Dat", "wat": "Dat",
}

// Long marks a long sentence at the place where it is best cut.
func Long(s *parsed.Sentence) []parsed.Hit {
	end := len(s.Tokens) - 1
	words := s.Count(0, end)
	runsTogether := s.Find(func(i int) bool { return s.Is(i, ".") && s.IsCapitalised(i+1) }) >= 0 // a space is missing
	if words < LongSentence || s.Find(s.IsFinite) < 0 || runsTogether {
		return nil
	}
	length := fmt.Sprintf("Deze zin heeft %d woorden. ", words)
	last := end
	for s.IsMark(last) {
		last--
	}
	best, bestScore := parsed.Hit{First: last, Last: last, Message: length + "Maak er kortere zinnen van, of een opsomming."}, 0
	depth := 0
	for i := range s.Tokens {
		if depth += strings.Count(s.Form(i), "(") - strings.Count(s.Form(i), ")"); depth > 0 {
			continue
		}
		hit, ok := cutAt(s, i)
		if !ok {
			continue
		}
		// A cut that can be made goes before one that can only be shown, and then the most even one.
		if shorter := min(s.Count(0, i-1), s.Count(i, end)); shorter >= shortestPart && shorter+len(hit.Repairs)*words > bestScore {
			best, bestScore = hit, shorter+len(hit.Repairs)*words
			best.Message = length + "Hier kun je een nieuwe zin beginnen."
		}
	}
	if at := longestClause(s); bestScore == 0 && at >= 0 {
		best = parsed.Hit{First: at, Last: at, Message: length + "Maak een eigen zin van het stuk dat hier begint."}
	}
	best.Confidence = 0.75
	return []parsed.Hit{best}
}

// longestClause returns the first word of the longest clause that only adds to the sentence, or -1.
func longestClause(s *parsed.Sentence) int {
	at, most, all := -1, shortestPart-1, s.Count(0, len(s.Tokens)-1)
	for i := range s.Tokens {
		if !s.HasRole(i, robustparse.Modifier) || !s.IsFinite(s.Child(i, robustparse.Body)) {
			continue
		}
		if first, last, _ := s.Extent(i); first == i && s.Class(i-1) != lexicon.Adverb && s.Count(first, last) > most && all-s.Count(first, last) >= shortestPart {
			at, most = first, s.Count(first, last)
		}
	}
	return at
}

// cutAt returns the hit for a new sentence at token i, if one can start there.
func cutAt(s *parsed.Sentence, i int) (parsed.Hit, bool) {
	hit := parsed.Hit{First: i, Last: i}
	last := i - 1 // of the first sentence
	if s.Is(last, ",", ";") {
		last--
	}
	if !s.IsWord(i) || last < 0 || s.Find(func(j int) bool { return j < i && s.IsMain(j) }) < 0 {
		return hit, false
	}
	cut := func(through int, start string, more ...spreadsheet.Edit) {
		edit := spreadsheet.Edit{From: s.Tokens[last].To, To: s.Tokens[through].To, Text: ". " + letters.Capitalize(start)}
		hit.Repairs = []parsed.Repair{{Label: "Begin hier een nieuwe zin", Edits: append([]spreadsheet.Edit{edit}, more...)}}
	}
	switch {
	case s.Is(i-1, ";") && startsMainClause(s, i):
		cut(i, s.Form(i))
	case s.Is(i, "en") && joinsClauses(s, i) && s.IsWord(i+1):
		cut(i+1, s.Written(i+1, i+1))
	case s.Is(i, "maar", "want") && joinsClauses(s, i):
		cut(i, s.Form(i))
	case s.Is(i-1, ",") && sequels[s.Lower(i)] != "" && endsSentence(s, i):
		if verb, moved := movedVerb(s, i); verb != "" {
			cut(i, sequels[s.Lower(i)]+" "+verb, moved...)
		}
	case s.IsFinite(s.Child(i, robustparse.Body)) && s.HasRole(i, robustparse.Modifier) && (s.Is(i-1, ",") || s.Is(i, "omdat", "zodat", "terwijl", "tenzij", "aangezien")) && isAfterthought(s, i):
	case s.Is(i-1, ",") && s.Is(i, "omdat", "aangezien", "terwijl", "zodat", "waardoor", "waarbij", "tenzij", "mits", "want"):
	case s.Is(i, "en", "maar") && s.IsFinite(s.Child(i, robustparse.Conjunct)) && s.Head(i) < 0 && s.Class(i-1) != lexicon.Preposition && s.IsFinite(i+1):
	default:
		return hit, false
	}
	return hit, true
}

// startsMainClause reports whether a main clause with its own subject starts at token i.
func startsMainClause(s *parsed.Sentence, i int) bool {
	verb := s.Find(func(j int) bool { return j >= i && s.IsFinite(j) })
	subject := s.Child(verb, robustparse.Subject)
	if verb <= i || !s.IsMain(verb) || subject < i || s.Is(i, "en", "of") || len(s.Form(i)) == 1 && !s.Is(i, "u") || s.IsVerb(verb-1) {
		return false
	}
	// One phrase stands before the verb.
	parts := 0
	for j := i; j < verb; j++ {
		if s.IsMark(j) || s.Tag(j).Has(lexicon.Subordinating) {
			return false
		}
		if head := s.Head(j); head < i || head >= verb {
			parts++
		}
	}
	return parts == 1
}

func joinsClauses(s *parsed.Sentence, i int) bool {
	return s.Head(i) < 0 && s.IsMain(s.Child(i, robustparse.Conjunct)) && startsMainClause(s, i+1)
}

// endsSentence reports whether the clause that token i opens runs to the end.
func endsSentence(s *parsed.Sentence, i int) bool {
	first, last, _ := s.Extent(i)
	return first == i && s.Count(last+1, len(s.Tokens)-1) == 0 && s.IsVerb(s.Child(i, robustparse.Body))
}

// isAfterthought reports whether the sentence is complete before the clause that token i opens.
func isAfterthought(s *parsed.Sentence, i int) bool {
	first, last, _ := s.Extent(i)
	return first == i && s.Find(func(j int) bool { return j > last && s.IsVerb(j) && (s.Dominates(j, i) || s.Top(j) < i) }) < 0
}

// movedVerb takes the finite verb out of the subordinate clause that token i opens. It returns "" if that is not safe.
func movedVerb(s *parsed.Sentence, i int) (verb string, edits []spreadsheet.Edit) {
	at := s.Child(i, robustparse.Body)
	if !s.IsFinite(at) || s.Is(i+1, "je", "jij") || s.Find(func(j int) bool {
		return j > i && j != at && s.IsFinite(j) && (j < at || s.IsMain(j) || s.HasRole(j, robustparse.Conjunct))
	}) >= 0 {
		return "", nil
	}
	particle, _ := s.Lex.Separable(s.Lemma(at))
	verb, joined := strings.CutPrefix(s.Lower(at), particle)
	d := s.Draft()
	if joined {
		d.Set(at, at, particle)
	} else {
		d.Set(at, at, "")
	}
	return verb, d.Repair("").Edits
}
