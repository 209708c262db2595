package markup

import (
	"regexp"
	"strings"

	"golang.org/x/net/html"
)

// An htmlReader goes through text and tags and builds no tree, so nesting costs
// nothing. It also reads the text of Markdown, which holds the same things.
type htmlReader struct {
	*builder
	format Format
	at     int // All before it has been read. Code or a formula may reach past the part being read.

	skipped     string // the element whose content is being skipped
	skippedRole role
	depth       int // how many of that element are open

	notes  []note          // Markdown's, which are read after their paragraph
	ended  map[string]bool // the elements that have an end tag somewhere; nil until needed
	inText bool            // The part is text to Markdown, so not every < opens a tag.
}

// read reads what is left of source[from:to].
func (r *htmlReader) read(from, to int) {
	marks := `<&{$\#@[`
	if r.format != HTML {
		marks += "`!:^%+"
	}
	for r.at = max(r.at, from); r.at < to; {
		plain := strings.IndexAny(r.source[r.at:to], marks)
		if plain < 0 {
			plain = to - r.at
		}
		if plain == 0 && r.readMark() {
			continue
		}
		from, r.at = r.at, r.at+max(plain, 1)
		if r.depth == 0 {
			r.copy(from, r.at)
		}
	}
}

// directive matches the control lines of Blade and Razor.
var directive = regexp.MustCompile(`^@(?:(?:end\w+|else|csrf|empty)\b|(?:model|using|inject|page) .*|\w+ ?\((?:[^()\r\n]|\((?:[^()\r\n]|\([^()\r\n]*\))*\))*\))`)

// readMark reads the markup at r.at, and reports whether there is any.
func (r *htmlReader) readMark() bool {
	rest := r.source[r.at:]
	switch {
	case r.depth == 0 && r.replace(r.pairSize(rest, pair{"<!--#", "-->", false})): // The server includes something.
		return true
	case rest[0] == '<' && (r.readComment("<!--", "-->") || r.readElement()):
		return true
	case r.depth > 0:
		return false
	case rest[0] == '&':
		meaning, size := entity(rest)
		return r.decode(size, meaning)
	case r.format != HTML && r.readDialect():
		return true
	case rest[0] == '<' && !r.inText && r.drop(r.pairSize(rest, pair{"<![CDATA[", "]]>", true}, pair{"<!", ">", true}, pair{"<?xml", ">", true})):
		return true
	case rest[0] == '@':
		return !inWord(r.source, r.at-1) && r.replace(matchSize(directive, rest))
	}
	return r.replace(r.templateSize(rest)) || r.replace(r.pairSize(rest, formulaPairs...)) || r.replace(r.environmentSize(rest)) ||
		rest[0] == '[' && r.replace(matchSize(wikiLink, rest)) || rest[0] == '{' && r.replace(matchSize(field, rest))
}

// drop passes size bytes of markup, and reports whether that is any.
func (r *htmlReader) drop(size int) bool {
	r.at += size
	return size > 0
}

// replace is drop for markup that counts as a word.
func (r *htmlReader) replace(size int) bool {
	if size > 0 {
		r.placeholder(r.at, r.at+size)
	}
	return r.drop(size)
}

// decode is drop for markup that stands for some text.
func (r *htmlReader) decode(size int, text string) bool {
	if size > 0 {
		r.stand(r.at, r.at+size, clean(text))
	}
	return r.drop(size)
}

func (r *htmlReader) readComment(opener, closer string) bool {
	size := r.pairSize(r.source[r.at:], pair{opener, closer, true})
	if size > 0 {
		r.comment(r.at, r.at+size, r.source[r.at+len(opener):r.at+size-len(closer)])
	}
	return r.drop(size)
}

var environment = regexp.MustCompile(`^\\begin\{[A-Za-z]+\*?\}`)

// environmentSize returns the size of the LaTeX formula that text starts with, or 0.
func (r *htmlReader) environmentSize(text string) int {
	if text[0] != '\\' {
		return 0
	}
	opener := text[:matchSize(environment, text)]
	if name := strings.TrimPrefix(opener, `\begin`); formulaName.MatchString(strings.Trim(name, "{*}")) {
		return r.pairSize(text, pair{opener, `\end` + name, true})
	}
	return 0
}

