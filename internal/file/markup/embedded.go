package markup

import (
	"regexp"
	"strings"
)

// A pair of marks encloses a formula or template code.
type pair struct {
	opener, closer string
	long           bool // It may hold blank lines also when its opener does not end a line.
}

// templatePairs are those of Liquid, Jinja, Hugo, Handlebars, Blade, PHP, ERB and the like.
var templatePairs = []pair{
	{"{{{", "}}}", false}, {"{{<", "}}", true}, {"{{", "}}", false}, {"{%", "%}", false}, {"{!!", "!!}", false},
	{"{# ", "#}", true}, {"{#-", "#}", true}, {"<?", "?>", true}, {"<%", "%>", true}, {"${", "}", false}, {"#{", "}", false},
}

var formulaPairs = []pair{{"$$", "$$", false}, {`\(`, `\)`, false}, {`\[`, `\]`, false}}

// codeTag matches a template tag whose content, up to its end tag, is no prose.
var codeTag = regexp.MustCompile(`^(?:\{%-?|\{\{[<%])\s*(highlight|codeblock|code|sourcecode|comment|javascript|stylesheet|schema|mermaid|katex|math|latex|plantuml|chart)[\s%>-]`)

// endTag matches the end of such a tag: {% endhighlight %} or {{< /highlight >}}.
var endTag = regexp.MustCompile(`^(?:\{%-?\s*end|\{\{[<%]\s*/\s*)(\w+)[^{}]*\}\}?`)

// maxInVain bounds the bytes that searches for a closing mark may pass without
// finding it. After that, marks are no longer paired, and markup is refused.
const maxInVain = 200 << 20

// maxShortPair bounds what stands between a pair that is not long.
const maxShortPair = 10_000

// patternCost is how many bytes a plain search passes while a pattern passes one.
const patternCost = 20

// index returns where a closer first stands in text, or -1.
func (b *builder) index(text, closer string) int {
	if b.inVain > maxInVain {
		return -1
	}
	i := strings.Index(text, closer)
	if i < 0 {
		b.inVain += len(text)
	}
	return i
}

// pairSize returns the size of the pair that text starts with, or 0. A mark
// that is left open must not hide the prose up to the next one.
func (b *builder) pairSize(text string, pairs ...pair) int {
	for _, p := range pairs {
		rest, ok := strings.CutPrefix(text, p.opener)
		if !ok {
			continue
		}
		if !p.long {
			rest = rest[:min(len(rest), maxShortPair)]
		}
		i := b.index(rest, p.closer)
		if i >= 0 && (p.long || endsLine(rest) && !endsSentence(rest[:i]) || !hasBlankLine(rest[:i])) {
			return len(p.opener) + i + len(p.closer)
		}
		b.inVain += max(i, 0) * patternCost
	}
	return 0
}

// templateSize returns the size of the template code that text starts with, or 0.
func (b *builder) templateSize(text string) int {
	size := b.pairSize(text, templatePairs...)
	if size == 0 && strings.HasPrefix(text, "<?php") { // The last end mark of a file may be left out.
		return len(text)
	}
	tag := codeTag.FindStringSubmatch(text[:size])
	if tag == nil {
		return size
	}
	for at := size; ; at++ {
		i := b.index(text[at:], text[:2])
		if i < 0 {
			b.inVain += at
			return size
		}
		at += i
		if end := endTag.FindStringSubmatch(head(text[at:])); end != nil && end[1] == tag[1] {
			return at + len(end[0])
		}
		b.inVain += headSize
	}
}

// bracesSize returns the size of the balanced braces that text starts with, or 0.
func (b *builder) bracesSize(text string) int {
	depth := 0
	for i := 0; i < len(text) && b.inVain <= maxInVain; i++ {
		switch text[i] {
		case '{':
			depth++
		case '}':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	b.inVain += len(text)
	return 0
}

// field matches a name or an expression in single braces, but no words in them.
var field = regexp.MustCompile(`^\{(?: ?[^\s{}]+ ?|[#:/@$][^{}\r\n]*|[^{}\r\n]*[=(|?+*"][^{}\r\n]*)\}`)

// codeSpanSize returns the size of the code in backticks that text starts with,
// or 0. A single backtick before a letter closes nothing: it may be an apostrophe.
func (b *builder) codeSpanSize(text string) int {
	ticks := text[:len(text)-len(strings.TrimLeft(text, "`"))]
	size := b.pairSize(text, pair{ticks, ticks, len(ticks) > 2})
	if len(ticks) < 3 && (strings.ContainsAny(text[:size], "\r\n") || size < len(text) && isLetter(text[size])) {
		return 0
	}
	return size
}

// headSize bounds what a pattern may look at.
const headSize = 300

func head(text string) string { return text[:min(len(text), headSize)] }

func matchSize(pattern *regexp.Regexp, text string) int { return len(pattern.FindString(head(text))) }

// endsLine reports whether only spaces stand before the next line end.
func endsLine(rest string) bool {
	rest = strings.TrimLeft(rest, " \t")
	return rest == "" || rest[0] == '\r' || rest[0] == '\n'
}

// startsLine reports whether only spaces stand after the last line end.
func startsLine(before string) bool {
	before = strings.TrimRight(before, " \t")
	return before == "" || before[len(before)-1] == '\r' || before[len(before)-1] == '\n'
}

var (
	blankLine   = regexp.MustCompile(`\n[ \t]*[\r\n]|\r[ \t]*\r`)
	sentenceEnd = regexp.MustCompile(`\pL \pL{2,}[.?!][ \t]*[\r\n]`)
)

func hasBlankLine(text string) bool {
	return strings.ContainsAny(text, "\r\n") && blankLine.MatchString(text)
}

// endsSentence reports whether a line of text ends as prose does.
func endsSentence(text string) bool { return sentenceEnd.MatchString(text) }

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }

// inWord reports whether a letter or digit stands at an offset.
func inWord(text string, at int) bool {
	return at >= 0 && at < len(text) && (isLetter(text[at]) || isDigit(text[at]))
}
