package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func meansToLead(p *pass, i int) bool {
	if !p.isVerb(i) || p.tag(i).Has(lexicon.Nominal) || p.hasComplement(i, suffering...) || p.inClause(i, "aan", "onder", "eraan", "eronder") {
		return false
	}
	until := p.Is(i+1, "tot") && p.Is(i+2, "op", "hij", "zij", "ze", "zijn", "haar")
	return p.hasComplement(i, "bedrijf", "vergadering", "team", "onderzoek", "project", "organisatie", "gesprek") && p.best.Dependent(i, robustparse.Object) >= 0 ||
		!until && p.best.Dependent(i, robustparse.Object) < 0 && p.hasComplement(i, "tot", "toe", "ertoe", "naar") || p.Is(i+1, "ertoe", "naar")
}

func meansToSuffer(p *pass, i int) bool {
	if !p.isVerb(i) || p.inClause(i, "tot", "toe", "ertoe", "daartoe", "waartoe", "naar", "af") {
		return false
	}
	isBurden := func(j int) bool { return morph.EndsIn(p.Lower(j), burdens...) }
	return p.hasComplement(i, suffering...) || p.Is(i+1, "aan", "onder") && p.near(i+1, 0, 4, isBurden) >= 0 && p.best.Dependent(i, robustparse.Object) < 0
}

// What one suffers, and the endings of what one suffers from or under.
var (
	suffering = strings.Fields(`pijn honger dorst kou armoede schade verlies nederlaag schipbreuk gezichtsverlies`)
	burdens   = strings.Fields(`ziekte kanker stoornis aandoening syndroom pijn itis depressie dementie diabetes astma loosheid
		stress werkdruk hitte crisis gevolgen`)
)

// meansToLie tells liggen from the noun and from verbs such as toelichten.
func meansToLie(p *pass, i int) bool {
	if !p.Is(i+1, "op", "in", "onder", "naast", "aan", "bij", "er", "te", "achter") || p.endsPhrase(i+2) ||
		p.opensNounPhrase(i-1) && !p.Is(i-1, "dat", "dit") || p.inClause(i+1, "toe", "op", "in", "voor", "door", "uit") {
		return false
	}
	noOtherVerb := p.near(i, len(p.Tokens), len(p.Tokens), p.isVerb) < 0 && p.Is(len(p.Tokens)-1, ".")
	return p.isFinite(i) || noOtherVerb && (p.isCommonNoun(i-1) || p.Is(i-1, "dat", "dit"))
}

// hasComplement reports whether one of the lemmas depends directly on token i.
func (p *pass) hasComplement(i int, lemmas ...string) bool {
	return slices.ContainsFunc(p.best.Words, func(w robustparse.Word) bool { return w.Head == i && slices.Contains(lemmas, w.Lemma) })
}

// inClause reports whether one of the words stands near token i, with no punctuation between.
func (p *pass) inClause(i int, words ...string) bool {
	const reach = 12
	return p.near(i, reach, reach, func(j int) bool { return p.Is(j, words...) }) >= 0
}
