package zinsdelen

import (
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// What is possible but unusual costs an analysis this many nats in the vote.
const (
	errorStrain = 2
	slight      = 1.5
	strong      = 4
)

// strain returns how unusual a clause is, in ways that the parser does not weigh.
func (c *clause) strain() (nats float64) {
	add := func(cost float64, unusual bool) {
		if unusual {
			nats += cost
		}
	}
	add(slight, c.contested)
	// A statement starts with a part, not with its verb.
	add(strong, c.pieces[0].head == c.finite && !c.command && !c.follows && !c.isQuestion())
	subject := c.find(Onderwerp)
	for _, p := range c.pieces {
		add(strong, c.isLump(p))
		if subject == nil || p.role != LijdendVoorwerp && p.role != MeewerkendVoorwerp || c.class(p.head) == lexicon.Pronoun {
			continue
		}
		// Those who act are mostly alive, and come first.
		first, actorLives := p.head < subject.head, !c.isThing(subject.head)
		add(slight*2, !actorLives && c.isLiving(p.head))
		add(slight*2, first && c.class(subject.head) != lexicon.Pronoun && !c.isQuestion() && actorLives != c.isThing(p.head))
		add(slight*2, p.role == MeewerkendVoorwerp && first && c.class(p.head) == lexicon.Noun && c.class(subject.head) != lexicon.Pronoun)
		add(strong, first && p.head > c.finite)
	}
	return nats
}

// isDoubtful reports whether a clause has a role that is contested, or a piece that school may well see otherwise.
func (c *clause) isDoubtful() bool {
	return c.contested || slices.ContainsFunc(c.pieces, func(p *piece) bool {
		adjunct := p.role == BijwoordelijkeBepaling
		return len(c.runs(p.words)) > 1 && c.class(p.head) != lexicon.Preposition || // een man gezien die …
			adjunct && len(p.words) > 1 && c.hasRelation(p.head, robustparse.Particle) || // op prijs stellen
			adjunct && c.hasRelation(p.head, robustparse.VerbalComplement) ||
			adjunct && c.is(p.head, "van") && c.verb == "zijn" // van plastic
	})
}

// isLump reports whether a noun phrase trails a word that hardly ever follows a noun: "het hek wit", "je vader voetbal".
func (c *clause) isLump(p *piece) bool {
	last := p.words[len(p.words)-1]
	owner := c.Words[last].Head
	if last == p.head || owner > last || !c.hasRelation(last, robustparse.Modifier, robustparse.Apposition) {
		return c.class(p.head) == lexicon.Adjective && slices.ContainsFunc(c.children(p.head), func(i int) bool { return c.class(i) == lexicon.Noun && !c.isAmount(i) })
	}
	return c.class(owner) == lexicon.Noun && (c.class(last) == lexicon.Adjective || c.class(last) == lexicon.Noun && c.isLiving(owner) && !people.has(c.lemma(owner)) && !c.tag(last).Has(lexicon.Proper))
}
