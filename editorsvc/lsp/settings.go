package lsp

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/internal/file/atomicfile"
	"github.com/meelezer/meelezer/internal/file/charset"
	files "github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/settings"
	"github.com/meelezer/meelezer/lexicon"
)

const addWord = "meelezer.addWord"

// clientSettings are the editor's. Some editors put them under the server's name.
type clientSettings struct {
	document.Settings
	Meelezer *document.Settings
}

// A setup is what a file's checker is made of, in rising precedence.
type setup struct {
	project, editor document.Settings
	ignored         bool
}

type configuration struct{ Settings json.RawMessage }

func (s *server) didChangeConfiguration(p configuration) (any, error) {
	// Editors without settings send null, {} or [], which must not undo the initializationOptions.
	var next clientSettings
	if bytes.HasPrefix(p.Settings, []byte("{")) && json.Unmarshal(p.Settings, &next) != nil {
		return nil, rpcError{invalidParams, "de instellingen hebben niet de goede vorm"}
	}
	if !reflect.ValueOf(next).IsZero() {
		s.client = next
	}
	return nil, s.configureAll()
}

func (s *server) configureAll() error {
	var first error
	for _, b := range s.buffers {
		if err := s.configure(b); first == nil {
			first = err
		}
	}
	return first
}

// configure reads the settings of a file, and checks it again if they have changed.
func (s *server) configure(b *buffer) error {
	next := setup{editor: s.client.Settings}
	if s.client.Meelezer != nil {
		next.editor = *s.client.Meelezer
	}
	project := &settings.Settings{}
	if b.path != "" {
		var err error
		if project, err = settings.Find(filepath.Dir(b.path)); err != nil {
			return err
		}
	}
	next.ignored = project.Ignores(b.path)
	next.project = document.Settings{Enable: project.Enable, Disable: project.Disable, MinConfidence: project.MinConfidence}
	for _, path := range append(project.Words, s.Dictionary) {
		text, _, err := readList(path)
		if err != nil {
			return err
		}
		next.project.Words = slices.AppendSeq(next.project.Words, strings.Lines(text))
	}
	if reflect.DeepEqual(next, b.setup) {
		return nil
	}
	options, err := next.project.Options(s.Check)
	if err != nil {
		return err
	}
	checker, err := next.editor.Checker(options)
	if err != nil {
		return err
	}
	b.setup = next
	b.doc.SetChecker(checker)
	s.owe(b)
	return nil
}

// readList reads a word list. One that does not exist yet is empty.
func readList(path string) (text string, encoding charset.Encoding, err error) {
	if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
		return "", encoding, nil
	}
	data, err := files.ReadBytes(path, strings.NewReader(""))
	if err != nil {
		return "", encoding, err
	}
	if text, encoding, err = charset.Decode(data); err == nil {
		_, err = lexicon.ParseWordList(strings.NewReader(text))
	}
	if err != nil {
		return "", encoding, fmt.Errorf("%s: %w", path, err)
	}
	return text, encoding, nil
}

type commandParams struct {
	Command   string
	Arguments []string
}

func (s *server) executeCommand(p commandParams) (any, error) {
	if p.Command != addWord || s.Dictionary == "" {
		return nil, rpcError{invalidParams, fmt.Sprintf("onbekende opdracht %q", p.Command)}
	}
	breaksList := func(r rune) bool { return unicode.IsSpace(r) || unicode.IsControl(r) || r == '#' }
	if len(p.Arguments) != 1 || p.Arguments[0] == "" || len(p.Arguments[0]) > maxWord || strings.ContainsFunc(p.Arguments[0], breaksList) {
		return nil, rpcError{invalidParams, "geef één woord"}
	}
	if err := appendWord(s.Dictionary, p.Arguments[0]); err != nil {
		return nil, err
	}
	return nil, s.configureAll()
}

// appendWord adds a line to a word list, in the encoding and with the line ends that it has.
func appendWord(path, word string) error {
	text, encoding, err := readList(path)
	if err != nil || slices.Contains(strings.Split(strings.ReplaceAll(text, "\r", ""), "\n"), word) {
		return err
	}
	end := "\n"
	if strings.Contains(text, "\r\n") {
		end = "\r\n"
	}
	if text == "" {
		text = "# meelezer-woordenlijst 1"
	}
	if !strings.HasSuffix(text, "\n") {
		text += end
	}
	data, err := encoding.Encode(text + word + end)
	if err != nil {
		return err
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o750); err != nil {
		return err
	}
	return atomicfile.Write(path, data)
}
