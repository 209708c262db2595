package lexicon

import "strings"

// Features is a set of grammatical properties. A value that a tag leaves open
// sets every bit it allows, so two words agree when their bits intersect.
//
// Common and Neuter say which article a word goes with. Plural nouns take "de"
// and so are Common; "de" itself is Singular, Plural and Common. On determiners,
// possessives included, number and gender are those that the noun must have.
type Features uint64

// The features, with the CGN values they stand for.
const (
	Singular          Features = 1 << iota // ev, met-t
	Plural                                 // mv, mv-n
	Common                                 // zijd: a de-word
	Neuter                                 // onz: a het-word
	Proper                                 // eigen, deeleigen
	Diminutive                             // dim
	Genitive                               // gen
	Dative                                 // dat, bijz: old case forms in fixed phrases
	Finite                                 // pv
	Infinitive                             // inf
	PastParticiple                         // vd
	PresentParticiple                      // od
	Present                                // tgw
	Past                                   // verl
	WithT                                  // met-t: wordt, heeft; not is, kan, or moet, whose stem ends in t
	Subjunctive                            // conj
	Prenominal                             // prenom
	Nominal                                // nom
	Postnominal                            // postnom; fin on prepositions and particles
	Free                                   // vrij
	WithE                                  // met-e
	WithoutE                               // zonder
	WithS                                  // met-s: iets moois
	Comparative                            // comp
	Superlative                            // sup
	First                                  // 1
	Second                                 // 2, 2v, 2b
	Third                                  // 3, 3p, 3o, 3m, 3v
	Polite                                 // 2b; also 2, the tag of gij and uw
	Personal                               // pers, pr
	Possessive                             // bez
	Reflexive                              // refl, pr
	Reciprocal                             // recip
	Relative                               // betr, vb
	Demonstrative                          // aanw
	Interrogative                          // vrag, vb
	Determiner                             // det, grad, and all articles
	Adverbial                              // adv-pron: er, daar, waar
	Nominative                             // nomin; stan on pronouns that stand alone
	Oblique                                // obl; stan on pronouns that stand alone
	Reduced                                // red: je, me, z'n
	Emphatic                               // nadr: ikzelf, jullie
	Definite                               // bep
	Indefinite                             // onbep
	Masculine                              // masc, 3m
	Feminine                               // fem, 3v
	OwnerSingular                          // a possessive with one owner: mijn
	OwnerPlural                            // a possessive with several owners: ons
	Coordinating                           // neven
	Subordinating                          // onder
	Cardinal                               // hoofd
	Ordinal                                // rang
	Foreign                                // vreemd
	Abbreviation                           // afk
	Symbol                                 // symb
	Truncated                              // afgebr: voor- en nadelen
	Fused                                  // versm: ten, ter
	Dialect                                // dial
)

// The groups of features within which words agree.
const (
	Number = Singular | Plural
	Gender = Common | Neuter
	Person = First | Second | Third
)

var valueFeatures = map[string]Features{
	"ev": Singular, "mv": Plural, "getal": Number, "mv-n": Plural, "zonder-n": Singular,
	"zijd": Common, "onz": Neuter, "genus": Gender,
	"eigen": Proper, "deeleigen": Proper, "dim": Diminutive, "gen": Genitive, "dat": Dative, "bijz": Dative,
	"pv": Finite, "inf": Infinitive, "vd": PastParticiple, "od": PresentParticiple,
	"tgw": Present, "verl": Past, "met-t": WithT | Singular, "conj": Subjunctive,
	"prenom": Prenominal, "nom": Nominal, "postnom": Postnominal, "fin": Postnominal, "vrij": Free,
	"met-e": WithE, "zonder": WithoutE, "met-s": WithS, "comp": Comparative, "sup": Superlative,
	"1": First, "2": Second | Polite, "2v": Second, "2b": Second | Polite, "persoon": Person,
	"3": Third, "3p": Third, "3o": Third, "3m": Third | Masculine, "3v": Third | Feminine,
	"pers": Personal, "pr": Personal | Reflexive, "bez": Possessive, "refl": Reflexive, "recip": Reciprocal,
	"betr": Relative, "vb": Relative | Interrogative, "vrag": Interrogative, "aanw": Demonstrative,
	"det": Determiner, "grad": Determiner, "adv-pron": Adverbial,
	"nomin": Nominative, "obl": Oblique, "red": Reduced, "nadr": Emphatic,
	"bep": Definite, "onbep": Indefinite, "masc": Masculine, "fem": Feminine,
	"neven": Coordinating, "onder": Subordinating, "hoofd": Cardinal, "rang": Ordinal,
	"vreemd": Foreign, "afk": Abbreviation, "symb": Symbol, "afgebr": Truncated, "versm": Fused, "dial": Dialect,
	// What a determiner asks of its noun.
	"agr": Number | Gender, "evon": Singular | Neuter, "evz": Singular | Common, "rest": Number | Common,
	"evmo": Singular | Gender, "evf": Singular | Common, "rest3": Number | Common,
}

// featuresOf translates the comma-separated values of a CGN tag.
func featuresOf(class Class, values string) Features {
	var f Features
	for value := range strings.SplitSeq(values, ",") {
		bits := valueFeatures[value]
		if f&Possessive != 0 && f&(Prenominal|Nominal) == 0 && bits&Number != 0 {
			bits = (bits & Number) * OwnerSingular // the first number of a possessive is its owner's
		}
		f |= bits
	}
	if class == Article {
		f |= Determiner
	}
	if (class == Noun || f&Determiner != 0) && f&Number == Plural {
		f |= Common
	}
	if class == Pronoun && strings.Contains(values, "pron,stan") {
		f |= Nominative | Oblique
	}
	return f
}
