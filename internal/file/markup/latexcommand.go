package markup

import (
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

// latexLigatures are the character sequences that TeX sets as one, longest first.
var latexLigatures = [...][2]string{
	{"``", "“"}, {"''", "”"}, {",,", "„"}, {"`", "‘"}, {"---", "—"}, {"--", "–"}, {"~", " "},
}

// The accent commands, and the combining marks that they stand for.
const latexAccents = "'`\"^~c"

var latexMarks = [len(latexAccents)]string{"\u0301", "\u0300", "\u0308", "\u0302", "\u0303", "\u0327"}

// allArguments is more than a command can have.
const allArguments = 10

// readCommand reads what follows the backslash at from. An unknown command
// becomes a placeholder with its arguments, as they may be anything.
func (r *latexReader) readCommand(from int) {
	name := r.commandName()
	if r.preamble && name != "begin" && name != "title" && name != "subtitle" {
		r.skipArguments(allArguments)
		return
	}
	if text, ok := latexSymbol(name); ok {
		r.accept("{}")
		r.stand(from, r.at, text)
		return
	}
	if len(name) == 1 && strings.Contains(latexAccents, name) {
		r.readAccent(from, latexMarks[strings.Index(latexAccents, name)])
		return
	}
	switch name {
	case "begin", "end":
		r.readEnvironment(from, name == "begin")
	case "(", "[":
		r.skipPast(map[string]string{"(": `\)`, "[": `\]`}[name])
		r.placeholder(from, r.at)
	case "verb", "lstinline":
		r.skipArguments(0)
		if _, _, ok := r.argument('{', '}'); !ok && r.at < r.end {
			_, size := utf8.DecodeRuneInString(r.rest())
			r.at += size
			r.skipPast(r.source[r.at-size : r.at])
		}
		r.placeholder(from, r.at)
	case `\`, "newline", "linebreak":
		r.skipArguments(0)
		if r.lineBreak(); r.tables > 0 {
			r.endParagraph()
		}
	case "emph", "textbf", "textit", "textsl", "textsc", "textsf", "textrm", "textup", "textmd", "textnormal",
		"underline", "uline", "mbox", "fbox", "enquote", "alert", "hl", "text":
		r.skipArguments(0) // The argument is read on as a group.
	case "href", "textcolor", "colorbox", "parbox":
		r.skipArguments(1)
	case "hyperref":
		r.skipArguments(0)
	case "multicolumn", "multirow":
		r.skipArguments(2)
	case "title", "subtitle", "part", "chapter", "section", "subsection", "subsubsection", "paragraph",
		"subparagraph", "caption", "frametitle", "framesubtitle", "opening", "closing":
		r.skipArguments(0)
		r.endParagraph()
		if from, to, ok := r.argument('{', '}'); ok {
			r.readPart(from, to)
		}
	case "footnote", "footnotetext", "marginpar", "thanks":
		r.skipArguments(0)
		if from, to, ok := r.argument('{', '}'); ok {
			r.notes = append(r.notes, [2]int{from, to})
		}
	case "item", "par", "maketitle", "tableofcontents", "newpage", "clearpage", "appendix", "hline", "toprule",
		"midrule", "bottomrule", "bigskip", "medskip", "smallskip", "printbibliography":
		r.skipArguments(0)
		r.endParagraph()
	case "def", "newcommand", "renewcommand", "providecommand":
		for r.at < r.end && !strings.Contains("{\r\n", r.source[r.at:r.at+1]) {
			r.at++
		}
		r.skipArguments(allArguments)
	case "label", "index", "vspace", "hspace", "color", "footnotemark", "footcite", "nocite", "input", "include",
		"includegraphics", "bibliography", "bibliographystyle", "setlength", "setcounter", "addcontentsline",
		"pagestyle", "thispagestyle", "newenvironment", "usepackage", "documentclass", "selectlanguage", "cline", "todo":
		r.skipArguments(allArguments)
	case "noindent", "indent", "centering", "raggedright", "raggedleft", "protect", "relax", "pause", "hfill", "vfill",
		"em", "bf", "it", "sc", "rm", "sf", "bfseries", "itshape", "scshape", "sffamily", "rmfamily", "normalfont",
		"tiny", "scriptsize", "footnotesize", "small", "normalsize", "large", "Large", "LARGE", "huge", "Huge":
		r.skipSpaces()
	default:
		r.skipArguments(allArguments)
		r.placeholder(from, r.at)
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

// latexSymbol returns the text that a command without arguments stands for.
func latexSymbol(name string) (string, bool) {
	switch name {
	case "%", "&", "$", "#", "_", "{", "}":
		return name, true
	case " ", "\t", "\r", "\n", ",", ";", ":", "quad", "qquad":
		return " ", true
	case "-", "/", "@", "!", "":
		return "", true
	case "ldots", "dots", "textellipsis":
		return "…", true
	case "euro", "texteuro":
		return "€", true
	}
	return "", false
}

// readAccent reads the letter of \'e, \'{e} or \"\i.
func (r *latexReader) readAccent(from int, mark string) {
	r.skipSpaces()
	braced := r.accept("{")
	dotless := r.accept(`\`)
	if r.at == r.end || !isLetter(r.source[r.at]) {
		r.placeholder(from, r.at)
		return
	}
	letter := r.source[r.at : r.at+1]
	if r.at++; dotless && !r.accept("{}") {
		r.skipSpaces()
	}
	if braced {
		r.accept("}")
	}
	r.stand(from, r.at, clean(letter+mark))
}

// latexAccented writes an accented letter in ASCII.
func latexAccented(letter rune) (string, bool) {
	parts := norm.NFD.String(string(letter))
	for i, mark := range latexMarks {
		if base, ok := strings.CutSuffix(parts, mark); ok && len(base) == 1 {
			return `\` + latexAccents[i:i+1] + "{" + base + "}", true
		}
	}
	return "", false
}

func (r *latexReader) readEnvironment(from int, begins bool) {
	r.skipSpaces()
	nameFrom, nameTo, _ := r.argument('{', '}')
	name := r.source[nameFrom:nameTo]
	closer := `\end{` + name + "}"
	switch strings.TrimSuffix(name, "*") {
	case "document":
		if r.preamble = false; !begins {
			r.at = r.end
		}
	case "equation", "align", "alignat", "flalign", "gather", "multline", "eqnarray", "displaymath", "math":
		if begins {
			r.skipPast(closer)
		}
		r.placeholder(from, r.at)
		return
	case "verbatim", "Verbatim", "lstlisting", "minted", "alltt", "comment", "tikzpicture", "picture", "algorithmic",
		"thebibliography", "filecontents", "otherlanguage":
		if begins {
			r.skipPast(closer)
		}
	case "tabular", "tabularx", "longtable":
		if r.tables--; begins {
			r.tables += 2
			r.skipArguments(allArguments)
		}
	case "frame", "block": // Their argument is a title.
		r.skipArguments(0)
		if begins && r.accept("{") {
			r.groups = append(r.groups, true)
		}
	default:
		r.skipArguments(allArguments)
	}
	r.endParagraph()
}
