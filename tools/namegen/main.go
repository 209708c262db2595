// Command namegen compiles annotate's names.txt from the lists in Debian's frogdata.
//
//	go generate ./robustparse/internal/annotate
package main

import (
	"log"
	"maps"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

// kinds are in the order of annotate's entityLabels.
var kinds = []string{"per", "loc", "org", "pro", "eve", "misc"}

// gazetteers give whole names of one kind. The lexicon has the names of one word already.
var gazetteers = map[string]string{
	"loc.ner": "loc", "landen-europa.ner": "loc", "plaatsen-nld.ner": "loc", "eve.ner": "eve", "waterschappen-nld.ner": "org",
}

func main() {
	if len(os.Args) != 3 {
		log.Fatal("usage: namegen FROGDATA OUTPUT")
	}
	lines := func(name string) []string {
		data, err := os.ReadFile(filepath.Join(os.Args[1], name))
		if err != nil {
			log.Fatal(err)
		}
		return strings.Split(strings.TrimSpace(string(data)), "\n")
	}
	entries := map[string]string{}
	for _, file := range slices.Sorted(maps.Keys(gazetteers)) {
		for _, name := range lines(file) {
			if name = strings.TrimSpace(name); letters.StartsUpper(name) && (strings.Contains(name, " ") || file == "eve.ner") {
				entries[name] = shares(map[string]float64{gazetteers[file]: 10})
			}
		}
	}
	for _, line := range lines("nergen.data.lex") { // 15 Angeles I-eve:2 I-loc:12 I-org:1
		fields := strings.Fields(line)
		if len(fields) < 3 || !letters.StartsUpper(fields[1]) {
			continue
		}
		counts := map[string]float64{}
		for _, field := range fields[2:] {
			label, number, _ := strings.Cut(field, ":")
			count, _ := strconv.ParseFloat(number, 64)
			counts[label[min(2, len(label)):]] += count
		}
		if s := shares(counts); s != "\t000000" {
			entries[fields[1]] = s
		}
	}
	for _, line := range lines("Frog.mwu.1.0") { // aan_de_bak VZ_LID_N
		phrase, _, _ := strings.Cut(line, " ")
		entries[strings.ToLower(strings.ReplaceAll(phrase, "_", " "))] = ""
	}
	var out strings.Builder
	for _, entry := range slices.Sorted(maps.Keys(entries)) {
		out.WriteString(entry + entries[entry] + "\n")
	}
	if err := os.WriteFile(os.Args[2], []byte(out.String()), 0o644); err != nil {
		log.Fatal(err)
	}
}

// shares writes each kind's part of the counts in ninths, held back where the counts are small.
func shares(counts map[string]float64) string {
	total := 0.5
	for _, count := range counts {
		total += count
	}
	digits := []byte{'\t'}
	for _, kind := range kinds {
		digits = append(digits, '0'+byte(math.Round(9*counts[kind]/total)))
	}
	return string(digits)
}
