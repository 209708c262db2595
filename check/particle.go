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
		particle, verb := p.form(i), p.tag(i+1)
		if verb.Class() != lexicon.Verb || verb.Has(lexicon.Nominal) || p.isCapitalised(i+1) ||
			!prepositionParticles[particle] && !adverbParticles[particle] && !nounParticles[particle] {
			continue
		}
		joined := particle + p.form(i+1)
		if !p.lex.Known(joined) || !p.takesParticle(i+1, particle) || !p.standsLoose(i) {
			continue
		}
		confidence := 0.4
		if p.word(i).Head == i+1 {
			confidence = 0.75
		}
		if p.lex.Frequency(particle+p.word(i+1).Lemma)+p.lex.Frequency(joined) < usual {
			confidence -= 0.3
		}
		p.report(i, i+1, confidence, "Dit zijn twee delen van één werkwoord. Naast elkaar schrijf je ze als één woord.", joined)
	}
}

// standsLoose reports whether nothing but the verb after it can claim the particle at i.
func (p *pass) standsLoose(i int) bool {
	particle, verb := p.form(i), p.word(i+1)
	_, base := p.lex.Separable(verb.Lemma)
	switch {
	case verb.Tag.Has(lexicon.Finite) && p.near(i, i, 0, p.opensClause) < 0: // the second place of a main clause
		return false
	case verb.Tag.Has(lexicon.Prenominal) || p.class(i-1) == lexicon.Preposition || p.is(i-1, "en", "of") && p.class(i-2) != lexicon.Verb:
		return false
	case verb.Tag.Has(lexicon.Finite|lexicon.Singular) && p.near(i+1, 0, 1, p.isLateVerb) >= 0, p.isAuxiliary(i + 1): // terug moet komen
		return false
	case !prepositionParticles[particle]:
		return !p.opensNounPhrase(i-1) && (!nounParticles[particle] || p.class(i-1) != lexicon.Adjective)
	}
	for j := range i {
		if p.isPlaceWord(j) {
			return false
		}
	}
	return p.best.Dependent(i, robustparse.Object) < 0 && !(p.class(i-1) == lexicon.Noun && verbsOfMotion[base])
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
