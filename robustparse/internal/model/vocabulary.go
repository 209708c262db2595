package model

import (
	"strings"
	"unicode"
)

// A Vocabulary holds a vector for each word of the raw text, commonest first.
// Words that stand in the same places have similar vectors: soft word classes.
type Vocabulary struct {
	words   string // one a line
	index   map[string]int32
	vectors string // VectorWidth signed bytes a word
}

// VectorUnit is the size that a vector's numbers have on average.
const VectorUnit = 24

// NewVocabulary pairs keys, one a line, with their vectors.
func NewVocabulary(words, vectors string) *Vocabulary {
	v := &Vocabulary{words, make(map[string]int32, len(vectors)/VectorWidth), vectors}
	rank := int32(0)
	for line := range strings.Lines(words) {
		v.index[strings.TrimSuffix(line, "\n")] = rank
		rank++
	}
	return v
}

// Key returns the form under which a vocabulary lists a word.
func Key(form string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsDigit(r):
			return '0'
		case strings.ContainsRune("“”„«»", r):
			return '"'
		case strings.ContainsRune("‘’‚`", r):
			return '\''
		case r == '–' || r == '—':
			return '-'
		}
		return unicode.ToLower(r)
	}, form)
}

// Entries returns the keys and their vectors.
func (v *Vocabulary) Entries() (keys []string, vectors []byte) {
	for line := range strings.Lines(v.words) {
		keys = append(keys, strings.TrimSuffix(line, "\n"))
	}
	return keys, []byte(v.vectors)
}

// Rank returns the place of a key, from 0 for the commonest, or -1.
func (v *Vocabulary) Rank(key string) int {
	if rank, ok := v.index[key]; ok {
		return int(rank)
	}
	return -1
}

// find returns the rank of the key, or else that of its longest listed tail,
// which in a compound is the part that decides; -1 if there is neither.
func (v *Vocabulary) find(key string) (rank int32, whole bool) {
	const longest, shortest = 24, 4
	if rank, ok := v.index[key]; ok {
		return rank, true
	}
	for from := max(2, len(key)-longest); from <= len(key)-shortest; from++ {
		if rank, ok := v.index[key[from:]]; ok {
			return rank, false
		}
	}
	return -1, false
}

func (v *Vocabulary) add(to []float32, rank int32) {
	vector := v.vectors[int(rank)*VectorWidth:][:VectorWidth]
	for i := range to[:VectorWidth] {
		to[i] += float32(int8(vector[i])) * (0.5 / VectorUnit)
	}
}
