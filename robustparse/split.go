package robustparse

import "strings"

// Sentences returns the places of the sentences in text, without the white space around them.
// No sentence crosses a blank line.
func Sentences(text string) []Span {
	var spans []Span
	var last Token
	for i, t := range Tokenize(text) {
		if i == 0 || strings.Contains(".?!", last.Text) && t.From > last.To || strings.Count(text[last.To:t.From], "\n") > 1 {
			spans = append(spans, Span{From: t.From})
		}
		spans[len(spans)-1].To = t.To
		last = t
	}
	return spans
}
