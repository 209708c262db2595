package check

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func splitVerbRule() Rule {
	return Rule{
		ID: "split-verb", Category: Spelling, Title: "Scheidbaar werkwoord",
		Explanation: "De delen van een werkwoord als ‘opbellen’ kunnen uit elkaar staan: ‘ik bel je op’. " +
			"Staan ze in de goede volgorde naast elkaar, dan schrijf je ze als één woord: ‘ik heb je opgebeld’.",
		Wrong: []string{
			"Ik heb hem gisteren [op gebeld→opgebeld].", "Wil je het boek [mee nemen→meenemen]?", "Ik hoop dat hij snel [terug komt→terugkomt].",
			"Het feest zal morgen [plaats vinden→plaatsvinden].",
		},
		Right: []string{
			"Daar heb ik lang op gewacht.", "Hij is de trap op gelopen.", "Ik vergat je op te bellen.",
			"Zij heeft de weg gevonden.", "Ik houd van lezen.", "Op de weg terug komt hij langs.",
		},
		find: findSplitVerbs,
	}
}

// The particles of separable verbs, by what else they can be.
var (
	// These can also belong to "er" (er op wachten) or follow a noun (de trap op).
	prepositionParticles = setOf(`aan af bij door in mee na om op over rond tegen toe uit voor langs binnen`)
	adverbParticles      = setOf(`terug weg neer vast los thuis voort achteruit vooruit tegemoet teleur overeen bijeen uiteen terecht tekort`)
	nounParticles        = setOf(`plaats deel gebruik kennis`)
)

func findSplitVerbs(p *pass) {
	for i := range p.tokens {
		particle, verb := p.form(i), p.form(i+1)
		if !prepositionParticles[particle] && !adverbParticles[particle] && !nounParticles[particle] || !startsLower(verb) {
			continue
		}
		joined := particle + verb
		if !p.isVerb(i+1) && p.class(i+1) != lexicon.Adjective || p.tag(i+1).Has(lexicon.Nominal) ||
			!p.lex.Known(joined) || !p.canBe(joined, lexicon.Verb, 0) || p.isAuxiliary(i+1) {
			continue
		}
		if confidence := p.belongsToVerb(i); confidence > 0 {
			p.report(i, i+1, confidence, "Dit zijn twee delen van één werkwoord. Naast elkaar schrijf je ze als één woord.", joined)
		}
	}
}

// belongsToVerb returns how likely it is that the particle at i is part of the verb after it.
func (p *pass) belongsToVerb(i int) float64 {
	particle, verb := p.form(i), p.word(i+1)
	_, base := p.lex.Separable(verb.Lemma)
	together, alone := p.lex.Frequency(particle+p.form(i+1)), p.lex.Frequency(p.form(i+1))
	switch {
	case verb.Tag.Has(lexicon.Finite) && (p.near(i, i, 0, p.opensClause) < 0 || p.near(i+1, 0, 1, p.isLateVerb) >= 0):
		return 0 // the second place of a main clause, or the particle of a later verb
	case p.class(i-1) == lexicon.Preposition && !p.opensNounPhrase(i+1), p.is(i-2, "tot"), p.is(i-1, "en", "of") && !p.isVerb(i-2): // tot nu toe, af en toe
		return 0
	case verb.Tag.Has(lexicon.Prenominal): // de af gelopen week, but: op gebakken vis
		if together >= common && (p.isDeterminer(i-1) && p.class(i) != lexicon.Noun && particle != "weg" || p.is(i, "af", "toe") && !p.followsPlaceWord(i)) {
			return 0.8
		}
		return 0
	case !p.isVerb(i+1) && together < alone:
		return 0
	case !prepositionParticles[particle]:
		if p.opensNounPhrase(i-1) || nounParticles[particle] && (p.class(i-1) == lexicon.Adjective || p.word(i).Head != i+1) {
			return 0
		}
	case together >= common && together > 3*alone: // the verb hardly occurs without this particle
		return 0.8
	case p.followsPlaceWord(i), p.class(i-1) == lexicon.Noun && verbsOfMotion[base] && p.word(i-1).Relation != robustparse.Subject:
		return 0
	case p.word(i).Head != i+1 && !verb.Tag.Has(lexicon.PastParticiple):
		return 0.35
	}
	if together+p.lex.Frequency(particle+base) < usual {
		return 0.45
	}
	return 0.75
}

// followsPlaceWord reports whether an earlier word can be the object of preposition i.
func (p *pass) followsPlaceWord(i int) bool {
	for j := range i {
		if p.isPlaceWord(j) {
			return true
		}
	}
	return false
}

// auxiliaries seldom have a particle of their own: it belongs to another verb.
var auxiliaries = setOf(`hebben zijn worden zullen kunnen moeten mogen willen`)

func (p *pass) isAuxiliary(i int) bool {
	_, base := p.lex.Separable(p.word(i).Lemma)
	return auxiliaries[base]
}

// verbsOfMotion can have a place with a preposition behind it: de straat in rijden.
var verbsOfMotion = setOf(`gaan komen lopen rijden rennen fietsen varen vliegen zwemmen stappen klimmen kruipen springen vallen
	sturen zetten jagen trekken duwen gooien slaan schieten wandelen vluchten draaien helpen brengen`)
