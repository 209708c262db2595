// Command lexbuild compiles the lexicon from Debian's Dutch language packages
// and from corpora, which give counts only. See docs/lexicon.md.
//
// The lemmatiser that it starts from is noisy, and a stray reading (gebeurt as a
// participle) would hide an error. So its output serves only as evidence for
// lemmas. The readings are those of the lemmas' paradigms, which the spelling
// rules make and the word list confirms.
package main

import (
	"embed"
	"flag"
	"fmt"
	"log"
	"os"
	"strings"

	"github.com/meelezer/meelezer/internal/table/lexfile"
)

//go:embed data
var data embed.FS

// table returns the fields of each line of a data file, without comments.
func table(name string) [][]string {
	text, err := data.ReadFile("data/" + name)
	if err != nil {
		panic(err)
	}
	var rows [][]string
	for line := range strings.Lines(string(text)) {
		if fields := strings.Fields(line); len(fields) > 0 && fields[0][0] != '#' {
			rows = append(rows, fields)
		}
	}
	return rows
}

func main() {
	log.SetFlags(0)
	var from paths
	flag.StringVar(&from.share, "share", "/usr/share", "folder under which the Debian packages keep their data")
	flag.StringVar(&from.corpus, "corpus", "", "optional folder with text/*.txt.gz, frequency/ and treebank/train.tar.gz")
	flag.StringVar(&from.cache, "cache", "", "optional folder that keeps Frog's output between runs")
	out := flag.String("o", "internal/table/lexfile/lexicon.bin", "file to write")
	flag.Parse()
	if err := run(from, *out); err != nil {
		log.Fatal("lexbuild: ", err)
	}
}

func run(from paths, out string) error {
	src, err := load(from)
	if err != nil {
		return err
	}
	records := build(src)
	compiled, err := lexfile.Encode(records)
	if err != nil {
		return err
	}
	fmt.Printf("%s: %d forms, %d bytes\n", out, len(records), len(compiled))
	return os.WriteFile(out, compiled, 0o644)
}
