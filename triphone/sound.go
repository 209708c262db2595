// Package triphone finds words by their sound, after Van Berkel and De Smedt.
//
// Rules turn letters into phonemes. The phonemes are cut into overlapping
// triples, triphones, and an index lists the words that hold each triple. The
// words that share most triphones with a misspelling are found even when it has
// a typing error as well as a wrong idea of the spelling.
package triphone

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
)

// maxLetters bounds the work on one word. The longest listed words fit.
const maxLetters = 64

const silence = '-'

// A Sound is the pronunciation of a word, with a second possibility wherever
// the spelling leaves it open. It does not mark stress.
type Sound struct{ slots []slot }

// A slot holds the usual phoneme and the other one; they are equal when sure.
type slot [2]byte

// Of returns the sound of the first 64 letters of word.
func Of(word string) Sound {
	var buf [maxLetters + 8]byte
	text := prepare(buf[:0], word)
	slots := make([]slot, 0, len(text)+2)
	for i := 0; i < len(text); {
		if text[i] < 'a' || text[i] > 'z' {
			if text[i] == '#' {
				devoice(slots)
			}
			i++
			continue
		}
		r := firstRule(text, i)
		for k := range len(r.usual) {
			s := slot{r.usual[k], r.usual[k]}
			if r.other != "" {
				s[1] = r.other[k]
			}
			slots = add(slots, s)
		}
		i += len(r.letters)
	}
	return Sound{slots}
}

// Transcribe returns the pronunciation of word in IPA: the usual one and, if the
// spelling allows it, that of a loan word. It is empty without Latin letters.
func Transcribe(word string) []string {
	var all []string
	sound := Of(word)
	for variant := range 2 {
		var b strings.Builder
		for _, s := range sound.slots {
			if p := s[variant]; ipa[p] != "" {
				b.WriteString(ipa[p])
			} else if p != silence {
				b.WriteByte(p)
			}
		}
		if b.Len() > 0 {
			all = append(all, b.String())
		}
	}
	return slices.Compact(all)
}

// prepare writes word in plain small letters, with # at the edges of its parts
// and | where a diaeresis or an apostrophe keeps two letters apart.
func prepare(dst []byte, word string) []byte {
	dst = append(dst, '#')
	for _, r := range word {
		if len(dst) > maxLetters {
			break
		}
		switch base := letters.Base(r); {
		case r == 'é' || r == 'É':
			dst = append(dst, "ee"...)
		case r == 'ç':
			dst = append(dst, "ss"...)
		case r == 'ĳ' || r == 'Ĳ':
			dst = append(dst, "ij"...)
		case r == '\'' || r == '’':
			dst = append(dst, '|')
		case r == '-' || r == ' ':
			dst = append(dst, '#')
		case letters.HasDiaeresis(r) && isVowel(dst[len(dst)-1]):
			dst = append(dst, '|', base)
		case base != 0:
			dst = append(dst, base)
		}
	}
	return append(dst, '#')
}

func firstRule(text []byte, i int) *rule {
	list := rules[text[i]]
	for k := range len(list) - 1 {
		r := &list[k]
		end := i + len(r.letters)
		if end < len(text) && string(text[i:end]) == r.letters && fits(r.right, text, end, 1) && fits(r.left, text, i-1, -1) {
			return r
		}
	}
	return &list[len(list)-1]
}

// fits matches a context against text from i on, rightwards (step 1) or leftwards (-1).
func fits(context string, text []byte, i, step int) bool {
	for ; context != ""; i += step {
		if i < 0 || i >= len(text) {
			return false
		}
		var set string
		set, context = nextSet(context, step)
		var ok bool
		switch c := text[i]; set {
		case "*":
			for ; !ok && text[i] != '#'; i += step {
				ok = isVowel(text[i])
			}
		case "V":
			ok = isVowel(c) || c == '|'
		case "C":
			ok = !isVowel(c) && c != '#' && c != '|'
		default:
			ok = strings.IndexByte(set, c) >= 0
		}
		if !ok {
			return false
		}
	}
	return true
}

// nextSet takes one symbol or bracketed set off the near end of a context.
func nextSet(context string, step int) (set, rest string) {
	last := len(context) - 1
	switch {
	case step > 0 && context[0] == '[':
		set, rest, _ = strings.Cut(context[1:], "]")
		return set, rest
	case step > 0:
		return context[:1], context[1:]
	case context[last] == ']':
		open := strings.LastIndexByte(context, '[')
		return context[open+1 : last], context[:open]
	}
	return context[last:], context[:last]
}

func isVowel(c byte) bool {
	return c == 'a' || c == 'e' || c == 'i' || c == 'o' || c == 'u' || c == 'y'
}

// add appends a phoneme. An obstruent before it may lose its voice (hoofdstad),
// and a double consonant sounds once.
func add(slots []slot, s slot) []slot {
	if s == (slot{silence, silence}) {
		return slots
	}
	n := len(slots)
	if n == 0 || family[s[0]] <= lastVowel {
		return append(slots, s)
	}
	if slots[n-1][0] != s[0] && strings.IndexByte("ptkfsxShmn", s[0]) >= 0 {
		devoice(slots)
	}
	if slots[n-1][0] == s[0] {
		return slots
	}
	return append(slots, s)
}

// devoice takes the voice from the obstruents that end slots (hoofd, heb).
func devoice(slots []slot) {
	for i := len(slots) - 1; i >= 0 && voiceless[slots[i][0]] != 0; i-- {
		for variant, p := range slots[i] {
			if voiceless[p] != 0 {
				slots[i][variant] = voiceless[p]
			}
		}
	}
}
