package markup

import (
	"bytes"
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
	inVain   int // bytes that were searched without use; see maxInVain

	unspelledRanges []silence
	landmarks       []landmark
}

func (b *builder) prose(format Format) *Prose {
	p := &Prose{Text: b.source, source: b.source, format: format, pieces: b.pieces, silences: silences(b.source, b.comments)}
	p.unspelled, p.landmarks = merged(b.unspelledRanges), b.landmarks
	if string(b.text) != b.source {
		p.Text = string(b.text)
	}
	p.items, p.ascii = itemsOf(p.Text, p.landmarks), isASCII(b.source)
	return p
}

func isASCII(text string) bool {
	return !strings.ContainsFunc(text, func(r rune) bool { return r >= utf8.RuneSelf })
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
		case r == '\u00AD' && endsLine(rest[size:]): // It shows, since the word is broken there.
			b.add(from, from+size, rest[:size], verbatim)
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
	if b.flowing && (b.endsWith(Placeholder) || b.endsWith(Placeholder+" ")) {
		b.partFromSentence(text)
	}
	kind := decoded
	if text == b.source[from:to] {
		kind = verbatim
	}
	b.add(from, to, text, kind)
}

// partFromSentence ends the paragraph after placeholders that stand between
// sentences, as a picture or {% if %} does, if the next text opens one.
func (b *builder) partFromSentence(next string) {
	if first, _ := utf8.DecodeRuneInString(next); unicode.IsUpper(first) {
		before := bytes.TrimRight(b.text, " "+Placeholder)
		if len(before) == 0 || isStop(before[len(before)-1]) || before[len(before)-1] == '\n' {
			b.paragraph()
		}
	}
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
	case b.flowing && !b.endsInBreak():
		b.stand(from, to, " ")
	default:
		b.stand(from, to, "\n")
	}
}

// endsInBreak reports whether the text ends in a word with a hyphen, which may go on on the next line.
func (b *builder) endsInBreak() bool {
	word, hyphenated := bytes.CutSuffix(b.text, []byte("-"))
	last, _ := utf8.DecodeLastRune(word)
	return hyphenated && (unicode.IsLetter(last) || unicode.IsDigit(last)) || last == '\u00AD'
}

// placeholder adds the stand-in for code or a formula.
func (b *builder) placeholder(from, to int) {
	if !b.endsWith(Placeholder) {
		b.add(from, to, Placeholder, structural)
	}
}

// isNoteMark tells the number of a note, an exponent or the ending of 2de from raised prose.
func isNoteMark(text string) bool {
	return !strings.ContainsAny(text, "\r\n") && !endsSentence(text+"\n") && strings.Count(text, " ") <= strings.Count(text, ",")+1
}

// raised passes a superscript. It counts as a word only if it stands apart.
func (b *builder) raised(from, to int) {
	if len(b.text) == 0 || b.endsWith(" ") || b.endsWith("\n") {
		b.placeholder(from, to)
	}
	if strings.HasSuffix(b.source[from:to], " ") {
		b.stand(to-1, to, " ")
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
