package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

// edits turns what was written into edits, with the capitals where they belong.
func (r *revision) edits() []Edit {
	for _, w := range inOrder(r.removed) {
		if r.covered[w] {
			continue
		}
		next := w.next
		for next != nil && (r.removed[next] || next.Kind == punctuation) {
			next = next.next
		}
		if next != nil && w.opensSentence() && letters.StartsUpper(w.Text) {
			c, ok := r.written[next]
			if !ok {
				c = change{next.Text, "De zin begint met een hoofdletter."}
			}
			r.write(next, letters.Capitalize(c.text), c.reason)
		}
	}
	touched := slices.Concat(inOrder(r.written), inOrder(r.inserted))
	slices.SortFunc(touched, byPlace)
	var edits []Edit
	for _, w := range slices.Compact(touched) {
		if r.covered[w] {
			continue
		}
		c, ok := r.written[w]
		if !ok {
			c = change{w.Text, "Dit is niet meer het eerste woord van de zin."}
		}
		if r.removed[w] {
			edits = append(edits, r.removal(w, c.reason, edits))
			continue
		}
		text := r.inCaseOf(w, c.text)
		if before, ok := r.inserted[w]; ok {
			if w.opensSentence() && letters.StartsUpper(w.Text) {
				before.text = r.inCaseOf(w, before.text)
				if !isAllCapitals(w.Text) {
					text = uncapitalize(r.lex, text)
				}
			}
			edits = append(edits, Edit{w.From, w.From, before.text + " ", before.reason})
		}
		if text != w.Text && text != w.Form {
			edits = append(edits, Edit{w.From, w.To, text, c.reason})
		}
	}
	edits = append(edits, r.phrases...)
	slices.SortStableFunc(edits, func(a, b Edit) int { return a.From - b.From })
	return edits
}

// removal deletes a word with one of the spaces around it, but never a line end.
func (r *revision) removal(w *word, reason string, earlier []Edit) Edit {
	e := Edit{From: w.From, To: w.To, Reason: reason}
	if after := strings.TrimLeft(r.text[w.To:], " \u00a0"); len(after) < len(r.text)-w.To {
		e.To = len(r.text) - len(after)
	} else if w.From > 0 && r.text[w.From-1] == ' ' && (len(earlier) == 0 || earlier[len(earlier)-1].To < w.From) {
		e.From--
	}
	return e
}
