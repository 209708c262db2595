package check

import (
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/spreadsheet"
)

var mark = regexp.MustCompile(`\[([^][]*)[→⇒]([^][]*)\]`)

func mustNew(t testing.TB, o Options) *Checker {
	t.Helper()
	c, err := New(o)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

// repair applies the first suggestion of each finding, or else its first fix.
func repair(text string, findings []Finding) string {
	for _, f := range slices.Backward(findings) {
		if len(f.Suggestions) > 0 {
			text = text[:f.From] + f.Suggestions[0] + text[f.To:]
		} else if len(f.Fixes) > 0 {
			text = spreadsheet.Apply(text, f.Fixes[0].Edits)
		}
	}
	return text
}

func wantClean(t *testing.T, c *Checker, text string) {
	t.Helper()
	if c.CheckSentence(text).Failed {
		t.Errorf("%q: the checker panicked", text)
	}
	for _, f := range c.Check(text) {
		t.Errorf("%q: false alarm by %s on %q, suggesting %q", text, f.Rule, f.Text, f.Suggestions)
	}
}

// wantRepair asserts that the rule finds the marked errors and nothing else, that
// its first suggestions mend them, and that the mended text is clean. What is marked
// with ⇒ only the writer can mend, so there the rule must offer nothing.
func wantRepair(t *testing.T, c *Checker, rule, example string) {
	t.Helper()
	wrong, right := mark.ReplaceAllString(example, "$1"), mark.ReplaceAllString(example, "$2")
	findings := c.Check(wrong)
	want := right
	if strings.Contains(example, "⇒") {
		want = wrong
	}
	if got := repair(wrong, findings); wrong == right || got != want || len(findings) != len(mark.FindAllString(example, -1)) {
		t.Errorf("%q: %d findings give %q", example, len(findings), got)
	}
	for _, f := range findings {
		if f.Rule != rule || f.Message == "" || f.Text != wrong[f.From:f.To] || f.Confidence > 1 {
			t.Errorf("%q: want a complete finding by %s, got %+v", example, rule, f)
		}
	}
	wantClean(t, c, right)
}

func TestExamples(t *testing.T) {
	for _, r := range Rules() {
		t.Run(r.ID, func(t *testing.T) {
			c := mustNew(t, Options{Enable: []string{r.ID}})
			for _, example := range r.Wrong {
				wantRepair(t, c, r.ID, example)
			}
			for _, example := range r.Right {
				wantClean(t, c, example)
			}
		})
	}
}

func TestRulesAreComplete(t *testing.T) {
	taken := wordset.Set{}
	for _, c := range Categories() {
		taken[string(c)] = true
	}
	for _, r := range Rules() {
		if taken[r.ID] {
			t.Errorf("%q names a category or another rule too", r.ID)
		}
		taken[r.ID] = true
		if r.Title == "" || r.Explanation == "" || len(r.Wrong) == 0 || len(r.Right) == 0 || !slices.Contains(Categories(), r.Category) {
			t.Errorf("%s lacks a title, an explanation, examples or a category", r.ID)
		}
	}
}
