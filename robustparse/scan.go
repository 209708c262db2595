package robustparse

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// A scanner finds the tokens of a text one by one.
type scanner struct {
	text     string
	at       int    // where the previous token ends
	previous string // the previous token
	quoted   bool   // a single quotation mark is open, so that an apostrophe will close it
}

// next returns the next token; from equals to at the end of the text.
func (sc *scanner) next() (from, to int, kind Kind) {
	from = sc.at + prefixLen(sc.text[sc.at:], isSpace)
	if from == len(sc.text) {
		return from, from, KindSymbol
	}
	n, kind := sc.measure(sc.text[from:], from > sc.at || sc.at == 0)
	sc.at, sc.previous = from+n, sc.text[from:from+n]
	return from, sc.at, kind
}

// measure returns the length and kind of the token at the start of s.
func (sc *scanner) measure(s string, spaced bool) (int, Kind) {
	n := 0
	for n < len(s) && 'a' <= s[n]|0x20 && s[n]|0x20 <= 'z' {
		n++
	}
	if n > 0 && (n == len(s) || s[n] == ' ') { // most tokens are as plain as this
		return n, KindWord
	}
	opening := spaced || strings.ContainsRune(openers, lastRune(sc.previous))
	if n := addressLen(s, opening); n > 0 {
		return n, KindAddress
	}
	r := firstRune(s)
	if isAlphanumeric(r) {
		return sc.word(s, spaced)
	}
	if n, kind := sc.markedWord(s, spaced, opening); n > 0 {
		return n, kind
	}
	if isApostrophe(r) {
		sc.quoted = opening && !isSpace(firstRune(s[utf8.RuneLen(r):]))
	}
	return markLen(s, spaced)
}

// markedWord measures a word or number that starts with a mark: 's, '70, -ie, -5, (her)openen.
func (sc *scanner) markedWord(s string, spaced, opening bool) (int, Kind) {
	r, size := utf8.DecodeRuneInString(s)
	rest := s[size:]
	switch {
	case isApostrophe(r) && opening:
		stem := rest[:prefixLen(rest, isWordPart)]
		after := rest[len(stem):]
		switch {
		case isApostrophe(firstRune(after)): // a quoted letter or number
		case len(stem) <= 3 && clitics[strings.ToLower(stem)]:
			return size + wordLen(rest), KindWord
		case len(stem) == 2 && prefixLen(stem, unicode.IsDigit) == 2 && !strings.HasPrefix(after, "%") &&
			(wordLen(rest) == 2 || strings.HasPrefix(after, "-'")):
			return size + wordLen(rest), KindNumber
		}
	case isHyphen(r) && sc.at > 0 && unicode.IsLower(firstRune(rest)):
		if n := wordLen(rest); rest[:n] == "ie" || spaced && beforeElision[sc.previous] {
			return size + n, KindWord
		}
	case (r == '-' || r == '−') && opening && unicode.IsDigit(firstRune(rest)) && !unicode.IsDigit(lastRune(sc.previous)):
		n, kind := sc.word(rest, false)
		return size + n, kind
	case r == '(' && opening:
		if n := optionalPartLen(s); n > 0 && unicode.IsLetter(firstRune(s[n:])) {
			return n + wordLen(s[n:]), KindAbbreviation
		}
	}
	return 0, KindSymbol
}

// markLen measures a punctuation mark, symbol or emoji.
func markLen(s string, spaced bool) (int, Kind) {
	r, size := utf8.DecodeRuneInString(s)
	switch {
	case r == '\ufffc':
		return size, KindPlaceholder
	case r == '.' || r == '…':
		return prefixLen(s, func(r rune) bool { return r == '.' || r == '…' }), KindPunctuation
	case r == '?' || r == '!':
		return prefixLen(s, func(r rune) bool { return r == '?' || r == '!' }), KindPunctuation
	case strings.ContainsRune("-_*=#", r):
		size = prefixLen(s, func(next rune) bool { return next == r })
	case spaced && (r == ':' || r == ';'):
		face := strings.TrimPrefix(s[1:], "-")
		if strings.ContainsRune(")(DPp", firstRune(face)) && !isWordPart(firstRune(face[1:])) {
			return len(s) - len(face) + 1, KindSymbol
		}
	case isFlagHalf(r) && isFlagHalf(firstRune(s[size:])):
		size *= 2
	}
	if isApostrophe(r) || unicode.IsPunct(r) && !strings.ContainsRune("%‰&@#§¶", r) {
		return size, KindPunctuation
	}
	for { // an emoji takes along its skin tone and the emoji that are joined to it
		size += prefixLen(s[size:], isEmojiModifier)
		joined, ok := strings.CutPrefix(s[size:], "\u200d")
		next, n := utf8.DecodeRuneInString(joined)
		if !ok || !isEmoji(next) {
			return size, KindSymbol
		}
		size = len(s) - len(joined) + n
	}
}

// The marks that open and close quotations and asides. Straight quotes do both.
const (
	openers = "\"'‘’‚“„«‹`([{<*_"
	closers = "\"'’”»›´)]}>*_"
)

// isSpace also holds for the control and formatting characters that show nothing.
func isSpace(r rune) bool {
	if r < utf8.RuneSelf {
		return r <= ' ' || r == 0x7f
	}
	return unicode.IsSpace(r) || unicode.In(r, unicode.Cc, unicode.Cf)
}

func isAlphanumeric(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || '0' <= r && r <= '9'
	}
	return unicode.IsLetter(r) && r != 'ʼ' || unicode.IsNumber(r)
}

// isWordPart also holds for combining accents and the soft hyphen.
func isWordPart(r rune) bool {
	return isAlphanumeric(r) || r >= utf8.RuneSelf && (r == '\u00ad' || unicode.IsMark(r))
}

func isApostrophe(r rune) bool {
	return r == '\'' || r == '’' || r == '‘' || r == 'ʼ' || r == '`' || r == '´'
}

func isHyphen(r rune) bool   { return r == '-' || r == '\u2010' || r == '\u2011' }
func isFlagHalf(r rune) bool { return 0x1f1e6 <= r && r <= 0x1f1ff }
func isEmoji(r rune) bool    { return 0x1f000 <= r && r <= 0x1faff || 0x2600 <= r && r <= 0x27bf }

func isEmojiModifier(r rune) bool {
	return unicode.IsMark(r) || 0x1f3fb <= r && r <= 0x1f3ff || 0xe0020 <= r && r <= 0xe007f
}

// firstRune returns the first character of s; the end of a text counts as a space.
func firstRune(s string) rune {
	for _, r := range s {
		return r
	}
	return ' '
}

// lastRune returns the last character of s; the start of a text counts as a space.
func lastRune(s string) rune {
	if s == "" {
		return ' '
	}
	r, _ := utf8.DecodeLastRuneInString(s)
	return r
}

// prefixLen returns how many bytes at the start of s are characters that satisfy f.
func prefixLen(s string, f func(rune) bool) int {
	for i, r := range s {
		if !f(r) {
			return i
		}
	}
	return len(s)
}
