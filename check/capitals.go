package check

import (
	"strings"

	"github.com/meelezer/meelezer/check/internal/notation"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

const nameCapital = "name-capital"

func nameCapitalRule() Rule {
	return Rule{
		ID: nameCapital, Category: Capitals, Title: "Namen van landen, talen en feesten",
		Explanation: "Namen van landen, plaatsen, volken, talen, feestdagen en instellingen krijgen een hoofdletter. " +
			"Dat geldt ook voor woorden die van een aardrijkskundige naam zijn afgeleid: ‘Franse kaas’. " +
			"In een naam van meer woorden houden lidwoorden en voorzetsels een kleine letter.",
		Wrong: []string{
			"Wij fietsen door [duitsland→Duitsland].", "Hij leert [spaans→Spaans].", "Dat boek is in het [engels→Engels] geschreven.",
			"Zij wonen in de [verenigde staten→Verenigde Staten].", "De [raad van state→Raad van State] geeft advies.",
			"Hij komt uit [Bergen Op Zoom→Bergen op Zoom].", "De [tweede kamer→Tweede Kamer] stemt over de wet.",
		},
		Right: []string{"Op de polen ligt ijs.", "Wij eten chili met champagne.", "Die schoenen pasten niet.", "Hij slaapt in de tweede kamer links."},
		find:  findMissingCapitals,
	}
}

func findMissingCapitals(p *pass) {
	using(notation.Names)(p)
	for i, t := range p.Tokens {
		if p.IsWord(i) && startsLower(t.Form) && !p.unknown[i] && p.meansName(i) {
			p.reportExact(i, i, 0.8, "De naam van een land, volk, taal of feest krijgt een hoofdletter.", letters.Capitalize(t.Form))
		}
	}
	p.reportSlips(capitalSlip)
}

// meansName reports whether token i stands for a name, though it is a word in
// small letters too: engels, polen, kerstmis.
func (p *pass) meansName(i int) bool {
	word, name := p.Form(i), letters.Capitalize(p.Form(i))
	if p.lex.Frequency(word) >= everyday || !p.lex.Known(name) {
		return false
	}
	times := float64(p.lex.Frequency(name)) / float64(p.lex.Frequency(word)+2)
	if p.canBe(name, lexicon.Adjective, 0) {
		spoken := p.Is(i-2, "in") && p.Is(i-1, "het") || speaking[p.word(p.word(i).Head).Lemma]
		describes := p.isDeterminer(i-1) && p.isCommonNoun(i+1) && !p.canBe(word, lexicon.Adjective, 0) // een brits paspoort
		return (strings.HasSuffix(word, "s") || strings.HasSuffix(word, "se")) && (times > 15 || times > 1 && (spoken || describes))
	}
	usualPlace := times > 20 && !p.opensNounPhrase(i-1) && !p.isVerb(i) || times > 5 && p.Is(i-1, "in", "naar", "uit")
	return usualPlace && p.lex.Flags(name)&lexicon.Place != 0 || word == "kerstmis" && !p.opensNounPhrase(i-1)
}

// speaking holds the verbs whose object is a language.
var speaking = wordset.Of(`spreken praten verstaan leren studeren`)

func dateCapitalRule() Rule {
	return Rule{
		ID: "date-capital", Category: Capitals, Title: "Dagen, maanden en tijdperken",
		Explanation: "Dagen, maanden, seizoenen en tijdperken schrijf je in het Nederlands met een kleine letter. Alleen feestdagen krijgen een hoofdletter.",
		Wrong:       []string{"Ik kom op [Vrijdag→vrijdag] langs.", "Zij is op 3 [Mei→mei] jarig.", "In de [Middeleeuwen→middeleeuwen] was dat anders."},
		Right:       []string{"Op Goede Vrijdag is de winkel dicht.", "Ik sprak met April over haar werk.", "Maandag ben ik vrij."},
		find:        findDateCapitals,
	}
}

var (
	days    = wordset.Of(`maandag dinsdag woensdag donderdag vrijdag zaterdag zondag`)
	months  = wordset.Of(`januari februari maart april mei juni juli augustus september oktober november december`)
	periods = wordset.Of(`lente zomer herfst winter prehistorie steentijd bronstijd ijzertijd oudheid middeleeuwen renaissance
		barok verlichting romantiek reformatie interbellum`)
)

func findDateCapitals(p *pass) {
	for i := range p.Tokens {
		if !p.hasLoneCapital(i) {
			continue
		}
		word := p.Lower(i)
		inDate := p.IsKind(i-1, robustparse.KindNumber) || p.IsKind(i+1, robustparse.KindNumber) ||
			p.Is(i-1, "in", "begin", "eind", "half", "medio", "sinds", "vanaf", "tot", "maand")
		switch {
		case days[word] || months[word] && inDate:
			p.reportExact(i, i, 0.9, "Dagen en maanden krijgen geen hoofdletter.", word)
		case periods[word] && p.opensNounPhrase(i-1):
			p.reportExact(i, i, 0.75, "Seizoenen en tijdperken krijgen geen hoofdletter.", word)
		}
	}
}

// hasLoneCapital reports whether token i starts with a capital in running text, and
// is no part of a longer name or a title.
func (p *pass) hasLoneCapital(i int) bool {
	if !p.IsCapitalised(i) || !p.IsWord(i) || letters.AllUpper(p.Form(i)) || p.Is(i-1, "'s", "'t") || p.IsCapitalised(i-1) || p.IsCapitalised(i+1) && p.IsWord(i+1) {
		return false
	}
	return p.IsWord(i-1) || p.Is(i-1, ",") || p.IsKind(i-1, robustparse.KindNumber) && i-1 > p.Start
}
