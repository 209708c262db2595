// Package mailmerge writes a letter for each row of a spreadsheet.
//
// [ReadTable] reads CSV or XLSX as Dutch Excel saves it; with [ReadList] the caller says
// which column is for which field. A [Merge] fills in a template with each row, so that
// the grammar of every letter follows its own parties, and [Merge.File] makes text, HTML
// or DOCX of one letter or of all. A bad row fails alone. Cells are only ever text: they
// are no markup, and no part of a file name.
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

	// KeepEmpty says that an empty cell does not take its value from Values.
	KeepEmpty bool
}

// Validate reports what would make every row of a table fail.
func (m *Merge) Validate(table *Table) error {
	if _, err := Render("", m.Format); err != nil {
		return err
	}
	if len(table.Fields) == 0 && len(table.Ignored) > 0 {
		return errNoHeader(m.Template)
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
	composed, err := m.Compose(row)
	if err != nil {
		return nil, err
	}
	return m.File(composed)
}

// Compose returns a row's letter, or the reason why the row is bad.
func (m *Merge) Compose(row Row) (*letter.Letter, error) {
	if row.Err != nil {
		return nil, row.Err
	}
	values := map[string]string{}
	for name, value := range m.Values {
		if field, ok := m.Template.Field(name); ok {
			name = field.Name
		}
		if !m.KeepEmpty || !slices.Contains(row.Empty, name) {
			values[name] = value
		}
	}
	maps.Copy(values, row.Values)
	composed, err := m.Composer.Compose(m.Template, m.Blocks, values)
	if err == nil && len(composed.Missing) > 0 {
		return nil, fmt.Errorf("niet ingevuld: %s", strings.Join(composed.Missing, ", "))
	}
	return composed, err
}

// Borrowed returns the fields whose cell in the row is empty, but that have a value in its letter:
// one of [Merge.Values], or the template's default. An addressee who is unknown is no value.
func (r Row) Borrowed(l *letter.Letter) []string {
	return slices.DeleteFunc(slices.Clone(r.Empty), func(name string) bool {
		return l.Values[name] == "" || name == "geadresseerde" && l.Values[name] == "onbekend"
	})
}
