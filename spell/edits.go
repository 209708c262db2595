package spell

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

// alphabet holds what a slip may have left out or replaced.
const alphabet = "abcdefghijklmnopqrstuvwxyz-'"

// A probe looks up the strings that edits make of a word, without allocating for
// the many that are no word.
type probe struct {
	*Speller
	use func(listed string)
}

func (p probe) try(a, b, c string) {
	if len(a)+len(b)+len(c) > maxWord {
		return
	}
	var buf [maxWord]byte
	text := append(append(append(buf[:0], a...), b...), c...)
	if p.isWord(string(text)) {
		p.use(string(text))
	}
}

// isWord reports whether a word may be suggested: it is approved, or an English word in use.
func (s *Speller) isWord(word string) bool {
	flags := s.lex.Flags(word)
	return flags&lexicon.Approved != 0 || flags&(lexicon.English|lexicon.Forbidden) == lexicon.English && len(word) > 4 && s.lex.Frequency(word) >= usual
}

// oneSlipAway passes on the listed words that differ from word by one letter or by
// the order of two. It works on bytes: what it makes of an accented letter is no word.
// A quick search passes over the unlikely slip of one letter for any other.
func (q *search) oneSlipAway(word string, use func(string)) {
	p := probe{q.Speller, use}
	for i := range len(word) + 1 {
		before, after := word[:i], word[i:]
		if after != "" {
			p.try(before, "", after[1:])
		}
		if len(after) > 1 && after[0] != after[1] {
			p.try(before, after[1:2]+after[:1], after[2:])
		}
		for k := range len(alphabet) {
			letter := alphabet[k : k+1]
			if p.try(before, letter, after); after != "" && letter[0] != after[0] && (!q.quick || areAlike(rune(letter[0]), rune(after[0]))) {
				p.try(before, letter, after[1:])
			}
		}
	}
}

func areAlike(a, b rune) bool { return areNeighbours(a, b) || letters.IsVowel(a) && letters.IsVowel(b) }

// accents are the accented letters of Dutch words, after their plain letter.
var accents = [...]confusion{
	{a: "e", b: "ë"}, {a: "i", b: "ï"}, {a: "o", b: "ö"}, {a: "u", b: "ü"}, {a: "e", b: "é"}, {a: "e", b: "è"}, {a: "e", b: "ê"}, {a: "c", b: "ç"},
}

// respelled passes on the listed words that word gives with one confusion or
// accent changed, and on request with two letters swapped as well: a spelling
// error and a typing error in one word.
func (s *Speller) respelled(word string, swap bool, use func(string)) {
	p := probe{s, use}
	respell(word, func(before, to, after string) {
		if p.try(before, to, after); swap {
			other := before + to + after
			for i := 1; i+1 < len(other); i++ {
				p.try(other[:i], other[i+1:i+2]+other[i:i+1], other[i+2:])
			}
		}
	})
}

// respell visits word with each confusion or accent changed, in three pieces.
func respell(word string, visit func(before, to, after string)) {
	replace := func(from, to string) {
		for at := range len(word) {
			if word[at] == from[0] && strings.HasPrefix(word[at:], from) {
				visit(word[:at], to, word[at+len(from):])
			}
		}
	}
	for _, list := range [...][]confusion{confusions[:], accents[:]} {
		for _, c := range list {
			replace(c.a, c.b)
			replace(c.b, c.a)
		}
	}
}
