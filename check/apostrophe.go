package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

func apostropheRule() Rule {
	return Rule{
		ID: "apostrophe", Category: Spelling, Title: "Apostrof",
		Explanation: "Voor de s van een meervoud of bezit komt alleen een apostrof als je de klinker anders verkeerd leest: " +
			"‘foto’s’ en ‘Anna’s fiets’, maar ‘tantes’ en ‘Peters fiets’. Een apostrof staat ook op de plaats van weggelaten letters: ‘’s avonds’.",
		Wrong: []string{
			"Ik maak veel [fotos→foto's].", "Mijn [tante's→tantes] komen ook.", "Dat is [Peter's→Peters] fiets.", "Dat is [Max's→Max'] fiets.",
			"Ik lees [s avonds→'s avonds] graag.", "Ik lees [s'avonds→'s avonds] graag.", "Hij verkoopt [radio 's→radio's] en lampen.",
			"Wij bouwen twee [APIs→API's].",
		},
		Right: []string{"Dat is Anna's fiets.", "Wij eten bij McDonald's.", "Zij wil een radio 's nachts niet horen.", "De NAVO's rol is groot."},
		find:  findApostrophes,
	}
}

// timesOfDay follow the old genitive article: 's avonds.
var timesOfDay = wordset.Of(`ochtends morgens middags avonds nachts zomers winters maandags woensdags zondags zaterdags werelds lands`)

func findApostrophes(p *pass) {
	const article = "Hier staat ’s voor ‘des’: eerst de apostrof, dan de s en dan een spatie."
	for i, t := range p.Tokens {
		owner, genitive := strings.CutSuffix(t.Form, "'s")
		switch {
		case p.Is(i, "s") && p.gap(i+1) == " " && timesOfDay[p.Lower(i+1)] && !p.IsMark(i-1):
			p.reportExact(i, i+1, 0.97, article, "'s "+letters.InCaseOf(t.Form, p.Form(i+1)))
		case strings.HasPrefix(p.Lower(i), "s'") && timesOfDay[p.Lower(i)[2:]]:
			p.reportExact(i, i, 0.97, article, "'s "+letters.InCaseOf(t.Form, t.Form[2:]))
		case isBareAbbreviationPlural(t.Form) && !p.lex.Known(t.Form):
			p.reportExact(i, i, 0.9, "Het meervoud van een afkorting krijgt een apostrof.", strings.TrimSuffix(t.Form, "s")+"'s")
		case !genitive:
		case owner == "":
			if p.IsWord(i-1) && p.gap(i) == " " && !strings.HasSuffix(p.Form(i+1), "s") && p.lex.Known(p.Form(i-1)+"'s") {
				p.reportExact(i-1, i, 0.85, "Voor de apostrof van een meervoud komt geen spatie.", p.Form(i-1)+"'s")
			}
		case letters.StartsUpper(owner) && !letters.AllUpper(owner) && morph.EndsIn(owner, "s", "x", "z") && p.isCommonNoun(i+1) && !p.lex.Known(t.Form):
			p.reportExact(i, i, 0.8, "Na een sisklank komt voor bezit alleen een apostrof, zonder s.", owner+"'")
		case p.isPlainGenitive(i, owner):
			p.reportExact(i, i, 0.6, "De s van bezit kan direct aan "+quote(owner)+" vast: een apostrof is niet nodig.", owner+"s")
		}
	}
	p.reportSlips(apostropheSlip)
}

// isBareAbbreviationPlural reports whether a word is capitals with a small s: APIs.
func isBareAbbreviationPlural(word string) bool {
	stem, plural := strings.CutSuffix(word, "s")
	return plural && len(stem) >= 3 && len(stem) <= 5 && strings.Trim(stem, "ABCDEFGHIJKLMNOPQRSTUVWXYZ") == ""
}

// isPlainGenitive reports whether a name takes its s without an apostrophe, and
// stands before what it owns. English names of shops and brands keep theirs.
func (p *pass) isPlainGenitive(i int, owner string) bool {
	if !letters.StartsUpper(owner) || len(owner) < 3 || hasUpper(owner[2:]) || p.lex.Known(p.Form(i)) {
		return false
	}
	last := owner[len(owner)-1]
	closed := last >= 'a' && last <= 'z' && !strings.ContainsRune("aiouysxz", rune(last)) && !strings.HasSuffix(owner, "ah")
	return closed && startsLower(p.Form(i+1)) && (p.class(i+1) == lexicon.Noun || p.tag(i+1).Has(lexicon.Prenominal) && !p.isDeterminer(i+1))
}
