// Package mailmerge writes a letter for each row of a spreadsheet.
//
// [ReadTable] reads CSV or XLSX as Dutch Excel saves it. A [Merge] fills in a
// template with each row, so that the grammar of every letter follows its own
// parties, and [Render] makes text, HTML or DOCX of it. A bad row fails alone.
// Cells are only ever text: they are no markup, and no part of a file name.
package mailmerge

import (
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/spreadsheet/letter"
)

// A Merge says what all letters of a mailing have in common.
type Merge struct {
	Composer *letter.Composer
	Template *letter.Template
	Blocks   []string          // nil for the template's own choice
	Values   map[string]string // for fields without a column, and for empty cells
	Format   Format
}

// Validate reports what would make every row of a table fail.
func (m *Merge) Validate(table *Table) error {
	if _, err := Render("", m.Format); err != nil {
		return err
	}
	draft, err := m.Composer.Compose(m.Template, m.Blocks, m.Values)
	if err != nil {
		return err
	}
	missing := slices.DeleteFunc(slices.Clone(draft.Missing), func(name string) bool { return slices.Contains(table.Fields, name) })
	if len(missing) > 0 {
		return fmt.Errorf("er is geen kolom en geen vaste waarde voor: %s", strings.Join(missing, ", "))
	}
	return nil
}

// FileName returns the name for a row's letter, such as "opzegging-0007.docx".
func (m *Merge) FileName(row Row) string {
	return fmt.Sprintf("%s-%04d%s", filepath.Base(m.Template.ID), row.Number, m.Format.Extension())
}

// Letter returns a row's letter as a file, or the reason why the row is bad.
func (m *Merge) Letter(row Row) ([]byte, error) {
	if row.Err != nil {
		return nil, row.Err
	}
	values := map[string]string{}
	for name, value := range m.Values {
		if field, ok := m.Template.Field(name); ok {
			name = field.Name
		}
		values[name] = value
	}
	maps.Copy(values, row.Values)
	composed, err := m.Composer.Compose(m.Template, m.Blocks, values)
	if err != nil {
		return nil, err
	}
	if len(composed.Missing) > 0 {
		return nil, fmt.Errorf("niet ingevuld: %s", strings.Join(composed.Missing, ", "))
	}
	return Render(composed.Text, m.Format)
}
