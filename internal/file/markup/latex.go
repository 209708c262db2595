package markup

import (
	"strings"

	"github.com/meelezer/meelezer/internal/language"
)

// maxNoteDepth bounds notes within notes, each of which is scanned again.
const maxNoteDepth = 4

// A latexReader scans source[at:end] without expanding macros.
type latexReader struct {
	*builder
	at, end   int
	groups    []group  // the open braces
	notes     [][2]int // footnotes, which are read after their paragraph
	noteDepth int
	preamble  bool
	begun     bool // \begin{document} has been read
	defined   *latexDefinitions
	tables    int // open tabular environments
	unclosed  int // failed searches for a closing mark
}

// A group is what a pair of braces holds.
type group uint8

const (
	plainGroup group = iota
	titleGroup       // it ends a paragraph
	quoteGroup       // it ends with a quotation mark
)

func readLaTeX(b *builder) {
	r := latexReader{builder: b, end: len(b.source), defined: &latexDefinitions{code: map[string]bool{}, formulas: map[string]bool{}}}
	r.read()
}

// beginDocument takes back all that was read: only now is it known to be a preamble.
func (r *latexReader) beginDocument(at int) {
	*r.builder = builder{source: r.source, flowing: true, byLine: r.byLine}
	r.groups, r.notes, r.tables, r.begun = nil, nil, 0, true
	preamble := latexReader{builder: r.builder, end: at, preamble: true, begun: true, defined: r.defined}
	preamble.read()
}

func (r *latexReader) rest() string { return r.source[r.at:r.end] }

func (r *latexReader) read() {
	for r.at < r.end {
		from := r.at
		plain := strings.IndexAny(r.rest(), "\\%${}~&\r\n`'\"-,<"+r.defined.shortVerbs)
		if plain < 0 {
			plain = r.end - from
		}
		switch {
		case r.preamble && r.source[from] != '\\' && r.source[from] != '%':
			r.at += max(plain, 1)
		case plain > 0:
			r.at += plain
			r.copy(from, r.at)
		default:
			r.readSpecial()
		}
	}
	r.endParagraph()
}

func (r *latexReader) readSpecial() {
	from := r.at
	r.at++
	if mark := r.source[from:r.at]; strings.Contains(r.defined.shortVerbs, mark) {
		r.skipInLine(mark)
		r.placeholder(from, r.at)
		return
	}
	switch r.source[from] {
	case '\\':
		r.readCommand(from)
	case '%':
		r.at = min(lineEnd(r.source, from), r.end)
		r.comment(from, r.at, strings.TrimLeft(r.source[from:r.at], "%"))
		if r.skipLineEnd() || r.byLine {
			r.endParagraph()
		}
	case '\r', '\n':
		r.at = from
		if r.skipLineEnd() {
			r.endParagraph()
		} else {
			r.lineEnd(from, r.at)
		}
	case '$':
		if r.accept("$") {
			r.skipPast("$$")
		} else {
			r.skipFormula()
		}
		r.placeholder(from, r.at)
	case '{':
		r.groups = append(r.groups, plainGroup)
	case '}':
		if last := len(r.groups) - 1; last >= 0 {
			switch r.groups[last] {
			case titleGroup:
				r.endParagraph()
			case quoteGroup:
				r.add(from, r.at, "”", structural)
			}
			r.groups = r.groups[:last]
		}
	case '&':
		r.endParagraph()
	default:
		if r.at = from; !r.skipChunk() {
			r.readLigature()
		}
	}
}

func (r *latexReader) endParagraph() {
	r.paragraph()
	defer r.endNotes(len(r.text))
	notes := r.notes
	r.notes = nil
	for _, note := range notes {
		r.readPart(note[0], note[1])
	}
}

// readPart reads a stretch of the source as paragraphs of their own.
func (r *latexReader) readPart(from, to int) {
	if r.noteDepth < maxNoteDepth {
		part := latexReader{builder: r.builder, at: from, end: to, noteDepth: r.noteDepth + 1, unclosed: r.unclosed, begun: true, defined: r.defined}
		part.read()
	}
}

