package lsp

import (
	"bytes"
	"encoding/json"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/editorsvc/internal/wordfile"
	"github.com/meelezer/meelezer/internal/settings"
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
		list, err := wordfile.Read(path)
		if err != nil {
			return err
		}
		if !list.Exists && path != s.Dictionary && !slices.Contains(s.missing, path) { // The other settings still hold.
			s.missing = append(s.missing, path)
			s.warn(fmt.Errorf("%s: deze woordenlijst uit %s bestaat niet", path, project.Path))
		}
		next.project.Words = append(next.project.Words, list.Lines...)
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

type commandParams struct {
	Command   string
	Arguments []string
}

func (s *server) executeCommand(p commandParams) (any, error) {
	if p.Command != addWord || s.Dictionary == "" {
		return nil, rpcError{invalidParams, fmt.Sprintf("onbekende opdracht %q", p.Command)}
	}
	if len(p.Arguments) != 1 || !wordfile.IsWord(p.Arguments[0]) {
		return nil, rpcError{invalidParams, "geef één woord"}
	}
	if _, err := wordfile.Add(s.Dictionary, p.Arguments[0]); err != nil {
		return nil, err
	}
	return nil, s.configureAll()
}
