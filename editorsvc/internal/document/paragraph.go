package document

import (
	"slices"
	"sort"
	"strings"

	"github.com/meelezer/meelezer/check"
)

// paragraphs widens a range to the text whose findings may depend on it: up to the blank
// lines around it, but no further than the checker looks. A blank line at its end may
// be new, so the paragraph after that counts too.
func (t *tree) paragraphs(from, to int) (start, end int) {
	endsParagraph := func(p place) bool {
		return strings.Contains(p.text[p.to:], "\n\n") || strings.Contains(p.text[p.to:], "\n\r\n")
	}
	for start = from; start > 0 && from-start <= check.MaxParagraph && !endsParagraph(t.at(start-1)); {
		start = t.at(start - 1).start
	}
	for end = to; end < t.total().bytes && end-to <= check.MaxParagraph; {
		p := t.at(end)
		if end = p.end(); endsParagraph(p) {
			break
		}
	}
	return start, end
}

// widen returns the range that an update must cover, since a bracket in one sentence can close
// one in another. While a sentence in it is stale, that is left to the update for that sentence.
func (d *Document) widen(from, to int) (start, end int) {
	if d.isQuietDraft(from, to) {
		return from, to
	}
	start, end = d.tree.paragraphs(from, to)
	for range d.tree.places(start, end, stale) {
		return from, to
	}
	if !d.checker.ReadsParagraph(d.Slice(start, from) + d.Slice(to, end)) {
		return from, to
	}
	return start, end
}

// isQuietDraft reports whether a range is just the sentence of a draft whose paragraph need not be read again.
func (d *Document) isQuietDraft(from, to int) bool {
	return d.draft != nil && d.draft.quiet && from == d.draft.start && to == d.tree.at(from).end()
}

// shownBetween returns the findings of a range of whole segments, with those that its paragraphs give.
func (d *Document) shownBetween(from, to int) []check.Finding {
	findings := d.collect(from, to, d.shownIn)
	if d.isQuietDraft(from, to) || !d.checker.ReadsParagraph(d.Slice(from, to)) {
		return findings
	}
	start, end := d.tree.paragraphs(from, to)
	d.Brief(func() {
		if text := d.Slice(start, end); len(d.checker.CheckParagraphs(text, nil)) > 0 {
			findings = shift(d.checker.CheckParagraphs(text, shift(findings, -start)), start)
		} else if d.draft != nil && start <= d.draft.start && d.draft.start < end {
			d.draft.quiet = true
		}
	})
	return slices.DeleteFunc(findings, func(f check.Finding) bool { return f.From < from || f.From >= to })
}

// withParagraphs completes the findings of the whole text with those that its paragraphs give.
// Most give none, and those are not read again.
func (d *Document) withParagraphs(findings []check.Finding) (all []check.Finding) {
	quiet, start := make(map[string]bool, len(d.quiet)), 0
	for text := range strings.SplitAfterSeq(d.Text(), "\n\n") {
		n := sort.Search(len(findings), func(i int) bool { return findings[i].From >= start+len(text) })
		if d.quiet[text] || len(d.checker.CheckParagraphs(text, nil)) == 0 {
			quiet[text], all = true, append(all, findings[:n]...)
		} else {
			all = append(all, shift(d.checker.CheckParagraphs(text, shift(findings[:n], -start)), start)...)
		}
		findings, start = findings[n:], start+len(text)
	}
	d.quiet = quiet
	return all
}

// ParagraphFindings returns the findings in a sentence that take its paragraph to see, with places that count from its start.
func (d *Document) ParagraphFindings(s Sentence) (findings []check.Finding) {
	if !d.checker.ReadsParagraph(s.Text) {
		return nil
	}
	start, end := d.tree.paragraphs(s.From, s.To)
	d.Brief(func() { findings = shift(d.checker.CheckParagraphs(d.Slice(start, end), nil), start-s.From) })
	return slices.DeleteFunc(findings, func(f check.Finding) bool { return f.From < 0 || f.To > len(s.Text) })
}
