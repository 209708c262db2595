package main

import (
	"cmp"
	_ "embed"
	"maps"
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/lexicon"
)

// No source can be trusted alone. Wiktionary's lists of synonyms mix the classes of a page, a
// definition of one word may name a wider kind, and a translation may have two meanings. So each
// pair gets log odds from all the evidence. The weights come from a logistic regression on 675
// model-labelled pairs.

const (
	minOdds = 1.2
	// The pairs of the commonest words were all read, and misfits.txt has those that failed.
	// So they can do with less evidence.
	commonest, minOddsIfRead = 5600, 0.75

	maxSynonyms = 8
)

//go:embed misfits.txt
var misfits string

// A pair is a word and a candidate for its synonym.
type pair struct{ word, other headword }

// A thesaurus holds the evidence.
type thesaurus struct {
	lex        *lexicon.Lexicon
	sources    map[headword]source
	alike      map[headword]map[headword]map[string]float64
	definedAs  map[pair]bool                  // a definition is just the other word: "stappen, gaan"
	candidates map[headword]map[headword]bool // those that some source makes a case for
	terms      map[headword]map[string]bool   // the longer words of its definitions
	spread     map[string]int                 // how many headwords have a term
}

// findSynonyms returns the synonyms of each word, the best first.
func findSynonyms(lex *lexicon.Lexicon, sources map[headword]source, defined map[headword][]string) map[headword][]string {
	t := newThesaurus(lex, sources, defined)
	refused := readMisfits()
	synonyms := map[headword][]string{}
	for word, candidates := range t.candidates {
		scores, enough := map[string]float64{}, minOdds
		if rank := lex.Rank(word.lemma); rank > 0 && rank <= commonest && word.class <= lexicon.Verb {
			enough = minOddsIfRead
		}
		for other := range candidates {
			if odds := t.odds(word, other); odds >= enough && !refused[[2]string{word.lemma, other.lemma}] {
				scores[other.lemma] = min(odds, 3) + 0.2*math.Log1p(float64(min(lex.Frequency(other.lemma), 1000)))
			}
		}
		if len(scores) > 0 {
			best := slices.SortedFunc(maps.Keys(scores), func(a, b string) int { return cmp.Or(cmp.Compare(scores[b], scores[a]), cmp.Compare(a, b)) })
			synonyms[word] = best[:min(maxSynonyms, len(best))]
		}
	}
	return synonyms
}

// readMisfits returns the pairs of misfits.txt, both ways round.
func readMisfits() map[[2]string]bool {
	pairs := map[[2]string]bool{}
	for line := range strings.Lines(misfits) {
		if word, others, ok := strings.Cut(line, ":"); ok && line[0] != '#' {
			for other := range strings.FieldsSeq(others) {
				pairs[[2]string{word, other}], pairs[[2]string{other, word}] = true, true
			}
		}
	}
	return pairs
}

func newThesaurus(lex *lexicon.Lexicon, sources map[headword]source, defined map[headword][]string) *thesaurus {
	t := &thesaurus{
		lex: lex, sources: sources, alike: translatedAlike(sources), definedAs: map[pair]bool{},
		candidates: map[headword]map[headword]bool{}, terms: map[headword]map[string]bool{}, spread: map[string]int{},
	}
	for word, s := range sources {
		if word.class > lexicon.Verb && word.class != lexicon.Adverb && word.class != lexicon.Conjunction {
			continue
		}
		for other, languages := range t.alike[word] {
			const enough, against = 1.45, 0.13
			if concepts, others := agreement(languages); concepts+others-against*float64(disagreeing(s.entries, sources[other].entries, languages)) > enough {
				t.propose(word, other.lemma)
			}
		}
		for _, other := range s.synonyms {
			t.propose(word, other)
		}
		for _, other := range bareWords(lex, slices.Concat(s.definitions, translated(s.entries))) {
			t.propose(word, other)
			t.definedAs[pair{word, headword{other, word.class}}] = true
		}
		t.terms[word] = map[string]bool{}
		for _, d := range defined[word] {
			for term := range strings.FieldsFuncSeq(strings.ToLower(labels.ReplaceAllString(d, "")), func(r rune) bool { return !unicode.IsLetter(r) }) {
				if len(term) > 3 && !t.terms[word][term] {
					t.terms[word][term] = true
					t.spread[term]++
				}
			}
		}
	}
	return t
}

