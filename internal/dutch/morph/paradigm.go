package morph

import "strings"

// A Slot is a place in a paradigm that one spelling fills, whatever its use in
// the sentence.
type Slot uint8

// The slots, in the order in which a dictionary shows them.
const (
	SingularDe Slot = iota
	SingularHet
	Plural
	Diminutive
	DiminutivePlural

	Base
	BaseE
	BaseNominal // de verlegene: an invariable adjective takes -e only as a noun
	BaseEn
	BaseS
	Comp
	CompE
	CompEn
	CompS
	Sup
	SupE
	SupEn

	Infinitive
	Stem
	StemT
	PastSingular
	PastPlural
	Participle
	ParticipleWithE
	ParticipleNominal
	ParticipleEn
	Ongoing
	OngoingE
	OngoingEn

	NumSlots
)

// Tags gives the CGN tags of each slot, the commonest first.
var Tags = [NumSlots]string{
	SingularDe:        "N(soort,ev,basis,zijd,stan)",
	SingularHet:       "N(soort,ev,basis,onz,stan)",
	Plural:            "N(soort,mv,basis)",
	Diminutive:        "N(soort,ev,dim,onz,stan)",
	DiminutivePlural:  "N(soort,mv,dim)",
	Base:              "ADJ(vrij,basis,zonder) ADJ(prenom,basis,zonder) ADJ(nom,basis,zonder,zonder-n)",
	BaseE:             "ADJ(prenom,basis,met-e,stan) ADJ(nom,basis,met-e,zonder-n,stan)",
	BaseNominal:       "ADJ(nom,basis,met-e,zonder-n,stan)",
	BaseEn:            "ADJ(nom,basis,met-e,mv-n)",
	BaseS:             "ADJ(postnom,basis,met-s)",
	Comp:              "ADJ(vrij,comp,zonder) ADJ(prenom,comp,zonder)",
	CompE:             "ADJ(prenom,comp,met-e,stan) ADJ(nom,comp,met-e,zonder-n,stan)",
	CompEn:            "ADJ(nom,comp,met-e,mv-n)",
	CompS:             "ADJ(postnom,comp,met-s)",
	Sup:               "ADJ(vrij,sup,zonder) ADJ(nom,sup,zonder,zonder-n)",
	SupE:              "ADJ(prenom,sup,met-e,stan) ADJ(nom,sup,met-e,zonder-n,stan)",
	SupEn:             "ADJ(nom,sup,met-e,mv-n)",
	Infinitive:        "WW(inf,vrij,zonder) WW(pv,tgw,mv) WW(inf,nom,zonder,zonder-n) WW(inf,prenom,zonder)",
	Stem:              "WW(pv,tgw,ev)",
	StemT:             "WW(pv,tgw,met-t)",
	PastSingular:      "WW(pv,verl,ev)",
	PastPlural:        "WW(pv,verl,mv)",
	Participle:        "WW(vd,vrij,zonder) WW(vd,prenom,zonder)",
	ParticipleWithE:   "WW(vd,prenom,met-e) WW(vd,nom,met-e,zonder-n)",
	ParticipleNominal: "WW(vd,nom,met-e,zonder-n)",
	ParticipleEn:      "WW(vd,nom,met-e,mv-n)",
	Ongoing:           "WW(od,vrij,zonder) WW(od,prenom,zonder)",
	OngoingE:          "WW(od,prenom,met-e) WW(od,nom,met-e,zonder-n)",
	OngoingEn:         "WW(od,nom,met-e,mv-n)",
}

// A Cell is a slot with the spelling that fills it.
type Cell struct {
	Slot Slot
	Text string
}

// Adjective returns the paradigm of an adjective, given its form in -e (itself
// if it has none).
func Adjective(base, withE string) []Cell {
	cells := []Cell{{Base, base}}
	if withE != base {
		cells = append(cells, Cell{BaseE, withE})
	}
	return append(cells, Degrees(Comparative(base, withE), Superlative(base))...)
}

// Degrees returns the cells of a comparative and a superlative.
func Degrees(comparative, superlative string) []Cell {
	return []Cell{{Comp, comparative}, {CompE, comparative + "e"}, {Sup, superlative}, {SupE, superlative + "e"}}
}

// InfinitiveCells returns an infinitive and the present participles made from it.
func InfinitiveCells(infinitive string) []Cell {
	return []Cell{{Infinitive, infinitive}, {Ongoing, infinitive + "d"}, {OngoingE, infinitive + "de"}}
}

// StemCells returns the singular present forms. A stem in t fills Stem alone,
// as the treebank has it.
func StemCells(stem string) []Cell {
	if strings.HasSuffix(stem, "t") {
		return []Cell{{Stem, stem}}
	}
	return []Cell{{Stem, stem}, {StemT, WithT(stem)}}
}

// ParticipleCells returns a past participle without and, if it takes one, with -e.
func ParticipleCells(participle string) []Cell {
	if withE := ParticipleE(participle); withE != participle {
		return []Cell{{Participle, participle}, {ParticipleWithE, withE}}
	}
	return []Cell{{Participle, participle}}
}

// WeakVerb returns the paradigm of a weak verb; ge says whether its participle takes ge-.
func WeakVerb(infinitive, stem string, ge bool) []Cell {
	past, participle := Weak(stem, Dental(infinitive))
	if ge {
		participle = Ge(participle)
	}
	cells := append(InfinitiveCells(infinitive), StemCells(stem)...)
	cells = append(cells, Cell{PastSingular, past}, Cell{PastPlural, past + "n"})
	return append(cells, ParticipleCells(participle)...)
}

// Suffixes lists endings that look like words but do not head a compound:
// gemeenschap is no kind of schap.
var Suffixes = strings.Fields(`aar achtig achtige age baar bare dom eer eren ering ette eur heden heid ier ing ingen isme ist iste
	lijk lijke lijken ling lingen loos loze sch schap schappen ste ster sters tje tjes zaam den ten pen gen ken len men nen ren sen ven zen der ter ers end ende ent ant aal eel`)
