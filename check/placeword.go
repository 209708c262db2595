package check

import (
	"github.com/meelezer/meelezer/lexicon"
)

func splitAdverbRule() Rule {
	return Rule{
		ID: "split-adverb", Category: Spelling, Title: "Er, daar, hier of waar met een voorzetsel",
		Explanation: "Een voorzetsel dat bij ‘er’, ‘daar’, ‘hier’ of ‘waar’ hoort, schrijf je eraan vast: ‘ik denk eraan’. " +
			"Hoort het bij een ander woord, dan blijft het los: ‘er staat er een voor de deur’.",
		Wrong: []string{
			"Ik heb [er aan→eraan] gedacht.", "Wij rekenen [er op→erop] dat je komt.", "Hij heeft [daar mee→daarmee] niets te maken.",
			"Zij is [er van→ervan] overtuigd.",
		},
		Right: []string{"Wie staat er voor de deur?", "Hij woont daar in een flat.", "Wij stappen hier uit.", "Wie doet er mee?", "Dat is waar voor mij."},
		find:  findSplitAdverbs,
	}
}

// isPlaceWord reports whether token i can leave a preposition without an object of its own.
func (p *pass) isPlaceWord(i int) bool {
	return p.is(i, "er", "daar", "hier", "waar", "ergens", "nergens", "overal", "d'r")
}

func findSplitAdverbs(p *pass) {
	for i := range p.tokens {
		if !p.is(i, "er", "daar", "hier", "waar") || !startsLower(p.form(i+1)) || !p.canBe(p.form(i+1), lexicon.Preposition, 0) && !p.is(i+1, "heen", "naartoe") {
			continue
		}
		if p.is(i+1, "naar") && p.is(i+2, "toe") {
			p.report(i, i+2, 0.88, "‘Naartoe’ hoort hier bij "+quote(p.lower(i))+" en komt eraan vast.", p.phrase(i, i+2, ""))
			continue
		}
		joined := p.phrase(i, i+1, "")
		if !p.lex.Known(joined) || p.is(i+1, "te", "als", "tot", "met") || p.class(i) == lexicon.Adjective || p.class(i) == lexicon.Noun {
			continue
		}
		if confidence := p.belongsToPlaceWord(i + 1); confidence > 0 {
			p.report(i, i+1, confidence, quote(p.form(i+1))+" hoort hier bij "+quote(p.lower(i))+" en komt eraan vast.", joined)
		}
	}
}

// belongsToPlaceWord returns how likely it is that the word before preposition i is its object.
func (p *pass) belongsToPlaceWord(i int) float64 {
	parsedSo, stranded := p.word(i-1).Head == i, p.isStranded(i)
	switch {
	case p.near(i-1, i, 0, p.isPlaceWord) >= 0: // waar gaat het hier om
		return 0
	case p.is(i+1, "en", "of", "tot") && p.class(i+2) == lexicon.Preposition: // er af en toe
		return 0
	case p.is(i, "binnen", "buiten", "boven", "beneden") && !p.is(i-1, "er"): // two places: hier binnen
		return 0.3
	case p.is(i-1, "waar") && stranded, p.is(i, "heen", "naartoe") && !p.is(i+1, "en"), p.is(i-1, "er") && p.announcesClause(i):
		return 0.85
	case p.isParticle(i) && (!p.is(i-1, "er") || !parsedSo || !stranded && !p.is(i, "uit") || p.is(i, "mee") && p.is(p.first, "wie", "hoeveel")):
		return 0.3
	case parsedSo && stranded:
		return 0.88
	case stranded, parsedSo && p.tag(i).Has(lexicon.Postnominal):
		return 0.6
	}
	return 0
}

// takeClause pairs verbs with the preposition by which they announce a clause: ik zorg ervoor dat.
var takeClause = setOf(`slagen_in zorgen_voor pleiten_voor kiezen_voor streven_naar rekenen_op wijzen_op aandringen_op
	vertrouwen_op denken_aan herinneren_aan twijfelen_aan dromen_van houden_van genieten_van`)

// announcesClause reports whether "er" and preposition i follow their verb, with the clause to come.
func (p *pass) announcesClause(i int) bool {
	verb := p.near(i-1, 2, 0, p.isFinite)
	again := p.near(i, 0, 4, func(j int) bool { return p.lower(j) == p.lower(i) }) >= 0 // slaagt er in Gent in
	return takeClause[p.word(verb).Lemma+"_"+p.lower(i)] && !again && p.near(i, 0, 12, func(j int) bool { return p.is(j, "te", "dat") }) >= 0
}

// isStranded reports whether what follows preposition i cannot be its object.
func (p *pass) isStranded(i int) bool {
	next := p.tag(i + 1)
	return p.endsPhrase(i+1) || p.is(i, "mee") || next.Class() == lexicon.Conjunction && !p.is(i+1, "dan") ||
		p.is(i+1, "te", "niet", "om", "ik", "jij", "hij", "we", "wij", "men", "er") && !p.tag(i+2).Has(lexicon.Prenominal|lexicon.WithE) && !p.is(i+2, "veel", "weinig") ||
		p.is(i, "van") && p.is(i+1, "uit", "af") && !p.opensNounPhrase(i+2) ||
		next.Class() == lexicon.Verb && !next.Any(lexicon.Prenominal|lexicon.Nominal)
}

// isParticle reports whether token i forms a listed verb with the finite verb of its clause.
func (p *pass) isParticle(i int) bool {
	verb := p.near(i, i, 0, func(j int) bool { return p.tag(j).Has(lexicon.Finite) })
	return p.takesParticle(verb, p.form(i)) && !p.isAuxiliary(verb) && p.near(i, 0, 2, p.isLateVerb) < 0 ||
		p.is(i+1, "te") && p.takesParticle(i+2, p.form(i))
}

// isLateVerb reports whether token i is a participle or an infinitive at the end of a clause.
func (p *pass) isLateVerb(i int) bool {
	return p.class(i) == lexicon.Verb && p.tag(i).Has(lexicon.Free)
}

// takesParticle reports whether token i is a verb that forms a listed verb with the particle.
func (p *pass) takesParticle(i int, particle string) bool {
	if p.class(i) != lexicon.Verb {
		return false
	}
	_, verb := p.lex.Separable(p.word(i).Lemma)
	return p.canBe(particle+verb, lexicon.Verb, lexicon.Infinitive)
}