// propose makes two words each other's candidates.
func (t *thesaurus) propose(word headword, lemma string) {
	other, ok := headwordOf(t.lex, lemma, word.class)
	for _, p := range []pair{{word, other}, {other, word}} {
		if ok && interchangeable(t.lex, p.word.lemma, p.other.lemma) {
			if t.candidates[p.word] == nil {
				t.candidates[p.word] = map[headword]bool{}
			}
			t.candidates[p.word][p.other] = true
		}
	}
}

// bareWords returns what stands alone between the commas of the definitions that are in use.
// In a long definition that is more often a list of examples.
func bareWords(lex *lexicon.Lexicon, definitions []string) (words []string) {
	const long = 100
	for _, d := range definitions {
		if d = tidy(lex, d); isCurrent(d) && len(d) < long {
			for part := range strings.FieldsFuncSeq(labels.ReplaceAllString(d, ""), func(r rune) bool { return r == ',' || r == ';' }) {
				if part = strings.TrimPrefix(strings.TrimSpace(part), "een "); !strings.Contains(part, " ") {
					words = append(words, part)
				}
			}
		}
	}
	return words
}

// odds returns the log odds that other can take the place of word in some sense.
func (t *thesaurus) odds(word, other headword) float64 {
	const telling, unranked = 300, 60_000
	languages := t.alike[word][other]
	concepts, others := agreement(languages)
	sharedTerms, sharedCandidates := 0, 0
	for term := range t.terms[word] {
		if t.terms[other][term] && t.spread[term] < telling {
			sharedTerms++
		}
	}
	for third := range t.candidates[word] {
		if t.candidates[other][third] {
			sharedCandidates++
		}
	}
	log1p := func(n int) float64 { return math.Log1p(float64(n)) }
	odds := 1.65 + 0.44*math.Sqrt(others) + 0.59*math.Sqrt(concepts) +
		-0.08*float64(disagreeing(t.sources[word].entries, t.sources[other].entries, languages)) +
		0.56*float64(min(sharedTerms, 2)) + 0.55*log1p(sharedCandidates) +
		-0.43*log1p(len(t.candidates[word])) - 0.18*log1p(len(t.candidates[other])) + // A word with many has many senses.
		-0.16*log1p(cmp.Or(t.lex.Rank(other.lemma), unranked))
	for _, sign := range []struct {
		holds  bool
		weight float64
	}{
		{slices.Contains(t.sources[word].synonyms, other.lemma), 1.18},
		{slices.Contains(t.sources[other].synonyms, word.lemma), 0.77},
		{t.definedAs[pair{word, other}], 0.59},
		{t.definedAs[pair{other, word}], 0.37},
		{t.terms[word][other.lemma], 0.4},
		{t.terms[other][word.lemma], 0.4},
		{strings.Contains(word.lemma, other.lemma) || strings.Contains(other.lemma, word.lemma), 0.6},
		{word.class == lexicon.Verb, -0.2},
	} {
		if sign.holds {
			odds += sign.weight
		}
	}
	return odds
}

// interchangeable rules out pairs that translate alike for other reasons than meaning the same.
func interchangeable(lex *lexicon.Lexicon, word, other string) bool {
	plain := func(s string) string { return strings.ToLower(strings.ReplaceAll(s, "-", "")) }
	female := func(s string) bool { return lex.Sex(s) == lexicon.Feminine }
	feminineOf := func(a, b string) bool { return slices.Contains([]string{b + "e", b + "in", b + "es"}, a) }
	return plain(word) != plain(other) && !strings.ContainsAny(other, " ,.") && lex.Known(other) && lex.Flags(other)&lexicon.NoSuggest == 0 &&
		female(word) == female(other) && !feminineOf(word, other) && !feminineOf(other, word) && lex.Frequency(other) > 1
}
