package main

import (
	"bytes"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/file/office"
)

// withReports makes a folder with verslag.docx and verslag.odt the current one.
func withReports(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"verslag.docx", "verslag.odt"} {
		writeBytes(t, filepath.Join(dir, name), bytesOf(t, "../../internal/file/office/testdata/"+name))
	}
	t.Chdir(dir)
}

func bytesOf(t *testing.T, path string) []byte {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func writeBytes(t *testing.T, path string, data []byte) {
	t.Helper()
	if err := os.WriteFile(path, data, 0o600); err != nil {
		t.Fatal(err)
	}
}

func officeText(t *testing.T, path string) string {
	t.Helper()
	text, _, err := office.Text(bytesOf(t, path))
	if err != nil {
		t.Fatal(err)
	}
	return text
}

func TestReviewWritesACopyAndReportsAsUsual(t *testing.T) {
	withReports(t)
	for _, ext := range []string{".docx", ".odt"} {
		usual := meelezer("", "check", "verslag"+ext)
		for range 2 { // A copy that nobody has saved since may be replaced.
			if got := meelezer("", "check", "--review", "kopie"+ext, "verslag"+ext); got != usual || got.status != 1 {
				t.Errorf("got %+v, want %+v", got, usual)
			}
		}
		if text := officeText(t, "kopie"+ext); !strings.Contains(text, "De tuin wordt elk") || !strings.Contains(text, "beheerder vindt") {
			t.Errorf("got %q", text)
		}
	}
	clean, _ := office.DOCX([]string{"Hij wordt beter."})
	if got := meelezer(string(clean), "check", "--review", "schoon.docx"); got.status != 0 || !bytes.Equal(bytesOf(t, "schoon.docx"), clean) {
		t.Errorf("a file without findings must come back as it was: %+v", got)
	}
}

func TestRewriteAndHyphenateWriteCopies(t *testing.T) {
	withReports(t)
	writeBytes(t, "boek.txt", []byte("Het boek is terug.\r\n"))
	for _, ext := range []string{".docx", ".odt"} {
		got := meelezer("", "rewrite", "--change", "hek=hekken", "--output", "meer"+ext, "verslag"+ext)
		want := strings.Replace(officeText(t, "verslag"+ext), "Het hek is", "De hekken zijn", 1)
		if got != (result{}) || officeText(t, "meer"+ext) != want {
			t.Errorf("got %+v, %q", got, officeText(t, "meer"+ext))
		}
		for _, names := range [][2]string{{"af", "verslag"}, {"weer", "af"}} {
			if got := meelezer("", "hyphenate", "--output", names[0]+ext, names[1]+ext); got != (result{}) {
				t.Errorf("got %+v", got)
			}
		}
		if once := bytesOf(t, "af"+ext); !bytes.Equal(once, bytesOf(t, "weer"+ext)) || bytes.Equal(once, bytesOf(t, "verslag"+ext)) {
			t.Errorf("%s: only the first time may add hyphens", ext)
		}
	}
	if text := officeText(t, "af.odt"); !strings.Contains(text, "hand\u00adlei\u00adding") || !strings.Contains(text, "international understanding") {
		t.Errorf("got %q", text)
	}
	if meelezer("", "rewrite", "--change", "boek=boeken", "--output", "boeken.txt", "boek.txt"); string(bytesOf(t, "boeken.txt")) != "De boeken zijn terug.\r\n" {
		t.Errorf("got %q", bytesOf(t, "boeken.txt"))
	}
}

func TestCopiesDamageNothing(t *testing.T) {
	withReports(t)
	original := bytesOf(t, "verslag.docx")
	other, _ := office.DOCX([]string{"Ander werk."})
	writeBytes(t, "ander.docx", other)
	writeBytes(t, "half.docx", original[:len(original)/2])
	writeBytes(t, "slot.docx", []byte("\xd0\xcf\x11\xe0"+strings.Join(strings.Split("EncryptedPackage", ""), "\x00")))
	writeBytes(t, "brief.txt", []byte("Hij word ziek."))
	writeBytes(t, "groot.docx", nil)
	if err := errors.Join(os.Link("verslag.docx", "zelfde.docx"), os.Truncate("groot.docx", 65<<20)); err != nil {
		t.Fatal(err)
	}
	for args, want := range map[string]string{
		"check --review verslag.docx verslag.docx":                           "dit is het origineel",
		"hyphenate --output zelfde.docx ./verslag.docx":                      "dit is het origineel",
		"rewrite --change hek=hekken --output verslag.docx verslag.docx":     "dit is het origineel",
		"check --review ander.docx verslag.docx":                             "bestaat al", // as from *.docx
		"check --review verslag.docx":                                        "alleen op een DOCX of ODT",
		"check --review verslag.docx uit.docx":                               "uit.docx",
		"check --review uit.docx verslag.docx ander.docx":                    "één bestand",
		"check --review uit.docx .":                                          "één bestand",
		"check --review . verslag.docx":                                      "naam van een bestand",
		"check --review= verslag.docx":                                       "naam van een bestand",
		"check --review uit.odt verslag.docx":                                "een naam op .docx",
		"check --review weg/uit.docx verslag.docx":                           "weg/uit.docx",
		"check --review uit.docx --fix verslag.docx":                         "niet samen",
		"check --review uit.docx brief.txt":                                  "alleen op een DOCX of ODT",
		"check --review uit.docx half.docx":                                  "beschadigd",
		"check --review uit.docx slot.docx":                                  "kopie op zonder wachtwoord",
		"check --review uit.docx groot.docx":                                 "meer dan 64 MB",
		"hyphenate --output uit.docx brief.txt":                              "geen DOCX of ODT maken",
		"hyphenate --output uit.docx --format html verslag.docx":             "alleen zachte",
		"rewrite --change hek=hekken --write --output uit.docx verslag.docx": "niet samen",
		"rewrite --change jaarverslag@2=plan --output uit.docx verslag.docx": "een veld",
	} {
		got := meelezer("Wat tekst.", strings.Fields(args)...)
		if got.status != 2 || got.stdout != "" || strings.Count(got.stderr, "\n") != 1 || !strings.Contains(got.stderr, want) {
			t.Errorf("%s: got %+v, want %s", args, got, want)
		}
	}
	if made, _ := filepath.Glob("uit.*"); len(made) > 0 || !bytes.Equal(bytesOf(t, "verslag.docx"), original) || !bytes.Equal(bytesOf(t, "ander.docx"), other) {
		t.Errorf("a file was written: %v", made)
	}
}
