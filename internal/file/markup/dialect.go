package markup

import (
	"regexp"
	"strings"

	"github.com/yuin/goldmark/util"
)

// What the dialects of Markdown add within a line.
var (
	// {.klasse}, {: #naam } and {width=50%}
	attributeList = regexp.MustCompile(`^\{(?::[^{}\r\n]*|\s*[.#][\w-][^{}\r\n]*|\s*[\w-]+=[^{}\r\n]*)\}`)
	// the number of a note, the kind of an alert, and the place for the contents
	label = regexp.MustCompile(`^\[(?:\^[^\[\]\s]+\]|![\w-]+\][+-]?|_*TOC_*\])`)
	// a citation, an emoji or icon, keys, and a LaTeX command
	inlineObject = regexp.MustCompile(`^(?:\[-?@[^\[\]]+\]|:[\w+-]*[a-z1][\w+-]*:|\+\+[\w+"-]+\+\+|\\[A-Za-z]+\*?(?:\[[^\[\]]*\])?(?:\{[^{}]*\})+)`)
	wikiLink     = regexp.MustCompile(`^!?\[\[[^\[\]\r\n]+\]\]`)
	superscript  = regexp.MustCompile(`^\^[^\s^\[]+\^`)
	// the JavaScript of MDX; in other Markdown only what cannot be prose
	module       = regexp.MustCompile(`^(?:import|export)\s`)
	strictModule = regexp.MustCompile(`^(?:import\s[^'"]*['"][^'"\s]+['"];?\s*(?:\n|\r|$)|export (?:const|default|function)\s)`)
)

// readDialect reads what Markdown has beyond HTML, and reports whether that stands at r.at.
func (r *htmlReader) readDialect() bool {
	rest := r.source[r.at:]
	switch rest[0] {
	case '\\':
		isFormula := strings.HasPrefix(rest, `\(`) && r.pairSize(rest, formulaPairs...) > 0 || strings.HasPrefix(rest, `\[`) && r.isDisplayFormula(rest)
		if len(rest) > 1 && util.IsPunct(rest[1]) && !isFormula {
			return r.decode(2, rest[1:2])
		}
		return r.replace(r.environmentSize(rest)) || r.replace(matchSize(inlineObject, rest))
	case '$':
		return r.replace(dollarSize(rest))
	case '`':
		return r.replace(r.codeSpanSize(rest))
	case '%':
		return !inWord(r.source, r.at-1) && r.drop(r.pairSize(rest, pair{"%%", "%%", false}))
	case '!':
		return r.replace(matchSize(wikiLink, rest))
	case '^':
		return r.readRaised(rest)
	case '{':
		return r.readComment("{/*", "*/}") || r.replace(r.templateSize(rest)) ||
			r.drop(matchSize(attributeList, rest)) || r.format == MDX && r.replace(r.bracesSize(rest))
	case '[':
		return r.drop(matchSize(label, rest)) || r.replace(matchSize(inlineObject, rest))
	case ':', '+':
		return !inWord(r.source, r.at-1) && r.replace(matchSize(inlineObject, rest))
	}
	return false
}

// isDisplayFormula tells \[ x = 1 \] from brackets that are escaped.
func (r *htmlReader) isDisplayFormula(text string) bool {
	size := r.pairSize(text, formulaPairs...)
	return size > 0 && (endsLine(text[2:]) || strings.ContainsAny(text[2:size-2], `\=^_+`))
}

// dollarSize measures $x$ by Pandoc's rule, which keeps "$5 en $6" prose.
func dollarSize(text string) int {
	const longest = 2000
	text = text[:min(len(text), longest)]
	if len(text) < 3 || text[1] == '$' {
		return 0
	}
	end := strings.IndexByte(text[1:], '$') + 2
	if end < 3 || end < len(text) && isDigit(text[end]) || hasBlankLine(text[:end]) {
		return 0
	}
	if spaced := text[1] <= ' ' || text[end-2] <= ' '; spaced && !strings.ContainsAny(text[:end], `\=^`) {
		return 0
	}
	return end
}

// readRaised reads a superscript, or a note in the line: ^[Zoals deze.]
func (r *htmlReader) readRaised(text string) bool {
	if size := matchSize(superscript, text); size > 0 {
		r.raised(r.at, r.at+size)
		return r.drop(size)
	}
	const longest = 4000
	for i, depth := 1, 0; strings.HasPrefix(text, "^[") && i < min(len(text), longest) && r.inVain <= maxInVain; i++ {
		r.inVain++
		switch text[i] {
		case '[':
			depth++
		case ']':
			if depth--; depth == 0 {
				r.notes = append(r.notes, note{from: r.at + 2, to: r.at + i})
				return r.drop(i + 1)
			}
		}
	}
	return false
}

// moduleSize returns the size of the imports and exports that text starts with, or 0.
func (r *htmlReader) moduleSize(text string) int {
	if r.inVain > maxInVain || !module.MatchString(head(text)) || r.format != MDX && !strictModule.MatchString(head(text)) {
		return 0
	}
	depth := 0
	for i := range len(text) {
		switch text[i] {
		case '{', '(', '[':
			depth++
		case '}', ')', ']':
			depth--
		case '\n', '\r':
			if depth <= 0 && !strings.HasPrefix(text[i:], "\r\n") && endsLine(text[i+1:]) {
				return i
			}
		}
	}
	if depth > 0 { // A bracket that is left open must not hide the rest.
		r.inVain += len(text)
		return lineEnd(text, 0)
	}
	return len(text)
}
