package main

import (
	"bufio"
	"cmp"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/batch"
	"github.com/meelezer/meelezer/internal/school"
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
			tutor := school.New(lexicon.Default(), rememberLast(checker.CheckSentence))
			var corpus []school.Record
			var status error
			b := batch.Batch{Checker: flags.checker, Stdin: cmd.InOrStdin()}
			for result := range b.Run(batch.Walk(paths, nil)) {
				if result.Err != nil {
					printError(cmd.ErrOrStderr(), result.Err)
					status = exitFailure
				}
				corpus = append(corpus, errorRecords(tutor, result)...)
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

// rememberLast saves checking a sentence again for each of its errors.
func rememberLast(checkSentence func(string) *check.Result) func(string) *check.Result {
	var last string
	var result *check.Result
	return func(sentence string) *check.Result {
		if result == nil || sentence != last {
			last, result = sentence, checkSentence(sentence)
		}
		return result
	}
}

func errorRecords(tutor *school.Tutor, result batch.Result) (records []school.Record) {
	if result.Document == nil {
		return nil
	}
	cursor := result.Document.Cursor()
	for _, f := range result.Findings {
		r := tutor.Record(result.Prose.Text[f.Sentence.From:f.Sentence.To], f.Shift(-f.Sentence.From))
		from, _ := result.Prose.Source(f.From, f.To)
		place := cursor.Place(from)
		r.File, r.Line, r.Column = result.Document.Name, place.Line, place.Column
		records = append(records, r)
	}
	return records
}
