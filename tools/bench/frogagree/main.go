// Command frogagree compares two outputs in Frog's ten columns, and prints for each column on how
// many words they agree. Both must be of the same text.
//
//	frog -n -t sentences.txt -o theirs.out
//	meelezer parse --format frog --lines sentences.txt > ours.out
//	go run ./tools/bench/frogagree theirs.out ours.out
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"slices"
	"strconv"
	"strings"
)

// A place is where a token stands in the text, in bytes without the spaces.
type place struct{ from, to int }

// A word has a value for each of the measures, and for the token itself.
type word map[string]string

var measures = []string{
	"lemma", "morphemes", "CGN tag", "word class", "named entity", "named entity, where either has one", "chunk",
	"multi-word unit", "multi-word unit, where either has one", "head", "relation", "head and relation",
}

func main() {
	log.SetFlags(0)
	show := flag.String("show", "", "list the differences in this `measure`")
	if flag.Parse(); flag.NArg() != 2 {
		log.Fatal("usage: frogagree [-show MEASURE] THEIRS OURS")
	}
	theirs, ours := read(flag.Arg(0)), read(flag.Arg(1))
	if theirs.length != ours.length {
		log.Fatalf("the texts differ: %d bytes against %d", theirs.length, ours.length)
	}
	same, total := map[string]int{}, map[string]int{}
	for at, want := range theirs.words {
		got, ok := ours.words[at]
		if total["token"]++; !ok {
			continue
		}
		same["token"]++
		for i, m := range measures {
			if want[m] == "" && got[m] == "" || want["word class"] == "LET" && i >= slices.Index(measures, "head") {
				continue
			}
			if total[m]++; want[m] == got[m] {
				same[m]++
			} else if m == *show {
				fmt.Printf("%s\t%s\t%s\n", want["token"], want[m], got[m])
			}
		}
	}
	fmt.Printf("| Column | Words | Same as Frog |\n|---|---|---|\n")
	for _, m := range append([]string{"token"}, measures...) {
		fmt.Printf("| %s | %d | %.1f%% |\n", m, total[m], 100*float64(same[m])/float64(total[m]))
	}
}

type text struct {
	words  map[place]word
	length int
}

func read(path string) text {
	t := text{words: map[place]word{}}
	data, err := os.ReadFile(path)
	if err != nil {
		log.Fatal(err)
	}
	for block := range strings.SplitSeq(strings.TrimSpace(string(data)), "\n\n") {
		var rows [][]string
		for line := range strings.SplitSeq(block, "\n") {
			if rows = append(rows, strings.Split(line, "\t")); len(rows[len(rows)-1]) != 10 {
				log.Fatalf("%s: not ten columns: %q", path, line)
			}
		}
		t.add(rows)
	}
	return t
}

// add takes a sentence's multi-word units apart. Their words get the unit's head and relation.
func (t *text) add(rows [][]string) {
	var all []word
	starts := []int{-1}
	for _, row := range rows {
		starts = append(starts, t.length)
		n := strings.Count(row[4], "_") + 1
		for i := range n {
			part := func(column int) string {
				parts := strings.SplitN(row[column], "_", n)
				return parts[min(i, len(parts)-1)]
			}
			class, _, _ := strings.Cut(part(4), "(")
			w := word{
				"token": part(1), "lemma": strings.ToLower(part(2)), "morphemes": strings.ToLower(part(3)), "CGN tag": part(4), "word class": class,
				"named entity": part(6), "named entity, where either has one": strings.TrimPrefix(part(6), "O"), "chunk": part(7),
				"multi-word unit": row[1], "head": row[8], "relation": row[9],
			}
			if n > 1 {
				w["multi-word unit, where either has one"] = row[1]
			}
			t.words[place{t.length, t.length + len(w["token"])}] = w
			all, t.length = append(all, w), t.length+len(w["token"])
		}
	}
	for _, w := range all {
		if head, err := strconv.Atoi(w["head"]); err == nil && head < len(starts) {
			w["head"] = strconv.Itoa(starts[head])
		}
		w["head and relation"] = w["head"] + " " + w["relation"]
	}
}
