package document

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/robustparse"
)

// A draft stands in for the check of the sentence in which a word is being typed.
// Half a word would only mislead the parser, so until the word is done the
// sentence keeps the findings that it had elsewhere. That also spares most
// keystrokes a parse.
type draft struct {
	start    int             // of the segment
	findings []check.Finding // with places that count from start
	quiet    bool            // its paragraph was read during this word, and had no findings of its own
}

// standsFor reports whether the draft, which may be nil, stands in for a segment.
func (r *draft) standsFor(p place) bool { return r != nil && r.start == p.start }

// redraft returns the draft for a new tree and cursor. It is nil unless the word at
// the cursor is all that has changed in its sentence, whose findings were known.
func (d *Document) redraft(t *tree, cursor int) *draft {
	if cursor <= 0 {
		return nil
	}
	p, typed := t.at(cursor-1), typingAt(t, cursor)
	if typed.wordFrom == typed.wordTo || d.cache.get(p.sentence()).checked {
		return nil
	}
	old, from := d.tree.at(p.start), typed.wordFrom-p.start
	rest, sameStart := strings.CutPrefix(old.text, p.text[:from])
	word, sameEnd := strings.CutSuffix(rest, p.text[typed.wordTo-p.start:])
	known := d.draft.standsFor(old) || d.cache.get(old.sentence()).checked
	if !known || !sameStart || !sameEnd || strings.TrimFunc(word, inWord) != "" {
		return nil
	}
	next := &draft{start: p.start, quiet: d.draft.standsFor(old) && d.draft.quiet}
	for _, f := range d.shownIn(old) {
		if f, ok := moveAround(f.Shift(-old.start), robustparse.Span{From: from, To: from + len(word)}, len(p.text)-len(old.text)); ok {
			next.findings = append(next.findings, f)
		}
	}
	return next
}

// moveAround adjusts a finding, in place, to a word that grows. It fails if the
// finding, its cause or one of its fixes touches that word.
func moveAround(f check.Finding, word robustparse.Span, growth int) (check.Finding, bool) {
	ok := true
	move := func(from, to *int) {
		if *from > word.To {
			*from, *to = *from+growth, *to+growth
		} else if *to >= word.From {
			ok = false
		}
	}
	move(&f.From, &f.To)
	if f.Cause != nil {
		move(&f.Cause.From, &f.Cause.To)
	}
	for _, fix := range f.Fixes {
		for i := range fix.Edits {
			move(&fix.Edits[i].From, &fix.Edits[i].To)
		}
	}
	return f, ok
}

// shownIn returns a copy of a segment's findings, or of those of its draft.
func (d *Document) shownIn(p place) []check.Finding {
	if d.draft.standsFor(p) {
		return shift(d.draft.findings, p.start)
	}
	return d.foundIn(p)
}

func (d *Document) foundIn(p place) []check.Finding {
	return shift(d.found(p.sentence()), p.start+p.from)
}

func shift(findings []check.Finding, offset int) []check.Finding {
	findings = slices.Clone(findings)
	for i, f := range findings {
		findings[i] = f.Shift(offset)
	}
	return findings
}
