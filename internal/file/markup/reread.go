package markup

import (
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Difference returns the smallest single edit that turns one text into another.
func Difference(old, text string) Edit {
	const stride = 256 // Most of a long text is the same, so it is compared in strides.
	from, tail := 0, 0
	for _, n := range []int{stride, 1} {
		for from+n <= min(len(old), len(text)) && old[from:][:n] == text[from:][:n] {
			from += n
		}
	}
	for from > 0 && from < len(old) && !utf8.RuneStart(old[from]) {
		from--
	}
	for _, n := range []int{stride, 1} {
		for from+tail+n <= min(len(old), len(text)) && old[len(old)-tail-n:][:n] == text[len(text)-tail-n:][:n] {
			tail += n
		}
	}
	for tail > 0 && !utf8.RuneStart(old[len(old)-tail]) {
		tail--
	}
	return Edit{from, len(old) - tail, text[from : len(text)-tail]}
}

// Reread returns what [Extract] would for a changed source. If words were typed in
// a paragraph of Markdown, it reads that paragraph alone. p may be nil.
func (p *Prose) Reread(format Format, source string) (*Prose, error) {
	if p != nil && p.format == Markdown && format == Markdown {
		if source == p.source {
			return p, nil
		} else if next := p.retyped(source); next != nil {
			return next, nil
		}
	}
	return Extract(format, source)
}

// farMarks open or close what may reach past a blank line: code, tags, formulas,
// templates, the targets of links, and fences.
var farMarks = []string{"``", "~~~", "<", "{", "}", `\`, "$", "%%", "%>", "?>", "^[", "]:", "---", "-->", "+++", "...\n", "!!!", "???", "===", "\r"}

// retyped returns nil unless it is sure that the change can matter only within its block.
func (p *Prose) retyped(source string) *Prose {
	e := Difference(p.source, source)
	from, to := blockAround(p.source, e.From)
	growth := len(source) - len(p.source)
	line := p.source[strings.LastIndexByte(p.source[:e.From], '\n')+1 : e.From]
	if !isTyping(e.Text+p.source[e.From:e.To]) || !strings.ContainsFunc(line, unicode.IsLetter) || from < max(frontMatter(p.source), frontMatter(source)) {
		return nil
	}
	var parts [2]*Prose // as it was, and as it is
	for i, block := range []string{p.source[from:to], source[from : to+growth]} {
		var err error
		if slices.ContainsFunc(farMarks, func(mark string) bool { return strings.Contains(block, mark) }) || usesTargets(block, source) {
			return nil
		} else if parts[i], err = Extract(Markdown, block); err != nil {
			return nil
		}
	}
	was, now := parts[0], parts[1]
	first := slices.IndexFunc(p.pieces, func(c piece) bool { return c.to > from })
	if first < 0 || was.Text == "" || now.Text == "" || !slices.EqualFunc(was.landmarks, now.landmarks, func(a, b landmark) bool { return a.kind == b.kind }) {
		return nil
	}
	// The block must read by itself as it does in its place.
	at, last := p.pieces[first].at, first+len(was.pieces)
	if last > len(p.pieces) || !strings.HasPrefix(p.Text[at:], was.Text) || !slices.Equal(p.pieces[first:last], moved(was.pieces, at, from)) {
		return nil
	}
	next := *p
	next.source, next.Text, next.ascii = source, p.Text[:at]+now.Text+p.Text[at+len(was.Text):], isASCII(source)
	longer := len(now.Text) - len(was.Text)
	next.pieces = slices.Concat(p.pieces[:first], moved(now.pieces, at, from), moved(p.pieces[last:], longer, growth))
	next.silences, next.unspelled = stretched(p.silences, e.From, growth), stretched(p.unspelled, e.From, growth)

	next.landmarks = slices.Clone(p.landmarks)
	after := next.landmarks[sort.Search(len(p.landmarks), func(i int) bool { return p.landmarks[i].at > at }):]
	for i, l := range now.landmarks {
		if was.landmarks[i].at == 0 {
			continue
		} else if len(after) == 0 || after[0].kind != l.kind || after[0].at != at+was.landmarks[i].at {
			return nil
		}
		after[0], after = landmark{at + l.at, l.kind, l.size}, after[1:]
	}
	for i := range after {
		if after[i].at < at+len(was.Text) {
			return nil
		}
		after[i].at += longer
	}
	next.items = itemsOf(next.Text, next.landmarks)
	return &next
}

// blockAround returns the lines between the empty ones around an offset.
func blockAround(source string, at int) (from, to int) {
	if from = strings.LastIndex(source[:at], "\n\n"); from >= 0 {
		from++
	}
	rest, _, _ := strings.Cut(source[at:], "\n\n")
	return from + 1, at + len(rest)
}

func isTyping(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool {
		return !unicode.In(r, unicode.Letter, unicode.Digit) && !strings.ContainsRune(" .,;?!'’", r)
	})
}

// usesTargets reports whether a block may hold a link whose target stands elsewhere.
func usesTargets(block, source string) bool {
	return strings.Count(block, "[") > strings.Count(block, "](") && strings.Contains(source, "]:")
}

func moved(pieces []piece, inProse, inSource int) []piece {
	pieces = slices.Clone(pieces)
	for i, c := range pieces {
		pieces[i] = piece{c.at + inProse, c.from + inSource, c.to + inSource, c.kind}
	}
	return pieces
}

// stretched moves the ends of ranges that lie past a change.
func stretched(ranges []silence, at, growth int) []silence {
	ranges = slices.Clone(ranges)
	for i, r := range ranges {
		if r.from > at {
			ranges[i].from += growth
		}
		if r.to >= at {
			ranges[i].to += growth
		}
	}
	return ranges
}
