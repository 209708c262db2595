package morph

import "strings"

// Stems returns the possible stems (the ik-form) of an infinitive in -en.
func Stems(infinitive string) []string {
	if letters, ok := strings.CutSuffix(infinitive, "'en"); ok && letters != "" {
		return []string{letters} // sms'en
	}
	if EndsIn(infinitive, "een", "oen", "ien") && !EndsIn(infinitive, "aien", "oien", "eien", "uien") {
		return nil // been, groen: no ending at all
	}
	raw, ok := strings.CutSuffix(infinitive, "en")
	if !ok {
		if raw, ok = strings.CutSuffix(infinitive, "ën"); !ok {
			return nil
		}
		if strings.HasSuffix(raw, "i") {
			return []string{raw + "e", raw} // ruziën, skiën
		}
	}
	onset, nucleus, coda := rhyme(raw)
	if nucleus == "" {
		return nil
	}
	before, vowel := lastVowel(nucleus)
	loan := raw + "e" // English verbs keep their silent e: update, race
	switch {
	case len(coda) == 2 && coda[0] == coda[1]:
		return []string{raw[:len(raw)-1], raw}
	case len(coda) == 1 && vowel == "ea":
		return []string{raw, loan, onset + nucleus + "a" + coda} // streamen, leasen, beamen
	case coda == "ch" && vowel == "o":
		return []string{raw, onset + "ooch"}
	case coda == "c":
		return []string{loan}
	case len(coda) != 1 || !short(vowel) || strings.Contains("wxj", coda):
		return []string{devoice(raw), loan, raw}
	case vowel == "i" || vowel == "ï" || vowel == "y":
		if coda == "g" || coda == "k" {
			return []string{raw, loan}
		}
		return []string{loan, devoice(raw)}
	}
	long := devoice(onset + nucleus + vowel + coda)
	if vowel == "ë" {
		long = onset + before + "ëe" + coda // creëren
		if strings.HasSuffix(before, "i") {
			long = onset + before + "ee" + coda // kopiëren
		}
	}
	if Unstressed(raw) && !stressedEnding(raw) {
		return []string{raw, long, loan}
	}
	if HasVowel(onset) {
		return []string{long, raw, loan}
	}
	return []string{long, loan}
}

// stressedEnding tells the loan suffix of regeren and noteren from the schwa of
// leveren and fluisteren, by the consonants before it.
func stressedEnding(raw string) bool {
	before, ok := strings.CutSuffix(raw, "er")
	if !ok {
		return strings.HasSuffix(raw, "ër")
	}
	native := []string{"dd", "bb", "gg", "kk", "pp", "tt", "mm", "ff", "nd", "ld", "st", "nk", "ng", "mp", "ed", "ev", "ijv", "ijd", "uiv", "oud", "uit", "oet", "euk", "ek"}
	return !EndsIn(before, native...) || Syllables(before) > 2 && EndsIn(before, "nd", "ld", "st")
}

// WithT returns the form for jij and hij: wordt, gaat, zet.
func WithT(stem string) string {
	if strings.HasSuffix(stem, "t") {
		return stem
	}
	return closed(stem) + "t"
}

// closed returns a stem as it is written before a final d or t: gaa-t, echoo-t, skie-t, sms'-t.
func closed(stem string) string {
	switch {
	case !HasVowel(stem):
		return stem + "'"
	case openVowel(stem) && EndsIn(stem, "a", "o", "u"):
		return stem + stem[len(stem)-1:]
	case openVowel(stem) && EndsIn(stem, "i"):
		return stem + "e"
	}
	return stem
}

// Ge puts ge- before the rest of a participle: geëerd, ge-e-maild, ge-sms't.
func Ge(rest string) string {
	if !HasVowel(rest) || strings.IndexByte(rest, '-') == 1 {
		return "ge-" + rest
	}
	return Affix("ge", rest)
}

