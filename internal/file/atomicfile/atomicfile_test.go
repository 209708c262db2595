//go:build unix

package atomicfile_test

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
)

func TestWriteKeepsLinkAndPermissions(t *testing.T) {
	dir := t.TempDir()
	file, link := filepath.Join(dir, "brief.txt"), filepath.Join(dir, "link.txt")
	if err := errors.Join(os.WriteFile(file, []byte("oud"), 0o600), os.Chmod(file, 0o660), os.Symlink(file, link)); err != nil {
		t.Fatal(err)
	}
	if err := atomicfile.Write(link, []byte("nieuw")); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(file)
	info, _ := os.Stat(file)
	entries, _ := os.ReadDir(dir)
	if string(data) != "nieuw" || info.Mode() != 0o660 || len(entries) != 2 {
		t.Errorf("got %q with mode %v among %v", data, info.Mode(), entries)
	}
}

func TestWriteRefusesReadOnly(t *testing.T) {
	file := filepath.Join(t.TempDir(), "brief.txt")
	if err := os.WriteFile(file, []byte("oud"), 0o444); err != nil {
		t.Fatal(err)
	}
	err := atomicfile.Write(file, []byte("nieuw"))
	if data, _ := os.ReadFile(file); !errors.Is(err, fs.ErrPermission) || string(data) != "oud" {
		t.Errorf("got %q, %v", data, err)
	}
}

func TestWriteKeepsHardLinks(t *testing.T) {
	dir := t.TempDir()
	file, link := filepath.Join(dir, "brief.txt"), filepath.Join(dir, "kopie.txt")
	if err := errors.Join(os.WriteFile(file, []byte("oud en lang"), 0o600), os.Link(file, link), atomicfile.Write(file, []byte("nieuw"))); err != nil {
		t.Fatal(err)
	}
	data, _ := os.ReadFile(link)
	if entries, _ := os.ReadDir(dir); string(data) != "nieuw" || len(entries) != 2 {
		t.Errorf("got %q among %v", data, entries)
	}
}
