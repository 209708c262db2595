package spell

import (
	"iter"
	"strings"
)

// alphabet holds what a slip may have left out or replaced.
const alphabet = "abcdefghijklmnopqrstuvwxyz-'"

// oneEditAway yields every string that differs from word by one letter or by the
// order of two. It works on bytes: what it makes of an accented letter is no word.
func oneEditAway(word string) iter.Seq[string] {
	return func(yield func(string) bool) {
		for i := range len(word) + 1 {
			before, after := word[:i], word[i:]
			if after != "" && !yield(before+after[1:]) ||
				len(after) > 1 && after[0] != after[1] && !yield(before+after[1:2]+after[:1]+after[2:]) {
				return
			}
			for k := range len(alphabet) {
				if letter := alphabet[k : k+1]; !yield(before+letter+after) ||
					after != "" && letter[0] != after[0] && !yield(before+letter+after[1:]) {
					return
				}
			}
		}
	}
}

// accents are the accented letters of Dutch words, after their plain letter.
var accents = [...]confusion{
	{a: "e", b: "ë"}, {a: "i", b: "ï"}, {a: "o", b: "ö"}, {a: "u", b: "ü"}, {a: "e", b: "é"}, {a: "e", b: "è"}, {a: "e", b: "ê"}, {a: "c", b: "ç"},
}

// respellings yields word with one confusion or accent changed, each also with
// two letters swapped: a spelling error and a typing error in one word.
func respellings(word string) iter.Seq[string] {
	return func(yield func(string) bool) {
		replace := func(from, to string) bool {
			for at := range len(word) {
				if rest, ok := strings.CutPrefix(word[at:], from); ok && !withSwaps(word[:at]+to+rest, yield) {
					return false
				}
			}
			return true
		}
		for _, list := range [...][]confusion{confusions[:], accents[:]} {
			for _, c := range list {
				if !replace(c.a, c.b) || !replace(c.b, c.a) {
					return
				}
			}
		}
	}
}

func withSwaps(word string, yield func(string) bool) bool {
	for i := 1; i+1 < len(word); i++ {
		if !yield(word[:i] + word[i+1:i+2] + word[i:i+1] + word[i+2:]) {
			return false
		}
	}
	return yield(word)
}
