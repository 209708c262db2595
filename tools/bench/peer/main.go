// Command peer lets LanguageTool and Hunspell answer as the meelezer binary
// does, so that one scorer measures all three. It knows the two calls that the
// accuracy sets need:
//
//	peer check --format jsonl --lines
//	peer suggest --format jsonl
//
// Both read standard input. The environment variable PEER names who answers:
// "hunspell", or the URL of a running LanguageTool server.
package main

import (
	"bufio"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"
)

// A finding is a line of "meelezer check --format jsonl".
type finding struct {
	Line        int      `json:"line"`
	Column      int      `json:"column"`
	Text        string   `json:"text"`
	Rule        string   `json:"rule"`
	Category    string   `json:"category"`
	Suggestions []string `json:"suggestions"`
}

// A verdict is a line of "meelezer suggest --format jsonl".
type verdict struct {
	Word        string   `json:"word"`
	Correct     bool     `json:"correct"`
	Suggestions []string `json:"suggestions"`
}

// A peer returns the findings of each line, with Line left for the caller.
type peer func(lines []string) ([][]finding, error)

func main() {
	if err := run(os.Getenv("PEER"), os.Args[1:], os.Stdin, os.Stdout); err != nil {
		fmt.Fprintln(os.Stderr, "peer:", err)
		os.Exit(2)
	}
}

func run(name string, args []string, in io.Reader, out io.Writer) error {
	if len(args) == 0 || args[0] != "check" && args[0] != "suggest" {
		return errors.New("the first argument must be check or suggest")
	}
	var ask peer
	switch {
	case name == "hunspell":
		ask = hunspell
	case strings.HasPrefix(name, "http://"):
		ask = languageTool(name)
	default:
		return errors.New("set PEER to hunspell or to the URL of a LanguageTool server")
	}
	var lines []string
	scanner := bufio.NewScanner(in)
	for scanner.Scan() {
		lines = append(lines, scanner.Text())
	}
	if err := scanner.Err(); err != nil || len(lines) == 0 {
		return err
	}
	found, err := ask(lines)
	if err != nil {
		return err
	}
	encoder := json.NewEncoder(out)
	for i, line := range lines {
		if args[0] == "suggest" {
			err = errors.Join(err, encoder.Encode(judge(line, found[i])))
			continue
		}
		for _, f := range found[i] {
			f.Line = i + 1
			err = errors.Join(err, encoder.Encode(f))
		}
	}
	return err
}

// judge turns the findings on a lone word into suggestions for all of it. A
// peer may mark only a part, such as one side of a hyphen.
func judge(word string, found []finding) verdict {
	v := verdict{Word: word, Correct: len(found) == 0, Suggestions: []string{}}
	for _, f := range found {
		before := string([]rune(word)[:f.Column-1])
		for _, s := range f.Suggestions {
			v.Suggestions = append(v.Suggestions, before+s+word[len(before)+len(f.Text):])
		}
	}
	return v
}
