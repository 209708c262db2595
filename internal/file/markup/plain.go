package markup

import (
	"regexp"
	"strings"
)

// itemLabel matches the bullet, number or letter that opens an item in plain text.
var itemLabel = regexp.MustCompile(`^[ \t]*(?:[-*•–]|(?:\d{1,2}|[a-z])[.)])[ \t]+`)

// readPlain adds text without markup. Even that may hold template tags, and
// code in backticks.
func readPlain(b *builder, from, to int) {
	for at := from; at < to; at++ {
		rest, size := b.source[at:to], 0
		switch rest[0] {
		case '\n', '\r':
			if n := matchSize(itemLabel, rest[1:]); n > 0 && !b.byLine {
				b.copy(from, at+1)
				from = at + 1
				b.item(n)
			}
		case '{', '<', '$':
			size = max(b.templateSize(rest), matchSize(field, rest))
		case '`':
			if !inWord(b.source, at-1) && (at == 0 || b.source[at-1] != '`') {
				size = b.codeSpanSize(rest)
			}
		}
		if b.byLine && strings.ContainsAny(rest[:size], "\r\n") {
			b.inVain += size
		} else if size > 0 {
			b.copy(from, at)
			b.placeholder(at, at+size)
			from = at + size
			at = from - 1
		}
	}
	b.copy(from, to)
}
