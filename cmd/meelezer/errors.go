package main

import (
	"bufio"
	"cmp"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/check/school"
	"github.com/meelezer/meelezer/cmd/meelezer/internal/batch"
	"github.com/meelezer/meelezer/lexicon"
)

func newErrorsCommand() *cobra.Command {
	var format string
	var flags checkFlags
	cmd := &cobra.Command{
		Use:   "errors [bestand of map...]",
		Short: "Verzamel de fouten uit teksten, geordend naar soort",
		Long: helpText(`
			Maakt een foutencorpus voor leraren en onderzoekers: elke fout met de zin, de
			verbetering en de vindplaats, geordend naar taalkundige soort. Het leest dezelfde
			bestanden als check. Kies excel voor een CSV die je met een dubbelklik opent.`),
		Example: examples(`
			meelezer errors opstellen/ > fouten.jsonl
			meelezer errors --format excel opstellen/ > fouten.csv`),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if err := oneOf("format", format, "jsonl", "csv", "excel"); err != nil {
				return err
			}
			if len(paths) == 0 {
				paths = []string{stdinName}
			}
			checker, err := check.New(check.Options{})
			if err != nil {
				return err
			}
			var corpus []school.Record
			var status error
			b := batch.Batch{Checker: flags.checker, Stdin: cmd.InOrStdin()}
			for result := range b.Run(batch.Walk(paths, nil)) {
				if result.Err != nil {
					printError(cmd.ErrOrStderr(), result.Err)
					status = exitFailure
				}
				printNotice(cmd.ErrOrStderr(), result)
				corpus = append(corpus, errorRecords(checker, result)...)
			}
			school.Sort(corpus)
			out := bufio.NewWriter(cmd.OutOrStdout())
			if format == "jsonl" {
				err = school.WriteJSONLines(out, corpus)
			} else {
				err = school.WriteCSV(out, corpus, format == "excel")
			}
			return cmp.Or(err, out.Flush(), status)
		},
	}
	cmd.Flags().StringVar(&format, "format", "jsonl", "de `vorm` van de uitvoer: jsonl, csv of excel")
	complete(cmd, "format", "jsonl", "csv", "excel")
	return cmd
}

// longestMended is the most tokens that a sentence has if it is parsed anew with each error mended.
const longestMended = 60

// tutorFor returns a tutor for the errors of one sentence, which it checks only once.
func tutorFor(checker *check.Checker, sentence string) *school.Tutor {
	result := checker.CheckSentence(sentence)
	return school.New(lexicon.Default(), func(text string) *check.Result {
		if text == sentence || len(result.Parse.Tokens) > longestMended {
			return result
		}
		return checker.CheckSentence(text)
	})
}

func errorRecords(checker *check.Checker, result batch.Result) (records []school.Record) {
	if result.Document == nil {
		return nil
	}
	cursor := result.Document.Cursor()
	var tutor *school.Tutor
	for i, f := range result.Findings {
		sentence := result.Prose.Text[f.Sentence.From:f.Sentence.To]
		if i == 0 || f.Sentence != result.Findings[i-1].Sentence {
			tutor = tutorFor(checker, sentence)
		}
		r := tutor.Record(sentence, f.Shift(-f.Sentence.From))
		from, _ := result.Prose.Source(f.From, f.To)
		place := cursor.Place(from)
		r.File, r.Line, r.Column = result.Document.Name, place.Line, place.Column
		records = append(records, r)
	}
	return records
}
