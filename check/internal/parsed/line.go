package parsed

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/robustparse"
)

// A Line is a sentence's text and tokens, which need no parse. Words are named by token
// index, and -1 is no word. The methods that ask about a word accept any index.
type Line struct {
	Text    string
	Tokens  []robustparse.Token
	Lowered []string // the form of each token in lower case
	Start   int      // the first word or number, past any opening marks
}

// NewLine returns the line of a text and its tokens.
func NewLine(text string, tokens []robustparse.Token) *Line {
	l := &Line{Text: text, Tokens: tokens, Lowered: make([]string, len(tokens))}
	for i, t := range tokens {
		l.Lowered[i] = strings.ToLower(t.Form)
	}
	for l.IsMark(l.Start) {
		l.Start++
	}
	return l
}

// Has reports whether there is a token i.
func (l *Line) Has(i int) bool { return i >= 0 && i < len(l.Tokens) }

// Form returns token i as written, but normalised.
func (l *Line) Form(i int) string {
	if !l.Has(i) {
		return ""
	}
	return l.Tokens[i].Form
}

// Written returns the text of the tokens first to last.
func (l *Line) Written(first, last int) string { return l.Text[l.Tokens[first].From:l.Tokens[last].To] }

// Lower returns token i in lower case.
func (l *Line) Lower(i int) string {
	if !l.Has(i) {
		return ""
	}
	return l.Lowered[i]
}

// Is reports whether token i is one of the lower-case words, capitals aside.
func (l *Line) Is(i int, words ...string) bool { return slices.Contains(words, l.Lower(i)) }

// IsKind reports whether there is a token i of this kind.
func (l *Line) IsKind(i int, kind robustparse.Kind) bool {
	return l.Has(i) && l.Tokens[i].Kind == kind
}

// IsWord reports whether token i is made of letters.
func (l *Line) IsWord(i int) bool { return l.IsKind(i, robustparse.KindWord) }

// IsNumber reports whether token i starts with a digit.
func (l *Line) IsNumber(i int) bool { return l.IsKind(i, robustparse.KindNumber) }

// IsMark reports whether token i is punctuation or a symbol.
func (l *Line) IsMark(i int) bool {
	return l.IsKind(i, robustparse.KindPunctuation) || l.IsKind(i, robustparse.KindSymbol)
}

// IsCapitalised reports whether token i has a capital that the sentence's start does not explain.
func (l *Line) IsCapitalised(i int) bool { return i > l.Start && letters.StartsUpper(l.Form(i)) }

// EndsPhrase reports whether there is no token i, or it is a mark that closes a phrase.
func (l *Line) EndsPhrase(i int) bool { return !l.Has(i) || l.Is(i, ".", ",", ";", "?", "!", ")") }

// Touches reports whether no white space stands before token i.
func (l *Line) Touches(i int) bool {
	return l.Has(i) && i > 0 && l.Tokens[i-1].To == l.Tokens[i].From
}
