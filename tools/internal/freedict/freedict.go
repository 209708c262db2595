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
	headline = regexp.MustCompile(`^([^/ ][^/]*) /.*/(?: <([a-z]+)>)?$`)
	numbers  = regexp.MustCompile(`^ ?\d+\.(?: |$)| \d+\.$`)
	remarks  = regexp.MustCompile(` ?<[^>]*>`)
	classes  = map[string]lexicon.Class{
		"n": lexicon.Noun, "v": lexicon.Verb, "adj": lexicon.Adjective, "adv": lexicon.Adverb, "pn": lexicon.Special,
		"preposition": lexicon.Preposition, "conjunction": lexicon.Conjunction, "interjection": lexicon.Interjection,
		"abbreviation": lexicon.Special,
	}
)

// Parse reads the text of one dictionary. Those made from Wiktionary name the
// word class, and follow each line of translations with a definition; a line
// with only a number announces a further one. The others have translations only.
func Parse(language, text string) []Entry {
	var entries []Entry
	var defines, definitionNext bool
	for line := range strings.Lines(text) {
		line = lexicon.Normalize(strings.TrimRight(line, "\r\n"))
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
		case definitionNext:
			sense := &e.Senses[len(e.Senses)-1]
			sense.Definitions, definitionNext = append(sense.Definitions, content), false
		default:
			e.Senses = append(e.Senses, Sense{Translations: strings.Split(remarks.ReplaceAllString(content, ""), ", ")})
			definitionNext = defines
		}
	}
	return entries
}
