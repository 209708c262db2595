package office

import (
	"fmt"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// A Reviewer signs tracked changes and comments.
type Reviewer struct {
	Name string
	Date time.Time
}

// A Remark is a comment on a range of the text, and the edits that it proposes, if any.
type Remark struct {
	From, To int
	Comment  string        // A newline starts a paragraph.
	Edits    []markup.Edit // They ascend and do not overlap.
}

// Review returns a DOCX or ODT file with a comment for each remark, and its edits as
// tracked changes. The edits of a remark are all tracked or none is: not if they overlap
// those of an earlier remark, or reach what cannot be changed. It counts the remarks
// that were tracked.
func Review(data []byte, by Reviewer, remarks []Remark) (_ []byte, tracked int, err error) {
	defer refuseOnFault(&err)
	e, err := newEditor(data)
	if err != nil {
		return nil, 0, err
	}
	var changes []markup.Edit
	var offsets []int
	taken := make([]bool, len(e.Text)+1)
	for _, r := range remarks {
		if !e.fit(r.Edits) || !e.fit([]markup.Edit{{From: r.From, To: r.To}}) || r.From == len(e.Text) {
			return nil, 0, errMisfit
		}
		if proposed := e.trackable(r.Edits, taken); len(proposed) > 0 {
			changes = append(changes, proposed...)
			tracked++
		}
		offsets = append(offsets, r.From, r.To)
	}
	if len(remarks) == 0 {
		return data, 0, nil
	}
	e.cut(append(offsets, endsOf(changes)...))
	if err := e.beginReview(by); err != nil {
		return nil, 0, err
	}
	for _, r := range remarks {
		from, to, comment := e.anchor(r)
		e.touch(from)
		e.comment(from, to, storable(comment))
	}
	slices.SortFunc(changes, func(a, b markup.Edit) int { return a.From - b.From })
	for _, c := range changes {
		e.track(c)
	}
	data, err = e.save()
	return data, tracked, err
}

// trackable returns the changes that make some edits, or none if one cannot be
// tracked. It marks their places as taken.
func (e *editor) trackable(edits []markup.Edit, taken []bool) (changes []markup.Edit) {
	for _, edit := range edits {
		for _, c := range e.differences(edit) {
			if len(e.covered(c.From, c.To)) > 1 { // A whole word reads better, but this one may have several looks.
				c = e.narrowed(c)
			}
			changes = appendChange(changes, c)
		}
	}
	for i := range changes {
		c := &changes[i]
		if c.Text == "" && e.followsSpan(c.From) && c.To < e.pieces[e.pieceAt(c.From)].to {
			_, size := utf8.DecodeRuneInString(e.Text[c.To:])
			if i+1 == len(changes) || c.To+size < changes[i+1].From { // The next character is typed anew.
				c.To, c.Text = c.To+size, e.Text[c.To:c.To+size]
			}
		}
	}
	for _, c := range changes {
		if _, why := e.placeFor(c); why != "" && c.Text != "" || storable(c.Text) != c.Text || strings.Contains(c.Text, "\n") ||
			slices.Contains(taken[c.From:c.To+1], true) || !e.canTrack(e.pieces[e.pieceAt(c.From)]) ||
			slices.ContainsFunc(e.covered(c.From, c.To), func(p piece) bool { return !p.editable() || !e.canTrack(p) }) {
			return nil
		}
	}
	for _, c := range changes {
		for i := c.From; i <= c.To; i++ {
			taken[i] = true
		}
	}
	return changes
}

// followsSpan reports whether a span of ODF ends at an offset. LibreOffice gives its look to
// deleted text that comes back right there, so an insertion has to stand in between.
func (e *editor) followsSpan(offset int) bool {
	i := e.pieceAt(offset)
	if i == 0 || !e.pieces[i-1].editable() || !e.pieces[i].editable() || e.pieces[i].from < offset {
		return false
	}
	span := e.pieces[i-1].leaf.within("span")
	return span != nil && span != e.pieces[i].leaf.within("span")
}

// track makes one change as a tracked one.
func (e *editor) track(c markup.Edit) {
	var inserted []*node
	pieces := e.covered(c.From, c.To)
	if at, _ := e.placeFor(c); c.Text != "" {
		if len(pieces) > 0 && e.followsSpan(c.From) {
			at.offset, at.before = c.From, true
		} else if len(pieces) > 0 { // What comes is shown after all that goes.
			at.offset, at.beside = c.To, pieces[len(pieces)-1].leaf
		}
		inserted, _ = e.insert(at, c.Text)
	}
	for _, leaf := range e.take(pieces) {
		e.trackDeletion(leaf)
	}
	for _, leaf := range inserted {
		e.trackInsertion(leaf)
	}
}

// anchor puts two marks around the text of a remark, within one paragraph. Where no comment
// may stand they go to the nearest paragraph that allows one, and the comment quotes its place.
func (e *editor) anchor(r Remark) (from, to *node, comment string) {
	from, to = newMark(), newMark()
	pieces := e.covered(r.From, max(r.To, r.From+1))
	first, last := pieces[0], pieces[0]
	for _, p := range pieces {
		if p.leaf != nil && p.block == first.block {
			last = p
		}
	}
	paragraph := first.block.node
	start, end := first.leaf, last.leaf
	if first.fixed != nil {
		start = first.fixed.first
	}
	if last.fixed != nil {
		end = last.fixed.last
	}
	if e.canComment(paragraph) && start != nil && start.within("p", "h") == paragraph && end.within("p", "h") == paragraph {
		start.putBefore(from)
		end.putAfter(to)
		return from, to, r.Comment
	}
	comment = r.Comment
	if start != nil || !e.canComment(paragraph) {
		comment = fmt.Sprintf("Bij ‘%s’ in ‘%s’: %s", excerpt(e.Text[r.From:r.To]), excerpt(e.lineAround(r.From)), comment)
	}
	if reference := e.referenceTo(paragraph); reference != nil {
		reference.putBefore(from)
		reference.putAfter(to)
		return from, to, comment
	}
	for paragraph != nil && !e.canComment(paragraph) {
		paragraph = paragraph.within("p", "h")
	}
	if paragraph == nil {
		paragraph = e.firstParagraph()
	}
	paragraph.append(from)
	paragraph.append(to)
	return from, to, comment
}

// lineAround returns the line at an offset, from a few words before it.
func (e *editor) lineAround(offset int) string {
	const before = 40
	from := max(offset-before, 0)
	if start := strings.LastIndexByte(e.Text[from:offset], '\n'); start >= 0 {
		from += start + 1
	} else if from > 0 {
		from += strings.IndexByte(e.Text[from:offset], ' ') + 1
	}
	line, _, _ := strings.Cut(e.Text[from:], "\n")
	return strings.ToValidUTF8(line, "")
}

// firstParagraph returns the first that may have a comment, if there is one.
func (e *editor) firstParagraph() *node {
	i := slices.IndexFunc(e.pieces, func(p piece) bool { return e.canComment(p.block.node) })
	return e.pieces[max(i, 0)].block.node
}
