package main

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/cmd/meelezer/internal/batch"
	"github.com/meelezer/meelezer/cmd/meelezer/internal/report"
	"github.com/meelezer/meelezer/internal/settings"
)

func newCheckCommand() *cobra.Command {
	var flags checkFlags
	cmd := &cobra.Command{
		Use:   "check [bestand of map...]",
		Short: "Kijk teksten na op spelling en grammatica",
		Long: helpText(`
			Kijkt gewone tekst, Markdown, HTML, LaTeX, DOCX en ODT na. Code, formules en
			opmaak worden overgeslagen. Zonder bestanden leest check de standaardinvoer.
			Vaste instellingen zet je in een bestand .meelezer.toml in of boven de map.

			De status is 0 zonder opmerkingen, 1 met opmerkingen en 2 als er iets misging.`),
		Example: examples(`
			meelezer check brief.docx scriptie/
			echo "Hij word ziek." | meelezer check --format jsonl
			meelezer check --disable punctuation --words vakwoorden.txt verslag.tex
			meelezer check --diff README.md
			meelezer check --fix README.md
			meelezer check --review nagekeken.docx brief.docx`),
		RunE: func(cmd *cobra.Command, paths []string) error {
			if flags.listRules {
				return listRules(cmd.OutOrStdout())
			}
			if len(paths) == 0 {
				paths = []string{stdinName}
			}
			if err := flags.validate(cmd, paths); err != nil {
				return err
			}
			return runCheck(cmd, &flags, paths)
		},
	}
	flags.add(cmd)
	return cmd
}

// A checkRun writes the results of one run and keeps its count.
type checkRun struct {
	*checkFlags
	stdout          *bufio.Writer
	stderr          io.Writer
	report          report.Writer
	files, findings int
	failed          bool
}

func runCheck(cmd *cobra.Command, flags *checkFlags, paths []string) (err error) {
	defer collectSooner(20)()
	run := checkRun{checkFlags: flags, stdout: bufio.NewWriter(cmd.OutOrStdout()), stderr: cmd.ErrOrStderr()}
	reportTo := cmd.OutOrStdout()
	buffer := run.stdout
	if flags.fix && !flags.diff && slices.Contains(paths, stdinName) { // The fixed text takes standard output.
		if len(paths) > 1 {
			return errors.New("--fix werkt op bestanden of op de standaardinvoer, niet op beide tegelijk")
		}
		reportTo, buffer = run.stderr, bufio.NewWriter(run.stderr)
	}
	run.report = map[string]report.Writer{
		"text":  report.Text(buffer, wantsColour(flags.colour, reportTo)),
		"jsonl": report.JSONLines(buffer),
		"sarif": report.SARIF(buffer, currentVersion()),
	}[flags.format]

	var fixed *settings.Settings
	if flags.settingsPath != "" {
		if fixed, err = settings.Read(flags.settingsPath); err != nil {
			return err
		}
	}
	files := batch.Walk(paths, fixed)
	bar := newProgress(run.stderr, "Nakijken", func() (size int64) {
		for file := range files {
			size += file.Size
		}
		return size
	})
	b := batch.Batch{Checker: flags.checker, Stdin: cmd.InOrStdin(), Lines: flags.lines, Fix: flags.fix || flags.diff, Progress: bar.add}
	if flags.inputFormat != "auto" {
		b.Ext = "." + flags.inputFormat
	}
	for result := range b.Run(files) {
		if bar.hide(func() { err = cmp.Or(run.take(result), buffer.Flush(), run.stdout.Flush()) }); err != nil {
			return err
		}
	}
	if err := cmp.Or(run.report.Close(!run.failed), buffer.Flush()); err != nil {
		return err
	}
	return run.finish()
}

// take deals with one file. It returns an error only if output fails.
func (r *checkRun) take(result batch.Result) error {
	if result.Err != nil {
		r.fail(result.Err)
	}
	printNotice(r.stderr, result)
	doc := result.Document
	if doc == nil {
		return nil
	}
	r.files++
	r.findings += len(result.Findings)
	switch {
	case r.review != "":
		if err := writeReview(r.stderr, r.review, result); err != nil {
			r.fail(err)
			return nil
		}
	case !r.fix && !r.diff:
	case doc.Office:
		if len(result.Findings) > 0 {
			fmt.Fprintf(r.stderr, "%s: niet verbeterd; dat kan alleen in tekstbestanden. Gebruik --review voor een nagekeken kopie\n", doc.Name)
		}
	case r.diff:
		r.findings += result.Fixed
		fmt.Fprint(r.stdout, unifiedDiff(doc.Name, result.Original, doc.Source))
	case doc.Name == stdinName:
		data, err := doc.Encoding.Encode(doc.Source)
		if err != nil {
			return err
		}
		_, _ = r.stdout.Write(data) // Flush reports the error.
	case result.Fixed > 0:
		if err := result.Save(); err != nil {
			r.fail(err)
			return nil // The findings are those of a text that was not saved.
		}
		fmt.Fprintf(r.stderr, "%s: %s verbeterd\n", doc.Name, counted(result.Fixed, "fout", "fouten"))
	}
	if r.diff {
		return nil
	}
	return r.report.Write(result)
}

// printNotice warns of prose that was not checked. That leaves the exit status as it is.
func printNotice(stderr io.Writer, result batch.Result) {
	if result.Notice != "" {
		printError(stderr, errors.New(result.Notice))
	}
}

func (r *checkRun) fail(err error) {
	printError(r.stderr, err)
	r.failed = true
}

func (r *checkRun) finish() error {
	if isTerminal(r.stderr) && r.files > 0 {
		fmt.Fprintf(r.stderr, "%s in %s.\n", counted(r.findings, "opmerking", "opmerkingen"), counted(r.files, "bestand", "bestanden"))
	}
	switch {
	case r.failed:
		return exitFailure
	case r.findings > 0:
		return exitFindings
	}
	return nil
}
