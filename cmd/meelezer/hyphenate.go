package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/hyphen"
	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/robustparse"
)

func newHyphenateCommand() *cobra.Command {
	var (
		lang   language
		format string
		output string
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
			van een webpagina. Verder verandert er dan niets. Van een DOCX of ODT
			schrijft --output een kopie met zachte afbreekstreepjes.`),
		Example: examples(`
			echo afbreking | meelezer hyphenate
			meelezer hyphenate --format html pagina.html
			meelezer hyphenate --width 30 artikel.txt
			meelezer hyphenate --output afgebroken.docx boek.docx`),
		RunE: func(cmd *cobra.Command, args []string) error {
			set, err := hyphenationFormat(format, width, cmd.Flags().Changed("width"))
			if err != nil {
				return err
			}
			if err := validateOutput(cmd, "output", args); err != nil {
				return err
			}
			lex, err := lang.lexicon()
			if err != nil {
				return err
			}
			var doc *document.Document
			read := func(cmd *cobra.Command, path string) (_ string, err error) {
				if doc, err = document.Open(path, "", cmd.InOrStdin()); err != nil {
					return "", err
				}
				return doc.Source, nil
			}
			return eachRead(cmd, args, read, func(_, text string) error {
				h := hyphen.New(lex)
				if parse {
					h = h.WithLemmas(lemmasOf(robustparse.New(lex), text))
				}
				if doc.Office && output != "" {
					if cmd.Flags().Changed("width") || cmd.Flags().Changed("format") && format != "soft" {
						return errors.New("in een DOCX of ODT komen alleen zachte afbreekstreepjes; laat --format en --width weg")
					}
					return hyphenateOffice(h, doc, output)
				}
				var encoding charset.Encoding
				if format != "text" { // It takes the place of the input.
					encoding = doc.Encoding
				}
				data, err := encoding.Encode(set(h, text))
				if err != nil {
					return err
				} else if output != "" {
					return doc.SaveCopy(output, data)
				}
				_, err = cmd.OutOrStdout().Write(data)
				return err
			})
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "de `vorm` van de uitvoer: text, soft of html")
	addOutputFlag(cmd, &output)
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

// hyphenateOffice writes a copy with soft hyphens. Other languages and fields get none.
func hyphenateOffice(h *hyphen.Hyphenator, doc *document.Document, output string) error {
	var edits []markup.Edit
	for _, b := range h.Breaks(doc.Source) {
		if !b.Respells() && !doc.IsStyled(b.At) {
			edits = append(edits, markup.Edit{From: b.At, To: b.At, Text: "\u00ad"})
		}
	}
	data, _, err := doc.Edited(edits)
	if err != nil {
		return err
	}
	return doc.SaveCopy(output, data)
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
