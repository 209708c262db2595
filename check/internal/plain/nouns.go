package plain

import (
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// Nouns returns the actions that are written as a noun: het indienen van, de betaling vindt plaats.
func Nouns(s *parsed.Sentence) []parsed.Hit {
	var hits []parsed.Hit
	for i := range s.Tokens {
		switch {
		case s.Tag(i).Has(lexicon.Infinitive|lexicon.Nominal) && s.Is(i-1, "het") && s.Is(i+1, "van") && s.Class(i-2) == lexicon.Preposition && isAction(s, i):
			advice := "Maak er een bijzin van, en zeg wie het doet."
			if s.Is(i-2, "voor", "tot") {
				advice = "Schrijf bijvoorbeeld " + parsed.Quote("om … "+withTe(s, s.Lower(i))) + "."
			}
			message := "Het werkwoord " + s.Quote(i, i) + " is hier een zelfstandig naamwoord. " + advice
			hits = append(hits, parsed.Hit{First: i - 1, Last: i + 1, Confidence: 0.6, Message: message})
		case s.Class(i) == lexicon.Noun && s.HasRole(i, robustparse.Subject) && verbOf(s, i) != "":
			if s.InClause(i, func(j int) bool { return s.IsVerb(j) && actions()["zegt zelf niets"][s.Lemma(j)] }) >= 0 {
				message := "De handeling zit hier in een zelfstandig naamwoord. Gebruik het werkwoord " + parsed.Quote(verbOf(s, i)) + ", en zeg wie het doet."
				hits = append(hits, parsed.Hit{First: i, Last: i, Confidence: 0.66, Message: message})
			}
		}
	}
	return hits
}

// isAction tells an infinitive from a noun that looks like one: het bestaan, het vermogen.
func isAction(s *parsed.Sentence, i int) bool {
	return !s.Is(i, "bestaan", "vermogen", "leven", "eten", "vertrouwen", "overlijden", "ontstaan", "optreden", "handelen", "functioneren", "voornemen", "ontbreken", "verstrijken")
}

func withTe(s *parsed.Sentence, infinitive string) string {
	particle, verb := s.Lex.Separable(infinitive)
	return strings.TrimSpace(particle + " te " + verb)
}

// verbOf returns the verb that noun i was made from, or "".
func verbOf(s *parsed.Sentence, i int) string {
	for _, ending := range [...][2]string{{"ing", "en"}, {"atie", "eren"}} {
		if stem, ok := strings.CutSuffix(s.Lemma(i), ending[0]); ok && s.Lemma(i) != "vergadering" && s.Lemma(i) != "verkiezing" {
			for _, r := range s.Lex.AppendReadings(nil, stem+ending[1]) {
				if r.Tag.Has(lexicon.Infinitive) {
					return stem + ending[1]
				}
			}
		}
	}
	return ""
}
