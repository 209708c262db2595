package idiom

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

// sound returns what the spellings of a word that sound alike have in common: eis and ijs, mand and mant.
// It does not tell long vowels from short ones, since their spelling changes with the ending.
func sound(word string) string {
	out := make([]byte, 0, len(word))
	for _, r := range strings.Replace(word, "lijk", "luk", 1) {
		c := letters.Base(r)
		last := len(out) - 1
		switch {
		case c == 0:
			continue
		case c == 'd':
			c = 't'
		case c == 'z':
			c = 's'
		case c == 'v':
			c = 'f'
		case c == 'c':
			c = 'k'
		case last < 0:
		case c == 'h' && out[last] == 'k':
			out, c = out[:last], 'g'
		case c == 'j' && out[last] == 'i':
			out[last], c = 'e', 'i'
		case c == 'u' && out[last] == 'a':
			out[last] = 'o'
		}
		if len(out) == 0 || out[len(out)-1] != c {
			out = append(out, c)
		}
	}
	return string(out)
}

// endings are those of the old cases and of today's inflection, as sounds, longest first.
var endings = []string{"ens", "en", "er", "es", "e", "s"}

// stem returns a sound without its ending. That of te, ten, de, den, der and des is one letter.
func stem(sound string) string {
	for _, ending := range endings {
		if rest, ok := strings.CutSuffix(sound, ending); ok && (len(rest) > 1 || rest == "t") {
			sound = rest
			break
		}
	}
	if strings.HasSuffix(sound, "nt") { // begane, begaande
		return sound[:len(sound)-1]
	}
	return sound
}

// oneLetterApart reports whether adding, dropping or changing one letter, or swapping two, turns a into b.
func oneLetterApart(a, b string) bool {
	for a != "" && b != "" && a[0] == b[0] {
		a, b = a[1:], b[1:]
	}
	for a != "" && b != "" && a[len(a)-1] == b[len(b)-1] {
		a, b = a[:len(a)-1], b[:len(b)-1]
	}
	return max(len(a), len(b)) == 1 || len(a) == 2 && len(b) == 2 && a[0] == b[1] && a[1] == b[0]
}
