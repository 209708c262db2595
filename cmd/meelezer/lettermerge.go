package main

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/spreadsheet/letter/mailmerge"
)

// writeMany writes a letter for each good row, and names the bad ones.
func (f *letterFlags) writeMany(cmd *cobra.Command, m *mailmerge.Merge) error {
	if f.output == "" {
		return errors.New("geef met --output de map voor de brieven")
	}
	if f.draft {
		return errors.New("--draft en --merge gaan niet samen")
	}
	table, err := f.readTable(cmd, m)
	if err != nil {
		return err
	}
	for _, row := range table.Rows {
		path := filepath.Join(f.output, m.FileName(row))
		if _, err := os.Lstat(path); err == nil && !f.force {
			return errExists(path)
		}
	}
	if err := os.MkdirAll(f.output, 0o777); err != nil {
		return err
	}

	stderr, written := cmd.ErrOrStderr(), 0
	bar := newProgress(stderr, "Schrijven", func() int64 { return int64(len(table.Rows)) })
	for _, row := range table.Rows {
		data, err := m.Letter(row)
		if err == nil {
			err = f.save(filepath.Join(f.output, m.FileName(row)), data)
		}
		if bar.add(1); err != nil {
			bar.hide(func() { printError(stderr, fmt.Errorf("%s: rij %d: %w", f.merge, row.Number, err)) })
		} else {
			written++
		}
	}
	summary := counted(written, "brief", "brieven") + " geschreven in " + f.output
	if bad := len(table.Rows) - written; bad > 0 {
		summary, err = summary+"; "+counted(bad, "rij", "rijen")+" overgeslagen", exitFailure
	}
	bar.hide(func() { fmt.Fprintln(cmd.OutOrStdout(), summary) })
	return err
}

func (f *letterFlags) readTable(cmd *cobra.Command, m *mailmerge.Merge) (*mailmerge.Table, error) {
	data, err := document.ReadBytes(f.merge, cmd.InOrStdin())
	if err != nil {
		return nil, err
	}
	table, err := mailmerge.ReadTable(data, m.Template, f.sheet)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", f.merge, err)
	}
	if table.Sheet != "" && f.sheet == "" {
		fmt.Fprintf(cmd.ErrOrStderr(), "%s: werkblad %q gelezen; kies een ander met --sheet\n", f.merge, table.Sheet)
	}
	if len(table.Ignored) > 0 {
		fmt.Fprintf(cmd.ErrOrStderr(), "%s: kolommen die bij geen veld passen: %s\n", f.merge, strings.Trim(fmt.Sprintf("%q", table.Ignored), "[]"))
	}
	return table, m.Validate(table)
}
