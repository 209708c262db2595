package main

import (
	"encoding/json"
	"fmt"
	"net/http"
	"net/url"
	"time"
	"unicode/utf16"
)

// A match is a finding in LanguageTool's HTTP API. It counts UTF-16 code units.
type match struct {
	Offset, Length int
	Replacements   []struct{ Value string }
	Rule           struct {
		ID, IssueType string
		Category      struct{ ID string }
	}
}

// languageTool asks the server at base, a line a request, with its default
// Dutch rules.
func languageTool(base string) peer {
	client := &http.Client{Timeout: 5 * time.Minute}
	return func(lines []string) ([][]finding, error) {
		all := make([][]finding, len(lines))
		for i, line := range lines {
			matches, err := post(client, base+"/v2/check", line)
			if err != nil {
				return nil, fmt.Errorf("line %d: %w", i+1, err)
			}
			units := utf16.Encode([]rune(line))
			for _, m := range matches {
				f := finding{
					Column:   len(utf16.Decode(units[:m.Offset])) + 1,
					Text:     string(utf16.Decode(units[m.Offset : m.Offset+m.Length])),
					Rule:     m.Rule.Category.ID + "/" + m.Rule.IssueType + "/" + m.Rule.ID,
					Category: m.category(),
				}
				for _, r := range m.Replacements {
					f.Suggestions = append(f.Suggestions, r.Value)
				}
				all[i] = append(all[i], f)
			}
		}
		return all, nil
	}
}

func post(client *http.Client, address, text string) ([]match, error) {
	response, err := client.PostForm(address, url.Values{"language": {"nl"}, "text": {text}})
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return nil, fmt.Errorf("LanguageTool answered %s", response.Status)
	}
	var answer struct{ Matches []match }
	err = json.NewDecoder(response.Body).Decode(&answer)
	return answer.Matches, err
}

// category maps a match to one of our categories. The scorer only tells word
// level, grammar and unscored advice apart, so "agreement" stands for all grammar.
func (m match) category() string {
	switch m.Rule.Category.ID {
	case "CASING":
		return "capitals"
	case "TYPOS", "COMPOUNDING":
		return "spelling"
	case "PUNCTUATION", "TYPOGRAPHY":
		return "punctuation"
	}
	switch m.Rule.IssueType {
	case "misspelling":
		return "spelling"
	case "whitespace", "typographical":
		return "punctuation"
	case "style", "register", "locale-violation":
		return "style"
	}
	return "agreement"
}
