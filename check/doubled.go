package check

import (
	"github.com/meelezer/meelezer/check/internal/apart"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
)

func doubledWordRule() Rule {
	return Rule{
		ID: "doubled-word", Category: Confusion, Title: "Dubbel woord",
		Explanation: "Bij het typen of verplaatsen van tekst blijft een woord soms twee keer staan. " +
			"Soms hoort het zo: in ‘de mensen die die film zagen’ heeft elk ‘die’ een eigen taak.",
		Wrong: []string{
			"Hij legt [de de→de] krant op tafel.", "[Een een→Een] hond blaft.", "Ik ga [met met→met] de trein.",
			"Zij [heeft heeft→heeft] haast.", "Dat is het begin [van de van de→van de] zomer.",
		},
		Right: []string{
			"Ik denk dat dat klopt.", "Heb je je al gewassen?", "Wat het precies is is onduidelijk.",
			"Hij kwam ermee aan aan het eind van de dag.", "Het was heel heel koud.", "Dat zijn zijn schoenen.",
		},
		find: findDoubledWords,
	}
}

// mayRepeat holds the words that can stand twice in a row: with two roles (dat
// dat, zijn zijn), or for emphasis (heel heel).
var mayRepeat = wordset.Of(`dat die je het ze u uw zijn haar hun ons jullie zij er wat wie waar daar of als dan maar toen
	voor om tot meer weer zo nu heel zeer erg veel lang ver nooit nog ja nee kom hoor snel vlug gauw even net bijna echt
	laten moeten kunnen willen gaan blijven komen hebben worden zien doen leren weten`)

func findDoubledWords(p *pass) {
	for i := 1; i < len(p.tokens); i++ {
		word := p.form(i)
		if !p.isWord(i) || !startsLower(word) {
			continue
		}
		switch {
		case word == p.lower(i-1) && !p.isCapitalised(i-1):
			if confidence := p.slipOfRepeating(i); confidence > 0 {
				p.report(i-1, i, confidence, quote(word)+" staat er twee keer.", word)
			}
		case word == p.form(i-2) && p.form(i-1) == p.lower(i-3) && p.is(i, "de", "het", "een") && p.isWord(i-1):
			pair := p.phrase(i-1, i, " ")
			p.report(i-3, i, 0.9, quote(pair)+" staat er twee keer.", pair)
		}
	}
}

// slipOfRepeating returns how likely it is that token i repeats the one before it by mistake.
func (p *pass) slipOfRepeating(i int) float64 {
	word := p.form(i)
	earlier := func(ok func(int) bool) bool { return p.near(i-1, i, 0, ok) >= 0 }
	switch {
	case mayRepeat[word] || len(word) == 1 || !p.lex.Known(word) || p.canBe(word, lexicon.Interjection, 0) && p.share(word, lexicon.Interjection) > 0.5:
		return 0
	case word == "een" && earlier(p.isPlaceWord): // er is er een een uur te laat
		return 0.3
	case word == "te" || word == "en" || p.share(word, lexicon.Article) > 0.5:
		return 0.95
	case p.share(word, lexicon.Preposition) > 0.5:
		// The first may belong to "er" or to a separable verb: hij belt op op maandag.
		if earlier(p.isPlaceWord) || earlier(func(j int) bool { return p.takesParticle(j, word) }) && p.tag(i-1).Has(lexicon.Postnominal) {
			return 0.3
		}
	case p.canBe(word, lexicon.Verb, lexicon.Finite):
		// The first may close a clause (wat het is is duidelijk) or be a noun (vliegen vliegen).
		if earlier(p.opensClause) || p.share(word, lexicon.Verb) < 0.9 {
			return 0.3
		}
	case p.canBe(word, lexicon.Noun, 0): // onderwijs geeft mensen kansen, but also: mensen mensen
		if !p.opensNounPhrase(i - 2) {
			return 0.4
		}
		return 0.7
	}
	return 0.85
}

// opensClause reports whether token i can start a subordinate clause.
func (p *pass) opensClause(i int) bool {
	return p.tag(i).Any(lexicon.Subordinating|lexicon.Relative|lexicon.Interrogative) || p.is(i, "hoe", "waarom", "wanneer")
}

// isPlaceWord reports whether token i can leave a preposition without an object of its own.
func (p *pass) isPlaceWord(i int) bool { return p.is(i, apart.PlaceWords...) }

// takesParticle reports whether token i is a verb that forms a listed verb with the particle.
func (p *pass) takesParticle(i int, particle string) bool {
	if p.class(i) != lexicon.Verb {
		return false
	}
	_, verb := p.lex.Separable(p.word(i).Lemma)
	return p.canBe(particle+verb, lexicon.Verb, lexicon.Infinitive)
}
