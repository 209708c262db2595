package document

import (
	"slices"

	"github.com/meelezer/meelezer/check"
)

// Stale reports whether a sentence waits to be checked.
func (d *Document) Stale() bool { return d.tree.total().states&stale != 0 }

// Step checks one stale sentence, if there is one. It starts at the last change.
func (d *Document) Step() {
	for _, from := range []int{d.focus - 1, 0} {
		for p := range d.tree.places(from, d.Len(), stale) {
			if !d.draft.standsFor(p) {
				d.found(p.sentence())
			}
			d.tree = d.tree.mark(p.start, p.end(), stale, checked)
			return
		}
	}
}

// Findings returns all findings of the text, wherever the cursor is. It checks
// what has not been checked.
func (d *Document) Findings() []check.Finding { return d.across(d.collect(0, d.Len(), d.foundIn)) }

// Shown is [Document.Findings] without what the cursor holds back.
func (d *Document) Shown() []check.Finding {
	return d.shown(d.across(d.collect(0, d.Len(), d.shownIn)))
}

// shown removes the findings that the cursor holds back or the markup forbids.
func (d *Document) shown(findings []check.Finding) []check.Finding {
	if findings = d.ripe(findings); d.source != nil {
		return d.Unsilenced(d.source.prose, findings)
	}
	return findings
}

func (d *Document) collect(from, to int, of func(place) []check.Finding) []check.Finding {
	var findings []check.Finding
	for p := range d.tree.places(from, to, anyState) {
		findings = append(findings, of(p)...)
	}
	return findings
}

// across adds the findings of the rules that read a paragraph or the whole text.
func (d *Document) across(findings []check.Finding) []check.Finding {
	if d.checker.ChecksAcross() {
		d.Schedule(func() { findings = d.checker.CheckAcross(d.Text(), findings) })
	} else {
		d.Brief(func() { findings = d.withParagraphs(findings) })
	}
	return findings
}

// An Update gives all findings in a range, but for those that the cursor holds back.
type Update struct {
	From, To int
	Findings []check.Finding
}

// Updates returns the ranges that were checked since the last call, in order.
// With merge they are one range. Once nothing is stale there is always an update,
// if need be of an empty range. Markdown gets no other than that one, of the whole
// text, since a single mark can turn any part of it into code, or back.
func (d *Document) Updates(merge bool) []Update {
	if d.source != nil && d.source.markup == Markdown {
		if d.Stale() {
			return nil
		}
		return []Update{{0, d.Len(), d.Shown()}}
	}
	var ranges, updates []Update
	for p := range d.tree.places(0, d.Len(), checked) {
		ranges = extend(ranges, p.start, p.end(), merge)
	}
	for _, r := range ranges {
		from, to := d.widen(r.From, r.To)
		updates = extend(updates, from, to, merge)
	}
	d.tree = d.tree.mark(0, d.Len(), checked, sent)
	switch {
	case !d.Stale() && d.checker.ChecksAcross():
		return []Update{{0, d.Len(), d.Shown()}}
	case !d.Stale() && len(updates) == 0:
		return []Update{{}}
	}
	for i, u := range updates {
		updates[i].Findings = d.shown(d.shownBetween(u.From, u.To))
	}
	return updates
}

// extend adds a range to ordered ones, and joins it to those that it touches, or with merge to any.
func extend(updates []Update, from, to int, merge bool) []Update {
	for last := len(updates) - 1; last >= 0 && (merge || updates[last].To >= from); last-- {
		from, to, updates = min(from, updates[last].From), max(to, updates[last].To), updates[:last]
	}
	return append(updates, Update{From: from, To: to})
}

// withholds reports whether the client may lack findings of the sentence at the cursor.
func (d *Document) withholds() bool {
	if d.cursor <= 0 {
		return false
	}
	p := d.tree.at(d.cursor - 1)
	e := d.cache.get(p.sentence())
	return d.draft != nil || !e.checked || d.checker.ReadsParagraph(p.text) || len(d.ripe(shift(e.findings, p.start+p.from))) < len(e.findings)
}

// ripe removes the findings that the cursor holds back.
func (d *Document) ripe(findings []check.Finding) []check.Finding {
	if d.cursor <= 0 {
		return findings
	}
	return slices.DeleteFunc(findings, typingAt(d.tree, d.cursor).holdsBack)
}
