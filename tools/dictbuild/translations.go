package main

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/tools/internal/freedict"
)

// That several languages translate two words alike is a sign that they are synonyms.
// One language proves little, since its word may have two meanings; that unrelated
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

// translatedAlike returns, for each word, the words that share a translation with
// it, and how strongly each language says so.
func translatedAlike(sources map[headword]source) map[headword]map[headword]map[string]float64 {
	// How central a translation is to a word: 1 for the first of its first sense.
	weights := map[headword]map[translation]float64{}
	users := map[translation][]headword{}
	for word, s := range sources {
		weights[word] = map[translation]float64{}
		for _, e := range s.entries {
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
	alike := map[headword]map[headword]map[string]float64{}
	for word := range weights {
		shared := map[headword]map[string]float64{}
		for t, weight := range weights[word] {
			for _, other := range users[t] {
				if shared[other] == nil {
					shared[other] = map[string]float64{}
				}
				vague := math.Pow(float64(max(len(users[t]), 4))/4, 0.3)
				shared[other][t.language] = max(shared[other][t.language], math.Sqrt(weight*weights[other][t])/vague)
			}
		}
		alike[word] = shared
	}
	return alike
}

// agreement adds up the languages' votes, those of the list of concepts apart.
// Each further member of a family counts for less.
func agreement(languages map[string]float64) (concepts, others float64) {
	families := map[string]bool{}
	byVote := func(a, b string) int { return cmp.Or(cmp.Compare(languages[b], languages[a]), cmp.Compare(a, b)) }
	for _, language := range slices.SortedFunc(maps.Keys(languages), byVote) {
		family, vote := cmp.Or(kin[language], language), languages[language]
		if families[family] {
			vote *= 0.45
		}
		if families[family] = true; family == "concepts" {
			concepts += vote
		} else {
			others += vote
		}
	}
	return concepts, others
}

// disagreeing counts the languages that have both words and translate them differently.
func disagreeing(a, b []freedict.Entry, agreeing map[string]float64) int {
	languages := map[string]bool{}
	for _, x := range a {
		if agreeing[x.Language] == 0 && slices.ContainsFunc(b, func(y freedict.Entry) bool { return y.Language == x.Language }) {
			languages[x.Language] = true
		}
	}
	return len(languages)
}
