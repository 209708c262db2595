package settings_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/internal/settings"
)

func TestVersion1(t *testing.T) {
	s, err := settings.Read("testdata/v1.toml")
	if err != nil {
		t.Fatal(err)
	}
	dir, _ := filepath.Abs("testdata")
	want := &settings.Settings{
		Path: filepath.Join(dir, "v1.toml"), Version: 1, Enable: []string{"style"}, Disable: []string{"punctuation"}, MinConfidence: 0.7,
		Words: []string{filepath.Join(dir, "woorden.txt")}, Ignore: []string{"CHANGELOG.md", "/archief/", "docs/**/*.en.md"},
	}
	if diff := cmp.Diff(want, s); diff != "" {
		t.Error(diff)
	}
	for path, want := range map[string]bool{
		"CHANGELOG.md": true, "a/CHANGELOG.md": true, "archief": true, "archief/a.md": true, "docs/a/b.en.md": true, "woorden.txt": true,
		"a/archief": false, "docs/b.md": false, "docs": false,
	} {
		if got := s.Ignores(filepath.Join("testdata", path)); got != want {
			t.Errorf("Ignores(%s) = %v", path, got)
		}
	}
}

func TestBadSettingsSayWhy(t *testing.T) {
	for text, want := range map[string]string{
		"version = 2\nnieuw = 1":  "nieuwere Meelezer",
		"\ndisabel = []":          `regel 2: onbekende instelling "disabel"`,
		"\ufeffdisable = 'style'": "regel 1 is niet te lezen",
		"min-confidence = 70":     "tussen 0 en 1",
		"ignore = ['[a']":         "geen geldig patroon",
	} {
		dir := t.TempDir()
		if err := os.WriteFile(filepath.Join(dir, settings.FileName), []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
		if _, err := settings.Find(filepath.Join(dir, "dieper")); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func FuzzRead(f *testing.F) {
	stored, err := os.ReadFile("testdata/v1.toml")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(stored, "docs/a/b.en.md")
	path := filepath.Join(f.TempDir(), settings.FileName)
	f.Fuzz(func(t *testing.T, data []byte, name string) {
		if err := os.WriteFile(path, data, 0o600); err != nil {
			t.Fatal(err)
		}
		s, err := settings.Read(path)
		if err != nil {
			if !strings.HasPrefix(err.Error(), path) {
				t.Errorf("%q does not name the file", err)
			}
		} else if s.Ignores(filepath.Join(filepath.Dir(path), name)) && len(s.Ignore)+len(s.Words) == 0 {
			t.Errorf("%q is ignored without a reason", name)
		}
	})
}
