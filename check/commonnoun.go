package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

func needlessCapitalRule() Rule {
	return Rule{
		ID: "needless-capital", Category: Capitals, Title: "Gewone woorden, functies en stromingen",
		Explanation: "Een gewoon woord krijgt midden in de zin geen hoofdletter. Dat geldt ook voor functies en titels (‘de burgemeester’), " +
			"en voor godsdiensten, stromingen en hun aanhangers (‘het boeddhisme’, ‘een katholiek’).",
		Wrong: []string{
			"Gisteren sprak de [Burgemeester→burgemeester] ons toe.", "Hij weet veel van het [Boeddhisme→boeddhisme].",
			"Zij zit op een [Katholieke→katholieke] school.", "Ik heb een nieuwe [Fiets→fiets] gekocht.",
		},
		Right: []string{"De Kamer stemt morgen.", "Ik sprak met mevrouw Bakker.", "Zij werkt bij het Rode Kruis.", "Hij leest de Volkskrant.", "Zij is minister van Onderwijs."},
		find:  findNeedlessCapitals,
	}
}

// beliefEndings mark the names of movements and their followers.
var beliefEndings = []string{"isme", "ïsme", "ist", "isten", "istisch", "istische"}

// beliefs are such words without those endings.
var beliefs = wordset.Of(`islam christendom jodendom moslim moslims moslima christen christenen christelijk christelijke katholiek katholieke katholieken
	rooms-katholiek rooms-katholieke protestant protestanten protestants protestantse hindoe hindoes orthodoxe gereformeerde
	anglicaanse soennieten sjiieten middeleeuws middeleeuwse`)

// titles are offices that writers like to honour with a capital. Official texts
// do so on purpose for ministers and the king, so those are left out.
var titles = wordset.Of(`burgemeester wethouder directeur voorzitter president premier paus bisschop kardinaal keizer graaf hertog
	professor dokter meneer mevrouw manager secretaris penningmeester generaal`)

func findNeedlessCapitals(p *pass) {
	for i, t := range p.Tokens {
		word := p.Lower(i)
		if titles[word] && p.IsCapitalised(i) && !letters.AllUpper(t.Form) && p.IsWord(i-1) && !p.IsCapitalised(i-1) && (p.opensNounPhrase(i-1) != p.IsCapitalised(i+1)) {
			p.reportExact(i, i, 0.65, "Een functie of titel krijgt geen hoofdletter.", word)
			continue
		}
		// A movement is often named with its country: het Franse impressionisme.
		afterCountry := p.IsCapitalised(i) && morph.EndsIn(word, "sme", "isten") && p.tag(i-1).Has(lexicon.Prenominal) && !p.IsCapitalised(i+1)
		if !p.hasLoneCapital(i) && !afterCountry || len(word) < 4 || hasUpper(t.Form[1:]) && !beliefs[word] || p.lex.Known(t.Form) {
			continue
		}
		listed := p.lex.Known(word)
		isBelief := beliefs[word] || len(word) > 7 && morph.EndsIn(word, beliefEndings...) && (listed || p.lex.Flags(t.Form) == 0)
		describes := listed && morph.EndsIn(word, "isch", "ische") && p.opensNounPhrase(i-1) && p.isCommonNoun(i+1) && startsLower(p.Form(i+1))
		if first, _, hyphen := strings.Cut(t.Form, "-"); hyphen && p.lex.Known(first) || morph.EndsIn(word, "wet", "regeling", "besluit", "verordening") {
			continue // It starts with a name, or is that of a law.
		}
		switch {
		case describes && !isBelief:
			p.reportExact(i, i, 0.75, quote(word)+" is een gewoon woord en krijgt geen hoofdletter.", word)
		case isBelief && (p.opensNounPhrase(i-1) || !p.inTitle(i)):
			p.reportExact(i, i, 0.8, "Godsdiensten, stromingen en hun aanhangers krijgen geen hoofdletter.", word)
		case listed && !p.inTitle(i) && word != "minister": // Laws write Onze Minister.
			p.reportExact(i, i, p.ordinaryWord(i), quote(word)+" is een gewoon woord en krijgt geen hoofdletter.", word)
		}
	}
}

// inTitle reports whether token i seems part of a title or a long name: another
// ordinary word close by has a capital too.
func (p *pass) inTitle(i int) bool {
	return p.near(i, 3, 3, func(j int) bool { return p.IsCapitalised(j) && p.lex.Known(p.Lower(j)) }) >= 0 ||
		p.Is(i+1, "van", "voor", "der", "op") && p.near(i, 0, 3, p.IsCapitalised) >= 0
}

// ordinaryWord returns how likely it is that the capitalised word i is no name.
// Any noun can be one, so this asks how others write it and what comes before it.
func (p *pass) ordinaryWord(i int) float64 {
	small, capital := p.lex.Frequency(p.Lower(i)), p.lex.Frequency(p.Form(i))
	start := i
	for p.opensNounPhrase(start - 1) {
		start--
	}
	switch {
	case start == i || p.class(i-1) == lexicon.Noun || p.Is(i+1, "de", "des", "du", "of"):
		return 0.2
	case capital*10 > small+5:
		return 0.25
	case !p.Is(start, "de", "het"): // a name hardly follows "een", "mijn" or "veel"
		return 0.65
	}
	return 0.35
}