func (r *htmlReader) readElement() bool {
	from := r.at
	rest := r.source[from:]
	if r.inText && r.format != MDX && (len(rest) < 2 || rest[1] < 'A' || rest[1] > 'Z') {
		return false
	}
	t := r.readTag(rest)
	if t.size == 0 || r.inText && hasBlankLine(rest[:t.size]) && endsSentence(rest[:t.size]) {
		r.inVain += t.size * patternCost
		return false
	}
	r.at += t.size
	role := t.role()
	if t.opens() && among(t.name, "script style textarea xmp") { // Their content holds no tags.
		content, closed := t.content(r.source[r.at:])
		if r.at += len(content); !closed {
			r.inVain += (len(r.source) - r.at) * patternCost
		}
	}
	if r.depth > 0 && !r.leaves(t, role) {
		return true
	}
	switch {
	case role == block || role == listing:
		if r.paragraph(); role == listing || t.name == "li" && !t.ends {
			r.item(0)
		} else if t.ends && len(t.name) == 2 && t.name[0] == 'h' && isDigit(t.name[1]) {
			r.endHeading()
		}
	case role == breaking:
		r.lineBreak()
	case role == opaque && !t.ends, t.name == "script" && t.opens() && r.endsWith(" "): // It may write a word.
		r.placeholder(from, r.at)
	case role == inline:
		r.readInline(t, from)
	}
	if t.opens() && (role == opaque || role == hidden || role == listing) {
		r.skipped, r.skippedRole, r.depth = t.name, role, 1
	}
	return true
}

// content returns what stands in rest before the end tag of an element.
func (t tag) content(rest string) (text string, closed bool) {
	for at := 0; ; at += len("</") {
		i := strings.Index(rest[at:], "</")
		if i < 0 {
			return "", false
		}
		at += i
		if end := at + len("</") + len(t.name); strings.EqualFold(rest[at+len("</"):min(len(rest), end)], t.name) && !inWord(rest, end) {
			return rest[:at], true
		}
	}
}

// isBlank reports whether a start tag in Markdown is rather a blank to fill in, as in "Beste <naam>".
func (r *htmlReader) isBlank(t tag) bool {
	if r.format == HTML || len(t.attributes) > 0 {
		return false
	}
	if r.ended == nil {
		r.ended = map[string]bool{}
		for _, end := range endTagName.FindAllStringSubmatch(r.source, -1) {
			r.ended[strings.ToLower(end[1])] = true
		}
	}
	return !r.ended[t.name]
}

// readInline deals with the tag, from there up to r.at, of an element whose text runs on.
func (r *htmlReader) readInline(t tag, from int) {
	var content string
	var closed bool
	if t.opens() {
		content, closed = t.content(head(r.source[r.at:]))
	}
	end := r.at
	if closed {
		end += len(content) + len(t.name) + len("</>")
	}
	switch text := strings.TrimSpace(content); {
	case t.name == "sup" && closed && isNoteMark(anyTag.ReplaceAllString(head(text), "")):
		r.at += len(content)
		r.raised(from, r.at)
	case t.name == "sub" && closed && isNoteMark(text):
		r.unspelled(from, r.at+len(content))
	case t.component && !t.empty && startsLine(r.source[:from]) && endsLine(r.source[r.at:]):
		r.paragraph()
	case t.ends || text != "" || among(t.name, "wbr source"), t.opens() && !closed && !r.isBlank(t):
	case !inWord(r.source, from-1) && !inWord(r.source, end): // A script or a template fills it.
		r.at += len(content)
		r.placeholder(from, r.at)
	}
}

var (
	anyTag     = regexp.MustCompile(`<[^<>]*>`)
	endTagName = regexp.MustCompile(`</([^\s<>]+)`)
)

// leaves follows the tags within a skipped element, and reports whether this
// one shows that its end tag was left out: HTML allows that for some elements,
// and a forgotten </code> must not hide the rest of the page.
func (r *htmlReader) leaves(t tag, role role) bool {
	holdsBlocks := r.skippedRole == listing && r.skipped != "p" || among(r.skipped, "svg math object del")
	switch {
	case t.name == r.skipped && t.ends:
		r.depth--
	case t.name == r.skipped && among(r.skipped, "p li dt dd td th option"), role == block && !holdsBlocks:
		r.depth = 0
		return true
	case t.name == r.skipped && t.opens():
		r.depth++
	}
	return false
}

// entity decodes the character reference that text starts with.
func entity(text string) (string, int) {
	size := 1
	for size < min(len(text), 40) && (isLetter(text[size]) || isDigit(text[size]) || text[size] == '#') {
		size++
	}
	if strings.HasPrefix(text[size:], ";") {
		size++
	}
	meaning := html.UnescapeString(text[:size])
	if meaning == text[:size] {
		return "", 0
	}
	for len(meaning) > 1 && size > 2 && meaning[len(meaning)-1] == text[size-1] { // As in "&eacuten".
		meaning, size = meaning[:len(meaning)-1], size-1
	}
	return meaning, size
}
