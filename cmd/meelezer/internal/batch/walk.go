package batch

import (
	"fmt"
	"iter"
	"os"
	"path/filepath"
	"strings"

	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/settings"
)

// A File is one to check, or the reason why a path gave none.
type File struct {
	Path     string
	Size     int64 // 0 if unknown
	Walked   bool  // found in a folder, rather than named
	Settings *settings.Settings
	Err      error
}

// Walk yields the named files, and the documents in the named folders in
// alphabetical order. Each gets the nearest settings, unless fixed is given.
// Within a folder it passes over hidden and ignored paths and links to folders.
func Walk(paths []string, fixed *settings.Settings) iter.Seq[File] {
	return func(yield func(File) bool) {
		w := walker{yield: yield, fixed: fixed != nil}
		for _, path := range paths {
			info, err := os.Stat(path)
			isDir := path != document.Stdin && err == nil && info.IsDir()
			file := File{Path: path, Settings: fixed}
			if dir := filepath.Dir(path); fixed == nil {
				if isDir {
					dir = path
				}
				file.Settings, file.Err = settings.Find(dir)
			}
			before := w.count
			if !isDir || file.Err != nil {
				w.emit(file)
			} else if w.folder(path, file.Settings); w.count == before {
				w.emit(File{Err: fmt.Errorf("%s: in deze map staat niets om na te kijken (.txt, .md, .html, .tex, .docx, .odt)", path)})
			}
		}
	}
}

type walker struct {
	yield   func(File) bool
	fixed   bool
	count   int
	stopped bool
}

func (w *walker) emit(file File) {
	if info, err := os.Stat(file.Path); err == nil {
		file.Size = info.Size()
	}
	w.count++
	w.stopped = w.stopped || !w.yield(file)
}

func (w *walker) folder(dir string, s *settings.Settings) {
	entries, err := os.ReadDir(dir)
	if err != nil {
		w.emit(File{Err: err})
	}
	for _, entry := range entries {
		path := filepath.Join(dir, entry.Name())
		switch {
		case w.stopped:
			return
		case strings.HasPrefix(entry.Name(), "."), entry.Name() == "node_modules", s.Ignores(path):
		case !entry.IsDir():
			if document.IsDocument(path, entry) {
				w.emit(File{Path: path, Walked: true, Settings: s})
			}
		case w.fixed || !settings.Has(path):
			w.folder(path, s)
		default:
			if own, err := settings.Find(path); err != nil {
				w.emit(File{Err: err})
			} else {
				w.folder(path, own)
			}
		}
	}
}
