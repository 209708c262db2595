package report

import (
	"fmt"
	"io"
	"net/url"
	"path/filepath"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/cmd/meelezer/internal/batch"
	"github.com/meelezer/meelezer/spreadsheet"
)

// sarifStart opens the log. Results come first, so that they can be streamed.
const sarifStart = `{"version":"2.1.0","$schema":"https://json.schemastore.org/sarif-2.1.0.json",` +
	`"runs":[{"columnKind":"unicodeCodePoints","newlineSequences":["\r\n","\n","\r"],"language":"nl-NL","results":[` + "\n"

type object = map[string]any

// SARIF returns a Writer of a SARIF 2.1.0 log.
func SARIF(out io.Writer, version string) Writer { return &sarif{out: out, version: version} }

type sarif struct {
	out     io.Writer
	version string
	started bool
}

// put writes a value after some literal JSON.
func (w *sarif) put(literal string, value any) error {
	if _, err := io.WriteString(w.out, literal); err != nil {
		return err
	}
	return newEncoder(w.out).Encode(value)
}

func (w *sarif) Write(r batch.Result) error {
	cursor, file := r.Document.Cursor(), object{"uri": fileURI(r.Document.Name)}
	for _, f := range r.Findings {
		from, to := r.Prose.Source(f.From, f.To)
		message := f.Message
		if len(f.Suggestions) > 0 {
			message += " Suggestie: " + strings.Join(f.Suggestions, ", ")
		}
		result := object{
			"ruleId":    f.Rule,
			"level":     level(f.Category),
			"message":   object{"text": message},
			"locations": []object{{"physicalLocation": object{"artifactLocation": file, "region": sarifRegion(regionOf(cursor, from, to))}}},
		}
		var fixes []check.Fix
		for _, s := range f.Suggestions {
			fixes = append(fixes, check.Fix{Label: fmt.Sprintf("Schrijf ‘%s’", s), Edits: []spreadsheet.Edit{{From: f.From, To: f.To, Text: s}}})
		}
		if usable := sourceFixes(r, cursor, slices.Concat(fixes, f.Fixes)); len(usable) > 0 && !r.Document.Office {
			result["fixes"] = sarifFixes(file, usable)
		}
		separator := ","
		if !w.started {
			separator, w.started = sarifStart, true
		}
		if err := w.put(separator, result); err != nil {
			return err
		}
	}
	return nil
}

func (w *sarif) Close(complete bool) error {
	var rules []object
	for _, r := range check.Rules() {
		rules = append(rules, object{
			"id":                   r.ID,
			"shortDescription":     object{"text": r.Title},
			"fullDescription":      object{"text": r.Explanation},
			"defaultConfiguration": object{"level": level(r.Category), "enabled": !r.Off},
			"properties":           object{"tags": []check.Category{r.Category}},
		})
	}
	rest := fmt.Sprintf(`],"invocations":[{"executionSuccessful":%t}],"tool":`, complete)
	if !w.started {
		rest = sarifStart + rest
	}
	if err := w.put(rest, object{"driver": object{"name": "Meelezer", "version": w.version, "rules": rules}}); err != nil {
		return err
	}
	_, err := io.WriteString(w.out, "}]}\n")
	return err
}

func sarifFixes(file object, fixes []fix) []object {
	var out []object
	for _, f := range fixes {
		var replacements []object
		for _, e := range f.Edits {
			replacements = append(replacements, object{"deletedRegion": sarifRegion(e.region), "insertedContent": object{"text": e.Insert}})
		}
		out = append(out, object{
			"description":     object{"text": f.Label},
			"artifactChanges": []object{{"artifactLocation": file, "replacements": replacements}},
		})
	}
	return out
}

func sarifRegion(r region) object {
	return object{"startLine": r.Line, "startColumn": r.Column, "endLine": r.EndLine, "endColumn": r.EndColumn}
}

func level(c check.Category) string {
	if c == check.Style {
		return "note"
	}
	return "warning"
}

func fileURI(path string) string {
	u := url.URL{Path: filepath.ToSlash(filepath.Clean(path))}
	if filepath.IsAbs(path) {
		u.Scheme, u.Path = "file", "/"+strings.TrimPrefix(u.Path, "/")
	}
	return u.String()
}
