package main

import (
	"cmp"
	"maps"
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/tools/internal/freedict"
)

// Two words are synonyms when several languages translate them alike. One
// language proves little, since its word may have two meanings; that unrelated
// languages have the same two is unlikely.

// A translation is a foreign word for a Dutch word of some class.
type translation struct {
	language, text string
	class          lexicon.Class
}

// kin maps languages to a family whose members share their ambiguities. The
// German, English and French dictionaries were all made from one list of concepts.
var kin = map[string]string{
	"deu": "concepts", "eng": "concepts", "fra": "concepts",
	"spa": "romance", "por": "romance", "ita": "romance", "rus": "slavic", "bul": "slavic", "pol": "slavic",
}

const (
	minScore    = 1.45
	maxSynonyms = 8
)

func findSynonyms(lex *lexicon.Lexicon, byWord map[headword][]freedict.Entry) map[headword][]string {
	// How central a translation is to a word: 1 for the first of its first sense.
	weights := map[headword]map[translation]float64{}
	users := map[translation][]headword{}
	for word, entries := range byWord {
		if word.class > lexicon.Verb && word.class != lexicon.Adverb && word.class != lexicon.Conjunction {
			continue
		}
		weights[word] = map[translation]float64{}
		for _, e := range entries {
			for i, sense := range e.Senses {
				for j, text := range sense.Translations {
					t := translation{e.Language, text, word.class}
					if _, seen := weights[word][t]; !seen {
						weights[word][t] = max(0.5, 1-0.12*float64(i)-0.08*float64(j))
						users[t] = append(users[t], word)
					}
				}
			}
		}
	}
	synonyms := map[headword][]string{}
	for word := range weights {
		shared := map[headword]map[string]float64{} // by language
		for t, weight := range weights[word] {
			for _, other := range users[t] {
				if shared[other] == nil {
					shared[other] = map[string]float64{}
				}
				vague := math.Pow(float64(max(len(users[t]), 4))/4, 0.3)
				shared[other][t.language] = max(shared[other][t.language], math.Sqrt(weight*weights[other][t])/vague)
			}
		}
		scores := map[string]float64{}
		for other, languages := range shared {
			score := agreement(languages) + defines(byWord[word], other.lemma) + defines(byWord[other], word.lemma)
			// Languages that have both words and translate them differently speak against.
			score -= 0.13 * float64(disagreeing(byWord[word], byWord[other], languages))
			if score >= minScore && interchangeable(lex, word.lemma, other.lemma) {
				scores[other.lemma] = min(score, 4) + 0.3*math.Log1p(float64(min(lex.Frequency(other.lemma), 1000)))
			}
		}
		if len(scores) > 0 {
			best := slices.SortedFunc(maps.Keys(scores), func(a, b string) int { return cmp.Or(cmp.Compare(scores[b], scores[a]), cmp.Compare(a, b)) })
			synonyms[word] = best[:min(maxSynonyms, len(best))]
		}
	}
	return synonyms
}

// agreement adds up the languages' votes; each further member of a family counts for less.
func agreement(languages map[string]float64) float64 {
	total, families := 0.0, map[string]bool{}
	byVote := func(a, b string) int { return cmp.Or(cmp.Compare(languages[b], languages[a]), cmp.Compare(a, b)) }
	for _, language := range slices.SortedFunc(maps.Keys(languages), byVote) {
		family, vote := cmp.Or(kin[language], language), languages[language]
		if families[family] {
			vote *= 0.45
		}
		total, families[family] = total+vote, true
	}
	return total
}

func disagreeing(a, b []freedict.Entry, agreeing map[string]float64) int {
	languages := map[string]bool{}
	for _, x := range a {
		if agreeing[x.Language] == 0 && slices.ContainsFunc(b, func(y freedict.Entry) bool { return y.Language == x.Language }) {
			languages[x.Language] = true
		}
	}
	return len(languages)
}

// defines gives a vote if a definition offers the other word as it is: "stappen, gaan".
func defines(entries []freedict.Entry, other string) float64 {
	for _, d := range definitions(entries) {
		for part := range strings.FieldsFuncSeq(d, func(r rune) bool { return r == ',' || r == ';' }) {
			if strings.TrimPrefix(strings.TrimSpace(part), "een ") == other {
				return 1.2
			}
		}
	}
	return 0
}

// interchangeable rules out pairs that translate alike for other reasons than meaning the same.
func interchangeable(lex *lexicon.Lexicon, word, other string) bool {
	plain := func(s string) string { return strings.ToLower(strings.ReplaceAll(s, "-", "")) }
	female := func(s string) bool { return lex.Sex(s) == lexicon.Feminine }
	feminineOf := func(a, b string) bool { return slices.Contains([]string{b + "e", b + "in", b + "es"}, a) }
	return plain(word) != plain(other) && !strings.ContainsAny(other, " ,") && lex.Flags(other)&lexicon.NoSuggest == 0 &&
		female(word) == female(other) && !feminineOf(word, other) && !feminineOf(other, word) && lex.Frequency(other) > 0
}
