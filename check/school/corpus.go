package school

import (
	"cmp"
	"encoding/csv"
	"encoding/json"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/check"
)

// A Record is one error in a corpus.
type Record struct {
	Kind       KindID         `json:"kind"`
	Title      string         `json:"title"` // of the kind
	Category   check.Category `json:"category"`
	Rule       string         `json:"rule"`
	Text       string         `json:"text"`
	Correction string         `json:"correction"`
	Lemma      string         `json:"lemma"` // of the correction
	Tag        string         `json:"tag"`
	Cause      string         `json:"cause"` // the word that decides
	Confidence float64        `json:"confidence"`
	Sentence   string         `json:"sentence"`
	File       string         `json:"file"`
	Line       int            `json:"line"`
	Column     int            `json:"column"`
}

// Record describes a finding in a sentence, all but its place in a file.
func (t *Tutor) Record(sentence string, f check.Finding) Record {
	p := t.problem(sentence, t.check(sentence).Parse, f)
	kind, _ := KindOf(p.Kind)
	r := Record{
		Kind: kind.ID, Title: kind.Title, Category: f.Category, Rule: f.Rule, Text: f.Text, Lemma: p.reading.Lemma,
		Confidence: float64(int(f.Confidence*100+0.5)) / 100, Sentence: strings.Join(strings.Fields(sentence), " "),
	}
	if len(p.Suggestions) > 0 {
		r.Correction = p.Suggestions[0]
	}
	if r.Lemma != "" {
		r.Tag = p.reading.Tag.String()
	}
	if f.Cause != nil && f.Cause.From >= 0 && f.Cause.To <= len(sentence) {
		r.Cause = sentence[f.Cause.From:f.Cause.To]
	}
	return r
}

// Sort orders a corpus by kind, then by rule, then by word, so that like errors stand together.
func Sort(corpus []Record) {
	rank := map[KindID]int{}
	for i, kind := range Kinds() {
		rank[kind.ID] = i
	}
	slices.SortStableFunc(corpus, func(a, b Record) int {
		return cmp.Or(
			cmp.Compare(rank[a.Kind], rank[b.Kind]), cmp.Compare(a.Rule, b.Rule),
			cmp.Compare(strings.ToLower(a.Correction), strings.ToLower(b.Correction)))
	})
}

// WriteJSONLines writes a record a line.
func WriteJSONLines(out io.Writer, corpus []Record) error {
	encoder := json.NewEncoder(out)
	encoder.SetEscapeHTML(false)
	for _, r := range corpus {
		if err := encoder.Encode(r); err != nil {
			return err
		}
	}
	return nil
}

// WriteCSV writes a header and a record a row. For Dutch Excel it writes a byte
// order mark, semicolons and a decimal comma.
func WriteCSV(out io.Writer, corpus []Record, excel bool) error {
	w := csv.NewWriter(out)
	rows := [][]string{{"kind", "title", "category", "rule", "text", "correction", "lemma", "tag", "cause", "confidence", "sentence", "file", "line", "column"}}
	point := "."
	if excel {
		w.Comma, w.UseCRLF, point = ';', true, ","
		rows[0][0] = "\ufeff" + rows[0][0]
	}
	for _, r := range corpus {
		rows = append(rows, []string{
			string(r.Kind), r.Title, string(r.Category), r.Rule, asText(r.Text), asText(r.Correction), asText(r.Lemma), r.Tag, asText(r.Cause),
			strings.Replace(strconv.FormatFloat(r.Confidence, 'f', 2, 64), ".", point, 1),
			asText(r.Sentence), asText(r.File), strconv.Itoa(r.Line), strconv.Itoa(r.Column),
		})
	}
	return w.WriteAll(rows)
}

// asText puts an apostrophe before what a spreadsheet would take for a formula, a number or a date.
func asText(cell string) string {
	formula := strings.IndexAny(strings.TrimSpace(cell), "=+-@") == 0 || strings.IndexAny(cell, "\t\r") == 0
	number := strings.ContainsFunc(cell, unicode.IsDigit) && !strings.ContainsFunc(cell, unicode.IsLetter)
	if formula || number {
		return "'" + cell
	}
	return cell
}
