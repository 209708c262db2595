package zinsdelen

import (
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// assignRoles asks the questions in the order of the schoolbook. The parser is good at finding the
// phrases and the subject; what else a verb takes is better known from woorden.txt.
// It reports false if a piece fits no role.
func (c *clause) assignRoles() bool {
	if len(c.open(func(i int) bool { return c.hasRelation(i, robustparse.Fragment) || c.isStrayVerb(i) })) > 0 {
		return false
	}
	c.findSubject()
	c.findReflexive()
	c.findNaamwoordelijkDeel()
	for _, p := range c.open(func(i int) bool { return c.preposition(c.core(i)) != "" && !c.isClause(i) }) {
		p.role = c.prepositionRole(p)
	}
	if !c.findObjects() {
		return false
	}
	for _, p := range c.open(func(int) bool { return true }) {
		p.role = c.adjunctRole(p)
	}
	// In "waar wacht je op" the first word is the rest of the last.
	if first := c.Dependent(c.finite, fronted); c.is(first, "waar") {
		for _, p := range c.pieces[1:] {
			if len(p.words) == 1 && c.class(p.head) == lexicon.Preposition && p.role != WerkwoordelijkDeel {
				p.words, c.pieces = []int{first, p.head}, slices.DeleteFunc(c.pieces, func(q *piece) bool { return q.head == first })
				break
			}
		}
	}
	return true
}

// isStrayVerb reports whether word i is a verb that the parser took for an adjunct or an object.
func (c *clause) isStrayVerb(i int) bool {
	return c.isFinite(i) && !c.hasRelation(i, robustparse.VerbalComplement) ||
		c.tag(i).Has(lexicon.Infinitive|lexicon.Free) && c.hasRelation(i, robustparse.Modifier, robustparse.Particle)
}

// isArgument reports whether the phrase of word i can be a subject or an object.
func (c *clause) isArgument(i int) bool {
	core := c.core(i)
	switch {
	case c.class(core) == lexicon.Noun && !c.hasRelation(i, robustparse.Satellite) && !c.isClause(core) && !slices.ContainsFunc(c.phrase(i), c.isAmount):
		return true // whatever the parser says: a noun phrase is an adjunct only if it says when or how much
	case c.is(core, "beetje") && len(c.phrase(i)) <= 2, c.hasRelation(i, robustparse.Modifier, robustparse.PredicativeModifier, robustparse.MeasureComplement, robustparse.Satellite, robustparse.PlaceComplement):
		return false
	case c.isClause(core) || c.isVerb(core) && c.tag(core).Has(lexicon.Infinitive):
		return true
	case c.isMeasure(i):
		return false
	}
	return c.isNominal(core)
}

func (c *clause) isAmount(i int) bool { return c.isTime(i) || measures.has(c.lemma(i)) }

// isMeasure reports whether a noun phrase says when or how long, where the parser did not see that.
func (c *clause) isMeasure(i int) bool {
	if c.hasRelation(i, robustparse.Subject) || copulas.has(c.verb) || !slices.ContainsFunc(c.phrase(i), c.isTime) {
		return false
	}
	return intransitives.has(c.verb) || c.hasRelation(i, fronted) && c.isTime(i) && c.Dependent(c.main(), robustparse.Object) >= 0
}

func (c *clause) findSubject() {
	for _, p := range c.open(func(i int) bool { return c.hasRelation(i, robustparse.Subject, robustparse.ProvisionalSubject) }) {
		p.role, p.provisional = Onderwerp, c.hasRelation(p.head, robustparse.ProvisionalSubject)
	}
	arguments := c.open(c.isArgument)
	subject := c.find(Onderwerp)
	if len(arguments) == 0 {
		return
	}
	if subject == nil && c.hasRelation(arguments[0].head, fronted) {
		subject, arguments = arguments[0], arguments[1:]
		subject.role = Onderwerp
	}
	if subject == nil || len(arguments) == 0 || subject.head > c.finite {
		return
	}
	// The order of the words suggests that the first is the subject, but sense may say otherwise.
	next := arguments[0]
	if !c.agrees(next.head) || c.tag(next.head).Has(lexicon.Oblique) && !c.tag(next.head).Has(lexicon.Nominative) || !c.isNominal(next.head) {
		return
	}
	switch asks := c.is(subject.head, "wie", "wat") && len(subject.words) == 1; {
	case asks && c.verb == "zijn" && c.Dependent(next.head, robustparse.Determiner) >= 0 || asks && c.verb == "zijn" && c.tag(next.head).Has(lexicon.Proper):
		c.contested = c.is(subject.head, "wie") // wie is de dader: either may be the subject
	case asks && c.tag(c.finite).Has(lexicon.Plural) && !c.isCopula():
	case needsLiving.has(c.verb) && c.isThing(subject.head) && !c.is(subject.head, "die", "dat", "het") &&
		!slices.ContainsFunc(arguments, func(p *piece) bool { return !c.isLiving(p.head) }):
		c.contested = c.is(c.Dependent(subject.head, robustparse.Determiner), "de") // it may be a person after all
	default: // wie zoekt de agent, de was gooit mijn broer: it may be the other way round
		either := c.is(subject.head, "wie") || c.isThing(subject.head) && c.class(subject.head) == lexicon.Noun
		c.contested = either && len(arguments) == 1 && c.class(next.head) == lexicon.Noun && c.isLiving(next.head) && !c.isCopula()
		return
	}
	subject.role, next.role = "", Onderwerp
	c.Words[subject.head].Relation = robustparse.Object
}

// agrees reports whether a phrase has the number and the person of the finite verb.
func (c *clause) agrees(i int) bool {
	plural := c.tag(i).Has(lexicon.Plural) || c.is(i, "en")
	if c.tag(c.finite).Has(lexicon.Plural) {
		return plural
	}
	return !plural || c.tag(i).Has(lexicon.Singular)
}

// findReflexive gives "zich" to the gezegde if the verb cannot do without it.
func (c *clause) findReflexive() {
	for _, p := range c.open(c.isReflexive) {
		if alwaysReflexive.has(c.verb) || c.hasRelation(p.head, robustparse.ReflexiveObject) && !maybeReflexive.has(c.verb) {
			p.role, c.contested = WerkwoordelijkDeel, c.contested || !alwaysReflexive.has(c.verb)
			return
		}
	}
}

var reflexives = map[string][]string{"me": {"ik"}, "mij": {"ik"}, "je": {"je", "jij", "jullie"}, "ons": {"we", "wij"}, "u": {"u"}}

func (c *clause) isReflexive(i int) bool {
	subject := "je"
	if p := c.find(Onderwerp); p != nil {
		subject = c.lower(p.head)
	}
	return len(c.children(i)) == 0 && (c.is(i, "zich") || slices.Contains(reflexives[c.lower(i)], subject))
}

func (c *clause) isCopula() bool {
	subject := c.find(Onderwerp)
	return copulas.has(c.verb) && (c.verb != "schijnen" || subject == nil || !lights.has(c.lemma(subject.head)))
}

// findNaamwoordelijkDeel takes the likeliest of the pieces that can say what the subject is.
func (c *clause) findNaamwoordelijkDeel() {
	if !c.isCopula() {
		return
	}
	fit := func(p *piece) int {
		i, named := c.core(p.head), c.hasRelation(p.head, robustparse.Predicate)
		nominal := c.isArgument(p.head) && !c.tag(i).Has(lexicon.Personal|lexicon.Oblique)
		switch {
		case placeAdverbs.has(c.lower(i)), c.isPlace(i), governs(c.verb, c.preposition(i)), nominal && (c.verb == "raken" || c.verb == "voorkomen"):
			return 0
		case named, c.is(i, "hoe") && c.verb != "raken":
			return 3
		case nominal, c.hasRelation(p.head, robustparse.Particle):
			return 2
		case c.class(i) == lexicon.Adjective && c.verb != "raken" && (!manners.has(c.lower(i)) || len(c.open(func(int) bool { return true })) == 1):
			return 1
		}
		return 0
	}
	var best *piece
	for _, p := range c.open(func(int) bool { return true }) {
		if fit(p) > 0 && (best == nil || fit(p) >= fit(best)) {
			best = p
		}
	}
	if best != nil {
		best.role = NaamwoordelijkDeel
		// "In de war" says how someone is, "in de stad" where; only sense tells them apart.
		c.contested = c.contested || c.class(c.core(best.head)) == lexicon.Preposition || c.verb == "raken"
	}
}

// isPlace reports whether word i is a preposition that says where.
func (c *clause) isPlace(i int) bool {
	object := c.Dependent(i, robustparse.Object)
	return c.is(i, "op", "in", "aan", "bij", "onder", "achter") && (spots.has(c.lemma(object)) || c.tag(object).Has(lexicon.Proper) && !c.isLiving(object))
}

func (c *clause) prepositionRole(p *piece) Role {
	i := c.core(p.head)
	preposition, object := c.preposition(i), c.Dependent(i, robustparse.Object)
	word := c.verb
	if complement := c.find(NaamwoordelijkDeel); complement != nil {
		word = c.lower(complement.head)
	}
	free := c.isPlace(i) || adjunctsWith(preposition).has(c.lemma(object)) || c.class(object) == lexicon.Numeral ||
		c.isTime(object) && c.is(i, "in", "op", "om", "over", "voor", "tot", "na") && !c.hasRelation(p.head, robustparse.PrepositionalObject)
	switch {
	case free:
		return BijwoordelijkeBepaling
	case governs(word, preposition) && c.find(Voorzetselvoorwerp) == nil:
		return Voorzetselvoorwerp
	case governs(word, preposition):
		c.contested = true
	case preposition == "aan" && givers.has(c.verb) && c.verb != "doen" && (c.isLiving(object) || !c.hasRelation(p.head, robustparse.PlaceComplement, robustparse.Modifier)):
		c.contested = c.contested || c.isThing(object) && object >= 0
		return MeewerkendVoorwerp
	case preposition == "voor" && favours.has(c.verb) && c.isLiving(object):
		c.contested = true
		return MeewerkendVoorwerp
	case preposition == "tot" && appointers.has(c.verb):
		return BepalingVanGesteldheid
	case c.hasRelation(p.head, robustparse.PrepositionalObject, robustparse.IndirectObject) && !c.is(i, "met") && !placing.has(c.verb) && !removers.has(c.verb):
		if c.contested = true; !c.is(i, "in", "op", "bij", "naar", "uit", "door") {
			return Voorzetselvoorwerp
		}
	}
	return BijwoordelijkeBepaling
}

// findObjects shares out the noun phrases and clauses that are left.
func (c *clause) findObjects() bool {
	for _, p := range c.open(func(i int) bool { return c.hasRelation(i, robustparse.ProvisionalObject) }) {
		p.role, p.provisional = LijdendVoorwerp, true
	}
	objects := c.open(c.isArgument)
	switch len(objects) {
	case 0:
	case 1:
		objects[0].role = c.loneObjectRole(objects[0].head)
	case 2:
		first, second := objects[0], objects[1]
		if qualifiers.has(c.verb) {
			if c.is(first.head, "wat") {
				first, second = second, first
			}
			first.role, second.role = LijdendVoorwerp, BepalingVanGesteldheid
			break
		}
		if c.receives(second) > c.receives(first) {
			first, second = second, first
		}
		first.role, second.role = MeewerkendVoorwerp, LijdendVoorwerp
		shows := c.lemma(c.verbs[max(len(c.verbs)-2, 0)]) == "laten" && (c.verb == "zien" || c.verb == "horen" || c.verb == "weten")
		if !givers.has(c.verb) && !shows {
			c.contested = true
		}
	default:
		return false
	}
	return !slices.ContainsFunc(objects, func(p *piece) bool { return p.role == "" })
}

// loneObjectRole returns "" if the verb can have no such object.
func (c *clause) loneObjectRole(i int) Role {
	indirect, passive := c.hasRelation(i, robustparse.IndirectObject), c.isPassive()
	switch {
	case c.isLiving(i) && (onlyIndirect.has(c.verb) || c.find(NaamwoordelijkDeel) != nil && c.tag(i).Has(lexicon.Oblique)):
		return MeewerkendVoorwerp
	case passive && qualifiers.has(c.verb):
		return BepalingVanGesteldheid
	case givers.has(c.verb) && c.isLiving(i) && (passive || indirect) && c.find(MeewerkendVoorwerp) == nil:
		c.contested = c.contested || !passive
		return MeewerkendVoorwerp
	case passive, c.find(NaamwoordelijkDeel) != nil, c.isCopula() && c.verb != "raken" && c.verb != "voorkomen":
		return ""
	case intransitives.has(c.verb): // een rondje lopen
		c.contested = true
	}
	return LijdendVoorwerp
}

// receives ranks an object by how fit it is to be given something.
func (c *clause) receives(p *piece) int {
	switch {
	case c.is(p.head, "het", "dat", "dit", "wat") || c.isClause(p.head):
		return -1
	case c.isLiving(p.head) && c.class(p.head) == lexicon.Pronoun:
		return 2
	case c.isLiving(p.head) || c.hasRelation(p.head, robustparse.IndirectObject):
		return 1
	}
	return 0
}

// adjunctRole tells what says how someone or something is from what says more of the verb.
func (c *clause) adjunctRole(p *piece) Role {
	i := c.core(p.head)
	object := c.find(LijdendVoorwerp)
	described := object != nil || c.isPassive() || c.verb == "voelen"
	switch {
	case c.is(i, "als") && appointers.has(c.verb), c.is(i, "hoe") && len(p.words) == 1 && (c.verb == "vinden" || c.verb == "noemen" || c.verb == "voelen"):
		c.contested = c.contested || c.verb == "vinden"
		return BepalingVanGesteldheid
	case c.is(i, "zelf", "allemaal", "allebei", "beiden"), c.tag(i).Has(lexicon.PresentParticiple) && !described:
		c.contested = c.contested || c.class(i) != lexicon.Verb
		return BepalingVanGesteldheid
	case c.class(i) == lexicon.Adjective && described && (colours.has(c.lower(i)) || c.verb == "maken" && object != nil && c.isLiving(object.head) && !manners.has(c.lower(i))):
		return BepalingVanGesteldheid
	case c.class(i) != lexicon.Adjective && c.class(i) != lexicon.Verb || manners.has(c.lower(i)) && !c.hasRelation(p.head, robustparse.Predicate):
	case c.hasRelation(p.head, robustparse.PredicativeModifier), moods.has(c.lower(i)) && i < c.finite:
		c.contested = true
		return BepalingVanGesteldheid
	case described && c.find(BepalingVanGesteldheid) == nil && c.hasRelation(p.head, robustparse.Predicate, robustparse.Particle):
		c.contested = c.contested || !qualifiers.has(c.verb)
		return BepalingVanGesteldheid
	case described && qualifiers.has(c.verb) && c.Dependent(c.main(), robustparse.Predicate) < 0 && (object == nil || object.head < i):
		c.contested = c.contested || c.verb != "vinden"
		if c.verb != "maken" {
			return BepalingVanGesteldheid
		}
	}
	return BijwoordelijkeBepaling
}
