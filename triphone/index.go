package triphone

import "github.com/meelezer/meelezer/internal/table/wordindex"

// Nearest returns up to n approved words that share most triphones with word,
// nearest first.
func Nearest(word string, n int) []string {
	return wordindex.Triphones().Nearest(Of(word).Keys(), n)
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
