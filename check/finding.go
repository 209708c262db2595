package check

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// A Finding is one place in a text that is probably wrong.
type Finding struct {
	From, To    int    // in bytes
	Text        string // what stands there
	Rule        string // the ID of the rule that found it
	Category    Category
	Message     string            // the reason, in plain Dutch
	Suggestions []string          // each replaces Text; best first
	Fixes       []Fix             // further repairs, which edit other places too
	Confidence  float64           // how likely it is that this is an error, from 0 to 1
	Cause       *robustparse.Span // the word that decides, such as the subject; nil if none
}

// Weak reports whether the finding is of a word that is merely unknown: no likely
// word lies near it, so it may well be a term. Show it more faintly than an error.
func (f Finding) Weak() bool { return f.Rule == UnknownWord && len(f.Suggestions) == 0 }

// A Fix is a repair that takes several edits, or one outside the finding.
type Fix struct {
	Label string // in Dutch
	Edits []spreadsheet.Edit
}

// Shift returns a copy of f with all its places moved by offset bytes. It turns
// a finding in a sentence into one in the text, and leaves f as it was.
func (f Finding) Shift(offset int) Finding {
	f.From += offset
	f.To += offset
	if f.Cause != nil {
		f.Cause = &robustparse.Span{From: f.Cause.From + offset, To: f.Cause.To + offset}
	}
	f.Fixes = slices.Clone(f.Fixes)
	for i := range f.Fixes {
		edits := slices.Clone(f.Fixes[i].Edits)
		for e := range edits {
			edits[e].From += offset
			edits[e].To += offset
		}
		f.Fixes[i].Edits = edits
	}
	return f
}

func (f Finding) overlaps(from, to int) bool { return f.From < to && from < f.To }

// displaces reports whether f makes g pointless: they mark the same place, or g
// reasons from a word that f says is misspelled.
func (f Finding) displaces(g Finding) bool {
	misread := f.Category == Spelling || f.Rule == nameCapital
	return f.overlaps(g.From, g.To) || misread && g.Cause != nil && f.overlaps(g.Cause.From, g.Cause.To)
}

// precedence ranks findings by confidence, but puts a clear split or a missing
// capital first: it explains the disagreement around it (het keuken raam, het engels).
// A fixed phrase explains even more of what lies in it. A comma waits until the word before
// it is right, and advice on style comes after any error.
func (f Finding) precedence() float64 {
	if f.Category == Style {
		return f.Confidence - 1
	}
	if f.Rule == missingComma {
		return f.Confidence / 2
	}
	if f.Rule == fixedPhrase {
		return 2 + f.Confidence
	}
	if f.Confidence >= 0.75 && (f.Rule == nameCapital || f.Category == Spelling && strings.ContainsFunc(f.Text, unicode.IsSpace)) {
		return 1 + f.Confidence
	}
	return f.Confidence
}

// resolve keeps the best of findings that compete, the earlier one on a tie, and
// orders them by place.
func resolve(findings []Finding) []Finding {
	slices.SortStableFunc(findings, func(a, b Finding) int { return cmp.Compare(b.precedence(), a.precedence()) })
	kept := findings[:0]
	for _, f := range findings {
		if !slices.ContainsFunc(kept, func(k Finding) bool { return k.displaces(f) }) {
			kept = append(kept, f)
		}
	}
	slices.SortFunc(kept, byPlace)
	return kept
}

func byPlace(a, b Finding) int { return cmp.Compare(a.From, b.From) }
