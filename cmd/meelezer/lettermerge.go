package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/spreadsheet/letter"
	"github.com/meelezer/meelezer/spreadsheet/letter/mailmerge"
)

// writeMany writes a letter for each good row. It names the bad rows, and those with a value from elsewhere.
func (f *letterFlags) writeMany(cmd *cobra.Command, m *mailmerge.Merge) error {
	switch {
	case f.oneFile && (f.output == "" || f.output == stdinName):
		return errors.New("geef met --output een naam voor het bestand")
	case f.output == "":
		return errors.New("geef met --output de map voor de brieven")
	case f.draft:
		return errors.New("--draft en --merge gaan niet samen")
	}
	table, err := f.readTable(cmd, m)
	if err != nil {
		return err
	}
	if err := f.makeRoom(m, table); err != nil {
		return err
	}

	stderr, written := cmd.ErrOrStderr(), 0
	var together []*letter.Letter
	bar := newProgress(stderr, "Schrijven", func() int64 { return int64(len(table.Rows)) })
	for _, row := range table.Rows {
		l, err := m.Compose(row)
		if err == nil && f.oneFile {
			together = append(together, l)
		} else if err == nil {
			err = f.saveLetters(filepath.Join(f.output, m.FileName(row)), m, l)
		}
		if bar.add(1); err != nil {
			bar.hide(func() { printError(stderr, fmt.Errorf("%s: rij %d: %w", f.merge, row.Number, err)) })
			continue
		}
		written++
		notes := l.Doubts
		for _, name := range row.Borrowed(l) {
			notes = append(notes, name+" is leeg; in de brief staat "+origin(m, l, name))
		}
		for _, note := range notes {
			bar.hide(func() { fmt.Fprintf(stderr, "%s: rij %d: %s\n", f.merge, row.Number, note) })
		}
	}
	if together != nil {
		if err := f.saveLetters(f.output, m, together...); err != nil {
			return err
		}
	}
	summary := counted(written, "brief", "brieven") + " geschreven in " + f.output
	if bad := len(table.Rows) - written; bad > 0 {
		summary, err = summary+"; "+counted(bad, "rij", "rijen")+" overgeslagen", exitFailure
	}
	bar.hide(func() { fmt.Fprintln(cmd.OutOrStdout(), summary) })
	return err
}

// origin quotes a value that no cell gave, and says where it is from.
func origin(m *mailmerge.Merge, l *letter.Letter, name string) string {
	if strings.TrimSpace(m.Values[name]) == "" {
		return fmt.Sprintf("%q uit het sjabloon", l.Values[name])
	}
	return fmt.Sprintf("%q uit --set", l.Values[name])
}

// makeRoom makes the folder for the letters, unless one of them would take a file's place.
func (f *letterFlags) makeRoom(m *mailmerge.Merge, table *mailmerge.Table) error {
	if f.oneFile {
		return nil
	}
	for _, row := range table.Rows {
		path := filepath.Join(f.output, m.FileName(row))
		if _, err := os.Lstat(path); err == nil && !f.force {
			return errExists(path)
		}
	}
	return os.MkdirAll(f.output, 0o777)
}

func (f *letterFlags) saveLetters(path string, m *mailmerge.Merge, letters ...*letter.Letter) error {
	data, err := m.File(letters...)
	if err != nil {
		return err
	}
	return f.save(path, data)
}

func (f *letterFlags) readTable(cmd *cobra.Command, m *mailmerge.Merge) (*mailmerge.Table, error) {
	data, err := document.ReadBytes(f.merge, cmd.InOrStdin())
	if err != nil {
		return nil, err
	}
	var table *mailmerge.Table
	list, err := mailmerge.ReadList(data, m.Template, f.sheet, 0)
	if err == nil {
		table, err = f.mapColumns(list, m.Template)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.merge, err)
	}
	if len(table.Fields) == 0 {
		return nil, fmt.Errorf("%s: %w", f.merge, m.Validate(table))
	}
	f.describeTable(cmd.ErrOrStderr(), table, m)
	return table, m.Validate(table)
}

// mapColumns gives the columns to fields: as --column says, and else by their titles.
func (f *letterFlags) mapColumns(list *mailmerge.List, t *letter.Template) (*mailmerge.Table, error) {
	chosen := map[string]int{}
	for _, pair := range f.columns {
		name, title, _ := strings.Cut(pair, "=")
		field, ok := t.Field(name)
		if !ok || strings.TrimSpace(title) == "" {
			return nil, fmt.Errorf("schrijf --column veld=kop, met een veld van het sjabloon; niet %q", pair)
		}
		titled := func(c mailmerge.Column) bool { return strings.EqualFold(c.Title, strings.TrimSpace(title)) }
		i := slices.IndexFunc(list.Columns, titled)
		if chosen[field.Name] = i; i < 0 {
			return nil, fmt.Errorf("in de kopregel (rij %d) staat geen kolom %q", list.Header, title)
		} else if slices.ContainsFunc(list.Columns[i+1:], titled) {
			return nil, fmt.Errorf("rij %d: er zijn twee kolommen %q", list.Header, title)
		}
	}
	return list.Table(chosen)
}

// describeTable says what was not read. A column that fits no field may be meant for one that --set fills.
func (f *letterFlags) describeTable(stderr io.Writer, table *mailmerge.Table, m *mailmerge.Merge) {
	if table.Sheet != "" && f.sheet == "" {
		fmt.Fprintf(stderr, "%s: werkblad %q gelezen; kies een ander met --sheet\n", f.merge, table.Sheet)
	}
	if len(table.Ignored) == 0 {
		return
	}
	fmt.Fprintf(stderr, "%s: kolommen die bij geen veld passen: %s\n", f.merge, strings.Trim(fmt.Sprintf("%q", table.Ignored), "[]"))
	var fixed []string
	for _, name := range slices.Sorted(maps.Keys(m.Values)) {
		if !slices.Contains(table.Fields, name) {
			fixed = append(fixed, fmt.Sprintf("%s=%q", name, m.Values[name]))
		}
	}
	if fixed != nil {
		fmt.Fprintf(stderr, "%s: alle rijen krijgen uit --set: %s; kies anders een kolom met --column veld=kop\n", f.merge, strings.Join(fixed, ", "))
	}
}
