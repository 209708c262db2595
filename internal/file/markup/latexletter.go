package markup

import (
	"regexp"
	"strings"

	"golang.org/x/text/unicode/norm"
)

// latexLigatures are the character sequences that TeX sets as one, longest first.
var latexLigatures = [...][2]string{
	{"``", "“"}, {"''", "”"}, {",,", "„"}, {"`", "‘"}, {"---", "—"}, {"--", "–"}, {"~", " "}, {"\"`", "„"}, {`"'`, "”"},
}

// babelShorthands are what Babel's Dutch writes within a word.
var babelShorthands = [...][2]string{
	{`"a`, "ä"}, {`"e`, "ë"}, {`"i`, "ï"}, {`"o`, "ö"}, {`"u`, "ü"}, {`"y`, "ij"}, {`"-`, ""}, {`"|`, ""}, {`""`, ""}, {`"~`, "-"}, {`"=`, "-"},
}

// quoteOrShorthand matches a word with a shorthand that may also start with one.
var quoteOrShorthand = regexp.MustCompile(`^"[aeiouAEIOU]\pL*"[aeiou]\pL*`)

// closingQuote matches text whose first straight quote, shorthands aside, closes a quotation.
var closingQuote = regexp.MustCompile(`^(?:[^"]|\pL"[aeiouy])*[^\s"]"(?:\PL|$)`)

// The accent commands, and the combining marks that they stand for.
const latexAccents = "'`\"^~cHvu=.rkdb"

var latexMarks = [len(latexAccents)]string{
	"\u0301", "\u0300", "\u0308", "\u0302", "\u0303", "\u0327", "\u030B", "\u030C", "\u0306", "\u0304", "\u0307", "\u030A", "\u0328", "\u0323", "\u0331",
}

// latexLetters are the commands for a letter. TeX drops the spaces after them.
var latexLetters = map[string]string{
	"ss": "ß", "o": "ø", "O": "Ø", "ae": "æ", "AE": "Æ", "oe": "œ", "OE": "Œ", "aa": "å", "AA": "Å", "l": "ł", "L": "Ł", "i": "ı", "ij": "ij", "IJ": "IJ",
}

func (r *latexReader) readLigature() {
	from := r.at
	sequences := latexLigatures[:]
	if r.source[from] == '"' && inWord(r.source, from-1) && (inWord(r.source, from+1) || inWord(r.source, from+2)) {
		sequences = append(babelShorthands[:], sequences...)
	} else if size := matchSize(quoteOrShorthand, r.rest()); size > 0 {
		if r.unspelled(from, from+size); !closingQuote.MatchString(head(r.rest()[size-1:])) {
			sequences = babelShorthands[:]
		}
	}
	for _, pair := range sequences {
		if r.accept(pair[0]) {
			r.stand(from, r.at, pair[1])
			return
		}
	}
	r.at++
	r.copy(from, r.at)
}

// readLetter reads a command that stands for a character, and reports whether the name is one.
func (r *latexReader) readLetter(from int, name string) bool {
	if len(name) == 1 && strings.Contains(latexAccents, name) {
		r.readAccent(from, latexMarks[strings.Index(latexAccents, name)])
		return true
	}
	text, isLetter := latexLetters[name]
	if !isLetter {
		var ok bool
		if text, ok = latexSymbol(name); !ok {
			return false
		}
	}
	if !r.accept("{}") && isLetter {
		r.skipSpaces()
	}
	r.stand(from, r.at, text)
	return true
}

// latexSymbol returns the text that a command without arguments stands for.
func latexSymbol(name string) (string, bool) {
	switch name {
	case "%", "&", "$", "#", "_", "{", "}":
		return name, true
	case " ", "\t", "\r", "\n", ",", ";", ":", "quad", "qquad":
		return " ", true
	case "-", "/", "@", "!", "", "xspace":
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
	start := r.at
	r.skipSpaces()
	braced := r.accept("{")
	dotless := r.accept(`\`)
	if r.at == r.end || !isLetter(r.source[r.at]) || braced && inWord(r.source, r.at+1) {
		r.at = start // It is an accent on nothing, or the writer's own command.
		r.readArguments()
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
