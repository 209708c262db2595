package mailmerge

import (
	"strings"

	"github.com/meelezer/meelezer/internal/file/office"
)

// unclosed is the text of a cell whose opening quote is never closed.
const unclosed = "\x00"

// readCSV reads text with one separator, and numbers its rows as a spreadsheet
// does. Unlike encoding/csv it counts empty lines, takes a stray quote as text,
// and does not let an unclosed quote swallow the rows after it.
func readCSV(text, separator string) office.Sheet {
	var sheet office.Sheet
	for number := 1; text != "" && len(sheet.Rows) <= maxRows; number++ {
		row := office.Row{Number: number}
		for column, more := 0, true; more; column++ {
			var cell string
			cell, text = readCell(text, separator)
			if inner, ok := strings.CutPrefix(cell, `="`); ok && strings.Index(inner, `"`) == len(inner)-1 {
				cell = strings.TrimSuffix(inner, `"`) // ="0612" is how exports keep a leading zero.
			}
			if cell != "" && len(row.Cells) < maxColumns {
				if row.Cells == nil {
					row.Cells = map[int]string{}
				}
				row.Cells[column] = cell
			}
			text, more = strings.CutPrefix(text, separator)
		}
		if text = strings.TrimPrefix(text, "\n"); row.Cells != nil {
			sheet.Rows = append(sheet.Rows, row)
		}
	}
	return sheet
}

// readCell returns the first cell, and the text from its separator or line end on.
func readCell(text, separator string) (cell, rest string) {
	end := strings.IndexAny(text, separator+"\n")
	if end < 0 {
		end = len(text)
	}
	quoted, ok := strings.CutPrefix(strings.TrimLeft(text, " "), `"`)
	if !ok {
		return text[:end], text[end:]
	}
	for i := 0; i < len(quoted); i++ {
		if strings.HasPrefix(quoted[i:], `""`) {
			i++
		} else if quoted[i] == '"' {
			rest = strings.TrimLeft(quoted[i+1:], " ")
			if rest == "" || rest[0] == '\n' || strings.HasPrefix(rest, separator) {
				return strings.ReplaceAll(quoted[:i], `""`, `"`), rest
			}
			break
		}
	}
	if strings.Count(text[:end], `"`)%2 == 0 { // As in: "De Linde" bv
		return text[:end], text[end:]
	}
	return unclosed, text[end:]
}
