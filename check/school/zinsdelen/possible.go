package zinsdelen

import (
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// isPossible reports whether school grammar allows a clause with these pieces.
func (c *clause) isPossible() bool {
	count := map[Role]int{}
	before := 0
	for _, p := range c.pieces {
		if !p.provisional {
			count[p.role]++
		} else if c.find(p.role) == nil {
			return false
		}
		if p.words[0] < c.finite && !c.hasRelation(p.head, robustparse.Satellite) {
			before++
		}
		if !c.fitsCase(p) {
			return false
		}
	}
	for _, role := range []Role{Onderwerp, LijdendVoorwerp, MeewerkendVoorwerp, NaamwoordelijkDeel} {
		if count[role] > 1 {
			return false
		}
	}
	subject := c.find(Onderwerp)
	switch {
	case before > 1 && !c.late, c.verb == "worden" && count[NaamwoordelijkDeel] == 0:
		return false
	case subject == nil: // er wordt gewerkt; hij pakt zijn tas en gaat
		return c.command && (!c.isQuestion() || c.follows) || c.isPassive() || c.follows
	case before == 0 && !c.late && !c.isQuestion() && stemOf(c.lex, c.lower(c.finite)) != "":
		// Only a pronoun can be the subject of a command: kom jij maar. In "schaam je" it is none.
		return c.is(subject.head, "ik", "jij", "u", "jullie") || c.is(subject.head, "je") && !alwaysReflexive.has(c.verb) && !maybeReflexive.has(c.verb)
	}
	return true
}

// fitsCase reports whether a piece is made of what its role can be made of: "hem" is no subject, and "hij" no object.
func (c *clause) fitsCase(p *piece) bool {
	i := c.core(p.head)
	switch p.role {
	case Onderwerp:
		return !c.is(i, "mij", "me", "jou", "hem", "haar", "ons", "hen", "zich") || c.class(i) != lexicon.Pronoun
	case LijdendVoorwerp, MeewerkendVoorwerp, BijwoordelijkeBepaling:
		return !c.is(i, "ik", "jij", "hij", "wij", "we", "zij", "men") && c.class(i) != lexicon.Article || c.is(i, "het")
	}
	return true
}

// brokenCodes are the errors after which the parts are anyone's guess. A wrong ending leaves them as they are.
var brokenCodes = []robustparse.Code{
	robustparse.CodeUnknownWord, robustparse.CodeMissingWord, robustparse.CodeExtraWord, robustparse.CodeDoubledWord, robustparse.CodeWordOrder,
	robustparse.CodeRunTogether, robustparse.CodeRunOn, robustparse.CodeWrongWord, robustparse.CodeSplitCompound, robustparse.CodeSplitVerb,
}

func (t *tree) isBroken() bool {
	return slices.ContainsFunc(t.Errors, func(e robustparse.Error) bool { return slices.Contains(brokenCodes, e.Code) })
}

// Possible returns a parse without the analyses that cannot be, such as one with two subjects.
// It keeps the best if none is left. In a text without a finite verb it goes only by double roles.
func Possible(lex *lexicon.Lexicon, s *robustparse.Sentence) *robustparse.Sentence {
	kept := *s
	kept.Analyses = slices.DeleteFunc(slices.Clone(s.Analyses), hasDoubleRole)
	unreadable := func(a robustparse.Analysis) bool { return read(newTree(lex, s.Tokens, a)) == nil }
	if readable := slices.DeleteFunc(slices.Clone(kept.Analyses), unreadable); len(readable) > 0 {
		kept.Analyses = readable
	}
	if len(kept.Analyses) == 0 {
		kept.Analyses = s.Analyses[:min(1, len(s.Analyses))]
	}
	return &kept
}

func hasDoubleRole(a robustparse.Analysis) bool {
	single := []robustparse.Relation{robustparse.Subject, robustparse.Object, robustparse.IndirectObject, robustparse.Predicate}
	for i, w := range a.Words {
		if slices.Contains(single, w.Relation) && a.Dependent(w.Head, w.Relation) != i {
			return true
		}
	}
	return false
}
