// Package syllable breaks the parts of a word by their clusters of vowels and
// consonants: the second step of Daelemans's method.
package syllable

import (
	"math/bits"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

// MaxLen is the length in bytes of the longest word that a Set can describe.
const MaxLen = 63

// A Set holds places in a word: bit i is the place before byte i.
type Set uint64

// At returns the set of one place.
func At(i int) Set { return 1 << i }

// Has reports whether place i is in the set.
func (s Set) Has(i int) bool { return s&At(i) != 0 }

// All yields the places from left to right.
func (s Set) All(yield func(int) bool) {
	for ; s != 0 && yield(bits.TrailingZeros64(uint64(s))); s &= s - 1 {
	}
}

// vowels are the spellings of one vowel in more than one letter, longest first.
var vowels = [...][]string{
	'a': {"aaij", "aai", "aij", "aa", "ae", "ai", "au", "ay"},
	'e': {"eau", "eeu", "eij", "eui", "ee", "ei", "eu", "ey"},
	'i': {"ieu", "ie", "ij"},
	'o': {"ooij", "oei", "oeu", "oij", "ooi", "oe", "oi", "oo", "ou", "oy"},
	'u': {"uij", "ui", "uu", "uy"},
	'y': nil,
}

// cohesive are the pairs of consonants that go to the next syllable together (li-vrei).
var cohesive = [...]string{
	"bl", "br", "ch", "cl", "cr", "dr", "fl", "fr", "gl", "gr", "kl", "kr", "kw",
	"ph", "pl", "pr", "qu", "sh", "th", "tr", "vl", "vr",
}

// onsets are the other clusters that can begin a syllable after a consonant
// (herf-stig), longest first.
var onsets = [...]string{"schr", "chl", "chr", "phr", "sch", "scr", "spl", "spr", "str", "thr", "sp", "st", "sj", "dw", "zw"}

// Breaks returns where a word in small letters breaks, given its seams. No break
// leaves a single letter at the edge of a part.
func Breaks(word string, seams Set) Set {
	all, start := seams, 0
	for end := range (seams | At(len(word))).All {
		all |= partBreaks(word[start:end]) << start
		start = end
	}
	return all
}

func partBreaks(part string) (breaks Set) {
	last := -1 // where the previous vowel ended
	for i := 0; i < len(part); {
		n := vowelLen(part, i)
		if n == 0 {
			i++
			continue
		}
		if last >= 0 {
			breaks |= Between(part, last, i)
		}
		i += n
		last = i
	}
	return breaks &^ Edges(part)
}

// Between returns the break in the consonants word[from:to], which stand between two vowels.
func Between(word string, from, to int) Set {
	if word[from:to] == "x" { // exa-men
		return 0
	}
	return At(to - onsetLen(word[from:to]))
}

// Voiced returns the breaks that leave a vowel in every piece. Of two breaks
// with none between them, the one in prefer stays, or else the later.
func Voiced(word string, breaks, prefer Set) Set {
	start := 0
	for end := range (breaks | At(len(word))).All {
		switch {
		case hasVowel(word[start:end]):
		case start == 0, end < len(word) && prefer.Has(start) && !prefer.Has(end):
			breaks &^= At(end)
			continue
		default:
			breaks &^= At(start)
		}
		start = end
	}
	return breaks
}

// hasVowel also knows the vowels of names from other languages: Jør-gen.
func hasVowel(piece string) bool {
	return strings.ContainsFunc(piece, func(r rune) bool { return letters.IsVowel(r) || strings.ContainsRune("æøœı", r) })
}

// Edges returns the places that would split off one letter or none.
func Edges(word string) Set {
	_, first := utf8.DecodeRuneInString(word)
	_, last := utf8.DecodeLastRuneInString(word)
	return At(0) | At(first) | At(len(word)-last) | At(len(word))
}

// vowelLen returns the length of the vowel at part[i:], or 0 for a consonant.
func vowelLen(part string, i int) int {
	r, size := utf8.DecodeRuneInString(part[i:])
	if !letters.IsVowel(r) {
		return 0
	}
	base, rest := letters.Base(r), part[i+size:]
	switch {
	case base == 'u' && i > 0 && part[i-1] == 'q':
		return 0
	case base == 'y' && i == 0 && rest != "" && letters.IsVowel(rune(rest[0])):
		return 0 // yoga
	case base == 'y' && i > 0 && startsSyllable(part[i:]) && strings.IndexByte("aeou", part[i-1]) >= 0:
		return 0
	case startsSyllable(rest):
		return size // To-yo-ta
	case base == 'i' && (strings.HasPrefix(rest, "ee") || isOwnEu(rest)):
		return size // financi-eel, seri-eus
	case base == 'e' && (rest == "um" || rest == "ums"):
		return size // muse-um
	}
	for _, v := range vowels[base] {
		if strings.HasPrefix(rest, v[1:]) {
			return size + len(v) - 1
		}
	}
	return size
}

// startsSyllable reports whether what follows a vowel starts with a y that is a consonant.
func startsSyllable(rest string) bool {
	return len(rest) > 1 && rest[0] == 'y' && strings.IndexByte("aou", rest[1]) >= 0
}

// isOwnEu reports whether what follows an i starts with an eu of its own, unlike
// that of nieuw.
func isOwnEu(rest string) bool {
	return strings.HasPrefix(rest, "eu") && !strings.HasPrefix(rest, "euw")
}

// onsetLen returns how much of the consonants between two vowels goes with the second.
func onsetLen(cluster string) int {
	n := len(cluster)
	if n < 2 {
		return n // he-ren
	}
	for _, onset := range &onsets {
		if n > 2 && strings.HasSuffix(cluster, onset) {
			return len(onset)
		}
	}
	if slices.Contains(cohesive[:], cluster[n-2:]) {
		return 2
	}
	_, size := utf8.DecodeLastRuneInString(cluster)
	return size // wer-ken
}
