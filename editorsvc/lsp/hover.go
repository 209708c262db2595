package lsp

import (
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/check/dictionary"
)

// hover shows the dictionary's entry for a word, as its sentence uses it.
func (s *server) hover(p positionParams) (any, error) {
	b, err := s.readBuffer(p.TextDocument)
	if err != nil {
		return nil, err
	}
	at, inProse := b.prose.Offset(b.source.offset(p.Position))
	sentence := b.doc.SentenceAt(at)
	place, ok := dictionary.New(b.doc.Lexicon()).At(sentence.Text, b.doc.Parse(sentence.Text, 1), at-sentence.From)
	if !inProse || !ok || len(place.Entries) == 0 {
		return nil, nil
	}
	var text strings.Builder
	line := func(label, separator string, values ...string) {
		if joined := strings.Join(values, separator); joined != "" {
			fmt.Fprintf(&text, "%s: %s\n", label, joined)
		}
	}
	line("Misschien bedoel je", "", place.Meant)
	for _, e := range place.Entries {
		fmt.Fprintf(&text, "%s (%s)\n", strings.TrimSpace(e.Article+" "+e.Lemma), e.Class)
		line("let op", "", e.Caveat())
		line("afbreking", "·", e.Syllables...)
		line("uitspraak", "", e.Pronunciation)
		line("betekenis", "; ", e.Definitions...)
		line("synoniemen", ", ", e.Synonyms...)
		text.WriteString("\n")
		for _, row := range e.Table() {
			line(row.Label, ", ", row.Forms...)
		}
		text.WriteString("\n")
	}
	return object{
		"range":    b.span(sentence.From+place.From, sentence.From+place.To),
		"contents": object{"kind": "plaintext", "value": strings.TrimSpace(text.String())},
	}, nil
}
