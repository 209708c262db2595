// Command dictbuild compiles the dictionary's definitions and synonyms from
// Debian's dict-freedict-nld-* packages. See docs/dictionary.md.
package main

import (
	"cmp"
	"flag"
	"fmt"
	"log"
	"maps"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/tools/internal/freedict"
)

// A headword is a lemma in one word class.
type headword struct {
	lemma string
	class lexicon.Class
}

func main() {
	log.SetFlags(0)
	folder := flag.String("dictd", "/usr/share/dictd", "folder with the FreeDict dictionaries")
	out := flag.String("o", "check/dictionary/meanings.tsv", "file to write")
	flag.Parse()
	entries, err := freedict.ReadAll(*folder)
	if err != nil {
		log.Fatal("dictbuild: ", err)
	}
	lex := lexicon.Default()
	byWord := classify(lex, entries)
	synonyms := findSynonyms(lex, byWord)

	var lines []string
	for word, entries := range byWord {
		if defined := definitions(entries); len(defined)+len(synonyms[word]) > 0 {
			fields := append([]string{word.lemma, word.class.String(), strings.Join(synonyms[word], ",")}, defined...)
			lines = append(lines, strings.Join(fields, "\t")+"\n")
		}
	}
	slices.Sort(lines)
	if err := os.WriteFile(*out, []byte(strings.Join(lines, "")), 0o644); err != nil {
		log.Fatal("dictbuild: ", err)
	}
	fmt.Printf("%s: %d headwords, %d with synonyms\n", *out, len(lines), len(synonyms))
	reportCoverage(lex, synonyms)
}

// classes returns the classes in which a word is a lemma, the commonest first.
func classes(lex *lexicon.Lexicon, word string) []lexicon.Class {
	var found []lexicon.Class
	for _, r := range lex.AppendReadings(nil, word) {
		class := r.Tag.Class()
		if r.Tag.Has(lexicon.Proper) {
			class = lexicon.Special
		}
		if r.Lemma == word && !slices.Contains(found, class) {
			found = append(found, class)
		}
	}
	return found
}

// classify files the entries under the lexicon's lemmas. One that names no class
// is used only if its word has just one, or the corpora have hardly any other.
func classify(lex *lexicon.Lexicon, entries []freedict.Entry) map[headword][]freedict.Entry {
	byWord := map[headword][]freedict.Entry{}
	for _, e := range entries {
		known, class := classes(lex, e.Word), e.Class
		switch {
		case !lex.Known(e.Word) || known == nil:
			continue
		case class == 0 && dominant(lex, e.Word, known[0]):
			class = known[0]
		case class == lexicon.Adverb && !slices.Contains(known, class):
			class = lexicon.Adjective // CGN keeps snel an adjective when it is used as an adverb
		}
		if slices.Contains(known, class) {
			byWord[headword{e.Word, class}] = append(byWord[headword{e.Word, class}], e)
		}
	}
	return byWord
}

func dominant(lex *lexicon.Lexicon, word string, class lexicon.Class) bool {
	var own, other uint32
	for _, r := range lex.AppendReadings(nil, word) {
		if r.Lemma == word && r.Tag.Class() == class {
			own += r.Count
		} else if r.Lemma == word {
			other += r.Count + 1
		}
	}
	return 5*other <= own
}

const maxDefinitions = 4

// leftover matches the sense number or punctuation that some definitions start with.
var leftover = regexp.MustCompile(`^(\d\.|[:;,.] )`)

// definitions returns a word's definitions, first those that most dictionaries translate.
func definitions(entries []freedict.Entry) []string {
	var found []string
	votes := map[string]int{}
	for _, e := range entries {
		for _, sense := range e.Senses {
			for _, d := range sense.Definitions {
				d = strings.Join(strings.Fields(leftover.ReplaceAllString(d, "")), " ")
				// Scraps of wiki markup are no use to a reader.
				if votes[d]++; votes[d] == 1 && len(d) > 3 && !strings.ContainsAny(d, "{}[]|<>=") && !strings.Contains(d, "''") {
					found = append(found, d)
				}
			}
		}
	}
	slices.SortStableFunc(found, func(a, b string) int { return votes[b] - votes[a] })
	return found[:min(maxDefinitions, len(found))]
}

// reportCoverage prints how many of the commonest nouns, verbs and adjectives have synonyms.
func reportCoverage(lex *lexicon.Lexicon, synonyms map[headword][]string) {
	const commonest = 5000
	ranks := map[headword]int{}
	for form := range lex.All() {
		if rank := lex.Rank(form); rank > 0 {
			if c := classes(lex, form); c != nil && c[0] <= lexicon.Verb {
				ranks[headword{form, c[0]}] = rank
			}
		}
	}
	var all, covered [lexicon.Verb + 1]int
	for _, word := range slices.SortedFunc(maps.Keys(ranks), func(a, b headword) int { return cmp.Compare(ranks[a], ranks[b]) })[:commonest] {
		if all[word.class]++; synonyms[word] != nil {
			covered[word.class]++
		}
	}
	fmt.Printf("of the %d commonest nouns, verbs and adjectives, these have synonyms:\n", commonest)
	for class := lexicon.Noun; class <= lexicon.Verb; class++ {
		fmt.Printf("  %-3s %d of %d\n", class, covered[class], all[class])
	}
}
