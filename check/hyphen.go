package check

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func hyphenRule() Rule {
	return Rule{
		ID: "hyphen", Category: Spelling, Title: "Koppelteken",
		Explanation: "Een samenstelling schrijf je aan elkaar. Een koppelteken komt er als klinkers botsen (‘zee-egel’), " +
			"bij een cijfer of afkorting (‘tv-gids’), na woorden als ‘ex’ en ‘oud’, en op de plaats van een weggelaten deel (‘in- en uitgang’).",
		Wrong: []string{
			"Er zwemt een [zeeegel→zee-egel].", "Hij werkt in de [fietsen-winkel→fietsenwinkel].", "Zij belt haar [ex man→ex-man].",
			"De [12 jarige→12-jarige] jongen wint.", "Wij zoeken de [in→in-] en uitgang.", "Hij woont in [Noord Holland→Noord-Holland].",
			"Het [NAVO -verdrag→NAVO-verdrag] is oud.",
		},
		Right: []string{"De oud-minister draagt een zwart-witte das.", "De zanger-gitarist treedt op.", "Hij is voor en zij is tegen.", "Mijn ex belt vaak."},
		find:  findHyphens,
	}
}

// hyphenPrefixes always keep a hyphen after them.
var hyphenPrefixes = wordset.Of(`ex oud niet non bijna interim adjunct aspirant kandidaat assistent leerling stagiair substituut chef meester sint loco`)

// afterNumber are adjectives that exist only with a number in front.
var afterNumber = wordset.Of(`jarig jarige jarigen daags daagse urig urige delig delige koppig koppige eeuws eeuwse voudig voudige plusser plussers`)

func findHyphens(p *pass) {
	const join = "Deze woorden horen bij elkaar, met een koppelteken en zonder spatie."
	for i, t := range p.Tokens {
		next := p.Form(i + 1)
		switch {
		case p.IsKind(i, robustparse.KindNumber) && afterNumber[next]:
			p.reportExact(i, i+1, 0.9, join, t.Form+"-"+next)
		case !p.IsWord(i):
		case p.Is(i, "email", "emails") && !p.Is(i-1, "het", "dit") && p.near(i, 12, 12, func(j int) bool { return p.Is(j, "pan", "pannen", "bord", "laag", "tanden", "koper", "goud") }) < 0:
			p.report(i, i, 0.85, "Een elektronisch bericht is een ‘e-mail’. ‘Email’ is glazuur.", "e-"+p.Lower(i)[1:])
		case strings.Contains(t.Form, "-"):
			p.findNeedlessHyphen(i)
		case p.Is(i+1, "-") && p.gap(i+1) != "" && p.gap(i+2) == "" && p.isCommonNoun(i+2) && (p.opensNounPhrase(i-1) || p.IsCapitalised(i)):
			p.reportExact(i, i+2, 0.8, "Deze woorden horen bij elkaar, zonder spatie.", p.joined(i, i+2))
		case p.IsWord(i+1) && p.needsHyphenAfter(i):
			p.reportExact(i, i+1, 0.85, join, t.Form+"-"+next)
		case p.Is(i+1, "en", "of") && p.sharesLastPart(i):
			p.reportExact(i, i, 0.75, "Na "+quote(t.Form)+" is een deel van het woord weggelaten. Daar komt een streepje.", t.Form+"-")
		}
	}
	p.reportSlips(hyphenSlip)
}

// needsHyphenAfter reports whether tokens i and i+1 are one word with a hyphen.
func (p *pass) needsHyphenAfter(i int) bool {
	left, right := p.Form(i), p.Form(i+1)
	switch {
	case letters.StartsUpper(left) && letters.StartsUpper(right): // Zuid-Afrika
		return p.Is(i, "noord", "oost", "zuid", "west", "midden", "centraal", "nieuw", "groot", "latijns") &&
			p.lex.Known(left+"-"+right) && !p.lex.Known(left+" "+right)
	case p.Is(i, "ex", "non", "interim", "adjunct", "aspirant", "e"):
		return p.lex.Known(p.phrase(i, i+1, "-"))
	case p.Is(i, "oud", "niet"): // de oud minister: the adjective would be "oude"
		return p.Is(i-1, "de") && p.lex.Known(left+"-"+right)
	}
	return false
}

// opposites pairs the first parts that are often joined by "en": voor- en nadelen.
var opposites = map[string][]string{
	"voor": {"na", "achter", "tegen"}, "in": {"uit"}, "im": {"ex"}, "op": {"af", "aan"}, "aan": {"af", "ver"},
	"binnen": {"buiten"}, "boven": {"onder", "beneden"}, "onder": {"boven"}, "heen": {"terug"},
}

func (p *pass) sharesLastPart(i int) bool {
	for _, other := range opposites[p.Lower(i)] {
		if rest, ok := strings.CutPrefix(p.Form(i+2), other); ok && len(rest) > 3 && p.isCommonNoun(i+2) && p.lex.Known(p.Lower(i)+rest) {
			return p.opensNounPhrase(i-1) || p.class(i-1) == lexicon.Preposition || i == p.Start
		}
	}
	return false
}

// findNeedlessHyphen marks a plain compound of two words. The official rules allow
// a hyphen there for ease of reading, so the confidence is modest. It does help
// between two vowels, and beside a loan in a compound that is not in use without.
func (p *pass) findNeedlessHyphen(i int) {
	left, right, _ := strings.Cut(p.Form(i), "-")
	if i == p.Start && p.lex.Known(strings.ToLower(left)) && !p.lex.Known(left) {
		left = strings.ToLower(left)
	}
	if len(left) < 4 || len(right) < 4 || hasUpper(left+right) || hyphenPrefixes[left] || morph.HasVowel(left[len(left)-1:]) && morph.HasVowel(right[:1]) ||
		p.unknown[i] || p.lex.Known(left+"-"+right) || strings.Contains(right, "-") {
		return
	}
	confidence := 0.0
	switch {
	case p.speller.IsEnglish(left) && p.speller.IsEnglish(strings.TrimSuffix(strings.TrimSuffix(right, "s"), "er")):
	case p.lex.Known(left + right):
		confidence = 0.7
	case p.lex.IsPerson(left) && p.lex.IsPerson(right): // equals: zanger-gitarist
	case usage.Of(left+right).Count() == 0 && !p.endsInLink(left) && (p.speller.IsEnglish(left) || p.speller.IsEnglish(right)):
	case p.startsCompounds(left) && p.speller.Correct(left+right) &&
		(p.share(right, lexicon.Noun) > 0.5 && p.opensNounPhrase(i-1) || p.canBe(right, lexicon.Verb, lexicon.PastParticiple)):
		confidence = 0.55
	}
	if confidence > 0 {
		p.report(i, i, confidence, "Deze samenstelling heeft geen koppelteken nodig.", left+right)
	}
}

// endsInLink reports whether a first part ends in a linking s, which already shows the seam.
func (p *pass) endsInLink(part string) bool {
	single, linked := strings.CutSuffix(part, "s")
	return linked && p.lex.Compounding(single).FirstS > 0 && !p.lex.Known(part)
}
