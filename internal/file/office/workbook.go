package office

import (
	"cmp"
	"encoding/xml"
	"errors"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/meelezer/meelezer/internal/file/numberformat"
)

// maxWorkbook bounds the XML of a workbook; it holds some 50,000 addresses.
const maxWorkbook = 32 << 20

// maxFills bounds the cells that merged ranges fill.
const maxFills = 1 << 20

// Unreadable starts the text of a cell that cannot be shown. The rest says in Dutch what the cell holds.
const Unreadable = "\x00!"

// A Sheet is one tab of a workbook.
type Sheet struct {
	Name string
	Rows []Row // those that hold something, ascending
}

// A Row has the number that the spreadsheet shows, and its cells by column, from 0.
type Row struct {
	Number int
	Cells  map[int]string
}

type workbook struct {
	*archive
	strings  []string
	formats  []*numberformat.Format // of each cell style
	general  *numberformat.Format   // of a cell without a style
	date1904 bool
}

// Sheets returns the visible sheets of an XLSX file, with each cell as Dutch
// Excel shows it.
func Sheets(data []byte) ([]Sheet, error) {
	a, err := open(data, maxWorkbook)
	if err != nil {
		return nil, err
	}
	main, err := a.mainPart()
	if err != nil || !strings.HasSuffix(main, ".xml") || !strings.HasPrefix(main, "xl/") {
		return nil, cmp.Or(err, errors.New("dit is geen Excel-bestand; sla het op als .xlsx of .csv"))
	}
	w := &workbook{archive: a, general: numberformat.Parse("")}
	relations, err := a.relations(main)
	targets := map[string]string{}
	for _, r := range relations {
		switch {
		case err != nil:
		case r.kind == "sharedStrings" && w.strings == nil:
			err = w.readStrings(r.target)
		case r.kind == "styles" && w.formats == nil:
			err = w.readStyles(r.target)
		case r.kind == "worksheet":
			targets[r.id] = r.target
		}
	}
	if err != nil {
		return nil, err
	}
	var sheets []Sheet
	var parts []string
	err = a.visit(main, visitor{start: func(e xml.StartElement) {
		if e.Name.Local == "workbookPr" {
			w.date1904, _ = strconv.ParseBool(attr(e, "date1904"))
		}
		if part := targets[attr(e, "id")]; e.Name.Local == "sheet" && part != "" && cmp.Or(attr(e, "state"), "visible") == "visible" {
			sheets, parts = append(sheets, Sheet{Name: attr(e, "name")}), append(parts, part)
		}
	}})
	for i := 0; i < len(sheets) && err == nil; i++ {
		sheets[i].Rows, err = w.readRows(parts[i])
	}
	return sheets, err
}

func (w *workbook) readStrings(part string) error {
	var text []byte
	w.strings = []string{}
	return w.visit(part, visitor{
		text: func(parent string, data []byte) {
			if parent == "t" {
				text = append(text, data...)
			}
		},
		end: func(name string) {
			if name == "si" {
				w.strings, text = append(w.strings, unescape(string(text))), text[:0]
			}
		},
	})
}

// unescape decodes the _x000D_ by which Excel stores a control character.
func unescape(text string) string {
	var out strings.Builder
	for {
		before, after, found := strings.Cut(text, "_x")
		if out.WriteString(before); !found {
			return out.String()
		}
		code, err := strconv.ParseUint(after[:min(4, len(after))], 16, 16)
		if err == nil && len(after) > 4 && after[4] == '_' {
			out.WriteRune(rune(code))
			text = after[5:]
		} else {
			out.WriteString("_x")
			text = after
		}
	}
}

func (w *workbook) readStyles(part string) error {
	formats, list := map[string]*numberformat.Format{}, ""
	w.formats = []*numberformat.Format{}
	return w.visit(part, visitor{start: func(e xml.StartElement) {
		switch name, id := e.Name.Local, attr(e, "numFmtId"); {
		case name == "numFmts", name == "cellXfs", name == "cellStyleXfs", name == "dxfs":
			list = name
		case name == "numFmt" && list != "dxfs":
			formats[id] = numberformat.Parse(attr(e, "formatCode"))
		case name == "xf" && list == "cellXfs":
			if formats[id] == nil {
				formats[id] = numberformat.Builtin(id)
			}
			w.formats = append(w.formats, formats[id])
		}
	}})
}

