package robustparse

import (
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
)

// maxHostLen bounds the look-ahead for an address, which keeps scanning linear.
const maxHostLen = 100

// addressEndings are the top-level domains and file types that make name.ending an address.
// Those that are Dutch words too (de, is, in) are left out: there a space is more likely missing.
var addressEndings = wordset.Of(`
	nl be com org net eu info edu gov io nu uk fr ch sr app dev ai tv frl amsterdam vlaanderen
	txt pdf doc docx odt ods odp rtf xls xlsx ppt pptx csv tsv md tex html htm xml json yaml yml toml ini cfg conf log
	jpg jpeg png gif svg mp3 mp4 wav zip gz tar rar exe dll sh py js ts css php java go`)

// addressLen measures the URL, e-mail address, file name, path, @name or #topic at the start of s.
// Those that begin with a mark count only at the opening of a word.
func addressLen(s string, opening bool) int {
	if !isAlphanumeric(firstRune(s)) {
		if !opening {
			return 0
		}
		if (s[0] == '@' || s[0] == '#') && unicode.IsLetter(firstRune(s[1:])) {
			return 1 + wordLen(s[1:])
		}
		for _, root := range [...]string{"/", "~/", "./", "../"} {
			if rest, ok := strings.CutPrefix(s, root); ok && unicode.IsLetter(firstRune(rest)) && (root != "/" || isPath(rest)) {
				return locatorLen(s)
			}
		}
		return 0
	}
	n := hostLen(s)
	host, rest := s[:n], s[n:]
	switch dot := strings.LastIndexByte(host, '.'); {
	case strings.HasPrefix(rest, "://") && dot < 0, host == "mailto" && strings.HasPrefix(rest, ":"),
		n == 1 && strings.HasPrefix(rest, `:\`), strings.HasPrefix(host, "www."):
		return max(n, locatorLen(s))
	case strings.HasPrefix(rest, "@") && isAlphanumeric(firstRune(rest[1:])):
		return n + 1 + hostLen(rest[1:])
	case dot > 0 && host[dot-1] != '.' && addressEndings[host[dot+1:]]:
		if strings.HasPrefix(rest, "/") {
			return locatorLen(s)
		}
		return n
	}
	return 0
}

func isPath(s string) bool { return strings.HasPrefix(s[hostLen(s):], "/") }

// hostLen measures a host, mailbox or file name, without the marks that follow it.
func hostLen(s string) int {
	n := 0
	for i, r := range s {
		if i > maxHostLen || !isWordPart(r) && !strings.ContainsRune("._+-", r) {
			break
		}
		if isWordPart(r) {
			n = i + len(string(r))
		}
	}
	return n
}

// locatorLen measures a URL or path, leaving the sentence its own punctuation and brackets.
func locatorLen(s string) int {
	n, depth := 0, 0
	for i, r := range s {
		switch {
		case isSpace(r) && r != '\u00ad' || strings.ContainsRune("\"<>“”«»…\ufffc\ufffd", r):
			return n
		case r == '(' || r == '[':
			depth++
		case r == ')' || r == ']':
			if depth--; depth < 0 {
				return n
			}
			n = i + 1
		case !strings.ContainsRune(".,;:!?*", r) && !isApostrophe(r):
			n = i + len(string(r))
		}
	}
	return n
}
