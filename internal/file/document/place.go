package document

import "unicode/utf8"

// A Place counts from 1, the column in code points.
type Place struct{ Line, Column int }

// A Cursor finds places in a source. It moves from one to the next, so places
// that lie close together are cheap even on a very long line.
type Cursor struct {
	source string
	starts []int // of the lines up to the cursor
	offset int
	column int
}

// Cursor returns a cursor at the start of the source.
func (d *Document) Cursor() *Cursor { return &Cursor{source: d.Source, starts: []int{0}} }

// Place returns the place of a byte offset. LF, CRLF and CR each end a line.
func (c *Cursor) Place(offset int) Place {
	for offset < c.starts[len(c.starts)-1] {
		c.starts = c.starts[:len(c.starts)-1]
		c.offset, c.column = c.starts[len(c.starts)-1], 0
	}
	if offset < c.offset {
		c.offset, c.column = offset, c.column-utf8.RuneCountInString(c.source[offset:c.offset])
	}
	for ; c.offset < offset; c.offset++ {
		b, next := c.source[c.offset], c.offset+1
		if b == '\n' || b == '\r' && (next == len(c.source) || c.source[next] != '\n') {
			c.starts, c.column = append(c.starts, next), 0
		} else if utf8.RuneStart(b) {
			c.column++
		}
	}
	return Place{len(c.starts), c.column + 1}
}
