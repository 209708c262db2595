package main

import (
	"bufio"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/spell"
)

func newSuggestCommand() *cobra.Command {
	var lang language
	var format string
	cmd := &cobra.Command{
		Use:   "suggest [bestand...]",
		Short: "Zeg van losse woorden of ze goed gespeld zijn, en wat bedoeld kan zijn",
		Long: helpText(`
			Leest één woord per regel en geeft voor elke regel één regel terug: of het
			woord goed gespeld is en zo niet, de verbeteringen met de beste voorop.
			Een goed gevormd woord dat niet in de woordenlijst staat, krijgt ook de
			woorden te zien waar het op lijkt. Je mag een woord ook schrijven zoals het klinkt.`),
		Example: examples(`
			echo garisma | meelezer suggest
			meelezer suggest --format jsonl woorden.txt`),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := oneOf("format", format, "text", "jsonl"); err != nil {
				return err
			}
			lex, err := lang.lexicon()
			if err != nil {
				return err
			}
			speller, out := spell.New(lex), bufio.NewWriter(cmd.OutOrStdout())
			encoder := json.NewEncoder(out)
			encoder.SetEscapeHTML(false)
			return eachInput(cmd, args, func(_, text string) error {
				for line := range strings.Lines(charset.UnixLines(text)) {
					verdict := judgeSpelling(speller, strings.TrimSpace(line))
					if format == "text" {
						fmt.Fprintln(out, verdict)
					} else if err := encoder.Encode(verdict); err != nil {
						return err
					}
				}
				return out.Flush()
			})
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "de `vorm` van de uitvoer: text of jsonl")
	lang.addWordsFlag(cmd)
	complete(cmd, "format", "text", "jsonl")
	return cmd
}

// A spellingVerdict is one line of suggest's output.
type spellingVerdict struct {
	Word        string   `json:"word"`
	Correct     bool     `json:"correct"`
	Listed      bool     `json:"listed"`
	Suggestions []string `json:"suggestions"`
}

func judgeSpelling(speller *spell.Speller, word string) spellingVerdict {
	verdict := spellingVerdict{Word: word, Correct: speller.Correct(word), Listed: speller.Listed(word), Suggestions: []string{}}
	if !verdict.Listed {
		for _, s := range speller.Suggest(word) {
			verdict.Suggestions = append(verdict.Suggestions, s.Text)
		}
	}
	return verdict
}

func (v spellingVerdict) String() string {
	switch {
	case v.Word == "":
		return ""
	case v.Correct && len(v.Suggestions) == 0:
		return v.Word + ": goed"
	case v.Correct:
		return v.Word + ": kan goed zijn, maar staat niet in de woordenlijst; lijkt op " + strings.Join(v.Suggestions, ", ")
	case len(v.Suggestions) == 0:
		return v.Word + ": onbekend, geen verbetering gevonden"
	}
	return v.Word + " → " + strings.Join(v.Suggestions, ", ")
}
