// Package freedict reads Debian's dict-freedict-nld-* dictionaries, for the
// programs that compile the lexicon and the dictionary.
package freedict

import (
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/lexicon"
)

// An Entry is a Dutch headword in one bilingual dictionary.
type Entry struct {
	Language string // of the translations: spa, eng
	Word     string
	Class    lexicon.Class // 0 if the dictionary does not say
	Senses   []Sense
}

// A Sense is a set of translations, with the Dutch definitions that they fit.
type Sense struct {
	Translations []string
	Definitions  []string
}

// ReadAll reads every Dutch dictionary in a dictd folder.
func ReadAll(folder string) ([]Entry, error) {
	files, err := filepath.Glob(filepath.Join(folder, "freedict-nld-*.dict.dz"))
	if err != nil || len(files) == 0 {
		return nil, fmt.Errorf("no dict-freedict-nld-* dictionaries in %s", folder)
	}
	var entries []Entry
	for _, file := range files {
		text, err := unzip(file)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", file, err)
		}
		language := strings.TrimSuffix(strings.TrimPrefix(filepath.Base(file), "freedict-nld-"), ".dict.dz")
		entries = append(entries, Parse(language, text)...)
	}
	return entries, nil
}

func unzip(path string) (string, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", err
	}
	defer func() { _ = file.Close() }()
	r, err := gzip.NewReader(file)
	if err != nil {
		return "", err
	}
	text, err := io.ReadAll(r)
	return string(text), err
}

var (
	headline = regexp.MustCompile(`^([^/ ].*?) /.*/(?: <(\w+)>)?$`)
	numbers  = regexp.MustCompile(`^ ?\d+\.(?: |$)| \d+\.$`)
	remarks  = regexp.MustCompile(` ?<[^>]*>`)
	classes  = map[string]lexicon.Class{
		"n": lexicon.Noun, "v": lexicon.Verb, "adj": lexicon.Adjective, "adv": lexicon.Adverb, "pn": lexicon.Special,
		"preposition": lexicon.Preposition, "conjunction": lexicon.Conjunction, "interjection": lexicon.Interjection,
		"abbreviation": lexicon.Special, "cardinalNumeral": lexicon.Numeral, "ordinalAdjective": lexicon.Numeral,
	}
)

// Parse reads the text of one dictionary. Those made from Wiktionary name the
// word class, and follow each line of translations with a definition; a line
// with only a number announces a further one. The others have translations only.
func Parse(language, text string) []Entry {
	var entries []Entry
	var defines, definitionNext bool
	lines := strings.Split(strings.ReplaceAll(text, "\r", ""), "\n")
	for i, line := range lines {
		line = lexicon.Normalize(line)
		if m := headline.FindStringSubmatch(line); m != nil {
			entries = append(entries, Entry{Language: language, Word: m[1], Class: classes[m[2]]})
			defines, definitionNext = m[2] != "", false
			continue
		}
		if len(entries) == 0 || line == "" {
			continue
		}
		e, content := &entries[len(entries)-1], strings.TrimSpace(numbers.ReplaceAllString(line, ""))
		switch {
		case content == "":
			definitionNext = line[0] == ' ' && len(e.Senses) > 0
		case definitionNext && !skipsDefinition(lines[i-1:], len(e.Senses)):
			sense := &e.Senses[len(e.Senses)-1]
			sense.Definitions, definitionNext = append(sense.Definitions, content), false
		default:
			e.Senses = append(e.Senses, Sense{Translations: strings.Split(remarks.ReplaceAllString(content, ""), ", ")})
			definitionNext = defines
		}
	}
	return entries
}

// skipsDefinition reports whether the translations of a sense, in lines[0], are followed by
// those of the next. Definitions have numbers of their own, so only the language tells.
func skipsDefinition(lines []string, sense int) bool {
	this, next := fmt.Sprintf("%d. ", sense), fmt.Sprintf("%d. ", sense+1)
	comesLater := len(lines) > 2 && strings.HasPrefix(lines[2], next) && !isDutch(lines[2])
	return strings.HasPrefix(lines[0], this) && strings.HasPrefix(lines[1], next) && !isDutch(lines[1]) && !comesLater
}

// isDutch reports whether two in three letters of a text stand in Dutch words.
func isDutch(text string) bool {
	lex, balance := lexicon.Default(), 0
	for word := range strings.FieldsFuncSeq(text, func(r rune) bool { return !unicode.IsLetter(r) }) {
		if lower := strings.ToLower(word); lex.Known(lower) || len(lex.Split(lower)) == 2 && len(lower) > 9 {
			balance += len(word)
		} else if word == lower { // A name says nothing.
			balance -= 2 * len(word)
		}
	}
	return balance > 0
}
