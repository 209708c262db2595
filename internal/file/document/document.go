// Package document opens a file as people save it, whatever its format and
// encoding, and tells places in it by line and column.
package document

import (
	"bytes"
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/file/office"
)

// Stdin is the name of standard input.
const Stdin = "-"

// MaxSize bounds a file; this is some ten million words of plain text.
const MaxSize = 64 << 20

// ErrTooLarge says that a file is larger than MaxSize.
var ErrTooLarge = fmt.Errorf("het bestand is te groot (meer dan %d MB)", MaxSize>>20)

// A Document is an opened file.
type Document struct {
	Name string
	// Source is the file's text in UTF-8, markup and line ends included. Of a
	// DOCX or ODT file it is the text, a paragraph a line.
	Source   string
	Encoding charset.Encoding
	Office   bool // It is DOCX or ODT, so Source is not all of the file.
	format   markup.Format
	content  office.Content // of a DOCX or ODT file
	data     []byte         // and its bytes
}

// ReadBytes returns the content of a file, or of stdin if the name is Stdin.
func ReadBytes(name string, stdin io.Reader) ([]byte, error) {
	tooLarge := fmt.Errorf("%s: %w", name, ErrTooLarge)
	var data bytes.Buffer
	if name != Stdin {
		file, err := os.Open(name)
		if err != nil {
			return nil, err
		}
		defer file.Close()
		if info, err := file.Stat(); err == nil {
			if info.Size() > MaxSize {
				return nil, tooLarge
			}
			data.Grow(int(info.Size()) + bytes.MinRead)
		}
		stdin = file
	}
	if _, err := data.ReadFrom(io.LimitReader(stdin, MaxSize+1)); err != nil {
		return nil, err
	}
	if data.Len() > MaxSize {
		return nil, tooLarge
	}
	return data.Bytes(), nil
}

// Open reads a file. Its extension gives the format, unless ext overrides it.
// Errors name the file.
func Open(name, ext string, stdin io.Reader) (*Document, error) {
	data, err := ReadBytes(name, stdin)
	if err != nil {
		return nil, err
	}
	d := &Document{Name: name, format: markup.FormatOf(cmp.Or(ext, name))}
	if ext == "" {
		ext = strings.ToLower(filepath.Ext(name))
	}
	switch {
	case office.IsArchive(data):
		d.content, err = office.Read(data)
		d.Office, d.format, d.Source, d.data = true, markup.Plain, d.content.Text, data
	case office.IsEncrypted(data):
		err = office.ErrEncrypted
	case ext == ".docx" || ext == ".odt":
		err = office.ErrDamaged
	case office.IsLegacy(data), bytes.HasPrefix(data, []byte(`{\rtf`)), bytes.HasPrefix(data, []byte("%PDF-")):
		err = errors.New("dit soort bestand kan Meelezer niet lezen; sla het op als .docx, .odt of .txt")
	default:
		d.Source, d.Encoding, err = charset.Decode(data)
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", name, err)
	}
	return d, nil
}

// IsPlain reports whether the source is a text file without markup.
func (d *Document) IsPlain() bool { return d.format == markup.Plain && !d.Office }

// Prose takes the prose out of the source. With lines, each line is a
// paragraph of its own.
func (d *Document) Prose(lines bool) (*markup.Prose, error) {
	if d.Office {
		return markup.ExtractStyled(d.Source, d.content.Styles), nil
	}
	extract := markup.Extract
	if lines {
		extract = markup.ExtractLines
	}
	prose, err := extract(d.format, d.Source)
	if err != nil {
		return nil, fmt.Errorf("%s: %w", d.Name, err)
	}
	return prose, nil
}

// IsDocument reports whether a file found in a folder is worth opening.
func IsDocument(path string, entry fs.DirEntry) bool {
	ext := strings.ToLower(filepath.Ext(path))
	known := markup.FormatOf(ext) != markup.Plain && !markup.IsTemplate(ext) || slices.Contains([]string{".txt", ".text", ".docx", ".odt"}, ext)
	if !known || strings.HasPrefix(entry.Name(), "~$") { // Word's lock files start so.
		return false
	}
	info, err := os.Stat(path)
	return err != nil || info.Mode().IsRegular() // Opening it will report the error.
}
