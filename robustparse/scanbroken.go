package robustparse

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

// afterElision are the words before which a hyphen stands for a shared last part:
// "in- en uitvoer". Most can also end a broken word: "eige-naar".
var afterElision = wordset.Of(`en én of óf noch als dan maar tot naar oftewel respectievelijk versus`)

// hyphenated are the first parts that keep their hyphen before any word.
var hyphenated = wordset.Of(`niet non ex oud bijna interim adjunct aspirant kandidaat`)

// brokenLen measures a word that is broken at a line end, and whose first piece is s[:n].
// It returns 0 if the word is whole.
func brokenLen(s string, n int) int {
	head := strings.TrimSuffix(s[:n], "\u00ad")
	r, size := utf8.DecodeRuneInString(s[len(head):])
	if !isHyphen(r) && r != '\u00ad' {
		return 0
	}
	at := len(head) + size
	gap := s[at : at+prefixLen(s[at:], isSpace)]
	if at += len(gap); lineBreaks(gap) != 1 || prefixLen(s[at:], unicode.IsLetter) < 2 {
		return 0
	}
	tail := s[at : at+wordLen(s[at:])]
	after := firstRune(s[at+len(tail):])
	// "Tuin- en landbouw" is no "tuinen", so these two always count as conjunctions.
	elides := afterElision[tail] && (isSpace(after) || after == '/') &&
		(tail == "en" || tail == "of" || !lexicon.Default().Known(strings.ToLower(head+tail)))
	if elides && r != '\u00ad' {
		return 0
	}
	return at + len(tail)
}

// unbreak returns the spelling of a word that is broken at a line end. The hyphen may be the
// word's own, and a break may have cost it a trema or a letter: ru-ine, auto-tje.
func unbreak(word string) string {
	pieces := strings.FieldsFunc(word, func(r rune) bool { return r != '\u00ad' && isSpace(r) })
	head, own := strings.CutSuffix(lexicon.Normalize(pieces[0]), "-")
	tail := lexicon.Normalize(pieces[len(pieces)-1])
	if own && len(head) == 1 { // No word breaks after one letter: e-mail is no email.
		return head + "-" + tail
	}
	last := lastRune(head)
	first, size := utf8.DecodeRuneInString(tail)
	spellings := []string{head + tail, head + "-" + tail, norm.NFC.String(head + string(first) + "\u0308" + tail[size:])}
	if strings.HasPrefix(tail, "tje") {
		spellings = append(spellings, head+string(last)+tail, head+"'"+tail, strings.TrimSuffix(head, "é")+"ee"+tail)
	}
	for _, s := range spellings {
		if lex := lexicon.Default(); lex.Known(s) || unicode.IsLower(first) && lex.Known(strings.ToLower(s)) {
			return s
		}
	}
	clash := strings.Contains("aa ae ai au ee ei eu ie ii ij oe oi oo ou ui uu", string(last)+string(first))
	if own && (clash || unicode.IsLower(last) != unicode.IsLower(first) || hyphenated[strings.ToLower(head)]) {
		return head + "-" + tail
	}
	return head + tail
}
