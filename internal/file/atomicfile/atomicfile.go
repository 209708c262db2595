// Package atomicfile writes a file so that a reader, or a crash, finds either
// the old content or the new, never a part.
package atomicfile

import (
	"cmp"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
)

// Write creates or replaces the file at path. An existing file keeps its
// permissions, a symbolic link keeps pointing at it, and a read-only file is
// refused. A file with several hard links is written in place, since a rename
// would part it from the others; a whole copy stands beside it meanwhile.
func Write(path string, data []byte) error {
	err := write(path, data)
	if cause := errors.Unwrap(err); cause != nil {
		return &fs.PathError{Op: "write", Path: path, Err: cause} // Not the temporary name.
	}
	return err
}

func write(path string, data []byte) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	mode := fs.FileMode(0o666)
	if err == nil {
		if mode = old.Mode().Perm(); mode&0o200 == 0 {
			return &fs.PathError{Err: fs.ErrPermission}
		}
		if !old.Mode().IsRegular() { // A device or a pipe is written to, never replaced.
			return os.WriteFile(path, data, mode)
		}
	}
	temp := filepath.Join(filepath.Dir(path), ".meelezer-"+rand.Text())
	file, err := os.OpenFile(temp, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	needed := false
	defer func() {
		if !needed {
			os.Remove(temp)
		}
	}()
	defer file.Close()
	if old != nil {
		keepOwner(file, old)
		if err := file.Chmod(mode); err != nil { // The umask may have narrowed it.
			return err
		}
	}
	if _, err := file.Write(data); err != nil {
		return err
	}
	if err := file.Sync(); err != nil {
		return err
	}
	if err := file.Close(); err != nil {
		return err
	}
	if old == nil || hardLinks(path, old) < 2 {
		return os.Rename(temp, path)
	}
	target, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	_, err = target.Write(data)
	if err := cmp.Or(err, target.Truncate(int64(len(data))), target.Sync(), target.Close()); err != nil {
		needed = true
		return fmt.Errorf("%s: het schrijven is halverwege mislukt; de hele tekst staat in %s", path, temp)
	}
	return nil
}
