package check

import (
	"os"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/robustparse"
)

// benchmarkText is the text that MEELEZER_TEXT names, or else the rules' correct examples.
func benchmarkText(b *testing.B) (text string) {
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
	return text
}

// BenchmarkRules times the rules without the parse.
func BenchmarkRules(b *testing.B) {
	text, c := benchmarkText(b), mustNew(b, Options{})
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
			p := c.newPass(sentence, parse.Tokens)
			p.askSpeller()
			p.apply(parse)
		}
	}
	b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*words), "µs/word")
}

// BenchmarkCheck times a full check of the text, the parse included.
func BenchmarkCheck(b *testing.B) {
	text, c := benchmarkText(b), mustNew(b, Options{})
	for b.Loop() {
		c.Check(text)
	}
	b.ReportMetric(float64(b.Elapsed().Microseconds())/float64(b.N*len(strings.Fields(text))), "µs/word")
}
