package triphone

import (
	"slices"

	"github.com/meelezer/meelezer/internal/table/wordindex"
)

// Nearest returns up to n approved words that share most triphones with word,
// nearest first.
func Nearest(word string, n int) []string {
	return wordindex.Triphones().Nearest(Of(word).Keys(), n)
}

// Roughly is [Nearest] for a writer who hardly knows the spelling (fekansie). It
// tells no vowels apart, and knows only common words.
func Roughly(word string, n int) []string {
	return wordindex.Outlines().Nearest(Of(word).Outlines(), n)
}

// Outlines returns the [Sound.Keys] with one symbol for every run of vowels and
// glides, and with s for ts.
func (s Sound) Outlines() [][]byte {
	keys := s.Keys()
	for i, key := range keys {
		for at, f := range key {
			switch {
			case f <= lastVowel, at > 0 && key[at-1] == lastVowel && (f == family['j'] || f == family['w']):
				key[at] = lastVowel
			case f == family['t'] && at+1 < len(key) && key[at+1] == family['s']:
				key[at] = family['s']
			}
		}
		keys[i] = slices.Compact(key)
	}
	return keys
}

// Keys returns the usual and the other pronunciation as the index files them: a
// byte a phoneme, the same for phonemes that differ only in length or voice.
// The bytes are for comparing and may change between versions.
func (s Sound) Keys() [][]byte {
	keys := make([][]byte, 2)
	for variant := range keys {
		key := make([]byte, 0, len(s.slots))
		for _, slot := range s.slots {
			if f := family[slot[variant]]; f != 0 && (len(key) == 0 || key[len(key)-1] != f) {
				key = append(key, f)
			}
		}
		keys[variant] = key
	}
	return keys
}
