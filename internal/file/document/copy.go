package document

import (
	"bytes"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"sort"
	"strings"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/file/office"
)

// Edited returns the bytes of a DOCX or ODT file with edits of its Source made, as [office.Edit] does.
func (d *Document) Edited(edits []markup.Edit) ([]byte, []office.Skipped, error) {
	data, skipped, err := office.Edit(d.data, edits)
	return data, skipped, named(d.Name, err)
}

// Reviewed returns the bytes of a DOCX or ODT file with remarks on its Source, as [office.Review] does.
func (d *Document) Reviewed(by office.Reviewer, remarks []office.Remark) (data []byte, tracked int, err error) {
	data, tracked, err = office.Review(d.data, by, remarks)
	return data, tracked, named(d.Name, err)
}

// IsStyled reports whether a DOCX or ODT file sets the text at an offset apart:
// as another language, as not to be proofed, or above or below the line.
func (d *Document) IsStyled(offset int) bool {
	styles := d.content.Styles
	i := sort.Search(len(styles), func(i int) bool { return styles[i].To > offset })
	return i < len(styles) && styles[i].From <= offset
}

func named(name string, err error) error {
	if err != nil {
		return fmt.Errorf("%s: %w", name, err)
	}
	return nil
}

// seal ends the archive of a copy: its comment, after the size of that. A word
// processor drops it when it saves the file.
const seal = "\x08\x00Meelezer"

// SaveCopy writes a changed copy of the document. It refuses to write over the document
// itself, or over any office file but a copy that nobody has saved since.
func (d *Document) SaveCopy(path string, data []byte) error {
	ext, own := strings.ToLower(filepath.Ext(path)), strings.ToLower(filepath.Ext(d.Name))
	switch {
	case d.Office && ext != "" && ext != own && ext != "."+d.content.Format:
		return fmt.Errorf("%s: de kopie is ook een %s-bestand; geef haar een naam op .%s", path, strings.ToUpper(d.content.Format), d.content.Format)
	case !d.Office && (ext == ".docx" || ext == ".odt"):
		return fmt.Errorf("%s: van een tekstbestand kan Meelezer geen DOCX of ODT maken", path)
	}
	if d.Office && !bytes.Equal(data, d.data) { // It was packed anew, without a comment.
		data = append(data[:len(data)-2:len(data)-2], seal...)
	}
	if err := d.mayReplace(path, data); err != nil {
		return named(path, err)
	}
	return atomicfile.Write(path, data)
}

func (d *Document) mayReplace(path string, data []byte) error {
	target, err := os.Stat(path)
	if err != nil || !target.Mode().IsRegular() {
		return nil // Writing reports what is wrong with it.
	}
	if source, err := os.Stat(d.Name); err == nil && os.SameFile(source, target) {
		return errors.New("dit is het origineel; geef de kopie een andere naam")
	}
	old, err := ReadBytes(path, nil)
	isOffice := err != nil || office.IsArchive(old) || office.IsLegacy(old)
	if isOffice && !bytes.HasSuffix(old, []byte(seal)) && !bytes.Equal(old, data) {
		return errors.New("dit bestand bestaat al, en er kan werk in zitten; verwijder het of kies een andere naam")
	}
	return nil
}
