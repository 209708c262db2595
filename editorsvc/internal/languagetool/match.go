package languagetool

import (
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/editorsvc/internal/document"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// reach is how many bytes of context stand on each side of a match.
const reach = 40

type match struct {
	Message      string        `json:"message"`
	ShortMessage string        `json:"shortMessage"`
	Replacements []replacement `json:"replacements"`
	Offset       int           `json:"offset"`
	Length       int           `json:"length"`
	Context      excerpt       `json:"context"`
	Sentence     string        `json:"sentence"`
	Type         struct {
		TypeName string `json:"typeName"`
	} `json:"type"`
	Rule struct {
		ID          string   `json:"id"`
		Description string   `json:"description"`
		IssueType   string   `json:"issueType"`
		Category    category `json:"category"`
	} `json:"rule"`
}

type replacement struct {
	Value string `json:"value"`
}

type excerpt struct {
	Text   string `json:"text"`
	Offset int    `json:"offset"`
	Length int    `json:"length"`
}

func (a *api) match(in *input, sentence robustparse.Span, f check.Finding) match {
	if wide := merge(in.text, f); len(f.Suggestions) == 0 {
		if _, _, safe := in.source(wide.From, wide.To); safe {
			f = wide
		}
	}
	offset, length, safe := in.source(f.From, f.To)
	m := match{
		Message: f.Message, Replacements: []replacement{}, Offset: offset, Length: length,
		Context: around(in.text, f.From, f.To, reach),
	}
	// A cap keeps the reply in proportion to the text, however many matches a sentence has.
	m.Sentence = around(in.text[sentence.From:max(sentence.To, f.To)], max(f.From-sentence.From, 0), f.To-sentence.From, 25*reach).Text
	if safe {
		for _, s := range f.Suggestions {
			m.Replacements = append(m.Replacements, replacement{s})
		}
	}
	m.Rule.ID, m.Rule.Category, m.Rule.IssueType = ruleID(f.Rule), categories[f.Category].category, categories[f.Category].issueType
	if i := slices.IndexFunc(a.rules, func(r check.Rule) bool { return r.ID == f.Rule }); i >= 0 {
		m.ShortMessage, m.Rule.Description = a.rules[i].Title, a.rules[i].Title
	}
	switch {
	case m.Rule.ID == spellerID:
		m.Type.TypeName = "UnknownWord"
	case f.Category == check.Style:
		m.Type.TypeName = "Hint"
	default:
		m.Type.TypeName = "Other"
	}
	return m
}

// merge widens a finding until each of its fixes is one replacement, as a match needs.
func merge(text string, f check.Finding) check.Finding {
	for _, fix := range f.Fixes {
		for _, e := range fix.Edits {
			f.From, f.To = min(f.From, e.From), max(f.To, e.To)
		}
	}
	f.Suggestions = nil
	for _, fix := range f.Fixes {
		edits := slices.Clone(fix.Edits)
		for i := range edits {
			edits[i].From -= f.From
			edits[i].To -= f.From
		}
		f.Suggestions = append(f.Suggestions, spreadsheet.Apply(text[f.From:f.To], edits))
	}
	return f
}

// around returns a range with about n bytes on each side, on one line.
func around(text string, from, to, n int) excerpt {
	start, end := max(from-n, 0), min(to+n, len(text))
	for start > 0 && !utf8.RuneStart(text[start]) {
		start--
	}
	for end < len(text) && !utf8.RuneStart(text[end]) {
		end++
	}
	line := strings.NewReplacer("\n", " ", "\r", " ").Replace(text[start:end])
	return excerpt{line, document.Units(text[start:from]), document.Units(text[from:to])}
}
