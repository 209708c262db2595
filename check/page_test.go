package check

import (
	"flag"
	"fmt"
	"os"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "write docs/rules.md afresh")

const pageIntro = `# Rules

Every rule has an id and a category. Either name switches it on or off, and an id goes before a category.
Each finding has a confidence from 0 to 1, and is reported from 0.5 up: a lower threshold finds more and
raises more false alarms. The explanations are those that a writer sees, so they are in Dutch.

This page is generated from the rules by ` + "`go test ./check -run TestPage -update`" + `. A test runs every example on it.
`

func page() string {
	var index, sections strings.Builder
	index.WriteString("\n| Rule | Category | Title | Default |\n|---|---|---|---|\n")
	for _, category := range Categories() {
		fmt.Fprintf(&sections, "\n## %s\n", category)
		for _, r := range Rules() {
			if r.Category != category {
				continue
			}
			state := map[bool]string{false: "on", true: "off"}[r.Off]
			fmt.Fprintf(&index, "| [`%s`](#%[1]s) | `%s` | %s | %s |\n", r.ID, r.Category, r.Title, state)
			fmt.Fprintf(&sections, "\n### %s\n\n**%s.** %s\n\n", r.ID, r.Title, r.Explanation)
			for _, example := range r.Wrong {
				fmt.Fprintf(&sections, "- %s: %s\n", map[bool]string{false: "Fout", true: "Kan beter"}[category == Style], mark.ReplaceAllString(example, "<del>$1</del> <ins>$2</ins>"))
			}
			for _, example := range r.Right {
				fmt.Fprintf(&sections, "- Goed: %s\n", example)
			}
		}
	}
	return pageIntro + index.String() + sections.String()
}

func TestPageIsCurrent(t *testing.T) {
	const path = "../docs/rules.md"
	if *update {
		if err := os.WriteFile(path, []byte(page()), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	stored, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if strings.ReplaceAll(string(stored), "\r\n", "\n") != page() {
		t.Error("docs/rules.md is out of date: run go test ./check -run TestPage -update")
	}
}
