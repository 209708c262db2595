package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// oneWord returns how likely it is that tokens i and i+1 are one compound that
// package apart does not judge: a new one, or one with a name or a hyphen.
func (p *pass) oneWord(i int, joined string) float64 {
	left, right := p.plain(i), p.form(i+1)
	listed := p.lex.Known(joined)
	switch {
	case startsLower(left) && (p.unknown[i] || i == p.first && !p.lex.Known(left)): // a part that is no word alone: beleids
		if listed || p.class(i+1) == lexicon.Noun && p.startsCompounds(left) {
			return 0.96
		}
		return 0
	case p.class(i+1) != lexicon.Noun || p.word(i+1).Relation == robustparse.Particle:
		return 0
	case p.is(i-1, "ik", "hij", "wij", "we") && p.canBe(left, lexicon.Verb, lexicon.Finite):
		return 0
	case letters.StartsUpper(left):
		return p.nameBeforeNoun(i)
	case !listed && (p.class(i) != lexicon.Noun || !p.startsCompounds(left)), p.share(right, lexicon.Noun) < 0.3 && p.lex.Known(right):
		return 0
	case p.share(left, lexicon.Noun) < 0.5 || p.class(i) == lexicon.Adjective && p.canBe(left, lexicon.Adjective, 0):
		return 0
	}
	return p.nounBeforeNoun(i, joined)
}

// confidenceBySigns turns the count of signs for a compound into a confidence.
var confidenceBySigns = [...]float64{0, 0.1, 0.35, 0.6, 0.8, 0.85, 0.88}

func (p *pass) nounBeforeNoun(i int, joined string) float64 {
	frequency, signs := p.lex.Frequency(joined), p.onePhrase(i)
	switch {
	case p.tag(i).Has(lexicon.Diminutive), p.isCapitalised(i+2) && p.lex.IsPerson(p.form(i+1)): // een kopje thee, buurman agent Bos
		return 0
	case takesNoun[p.word(i).Lemma] || takesNoun[p.lower(i)]:
		if frequency < usual || p.isMeasure(i) && frequency < common || !p.opensNounPhrase(i-1) && p.is(i, "begin", "eind", "midden", "richting") {
			return 0
		}
		signs--
	}
	switch {
	case !p.lex.Known(joined):
		if signs < 2 || !p.speller.Correct(joined) {
			return 0
		}
	case frequency >= common, frequency >= usual && p.opensNounPhrase(i-1):
		signs += 3
	case frequency >= usual:
		signs += 2
	case p.tag(i).Has(lexicon.Singular) || p.tag(i+1).Has(lexicon.Singular):
		signs++
	}
	return confidenceBySigns[min(max(signs, 0), len(confidenceBySigns)-1)]
}

// onePhrase counts the signs that the nouns i and i+1 are in one noun phrase.
func (p *pass) onePhrase(i int) int {
	signs := 0
	left, right := p.word(i), p.word(i+1)
	if left.Head == i+1 || right.Head == i {
		signs += 2
	}
	start := i
	for p.opensNounPhrase(start - 1) {
		start--
	}
	if start == p.first && p.tag(i+2).Has(lexicon.Finite) { // only one phrase comes before the verb
		signs++
	}
	if start < i && p.is(start, "de", "het", "deze", "dit", "een") {
		if !p.suits(start, p.plain(i)) && p.suits(start, p.form(i+1)) {
			signs += 2
		}
	}
	return signs
}

// suits reports whether the determiner at i can go with a noun. An unlisted noun suits any.
func (p *pass) suits(i int, noun string) bool {
	want := lexicon.Common
	switch p.lower(i) {
	case "het", "dit":
		want = lexicon.Neuter | lexicon.Singular
	case "een":
		want = lexicon.Singular
	}
	return p.canBe(noun, lexicon.Noun, want) || !p.lex.Known(noun)
}

// nameBeforeNoun judges an abbreviation or a name between an article and a noun: de USB kabel.
func (p *pass) nameBeforeNoun(i int) float64 {
	name := p.form(i)
	if !p.opensNounPhrase(i-1) || p.isCapitalised(i-1) || !p.isCommonNoun(i+1) || p.isCapitalised(i+2) || p.class(i) == lexicon.Adjective && !letters.AllUpper(name) ||
		p.canBe(name, lexicon.Adjective, 0) || p.canBe(p.lower(i), lexicon.Adjective, 0) ||
		morph.EndsIn(name, "se", "er", "sch", "sche", "'s") || takesNoun[p.lower(i)] || p.lex.Flags(strings.TrimSuffix(name, "s"))&lexicon.FirstName != 0 ||
		!letters.AllUpper(name) && p.lex.Frequency(p.lower(i)) > p.lex.Frequency(name) {
		return 0
	}
	signs := p.onePhrase(i)
	if p.lex.Known(name+"-"+p.form(i+1)) || p.lex.Known(name+p.form(i+1)) {
		signs += 2
	}
	if signs >= 2 && p.share(p.form(i+1), lexicon.Noun) > 0.8 || signs >= 2 && !p.lex.Known(p.form(i+1)) {
		return 0.6
	}
	return 0
}

// startsCompounds reports whether several listed compounds start with part.
func (p *pass) startsCompounds(part string) bool {
	single, linked := strings.CutSuffix(part, "s")
	return p.lex.Compounding(part).First >= usual || p.lex.Flags(part)&(lexicon.CompoundFirst|lexicon.Approved) == lexicon.CompoundFirst ||
		linked && p.lex.Compounding(single).FirstS >= usual
}
