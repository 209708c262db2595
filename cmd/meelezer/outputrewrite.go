package main

import (
	"errors"

	"github.com/spf13/cobra"

	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/file/office"
)

func (o *rewriteOptions) validateOutput(cmd *cobra.Command, paths []string) error {
	switch {
	case o.output == "":
	case o.write || o.showLinks || o.parses != "":
		return errors.New("--output gaat niet samen met --write, --links of --parses")
	case len(paths) == 1 && isSheetFile(paths[0]):
		return errors.New("een kopie van een document op .json bewaar je met --save")
	}
	return validateOutput(cmd, "output", paths)
}

// saveCopy writes the file with another source. If a DOCX or ODT file cannot take one
// of the changes it gets none, since they depend on each other.
func (in *rewriteInput) saveCopy(path, source string) error {
	data, err := in.file.Encoding.Encode(source)
	if in.file.Office {
		var skipped []office.Skipped
		if data, skipped, err = in.file.Edited([]markup.Edit{{To: len(in.file.Source), Text: source}}); len(skipped) > 0 {
			return skipped[0]
		}
	}
	if err != nil {
		return err
	}
	return in.file.SaveCopy(path, data)
}
