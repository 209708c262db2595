package dictionary

import (
	"archive/zip"
	_ "embed"
	"io"
	"sort"
	"strings"
	"sync"

	"github.com/meelezer/meelezer/lexicon"
)

// meanings has a line for each headword, in byte order: lemma, class, synonyms with
// commas between them, and definitions, all separated by tabs. Each file of the archive
// is a page of those lines, named after its first lemma, so a look-up inflates only one.
//
//go:embed meanings.zip
var meanings string

var pages = sync.OnceValue(func() []*zip.File {
	archive, err := zip.NewReader(strings.NewReader(meanings), int64(len(meanings)))
	if err != nil {
		panic(err) // the archive is our own
	}
	return archive.File
})

func readPage(page *zip.File) string {
	var text strings.Builder
	text.Grow(int(page.UncompressedSize64))
	r, err := page.Open()
	if err == nil {
		defer r.Close()
		_, err = io.Copy(&text, r)
	}
	if err != nil {
		panic(err)
	}
	return text.String()
}

// meaning returns the synonyms and definitions of a lemma in a class.
func meaning(lemma string, class lexicon.Class) (synonyms, definitions []string) {
	all := pages()
	after := sort.Search(len(all), func(i int) bool { return all[i].Name > lemma })
	key := lemma + "\t" + class.String() + "\t"
	for line := range strings.Lines(readPage(all[max(after-1, 0)])) {
		if rest, ok := strings.CutPrefix(line, key); ok {
			fields := strings.Split(strings.Clone(strings.TrimSuffix(rest, "\n")), "\t")
			if fields[0] != "" {
				synonyms = strings.Split(fields[0], ",")
			}
			return synonyms, fields[1:]
		}
	}
	return nil, nil
}
