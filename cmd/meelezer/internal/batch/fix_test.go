package batch

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/settings"
	"github.com/meelezer/meelezer/robustparse"
)

// marked returns a text and the finding of a rule that brackets mark in it.
func marked(rule, text string) (string, Finding) {
	from, to := strings.Index(text, "["), strings.Index(text, "]")-1
	text = strings.NewReplacer("[", "", "]", "").Replace(text)
	f := check.Finding{From: from, To: to, Rule: rule, Confidence: 1, Suggestions: []string{"a"}}
	return text, Finding{Finding: f, Sentence: robustparse.Span{To: len(text)}}
}

func TestOnlyClearFindingsAreSure(t *testing.T) {
	text, clear := marked("stem-t", "Hij [word] ziek.")
	if !isSure(text, clear) {
		t.Error("a clear finding is not sure")
	}
	for why, change := range map[string]func(*Finding){
		"doubt":              func(f *Finding) { f.Confidence = 0.8 },
		"two suggestions":    func(f *Finding) { f.Suggestions = []string{"a", "b"} },
		"no suggestion":      func(f *Finding) { f.Suggestions = nil },
		"another repair":     func(f *Finding) { f.Fixes = make([]check.Fix, 1) },
		"an unmeasured rule": func(f *Finding) { f.Rule = "brand-new" },
	} {
		f := clear
		if change(&f); isSure(text, f) {
			t.Errorf("sure despite %s", why)
		}
	}
}

func TestOnlyRunningDutchIsFixed(t *testing.T) {
	for _, c := range []struct {
		rule, text string
		want       bool
	}{
		{"accent", "Wij hebben nog veel [ideeen].", true},
		{"accent", "Wij gebruiken ook .[ideeen] op het werk.", false},
		{"accent", "Typ dan install -e [ideeen] in het venster.", false},
		{"accent", "Het zijn de \uFFFC[ideeen] van mij.", false},
		{"accent", "Het zijn de %s [ideeen] van mij.", false},
		{"accent", "Zet x = 1 voor de [ideeen] van mij.", false},
		{"accent", "Zoek niet op '[ideeen]'.", false},
		{"doubled-word", "We know [that that] is so.", false},
		{"doubled-word", "Het komt van [de de] buren.", true},
		{"doubled-word", "Het zijn zaken [de de] lezer storen.", false},
		{"stem-t", "Als het regent, [houd] de deur dicht.", false},
		{"split-compound", "Hij zal het naar [voor werpen].", false},
		{"run-on", "Er is een [teveel] aan regels.", false},
		{"date-capital", "Lees de [May] 2020 Review van het werk.", false},
	} {
		if got := isSure(marked(c.rule, c.text)); got != c.want {
			t.Errorf("%s: got %v", c.text, got)
		}
	}
}

func TestAParticipleIsNotCutUnseen(t *testing.T) {
	text, f := marked("run-on", "Dat zijn in elkaar [grijpende] schakels.")
	if f.Suggestions = []string{"grijpen de"}; isSure(text, f) {
		t.Error("it is sure")
	}
}

func TestPermitsNameRules(t *testing.T) {
	for id := range permits {
		if !slices.ContainsFunc(check.Rules(), func(r check.Rule) bool { return r.ID == id && r.Category != check.Style }) {
			t.Errorf("%s is no rule, or one of style", id)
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
