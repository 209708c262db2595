package mistake

import (
	"strings"
)

// soundAlikes pairs the spellings that are heard alike. A full stop stands for the end of the word.
var soundAlikes = [][2]string{
	{"ei", "ij"}, {"au", "ou"}, {"ou.", "auw."}, {"g", "ch"}, {"d.", "t."}, {"dt.", "t."}, {"dt.", "d."}, {"f", "v"}, {"s", "z"},
	{"leidde", "leed"}, {"leidden", "leden"}, {"geleid.", "geleden."}, // Leiden and lijden are mixed up in the past too.
}

var keyRows = [...]string{"qwertyuiop", "asdfghjkl", "zxcvbnm"}

// nextKey reports whether two letters lie side by side on the keyboard.
func nextKey(a, b byte) bool {
	for _, row := range keyRows {
		if at := strings.IndexByte(row, a); at >= 0 {
			return strings.IndexByte(row[max(at-1, 0):min(at+2, len(row))], b) >= 0
		}
	}
	return false
}

// A Typo is a way from one spelling to another.
type Typo struct {
	Other       string
	There, Back float32 // how easily a writer goes to Other, and from there to the word
	Sound       bool    // the two are heard alike
}

// Typos visits the spellings that are one slip of the fingers or the ear away from a
// word in small letters. It may visit one more than once.
func Typos(word string, visit func(Typo)) {
	const heard, dropped, swapped = 3, 1, 0.5
	ended := word + "."
	for _, pair := range soundAlikes {
		for side, from := range pair {
			for at := range len(word) {
				if rest, ok := strings.CutPrefix(ended[at:], from); ok {
					visit(Typo{strings.TrimSuffix(word[:at]+pair[1-side]+rest, "."), heard, heard, true})
				}
			}
		}
	}
	// added is how easily a letter slips in between two halves.
	added := func(front string, c byte, back string) float32 {
		if back == "" && strings.IndexByte("entsd", c) >= 0 || strings.HasSuffix(front, string(c)) || strings.HasPrefix(back, string(c)) {
			return 0.7
		}
		return 0.08
	}
	for at := 0; at <= len(word); at++ {
		front, back := word[:at], word[at:]
		if back != "" && (back[0] < 'a' || back[0] > 'z') {
			continue
		}
		for c := byte('a'); c <= 'z'; c++ {
			visit(Typo{front + string(c) + back, added(front, c, back), dropped, false})
			if back != "" && c != back[0] {
				ease := float32(0.08)
				if nextKey(back[0], c) || len(back) == 1 {
					ease = 0.2
				}
				visit(Typo{front + string(c) + back[1:], ease, ease, false})
			}
		}
		if back != "" && len(word) > 2 {
			visit(Typo{front + back[1:], dropped, added(front, back[0], back[1:]), false})
		}
		if len(back) > 1 && back[0] != back[1] && back[1] < 0x80 {
			visit(Typo{front + back[1:2] + back[:1] + back[2:], swapped, swapped, false})
		}
	}
}

// SoundsLike reports whether two words in small letters are heard alike.
func SoundsLike(a, b string) (alike bool) {
	Typos(a, func(t Typo) { alike = alike || t.Sound && t.Other == b })
	return alike
}
