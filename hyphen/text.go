package hyphen

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const softHyphen = "\u00ad"

// Mark returns text with a mark at every break, spelled as if each were used:
// au-to-tje, ru-ine.
func (h *Hyphenator) Mark(text, mark string) string {
	var out strings.Builder
	h.write(&out, text, 0, len(text), mark, true)
	return out.String()
}

// Soft returns text with soft hyphens (U+00AD) and no other change. A soft hyphen
// cannot change the spelling, so the breaks that do are left out.
func (h *Hyphenator) Soft(text string) string {
	var out strings.Builder
	h.write(&out, text, 0, len(text), softHyphen, false)
	return out.String()
}

// write copies text[from:to] with marks.
func (h *Hyphenator) write(out *strings.Builder, text string, from, to int, mark string, respell bool) {
	out.Grow((to - from) * 3 / 2)
	var buf [16]Break
	done := from
	for start, end := nextChunk(text, from, to); start < to; start, end = nextChunk(text, end, to) {
		for _, b := range h.appendChunk(buf[:0], text, start, end) {
			if b.From < done || b.Respells() && !respell {
				continue
			}
			out.WriteString(text[done:b.From])
			out.WriteString(b.Before)
			out.WriteString(mark)
			out.WriteString(b.After)
			done = b.To
		}
	}
	out.WriteString(text[done:to])
}

// nextChunk finds the first stretch of text[from:to] without spaces or line ends.
func nextChunk(text string, from, to int) (start, end int) {
	for start = from; start < to && text[start] <= ' '; {
		start++
	}
	for end = start; end < to && text[end] > ' '; {
		end++
	}
	return start, end
}

// appendChunk appends the breaks of the words in a chunk.
func (h *Hyphenator) appendChunk(dst []Break, text string, from, to int) []Break {
	if to-from < 4 || isAddress(text[from:to]) || strings.Contains(text[from:to], softHyphen) {
		return dst
	}
	for start := from; start < to; {
		end, plain := wordEnd(text[:to], start)
		if end == start {
			_, size := utf8.DecodeRuneInString(text[start:to])
			start += size
			continue
		}
		if plain {
			dst = h.appendWord(dst, text, start, end)
			dst = appendApostrophe(dst, text[:to], start, end)
		}
		start = end
	}
	return dst
}

// wordEnd returns where the letters and digits at start end, and whether they
// are all Latin letters.
func wordEnd(text string, start int) (end int, plain bool) {
	plain = true
	for i, r := range text[start:] {
		switch {
		case r|0x20 >= 'a' && r|0x20 <= 'z':
		case unicode.IsLetter(r):
			plain = plain && unicode.Is(unicode.Latin, r)
		case unicode.IsDigit(r):
			plain = false
		case !unicode.IsMark(r):
			return start + i, plain
		}
	}
	return len(text), plain
}

// appendApostrophe appends the break in baby'tje, which takes the place of the
// apostrophe after the word text[start:end].
func appendApostrophe(dst []Break, text string, start, end int) []Break {
	r, size := utf8.DecodeRuneInString(text[end:])
	if after := text[end+size:]; (r == '\'' || r == '’') && end-start > 2 && text[end-1]|0x20 == 'y' &&
		len(after) >= 3 && strings.EqualFold(after[:3], "tje") {
		return append(dst, Break{At: end + size, Seam: true, From: end, To: end + size})
	}
	return dst
}

// isAddress reports whether a chunk is a URL, an e-mail address, a path, a name
// in a program or an abbreviation with full stops.
func isAddress(chunk string) bool {
	for i := range len(chunk) - 1 {
		switch next := chunk[i+1]; chunk[i] {
		case '@', '\\', '=':
			return true
		case '/', '#':
			if i == 0 || next == '/' {
				return true
			}
		case '.', '_':
			if i > 0 && chunk[i-1] != chunk[i] && next|0x20 >= 'a' && next|0x20 <= 'z' {
				return true
			}
		}
	}
	return false
}
