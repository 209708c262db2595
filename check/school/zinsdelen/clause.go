package zinsdelen

import (
	"cmp"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A clause is a finite verb with its pieces.
type clause struct {
	*tree
	finite  int
	verbs   []int  // the finite verb first, the main verb last
	verb    string // the lemma of the main verb, with its particle
	pieces  []*piece
	command bool
	late    bool // it is subordinate, so its finite verb comes late
	follows bool // it is joined to an earlier clause, whose subject it may share

	contested bool // a role takes knowledge of the world, or schoolbooks differ on it
}

// A piece is a phrase of a clause. It becomes one part, or several if other words cut through it.
type piece struct {
	head        int
	words       []int
	role        Role
	provisional bool // "het", which points ahead to a clause
}

// clauses returns the clauses that a word heads, cut into pieces with their roles, or nil if that cannot be done.
func (t *tree) clauses(head int, late bool) []*clause {
	if conjuncts := slices.DeleteFunc(t.children(head), func(i int) bool { return !t.hasRelation(i, robustparse.Conjunct) }); len(conjuncts) > 0 {
		return t.joinedClauses(head, conjuncts, late)
	}
	if body := t.Dependent(head, robustparse.Body); !t.isFinite(head) && t.isFinite(body) {
		t.attach(body, t.Words[head].Head, t.Words[head].Relation)
		for _, i := range t.children(head) {
			if t.hasRelation(i, asides...) {
				t.Words[i].Head = body
			}
		}
		if t.attach(head, body, fronted); t.tag(head).Has(lexicon.Subordinating) {
			t.Words[head].Relation = robustparse.DiscourseLink
		}
		head = body
	}
	if !t.isFinite(head) {
		return nil
	}
	c := &clause{tree: t, finite: t.speaker(head), late: late}
	if c.cut(); !c.assignRoles() {
		return nil
	}
	return []*clause{c}
}

// asides are the relations of words that belong to no part: ja, en, the name of who is spoken to.
var asides = []robustparse.Relation{robustparse.Aside, robustparse.DiscourseLink}

func (t *tree) joinedClauses(conjunction int, conjuncts []int, late bool) (all []*clause) {
	for _, i := range t.children(conjunction) {
		if !t.hasRelation(i, robustparse.Conjunct, robustparse.Coordinator) && !t.hasRelation(i, asides...) {
			return nil
		}
	}
	for _, i := range conjuncts {
		clauses := t.clauses(i, late)
		if clauses == nil {
			return nil
		}
		clauses[0].follows = len(all) > 0
		all = append(all, clauses...)
	}
	return all
}

// speaker returns the verb of "zei Tom", and makes what is said its object. Without such a verb it returns head.
func (t *tree) speaker(head int) int {
	for _, i := range t.children(head) {
		if t.hasRelation(i, robustparse.Aside) && t.isFinite(i) && t.Dependent(i, robustparse.Subject) >= 0 {
			t.attach(i, t.Words[head].Head, t.Words[head].Relation)
			t.attach(head, i, robustparse.VerbalComplement)
			return i
		}
	}
	return head
}

// cut finds the verbs of the clause, and makes a piece of each phrase that depends on them.
func (c *clause) cut() {
	c.pieces = []*piece{{head: c.finite, words: []int{c.finite}, role: Persoonsvorm}}
	var heads []int
	for todo := []int{c.finite}; len(todo) > 0; todo = todo[1:] {
		at := todo[0]
		if c.class(at) == lexicon.Verb {
			c.verbs = append(c.verbs, at)
		}
		for _, i := range c.children(at) {
			switch {
			case c.continuesGezegde(at, i):
				todo = append(todo, i)
				c.pieces = append(c.pieces, &piece{head: i, words: []int{i}, role: WerkwoordelijkDeel})
			case !c.hasRelation(i, asides...):
				heads = append(heads, i)
			}
		}
	}
	c.command = c.isCommand()
	c.verb = c.mainLemma()
	for _, i := range heads {
		if c.isParticle(i) {
			c.verb = c.lower(i) + c.verb
			c.pieces = append(c.pieces, &piece{head: i, words: []int{i}, role: WerkwoordelijkDeel})
			heads = slices.DeleteFunc(slices.Clone(heads), func(other int) bool { return other == i })
			break
		}
	}
	for n := 0; n < len(heads); n++ {
		heads = append(heads, c.loosen(heads[n])...)
	}
	for _, i := range heads {
		c.pieces = append(c.pieces, &piece{head: i, words: c.phrase(i)})
	}
	slices.SortFunc(c.pieces, func(a, b *piece) int { return cmp.Compare(a.words[0], b.words[0]) })
}

func (c *clause) main() int { return c.verbs[len(c.verbs)-1] }

// continuesGezegde reports whether word i, which depends on a word of the gezegde, is one too.
func (c *clause) continuesGezegde(head, i int) bool {
	switch {
	case c.class(head) != lexicon.Verb: // te, aan het, en
		return c.hasRelation(i, robustparse.Body, robustparse.NamePart, robustparse.Conjunct)
	case !c.hasRelation(i, robustparse.VerbalComplement):
		return false
	case c.is(c.core(i), "te"):
		return takesTe.has(c.lemmaAs(head, 0))
	}
	return c.is(i, "aan") || c.isVerb(c.core(i)) && !c.isFinite(c.core(i))
}

// isCommand reports whether the clause starts with a stem and has no subject.
func (c *clause) isCommand() bool {
	first := !slices.ContainsFunc(c.children(c.finite), func(i int) bool {
		return i < c.finite && c.hasRelation(i, fronted, robustparse.Subject, robustparse.Object)
	})
	return first && !c.late && c.Dependent(c.finite, robustparse.Subject) < 0 && stemOf(c.lex, c.lower(c.finite)) != ""
}

func (c *clause) mainLemma() string {
	if c.command && len(c.verbs) == 1 {
		return stemOf(c.lex, c.lower(c.finite))
	}
	const form = lexicon.Finite | lexicon.Present | lexicon.Past | lexicon.Infinitive | lexicon.PastParticiple
	return cmp.Or(c.lemmaAs(c.main(), c.tag(c.main()).Features()&form), c.lemma(c.main()))
}

// isParticle reports whether word i is the loose half of a separable verb.
func (c *clause) isParticle(i int) bool {
	word, listed := c.lower(i), c.isSeparable(i, c.verb)
	switch {
	case len(c.children(i)) > 0 || i < c.finite && !c.late || c.hasRelation(i, fronted, robustparse.Subject):
		return false
	case placeAdverbs.has(word):
		return listed && directional.has(c.verb)
	case c.isNominal(i):
		return listed && verbalNouns.has(word)
	case c.class(i) == lexicon.Preposition:
		return !c.isStranded(i) && (c.verb != "zijn" || len(c.verbs) > 1)
	case c.class(i) == lexicon.Adjective && copulas.has(c.verb), c.verb == "zijn":
		return false
	case c.hasRelation(i, robustparse.Particle):
		return listed || c.class(i) == lexicon.Adverb && !looseAdverbs.has(word) && !c.is(i, "even", "eens", "al")
	}
	return listed && (c.hasRelation(i, robustparse.Predicate, robustparse.PlaceComplement) && c.verb != "vinden" || c.is(i, "weg", "terug", "neer"))
}

// isStranded reports whether a preposition has its object earlier in the clause: waar wacht je op.
func (c *clause) isStranded(i int) bool {
	first := c.Dependent(c.finite, fronted)
	return c.is(first, "waar") && (governs(c.verb, c.preposition(i)) || !c.hasRelation(i, robustparse.Particle))
}

// loosen takes out of a phrase what school counts as parts of their own, and returns their heads.
// What stands before the finite verb is one part, whatever it holds.
func (c *clause) loosen(head int) (loose []int) {
	phrase := c.phrase(head)
	if head < c.finite && !c.late || c.isClause(head) || c.hasRelation(head, fronted) {
		return nil
	}
	for _, i := range phrase {
		if i != head && c.Dominates(head, i) && c.standsAlone(head, i, phrase) {
			c.Words[i].Head = c.main()
			loose = append(loose, i)
		}
	}
	return loose
}

func (c *clause) standsAlone(head, i int, phrase []int) bool {
	owner, own := c.Words[i].Head, c.phrase(i)
	for up := owner; up != head; up = c.Words[up].Head {
		if c.isClause(up) {
			return false
		}
	}
	if own[0] == phrase[0] && i < head {
		adverb := looseAdverbs.has(c.lower(i)) || c.is(i, "al") && c.class(head) == lexicon.Adjective
		return adverb && owner == head && !c.hasRelation(head, robustparse.Modifier)
	}
	if owner == head && i > head && (c.is(i, "zelf") || c.verb == "noemen" && c.hasRelation(i, robustparse.Apposition) && !c.hasRelation(head, robustparse.Subject)) {
		return true
	}
	if i < owner || own[len(own)-1] != phrase[len(phrase)-1] || !c.hasRelation(i, robustparse.Modifier, robustparse.PrepositionalObject) {
		return false
	}
	preposition, object := c.preposition(i), c.Dependent(i, robustparse.Object)
	switch {
	case c.class(i) == lexicon.Noun && owner == head && givers.has(c.verb): // geef de planten water
		if c.tag(c.Dependent(head, robustparse.Determiner)).Any(lexicon.Definite|lexicon.Possessive) && c.tag(head).Has(lexicon.Plural) || c.isLiving(head) && !c.isLiving(i) {
			c.Words[i].Relation = robustparse.Object
			return true
		}
		return false
	case preposition == "":
		return false
	case c.class(owner) == lexicon.Adjective && owner == head && !c.isNominal(head):
		return true
	case c.settled, governs(c.lemma(owner), preposition):
		return false
	case preposition == "van" && removers.has(c.verb) && owner == head && c.hasRelation(head, robustparse.Object) && c.isThing(object):
		c.attach(i, owner, robustparse.PlaceComplement)
		return true
	case preposition == "van": // it goes with the noun, unless the verb would be left with nothing: houdt je zus van paarden
		return governs(c.verb, preposition) && len(c.children(c.finite)) == 1 && len(c.verbs) == 1
	}
	return governs(c.verb, preposition) || c.isTime(object) ||
		c.isLiving(object) && (preposition == "aan" && givers.has(c.verb) || preposition == "voor" && favours.has(c.verb))
}

// find returns the first piece with a role, or nil. A provisional piece does not count.
func (c *clause) find(role Role) *piece {
	for _, p := range c.pieces {
		if p.role == role && !p.provisional {
			return p
		}
	}
	return nil
}

// open returns the pieces without a role for which ok holds.
func (c *clause) open(ok func(head int) bool) []*piece {
	return slices.DeleteFunc(slices.Clone(c.pieces), func(p *piece) bool { return p.role != "" || !ok(p.head) })
}

// isPassive reports whether the main verb is a participle under worden or zijn.
func (c *clause) isPassive() bool {
	return len(c.verbs) > 1 && c.tag(c.main()).Has(lexicon.PastParticiple) && c.lemma(c.verbs[len(c.verbs)-2]) == "worden"
}
