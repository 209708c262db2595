package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

var (
	// Two people do not share one of these.
	personal = wordset.Of("man vrouw echtgenoot echtgenote verloofde ex wederhelft")

	// After these words "van ons" chooses from a group.
	someOf = wordset.Of("niemand iemand wie sommigen enkelen beiden meesten iedereen")
)

// obstacle returns a refusal if w cannot take its new state where it stands.
func (r *revision) obstacle(w *word) error {
	if n, ok := r.nouns[w]; ok && n.plural != w.isPlural() {
		return r.checkNumber(w, phraseOf(w), n)
	}
	p, ok := r.pronouns[w]
	if !ok {
		return nil
	}
	_, typed := r.written[w]
	switch was := w.personAsRead(); {
	case !typed && p.form() == "":
		return refuse(w, "Bij ‘jullie’ bestaat geen vorm zoals ‘%s’. Schrijf eerst ‘die van …’.", w.Text)
	case !typed && p.person == het && was != het && p.role == asObject && w.head.is(lexicon.Preposition):
		return refuse(w, "Na ‘%s’ kan geen ‘het’ staan. Verbreek de koppeling of schrijf de zin anders.", w.head.Text)
	case was == ik && p.person == wij && r.followers[w]:
		return checkSeveral(w)
	case (was.plural() || was == u) && !p.person.plural() && p.person != u:
		if err := checkGroup(w); err != nil {
			return err
		}
		return checkSingular(w)
	}
	return nil
}

// checkSeveral refuses to make several people of an ik that is clearly one: mijn man en ik.
func checkSeveral(w *word) error {
	member := w
	if w.pronoun.role == asPossessive {
		member = w.possessed()
	}
	if members := member.whole().members(); len(members) > 1 && members[0].isNoun() && members[len(members)-1].pronoun.person == ik {
		first, last := members[0], members[len(members)-1]
		if determiners := phraseOf(first).determiners; len(determiners) > 0 {
			first = determiners[0]
		}
		return &Refusal{first.From, last.To, message("In ‘%s’ gaat ‘%s’ over één persoon.", textOf(first.through(last.To)), last.Text)}
	}
	if member != w && member.in(personal) {
		return refuse(member, "‘%s %s’ is van één persoon.", w.Text, member.Text)
	}
	return nil
}

// checkGroup refuses to make one person of a pronoun that its neighbours call a group: ons allemaal, een van ons.
func checkGroup(w *word) error {
	next, before := w.next, w.prev
	switch {
	case w.pronoun.role == asPossessive:
	case (next.in(pluralAdjuncts) && !strings.HasPrefix(next.lower, "elk") && !next.reads("ieder") || next.in(groupSizes) || next.reads("samen") && w.verb() == nil) &&
		next.relation != robustparse.Determiner && !next.has(lexicon.Prenominal):
		return refuse(next, "‘%s %s’ gaat over meer dan één.", w.Text, next.Text)
	case before.reads("van") && (before.prev.in(partitives) || before.prev.in(someOf) || before.prev.has(lexicon.Cardinal) && before.head == before.prev):
		return refuse(before.prev, "Na ‘%s van’ hoort een meervoud.", before.prev.Text)
	case (before.reads("onder") || before.reads("tussen")) && w.relation != robustparse.Conjunct:
		return refuse(before, "‘%s %s’ gaat over meer dan één.", before.Text, w.Text)
	case w.pronoun.person == wij && w.verb() != nil && !slices.ContainsFunc(w.sentence.words, func(with *word) bool { return with.reads("met") }):
		for _, together := range w.sentence.words {
			if (together.reads("samen") && together.relation != robustparse.Particle || together.reads("eens") && together.relation == robustparse.Predicate) && together.binder() == w {
				return refuse(together, "‘%s’ gaat over meer dan één.", together.Text)
			}
		}
	}
	return nil
}
