package robustparse

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/lexicon"
)

var tokenPattern = regexp.MustCompile(`(https?://\S*[^\s.,)]|[\w.]+@[\w.]*\w)|((?:\pL\.){2,})|(['’][stnkm]\b|\pN*\pL[\pL\pM\pN\x{ad}]*(?:[-'’][\pL\pM\pN]+)*)|(\pN+(?:[.,:-]\pN+)*)|(\.+|\pP)|(\x{fffc})|[^\s\pZ]`)

// Tokenize cuts a sentence into tokens. Only white space is left out.
func Tokenize(sentence string) []Token {
	var tokens []Token
	for _, m := range tokenPattern.FindAllStringSubmatchIndex(sentence, -1) {
		kind := KindSymbol
		for i, k := range []Kind{KindAddress, KindAbbreviation, KindWord, KindNumber, KindPunctuation, KindPlaceholder} {
			if m[2*i+2] >= 0 {
				kind = k
			}
		}
		tokens = append(tokens, newToken(sentence, m[0], m[1], kind))
	}
	return tokens
}

// Pretokenized returns the tokens of a line that has spaces between them already.
func Pretokenized(line string) []Token {
	var tokens []Token
	at := 0
	for text := range strings.FieldsSeq(line) {
		at += strings.Index(line[at:], text)
		kind := KindWord
		if parts := Tokenize(text); len(parts) == 1 || !strings.ContainsFunc(text, unicode.IsLetter) && len(parts) > 0 {
			kind = parts[0].Kind
		}
		tokens = append(tokens, newToken(line, at, at+len(text), kind))
		at += len(text)
	}
	return tokens
}

func newToken(s string, from, to int, kind Kind) Token {
	return Token{Text: s[from:to], Form: lexicon.Normalize(s[from:to]), From: from, To: to, Kind: kind}
}
