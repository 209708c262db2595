package batch

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/settings"
)

func TestOnlyClearFindingsAreSure(t *testing.T) {
	one := []string{"a"}
	if !isSure(check.Finding{Category: check.Verb, Confidence: 0.99, Suggestions: one}) {
		t.Error("a clear finding is not sure")
	}
	for why, f := range map[string]check.Finding{
		"doubt":           {Category: check.Spelling, Confidence: 0.8, Suggestions: one},
		"two suggestions": {Category: check.Spelling, Confidence: 1, Suggestions: []string{"a", "b"}},
		"no suggestion":   {Category: check.Spelling, Confidence: 1},
		"another repair":  {Category: check.Agreement, Confidence: 1, Suggestions: one, Fixes: make([]check.Fix, 1)},
		"a parse":         {Category: check.Agreement, Confidence: 0.96, Suggestions: one},
		"style":           {Category: check.Style, Confidence: 1, Suggestions: one},
	} {
		if isSure(f) {
			t.Errorf("sure despite %s", why)
		}
	}
}

func TestSaveLeavesAFileThatChangedMeanwhile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "brief.txt")
	write := func(text string) {
		if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	write("Ik zie de de kat.")
	b := Batch{Fix: true, Checker: func(*settings.Settings) (*check.Checker, error) { return check.New(check.Options{}) }}
	var result Result
	for result = range b.Run(Walk([]string{path}, nil)) {
		write("Nieuw werk.")
	}
	if result.Fixed != 1 {
		t.Fatalf("got %+v", result)
	}
	err := result.Save()
	if data, _ := os.ReadFile(path); err == nil || string(data) != "Nieuw werk." {
		t.Errorf("got %q, %v", data, err)
	}
}
