// Package wordfile keeps a writer's own word list on disk, for the protocols in
// which a client adds to it. A list keeps its encoding, line ends and comments.
package wordfile

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/lexicon"
)

const (
	maxWord  = 400 // bytes
	maxLines = 100_000
)

// A List is the content of a word list.
type List struct {
	Lines  []string
	Exists bool // If not, it is empty.

	encoding charset.Encoding
	lineEnd  string
}

// Read reads and checks a word list.
func Read(path string) (*List, error) {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return &List{lineEnd: "\n"}, nil
	}
	data, err := document.ReadBytes(path, strings.NewReader(""))
	if err != nil {
		return nil, err
	}
	text, encoding, err := charset.Decode(data)
	if err == nil {
		_, err = lexicon.ParseWordList(strings.NewReader(text))
	}
	if err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	list := &List{Exists: true, encoding: encoding, lineEnd: "\n"}
	for _, end := range []string{"\r", "\r\n"} {
		if strings.Contains(text, end) {
			list.lineEnd = end
		}
	}
	for line := range strings.Lines(charset.UnixLines(text)) {
		list.Lines = append(list.Lines, strings.TrimSuffix(line, "\n"))
	}
	return list, nil
}

// IsWord reports whether text can be a line of its own in a list.
func IsWord(text string) bool {
	breaksList := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) || r == '#' }
	return text != "" && len(text) <= maxWord && utf8.ValidString(text) && !strings.ContainsFunc(text, breaksList)
}

// Add adds the words that a list lacks, and reports whether there were any.
func Add(path string, words ...string) (bool, error) {
	list, err := Read(path)
	if err != nil {
		return false, err
	}
	if len(list.Lines) == 0 {
		list.Lines = []string{"# meelezer-woordenlijst 1"}
	}
	before, has := len(list.Lines), setOf(list.Lines)
	for _, word := range words {
		if !has[word] {
			list.Lines, has[word] = append(list.Lines, word), true
		}
	}
	switch {
	case len(list.Lines) == before:
		return false, nil
	case len(list.Lines) > maxLines:
		return false, fmt.Errorf("de woordenlijst is vol (%d regels)", maxLines)
	}
	return true, list.write(path)
}

// Delete takes words out of a list, and reports whether any was in it.
func Delete(path string, words ...string) (bool, error) {
	list, err := Read(path)
	if err != nil {
		return false, err
	}
	before, goes := len(list.Lines), setOf(words)
	if list.Lines = slices.DeleteFunc(list.Lines, func(line string) bool { return goes[line] }); len(list.Lines) == before {
		return false, nil
	}
	return true, list.write(path)
}

func setOf(lines []string) map[string]bool {
	set := map[string]bool{}
	for _, line := range lines {
		set[line] = true
	}
	return set
}

func (l *List) write(path string) error {
	data, err := l.encoding.Encode(strings.Join(l.Lines, l.lineEnd) + l.lineEnd)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		return err
	}
	return atomicfile.Write(path, data)
}
