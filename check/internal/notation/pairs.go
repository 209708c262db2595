package notation

import (
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/robustparse"
)

// A Loner is a bracket or quotation mark without its partner.
type Loner struct {
	robustparse.Span
	Closer  string // what would close it; empty if it closes something itself
	CloseAt int    // the end of its sentence, where that may belong
}

var closers = map[string]string{"(": ")", "[": "]", `"`: `"`, "“": "”", "„": "”", "«": "»", "'": "'", "‘": "’"}

// maxLoners is the number beyond which a paragraph is taken for code or a drawing, and not for prose.
const maxLoners = 8

// HasPairMark reports whether a text has one of the characters without which it has no [Loner]. A search
// for each is many times faster than one for all, since they are not ASCII.
func HasPairMark(text string) bool {
	return slices.ContainsFunc([]rune(`()[]"“”„«»'‘`), func(mark rune) bool { return strings.ContainsRune(text, mark) })
}

var (
	itemLabel = regexp.MustCompile(`^(\pL|\d[\d.]*\pL?|[ivxIVX]+|\PL+)\.?$`)
	speechTag = regexp.MustCompile(`[,?!] (zei|zegt|vroeg|vraagt|riep|roept|antwoordde|aldus) `)
)

// A Misfit is a closing mark of another shape than the one that it closes.
type Misfit struct {
	robustparse.Span
	Opener, Closer string // what it closes, and what it should be
}

// Misfits returns the closing marks of a sentence that do not fit their partner, in order.
func Misfits(text string, tokens []robustparse.Token) (misfits []Misfit) {
	p := pairing{text, tokens}
	var open []int
	for i, t := range tokens {
		if t.Kind != robustparse.KindPunctuation {
			continue
		}
		if closers[t.Text] != "" && p.opens(i) {
			open = append(open, i)
			continue
		}
		if len(open) == 0 || !p.is(i, ")", "]", `"`, "”", "»", "'", "’") || !p.closes(i) {
			continue
		}
		at := open[len(open)-1]
		opener, want := tokens[at].Text, closers[tokens[at].Text]
		isBracket, isInterval := p.is(at, "(", "["), tokens[at+1].Kind == robustparse.KindNumber
		if t.Text == want {
			open = open[:len(open)-1]
		} else if isBracket == p.is(i, ")", "]") && !isInterval && len(open) == 1 && !strings.ContainsAny(text[t.To:], want+t.Text) && !strings.Contains(text[:tokens[at].From], t.Text) {
			misfits, open = append(misfits, Misfit{robustparse.Span{From: t.From, To: t.To}, opener, want}), nil
		}
	}
	return misfits
}

// Loners returns the marks of a paragraph that are never closed or never opened, in order.
// A quotation may go on over paragraphs, so a mark that may start or end one needs more evidence.
func Loners(paragraph string) []Loner {
	if !HasPairMark(paragraph) {
		return nil
	}
	p := pairing{paragraph, robustparse.Tokenize(paragraph)}
	var loners []Loner
	goesOn := strings.ContainsAny(paragraph[max(len(strings.TrimSpace(paragraph))-1, 0):], ":;,") // in a list
	marks := slices.Concat(p.brackets(), p.doubleQuotes(), p.singleQuotes())
	if len(marks) == 0 || len(marks) > maxLoners {
		return nil
	}
	misfits := Misfits(paragraph, p.tokens)
	for _, i := range marks {
		if slices.ContainsFunc(misfits, func(m Misfit) bool { return m.Opener == p.tokens[i].Text || m.From == p.tokens[i].From }) {
			continue
		}
		l := Loner{Span: robustparse.Span{From: p.tokens[i].From, To: p.tokens[i].To}}
		if p.opens(i) || p.is(i, "(", "[") {
			l.Closer, l.CloseAt = closers[p.tokens[i].Text], p.sentenceEnd(i)
		}
		if l.Closer == "" || !goesOn {
			loners = append(loners, l)
		}
	}
	slices.SortFunc(loners, func(a, b Loner) int { return a.From - b.From })
	return loners
}

type pairing struct {
	text   string
	tokens []robustparse.Token
}

func (p pairing) is(i int, texts ...string) bool {
	return i >= 0 && i < len(p.tokens) && slices.Contains(texts, p.tokens[i].Text)
}

// around returns the characters next to token i; the paragraph's ends count as spaces.
func (p pairing) around(i int) (before, after rune) {
	before, _ = utf8.DecodeLastRuneInString(" " + p.text[max(p.tokens[i].From-utf8.UTFMax, 0):p.tokens[i].From])
	after, _ = utf8.DecodeRuneInString(p.text[p.tokens[i].To:min(p.tokens[i].To+utf8.UTFMax, len(p.text))] + " ")
	return before, after
}

func (p pairing) opens(i int) bool {
	before, after := p.around(i)
	return (unicode.IsSpace(before) || before == '(' || before == ':') && (unicode.IsLetter(after) || unicode.IsDigit(after))
}