// A cell is one as the XML has it.
type cell struct {
	kind, style string
	value       []byte
	formula     bool
}

func (w *workbook) readRows(part string) ([]Row, error) {
	var rows []Row
	var row Row
	var c cell
	column, fills := 0, 0
	err := w.visit(part, visitor{
		start: func(e xml.StartElement) {
			switch e.Name.Local {
			case "row":
				number, _ := strconv.Atoi(attr(e, "r"))
				row, column = Row{Number: max(number, row.Number+1)}, -1
			case "c":
				at, _ := cellPlace(attr(e, "r"))
				c, column = cell{kind: attr(e, "t"), style: attr(e, "s")}, max(at, column+1)
			case "f":
				c.formula = true
			case "mergeCell":
				if fills < maxFills {
					fills += fillDown(rows, attr(e, "ref"))
				}
			}
		},
		text: func(parent string, data []byte) {
			if parent == "v" || parent == "t" {
				c.value = append(c.value, data...)
			}
		},
		end: func(name string) {
			if name == "row" && row.Cells != nil {
				rows = append(rows, row)
			} else if name != "c" {
				return
			} else if text := w.show(c); text != "" {
				if row.Cells == nil {
					row.Cells = map[int]string{}
				}
				row.Cells[column] = text
			}
		},
	})
	return rows, err
}

// cellPlace reads a reference such as "B7".
func cellPlace(ref string) (column, row int) {
	digits := strings.TrimLeft(ref, "ABCDEFGHIJKLMNOPQRSTUVWXYZ")
	for _, letter := range ref[:min(3, len(ref)-len(digits))] {
		column = column*26 + int(letter-'A'+1)
	}
	row, _ = strconv.Atoi(digits)
	return column - 1, row
}

// fillDown gives all rows of a merged range, such as "B2:B5", its text, and
// returns their number.
func fillDown(rows []Row, ref string) int {
	first, last, _ := strings.Cut(ref, ":")
	column, top := cellPlace(first)
	_, bottom := cellPlace(last)
	start, found := slices.BinarySearchFunc(rows, top, func(r Row, number int) int { return cmp.Compare(r.Number, number) })
	i := start + 1
	for ; found && rows[start].Cells[column] != "" && i < len(rows) && rows[i].Number <= bottom; i++ {
		rows[i].Cells[column] = rows[start].Cells[column]
	}
	return i - start
}

func (w *workbook) show(c cell) string {
	text, err := w.read(c)
	if err != nil {
		return Unreadable + err.Error()
	}
	return text
}

func (w *workbook) read(c cell) (string, error) {
	value, format := string(c.value), w.general
	if i, err := strconv.Atoi(cmp.Or(c.style, "0")); err == nil && i >= 0 && i < len(w.formats) {
		format = w.formats[i]
	}
	switch {
	case value == "" && c.formula && c.kind != "str":
		return "", errors.New("een formule zonder uitkomst; open het bestand in Excel en sla het opnieuw op")
	case value == "":
		return "", nil
	case c.kind == "e":
		return "", errors.New("een foutwaarde van Excel: " + value[:min(len(value), 15)])
	case c.kind == "s":
		if i, err := strconv.Atoi(value); err == nil && i >= 0 && i < len(w.strings) {
			return format.Text(w.strings[i]), nil
		}
		return "#VERW!", nil
	case c.kind == "b" && value == "0":
		return "ONWAAR", nil
	case c.kind == "b":
		return "WAAR", nil
	case c.kind == "d":
		for _, layout := range []string{time.RFC3339, "2006-01-02T15:04:05", time.DateOnly} {
			if t, err := time.Parse(layout, value); err == nil {
				return format.Time(t)
			}
		}
	case c.kind == "" || c.kind == "n":
		if number, err := strconv.ParseFloat(value, 64); err == nil {
			return format.Number(number, w.date1904)
		}
	}
	return format.Text(unescape(value)), nil
}
