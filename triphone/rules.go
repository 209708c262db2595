package triphone

// A rule says how some letters sound between two contexts.
//
// In a context V is a vowel, C a consonant, # the edge of the word and [ei] one
// of those letters; * (left only) asks for a vowel anywhere further back, so it
// tells an ending from a word of one syllable.
//
// Where the spelling leaves the sound open, other is the second possibility,
// mostly that of a loan word. A dash is silence. The phonemes are those of [ipa].
type rule struct{ left, letters, right, usual, other string }

// rules are tried in order, by first letter; the last of each letter always fits.
var rules = [...][]rule{
	'a': {
		{"", "aai", "", "aj", ""}, {"", "aa", "", "a", ""}, {"", "ae", "", "a", "e"},
		{"", "auw", "", "Mw", "M-"}, {"", "au", "", "M", "o"},
		{"", "aill", "", "Aj", ""}, {"", "ail", "#", "Aj", "el"}, {"", "air", "", "Er", ""},
		{"", "ai", "", "e", "K"}, {"", "ay", "V", "aj", "ej"}, {"", "ay", "", "e", "K"},
		{"", "a", "Ce#", "a", "e"}, // lade, cake
		{"", "a", "#", "a", ""}, {"", "a", "V", "a", ""}, {"", "a", "CV", "a", ""},
		{"", "a", "", "A", ""},
	},
	'b': {{"", "b", "", "b", ""}},
	'c': {
		{"", "ch", "[rl]", "x", "k"}, {"", "ch", "t", "x", ""},
		{"", "ch", "", "x", "S"}, // chaos, chef
		{"", "ck", "", "k", ""}, {"", "cc", "[eiy]", "ks", ""},
		{"", "ci", "[ao]", "si", "S-"}, {"", "c", "[eiy]", "s", ""}, {"", "c", "", "k", ""},
	},
	'd': {{"", "dt", "", "t", ""}, {"", "dg", "e#", "dZ", ""}, {"", "d", "", "d", ""}},
	'e': {
		{"", "eau", "x#", "o", ""}, {"", "eau", "", "o", ""}, {"", "eeuw", "", "ew", ""},
		{"", "eee", "", "e", ""}, {"", "ee", "", "e", "i"}, // keel, keeper
		{"", "eij", "", "K", ""}, {"", "ei", "", "K", ""}, {"", "ey", "", "K", "i"},
		{"", "eui", "", "L", ""}, {"", "eu", "", "2", "L"},
		{"", "ea", "", "ea", "i-"}, // ideaal, team
		// Unstressed prefixes and endings have a schwa.
		{"#[bg]", "e", "C*", "@", "e"}, {"#v", "e", "r*", "@", "E"}, {"#[dtjzmw]", "e", "#", "@", ""},
		{"*", "e", "#", "@", ""}, {"*", "en", "#", "@n", "@-"},
		{"*", "e", "[lmnrs]#", "@", "E"}, {"*", "e", "[lmnr][sdt]#", "@", "E"}, {"*", "e", "lij", "@", ""},
		{"*", "e", "[lnr]V", "@", "e"}, {"*", "e", "[lnr]C", "@", "E"},
		{"", "e", "#", "e", ""}, {"", "e", "V", "e", ""}, {"", "e", "CV", "e", "@"}, {"", "e", "", "E", ""},
	},
	'f': {{"", "f", "", "f", ""}},
	'g': {
		{"V", "gn", "[eo]", "Gn", "nj"}, // magneet, champagne
		{"", "gu", "[ei]", "g-", "Gw"}, {"", "gh", "[ei]", "Gh", "g-"},
		{"*a", "g", "e#", "Z", "G"},
		{"", "g", "[eiy]", "G", "Z"}, // geel, genre
		{"", "g", "", "G", "g"},      // gat, goal
	},
	'h': {{"V", "h", "#", "-", ""}, {"", "h", "", "h", ""}},
	'i': {
		{"*l", "ij", "k", "@", "K"}, {"", "ij", "", "K", ""}, {"", "ieuw", "", "iw", ""},
		{"", "i", "ee", "i", ""}, {"", "ieu", "", "i2", ""}, {"", "ie", "", "i", ""},
		{"*", "isch", "", "is", ""}, {"*", "i", "g#", "@", ""}, {"*", "i", "g[eh]", "@", "i"},
		{"", "igh", "t", "IGh", "Aj-"}, {"", "i", "Ce#", "i-", "Aj"}, // machine, online
		{"", "i", "#", "i", ""}, {"", "i", "V", "i", "j"}, {"", "i", "CV", "i", ""}, {"", "i", "", "I", ""},
	},
	'j': {{"", "j", "[aeiou]", "j", "Z"}, {"", "j", "", "j", ""}}, // jaar, journaal
	'k': {{"", "k", "", "k", ""}},
	'l': {{"i", "ll", "[eo]", "l", "j"}, {"", "l", "", "l", ""}}, // pillen, vanille
	'm': {{"", "m", "", "m", ""}},
	'n': {{"", "ng", "V", "N-", "nG"}, {"", "ng", "", "N", ""}, {"", "n", "[kqx]", "N", ""}, {"", "n", "", "n", ""}},
	'o': {
		{"", "ooi", "", "oj", ""}, {"", "oei", "", "uj", ""}, {"", "oeu", "", "2", ""},
		{"", "oo", "", "o", "u"}, // boom, pool
		{"", "oe", "", "u", ""}, {"", "ouw", "", "Mw", "M-"}, {"", "ouill", "", "uj", ""},
		{"", "ou", "", "M", "u"}, // hout, route
		{"", "oi", "", "Oj", "wa"}, {"", "oy", "", "Oj", "wa"}, {"", "oa", "", "oa", "o-"},
		{"", "ow", "#", "o", "M"}, {"", "ow", "C", "M", "o"},
		{"", "o", "#", "o", ""}, {"", "o", "V", "o", ""}, {"", "o", "CV", "o", ""}, {"", "o", "", "O", ""},
	},
	'p': {{"#", "ph", "", "f", ""}, {"", "ph", "", "ph", "f-"}, {"", "p", "", "p", ""}},
	'q': {{"", "que", "#", "k", ""}, {"", "qu", "", "kw", "k-"}, {"", "q", "", "k", ""}},
	'r': {{"#", "rh", "", "r", ""}, {"", "r", "", "r", ""}},
	's': {
		{"", "sch", "#", "s", "S"}, {"", "sch", "r", "sx", "s-"}, {"", "sch", "", "sx", "S-"},
		{"#", "sj", "", "S", ""}, {"", "sj", "", "S-", "sj"}, {"#", "sh", "", "S", ""}, {"", "sh", "#", "S", ""},
		{"", "sh", "", "sh", "S-"}, {"", "sc", "[eiy]", "s", ""},
		{"V", "s", "V", "z", "s"}, {"", "s", "", "s", ""},
	},
	't': {
		{"", "tch", "", "tS", ""}, {"#", "th", "", "t", ""}, {"", "th", "V", "t-", "th"}, {"", "th", "", "t", ""},
		{"[cp]", "t", "i[eao]", "s", "t"},                                     // actie
		{"V", "t", "i[eao]", "ts", "t-"}, {"[nr]", "t", "i[eao]", "ts", "t-"}, // politie, sympathie
		{"s", "t", "j", "t", "-"}, {"", "t", "", "t", ""},
	},
	'u': {
		{"", "uu", "", "y", ""}, {"", "uij", "", "L", ""}, {"", "ui", "", "L", ""}, {"", "uy", "", "L", ""},
		// German, Italian and other names keep their own u.
		{"", "u", "#", "y", "u"}, {"", "u", "V", "y", "w"}, {"", "u", "CV", "y", "u"}, {"", "u", "", "Y", "u"},
	},
	'v': {{"", "v", "", "v", ""}},
	'w': {{"#", "wr", "", "vr", ""}, {"#", "wh", "", "w", ""}, {"", "w", "", "w", ""}},
	'x': {{"[ae]u", "x", "#", "-", ""}, {"", "x", "", "ks", ""}},
	'y': {
		{"#", "y", "V", "j", ""}, {"V", "y", "V", "j", ""},
		{"", "y", "CC", "I", "K"}, {"", "y", "", "i", "K"}, // y for ij, as in old names
	},
	'z': {{"", "zz", "", "ts", "z-"}, {"t", "z", "", "s", ""}, {"", "z", "", "z", ""}},
}

