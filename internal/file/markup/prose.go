package markup

import (
	"fmt"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Prose is the running text of a source, with the way back to it.
type Prose struct {
	Text string

	source   string
	format   Format
	ascii    bool // The source is all ASCII, so its encoding is not known.
	pieces   []piece
	silences []silence

	unspelled []silence // ranges of the source, ascending and apart
	items     []item    // ascending
	landmarks []landmark
}

// HasWords reports whether any prose was found.
func (p *Prose) HasWords() bool { return strings.ContainsFunc(p.Text, unicode.IsLetter) }

// A piece says that the prose from at up to the next piece came from
// source[from:to]. Source that no piece covers is markup.
type piece struct {
	at, from, to int
	kind         pieceKind
}

type pieceKind uint8

const (
	verbatim   pieceKind = iota // the same bytes
	decoded                     // one character written another way, or nothing for an invisible one
	structural                  // a placeholder or a break, which no edit may touch
)

// An Edit replaces source[From:To] by Text.
type Edit struct {
	From, To int
	Text     string
}

// pieceAt returns the index of the piece that holds a byte of the prose.
func (p *Prose) pieceAt(offset int) int {
	return sort.Search(len(p.pieces), func(i int) bool { return p.pieces[i].at > offset }) - 1
}

// start returns where a byte of the prose starts in the source.
func (p *Prose) start(offset int) int {
	c := p.pieces[p.pieceAt(offset)]
	if c.kind == verbatim {
		return c.from + offset - c.at
	}
	return c.from
}

// end returns where the byte before an offset ends in the source.
func (p *Prose) end(offset int) int {
	c := p.pieces[p.pieceAt(offset-1)]
	if c.kind == verbatim {
		return c.from + offset - c.at
	}
	return c.to
}

// Source returns the range of the source that Text[from:to] came from.
func (p *Prose) Source(from, to int) (int, int) {
	switch {
	case p.Text == "":
		return 0, 0
	case from < to:
		return p.start(from), max(p.start(from), p.end(to))
	case from == 0:
		return p.start(0), p.start(0)
	}
	return p.end(from), p.end(from)
}

// Offset returns the place in Text of a place in the source, unless that lies
// in markup. The end of a stretch of prose counts as in it.
func (p *Prose) Offset(source int) (offset int, ok bool) {
	for i, c := range p.pieces {
		switch {
		case c.kind == structural || source < c.from || source > c.to:
		case source == c.to && i+1 < len(p.pieces):
			offset, ok = p.pieces[i+1].at, true
		case source == c.to:
			offset, ok = len(p.Text), true
		case c.kind == verbatim:
			return c.at + source - c.from, true
		default:
			return c.at, true
		}
	}
	return offset, ok
}

// Replace returns the smallest edit of the source that turns Text[from:to]
// into text. It fails if that would remove markup, or could add some.
func (p *Prose) Replace(from, to int, text string) (Edit, bool) {
	first := from
	for from < to && text != "" {
		_, size := utf8.DecodeRuneInString(p.Text[from:to])
		if !strings.HasPrefix(text, p.Text[from:from+size]) {
			break
		}
		from, text = from+size, text[size:]
	}
	last := to
	for from < to && text != "" {
		_, size := utf8.DecodeLastRuneInString(p.Text[from:to])
		if !strings.HasSuffix(text, p.Text[to-size:to]) {
			break
		}
		to, text = to-size, text[:len(text)-size]
	}
	text, ok := p.escape(text)
	if !ok || from < to && !p.unbroken(from, to) {
		return Edit{}, false
	}
	edit := Edit{Text: text}
	edit.From, edit.To = p.Source(from, to)
	if from == to && from == first && first < last { // Letters put before a word go inside its markup.
		edit.From, edit.To = p.start(from), p.start(from)
	}
	return edit, true
}

// unbroken reports whether no markup stands within Text[from:to].
func (p *Prose) unbroken(from, to int) bool {
	pieces := p.pieces[p.pieceAt(from) : p.pieceAt(to-1)+1]
	for i, c := range pieces {
		if c.kind == structural || i > 0 && pieces[i-1].to != c.from {
			return false
		}
	}
	return true
}

// escape writes new text as the format needs it. An ASCII source stays ASCII,
// since it may declare any encoding.
func (p *Prose) escape(text string) (string, bool) {
	if p.format == Plain {
		return text, true
	}
	if strings.ContainsAny(text, "<>&*_`[]|\\{}$%#~^"+Placeholder) {
		return "", false
	}
	if !p.ascii || p.format == Markdown || p.format == MDX {
		return text, true
	}
	var out strings.Builder
	for _, r := range text {
		if r < utf8.RuneSelf {
			out.WriteRune(r)
		} else if p.format == HTML {
			fmt.Fprintf(&out, "&#%d;", r)
		} else if command, ok := latexAccented(r); ok {
			out.WriteString(command)
		} else {
			return "", false
		}
	}
	return out.String(), true
}

// Apply makes edits that ascend and do not overlap.
func Apply(source string, edits []Edit) string {
	var out strings.Builder
	at := 0
	for _, e := range edits {
		out.WriteString(source[at:e.From])
		out.WriteString(e.Text)
		at = e.To
	}
	return out.String() + source[at:]
}
