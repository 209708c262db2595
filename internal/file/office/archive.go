// Package office reads the text of DOCX and ODT files and the cells of XLSX
// files, and writes plain DOCX files. It streams their XML, and refuses an
// archive that unpacks too far.
//
// [Edit] and [Review] carry edits of that text back into the file. They read it
// again, now keeping its XML as a tree of the original bytes and noting where each
// piece of the text came from. Only the nodes that an edit reaches are written anew.
package office

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"path"
	"slices"
	"strings"
)

// maxDepth bounds the nesting of XML elements.
const maxDepth = 1000

// ErrDamaged says that a file is not what its name or its first bytes promise.
var ErrDamaged = errors.New("het bestand is beschadigd of met een wachtwoord beveiligd")

// IsArchive reports whether data starts like the files that this package reads.
func IsArchive(data []byte) bool { return bytes.HasPrefix(data, []byte("PK\x03\x04")) }

// IsLegacy reports whether data starts like a .doc or .xls file. A newer file
// with a password does so too.
func IsLegacy(data []byte) bool { return bytes.HasPrefix(data, []byte("\xd0\xcf\x11\xe0")) }

// IsEncrypted reports whether data is a file of Word or Excel with a password.
func IsEncrypted(data []byte) bool {
	const stream = "E\x00n\x00c\x00r\x00y\x00p\x00t\x00e\x00d\x00P\x00a\x00c\x00k\x00a\x00g\x00e" // in UTF-16
	return IsLegacy(data) && bytes.Contains(data, []byte(stream))
}

type archive struct {
	files                 []*zip.File
	size, unpacked, limit uint64
}

// open reads an archive's index. The parts read from it may total limit bytes.
func open(data []byte, limit int) (*archive, error) {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, ErrDamaged
	}
	return &archive{files: reader.File, size: uint64(len(data)), limit: uint64(limit)}, nil
}

func (a *archive) find(name string) *zip.File {
	if i := slices.IndexFunc(a.files, func(f *zip.File) bool { return strings.EqualFold(f.Name, name) }); i >= 0 {
		return a.files[i]
	}
	return nil
}

// A visitor is told of each element's start and end, and of the text in between.
// Functions that are nil are not called.
type visitor struct {
	start func(xml.StartElement)
	text  func(parent string, text []byte)
	end   func(name string)
	raw   func(token xml.Token, source string) error // comes before the others
}

// visit streams the XML of one part.
func (a *archive) visit(name string, v visitor) error {
	file := a.find(name)
	if file == nil {
		return ErrDamaged
	}
	// Package zip fails on a part that is longer than it says.
	if a.unpacked += min(file.UncompressedSize64, a.limit+1); a.unpacked > a.limit {
		return fmt.Errorf("het bestand is te groot (uitgepakt meer dan %d MB)", a.limit>>20)
	}
	content, err := file.Open()
	if err != nil {
		return ErrDamaged
	}
	defer content.Close()
	var source strings.Builder
	var reader io.Reader = content
	if v.raw != nil {
		source.Grow(int(file.UncompressedSize64))
		reader = io.TeeReader(content, &source)
	}
	decoder := xml.NewDecoder(reader)
	for open := []string{""}; len(open) < maxDepth; {
		from := decoder.InputOffset()
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return nil
		} else if err != nil {
			return ErrDamaged
		}
		if v.raw != nil {
			if err := v.raw(token, source.String()[from:decoder.InputOffset()]); err != nil {
				return err
			}
		}
		switch t := token.(type) {
		case xml.StartElement:
			if open = append(open, t.Name.Local); v.start != nil {
				v.start(t)
			}
		case xml.CharData:
			if v.text != nil {
				v.text(open[len(open)-1], t)
			}
		case xml.EndElement:
			if open = open[:len(open)-1]; v.end != nil {
				v.end(t.Name.Local)
			}
		}
	}
	return errors.New("de opmaak is te diep genest")
}

// A relation leads from one part of an Office Open XML file to another.
type relation struct{ id, kind, target string }

// relations returns those of a part, or of the whole file if part is empty.
func (a *archive) relations(part string) ([]relation, error) {
	dir, file := path.Split(part)
	name := dir + "_rels/" + file + ".rels"
	if a.find(name) == nil {
		return nil, nil
	}
	var found []relation
	err := a.visit(name, visitor{start: func(e xml.StartElement) {
		target, absolute := strings.CutPrefix(attr(e, "Target"), "/")
		if !absolute {
			target = path.Join(dir, target)
		}
		found = append(found, relation{attr(e, "Id"), path.Base(attr(e, "Type")), target})
	}})
	return found, err
}

// mainPart returns the name of the document or workbook, or "" if there is none.
func (a *archive) mainPart() (string, error) {
	relations, err := a.relations("")
	for _, r := range relations {
		if r.kind == "officeDocument" {
			return r.target, nil
		}
	}
	return "", err
}

func attr(e xml.StartElement, name string) string {
	for _, a := range e.Attr {
		if a.Name.Local == name {
			return a.Value
		}
	}
	return ""
}
