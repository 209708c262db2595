package office

import (
	"archive/zip"
	"bytes"
	"io"
	"maps"
	"slices"
	"strings"
	"time"
)

// repack returns the archive with some parts replaced or added. The others keep their order and their bytes.
func (a *archive) repack(parts map[string]string) ([]byte, error) {
	replaced, added := map[*zip.File]string{}, []string{}
	for _, name := range slices.Sorted(maps.Keys(parts)) {
		if file := a.find(name); file != nil {
			replaced[file] = parts[name]
		} else {
			added = append(added, name)
		}
	}
	var out bytes.Buffer
	packed := zip.NewWriter(&out)
	add := func(name, content string, modified time.Time) error {
		w, err := packed.CreateHeader(&zip.FileHeader{Name: name, Method: zip.Deflate, Modified: modified})
		if err == nil {
			_, err = io.WriteString(w, content)
		}
		return err
	}
	var copied uint64
	for _, file := range a.files {
		var err error
		if content, ok := replaced[file]; ok || strings.HasSuffix(file.Name, "/") { // Package zip cannot copy every folder.
			err = add(file.Name, content, file.Modified)
		} else if copied += min(file.CompressedSize64, a.size+1); copied > a.size { // Parts share their bytes.
			err = ErrDamaged
		} else {
			err = packed.Copy(file)
		}
		if err != nil {
			return nil, ErrDamaged
		}
	}
	for _, name := range added {
		if err := add(name, parts[name], a.files[0].Modified); err != nil {
			return nil, err
		}
	}
	err := packed.Close()
	return out.Bytes(), err
}
