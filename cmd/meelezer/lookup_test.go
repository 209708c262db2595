package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestLookupGivesALineForEachLine(t *testing.T) {
	got := meelezer("gelogen\r\n\n?\nsteden", "lookup", "--format", "jsonl")
	var lemmas []string
	for line := range strings.Lines(got.stdout) {
		var answer lookupAnswer
		if err := json.Unmarshal([]byte(line), &answer); err != nil || answer.Entries == nil {
			t.Fatalf("%s: %v", line, err)
		}
		if lemmas = append(lemmas, "-"); len(answer.Entries) > 0 {
			lemmas[len(lemmas)-1] = answer.Entries[0].Lemma
		}
	}
	if strings.Join(lemmas, " ") != "liegen - - stad" || got.status != 0 {
		t.Errorf("got %q, %+v", lemmas, got.stderr)
	}
}

func TestLookupForPeople(t *testing.T) {
	list := filepath.Join(t.TempDir(), "woorden.txt")
	if err := os.WriteFile(list, []byte("het fluum\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for want, args := range map[string][]string{
		"het charisma (zelfstandig naamwoord)":          {"garisma"},
		"De boodschap was gunstig.":                     {"bericht", "--in", "Kijk eens. Het bericht was gunstig."},
		"fnurkelen (werkwoord, gok)\n  Dit is een gok.": {"fnurkelen"},
		"  belt op\n":                       {"opbellen"},
		"woordenboek\n":                     {"--search", "wrdnbk"},
		"het fluum (zelfstandig naamwoord)": {"--words", list, "fluumpjes"},
		"‘het fluum’ staat niet":            {list},
	} {
		if got := meelezer("", append([]string{"lookup"}, args...)...); got.status != 0 || !strings.Contains(got.stdout, want) {
			t.Errorf("%q: %+v lacks %q", args, got, want)
		}
	}
	for _, args := range [][]string{{"ontbreekt.txt"}, {"kat", "--in", "De hond blaft."}, {"--format", "xml", "kat"}} {
		if got := meelezer("", append([]string{"lookup"}, args...)...); got.status != 2 || strings.Count(got.stderr, "\n") != 1 {
			t.Errorf("%q: %+v", args, got)
		}
	}
}
