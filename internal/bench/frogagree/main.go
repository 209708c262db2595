// Command frogagree compares two outputs in Frog's ten columns, and prints for each column on how
// many words they agree. Both must be of the same sentences, one for each line of the input.
//
//	frog -n -t sentences.txt -o theirs.out
//	meelezer parse --format frog --lines sentences.txt > ours.out
//	go run ./internal/bench/frogagree theirs.out ours.out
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

// A place is where a token stands in its sentence, in bytes without the spaces.
type place struct{ from, to int }

// A word has a value for each of the measures; its first is the token itself.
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
	if len(theirs) != len(ours) {
		log.Fatalf("%d sentences against %d", len(theirs), len(ours))
	}
	same, total := map[string]int{}, map[string]int{}
	for i, sentence := range theirs {
		for at, want := range sentence {
			got, ok := ours[i][at]
			if total["token"]++; !ok {
				continue
			}
			same["token"]++
			for _, m := range measures {
				if want[m] == "" && got[m] == "" || want["word class"] == "LET" && slices.Index(measures, m) >= slices.Index(measures, "head") {
					continue
				}
				if total[m]++; want[m] == got[m] {
					same[m]++
				} else if m == *show {
					fmt.Printf("%s\t%s\t%s\t%d\n", want["token"], want[m], got[m], i+1)
				}
			}
		}
	}
	fmt.Printf("| Column | Words | Same as Frog |\n|---|---|---|\n")
	for _, m := range append([]string{"token"}, measures...) {
		fmt.Printf("| %s | %d | %.1f%% |\n", m, total[m], 100*float64(same[m])/float64(total[m]))
	}
}

func read(path string) (sentences []map[place]word) {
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
		sentences = append(sentences, words(rows))
	}
	return sentences
}

// words takes the multi-word units apart. Each of their words gets the unit's head and relation.
func words(rows [][]string) map[place]word {
	all, starts, at := map[place]word{}, []int{-1}, 0
	for _, row := range rows {
		starts = append(starts, at)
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
			all[place{at, at + len(w["token"])}] = w
			at += len(w["token"])
		}
	}
	for _, w := range all {
		if head, err := strconv.Atoi(w["head"]); err == nil && head < len(starts) {
			w["head"] = strconv.Itoa(starts[head])
		}
		w["head and relation"] = w["head"] + " " + w["relation"]
	}
	return all
}
