package main

import (
	"fmt"
	"strings"
	"text/tabwriter"

	"github.com/meelezer/meelezer/check/dictionary"
)

// text lays an answer out for people.
func (a lookupAnswer) text(search bool) string {
	var b strings.Builder
	switch {
	case search && len(a.Matches) == 0:
		fmt.Fprintf(&b, "Geen woord bevat de letters ‘%s’.\n", a.Word)
	case search:
		b.WriteString(strings.Join(a.Matches, "\n") + "\n")
	case a.Meant != "":
		fmt.Fprintf(&b, "‘%s’ staat niet in het woordenboek. Bedoel je %s?\n\n", a.Word, strings.Join(a.Suggestions, ", "))
	case len(a.Suggestions) > 0:
		fmt.Fprintf(&b, "‘%s’ staat niet in het woordenboek. Het lijkt op: %s.\n\n", a.Word, strings.Join(a.Suggestions, ", "))
	case len(a.Entries) == 0 || a.Entries[0].Guess:
		fmt.Fprintf(&b, "‘%s’ staat niet in het woordenboek.\n\n", a.Word)
	}
	for _, e := range a.Entries {
		writeEntry(&b, &e)
	}
	if len(a.Replacements) > 0 {
		b.WriteString("Met een synoniem:\n")
		for _, r := range a.Replacements {
			fmt.Fprintf(&b, "  %s\n", r.Text)
		}
		b.WriteString("\n")
	}
	return b.String()
}

func writeEntry(b *strings.Builder, e *dictionary.Entry) {
	class := e.Class
	if e.Guess {
		class += ", gok"
	} else if e.New {
		class += ", nieuw woord"
	}
	fmt.Fprintf(b, "%s (%s)\n", strings.TrimSpace(e.Article+" "+e.Lemma), class)
	if caveat := e.Caveat(); caveat != "" {
		fmt.Fprintf(b, "  %s\n", caveat)
	}
	for i, definition := range e.Definitions {
		fmt.Fprintf(b, "  %d. %s\n", i+1, definition)
	}
	table := tabwriter.NewWriter(b, 0, 0, 2, ' ', 0)
	row := func(wanted bool, label, text string) {
		if wanted {
			_, _ = fmt.Fprintf(table, "  %s\t%s\n", label, text) // a strings.Builder never fails
		}
	}
	row(len(e.Synonyms) > 0, "synoniemen", strings.Join(e.Synonyms, ", "))
	row(e.Pronunciation != "", "uitspraak", "/"+e.Pronunciation+"/")
	row(len(e.Syllables) > 1, "afbreking", strings.Join(e.Syllables, "·"))
	row(len(e.Morphemes) > 1, "woorddelen", strings.Join(e.Morphemes, " + "))
	rows := e.Table()
	for _, r := range rows {
		row(len(rows) > 1 || len(r.Forms) > 1, r.Label, strings.Join(r.Forms, ", "))
	}
	_ = table.Flush()
	b.WriteString("\n")
}
