// Package lists holds the knowledge of the rules that is a list: text files that a
// teacher can extend without knowing Go. Each file explains its own columns, in Dutch.
//
// All share one layout. A line is "left", "left = right" or "left = right | note",
// a line in square brackets starts a section, and a line that starts with # is a comment.
package lists

import (
	"embed"
	"strings"
)

//go:embed *.txt
var files embed.FS

// A Row is one line of a list. The parts that it lacks are empty.
type Row struct{ Section, Left, Right, Note string }

// Read returns the rows of a list, by its file name without ".txt". It panics if there is no such list.
func Read(name string) []Row {
	text, err := files.ReadFile(name + ".txt")
	if err != nil {
		panic(err)
	}
	return Parse(string(text))
}

// Parse returns the rows of a text in the layout of the lists.
func Parse(text string) []Row {
	var rows []Row
	section := ""
	for line := range strings.Lines(text) {
		switch line = strings.TrimSpace(line); {
		case line == "" || line[0] == '#':
		case line[0] == '[':
			section = strings.Trim(line, "[]")
		default:
			line, note, _ := strings.Cut(line, "|")
			left, right, _ := strings.Cut(line, "=")
			rows = append(rows, Row{section, strings.TrimSpace(left), strings.TrimSpace(right), strings.TrimSpace(note)})
		}
	}
	return rows
}

// Items cuts a part of a row at its commas.
func Items(part string) []string {
	items := strings.Split(part, ",")
	for i := range items {
		items[i] = strings.TrimSpace(items[i])
	}
	return items
}

// Words returns, by section, the words of a list that has only words with spaces between them.
func Words(name string) map[string]map[string]bool {
	sections := map[string]map[string]bool{}
	for _, row := range Read(name) {
		if sections[row.Section] == nil {
			sections[row.Section] = map[string]bool{}
		}
		for word := range strings.FieldsSeq(row.Left) {
			sections[row.Section][word] = true
		}
	}
	return sections
}