// WithoutGe returns a verb's participle as it stands after an unstressed prefix:
// ver-golden, but her-gebruikt.
func WithoutGe(infinitive, participle string) string {
	prefix, _ := CutPrefix(infinitive)
	rest, ok := strings.CutPrefix(participle, "ge")
	if !ok || prefix == "ge" && !strings.HasPrefix(rest, "ge") {
		return participle
	}
	return WithoutDiaeresis(rest)
}

// WithoutDiaeresis restores the first letter of a stem that followed a prefix: ïnd gives ind.
func WithoutDiaeresis(stem string) string {
	for plain, marked := range diaereses {
		if rest, ok := strings.CutPrefix(stem, marked); ok {
			return string(plain) + rest
		}
	}
	return stem
}

// Dental returns "t" or "d", the letter of the weak past and participle. By
// 't kofschip the sound before -en decides, not the spelling of the stem.
func Dental(infinitive string) string {
	if EndsIn(strings.TrimSuffix(strings.TrimSuffix(infinitive, "en"), "'"), "t", "k", "f", "s", "ch", "p", "x", "sh", "c", "sj", "th", "q") {
		return "t"
	}
	return "d"
}

// Weak returns the past singular of a weak verb and its participle without ge-.
func Weak(stem, dental string) (past, participle string) {
	switch {
	case strings.HasSuffix(stem, dental):
		return stem + dental + "e", stem
	case !HasVowel(stem) || EndsIn(stem, "i"):
		stem = closed(stem)
		return stem + dental + "e", stem + dental
	}
	return stem + dental + "e", closed(stem) + dental
}

// ParticipleE returns a past participle as it stands after "de": vergrote,
// geredde, gedane. One in -en does not change.
func ParticipleE(participle string) string {
	switch {
	case EndsIn(participle, "aan"):
		return Open(participle)[0] + "e"
	case EndsIn(participle, "en"):
		return participle
	case EndsIn(participle, "datet", "letet", "ted", "ced", "ket", "cet", "ved", "med", "led", "ned", "bed", "ged") && loanParticiple(participle):
		return participle + "e"
	}
	return Open(participle)[0] + "e"
}

// loanParticiple tells geüpdatet and getimed, whose last e is silent, from gezet and gered.
func loanParticiple(participle string) bool {
	rest := participle[:len(participle)-3]
	return EndsIn(rest, "a", "i", "o", "u", "y", "le", "an", "ar")
}

// Unstressed prefixes take no ge- in the participle and never leave their verb.
var inseparable = []string{"be", "ge", "her", "er", "ont", "ver"}

// CutPrefix cuts an unstressed prefix such as ver- off a verb, if a syllable
// besides the ending is left (verhuizen, but not verven).
func CutPrefix(infinitive string) (prefix, rest string) {
	for _, p := range inseparable {
		rest, ok := strings.CutPrefix(infinitive, p)
		if !ok || len(rest) < 4 || Syllables(rest) < 2 && !EndsIn(rest, "aan", "doen", "zien", "ien") {
			continue
		}
		if p[len(p)-1] != 'e' || !strings.ContainsRune("eiu", rune(rest[0])) {
			return p, rest
		}
	}
	return "", infinitive
}

// Particles are the words that commonly form separable verbs (opbellen), longest first.
var Particles = strings.Fields(`achterover achteraan achterna achterom achterop achteruit achtereen onderdoor ondereen onderuit
	tegemoet vooruit voorover voorbij vooraf voorop overeen overhoop omhoog omlaag omver aaneen bijeen dooreen ineen opeen uiteen
	terecht teweeg teniet teloor achter binnen buiten boven dicht gelijk gereed kapot klaar langs onder samen schoon stil tegen terug tussen
	thuis voort droog door goed heen leeg mede neder neer open over plat rond stuk vast voor vrij weer
	aan bij los mee mis toe uit vol weg af in na om op`)

// EitherWay lists the particles that are also unstressed prefixes: óverkomen
// gives overgekomen, overkómen gives overkomen.
var EitherWay = strings.Fields("aan achter door mis om onder over vol voor weer")