func (r *latexReader) accept(text string) bool {
	ok := strings.HasPrefix(r.rest(), text)
	if ok {
		r.at += len(text)
	}
	return ok
}

func (r *latexReader) skipSpaces() {
	r.at = r.end - len(strings.TrimLeft(r.rest(), " \t"))
}

// skipLineEnd passes a line end and the next line's indentation, and reports
// whether that line is blank.
func (r *latexReader) skipLineEnd() bool {
	r.accept("\r")
	r.accept("\n")
	r.skipSpaces()
	return r.at < r.end && (r.source[r.at] == '\r' || r.source[r.at] == '\n')
}

// maxUnclosed bounds the searches that run to the end of the source in vain.
// After that many, marks are no longer paired.
const maxUnclosed = 100

// skipPast passes the next closer. If there is none it stays, so that a slip
// does not hide the rest of the text.
func (r *latexReader) skipPast(closer string) {
	if r.unclosed < maxUnclosed {
		if i := strings.Index(r.rest(), closer); i >= 0 {
			r.at += i + len(closer)
		} else {
			r.unclosed++
		}
	}
}

// skipInLine passes the next closer, if it stands on this line.
func (r *latexReader) skipInLine(closer string) {
	if i := strings.IndexAny(r.rest(), closer+"\r\n"); i >= 0 && strings.HasPrefix(r.rest()[i:], closer) {
		r.at += i + len(closer)
	}
}

// skipFormula passes the dollar sign that closes a formula in this paragraph.
func (r *latexReader) skipFormula() {
	depth := 0 // A formula may hold text with a formula.
	for i := r.at; i < r.end && r.unclosed < maxUnclosed; i++ {
		switch r.source[i] {
		case '\\':
			i++
		case '{':
			depth++
		case '}':
			depth--
		case '$':
			if depth <= 0 {
				r.at = i + 1
				return
			}
		case '\n', '\r':
			if !strings.HasPrefix(r.source[i:], "\r\n") && endsLine(r.source[i+1:r.end]) {
				r.unclosed += min(max(depth, 0), 1)
				return
			}
		}
	}
	r.unclosed++
}

// argument passes an argument in braces or brackets and returns its content.
func (r *latexReader) argument(opener, closer byte) (from, to int, ok bool) {
	if r.at == r.end || r.source[r.at] != opener || r.unclosed >= maxUnclosed {
		return r.at, r.at, false
	}
	depth := 0
	for i := r.at; i < r.end; i++ {
		switch r.source[i] {
		case '\\':
			i++
		case '%':
			if r.source[i-1] <= ' ' || r.source[i-1] == opener { // Elsewhere it may be part of an address.
				i = lineEnd(r.source, i)
			}
		case opener:
			depth++
		case closer:
			if depth--; depth == 0 {
				from, r.at = r.at+1, i+1
				return from, i, true
			}
		}
	}
	r.unclosed++
	return r.at, r.at, false
}

// skipArguments passes up to n arguments in braces, and the optional ones
// before, between and after them.
func (r *latexReader) skipArguments(n int) {
	for {
		if _, _, ok := r.argument('[', ']'); ok {
			continue
		}
		if n--; n < 0 {
			return
		}
		if _, _, ok := r.argument('{', '}'); !ok {
			return
		}
	}
}

// readArguments passes the arguments of a command that is not known. They may be
// anything, so only those that plainly are Dutch are read, after the paragraph.
func (r *latexReader) readArguments() {
	const fewestWords = 3
	for range allArguments {
		from, to, ok := r.argument('[', ']')
		if !ok {
			if from, to, ok = r.argument('{', '}'); !ok {
				return
			}
		}
		if text := r.source[from:to]; len(strings.Fields(head(text))) >= fewestWords && language.IsDutch(head(text)) {
			r.notes = append(r.notes, [2]int{from, to})
		}
	}
}
