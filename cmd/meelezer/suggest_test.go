package main

import (
	"strings"
	"testing"
)

func TestSuggestGivesALineForALine(t *testing.T) {
	got := meelezer("fiets\r\n\n garisma\nkaasbeleidsnota", "suggest", "--format", "jsonl")
	lines := strings.Split(strings.TrimSuffix(got.stdout, "\n"), "\n")
	want := []string{
		`{"word":"fiets","correct":true,"listed":true,"suggestions":[]}`,
		`{"word":"","correct":true,`,
		`{"word":"garisma","correct":false,"listed":false,"suggestions":["charisma"`,
		`{"word":"kaasbeleidsnota","correct":true,"listed":false,`,
	}
	if got.status != 0 || len(lines) != len(want) {
		t.Fatalf("got %+v", got)
	}
	for i := range want {
		if !strings.HasPrefix(lines[i], want[i]) {
			t.Errorf("got %s, want %s", lines[i], want[i])
		}
	}
	if got := meelezer("fiets\ngarisma\n", "suggest"); !strings.HasPrefix(got.stdout, "fiets: goed\ngarisma → charisma") {
		t.Errorf("got %+v", got)
	}
}
