package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/hyphen"
	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/robustparse"
)

func newHyphenateCommand() *cobra.Command {
	var (
		lang   language
		format string
		width  int
		parse  bool
	)
	cmd := &cobra.Command{
		Use:   "hyphenate [bestand...]",
		Short: "Breek woorden af",
		Long: helpText(`
			Geeft de tekst terug met een streepje op elke plaats waar je een woord mag
			afbreken: af-bre-king. Adressen, getallen en afkortingen blijven heel.

			Met --format soft komen er zachte afbreekstreepjes in de tekst, die je alleen
			ziet aan het eind van een regel. Met --format html komt er &shy; in de tekst
			van een webpagina. Verder verandert er dan niets.`),
		Example: examples(`
			echo afbreking | meelezer hyphenate
			meelezer hyphenate --format html pagina.html
			meelezer hyphenate --width 30 artikel.txt`),
		RunE: func(cmd *cobra.Command, args []string) error {
			set, err := hyphenationFormat(format, width, cmd.Flags().Changed("width"))
			if err != nil {
				return err
			}
			lex, err := lang.lexicon()
			if err != nil {
				return err
			}
			var encoding charset.Encoding // of the output
			read := func(cmd *cobra.Command, path string) (string, error) {
				doc, err := document.Open(path, "", cmd.InOrStdin())
				if err != nil {
					return "", err
				}
				if format != "text" { // it takes the place of the input
					encoding = doc.Encoding
				}
				return doc.Source, nil
			}
			return eachRead(cmd, args, read, func(_, text string) error {
				h := hyphen.New(lex)
				if parse {
					h = h.WithLemmas(lemmasOf(robustparse.New(lex), text))
				}
				data, err := encoding.Encode(set(h, text))
				if err == nil {
					_, err = cmd.OutOrStdout().Write(data)
				}
				return err
			})
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "de `vorm` van de uitvoer: text, soft of html")
	cmd.Flags().IntVar(&width, "width", 0, "vul regels van hoogstens dit `aantal` tekens")
	cmd.Flags().BoolVar(&parse, "parse", false, "ontleed de zinnen, voor woorden die je op twee manieren kunt lezen (trager)")
	lang.addWordsFlag(cmd)
	complete(cmd, "format", "text", "soft", "html")
	return cmd
}

// hyphenationFormat returns the way to set a text that the flags ask for.
func hyphenationFormat(format string, width int, fill bool) (func(*hyphen.Hyphenator, string) string, error) {
	if err := oneOf("format", format, "text", "soft", "html"); err != nil {
		return nil, err
	}
	switch {
	case fill && format != "text":
		return nil, errors.New("--width gaat alleen samen met --format text")
	case fill && width < 3:
		return nil, errors.New("--width moet minstens 3 zijn")
	case fill:
		return func(h *hyphen.Hyphenator, text string) string { return h.Fill(text, width) }, nil
	case format == "soft":
		return (*hyphen.Hyphenator).Soft, nil
	case format == "html":
		return (*hyphen.Hyphenator).HTML, nil
	}
	return func(h *hyphen.Hyphenator, text string) string { return h.Mark(text, "-") }, nil
}

// lemmasOf parses a text and returns the lemma of the word at each offset.
func lemmasOf(parser *robustparse.Parser, text string) func(at int) string {
	lemmas := map[int]string{}
	for _, span := range robustparse.Sentences(text) {
		sentence := parser.Parse(robustparse.Tokenize(text[span.From:span.To]), 1)
		for i, token := range sentence.Tokens {
			lemmas[span.From+token.From] = sentence.Analyses[0].Words[i].Lemma
		}
	}
	return func(at int) string { return lemmas[at] }
}
