package morph

import "strings"

// AdjectiveE returns the candidates for an adjective's form in -e, or nil if
// its ending never takes one (houten, roze, lila).
func AdjectiveE(adjective string) []string {
	switch {
	case EndsIn(adjective, "ee", "oe", "ie"):
		return []string{adjective + "ë"}
	case EndsIn(adjective, "e", "a", "o", "y", "é", "i") && !EndsIn(adjective, "ai", "oi", "ui", "ei"):
		return nil
	case strings.HasSuffix(adjective, "en") && Unstressed(adjective):
		return nil
	}
	return suffixed(Open(adjective), "e")
}

// Comparative returns the comparative, given the adjective and its form in -e
// (itself if it has none).
func Comparative(adjective, withE string) string {
	switch {
	case strings.HasSuffix(adjective, "r"):
		return adjective + "der"
	case withE != adjective || strings.HasSuffix(adjective, "e"):
		return withE + "r"
	}
	return Affix(adjective, "er")
}

// Superlative returns the superlative: mooist, wijst.
func Superlative(adjective string) string {
	if EndsIn(adjective, "s") {
		return adjective + "t"
	}
	return adjective + "st"
}

// Partitive returns the form after "iets": moois, vers.
func Partitive(adjective string) string {
	if EndsIn(adjective, "s", "sch", "x") {
		return adjective
	}
	return adjective + "s"
}

// learned lists plural endings from Latin, Greek and Italian, and -heid.
var learned = [][2]string{
	{"heid", "heden"}, {"icus", "ici"}, {"um", "a"}, {"us", "i"}, {"is", "es"}, {"ex", "ices"}, {"ix", "ices"},
	{"man", "lieden"}, {"man", "lui"}, {"ma", "mata"}, {"on", "a"},
}

// Plurals returns the candidates for a noun's plural.
func Plurals(noun string) []string {
	withS := noun + "s"
	if openVowel(noun) || !HasVowel(lastPart(noun)) || lastPart(noun) == strings.ToUpper(lastPart(noun)) {
		withS = noun + "'s"
	}
	var withEn []string
	switch {
	case EndsIn(noun, "ee"):
		withEn = []string{noun + "ën"}
	case EndsIn(noun, "ie"):
		withEn = []string{noun + "ën", strings.TrimSuffix(noun, "e") + "ën"}
	case EndsIn(noun, "e"):
		withEn = []string{noun + "n"}
	case !openVowel(noun):
		withEn = suffixed(Open(noun), "en")
	}
	plurals := append(withEn, withS)
	switch {
	case EndsIn(noun, "s", "x", "z") && withS == noun+"s":
		plurals = withEn
	case withS != noun+"s", Unstressed(noun) && !EndsIn(noun, "ig"), EndsIn(noun, "e", "é", "eur", "ier", "aar", "um", "eau", "or") && !EndsIn(noun, "ee"):
		plurals = append([]string{withS}, withEn...)
	}
	for i, l := range learned {
		if rest, ok := strings.CutSuffix(noun, l[0]); ok && len(rest) > 2 {
			if i < 2 {
				return []string{rest + l[1]}
			}
			plurals = append(plurals, rest+l[1])
		}
	}
	return plurals
}

func lastPart(word string) string { return word[strings.LastIndexByte(word, '-')+1:] }

// openVowel reports whether a word ends in one long vowel letter, which would
// be read as short before an s: auto, baby.
func openVowel(word string) bool {
	_, nucleus, coda := rhyme(word)
	_, vowel := lastVowel(nucleus)
	return coda == "" && len(vowel) == 1 && vowel != "e" && !EndsIn(word, "ay", "ey", "oy")
}

// Diminutives returns the candidates for a noun's diminutive.
func Diminutives(noun string) []string {
	onset, nucleus, coda := rhyme(noun)
	_, vowel := lastVowel(nucleus)
	last := lastPart(noun)
	switch {
	case !HasVowel(last) || last == strings.ToUpper(last):
		return []string{noun + "'tje", noun + "'je"}
	case openVowel(noun) && vowel == "y":
		return []string{noun + "'tje"}
	case openVowel(noun) && vowel == "i":
		return []string{noun + "etje"}
	case openVowel(noun):
		return []string{noun + vowel + "tje", noun + "'tje"}
	case vowel == "é" && coda == "":
		return []string{strings.TrimSuffix(noun, "é") + "eetje"}
	case coda == "" || coda == "w":
		return []string{noun + "tje"}
	case coda == "ng" && vowel == "i" && HasVowel(onset) && !EndsIn(noun, "ling", "ering", "ening"):
		return []string{strings.TrimSuffix(noun, "g") + "kje", noun + "etje"}
	case coda == "ng":
		return []string{noun + "etje", strings.TrimSuffix(noun, "g") + "kje"}
	}
	plain := noun + "je"
	if EndsIn(coda, "m") {
		plain = noun + "pje"
	} else if EndsIn(coda, "l", "n", "r") {
		plain = noun + "tje"
	}
	if len(coda) != 1 || !short(vowel) {
		return []string{plain, noun + "etje"}
	}
	doubled := noun + coda + "etje"
	if strings.Contains("lmnr", coda) && !Unstressed(noun) && (!HasVowel(onset) || !EndsIn(noun, "um", "or")) {
		return []string{doubled, plain}
	}
	return []string{plain, doubled}
}

func suffixed(shapes []string, ending string) []string {
	for i, s := range shapes {
		shapes[i] = Affix(s, ending)
	}
	return shapes
}
