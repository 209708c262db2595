// Package settings reads a project's .meelezer.toml.
package settings

import (
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/bmatcuk/doublestar/v4"
	"github.com/pelletier/go-toml/v2"

	"github.com/meelezer/meelezer/internal/file/charset"
)

// FileName is what a settings file is called.
const FileName = ".meelezer.toml"

// version is the newest version of the file that this program knows.
const version = 1

// Settings hold for the folder of their file and all folders under it.
type Settings struct {
	Path          string   `toml:"-"` // of the file; empty if there is none
	Version       int      `toml:"version"`
	Enable        []string `toml:"enable"`  // rule ids or categories
	Disable       []string `toml:"disable"` // rule ids or categories
	MinConfidence float64  `toml:"min-confidence"`
	Words         []string `toml:"words"`  // paths of word lists, made absolute
	Ignore        []string `toml:"ignore"` // patterns as in .gitignore
}

// Find returns the nearest settings in or above a folder, or empty ones.
func Find(dir string) (*Settings, error) {
	dir, err := filepath.Abs(dir)
	if err != nil {
		return nil, err
	}
	for ; !Has(dir); dir = filepath.Dir(dir) {
		if dir == filepath.Dir(dir) {
			return &Settings{}, nil
		}
	}
	return Read(filepath.Join(dir, FileName))
}

// Has reports whether a folder has settings of its own.
func Has(dir string) bool {
	_, err := os.Stat(filepath.Join(dir, FileName))
	return err == nil
}

// Read reads a settings file.
func Read(path string) (*Settings, error) {
	data, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	s := &Settings{}
	if s.Path, err = filepath.Abs(path); err != nil {
		return nil, err
	}
	if err := s.parse(data); err != nil {
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	for i, list := range s.Words {
		if !filepath.IsAbs(list) {
			s.Words[i] = filepath.Join(filepath.Dir(s.Path), list)
		}
	}
	return s, nil
}

func (s *Settings) parse(data []byte) error {
	text, _, err := charset.Decode(data)
	if err != nil {
		return err
	}
	err = toml.NewDecoder(strings.NewReader(charset.UnixLines(text))).DisallowUnknownFields().Decode(s)
	if s.Version > version {
		return fmt.Errorf("deze instellingen (versie %d) zijn voor een nieuwere Meelezer", s.Version)
	}
	if unknown, ok := errors.AsType[*toml.StrictMissingError](err); ok {
		line, _ := unknown.Errors[0].Position()
		return fmt.Errorf("regel %d: onbekende instelling %q", line, strings.Join(unknown.Errors[0].Key(), "."))
	}
	if bad, ok := errors.AsType[*toml.DecodeError](err); ok {
		line, _ := bad.Position()
		return fmt.Errorf(`regel %d is niet te lezen; schrijf bijvoorbeeld disable = ["style"] of min-confidence = 0.7`, line)
	}
	if err != nil {
		return fmt.Errorf("dit is geen geldige TOML (%w)", err)
	}
	if !(s.MinConfidence >= 0 && s.MinConfidence <= 1) {
		return errors.New("min-confidence moet tussen 0 en 1 liggen")
	}
	for _, pattern := range s.Ignore {
		if !doublestar.ValidatePattern(pattern) || strings.HasPrefix(pattern, "!") {
			return fmt.Errorf("ignore: %q is geen geldig patroon", pattern)
		}
	}
	return nil
}

// Ignores reports whether a file or folder is to be passed over. A pattern
// without a slash matches a name at any depth; one with a slash starts at the
// settings' folder. The word lists themselves are passed over too.
func (s *Settings) Ignores(path string) bool {
	path, err := filepath.Abs(path)
	if err != nil || s.Path == "" {
		return false
	}
	relative, err := filepath.Rel(filepath.Dir(s.Path), path)
	return slices.Contains(s.Words, path) || err == nil && slices.ContainsFunc(s.Ignore, func(pattern string) bool {
		if pattern = strings.TrimSuffix(pattern, "/"); !strings.Contains(pattern, "/") {
			pattern = "**/" + pattern
		}
		pattern = strings.TrimPrefix(strings.TrimPrefix(pattern, "./"), "/")
		return doublestar.MatchUnvalidated(pattern+"/**", filepath.ToSlash(relative))
	})
}
