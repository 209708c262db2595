package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
)

// foreignWords are frequent words of English, French, German, Spanish, Italian
// and Latin that are not used in Dutch. One of them gives a stretch away.
var foreignWords = wordset.Of(`
	the and with you your for from that this are not have has will would what which who how when where why there they
	their our his she my it its it's i'm don't can't isn't you're be been by about into all one only never can should
	le la les du et est une sont pour avec dans sur qui que pas ne nous vous il elle ce cette au aux mon ses c'est ou un à
	und das ist nicht ich ein eine einer mit für auf von zu zum zur im dem sich auch wir sie sind wenn oder aus nach über
	el los las del y con por para una es di della che non il gli sunt cum ab quod`)

// sharedWords are frequent in Dutch and in one of those languages, so they
// neither start nor end a foreign stretch.
var sharedWords = wordset.Of(`a in is of on to at as an or me we he was had her men man over just want been door do go no so up
	out off more most best last well let way war end bad big old new land water word work world time life love home
	de en je te des ma sa se si tout die der den er war hat hier also um alle ad ex`)

// markForeign finds the stretches in another language. Such a stretch has no
// typically Dutch word, at least two words, and a typically foreign one.
func (p *pass) markForeign() {
	for i := 0; i < len(p.Tokens); i++ {
		if !p.isForeignWord(i) {
			continue
		}
		first, last := i, i
		for p.mayBeForeign(first - 1) {
			first--
		}
		for p.mayBeForeign(last + 1) {
			last++
		}
		i = last
		// Where Dutch goes on without a mark, the words at the edge may be Dutch too.
		for first < last && p.IsWord(first-1) && p.isDutchAtEdge(first) {
			first++
		}
		for first < last && p.IsWord(last+1) && p.isDutchAtEdge(last) {
			last--
		}
		for j := first; j <= last && first < last; j++ {
			p.foreign[j] = true
		}
	}
}

func (p *pass) isForeignWord(i int) bool {
	word := p.Lower(i)
	elided := len(word) > 3 && word[1] == '\'' && strings.Contains("ldj", word[:1]) // l'homme, d'une
	return p.IsWord(i) && (foreignWords[word] || elided)
}

const typicallyDutch = 300 // in the lexicon's frequencies

func (p *pass) mayBeForeign(i int) bool {
	word := p.Lower(i)
	return p.IsWord(i) && (p.isForeignWord(i) || sharedWords[word] || p.IsCapitalised(i) || p.lex.Frequency(word) < typicallyDutch)
}

func (p *pass) isDutchAtEdge(i int) bool {
	return !p.isForeignWord(i) && p.lex.Known(p.Lower(i)) && !p.IsCapitalised(i)
}

func (p *pass) inForeignText(f Finding) bool {
	for i, foreign := range p.foreign {
		if foreign && f.overlaps(p.Tokens[i].From, p.Tokens[i].To) {
			return true
		}
	}
	return false
}
