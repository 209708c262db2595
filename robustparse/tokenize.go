package robustparse

import (
	"cmp"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/lexicon"
)

// Tokenize cuts a sentence into tokens, in time linear in its length. Only white space and
// invisible characters between tokens are left out. A word that is broken at a line end is one token.
func Tokenize(sentence string) []Token {
	var tokens []Token
	for sc := (scanner{text: sentence}); ; {
		from, to, kind := sc.next()
		if from == to {
			return tokens
		}
		if tokens == nil {
			tokens = make([]Token, 0, min(len(sentence)/5+2, maxSentenceTokens))
		}
		tokens = append(tokens, newToken(sentence, from, to, kind))
	}
}

// Pretokenized returns the tokens of a line that has spaces or tabs between them already.
func Pretokenized(line string) []Token {
	var tokens []Token
	at := 0
	for text := range strings.FieldsFuncSeq(line, func(r rune) bool { return r <= ' ' }) {
		at += strings.Index(line[at:], text)
		tokens = append(tokens, newToken(line, at, at+len(text), kindOf(text)))
		at += len(text)
	}
	return tokens
}

// kindOf classifies a token that someone else has cut out.
func kindOf(text string) Kind {
	sc := scanner{text: text}
	_, to, kind := sc.next()
	switch {
	case to == len(text) || !strings.ContainsFunc(text, unicode.IsLetter):
		return kind
	case strings.HasSuffix(text, "."):
		return KindAbbreviation
	}
	return KindWord
}

func newToken(s string, from, to int, kind Kind) Token {
	text := s[from:to]
	form := lexicon.Normalize(text)
	if kind == KindWord && lineBreaks(text) > 0 && strings.ContainsAny(text, "-\u00ad\u2010\u2011") {
		form = unbreak(text)
	}
	return Token{Text: text, Form: cmp.Or(form, text), From: from, To: to, Kind: kind}
}
