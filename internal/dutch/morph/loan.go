package morph

import "strings"

// LoanVerb returns the Dutch paradigm of an English verb: update gives updaten,
// updatete and geüpdatet. doubles says that English doubles its last letter
// before an ending (commit, committing). A verb in -se is said with s or z, and
// has both pasts.
func LoanVerb(english string, doubles bool) []Cell {
	infinitive, stem := loanStem(english, doubles)
	cells := append(InfinitiveCells(infinitive), StemCells(stem)...)
	dentals := []string{Dental(infinitive)}
	if EndsIn(english, "se") {
		dentals = append(dentals, "d")
	}
	for _, dental := range dentals {
		past, bare := Weak(stem, dental)
		withE := bare + "e"
		if bare == stem { // gecommit, gecommitte
			withE = strings.TrimSuffix(infinitive, "n")
		}
		cells = append(cells, Cell{PastSingular, past}, Cell{PastPlural, past + "n"}, Cell{Participle, Ge(bare)}, Cell{ParticipleWithE, Ge(withE)})
	}
	return cells
}

func loanStem(english string, doubles bool) (infinitive, stem string) {
	n := len(english)
	switch {
	case doubles:
		return english + english[n-1:] + "en", english
	case EndsIn(english, "ote", "ore", "one", "oke", "ope"): // the long o is spelled the Dutch way: promoot
		return english + "n", english[:n-2] + "o" + english[n-2:n-1]
	case EndsIn(english, "e") && !EndsIn(english, "ee"):
		return english + "n", english
	case EndsIn(english, "ll", "ss", "ff") && !EndsIn(english, "all", "ull"): // scrol, but call and pull, whose vowel is not the Dutch one
		return english + "en", english[:n-1]
	}
	return Affix(english, "en"), english
}

// LearnedPrefixes are the Greek and Latin forms that go before almost any noun
// or adjective, though they are no words themselves: metamodel, neurodivers.
var LearnedPrefixes = strings.Fields(`aero agro anti astro audio auto bio cardio chemo contra cryo crypto cyber cyto eco elektro endo ethno etno
	euro exo extra farmaco ferro flexi fyto gastro geo giga hemo hetero histo homo hydro hyper hypo immuno infra inter intra iso kilo
	macro magneto mega meso meta micro milli mini mono morfo multi myo nano neo neuro onco opto ortho osteo paleo para peri piëzo poly
	post pre proto pseudo psycho quasi radio retro semi socio spectro stereo sub super supra techno tele thermo trans ultra vice`)
