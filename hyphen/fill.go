package hyphen

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// seamWorth is how many more columns a line may leave open to break at a seam.
const seamWorth = 3

// Fill sets the paragraphs of text in lines of at most width characters, and
// breaks words to fill them. A paragraph ends at an empty line or before a line
// that is indented or starts a list item. Only a word that cannot be broken to
// fit sticks out.
func (h *Hyphenator) Fill(text string, width int) string {
	c := column{width: width, newline: "\n"}
	if strings.Contains(text, "\r\n") {
		c.newline = "\r\n"
	}
	at := 0
	for line := range strings.Lines(text) {
		lineEnd := at + len(line)
		start, end := nextChunk(text, at, lineEnd)
		switch {
		case start == lineEnd:
			c.endLine()
			c.out.WriteString(c.newline)
		case start > at || isBullet(text[start:end]):
			c.endLine()
			c.out.WriteString(text[at:start])
			c.used = start - at
		}
		for ; start < lineEnd; start, end = nextChunk(text, end, lineEnd) {
			c.add(text, start, end, h.lineBreaks(text, start, end))
		}
		at = lineEnd
	}
	c.endLine()
	return c.out.String()
}

func isBullet(chunk string) bool {
	mark := strings.TrimLeft(chunk, "0123456789")
	if mark != chunk {
		return mark == "." || mark == ")"
	}
	return mark == "-" || mark == "*" || mark == "•" || mark == "–"
}

// lineBreaks returns the breaks of a chunk, with those at its own hyphens: there
// the line's hyphen takes the place of the word's.
func (h *Hyphenator) lineBreaks(text string, from, to int) []Break {
	chunk := text[from:to]
	if isAddress(chunk) {
		return nil
	}
	breaks := h.appendChunk(nil, text, from, to)
	for i, r := range chunk {
		if r != '-' && r != '\u00ad' {
			continue
		}
		end := i + utf8.RuneLen(r)
		if next, _ := utf8.DecodeRuneInString(chunk[end:]); i > 1 && len(chunk)-end > 1 && unicode.IsLetter(next) {
			breaks = append(breaks, Break{At: from + end, Seam: r == '-', From: from + i, To: from + end})
		}
	}
	slices.SortFunc(breaks, func(a, b Break) int { return a.At - b.At })
	return breaks
}

// A column collects lines.
type column struct {
	out         strings.Builder
	newline     string
	width, used int
	hasWord     bool // on this line
}

func (c *column) endLine() {
	if c.hasWord {
		c.out.WriteString(c.newline)
	}
	c.used, c.hasWord = 0, false
}

func (c *column) put(piece string) {
	if c.hasWord {
		piece = " " + piece
	}
	c.out.WriteString(piece)
	c.used, c.hasWord = c.used+columns(piece), true
}

// add sets text[from:to], over as many lines as it takes.
func (c *column) add(text string, from, to int, breaks []Break) {
	lead, left := "", columns(text[from:to]) // lead: the respelled letter that starts the rest
	for {
		room := c.width - c.used - len(lead)
		if c.hasWord {
			room--
		}
		if left <= room || len(breaks) == 0 && !c.hasWord {
			c.put(lead + text[from:to])
			return
		}
		if i := bestBreak(text, from, breaks, room); i >= 0 || !c.hasWord {
			b := breaks[max(i, 0)]
			c.put(lead + text[from:b.From] + b.Before + "-")
			left -= columns(text[from:b.To])
			for lead, from = b.After, b.To; len(breaks) > 0 && (breaks[0].At <= b.At || breaks[0].From < from); {
				breaks = breaks[1:]
			}
		}
		c.endLine()
	}
}

// bestBreak picks the break that fills the room best, or -1 if none fits.
func bestBreak(text string, from int, breaks []Break, room int) int {
	best, bestWorth := -1, 0
	for i, b := range breaks {
		worth := columns(text[from:b.From]) + columns(b.Before) + 1
		if worth > room {
			break
		}
		if b.Seam {
			worth += seamWorth
		}
		if worth > bestWorth {
			best, bestWorth = i, worth
		}
	}
	return best
}

// columns counts the characters of s that take up room.
func columns(s string) (n int) {
	for _, r := range s {
		if r != '\u00ad' && !unicode.IsMark(r) {
			n++
		}
	}
	return n
}
