package mailmerge

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/meelezer/meelezer/internal/file/office"
	"github.com/meelezer/meelezer/spreadsheet/letter"
)

// A Table holds the values for a template's fields, a letter a row.
type Table struct {
	Fields  []string // the names of the fields that have a column
	Columns []int    // the index of each one's column
	Ignored []string // the headers that fit no field
	Sheet   string   // the sheet that was read, if the workbook has several
	Rows    []Row
}

// A Row is the data of one letter.
type Row struct {
	Number int               // as the spreadsheet shows it
	Values map[string]string // by field name; empty cells are left out
	Empty  []string          // the fields whose cell is empty
	Err    error             // why the row cannot be used
}

// ReadTable reads a CSV or XLSX file. Its header is the row that names most of
// the template's fields, by name or label and in any case. Of a workbook it
// reads the named sheet or, if sheet is empty, the first that fits best.
func ReadTable(data []byte, t *letter.Template, sheet string) (*Table, error) {
	list, err := ReadList(data, t, sheet, 0)
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(list.Columns, func(c Column) bool { return c.Field != "" }) {
		return nil, errNoHeader(t)
	}
	return list.Table(nil)
}

// Table returns the list's rows. Chosen gives fields the index of their column, or -1 for none;
// each other field has the column that names it, unless that was chosen.
func (l *List) Table(chosen map[string]int) (*Table, error) {
	t := &Table{Sheet: l.Sheet}
	for name, i := range chosen {
		if i >= len(l.Columns) {
			return nil, fmt.Errorf("er is geen kolom %d voor %q", i+1, name)
		}
	}
	for i, c := range l.Columns {
		names := slices.DeleteFunc(slices.Sorted(maps.Keys(chosen)), func(name string) bool { return chosen[name] != i })
		if _, elsewhere := chosen[c.Field]; len(names) == 0 && c.Field != "" && !elsewhere {
			names = []string{c.Field}
		}
		if len(names) == 0 && c.Title != "" {
			t.Ignored = append(t.Ignored, c.Title)
		}
		for _, name := range names {
			if slices.Contains(t.Fields, name) {
				return nil, fmt.Errorf("rij %d: er zijn twee kolommen voor %q", l.Header, name)
			}
			t.Fields, t.Columns = append(t.Fields, name), append(t.Columns, i)
		}
	}
	for _, cells := range l.rows {
		row := Row{Number: cells.Number, Values: map[string]string{}}
		for i, name := range t.Fields {
			value := tidy(cells.Cells[t.Columns[i]])
			if value == "" {
				row.Empty = append(row.Empty, name)
				continue
			}
			row.Values[name] = value
			if fault := faultOf(name, value); fault != "" && row.Err == nil {
				row.Err = fmt.Errorf("bij %q %s", name, fault)
			}
		}
		if l.isCSV && slices.Max(slices.Collect(maps.Keys(cells.Cells))) >= len(l.Columns) {
			row.Err = errors.New("er zijn meer cellen dan kolomkoppen; zet een waarde met een scheidingsteken erin tussen aanhalingstekens")
		}
		if l.isCSV && slices.Contains(slices.Collect(maps.Values(cells.Cells)), unclosed) {
			row.Err = errors.New("een aanhalingsteken wordt niet gesloten")
		}
		t.Rows = append(t.Rows, row)
	}
	if len(t.Rows) == 0 {
		return nil, fmt.Errorf("onder de kopregel (rij %d) staan geen gegevens", l.Header)
	}
	return t, nil
}

// tidy takes from a cell what its writer cannot see.
func tidy(cell string) string {
	cell = strings.ReplaceAll(strings.ReplaceAll(cell, "\r\n", "\n"), "\r", "\n")
	return norm.NFC.String(strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF' }))
}

// shortened matches what Excel makes of a long number in a CSV file.
var shortened = regexp.MustCompile(`^-?\d([.,]\d+)?E\+\d\d$`)

// faultOf says why a value must not end up in a letter, if so.
func faultOf(field, value string) string {
	excelErrors := []string{"#N/B", "#N/A", "#VERW!", "#REF!", "#WAARDE!", "#VALUE!", "#DEEL/0!", "#DELING.DOOR.0!", "#DIV/0!",
		"#NAAM?", "#NAME?", "#GETAL!", "#NUM!", "#LEEG!", "#NULL!", "#OVERLOOP!", "#SPILL!"}
	switch {
	case strings.HasPrefix(value, office.Unreadable):
		return "staat " + strings.TrimPrefix(value, office.Unreadable)
	case slices.Contains(excelErrors, value), strings.HasPrefix(value, "####"):
		return "staat een foutwaarde van Excel: " + value[:min(len(value), 15)]
	case strings.HasSuffix(field, "datum") && len(value) == 5 && value[0] == '4' && strings.Trim(value, "0123456789") == "":
		return "staat het dagnummer " + value + "; geef de cel in Excel een datumnotatie" // Those are the years 2009 to 2036.
	case strings.HasSuffix(field, "datum") && slices.Contains([]string{"0", "0-1-1900", "00-01-1900", "30-12-1899"}, value):
		return "staat " + value + ", en dat is geen datum"
	case shortened.MatchString(value):
		return "staat " + value + ": Excel heeft een lang getal ingekort; maak er tekst van"
	case len(value) > maxCell:
		return "staat te veel tekst"
	case strings.ContainsFunc(value, func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }):
		return "staat een onzichtbaar stuurteken"
	}
	return ""
}
