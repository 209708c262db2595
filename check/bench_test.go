package check

import (
	"os"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/robustparse"
)

// BenchmarkRules times the rules without the parse, on the text that
// MEELEZER_TEXT names or else on the rules' correct examples.
func BenchmarkRules(b *testing.B) {
	var text string
	for _, r := range Rules() {
		text += strings.Join(r.Right, "\n\n") + "\n\n"
	}
	if path := os.Getenv("MEELEZER_TEXT"); path != "" {
		file, err := os.ReadFile(path)
		if err != nil {
			b.Fatal(err)
		}
		text = string(file)
	}
	c := mustNew(b, Options{})
	parses := map[string]*robustparse.Sentence{}
	words := 0
	for _, s := range robustparse.Sentences(text) {
		if sentence := text[s.From:s.To]; parses[sentence] == nil {
			parses[sentence] = c.CheckSentence(sentence).Parse
			words += len(strings.Fields(sentence))
		}
	}
	for b.Loop() {
		for sentence, parse := range parses {
			c.apply(sentence, parse)
		}
	}
	b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*words), "µs/word")
}
