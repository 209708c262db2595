package mailmerge

import (
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/unicode/norm"

	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/internal/file/office"
	"github.com/meelezer/meelezer/spreadsheet/letter"
)

const (
	maxRows    = 100_000
	maxColumns = 16_384 // Excel's own limits
	maxCell    = 32_767
	headerRows = 50 // The header is among the first rows that hold something.
)

// A Table holds the values for a template's fields, a letter a row.
type Table struct {
	Fields  []string // the names of the fields that have a column
	Ignored []string // the headers that fit no field
	Sheet   string   // the sheet that was read, if the workbook has several
	Rows    []Row
}

// A Row is the data of one letter.
type Row struct {
	Number int               // as the spreadsheet shows it
	Values map[string]string // by field name; empty cells are left out
	Err    error             // why the row cannot be used
}

// ReadTable reads a CSV or XLSX file. Its header is the row that names most of
// the template's fields, by name or label and in any case. Of a workbook it
// reads the named sheet or, if sheet is empty, the first that fits best.
func ReadTable(data []byte, t *letter.Template, sheet string) (*Table, error) {
	sheets, err := readSheets(data)
	if err != nil {
		return nil, err
	}
	several := len(sheets) > 1
	if sheet != "" {
		sheets = slices.DeleteFunc(sheets, func(s office.Sheet) bool { return !strings.EqualFold(s.Name, sheet) })
		if len(sheets) == 0 {
			return nil, fmt.Errorf("er is geen werkblad %q", sheet)
		}
	}
	fields := map[string]string{}
	var names []string
	for _, f := range t.Fields {
		fields[key(f.Label)], names = f.Name, append(names, f.Name)
	}
	for _, name := range names {
		fields[key(name)] = name
	}
	delete(fields, "")

	best, rows := findHeader(sheets, fields)
	switch {
	case rows == nil:
		return nil, fmt.Errorf("geen kopregel gevonden; zet boven de kolommen de namen van de velden: %s", strings.Join(names, ", "))
	case len(best.Rows) > maxRows:
		return nil, fmt.Errorf("het bestand is te groot (meer dan %d rijen)", maxRows)
	}
	table := &Table{}
	if several {
		table.Sheet = best.Name
	}
	if err := table.fill(rows[0], rows[1:], fields, !office.IsArchive(data)); err != nil {
		return nil, err
	}
	return table, nil
}

// readSheets returns a workbook's sheets, or a CSV file read with each likely separator.
func readSheets(data []byte) ([]office.Sheet, error) {
	if office.IsArchive(data) {
		return office.Sheets(data)
	}
	if office.IsLegacy(data) {
		return nil, errors.New("dit is een oud Excel-bestand, of het heeft een wachtwoord; sla het op als .xlsx of .csv")
	}
	text, _, err := charset.Decode(data)
	if err != nil {
		return nil, err
	}
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimSuffix(text, "\x1a"))
	first, rest, _ := strings.Cut(text, "\n")
	if separator, ok := strings.CutPrefix(strings.ToLower(strings.Trim(first, `"`)), "sep="); ok && len(separator) == 1 {
		return []office.Sheet{readCSV(rest, separator)}, nil
	}
	return []office.Sheet{readCSV(text, ";"), readCSV(text, "\t"), readCSV(text, ","), readCSV(text, "|")}, nil
}

// findHeader returns the best sheet, and its rows from the header on.
func findHeader(sheets []office.Sheet, fields map[string]string) (best office.Sheet, rows []office.Row) {
	most := 0
	for _, sheet := range sheets {
		for i, row := range sheet.Rows[:min(len(sheet.Rows), headerRows)] {
			named := map[string]bool{}
			for _, cell := range row.Cells {
				named[fields[key(cell)]] = true
			}
			if delete(named, ""); len(named) > most {
				most, best, rows = len(named), sheet, sheet.Rows[i:]
			}
		}
	}
	return best, rows
}

// key reduces a header to its letters and digits, without accents or capitals.
func key(header string) string {
	if len(header) > 200 {
		return ""
	}
	return strings.Map(func(r rune) rune {
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return unicode.ToLower(r)
		}
		return -1
	}, norm.NFKD.String(header))
}

func (t *Table) fill(header office.Row, rows []office.Row, fields map[string]string, isCSV bool) error {
	var columns []int // for each of t.Fields
	width := 0
	for _, column := range slices.Sorted(maps.Keys(header.Cells)) {
		title := strings.TrimSpace(header.Cells[column])
		switch name := fields[key(title)]; {
		case title == "":
			continue
		case name == "":
			t.Ignored = append(t.Ignored, title)
		case slices.Contains(t.Fields, name):
			return fmt.Errorf("rij %d: er zijn twee kolommen voor %q", header.Number, name)
		default:
			t.Fields, columns = append(t.Fields, name), append(columns, column)
		}
		width = column + 1
	}
	for _, cells := range rows {
		maps.DeleteFunc(cells.Cells, func(_ int, cell string) bool { return tidy(cell) == "" })
		if len(cells.Cells) == 0 || maps.Equal(cells.Cells, header.Cells) {
			continue
		}
		row := Row{Number: cells.Number, Values: map[string]string{}}
		for i, name := range t.Fields {
			if value := tidy(cells.Cells[columns[i]]); value != "" {
				row.Values[name] = value
				if fault := faultOf(name, value); fault != "" && row.Err == nil {
					row.Err = fmt.Errorf("bij %q %s", name, fault)
				}
			}
		}
		if isCSV && slices.Max(slices.Collect(maps.Keys(cells.Cells))) >= width {
			row.Err = errors.New("er zijn meer cellen dan kolomkoppen; zet een waarde met een scheidingsteken erin tussen aanhalingstekens")
		}
		if isCSV && slices.Contains(slices.Collect(maps.Values(cells.Cells)), unclosed) {
			row.Err = errors.New("een aanhalingsteken wordt niet gesloten")
		}
		t.Rows = append(t.Rows, row)
	}
	if len(t.Rows) == 0 {
		return fmt.Errorf("onder de kopregel (rij %d) staan geen gegevens", header.Number)
	}
	return nil
}

// tidy takes from a cell what its writer cannot see.
func tidy(cell string) string {
	cell = strings.ReplaceAll(strings.ReplaceAll(cell, "\r\n", "\n"), "\r", "\n")
	return norm.NFC.String(strings.TrimFunc(cell, func(r rune) bool { return unicode.IsSpace(r) || r == '\u200B' || r == '\uFEFF' }))
}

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
	case len(value) > maxCell:
		return "staat te veel tekst"
	case strings.ContainsFunc(value, func(r rune) bool { return unicode.IsControl(r) && r != '\n' && r != '\t' }):
		return "staat een onzichtbaar stuurteken"
	}
	return ""
}
