package batch

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/language"
)

// isDutchProse reports whether a file that nobody named is worth checking: a
// fifth of its words, or a good paragraph's worth, stand in plainly Dutch lines.
func isDutchProse(prose *markup.Prose) bool {
	const enough = 50
	dutch, all := 0, 0
	for line := range strings.Lines(prose.Text) {
		guess := language.Detect(line, nil)
		if all += guess.Words; guess.Code == language.Dutch && guess.Clear {
			if dutch += guess.Words; dutch >= enough {
				return true
			}
		}
	}
	return dutch > 0 && 5*dutch >= all
}

// notice returns what the writer should know of prose that is not checked in full, or "".
func notice(prose *markup.Prose) string {
	switch {
	case !prose.HasWords():
		return "geen tekst gevonden om na te kijken"
	case prose.MostlyUnspelled():
		return "de spelling is grotendeels niet nagekeken, want de tekst is gemarkeerd als een andere taal of als ‘niet controleren’"
	}
	return ""
}

// stands reports whether a finding is not silenced and, if it is one of grammar
// in an item of a list, also holds when that is read after its lead-in.
func stands(checker *check.Checker, prose *markup.Prose, f check.Finding) bool {
	if prose.Silenced(f.From, f.Rule, string(f.Category)) {
		return false
	}
	text, at, ok := prose.WithLeadIn(f.From, string(f.Category))
	return !ok || slices.ContainsFunc(checker.Check(text), func(g check.Finding) bool { return g.From <= at && at < g.To })
}
