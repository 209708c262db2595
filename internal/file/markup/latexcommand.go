package markup

import (
	"strings"
	"unicode/utf8"
)

// allArguments is more than a command can have.
const allArguments = 10

// readCommand reads what follows the backslash at from. An unknown command
// becomes a placeholder.
func (r *latexReader) readCommand(from int) {
	name := r.commandName()
	switch {
	case r.readDefinition(name):
	case r.preamble && name != "title" && name != "subtitle":
		r.skipArguments(allArguments)
	case r.readLetter(from, name), r.readText(from, name), r.readStructure(from, name), r.skipSilent(name):
	default:
		if !r.skipCode(name) {
			r.readArguments()
		}
		r.placeholder(from, r.at)
	}
}

// readText reads a command whose argument is part of the sentence, and reports whether the name is one.
func (r *latexReader) readText(from int, name string) bool {
	switch name {
	case "emph", "textbf", "textit", "textsl", "textsc", "textsf", "textrm", "textup", "textmd", "textnormal",
		"underline", "uline", "ul", "mbox", "fbox", "makebox", "framebox", "alert", "hl", "text", "textdutch", "hyperref", "lettrine":
		r.skipArguments(0) // The argument is read on as a group.
	case "href", "textcolor", "colorbox", "parbox", "hyperlink", "hypertarget", "glslink", "raisebox":
		r.skipArguments(1)
	case "multicolumn", "multirow":
		r.skipArguments(2)
	case "enquote", "textquote", "blockquote", "say", "textcquote", "blockcquote":
		if r.skipArguments(strings.Count(name, "cquote")); r.accept("{") {
			r.add(from, r.at, "“", structural)
			r.groups = append(r.groups, quoteGroup)
		}
	case "foreignlanguage", "foreignquote", "textlang":
		if !r.readsDutch() {
			r.skipArguments(1)
			r.placeholder(from, r.at)
		}
	case "textsuperscript":
		r.skipArguments(1)
		r.raised(from, r.at)
	default:
		return false
	}
	return true
}

// readStructure reads a command that parts the text, and reports whether the name is one.
func (r *latexReader) readStructure(from int, name string) bool {
	switch name {
	case "begin", "end":
		r.readEnvironment(from, name == "begin")
	case `\`, "newline", "linebreak":
		r.skipArguments(0)
		if r.lineBreak(); r.tables > 0 {
			r.endParagraph()
		}
	case "title", "subtitle", "part", "chapter", "section", "subsection", "subsubsection", "paragraph",
		"subparagraph", "caption", "frametitle", "framesubtitle", "opening", "closing":
		r.skipArguments(0)
		r.endParagraph()
		if from, to, ok := r.argument('{', '}'); ok {
			r.readPart(from, to)
		}
		r.endHeading()
	case "footnote", "footnotetext", "endnote", "sidenote", "marginpar", "marginnote", "thanks":
		r.skipArguments(0)
		if from, to, ok := r.argument('{', '}'); ok {
			r.notes = append(r.notes, [2]int{from, to})
		}
	case "item":
		r.skipSpaces()
		r.argument('<', '>')
		_, _, labelled := r.argument('[', ']')
		if r.endParagraph(); labelled { // The label leads it in.
			r.landmarks = append(r.landmarks, landmark{len(r.text), resumption, 0})
		}
		r.item(0)
	case "par", "maketitle", "tableofcontents", "newpage", "clearpage", "appendix", "hline", "toprule",
		"midrule", "bottomrule", "bigskip", "medskip", "smallskip", "printbibliography":
		r.skipArguments(0)
		r.endParagraph()
	default:
		return false
	}
	return true
}

// skipSilent passes a command that yields no text, and reports whether the name is one.
func (r *latexReader) skipSilent(name string) bool {
	switch name {
	case "label", "index", "vspace", "hspace", "color", "footnotemark", "footcite", "nocite",
		"bibliography", "bibliographystyle", "setlength", "setcounter", "addcontentsline",
		"pagestyle", "thispagestyle", "usepackage", "documentclass", "selectlanguage", "cline", "todo":
		r.skipArguments(allArguments)
	case "iffalse":
		r.skipPastCommand(func(name string) bool { return name == "fi" || name == "else" })
	case "fi", "noindent", "indent", "tightlist", "centering", "raggedright", "raggedleft", "protect", "relax", "pause", "hfill", "vfill",
		"em", "bf", "it", "sc", "rm", "sf", "bfseries", "itshape", "scshape", "sffamily", "rmfamily", "normalfont",
		"tiny", "scriptsize", "footnotesize", "small", "normalsize", "large", "Large", "LARGE", "huge", "Huge":
		r.skipSpaces()
	default:
		return false
	}
	return true
}

// skipCode passes code, a formula or the name of a file, and reports whether the command yields that.
func (r *latexReader) skipCode(name string) bool {
	switch name {
	case "(":
		r.skipPast(`\)`)
	case "[":
		r.skipPast(`\]`)
	case "mintinline", "mint":
		r.skipArguments(1)
		r.skipVerbatim()
	case "Verb", "lstinline", "path", "url", "pyv", "pyth", "pyinline":
		r.skipArguments(0)
		r.skipVerbatim()
	case "verb", "spverb":
		r.skipVerbatim()
	case "texttt", "code", "ensuremath", "Sexpr", "includegraphics", "lstinputlisting", "inputminted":
		r.skipArguments(allArguments)
	case "input", "include":
		if r.skipSpaces(); !strings.HasPrefix(r.rest(), "{") {
			r.at += max(strings.IndexAny(head(r.rest()), " \t\r\n}"), 0)
		}
		r.skipArguments(1)
	case "tt", "ttfamily":
		if i := strings.IndexByte(head(r.rest()), '}'); i >= 0 && len(r.groups) > 0 {
			r.at += i
		}
	default:
		if !r.defined.formulas[name] {
			return false
		}
		r.skipPastCommand(r.defined.endsFormula)
	}
	return true
}

// skipVerbatim passes code in braces, or between two equal marks.
func (r *latexReader) skipVerbatim() {
	if _, _, ok := r.argument('{', '}'); !ok && r.at < r.end && r.source[r.at] > ' ' {
		_, size := utf8.DecodeRuneInString(r.rest())
		r.at += size
		r.skipInLine(r.source[r.at-size : r.at])
	}
}

// commandName passes a command's name, and its star.
func (r *latexReader) commandName() string {
	from := r.at
	for r.at < r.end && isLetter(r.source[r.at]) {
		r.at++
	}
	if r.at == from {
		_, size := utf8.DecodeRuneInString(r.rest())
		r.at += size
	}
	name := r.source[from:r.at]
	r.accept("*")
	return name
}
