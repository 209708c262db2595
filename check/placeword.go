package check

import (
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func splitAdverbRule() Rule {
	return Rule{
		ID: "split-adverb", Category: Spelling, Title: "Er, daar, hier of waar met een voorzetsel",
		Explanation: "Een voorzetsel dat bij ‘er’, ‘daar’, ‘hier’ of ‘waar’ hoort, schrijf je eraan vast: ‘ik denk eraan’. " +
			"Hoort het bij een ander woord, dan blijft het los: ‘er staat er een voor de deur’.",
		Wrong: []string{
			"Ik heb [er aan→eraan] gedacht.", "Wij rekenen [er op→erop] dat je komt.", "Het vroor, [waar door→waardoor] de weg glad werd.",
			"Hij heeft [daar mee→daarmee] niets te maken.",
			"Zij is [er van→ervan] overtuigd.", "Wij gaan [er vanuit→ervan uit] dat het lukt.",
		},
		Right: []string{"Wie staat er voor de deur?", "Hij woont daar in een flat.", "Wij stappen hier uit.", "Wie doet er mee?", "Dat is waar voor mij.", "Ik vraag u om de vergadering hier af te sluiten."},
		find:  findSplitAdverbs,
	}
}

func findSplitAdverbs(p *pass) {
	explain := func(first, last int) string {
		return quote(p.phrase(first+1, last, "")) + " hoort hier bij " + quote(p.Lower(first)) + " en komt eraan vast."
	}
	for _, s := range p.suspects(robustparse.CodeSplitAdverb) {
		if !p.standsAlone(s.Word) && !p.Is(s.Word+s.More+1, "toe") {
			p.reportSuspect(s, func(*pass, robustparse.Suspect) string { return explain(s.Word, s.Word+s.More) })
		}
	}
	// Older text writes these apart, which makes the network unsure. The tree is not.
	for i := range p.Tokens {
		last := i + 1
		if p.Is(last, "naar") && p.Is(last+1, "toe") {
			last++
		}
		belongs := p.word(i).Head == i+1 && p.word(i).Relation == robustparse.Object && p.class(i+1) == lexicon.Preposition
		if p.Is(i, "er", "daar", "hier", "waar") && (belongs && !p.opensNounPhrase(i+2) || last > i+1 || p.Is(i, "er") && p.announcesClause(i+1)) && !p.standsAlone(i) && p.lex.Known(p.phrase(i, last, "")) {
			p.report(i, last, 0.8, explain(i, last), p.phrase(i, last, ""))
		}
	}
	// In ‘ervan uitgaan’ the space is not missing but in the wrong place.
	for i := range p.Tokens {
		goes := func(j int) bool { return p.word(j).Lemma == "gaan" || p.word(j).Lemma == "uitgaan" }
		if p.Is(i, "er", "daar", "hier") && p.Is(i+1, "vanuit") && p.Is(i+2, "dat", ",", ".") && p.near(i, 6, 0, goes) >= 0 {
			p.report(i, i+1, 0.9, "‘Van’ hoort hier bij "+quote(p.Lower(i))+", en ‘uit’ bij het werkwoord ‘uitgaan’.", p.Lower(i)+"van uit")
		}
	}
}

// standsAlone reports whether word i may need no preposition: wij stappen hier uit, wie doet er mee, waar onder meer, om hier aan te komen.
func (p *pass) standsAlone(i int) bool {
	if p.Is(i+1, "onder") && p.Is(i+2, "meer", "andere", "anderen") || p.Is(i, "hier", "daar") && p.Is(i+2, "te") && p.takesParticle(i+3, p.Lower(i+1)) {
		return true
	}
	return (!p.Is(i, "er", "waar") || p.Is(p.Start, "wie", "hoeveel")) && p.EndsPhrase(i+2) && p.takesParticle(p.near(i, i, 0, p.isFinite), p.Lower(i+1))
}

// takesParticle reports whether token i is a verb that forms a listed verb with the particle.
func (p *pass) takesParticle(i int, particle string) bool {
	if p.class(i) != lexicon.Verb {
		return false
	}
	_, verb := p.lex.Separable(p.word(i).Lemma)
	return p.canBe(particle+verb, lexicon.Verb, lexicon.Infinitive)
}

// takeClause pairs verbs with the preposition by which they announce a clause: ik zorg ervoor dat.
var takeClause = wordset.Of(`slagen_in zorgen_voor pleiten_voor kiezen_voor streven_naar rekenen_op wijzen_op aandringen_op
	vertrouwen_op denken_aan herinneren_aan twijfelen_aan dromen_van houden_van genieten_van`)

// announcesClause reports whether "er" and preposition i follow their verb, with the clause to come.
func (p *pass) announcesClause(i int) bool {
	verb := p.near(i-1, 2, 0, p.isFinite)
	again := p.near(i, 0, 4, func(j int) bool { return p.Lower(j) == p.Lower(i) }) >= 0 // slaagt er in Gent in
	return takeClause[p.word(verb).Lemma+"_"+p.Lower(i)] && !again && p.near(i, 0, 12, func(j int) bool { return p.Is(j, "te", "dat") }) >= 0
}
