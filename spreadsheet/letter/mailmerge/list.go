package mailmerge

import (
	"cmp"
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

// A List is a sheet whose columns have not been given to fields yet.
type List struct {
	Sheets  []string // the names of all sheets, if a workbook has several
	Sheet   string   // which of those this is
	Header  int      // the number of the row with the titles
	Columns []Column // from the first one on

	header office.Row
	rows   []office.Row
	isCSV  bool
}

// A Column is one of a [List].
type Column struct {
	Title   string `json:"title"`
	Example string `json:"example"` // its first value
	Field   string `json:"field"`   // the field that its title names, if any
}

// ReadList reads a CSV or XLSX file: the named sheet or, if sheet is empty, the first that fits best.
// If header is 0, it is the row that names most of the template's fields, by name or label and in any
// case. If none does, it is the first row with most cells that hold a word.
func ReadList(data []byte, t *letter.Template, sheet string, header int) (*List, error) {
	sheets, err := readSheets(data)
	if err != nil {
		return nil, err
	}
	l := &List{isCSV: !office.IsArchive(data)}
	for _, s := range sheets {
		if len(sheets) > 1 && !l.isCSV {
			l.Sheets = append(l.Sheets, s.Name)
		}
	}
	if sheet != "" {
		sheets = slices.DeleteFunc(sheets, func(s office.Sheet) bool { return !strings.EqualFold(s.Name, sheet) })
		if len(sheets) == 0 {
			return nil, fmt.Errorf("er is geen werkblad %q", sheet)
		}
	}
	fields := fieldsByTitle(t)
	best, rows := findHeader(sheets, fields, header)
	switch {
	case rows == nil && header > 0:
		return nil, fmt.Errorf("in rij %d staan geen kolomkoppen", header)
	case rows == nil:
		return nil, errNoHeader(t)
	case len(best.Rows) > maxRows:
		return nil, fmt.Errorf("het bestand is te groot (meer dan %d rijen)", maxRows)
	case l.Sheets != nil:
		l.Sheet = best.Name
	}
	l.header, l.Header = rows[0], rows[0].Number
	for _, row := range rows[1:] {
		maps.DeleteFunc(row.Cells, func(_ int, cell string) bool { return tidy(cell) == "" })
		if len(row.Cells) > 0 && !maps.Equal(row.Cells, l.header.Cells) {
			l.rows = append(l.rows, row)
		}
	}
	l.readColumns(fields)
	return l, nil
}

func errNoHeader(t *letter.Template) error {
	var names []string
	for _, f := range t.Fields {
		names = append(names, f.Name)
	}
	return fmt.Errorf("geen kopregel gevonden; zet boven de kolommen de namen van de velden: %s", strings.Join(names, ", "))
}

// readColumns lists the columns up to the last one with a title.
func (l *List) readColumns(fields map[string]string) {
	for _, i := range slices.Sorted(maps.Keys(l.header.Cells)) {
		if title := printable(l.header.Cells[i]); title != "" && i < maxColumns {
			l.Columns = append(l.Columns, make([]Column, i+1-len(l.Columns))...)
			l.Columns[i] = Column{Title: title, Field: fields[key(title)]}
		}
	}
	for _, row := range l.rows[:min(len(l.rows), headerRows)] {
		for i, cell := range row.Cells {
			if i < len(l.Columns) {
				l.Columns[i].Example = cmp.Or(l.Columns[i].Example, printable(cell))
			}
		}
	}
}

func printable(cell string) string {
	if strings.HasPrefix(cell, unclosed) || strings.HasPrefix(cell, office.Unreadable) {
		return "?"
	}
	return strings.TrimSpace(cell)
}

// fieldsByTitle returns the name of the field for the key of each title that stands for one.
func fieldsByTitle(t *letter.Template) map[string]string {
	fields := map[string]string{}
	for title, name := range map[string]string{"adres": "straat", "plaats": "woonplaats", "huisnr": "huisnummer"} {
		if f, _ := t.Field(name); f.Heading {
			fields[title] = name
		}
	}
	for _, f := range t.Fields {
		fields[key(f.Label)] = f.Name
	}
	for _, f := range t.Fields {
		fields[key(f.Name)] = f.Name
	}
	delete(fields, "")
	return fields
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

// findHeader returns the best sheet, and its rows from the header on. If number is not 0, the header has it.
func findHeader(sheets []office.Sheet, fields map[string]string, number int) (best office.Sheet, rows []office.Row) {
	most := 0
	for _, sheet := range sheets {
		for i, row := range sheet.Rows[:min(len(sheet.Rows), headerRows)] {
			named, titles := map[string]bool{}, 0
			for _, cell := range row.Cells {
				if named[fields[key(cell)]] = true; strings.ContainsFunc(cell, unicode.IsLetter) && !strings.ContainsAny(cell, ";\t") {
					titles++
				}
			}
			delete(named, "")
			if score := cmp.Or(len(named)<<20, titles); score > most && cmp.Or(number, row.Number) == row.Number {
				most, best, rows = score, sheet, sheet.Rows[i:]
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
