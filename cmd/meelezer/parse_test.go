package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestParseShowsTreeAndError(t *testing.T) {
	got := meelezer("Hij word morgen ziek.", "parse", "--n", "2")
	for _, want := range []string{"analyse 1,", "analyse 2,", "grammaticaliteit 0,", "word → wordt", "├─ Hij", "onderwerp"} {
		if !strings.Contains(got.stdout, want) || got.status != 0 {
			t.Errorf("no %q in %+v", want, got)
		}
	}
}

func TestParseTokenizedKeepsLinesAndTokens(t *testing.T) {
	got := meelezer("Ja . Nee .\r\n\r\nhij/zij komt-ie\n", "parse", "--format", "conllu", "--tokenized")
	if strings.Count(got.stdout, "\n\n") != 2 || !strings.Contains(got.stdout, "\n4\t.\t") || !strings.Contains(got.stdout, "\n2\tkomt-ie\t") {
		t.Errorf("got %+v", got)
	}
}

func TestParseFolder(t *testing.T) {
	in, out := t.TempDir(), t.TempDir()
	for name, text := range map[string]string{"a.txt": "Ik slaap. Jij niet.", "b/c.md": "# De *kat*", ".git/d.txt": "Nee.", "e.txt": "\x00\x01\x02"} {
		path := filepath.Join(in, name)
		if os.MkdirAll(filepath.Dir(path), 0o777) != nil || os.WriteFile(path, []byte(text), 0o666) != nil {
			t.Fatal("cannot write", path)
		}
	}
	got := meelezer("", "parse", "--format", "conllu", in)
	if strings.Count(got.stdout, "# text") != 3 || !strings.Contains(got.stdout, "# text = De kat\n") || got.status != 2 || !strings.Contains(got.stderr, "e.txt") {
		t.Errorf("got %+v", got)
	}
	for format, files := range map[string]string{"frog": "a.txt.out b/c.md.out", "alpino": "a.txt/1.xml a.txt/2.xml b/c.md/1.xml"} {
		meelezer("", "parse", "--format", format, "--out", out, in)
		for file := range strings.FieldsSeq(files) {
			if data, err := os.ReadFile(filepath.Join(out, file)); len(data) == 0 {
				t.Errorf("%s is empty: %v", file, err)
			}
		}
	}
}

func TestParseRefusals(t *testing.T) {
	for args, want := range map[string]string{
		"--format pdf":              "kies uit tree, conllu",
		"--n 0":                     "van 1 tot en met 100",
		"--n 2 --format frog":       "alleen bij --format tree en conllu",
		"--out x a/z.txt b/z.txt":   "dezelfde naam",
		"--lines":                   "zin 1: meer dan 1000",
		"--lines --format school":   "zin 1: meer dan 1000",
		"--level 2":                 "alleen bij --format school",
		"--level 5 --format school": "van 1 tot en met 4",
	} {
		got := meelezer(strings.Repeat("ja ", 1001), append([]string{"parse"}, strings.Fields(args)...)...)
		if got.status != 2 || got.stdout != "" || !strings.Contains(got.stderr, want) {
			t.Errorf("%s: got %+v, want %q", args, got, want)
		}
	}
}

func TestParseSchool(t *testing.T) {
	got := meelezer("Zoë leest een boek. Wat een dag!", "parse", "--format", "school")
	lines := strings.Split(strings.TrimSpace(got.stdout), "\n")
	if len(lines) != 2 || !strings.Contains(lines[0], `{"from":10,"to":18,"text":"een boek","role":"lijdend voorwerp"`) || !strings.Contains(lines[1], `"sure":false`) {
		t.Errorf("got %+v", got)
	}
	in, out := filepath.Join(t.TempDir(), "a.txt"), t.TempDir()
	if err := os.WriteFile(in, []byte("Ik lees een boek\n"), 0o666); err != nil {
		t.Fatal(err)
	}
	meelezer("", "parse", "--format", "school", "--level", "1", "--lines", "--out", out, in)
	if data, err := os.ReadFile(filepath.Join(out, "a.txt.school.jsonl")); !strings.Contains(string(data), `"text":"een boek","role":"zinsdeel"`) {
		t.Errorf("got %s, %v", data, err)
	}
}
