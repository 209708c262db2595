package main

import (
	"fmt"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"
)

// hunspell asks the hunspell command, through its Ispell pipe protocol.
func hunspell(lines []string) ([][]finding, error) {
	cmd := exec.Command("hunspell", "-a", "-i", "UTF-8", "-d", "nl_NL")
	cmd.Env = append(os.Environ(), "LC_ALL=C.UTF-8")
	// A leading ^ keeps a line from being read as a command.
	cmd.Stdin = strings.NewReader("^" + withoutQuotes(strings.Join(lines, "\n^")) + "\n")
	out, err := cmd.Output()
	if err != nil {
		return nil, fmt.Errorf("hunspell: %w", err)
	}
	return readIspell(string(out), len(lines))
}

// quoted matches a word with the apostrophes in and around it.
var quoted = regexp.MustCompile(`[\pL\pN'’]*['’][\pL\pN'’]*`)

// withoutQuotes blanks the single quotes around words, which Hunspell would take
// for letters. It keeps the columns, and words such as 's and 't.
func withoutQuotes(text string) string {
	blanks := func(quotes string) string { return strings.Repeat(" ", utf8.RuneCountInString(quotes)) }
	return quoted.ReplaceAllStringFunc(text, func(word string) string {
		bare := strings.Trim(word, "'’")
		if len(bare) == 1 && strings.Contains("stnkm", bare) {
			return word
		}
		before, after, _ := strings.Cut(word, bare)
		return blanks(before) + bare + blanks(after)
	})
}

// readIspell reads the answers to n lines. Each ends with an empty line, and
// has "& WORD COUNT OFFSET: A, B" or "# WORD OFFSET" for a misspelling. The
// offset counts the ^, which makes it a column.
func readIspell(out string, n int) ([][]finding, error) {
	var all [][]finding
	var found []finding
	for line := range strings.Lines(out) {
		switch line[0] {
		case '\n':
			all, found = append(all, found), nil
		case '&', '#':
			head, list, hasList := strings.Cut(strings.TrimSpace(line), ": ")
			fields := strings.Fields(head)
			column, err := strconv.Atoi(fields[len(fields)-1])
			if err != nil {
				return nil, fmt.Errorf("hunspell answered %q", line)
			}
			f := finding{Column: column, Text: fields[1], Rule: "hunspell", Category: "spelling"}
			if hasList {
				f.Suggestions = strings.Split(list, ", ")
			}
			found = append(found, f)
		}
	}
	if len(all) != n {
		return nil, fmt.Errorf("hunspell answered %d of %d lines", len(all), n)
	}
	return all, nil
}
