// Package morph holds the regular spelling rules of Dutch inflection. Spelling
// does not show stress or origin, so most rules give several candidates, the
// likeliest first. The lexicon's builder picks those that the word list has;
// for a new word the first is used.
package morph

import (
	"slices"
	"strings"
	"unicode/utf8"
)

const vowels = "aeiouyáàâäéèêëíìîïóòôöúùûüAEIOUY"

// IsVowel reports whether r is a vowel letter.
func IsVowel(r rune) bool { return strings.ContainsRune(vowels, r) }

// HasVowel reports whether s has a vowel letter.
func HasVowel(s string) bool { return strings.ContainsAny(s, vowels) }

// EndsIn reports whether word ends in one of the suffixes.
func EndsIn(word string, suffixes ...string) bool {
	return slices.ContainsFunc(suffixes, func(s string) bool { return strings.HasSuffix(word, s) })
}

// rhyme cuts a word around its last run of vowels: gr, oo, t.
func rhyme(word string) (onset, nucleus, coda string) {
	onset = strings.TrimRightFunc(word, func(r rune) bool { return !IsVowel(r) })
	coda = word[len(onset):]
	rest := strings.TrimRightFunc(onset, IsVowel)
	nucleus = onset[len(rest):]
	switch {
	case strings.HasSuffix(nucleus, "i") && strings.HasPrefix(coda, "j"):
		nucleus, coda = nucleus+"j", coda[1:]
	case len(nucleus) > 1 && (nucleus[0] == 'y' || nucleus[0] == 'u' && strings.HasSuffix(rest, "q")):
		rest, nucleus = rest+nucleus[:1], nucleus[1:]
	}
	return rest, nucleus, coda
}

// lastVowel splits a run of vowels that holds two syllables (du-el, re-ëel,
// fi-li-aal) and returns the vowel of the last.
func lastVowel(nucleus string) (before, last string) {
	if i := strings.LastIndexAny(nucleus, "ëïöü"); i > 0 {
		return nucleus[:i], nucleus[i:]
	}
	for _, v := range []string{"aa", "ee", "oo", "uu", "ie", "oe", "eu", "ui", "ei", "ou", "au", "ai", "oi", "ij", "oa", "ea"} {
		if strings.HasSuffix(nucleus, v) {
			return nucleus[:len(nucleus)-2], v
		}
	}
	_, size := utf8.DecodeLastRuneInString(nucleus)
	return nucleus[:len(nucleus)-size], nucleus[len(nucleus)-size:]
}

// Syllables estimates the number of syllables of a word.
func Syllables(word string) int {
	return len(strings.FieldsFunc(word, func(r rune) bool { return !IsVowel(r) }))
}

func short(vowel string) bool { return utf8.RuneCountInString(vowel) == 1 }

// Unstressed reports whether the word ends in a syllable that looks like a
// schwa (tafel, open, aardig, lelijk) and so keeps its shape before an ending.
func Unstressed(word string) bool {
	onset, nucleus, coda := rhyme(word)
	if !HasVowel(onset) && !strings.ContainsAny(nucleus, "ëï") && len(nucleus) < 3 {
		return false
	}
	_, vowel := lastVowel(nucleus)
	if nucleus == "aie" || nucleus == "oie" || strings.HasSuffix(nucleus, "aaie") || strings.HasSuffix(nucleus, "ooie") ||
		nucleus == "oeie" || nucleus == "eie" || nucleus == "uie" {
		vowel = "e"
	}
	switch vowel {
	case "e", "ë":
		return len(coda) == 1 && strings.Contains("lmnr", coda)
	case "i", "ï":
		return coda == "g"
	}
	return false
}

// Open returns the shapes a word may take before an ending that starts with a
// vowel: groot gives grot-, dik gives dikk-, lief gives liev-.
func Open(word string) []string {
	onset, nucleus, coda := rhyme(word)
	before, vowel := lastVowel(nucleus)
	shapes := []string{word}
	switch {
	case len(coda) != 1 || strings.Contains("wxhj", coda):
	case vowel == "aa" || vowel == "ee" || vowel == "oo" || vowel == "uu":
		single := vowel[:1]
		if vowel == "ee" && strings.HasSuffix(before, "i") {
			single = "ë" // industrieel, industriële
		}
		shapes = []string{onset + before + single + coda}
	case vowel == "ëe":
		shapes = []string{onset + before + "ë" + coda}
	case short(vowel) && Unstressed(word):
		shapes = []string{word, word + coda}
	case short(vowel):
		return []string{word + coda, word}
	}
	voiced := voice(shapes[0])
	switch {
	case voiced == shapes[0]:
		return shapes
	case len(coda) == 1 && !EndsIn(word, "graaf", "soof", "ees", "kuis", "ies", "eis") || EndsIn(coda, "lf", "rf"):
		return []string{voiced, shapes[0]}
	}
	return append(shapes, voiced)
}

// voice turns a final f or s into the v or z that it is between vowels.
func voice(word string) string {
	if rest, ok := strings.CutSuffix(word, "f"); ok {
		return rest + "v"
	}
	if rest, ok := strings.CutSuffix(word, "s"); ok {
		return rest + "z"
	}
	return word
}

func devoice(word string) string {
	if rest, ok := strings.CutSuffix(word, "v"); ok {
		return rest + "f"
	}
	if rest, ok := strings.CutSuffix(word, "z"); ok {
		return rest + "s"
	}
	return word
}

// Clash reports whether the last vowel of left and the first of right would be
// read as one sound. A compound then takes a hyphen, a derivation a diaeresis.
func Clash(left, right string) bool {
	if left == "" || right == "" {
		return false
	}
	switch left[len(left)-1:] + right[:1] {
	case "aa", "ae", "ai", "au", "ee", "ei", "eu", "ie", "ii", "ij", "oe", "oi", "oo", "ou", "ui", "uu":
		return true
	}
	return false
}

var diaereses = map[byte]string{'e': "ë", 'i': "ï", 'u': "ü", 'a': "ä", 'o': "ö"}

// Affix joins an affix and a stem, in either order: ge and eerd give geëerd.
func Affix(left, right string) string {
	// The i of aai, ooi, oei, ui and ei closes its syllable: mooie, luie.
	glide := strings.HasSuffix(left, "i") && EndsIn(left, "ai", "oi", "ei", "ui")
	if Clash(left, right) && !glide && right[0] != 'j' && !strings.HasPrefix(right, "ij") {
		return left + diaereses[right[0]] + right[1:]
	}
	return left + right
}

// Compound joins two parts of a compound: na and apen give na-apen.
func Compound(left, right string) string {
	if Clash(left, right) {
		return left + "-" + right
	}
	return left + right
}

// StripAccents removes the acute accents that mark stress (écht, vóór).
func StripAccents(word string) string {
	return strings.Map(func(r rune) rune {
		if i := slices.Index(acutes[:], r); i >= 0 {
			return rune("aeiouyAEIOU"[i])
		}
		if r == '\u0301' { // on the j of íj́
			return -1
		}
		return r
	}, word)
}

var acutes = [...]rune{'á', 'é', 'í', 'ó', 'ú', 'ý', 'Á', 'É', 'Í', 'Ó', 'Ú'}
