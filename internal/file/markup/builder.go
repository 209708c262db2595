package markup

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// A builder collects prose while a reader goes through the source.
type builder struct {
	source  string
	flowing bool // A run of white space is one space, as in a browser.
	byLine  bool // A line end is the end of a paragraph.

	text     []byte
	pieces   []piece
	comments []comment
}

func (b *builder) prose(format Format) *Prose {
	p := &Prose{Text: b.source, source: b.source, format: format, pieces: b.pieces, silences: silences(b.source, b.comments)}
	if string(b.text) != b.source {
		p.Text = string(b.text)
	}
	p.ascii = !strings.ContainsFunc(b.source, func(r rune) bool { return r >= utf8.RuneSelf })
	return p
}

// copy adds a stretch of the source that holds no markup.
func (b *builder) copy(from, to int) {
	for from < to {
		rest := b.source[from:to]
		r, size := utf8.DecodeRuneInString(rest)
		switch {
		case r == '\r' || r == '\n':
			if strings.HasPrefix(rest, "\r\n") {
				size = 2
			}
			b.lineEnd(from, from+size)
		case b.flowing && r == '\t':
			b.stand(from, from+size, " ")
		case r < utf8.RuneSelf && (len(rest) == 1 || rest[1] < utf8.RuneSelf):
			b.stand(from, from+1, rest[:1])
		default:
			if r > ' ' {
				size = max(size, norm.NFC.NextBoundaryInString(rest, true))
			}
			b.stand(from, from+size, clean(rest[:size]))
		}
		from += size
	}
}

// clean composes accents and replaces typesetters' characters by plain ones.
func clean(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case r == '\u00AD' || r == '\u200B' || r == '\u2060' || r == '\uFEFF' || r == '\x1a':
			return -1 // Soft hyphen, zero-width spaces and DOS's end-of-file mark.
		case r == '\u2010' || r == '\u2011':
			return '-'
		case r == '\u2028' || r == '\u2029':
			return '\n'
		case unicode.Is(unicode.Zs, r):
			return ' '
		}
		return r
	}, norm.NFC.String(text))
}

// stand adds text that stands for a stretch of the source, such as "é" for "&eacute;".
func (b *builder) stand(from, to int, text string) {
	if b.flowing && text == " " && (len(b.text) == 0 || b.endsWith(" ") || b.endsWith("\n")) {
		text = ""
	}
	kind := decoded
	if text == b.source[from:to] {
		kind = verbatim
	}
	b.add(from, to, text, kind)
}

func (b *builder) add(from, to int, text string, kind pieceKind) {
	last := len(b.pieces) - 1
	switch joins := last >= 0 && b.pieces[last].to == from && b.pieces[last].kind == kind; {
	case joins && (kind == verbatim || text == "" && b.pieces[last].at == len(b.text)):
		b.pieces[last].to = to
	default:
		b.pieces = append(b.pieces, piece{at: len(b.text), from: from, to: to, kind: kind})
	}
	b.text = append(b.text, text...)
}

func (b *builder) endsWith(s string) bool {
	return len(b.text) >= len(s) && string(b.text[len(b.text)-len(s):]) == s
}

// lineEnd adds the end of a line of the source.
func (b *builder) lineEnd(from, to int) {
	switch {
	case b.byLine:
		b.paragraph()
	case b.flowing:
		b.stand(from, to, " ")
	default:
		b.stand(from, to, "\n")
	}
}

// placeholder adds the stand-in for code or a formula.
func (b *builder) placeholder(from, to int) {
	if !b.endsWith(Placeholder) {
		b.add(from, to, Placeholder, structural)
	}
}

// lineBreak adds a break that the reader of the finished text sees.
func (b *builder) lineBreak() {
	if len(b.text) > 0 && !b.endsWith("\n\n") {
		end := b.pieces[len(b.pieces)-1].to
		b.add(end, end, "\n", structural)
	}
}

// paragraph ends the paragraph, if one is open.
func (b *builder) paragraph() {
	b.lineBreak()
	b.lineBreak()
}

// copyEscaped is copy for text with escapes. Each starts with one of the
// trigger bytes; decode gives its meaning and size, or size 0 if it is none.
func (b *builder) copyEscaped(from, to int, triggers string, decode func(rest string) (string, int)) {
	for from < to {
		i := strings.IndexAny(b.source[from:to], triggers)
		if i < 0 {
			break
		}
		b.copy(from, from+i)
		from += i
		text, size := decode(b.source[from:to])
		if size == 0 {
			text, size = b.source[from:from+1], 1
		}
		b.stand(from, from+size, clean(text))
		from += size
	}
	b.copy(from, to)
}
