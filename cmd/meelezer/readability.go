package main

import (
	"encoding/json"
	"fmt"
	"io"
	"strings"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/check/readability"
	"github.com/meelezer/meelezer/robustparse"
)

func newReadabilityCommand() *cobra.Command {
	var (
		lang   language
		format string
	)
	cmd := &cobra.Command{
		Use:   "readability [bestand...]",
		Short: "Meet hoe leesbaar een tekst is",
		Long: helpText(`
			Telt woorden, zinnen, moeilijke woorden en lijdende vormen, geeft de score van
			Flesch-Douma, en toont de vijf moeilijkste zinnen met de reden.

			Advies per woord en per zin krijg je met: meelezer check --enable style`),
		Example: examples(`
			meelezer readability brief.docx
			meelezer readability --format jsonl *.md`),
		RunE: func(cmd *cobra.Command, args []string) error {
			if err := oneOf("format", format, "text", "jsonl"); err != nil {
				return err
			}
			lex, err := lang.lexicon()
			if err != nil {
				return err
			}
			return eachProse(cmd, args, func(name, text string) error {
				report := readability.Measure(lex, robustparse.New(lex), text)
				if format == "jsonl" {
					return encodeReadability(cmd.OutOrStdout(), name, report)
				}
				if len(args) > 1 {
					fmt.Fprintf(cmd.OutOrStdout(), "== %s\n", name)
				}
				_, err := io.WriteString(cmd.OutOrStdout(), describeReadability(report))
				return err
			})
		},
	}
	cmd.Flags().StringVar(&format, "format", "text", "de `vorm` van de uitvoer: text of jsonl")
	lang.addWordsFlag(cmd)
	complete(cmd, "format", "text", "jsonl")
	return cmd
}

func encodeReadability(out io.Writer, file string, r readability.Report) error {
	type sentence struct {
		Text    string   `json:"text"`
		Reasons []string `json:"reasons"`
	}
	hardest := []sentence{}
	for _, s := range r.Hardest {
		hardest = append(hardest, sentence{s.Text, s.Reasons})
	}
	return json.NewEncoder(out).Encode(struct {
		File string `json:"file"`
		readability.Report
		Source  string     `json:"source"`
		Limits  string     `json:"limits"`
		Hardest []sentence `json:"hardest"`
	}{file, r, readability.Source, readability.Limits, hardest})
}

func describeReadability(r readability.Report) string {
	if r.Words == 0 {
		return "Deze tekst heeft geen woorden.\n"
	}
	var b strings.Builder
	row := func(name, format string, value any) {
		fmt.Fprintf(&b, "%-20s%s\n", name, strings.Replace(fmt.Sprintf(format, value), ".", ",", 1))
	}
	row("Woorden", "%d", r.Words)
	row("Zinnen", "%d", r.Sentences)
	row("Woorden per zin", "%.1f", r.SentenceLength)
	row("Moeilijke woorden", "%.1f%% van de woorden", 100*r.HardWords)
	row("Lijdende vorm", "%.0f%% van de zinnen", 100*r.Passives)
	if r.Score == nil {
		row("Leesgemak", "geen score onder de %d woorden", readability.MinWords)
	} else {
		row("Leesgemak", "%.0f", *r.Score)
		fmt.Fprintf(&b, "\n%s\n%s\n", readability.Source, readability.Limits)
	}
	if len(r.Hardest) > 0 {
		b.WriteString("\nDe moeilijkste zinnen\n")
	}
	for i, s := range r.Hardest {
		fmt.Fprintf(&b, "\n%d. %s\n   → %s\n", i+1, strings.Join(strings.Fields(s.Text), " "), strings.Join(s.Reasons, "; "))
	}
	return b.String()
}