func (p pairing) closes(i int) bool {
	before, after := p.around(i)
	return !unicode.IsSpace(before) && !unicode.IsLetter(after) && !unicode.IsDigit(after)
}

// sentenceEnd returns where the sentence of token i ends: before its stop, unless the mark holds a whole sentence.
func (p pairing) sentenceEnd(i int) int {
	whole := i == 0 || p.is(i-1, ":", ".", "?", "!")
	if tag := speechTag.FindStringIndex(p.text[p.tokens[i].From:]); tag != nil && i == 0 && !p.is(i, "(", "[") {
		return p.tokens[i].From + tag[0] + strings.Count("?!", p.text[p.tokens[i].From+tag[0]:][:1])
	}
	for ; i < len(p.tokens)-1 && !p.is(i, ".", "?", "!"); i++ {
	}
	if !whole && p.is(i, ".", "?", "!") {
		return p.tokens[i].From
	}
	return p.tokens[i].To
}

// brackets passes over the labels of items, such as a), and over smileys.
func (p pairing) brackets() (loners []int) {
	var open []int
	for i, t := range p.tokens {
		before, after := ' ', ' '
		if p.is(i, "(", "[", ")", "]") {
			before, after = p.around(i)
		}
		isQuoted := strings.ContainsRune(`"'‘“`, before) && strings.ContainsRune(`"'’”`, after)
		switch {
		case isQuoted:
		case p.is(i, "(", "["):
			if open = append(open, i); strings.ContainsRune(":;-'", before) && !unicode.IsLetter(after) && !unicode.IsDigit(after) || p.is(i+1, ":") {
				open = open[:len(open)-1]
			}
		case t.Kind == robustparse.KindSymbol && strings.HasSuffix(t.Text, ")") && len(open) > 0 && !strings.Contains(p.text[t.To:], ")"):
			open = open[:len(open)-1] // the smiley's mouth does for both
		case t.Kind == robustparse.KindAddress && len(open) > 0 && strings.Count(t.Text, ")") > strings.Count(t.Text, "("):
			open = open[:len(open)-1]
		case !p.is(i, ")", "]"):
		case len(open) > 0:
			open = open[:len(open)-1]
		case i > 0 && !unicode.IsSpace(before) && p.tokens[i-1].Kind != robustparse.KindAddress && (!itemLabel.MatchString(p.tokens[i-1].Text) || p.endsAside(i)):
			loners = append(loners, i)
		}
	}
	return append(loners, open...)
}

// endsAside tells "zie bijlage 2)." from the label of an item, which has text after it.
func (p pairing) endsAside(i int) bool {
	return p.is(i+1, ".") && p.tokens[i-1].Kind == robustparse.KindNumber && !slices.ContainsFunc(p.tokens[:i], func(t robustparse.Token) bool { return t.Text == ")" }) &&
		!p.is(i-2, "onder", "punt", "sub", "bij", "in", "of", "en")
}

// doubleQuotes takes any two double marks for a pair, since writers mix their shapes.
func (p pairing) doubleQuotes() []int {
	if strings.Contains(p.text, ",,") || strings.Contains(p.text, "''") || strings.Contains(p.text, "’’") {
		return nil
	}
	var marks []int
	for i := range p.tokens {
		inches := i > 0 && p.tokens[i-1].Kind == robustparse.KindNumber && len(marks)%2 == 0 && p.closes(i)
		if p.is(i, `"`, "“", "”", "„", "«", "»") && !inches {
			marks = append(marks, i)
		}
	}
	if len(marks)%2 == 0 {
		return nil
	}
	for len(marks) > 1 && !p.closes(marks[0]) && !p.opens(marks[1]) {
		marks = marks[2:]
	}
	switch i := marks[0]; {
	case p.opens(i) && closers[p.tokens[i].Text] != "" && p.mustClose(i), p.closes(i) && strings.Contains(p.text[:p.tokens[i].From], ": "):
		return marks[:1]
	}
	return nil
}

func (p pairing) mustClose(i int) bool { return i > 0 || speechTag.MatchString(p.text) }

// singleQuotes finds only an opening mark, since a closing one may be an apostrophe.
func (p pairing) singleQuotes() []int {
	open := -1
	for i, t := range p.tokens {
		switch {
		case open < 0 && p.is(i, "'", "‘") && p.opens(i) && p.tokens[i+1].Kind == robustparse.KindWord && len(p.tokens[i+1].Text) > 2:
			open = i
		case strings.ContainsAny(t.Text, "'’‘`´\"”") && (t.Kind != robustparse.KindWord || strings.HasSuffix(strings.TrimRight(t.Form, "0123456789"), "'") || i == open+1):
			open = -1
		}
	}
	if open < 0 || !p.mustClose(open) {
		return nil
	}
	return []int{open}
}
