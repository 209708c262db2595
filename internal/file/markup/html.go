package markup

import (
	"strings"

	"golang.org/x/net/html"
	"golang.org/x/net/html/atom"
)

// A role is what an HTML element means for the prose.
type role uint8

const (
	block    role = iota // starts and ends a paragraph
	inline               // its text runs on
	opaque               // stands in the sentence, but holds no prose
	hidden               // leaves nothing in the sentence
	listing              // a block that holds no prose
	breaking             // a line break
)

func roleOf(name string) role {
	switch atom.Lookup([]byte(name)) {
	case atom.A, atom.Abbr, atom.Acronym, atom.B, atom.Bdi, atom.Bdo, atom.Big, atom.Cite, atom.Data, atom.Dfn,
		atom.Em, atom.Font, atom.I, atom.Ins, atom.Mark, atom.Nobr, atom.Picture, atom.Q, atom.Ruby, atom.S,
		atom.Small, atom.Source, atom.Span, atom.Strike, atom.Strong, atom.Sub, atom.Time, atom.U, atom.Wbr:
		return inline
	case atom.Code, atom.Kbd, atom.Samp, atom.Var, atom.Tt, atom.Math, atom.Svg, atom.Img, atom.Input,
		atom.Output, atom.Object, atom.Embed:
		return opaque
	case atom.Script, atom.Style, atom.Template, atom.Del, atom.Sup, atom.Rt, atom.Rp: // Sup is mostly a note's number.
		return hidden
	case atom.Pre, atom.Xmp, atom.Textarea, atom.Iframe, atom.Noscript, atom.Noembed, atom.Noframes, atom.Plaintext:
		return listing
	case atom.Br:
		return breaking
	case 0: // Components, and Word's o:p.
		return inline
	}
	return block
}

// isVoid reports whether an element has no end tag.
func isVoid(name string) bool {
	return strings.Contains(" area base br col embed hr img input link meta source track wbr ", " "+name+" ")
}

// An htmlReader goes through tags one by one and builds no tree, so nesting
// costs nothing.
type htmlReader struct {
	*builder
	skipped     string // the element whose content is being skipped
	skippedRole role
	depth       int // how many of that element are open
}

func (r *htmlReader) read(from, to int) {
	tokens := html.NewTokenizer(strings.NewReader(r.source[from:to]))
	for kind := tokens.Next(); kind != html.ErrorToken; kind = tokens.Next() {
		end := from + len(tokens.Raw())
		switch kind {
		case html.TextToken:
			if r.depth == 0 {
				r.readText(from, end)
			}
		case html.CommentToken:
			r.comment(from, end, string(tokens.Text()))
		case html.SelfClosingTagToken:
			tokens.NextIsNotRawText()
			r.readTag(tokens.Token(), from, end)
		case html.StartTagToken, html.EndTagToken:
			r.readTag(tokens.Token(), from, end)
		}
		from = end
	}
}

func (r *htmlReader) readTag(tag html.Token, from, to int) {
	role := roleOf(tag.Data)
	opens := tag.Type == html.StartTagToken && !isVoid(tag.Data)
	if r.depth > 0 && !r.leaves(tag, role, opens) {
		return
	}
	if excused(tag) {
		switch role {
		case block:
			role = listing
		case inline:
			role = opaque
		}
	}
	switch {
	case role == block || role == listing:
		r.paragraph()
	case role == breaking:
		r.lineBreak()
	case role == opaque && tag.Type != html.EndTagToken:
		r.placeholder(from, to)
	}
	if opens && (role == opaque || role == hidden || role == listing) {
		r.skipped, r.skippedRole, r.depth = tag.Data, role, 1
	}
}

// leaves follows the tags within a skipped element, and reports whether this
// one shows that its end tag was left out: HTML allows that for some elements,
// and a forgotten </code> must not hide the rest of the page.
func (r *htmlReader) leaves(tag html.Token, role role, opens bool) bool {
	optionalEnd := strings.Contains(" p li dt dd td th option ", " "+r.skipped+" ")
	holdsBlocks := r.skippedRole == listing && r.skipped != "p" ||
		strings.Contains(" svg math template object del ", " "+r.skipped+" ")
	switch {
	case tag.Data == r.skipped && tag.Type == html.EndTagToken:
		r.depth--
	case tag.Data == r.skipped && optionalEnd, role == block && !holdsBlocks:
		r.depth = 0
		return true
	case tag.Data == r.skipped && opens:
		r.depth++
	}
	return false
}

// excused reports whether an element's attributes say that it is not to be
// checked as Dutch. The language of a whole page does not count: too many
// Dutch pages keep their template's "en".
func excused(tag html.Token) bool {
	if tag.DataAtom == atom.Html || tag.DataAtom == atom.Body {
		return false
	}
	for _, a := range tag.Attr {
		value := strings.ToLower(a.Val)
		switch a.Key {
		case "lang", "xml:lang":
			if value != "" && !strings.HasPrefix(value, "nl") {
				return true
			}
		case "spellcheck", "translate":
			if value == "false" || value == "no" {
				return true
			}
		}
	}
	return false
}

// readText adds text between tags, in which formulas and template code can stand.
func (r *htmlReader) readText(from, to int) {
	for at := from; at < to; at++ {
		if size := embedded(r.source[at:to]); size > 0 {
			r.copyEscaped(from, at, "&", entity)
			r.placeholder(at, at+size)
			from = at + size
			at = from - 1
		}
	}
	r.copyEscaped(from, to, "&", entity)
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

// maxEmbedded bounds the search for the end of a formula or template code.
const maxEmbedded = 2000

// embedded returns the size of the formula or template code that text starts
// with, or 0.
func embedded(text string) int {
	if c := text[0]; c != '$' && c != '\\' && c != '{' {
		return 0
	}
	text = text[:min(len(text), maxEmbedded)]
	for _, pair := range [][2]string{{"$$", "$$"}, {`\(`, `\)`}, {`\[`, `\]`}, {"{{", "}}"}, {"{%", "%}"}} {
		if rest, ok := strings.CutPrefix(text, pair[0]); ok {
			if i := strings.Index(rest, pair[1]); i >= 0 {
				return i + 4
			}
		}
	}
	return 0
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }
func isDigit(c byte) bool  { return '0' <= c && c <= '9' }
