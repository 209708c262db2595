package main

import (
	"encoding/json"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/internal/file/office"
)

// inFolder makes the test run in a new folder with these files.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.MkdirAll(filepath.Dir(name), 0o700); err != nil {
			t.Fatal(err)
		}
		if err := os.WriteFile(name, []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
}

func contentOf(t *testing.T, name string) string {
	t.Helper()
	data, err := os.ReadFile(name)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// places runs check and returns each finding as "file:line:column text".
func places(t *testing.T, stdin string, args ...string) (found []string, run result) {
	t.Helper()
	run = meelezer(stdin, append([]string{"check", "--format", "jsonl"}, args...)...)
	for line := range strings.Lines(run.stdout) {
		var f struct {
			File, Text   string
			Line, Column int
		}
		if err := json.Unmarshal([]byte(line), &f); err != nil {
			t.Fatal(err)
		}
		found = append(found, fmt.Sprintf("%s:%d:%d %s", filepath.ToSlash(f.File), f.Line, f.Column, f.Text))
	}
	return found, run
}

const doubled = "Ik zie de de kat."

func TestCheckForPeople(t *testing.T) {
	got := meelezer("Dat is goed. "+doubled, "check")
	first, rest, _ := strings.Cut(got.stdout, "\n")
	if want := "  Ik zie de de kat.\n         ^^^^^\n  Suggestie: de\n\n"; got.status != 1 || !strings.HasPrefix(first, "-:1:21: ") || rest != want {
		t.Errorf("got %+v", got)
	}
	if got := meelezer("Dat is goed.", "check"); got != (result{}) {
		t.Errorf("a clean text: %+v", got)
	}
	t.Setenv("NO_COLOR", "1")
	if got := meelezer(doubled, "check", "--color", "always"); !strings.Contains(got.stdout, "\x1b[1;31mde de\x1b[0m") {
		t.Errorf("no colour in %q", got.stdout)
	}
}

func TestCheckListsAnUnknownWordOnce(t *testing.T) {
	got := meelezer("Wij zien de kwoxelplu.\n\nDe kwoxelplu is er.\n\nIs de kwoxelplu er?", "check")
	if want := "              ~~~~~~~~~\n  Nog 2 keer: 3:4, 5:7\n\n"; strings.Count(got.stdout, "[unknown-word]") != 1 || !strings.HasSuffix(got.stdout, want) {
		t.Errorf("got %q", got.stdout)
	}
}

func TestCheckWalksFoldersPastBadFiles(t *testing.T) {
	docx, err := office.DOCX([]string{"Dat is goed.", doubled})
	if err != nil {
		t.Fatal(err)
	}
	inFolder(t, map[string]string{
		"a.txt":             "Dat is goed.\r\n\r\nHet cafe\u0301 van de\u00a0de buren is open.",
		"b/binair.txt":      "\x00\x01",
		"b/c.md":            "`de de`\n\n> Ik zie de de *kat*.\n\n" + doubled + " <!-- meelezer-ignore -->",
		"d.html":            "<p>Het caf&eacute; van de de buren is open.",
		"e.tex":             "Dat is\\footnote{" + doubled + "} de de kat. % de de",
		"f.docx":            string(docx),
		"g.go":              doubled,
		".git/h.txt":        doubled,
		"node_modules/i.md": doubled,
	})
	found, run := places(t, "", ".", "weg.txt")
	want := []string{"a.txt:3:15 de\u00a0de", "b/c.md:3:10 de de", "d.html:1:24 de de", "e.tex:1:24 de de", "e.tex:1:36 de de", "f.docx:2:8 de de"}
	if diff := cmp.Diff(want, found); diff != "" {
		t.Error(diff)
	}
	if want := "meelezer: b/binair.txt: dit is geen tekstbestand\nmeelezer: weg.txt: bestaat niet\n"; run.status != 2 || filepath.ToSlash(run.stderr) != want {
		t.Errorf("got status %d and %q", run.status, run.stderr)
	}
}

func TestCheckSaysWhatItPassesOver(t *testing.T) {
	english := "This is the the abstract, and it is long enough to be sure of that.\n\n"
	inFolder(t, map[string]string{"code.md": "    " + doubled, "engels.md": english, "gemengd.md": english + doubled, "requirements.txt": "-e .\nflask\n"})
	found, run := places(t, "", "--fix", ".")
	var noticed []string
	for line := range strings.Lines(run.stderr) {
		noticed = append(noticed, strings.Join(strings.Fields(line)[:3], " "))
	}
	want := []string{"meelezer: code.md: geen", "meelezer: engels.md: overgeslagen,", "gemengd.md: 1 fout", "meelezer: requirements.txt: overgeslagen,"}
	if diff := cmp.Diff(want, noticed); diff != "" || run.status == 2 || contentOf(t, "requirements.txt") != "-e .\nflask\n" {
		t.Error(diff, found, run.status)
	}
	if _, run := places(t, "", "engels.md"); run.stderr != "" {
		t.Errorf("a named file: got %q", run.stderr)
	}
}

func TestCheckReadsAnItemWithItsLeadIn(t *testing.T) {
	const text = "Kijk of de portier:\n\n- geholpen wordt door collega's.\n- sleutels bewaart.\n\nLet op:\n\n- de portier word ziek.\n"
	if found, _ := places(t, text, "--input-format", "md"); !slices.Equal(found, []string{"-:8:14 word"}) {
		t.Errorf("got %q", found)
	}
}

func TestCheckKeepsOrderOverManyFilesAndSentences(t *testing.T) {
	files, want := map[string]string{}, []string{}
	for i := range 20 {
		name, lines := fmt.Sprintf("%02d.txt", i), 1
		if i == 0 {
			lines = 70
		}
		files[name] = strings.Repeat(doubled+"\n", lines)
		for line := range lines {
			want = append(want, fmt.Sprintf("%s:%d:8 de de", name, line+1))
		}
	}
	inFolder(t, files)
	if found, _ := places(t, "", "."); !slices.Equal(found, want) {
		t.Error(cmp.Diff(want, found))
	}
}

func TestCheckLines(t *testing.T) {
	const text = "Ik zie de\nde kat."
	if found, _ := places(t, text); !slices.Contains(found, "-:1:8 de\nde") {
		t.Errorf("got %q", found)
	}
	if found, _ := places(t, text, "--lines"); slices.Contains(found, "-:1:8 de\nde") {
		t.Errorf("with --lines: got %q", found)
	}
}

func TestCheckFollowsTheNearestSettings(t *testing.T) {
	inFolder(t, map[string]string{
		".meelezer.toml": `ignore = ["oud"]`, "a.txt": doubled, "oud/b.txt": doubled,
		"stil/.meelezer.toml": `disable = ["doubled-word"]`, "stil/c.txt": doubled,
	})
	for args, want := range map[string]string{
		".":                                "a",
		"oud/b.txt stil/c.txt":             "b",
		". --enable confusion":             "ac",
		". --disable confusion":            "",
		". --min-confidence 1":             "",
		". --settings .meelezer.toml":      "ac",
		". --settings stil/.meelezer.toml": "",
	} {
		found, run := places(t, "", strings.Fields(args)...)
		got := ""
		for _, place := range found {
			got += filepath.Base(place)[:1]
		}
		if got != want || run.stderr != "" {
			t.Errorf("%s: got %q and %q, want %s", args, found, run.stderr, want)
		}
	}
}

func TestFixKeepsEveryOtherByte(t *testing.T) {
	inUTF16 := func(ascii string) string { return "\xff\xfe" + strings.Join(strings.Split(ascii, ""), "\x00") + "\x00" }
	cases := map[string][2]string{
		"a.txt": {"Het caf\xe9 van de de buren is open.\r\n", "Het caf\xe9 van de buren is open.\r\n"},
		"b.md":  {"\ufeff# Kop\r\n\r\nIk zie *de de* `de de`.", "\ufeff# Kop\r\n\r\nIk zie *de* `de de`."},
		"c.txt": {inUTF16(doubled), inUTF16("Ik zie de kat.")},
		"d.md":  {"Ik zie de **de kat**.", "Ik zie de **de kat**."},
		"f.txt": {"Typ dit:\n\n    echo Ik zie de de kat\n", "Typ dit:\n\n    echo Ik zie de de kat\n"},
		"e.txt": {"Ik zie de\nde kat.", "Ik zie de\nde kat."},
	}
	for name, c := range cases {
		inFolder(t, map[string]string{name: c[0]})
		preview := meelezer("", "check", "--diff", name)
		if changes := c[0] != c[1]; strings.Contains(preview.stdout, "\n+") != changes || preview.status != 1 || contentOf(t, name) != c[0] {
			t.Errorf("%s: --diff gave %+v", name, preview)
		}
		run := meelezer("", "check", "--fix", name)
		if got := contentOf(t, name); got != c[1] || (run.status == 1) != (c[0] == c[1]) {
			t.Errorf("%s: got %q and %+v", name, got, run)
		}
		if got := meelezer(c[0], "check", "--fix", "--input-format", filepath.Ext(name)[1:]); got.stdout != c[1] {
			t.Errorf("%s as a filter: got %+v", name, got)
		}
	}
}

func TestFixLeavesCodeAndPlaceholders(t *testing.T) {
	for name, text := range map[string]string{
		"a.txt": "Wij gebruiken ook .Net en het package van hem.\n\nTyp pip install -e . in het venster.\n\n```\necho Hij word ziek\n```\n",
		"b.md":  "Dat is voor {{ naam }} , en voor <Naam /> .\n\n{% highlight sh %}\necho Hij word ziek\n{% endhighlight %}\n",
	} {
		inFolder(t, map[string]string{name: text + "\nHij word ziek."})
		if meelezer("", "check", "--fix", name); contentOf(t, name) != text+"\nHij wordt ziek." {
			t.Errorf("got %q", contentOf(t, name))
		}
	}
}

func TestCheckSARIF(t *testing.T) {
	inFolder(t, map[string]string{"mijn brief.txt": doubled + "\n" + doubled, "goed.txt": "Dat is goed."})
	for name, count := range map[string]int{"mijn brief.txt": 2, "goed.txt": 0} {
		var log struct {
			Version string
			Runs    []struct {
				Tool    struct{ Driver struct{ Rules []any } }
				Results []struct{ Locations json.RawMessage }
			}
		}
		err := json.Unmarshal([]byte(meelezer("", "check", "--format", "sarif", name).stdout), &log)
		if err != nil || log.Version != "2.1.0" || len(log.Runs[0].Results) != count || len(log.Runs[0].Tool.Driver.Rules) == 0 {
			t.Fatalf("%s: got %+v, %v", name, log, err)
		}
		const want = `[{"physicalLocation":{"artifactLocation":{"uri":"mijn%20brief.txt"},"region":{"endColumn":13,"endLine":2,"startColumn":8,"startLine":2}}}]`
		if count > 0 && string(log.Runs[0].Results[1].Locations) != want {
			t.Errorf("got %s", log.Runs[0].Results[1].Locations)
		}
	}
}

func TestCheckRefusesBadOptions(t *testing.T) {
	for _, args := range []string{"--format xml", "--disable onzin", "--min-confidence 2", "--min-confidence veel", "--settings weg.toml", "--words weg.txt", "--model main.go", "--diff --format jsonl"} {
		if got := meelezer(doubled, append([]string{"check"}, strings.Fields(args)...)...); got.status != 2 || got.stdout != "" || strings.Count(got.stderr, "\n") != 1 {
			t.Errorf("%s: got %+v", args, got)
		}
	}
}

func TestCheckAcceptsOwnWords(t *testing.T) {
	const text = "Hij koopt een zwurrelpoef en een flurbé."
	inFolder(t, map[string]string{"a.txt": "zwurrelpoef\r\n", "b.txt": "# lijst\rflurb\xe9\r", "eigen.toml": "version = 1\rwords = ['a.txt']\r"})
	for args, want := range map[string]int{"": 2, "--words a.txt": 1, "--settings eigen.toml --words b.txt": 0} {
		if found, run := places(t, text, strings.Fields(args)...); len(found) != want || run.stderr != "" {
			t.Errorf("%s: got %q and %q", args, found, run.stderr)
		}
	}
}
