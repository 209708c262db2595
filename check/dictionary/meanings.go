package dictionary

import (
	_ "embed"
	"sort"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// meanings has a line for each headword, in byte order: lemma, class, synonyms
// with commas between them, and definitions, all separated by tabs. It is searched
// in place, so only the pages that a look-up touches are ever loaded.
//
//go:embed meanings.tsv
var meanings string

// meaning returns the synonyms and definitions of a lemma in a class.
func meaning(lemma string, class lexicon.Class) (synonyms, definitions []string) {
	key := lemma + "\t" + class.String() + "\t"
	lineAt := func(at int) string { return meanings[strings.LastIndexByte(meanings[:at], '\n')+1:] }
	at := sort.Search(len(meanings), func(at int) bool { return lineAt(at) >= key })
	rest, ok := strings.CutPrefix(meanings[at:], key)
	if !ok {
		return nil, nil
	}
	line, _, _ := strings.Cut(rest, "\n")
	fields := strings.Split(strings.TrimSuffix(line, "\r"), "\t")
	if fields[0] != "" {
		synonyms = strings.Split(fields[0], ",")
	}
	return synonyms, fields[1:]
}
