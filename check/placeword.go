package check

import (
	"github.com/meelezer/meelezer/check/internal/apart"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
)

func splitAdverbRule() Rule {
	return Rule{
		ID: "split-adverb", Category: Spelling, Title: "Er, daar, hier of waar met een voorzetsel",
		Explanation: "Een voorzetsel dat bij ‘er’, ‘daar’, ‘hier’ of ‘waar’ hoort, schrijf je eraan vast: ‘ik denk eraan’. " +
			"Hoort het bij een ander woord, dan blijft het los: ‘er staat er een voor de deur’.",
		Wrong: []string{
			"Ik heb [er aan→eraan] gedacht.", "Wij rekenen [er op→erop] dat je komt.", "Het vroor, [waar door→waardoor] de weg glad werd.",
			"Hij heeft [daar mee→daarmee] niets te maken.",
			"Zij is [er van→ervan] overtuigd.",
		},
		Right: []string{"Wie staat er voor de deur?", "Hij woont daar in een flat.", "Wij stappen hier uit.", "Wie doet er mee?", "Dat is waar voor mij."},
		find:  findSplitAdverbs,
	}
}

func findSplitAdverbs(p *pass) {
	for i := range p.tokens {
		if p.is(i, apart.Pronouns...) && p.is(i+1, "naar") && p.is(i+2, "toe") {
			p.report(i, i+2, 0.88, "‘Naartoe’ hoort hier bij "+quote(p.lower(i))+" en komt eraan vast.", p.phrase(i, i+2, ""))
		}
	}
	for _, w := range p.writtenApart(apart.Adverb) {
		if p.standsAlone(w) {
			w.confidence = min(w.confidence, eitherWay)
		} else if w.Left == "er" && p.announcesClause(w.at+1) {
			w.confidence = max(w.confidence, 0.85)
		}
		if w.Right != "naar" || !p.is(w.at+2, "toe") {
			p.report(w.at, w.at+1, w.confidence, quote(w.Right)+" hoort hier bij "+quote(w.Left)+" en komt eraan vast.", w.Joined)
		}
	}
}

// standsAlone reports whether the first word may need no preposition: wij stappen
// hier uit, wie doet er mee, dat is waar voor mij.
func (p *pass) standsAlone(w splitWord) bool {
	if w.Left == "waar" {
		return p.word(w.at-1).Lemma == "zijn" && p.near(w.at+1, 0, len(p.tokens), p.isVerb) < 0
	}
	return (w.Left != "er" || p.is(p.first, "wie", "hoeveel")) && p.endsPhrase(w.at+2) && p.takesParticle(p.near(w.at, w.at, 0, p.isFinite), w.Right)
}

// takeClause pairs verbs with the preposition by which they announce a clause: ik zorg ervoor dat.
var takeClause = wordset.Of(`slagen_in zorgen_voor pleiten_voor kiezen_voor streven_naar rekenen_op wijzen_op aandringen_op
	vertrouwen_op denken_aan herinneren_aan twijfelen_aan dromen_van houden_van genieten_van`)

// announcesClause reports whether "er" and preposition i follow their verb, with the clause to come.
func (p *pass) announcesClause(i int) bool {
	verb := p.near(i-1, 2, 0, p.isFinite)
	again := p.near(i, 0, 4, func(j int) bool { return p.lower(j) == p.lower(i) }) >= 0 // slaagt er in Gent in
	return takeClause[p.word(verb).Lemma+"_"+p.lower(i)] && !again && p.near(i, 0, 12, func(j int) bool { return p.is(j, "te", "dat") }) >= 0
}
