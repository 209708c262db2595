package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/check/school/zinsdelen"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/format"
)

// schoolFormat is no format of the parser's own, since school grammar builds on it.
const schoolFormat = "school"

// longestLine is the number of tokens that the other formats take on a line too.
const longestLine = 1000

func parseFormats() []string { return append(format.Names(), schoolFormat) }

// writeSchool writes a JSON line for each sentence of a text, with offsets in code points from the sentence's start.
func (f *parseFlags) writeSchool(cmd *cobra.Command, name, text string) (err error) {
	out := cmd.OutOrStdout()
	if f.out != "" {
		file, createErr := f.create(name + ".school.jsonl")
		if createErr != nil {
			return createErr
		}
		defer func() { err = errors.Join(err, file.Close()) }()
		out = file
	}
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	parse := func(s string, n int) *robustparse.Sentence { return f.options.Parser.Parse(robustparse.Tokenize(s), n) }
	for n, sentence := range f.sentences(text) {
		if len(robustparse.Tokenize(sentence)) > longestLine {
			return fmt.Errorf("%s: meer dan %d woorden en leestekens op één regel", strings.TrimPrefix(fmt.Sprintf("%s, zin %d", name, n+1), ", "), longestLine)
		}
		parts := zinsdelen.Analyse(f.options.Lexicon, parse, sentence, f.level)
		parts.Move(func(at int) int { return utf8.RuneCountInString(sentence[:at]) })
		if err := errors.Join(cmd.Context().Err(), encoder.Encode(parts)); err != nil {
			return err
		}
	}
	return nil
}

func (f *parseFlags) sentences(text string) (sentences []string) {
	if !f.options.Lines && !f.options.Tokenized {
		for _, span := range robustparse.Sentences(text) {
			sentences = append(sentences, text[span.From:span.To])
		}
		return sentences
	}
	for line := range strings.Lines(text) {
		if line = strings.TrimSpace(line); line != "" {
			sentences = append(sentences, line)
		}
	}
	return sentences
}
