package main

import (
	"fmt"
	"io"
	"slices"
	"strings"
	"time"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/cmd/meelezer/internal/batch"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/file/office"
	"github.com/meelezer/meelezer/spreadsheet"
)

// writeReview writes a copy of a DOCX or ODT file that holds its findings.
func writeReview(stderr io.Writer, path string, result batch.Result) error {
	doc := result.Document
	if !doc.Office {
		return fmt.Errorf("%s: --review werkt alleen op een DOCX of ODT; gebruik voor tekst --diff of --fix", doc.Name)
	}
	var remarks []office.Remark
	for _, f := range result.Findings {
		from, to := result.Prose.Source(f.From, f.To)
		remarks = append(remarks, office.Remark{From: from, To: to, Comment: commentOn(f.Finding), Edits: soleRepair(result, f.Finding)})
	}
	data, tracked, err := doc.Reviewed(office.Reviewer{Name: "Meelezer", Date: time.Now()}, remarks)
	if err == nil {
		err = doc.SaveCopy(path, data)
	}
	if err == nil && isTerminal(stderr) {
		fmt.Fprintf(stderr, "%s: geschreven, met %s.\n", path, counted(tracked, "bijgehouden wijziging", "bijgehouden wijzigingen"))
	}
	return err
}

// commentOn gives the reason for a finding, and its repairs.
func commentOn(f check.Finding) string {
	lines := []string{f.Message}
	if len(f.Suggestions) > 0 && f.Suggestions[0] != "" {
		lines = append(lines, "Suggestie: ‘"+strings.Join(f.Suggestions, "’, ‘")+"’")
	}
	for _, fix := range f.Fixes {
		if len(lines) > 1 {
			fix.Label = "Of: " + fix.Label
		}
		lines = append(lines, fix.Label)
	}
	return strings.Join(lines, "\n")
}

// soleRepair returns the edits of the source that mend a finding, if there is no choice to make.
func soleRepair(result batch.Result, f check.Finding) (edits []markup.Edit) {
	var repair []spreadsheet.Edit
	if len(f.Suggestions) == 1 {
		repair = []spreadsheet.Edit{{From: f.From, To: f.To, Text: f.Suggestions[0]}}
	} else if len(f.Suggestions) == 0 && len(f.Fixes) == 1 {
		repair = f.Fixes[0].Edits
	}
	for _, e := range repair {
		least, ok := result.Prose.Replace(e.From, e.To, e.Text)
		if !ok {
			return nil
		}
		// The whole words read better as a tracked change than the letters that differ.
		from, to := result.Prose.Source(e.From, e.To)
		from, to = min(from, least.From), max(to, least.To)
		source := result.Document.Source
		edits = append(edits, markup.Edit{From: from, To: to, Text: source[from:least.From] + least.Text + source[least.To:to]})
	}
	slices.SortStableFunc(edits, func(a, b markup.Edit) int { return a.From - b.From })
	return edits
}
