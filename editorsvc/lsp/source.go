package lsp

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/editorsvc/internal/document"
)

type position struct {
	Line      int `json:"line"`
	Character int `json:"character"` // in UTF-16 units
}

type span struct {
	Start position `json:"start"`
	End   position `json:"end"`
}

type textEdit struct {
	Range   span   `json:"range"`
	NewText string `json:"newText"`
}

// A source is a file as the editor has it.
type source struct {
	text  string
	lines []int // where each starts

	// The place that was last asked for. The next is counted from there, since a file may be one line.
	last       position
	lastOffset int
}

func newSource(text string) *source { return (&source{lines: []int{0}}).replace(0, 0, text) }

// replace returns the source after a change. It looks for line ends only around that.
func (s *source) replace(from, to int, insert string) *source {
	text, growth := s.text[:from]+insert+s.text[to:], len(insert)-(to-from)
	before, _ := slices.BinarySearch(s.lines, max(from, 1))
	after, _ := slices.BinarySearch(s.lines, to+1)
	lines := append(make([]int, 0, len(s.lines)), s.lines[:before]...)
	for i := max(from-1, 0); i < from+len(insert); i++ {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i:], "\r\n") {
			lines = append(lines, i+1)
		}
	}
	for _, start := range s.lines[after:] {
		lines = append(lines, start+growth)
	}
	return &source{text: text, lines: lines}
}

// offset finds a position. One past the end of a line or of the text stands for that end.
func (s *source) offset(p position) int {
	if p.Line >= len(s.lines) {
		return len(s.text)
	}
	start := s.lines[max(p.Line, 0)]
	line := s.text[start:]
	if end := strings.IndexAny(line, "\r\n"); end >= 0 {
		line = line[:end]
	}
	n, _ := document.Offset(line, p.Character)
	return start + n
}

func (s *source) position(offset int) position {
	if next, _ := slices.BinarySearch(s.lines, offset+1); s.last.Line != next-1 {
		s.last, s.lastOffset = position{next - 1, 0}, s.lines[next-1]
	}
	if offset < s.lastOffset {
		s.last.Character -= document.Units(s.text[offset:s.lastOffset])
	} else {
		s.last.Character += document.Units(s.text[s.lastOffset:offset])
	}
	s.lastOffset = offset
	return s.last
}

func (s *source) span(from, to int) span { return span{s.position(from), s.position(to)} }
