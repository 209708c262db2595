package markup

import (
	"strings"

	"golang.org/x/net/html/atom"
)

// A tag is a start or end tag of HTML, or of a component in JSX.
type tag struct {
	name       string // in lower case
	component  bool   // the name is written as Naam
	ends       bool   // </p>
	empty      bool   // <br/>
	attributes [][2]string
	size       int
}

// readTag reads the tag that text starts with. Template code and JSX
// expressions in it may hold any mark. If there is no tag its size is 0.
func (b *builder) readTag(text string) (t tag) {
	at := 1
	if t.ends = strings.HasPrefix(text, "</"); t.ends {
		at++
	}
	if at >= len(text) || !isLetter(text[at]) || b.inVain > maxInVain {
		return tag{}
	}
	name := b.tagPart(text[at:], "/>")
	at += len(name)
	t.name = strings.ToLower(name)
	t.component = name[0] < 'a' && name != strings.ToUpper(name)
	skipSpace := func() { at = len(text) - len(strings.TrimLeft(text[at:], " \t\r\n\f")) }
	for skipSpace(); at < len(text); skipSpace() {
		if text[at] == '>' {
			t.size, t.empty = at+1, text[at-1] == '/'
			return t
		}
		key := b.tagPart(text[at:], "=/>")
		at += max(len(key), 1)
		if skipSpace(); strings.HasPrefix(text[at:], "=") {
			at++
			skipSpace()
			value := b.tagPart(text[at:], ">")
			at += len(value)
			t.attributes = append(t.attributes, [2]string{strings.ToLower(key), strings.ToLower(strings.Trim(value, `"'/`))})
		}
	}
	b.inVain += len(text) * patternCost
	return tag{}
}

// tagPart returns the name or value that text starts with: up to its closing
// quote, or else up to white space or one of the stops.
func (b *builder) tagPart(text, stops string) string {
	quoted := stops == ">" && text != "" && (text[0] == '"' || text[0] == '\'')
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case quoted && i > 0 && c == text[0]:
			return text[:i+1]
		case c == '{' && !quoted:
			i += max(b.bracesSize(text[i:])-1, 0)
		case c == '{' || c == '<':
			if size := b.pairSize(text[i:], templatePairs...); !strings.Contains(text[i:i+size], "</") {
				i += max(size-1, 0)
			}
		case !quoted && (c <= ' ' || strings.IndexByte(stops, c) >= 0):
			return text[:i]
		}
	}
	return text
}

// A role is what an element means for the prose.
type role uint8

const (
	block    role = iota // starts and ends a paragraph
	inline               // its text runs on
	opaque               // stands in the sentence, but holds no prose
	hidden               // leaves nothing in the sentence
	listing              // a block that holds no prose
	breaking             // a line break
)

// role takes into account what the attributes say.
func (t tag) role() role {
	switch role := roleOf(t.name); {
	case t.component && role == block, role == inline:
		if t.excused() {
			return opaque
		}
		return inline
	case role == block && t.excused():
		return listing
	default:
		return role
	}
}

func roleOf(name string) role {
	switch atom.Lookup([]byte(name)) {
	case atom.A, atom.Abbr, atom.Acronym, atom.B, atom.Bdi, atom.Bdo, atom.Big, atom.Cite, atom.Data, atom.Dfn,
		atom.Em, atom.Font, atom.I, atom.Ins, atom.Mark, atom.Nobr, atom.Picture, atom.Q, atom.Ruby, atom.S, atom.Slot,
		atom.Small, atom.Source, atom.Span, atom.Strike, atom.Strong, atom.Sub, atom.Sup, atom.Time, atom.U, atom.Wbr:
		return inline
	case atom.Code, atom.Kbd, atom.Samp, atom.Var, atom.Tt, atom.Math, atom.Svg, atom.Img, atom.Input,
		atom.Output, atom.Object, atom.Embed, atom.Meter, atom.Progress:
		return opaque
	case atom.Script, atom.Style, atom.Del, atom.Rt, atom.Rp:
		return hidden
	case atom.Pre, atom.Xmp, atom.Textarea, atom.Iframe, atom.Noembed, atom.Noframes, atom.Plaintext:
		return listing
	case atom.Br:
		return breaking
	case 0: // Components, and Word's o:p.
		if among(name, "codeblock code-block syntaxhighlighter mermaid") {
			return listing
		}
		return inline
	}
	return block
}

// among reports whether a name is one of those that spaces separate.
func among(name, names string) bool { return strings.Contains(" "+names+" ", " "+name+" ") }

// opens reports whether content follows the tag.
func (t tag) opens() bool {
	void := among(t.name, "area base br col embed hr img input link meta source track wbr") && !(t.component && t.name == "link")
	return !t.ends && !t.empty && !void
}

// excused reports whether an element's attributes say that it is not to be
// checked as Dutch. The language of a whole page does not count: too many
// Dutch pages keep their template's "en".
func (t tag) excused() bool {
	if t.name == "html" || t.name == "body" {
		return false
	}
	for _, a := range t.attributes {
		switch key, value := a[0], a[1]; key {
		case "lang", "xml:lang":
			if value != "" && isLetter(value[0]) && !strings.HasPrefix(value, "nl") {
				return true
			}
		case "spellcheck", "translate":
			if value == "false" || value == "no" {
				return true
			}
		case "class", "classname":
			for class := range strings.FieldsSeq(value) {
				if among(class, "math katex mathjax arithmatex mermaid sourcecode") {
					return true
				}
			}
		}
	}
	return false
}
