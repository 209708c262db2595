package markup

import (
	"regexp"
	"strings"
)

// Packages name their environments alike, so these patterns hold for many that they do not list.
var (
	formulaName = regexp.MustCompile(`(?i)equation|eqn|math$|matrix|cases$|array$|^(?:fl|x+)?align(?:at|ed)?$|^(?:gather(?:ed)?|multline|split|empheq|dgroup|dseries|tikzcd|CD|xy|prooftree)$`)
	codeName    = regexp.MustCompile(`(?i)verb(?:atim|ments|box)|code(?:block|listing|snippet)?$|.listing$|^lst|^minted|^tikz|picture$|^algorithmic|^S(?:in|out)put$|^(?:py|sage)(?:thon|console|block|silent|verbatim)|` +
		`^(?:alltt|comment|thebibliography|filecontents|algorithm|Schunk|knitrout|Highlighting|circuitikz|quantikz|forest|axis|asy|gnuplot|plantuml|console|terminal|shell|bash|java|sql|matlab|CCSXML|english|french|n?german)$`)
)

// latexDefinitions holds what a document says of its own code and formulas.
type latexDefinitions struct {
	code       map[string]bool // environments
	formulas   map[string]bool // commands that open (true) or close a formula, such as \be and \ee
	shortVerbs string          // marks that enclose code
}

func (r *latexReader) readEnvironment(from int, begins bool) {
	r.skipSpaces()
	nameFrom, nameTo, _ := r.argument('{', '}')
	closer := `\end{` + r.source[nameFrom:nameTo] + "}"
	switch name := strings.TrimSuffix(r.source[nameFrom:nameTo], "*"); {
	case name == "document":
		if begins && !r.begun {
			r.beginDocument(from)
		} else if !begins && r.begun {
			r.at = r.end
		}
	case name != "subequations" && formulaName.MatchString(name):
		if begins {
			r.skipPast(closer)
		}
		r.placeholder(from, r.at)
		return
	case !begins:
		if strings.Contains(name, "tab") || strings.HasSuffix(name, "tblr") {
			r.tables = 0
		}
	case codeName.MatchString(name), r.defined.code[name], name == "otherlanguage" && !r.readsDutch():
		start := r.at
		r.skipPast(closer)
		if i := strings.Index(r.source[start:r.at], `\caption{`); i >= 0 && name == "algorithm" {
			r.readCaption(start + i + len(`\caption`))
		}
		r.endParagraph()
		r.item(0)
	case among(name, "tabular tabularx tabulary tabu longtable supertabular tblr longtblr"):
		r.tables++
		r.skipArguments(allArguments)
	case among(name, "frame block alertblock exampleblock"): // Their argument is a title.
		r.skipArguments(0)
		if r.accept("{") {
			r.groups = append(r.groups, titleGroup)
		}
	default:
		r.readArguments()
	}
	r.endParagraph()
}

// readCaption keeps the argument at an offset, in what was skipped, for after the paragraph.
func (r *latexReader) readCaption(at int) {
	part := latexReader{builder: r.builder, at: at, end: r.at}
	if from, to, ok := part.argument('{', '}'); ok {
		r.notes = append(r.notes, [2]int{from, to})
	}
}

// readsDutch passes an argument that names a language, and reports whether that is Dutch.
func (r *latexReader) readsDutch() bool {
	r.skipArguments(0)
	from, to, _ := r.argument('{', '}')
	return among(strings.ToLower(strings.TrimSpace(r.source[from:to])), "dutch nl nl-nl nl-be flemish")
}

var chunkHead = regexp.MustCompile(`^<<.*>>=`)

// skipChunk passes the R code of Sweave and knitr, from <<naam>>= to @, and reports whether that stands here.
func (r *latexReader) skipChunk() bool {
	if r.source[r.at] != '<' || !startsLine(r.source[:r.at]) || matchSize(chunkHead, r.rest()) == 0 {
		return false
	}
	r.at = min(lineEnd(r.source, r.at), r.end)
	for start := r.at; r.unclosed < maxUnclosed; r.at = min(lineEnd(r.source, r.at), r.end) {
		if r.skipLineEnd(); r.accept("@") {
			break
		} else if r.at == r.end {
			r.at, r.unclosed = start, r.unclosed+1
			break
		}
	}
	r.endParagraph()
	r.item(0)
	return true
}

var formulaMacro = regexp.MustCompile(`^\{?\\([A-Za-z]+)\}?\s*\{\\(begin|end)\{([A-Za-z]+)\*?\}\}`)

// readDefinition takes note of what a command defines, and reports whether it defines anything.
func (r *latexReader) readDefinition(name string) bool {
	switch name {
	case "lstnewenvironment", "DefineVerbatimEnvironment", "CustomVerbatimEnvironment", "newtcblisting", "NewTCBListing", "excludecomment":
		r.skipArguments(0)
		from, to, _ := r.argument('{', '}')
		r.defined.code[r.source[from:to]] = true
	case "newminted":
		from, to, _ := r.argument('[', ']')
		r.defined.code[r.source[from:to]] = true
	case "MakeShortVerb", "DefineShortVerb", "lstMakeShortInline":
		r.skipArguments(0)
		if mark := strings.TrimLeft(head(r.rest()), `{\`); mark != "" && strings.Contains("|!@+", mark[:1]) {
			if !strings.Contains(r.defined.shortVerbs, mark[:1]) {
				r.defined.shortVerbs += mark[:1]
			}
			r.accept(mark[:1])
		}
	case "def", "newcommand", "renewcommand", "providecommand", "DeclareRobustCommand", "NewDocumentCommand", "newenvironment", "renewenvironment":
		if m := formulaMacro.FindStringSubmatch(head(r.rest())); m != nil && formulaName.MatchString(m[3]) {
			r.defined.formulas[m[1]] = m[2] == "begin"
		}
		for r.at < r.end && !strings.Contains("{\r\n", r.source[r.at:r.at+1]) {
			r.at++
		}
	default:
		return false
	}
	for r.skipArguments(allArguments); strings.HasSuffix(name, "nvironment"); r.skipArguments(allArguments) {
		next := strings.TrimLeft(r.rest(), " \t\r\n%") // Its parts often have a line each.
		if r.unclosed >= maxUnclosed || len(next) == len(r.rest()) || !strings.HasPrefix(next, "{") {
			break
		}
		r.at = r.end - len(next)
	}
	return true
}

// endsFormula reports whether the document defines a command as the end of a formula.
func (d *latexDefinitions) endsFormula(name string) bool {
	opens, ok := d.formulas[name]
	return ok && !opens
}

// skipPastCommand passes the next command whose name is wanted. If there is none it stays.
func (r *latexReader) skipPastCommand(wanted func(name string) bool) {
	for start := r.at; r.unclosed < maxUnclosed; {
		i := strings.IndexByte(r.rest(), '\\')
		if i < 0 {
			r.at, r.unclosed = start, r.unclosed+1
			return
		}
		if r.at += i + 1; wanted(r.commandName()) {
			return
		}
	}
}
