package main

import (
	"bufio"
	"compress/gzip"
	"fmt"
	"os"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// An article is what Wiktionary says of a word in one class.
type article struct {
	definitions []string
	synonyms    []string // those of the whole page, so also of other classes
}

var wiktionaryClasses = map[string]lexicon.Class{
	"zelfstandig naamwoord": lexicon.Noun, "werkwoord": lexicon.Verb, "bijwoord": lexicon.Adverb, "telwoord": lexicon.Numeral,
	"voornaamwoord": lexicon.Pronoun, "lidwoord": lexicon.Article, "voorzetsel": lexicon.Preposition,
	"voegwoord": lexicon.Conjunction, "tussenwerpsel": lexicon.Interjection, "afkorting": lexicon.Special,
}

// readWiktionary reads lines of a word, its class, synonyms with commas between them, and
// definitions, all separated by tabs. Homonyms have a line each.
func readWiktionary(lex *lexicon.Lexicon, path string) (map[headword]article, error) {
	file, err := os.Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	text, err := gzip.NewReader(file)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	articles := map[headword]article{}
	lines := bufio.NewScanner(text)
	for n := 1; lines.Scan(); n++ {
		fields := strings.Split(lexicon.Normalize(lines.Text()), "\t")
		if len(fields) < 3 {
			return nil, fmt.Errorf("%s:%d: fewer than three fields", path, n)
		}
		if word, ok := headwordOf(lex, fields[0], wiktionaryClasses[fields[1]]); ok {
			a := articles[word]
			a.definitions = append(a.definitions, fields[3:]...)
			a.synonyms = append(a.synonyms, strings.Split(fields[2], ", ")...)
			articles[word] = a
		}
	}
	return articles, lines.Err()
}
