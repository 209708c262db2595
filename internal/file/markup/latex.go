package markup

import "strings"

// maxNoteDepth bounds notes within notes, each of which is scanned again.
const maxNoteDepth = 4

// A latexReader scans source[at:end] without expanding macros.
type latexReader struct {
	*builder
	at, end   int
	groups    []bool   // for each open brace, whether it closes a paragraph
	notes     [][2]int // footnotes, which are read after their paragraph
	noteDepth int
	preamble  bool
	tables    int // open tabular environments
	unclosed  int // failed searches for a closing mark
}

func readLaTeX(b *builder) {
	r := latexReader{builder: b, end: len(b.source), preamble: strings.Contains(b.source, `\begin{document}`)}
	r.read()
}

func (r *latexReader) rest() string { return r.source[r.at:r.end] }

func (r *latexReader) read() {
	for r.at < r.end {
		from := r.at
		plain := strings.IndexAny(r.rest(), "\\%${}~&\r\n`'\"-,")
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
		r.groups = append(r.groups, false)
	case '}':
		if last := len(r.groups) - 1; last >= 0 {
			if r.groups[last] {
				r.endParagraph()
			}
			r.groups = r.groups[:last]
		}
	case '&':
		r.endParagraph()
	default:
		r.at = from
		r.readLigature()
	}
}

func (r *latexReader) readLigature() {
	from := r.at
	for _, pair := range latexLigatures {
		if r.accept(pair[0]) {
			r.stand(from, r.at, pair[1])
			return
		}
	}
	// Babel's Dutch writes ë as "e and a break as "-, within a word.
	if rest := r.rest(); rest[0] == '"' && len(rest) > 1 && from > 0 && isLetter(r.source[from-1]) {
		if r.accept(`"-`) {
			r.stand(from, r.at, "")
			return
		}
		if strings.Contains("aeiou", rest[1:2]) {
			r.at += 2
			r.stand(from, r.at, clean(rest[1:2]+"\u0308"))
			return
		}
	}
	r.at++
	r.copy(from, r.at)
}

func (r *latexReader) endParagraph() {
	r.paragraph()
	notes := r.notes
	r.notes = nil
	for _, note := range notes {
		r.readPart(note[0], note[1])
	}
}

// readPart reads a stretch of the source as paragraphs of their own.
func (r *latexReader) readPart(from, to int) {
	if r.noteDepth < maxNoteDepth {
		part := latexReader{builder: r.builder, at: from, end: to, noteDepth: r.noteDepth + 1, unclosed: r.unclosed}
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

// skipFormula passes the dollar sign that closes a formula in this paragraph.
func (r *latexReader) skipFormula() {
	for i := r.at; i < r.end; i++ {
		switch r.source[i] {
		case '\\':
			i++
		case '$':
			r.at = i + 1
			return
		case '\n':
			if strings.HasPrefix(strings.TrimLeft(r.source[i+1:r.end], " \t\r"), "\n") {
				return
			}
		}
	}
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
