package robustparse

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/lexicon"
)

// word measures a token that starts with a letter or digit.
func (sc *scanner) word(s string, spaced bool) (int, Kind) {
	n := wordLen(s)
	if n := brokenLen(s, n); n > 0 {
		return n, KindWord
	}
	word, rest := s[:n], s[n:]
	if isNumeral(word) {
		return n + sc.numberTailLen(word, rest, spaced), KindNumber
	}
	r, size := utf8.DecodeRuneInString(rest)
	next := firstRune(rest[size:])
	switch {
	case r == '.':
		if n := sc.abbreviationLen(s, n); n > 0 {
			return n + compoundTailLen(s[n:]), KindAbbreviation
		}
	case isHyphen(r) && (isSpace(next) || next == ',' || next == '/'): // voor- en nadelen
		n += size
	case isApostrophe(r): // Max' fiets
		if !sc.quoted && next == ' ' && unicode.IsUpper(firstRune(word)) && strings.ContainsRune("sxz", lastRune(word)) {
			n += size
		}
	case r == '(': // leerling(en)
		if m := optionalPartLen(rest); m > 0 {
			return n + m + wordLen(rest[m:]), KindAbbreviation
		}
	case r == '/': // t/m, km/u, en/of
		if m := prefixLen(rest[1:], unicode.IsLetter); m > 0 && (n+m <= 3 || word == "en" && rest[1:1+m] == "of") {
			return n + 1 + m, KindAbbreviation
		}
	case (r == '+' || r == '#') && n == 1 && unicode.IsUpper(firstRune(word)) && !isAlphanumeric(next): // C++, A+
		return n + prefixLen(rest, func(next rune) bool { return next == r }), KindAbbreviation
	}
	if strings.Contains(word, "_") {
		return n, KindAddress
	}
	if stem, ok := strings.CutSuffix(s[:n], "ie"); ok && isHyphen(lastRune(stem)) { // komt-ie
		n = len(stem) - utf8.RuneLen(lastRune(stem))
	}
	return n, KindWord
}

// wordLen measures letters and digits, with the marks that hold them together.
func wordLen(s string) int {
	n := prefixLen(s, isWordPart)
	for n > 0 {
		j := joinerLen(lastRune(s[:n]), s[n:])
		if j == 0 {
			break
		}
		n += j + prefixLen(s[n+j:], isWordPart)
	}
	return n
}

// joinerLen measures the marks at the start of s, if they join the character before to the next.
func joinerLen(before rune, s string) int {
	r, size := utf8.DecodeRuneInString(s)
	after := firstRune(s[size:])
	numeric := unicode.IsDigit(before)
	switch {
	case numeric && (r == '%' || r == '+' || r == '-') && (after == '-' && r != '-' || after == '\''): // 50%-regel, 65+'er, '40-'45
		if isAlphanumeric(firstRune(s[2:])) {
			return 2
		}
	case !isAlphanumeric(after):
	case isHyphen(r), isApostrophe(r), r == '_',
		r == '&' && unicode.IsUpper(before) && unicode.IsUpper(after),
		numeric && unicode.IsDigit(after) && strings.ContainsRune(".,:/–", r):
		return size
	}
	return 0
}

// isNumeral tells 12, 2e, 14u30 and 5km from words with a number in them, such as 25-jarige.
func isNumeral(word string) bool {
	if !unicode.IsNumber(firstRune(word)) {
		return false
	}
	letters := 0
	for _, r := range word {
		if unicode.IsLetter(r) {
			letters++
		}
	}
	return letters <= 3 && (letters < 3 || !strings.ContainsFunc(word, isHyphen))
}

// numberTailLen measures what belongs to a number though no digit follows: the dash of a round
// amount, or the full stop of an item in a list.
func (sc *scanner) numberTailLen(number, rest string, spaced bool) int {
	for _, tail := range [...]string{",--", ",-", ",–", ",=", ".-"} {
		if strings.HasPrefix(rest, tail) && !isAlphanumeric(firstRune(rest[len(tail):])) {
			return len(tail)
		}
	}
	item, ok := strings.CutPrefix(rest, ".")
	if !ok || !spaced || !isItemNumber(number) || !isSpace(firstRune(item)) {
		return 0
	}
	next := nextVisible(item)
	inline := (sc.previous == ":" || sc.previous == ";" || sc.previous == ",") && unicode.IsLower(next)
	if inline || sc.at == 0 && next != ' ' {
		return 1
	}
	return 0
}

// isItemNumber reports whether s could number an item or a section: 3, 12, 2.1.
func isItemNumber(s string) bool {
	for part := range strings.SplitSeq(s, ".") {
		if part == "" || len(part) > 2 || prefixLen(part, unicode.IsDigit) < len(part) {
			return false
		}
	}
	return true
}

// abbreviationLen measures the abbreviation at the start of s, whose first full stop is at dot.
func (sc *scanner) abbreviationLen(s string, dot int) int {
	if n := dottedLen(s); n > 0 {
		return n
	}
	word, rest := s[:dot], s[dot+1:]
	if strings.HasPrefix(rest, "..") || dot > maxAbbreviationLen {
		return 0
	}
	next := nextVisible(rest)
	var short bool
	switch form := lexicon.Normalize(word); abbreviationRole(form) {
	case leads, mayEnd, ends:
		short = true
	case numbered:
		short = (unicode.IsDigit(next) || strings.ContainsRune("€,;:", next)) && (sc.at == 0 || !unicode.IsUpper(firstRune(word)))
	case initial:
		short = next != ' '
	case unlisted:
		short = looksAbbreviated(form) && (unicode.IsLower(next) || unicode.IsDigit(next) || next == ',')
	}
	if short {
		return dot + 1
	}
	return 0
}

// dottedLen measures an abbreviation with a full stop inside it: o.a., J.P., v.Chr., and also
// i.p.v without its last stop.
func dottedLen(s string) int {
	n, parts, singles := 0, 0, 0
	for parts < maxAbbreviationLen {
		part := s[n : n+prefixLen(s[n:], isWordPart)]
		letters := utf8.RuneCountInString(lexicon.Normalize(part))
		if letters == 0 || letters > 3 || strings.ContainsFunc(part, unicode.IsNumber) {
			break
		}
		stop := strings.HasPrefix(s[n+len(part):], ".")
		if !stop && (letters > 1 || singles < parts) {
			break
		}
		n, parts = n+len(part), parts+1
		if letters == 1 {
			singles++
		}
		if !stop {
			break
		}
		n++
	}
	if parts < 2 || singles == 0 {
		return 0
	}
	return n
}

// compoundTailLen measures what a hyphen or apostrophe adds to an abbreviation: t.v.-film, b.v.'s.
func compoundTailLen(s string) int {
	if j := joinerLen('.', s); j > 0 {
		return j + wordLen(s[j:])
	}
	return 0
}

// optionalPartLen measures a part of a word in brackets, such as (en) or (ex-).
func optionalPartLen(s string) int {
	n := 1 + prefixLen(s[1:], func(r rune) bool { return isWordPart(r) && !unicode.IsNumber(r) || isHyphen(r) })
	if n > 1 && strings.HasPrefix(s[n:], ")") {
		return n + 1
	}
	return 0
}

// nextVisible returns the first character of s that is not a space. At the end of the paragraph it
// returns a space.
func nextVisible(s string) rune {
	n := prefixLen(s, isSpace)
	if lineBreaks(s[:n]) > 1 {
		return ' '
	}
	return firstRune(s[n:])
}
