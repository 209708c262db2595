package office

import (
	"slices"
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// differences returns the words and other characters that an edit changes.
func (e *editor) differences(edit markup.Edit) (changes []markup.Edit) {
	if edit.From == edit.To && edit.Text != "" {
		return []markup.Edit{edit}
	}
	a := aligner{old: tokensOf(e.Text[edit.From:edit.To]), new: tokensOf(edit.Text)}
	a.worth = func(i int) int {
		switch token := a.old.at(i); {
		case token == markup.Placeholder:
			return 20
		case token != "\n":
			return 1 + min(len(token), 12)
		case e.pieces[e.pieceAt(edit.From+int(a.old.starts[i]))].block.canJoin():
			return 4
		}
		return 10 // A word moves sooner than the edge of a cell.
	}
	a.align(stretch{0, a.old.len(), 0, a.new.len()}, 8)
	a.keep(a.old.len(), a.new.len())
	for i, c := range a.changes {
		c.From, c.To = edit.From+c.From, edit.From+c.To
		from, to := edit.From, edit.To
		if i > 0 {
			from = changes[i-1].To
		}
		if i+1 < len(a.changes) {
			to = edit.From + a.changes[i+1].From
		}
		changes = append(changes, e.slid(c, from, to))
	}
	return changes
}

// slid moves the insertion or deletion of whole lines to the edge of a paragraph, if the
// text between from and to allows that: the same text can come from several places.
func (e *editor) slid(c markup.Edit, from, to int) markup.Edit {
	moved, at := c.Text+e.Text[c.From:c.To], c.From
	if c.Text != "" && c.From < c.To || !strings.Contains(moved, "\n") {
		return c
	}
	around := e.Text[from:c.From] + moved + e.Text[c.To:to]
	size, first := len(moved), at-from
	for first > 0 && around[first-1] == around[first-1+size] {
		first--
	}
	best, bestRank := at-from, 0
	for i := first; i == first || i+size <= len(around) && around[i-1] == around[i-1+size]; i++ {
		rank := 0
		if offset := from + i; around[i+size-1] == '\n' && (offset == 0 || e.Text[offset-1] == '\n') {
			if rank = 1; c.Text == "" || e.belongsToNext(offset) {
				rank = 3
			}
		} else if around[i] == '\n' && strings.HasPrefix(e.Text[offset+c.To-c.From:], "\n") {
			rank = 2
		}
		if rank > bestRank {
			best, bestRank = i, rank
		}
	}
	if c.From, c.To = from+best, from+best+c.To-c.From; c.Text != "" {
		c.Text = around[best : best+size]
	}
	return c
}

// belongsToNext reports whether a new paragraph before the line at an offset should look
// like that line. Otherwise it looks like the one before, as if the writer pressed Enter there.
func (e *editor) belongsToNext(offset int) bool {
	if offset == 0 || offset == e.Main || offset == len(e.Text) {
		return offset == 0
	}
	prev, next := e.pieces[e.pieceAt(offset-1)].block, e.pieces[e.pieceAt(offset)].block
	inCell := func(b *block) bool { return b.node.within("tc", "table-cell") != nil }
	return inCell(prev) && !inCell(next) || prev.look.has(heading) && prev.next == next && !next.look.has(heading)
}

// tokens are the words and the other characters of a text.
type tokens struct {
	text   string
	starts []int32 // and the end of the last
}

func tokensOf(text string) tokens {
	t, before := tokens{text: text}, utf8.RuneError
	for i, r := range text {
		if !inWord(r) || !inWord(before) {
			t.starts = append(t.starts, int32(i))
		}
		before = r
	}
	t.starts = append(t.starts, int32(len(text)))
	return t
}

func (t tokens) len() int                 { return len(t.starts) - 1 }
func (t tokens) at(i int) string          { return t.span(i, i+1) }
func (t tokens) span(from, to int) string { return t.text[t.starts[from]:t.starts[to]] }

// A stretch is a range of the old tokens and one of the new.
type stretch struct{ i, iEnd, j, jEnd int }

// An aligner finds the tokens that two texts share. Its result is exact on short
// stretches; it cuts long ones at phrases that both have once, as a patience diff does.
type aligner struct {
	old, new tokens
	worth    func(i int) int // of keeping an old token; starting a change costs 1
	changes  []markup.Edit
	i, j     int // after the last tokens that were kept
}

// keep says that two tokens are the same one. What lies before them has changed.
func (a *aligner) keep(i, j int) {
	if i > a.i || j > a.j {
		a.changes = append(a.changes, markup.Edit{From: int(a.old.starts[a.i]), To: int(a.old.starts[i]), Text: a.new.span(a.j, j)})
	}
	a.i, a.j = i+1, j+1
}

// window is the side of the largest table that is filled.
const window = 300

// align keeps what a stretch shares. Its anchors are phrases of some tokens, then shorter ones.
func (a *aligner) align(s stretch, phrase int) {
	for ; s.i < s.iEnd && s.j < s.jEnd && a.old.at(s.i) == a.new.at(s.j); s.i, s.j = s.i+1, s.j+1 {
		a.keep(s.i, s.j)
	}
	tail := 0
	for ; s.i < s.iEnd && s.j < s.jEnd && a.old.at(s.iEnd-1) == a.new.at(s.jEnd-1); s.iEnd, s.jEnd = s.iEnd-1, s.jEnd-1 {
		tail++
	}
	if phrase > 0 && (s.iEnd-s.i)*(s.jEnd-s.j) > window*window {
		for _, anchor := range a.anchors(s, phrase) {
			a.align(stretch{s.i, anchor[0], s.j, anchor[1]}, phrase/2)
			s.i, s.j = anchor[0], anchor[1]
		}
		a.align(s, phrase/2)
	} else {
		a.alignByWindow(s)
	}
	for n := range tail {
		a.keep(s.iEnd+n, s.jEnd+n)
	}
}

// anchors returns the longest ascending row of places where a phrase starts that each side has once.
func (a *aligner) anchors(s stretch, phrase int) (row [][2]int) {
	const absent, repeated = -1, -2
	places := map[string][2]int{}
	for i := s.i; i+phrase <= s.iEnd; i++ {
		key := a.old.span(i, i+phrase)
		if _, seen := places[key]; seen {
			places[key] = [2]int{repeated, repeated}
		} else {
			places[key] = [2]int{i, absent}
		}
	}
	for j := s.j; j+phrase <= s.jEnd; j++ {
		key := a.new.span(j, j+phrase)
		if place, ok := places[key]; ok && place[1] == absent {
			places[key] = [2]int{place[0], j}
		} else if ok {
			places[key] = [2]int{repeated, repeated}
		}
	}
	type link struct {
		place [2]int
		prev  *link
	}
	var ends []*link // of the best row of each length
	for i := s.i; i+phrase <= s.iEnd; i++ {
		if place := places[a.old.span(i, i+phrase)]; place[1] >= 0 {
			n := sort.Search(len(ends), func(n int) bool { return ends[n].place[1] > place[1] })
			if n == len(ends) {
				ends = append(ends, nil)
			}
			if ends[n] = (&link{place: place}); n > 0 {
				ends[n].prev = ends[n-1]
			}
		}
	}
	if len(ends) == 0 {
		return nil
	}
	for l := ends[len(ends)-1]; l != nil; l = l.prev {
		row = append(row, l.place)
	}
	slices.Reverse(row)
	return row
}

// alignByWindow aligns a short stretch at once, and a long one by trusting the first half of each window.
func (a *aligner) alignByWindow(s stretch) {
	for s.i < s.iEnd && s.j < s.jEnd {
		n, m := s.iEnd-s.i, s.jEnd-s.j
		trusted := n + m
		if n*m > window*window {
			n, m = min(n, window), min(m, window)
			trusted = max(n, m) / 2
		}
		// best[i][j] is the worth of the rest after a token that was kept, and after one that was not.
		best := make([][2]int32, (n+1)*(m+1))
		kept := make([]bool, len(best)) // whether the tokens are the same
		worth := make([]int32, n)
		for i := n - 1; i >= 0; i-- {
			worth[i] = int32(a.worth(s.i + i))
			for j, token := m-1, a.old.at(s.i+i); j >= 0; j-- {
				at := i*(m+1) + j
				passed := max(best[at+1][1], best[at+m+1][1])
				best[at] = [2]int32{passed - 1, passed}
				if kept[at] = token == a.new.at(s.j+j); kept[at] {
					keeping := worth[i] + best[at+m+2][0]
					best[at] = [2]int32{max(keeping, passed-1), max(keeping, passed)}
				}
			}
		}
		i, j, changing := 0, 0, 0
		for i < n && j < m && max(i, j) < trusted {
			switch at := i*(m+1) + j; {
			case kept[at] && best[at][changing] == worth[i]+best[at+m+2][0]:
				a.keep(s.i+i, s.j+j)
				i, j, changing = i+1, j+1, 0
			case best[at+1][1] > best[at+m+1][1]:
				j, changing = j+1, 1
			default:
				i, changing = i+1, 1
			}
		}
		s.i, s.j = s.i+i, s.j+j
	}
}