// ipa spells the phonemes that are not their own letter.
var ipa = [128]string{
	'a': "aː", 'A': "ɑ", 'e': "eː", 'E': "ɛ", 'I': "ɪ", 'o': "oː", 'O': "ɔ", 'Y': "ʏ", '@': "ə",
	'2': "øː", 'K': "ɛi", 'L': "œy", 'M': "ɑu", 'g': "ɡ", 'G': "ɣ", 'S': "ʃ", 'Z': "ʒ", 'N': "ŋ", 'w': "ʋ",
}

// voiceless gives the sound of a voiced obstruent at the end of a syllable.
var voiceless = [128]byte{'b': 'p', 'd': 't', 'g': 'k', 'v': 'f', 'z': 's', 'G': 'x', 'Z': 'S'}

// family numbers the phonemes that writers mix up most: those that differ only
// in length or voice. Triphones are made of families.
var family = [128]byte{
	'a': 1, 'A': 1, 'e': 2, 'E': 2, '@': 2, 'i': 3, 'I': 3, 'o': 4, 'O': 4, 'y': 5, 'Y': 5,
	'u': 6, '2': 7, 'K': 8, 'L': 9, 'M': 10,
	'p': 11, 'b': 11, 't': 12, 'd': 12, 'k': 13, 'g': 13, 'f': 14, 'v': 14,
	's': 15, 'z': 15, 'S': 15, 'Z': 15, 'x': 16, 'G': 16, 'n': 17, 'N': 17,
	'm': 18, 'l': 19, 'r': 20, 'w': 21, 'j': 22, 'h': 23,
}

// lastVowel is the highest family of vowels.
const lastVowel = 10
