package konst

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

// pronouns holds the verb forms that each pronoun takes as a subject.
var pronouns = map[string]values{
	"ik": first, "'k": first, "ikzelf": first,
	"jij": secondBefore | secondAfter, "je": secondBefore | secondAfter, "jijzelf": secondBefore | secondAfter,
	"u": polite, "uzelf": polite, "gij": anything, "ge": anything,
	"hij": third, "ie": third, "men": third, "het": third, "'t": third, "dit": third, "dat": third,
	"iemand": third, "niemand": third, "iedereen": third, "alles": third, "iets": third, "niets": third,
	"wij": plural, "we": plural, "jullie": plural,
}

// collectives name a quantity, and go with either number: een aantal mensen is, or zijn.
var collectives = map[string]bool{
	"aantal": true, "paar": true, "procent": true, "%": true, "helft": true, "deel": true, "meerderheid": true, "merendeel": true,
	"kwart": true, "derde": true, "massa": true, "hoop": true, "heleboel": true, "boel": true, "reeks": true, "handvol": true, "stel": true,
	"tiental": true, "twintigtal": true, "honderdtal": true, "tweetal": true, "drietal": true, "viertal": true, "vijftal": true,
	"dozijn": true, "miljoen": true, "miljard": true, "soort": true, "tal": true, "gros": true,
}

func verbLink(verb, subject *node) link {
	needs := subject.person().at(subject.place - verb.place)
	switch subject.Key {
	case "het", "'t", "dit", "dat":
		needs |= when(verb.pointsAtPlural(), plural)
	}
	return link{mistake.SubjectVerb, verb, subject, needs, verb.tag.Has(lexicon.Subjunctive)}
}

// at narrows the forms for jij to those for its distance from the verb. The t
// drops only when the pronoun follows at once.
func (v values) at(distance int) values {
	if v != secondBefore|secondAfter {
		return v
	}
	return when(distance == 1, secondAfter) | when(distance != 1, secondBefore)
}

// TakesStem reports whether a subject at this distance from its verb takes the stem without t.
func TakesStem(subject string, distance int) bool {
	needs := pronouns[strings.ToLower(subject)].at(distance)
	return needs == first || needs == secondAfter
}

// pointsAtPlural reports whether a verb's predicate is a noun phrase that may be plural: het zijn buren.
func (n *node) pointsAtPlural() bool {
	for ; n != nil; n = n.find(verbalLabel) {
		if p := n.find(predLabel); p != nil {
			return p.tag.Class() != lexicon.Adjective && p.person()&plural != 0 || p.tag.Has(lexicon.Plural)
		}
		if n.tag.Class() != lexicon.Verb && n.find(bodyLabel) != nil {
			return n.find(bodyLabel).pointsAtPlural()
		}
	}
	return false
}

// person returns the verb forms that the phrase headed by n takes as a subject.
func (n *node) person() values {
	if v, ok := pronouns[n.Key]; ok && n.tag.Class() == lexicon.Pronoun {
		return v
	}
	switch {
	case n.tag.Has(lexicon.Coordinating):
		return n.coordinated()
	case n.tag.Has(lexicon.Infinitive), n.tag.Has(lexicon.Subordinating):
		return third
	case n.tag.Class() != lexicon.Noun || !n.Formed || n.find(nameLabel) != nil || n.counted() || n.isQuantity():
		return third | plural
	case n.tag.Has(lexicon.Plural):
		return plural
	}
	for c := n.child; c != nil && !collectives[n.Key]; c = c.next {
		if c.label == modLabel && c.place > n.place && c.tag.Class() == lexicon.Noun && c.tag.Has(lexicon.Plural) { // een groep kinderen
			return third | plural
		}
	}
	return third
}

// isQuantity reports whether a noun only says how many: een aantal, but not het aantal.
func (n *node) isQuantity() bool {
	det := n.find(detLabel)
	return collectives[n.Key] && (n.Key != "aantal" || det == nil || det.Key != "het")
}

// counted reports whether a singular noun has a number before it: tien euro.
func (n *node) counted() bool {
	for c := n.child; c != nil; c = c.next {
		if c.label == detLabel && c.tag.Has(lexicon.Cardinal) && c.Key != "één" && !n.tag.Has(lexicon.Plural) {
			return true
		}
	}
	return false
}

// coordinated returns the verb forms for a coordination. Bare singular nouns
// may be one whole: onderzoek en ontwikkeling is duur.
func (n *node) coordinated() values {
	v := plural
	for c := n.child; c != nil; c = c.next {
		whole := !c.tag.Any(lexicon.Plural|lexicon.Proper|lexicon.Personal) && c.find(detLabel) == nil
		if c.label == conjunctLabel && (n.Key != "en" || whole) {
			v |= c.person()
		}
	}
	return v
}

// allLinks returns, for each word of a tree, the link that constrains it, if any.
func allLinks(words []Word) []link {
	links := make([]link, len(words))
	grow(words).walk(func(n *node) {
		n.links(func(l link) { links[l.word.place] = l })
		if n.place == 0 && n.tag.Has(lexicon.Finite|lexicon.Present) && n.find(subjectLabel) == nil {
			links[0] = link{mistake.SubjectVerb, n, nil, first, true} // An imperative is the stem.
		}
	})
	return links
}

// An Arc gives a word a second role.
type Arc struct {
	Head, Dependent int
	Label           string
}

// Secondary returns the roles that a tree cannot hold: that of a relative or
// question word in its clause, and a subject that several verbs share.
func Secondary(words []Word) (arcs []Arc) {
	share := func(verb, subject *node) {
		for ; verb != nil; verb = verb.complement() {
			if verb.find(subjectLabel) == nil {
				arcs = append(arcs, Arc{verb.place, subject.place, subjectLabel})
			}
		}
	}
	grow(words).walk(func(n *node) {
		if subject := n.find(subjectLabel); subject != nil {
			share(n, subject)
		}
		n.sharedSubjects(share)
		body := n.find(bodyLabel)
		if body == nil || !n.tag.Any(lexicon.Relative|lexicon.Interrogative) || n.tag.Has(lexicon.Adverbial) {
			return
		}
		before := len(arcs)
		n.verbsWithoutSubject(func(verb *node) { share(verb, n) })
		for body.complement() != nil {
			body = body.complement()
		}
		if len(arcs) == before && body.tag.Class() == lexicon.Verb && body.find(objectLabel) == nil && body.find(predLabel) == nil {
			label := objectLabel
			if body.lemma() == "zijn" {
				label = predLabel
			}
			arcs = append(arcs, Arc{body.place, n.place, label})
		}
	})
	return arcs
}

// complement returns the infinitive or participle that a verb governs, or nil.
func (n *node) complement() *node {
	c := n.find(verbalLabel)
	if c != nil && c.Key == "te" {
		c = c.find(bodyLabel)
	}
	if c == nil || !c.tag.Any(lexicon.Infinitive|lexicon.PastParticiple) {
		return nil
	}
	return c
}
