package markup

// A Style says something of a stretch of a word processor's text.
type Style struct {
	From, To int // in bytes
	Kind     StyleKind
}

// A StyleKind is what a style means for the prose.
type StyleKind uint8

// The kinds of style.
const (
	Unspelled StyleKind = iota // in another language, marked as not to be proofed, or a subscript
	Raised                     // a superscript
	Item                       // the start of an item in a list
)

// ExtractStyled returns the prose of a word processor's text, which has a
// paragraph a line. The styles ascend and do not overlap.
func ExtractStyled(source string, styles []Style) *Prose {
	b := &builder{source: source, byLine: true}
	at := 0
	for _, s := range styles {
		switch {
		case s.Kind == Unspelled:
			b.unspelled(s.From, s.To)
		case s.Kind == Item:
			readPlain(b, at, s.From)
			at = s.From
			b.item(0)
		case isNoteMark(source[s.From:s.To]):
			readPlain(b, at, s.From)
			at = s.To
			b.raised(s.From, s.To)
		}
	}
	readPlain(b, at, len(source))
	return b.prose(Plain)
}
