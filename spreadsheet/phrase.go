package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A phrase is what stands before a noun and agrees with it.
type phrase struct {
	determiners []*word // numerals included
	adjectives  []*word // participles included
	first       *word   // where an article would go
}

// phraseOf collects the words before a noun. It trusts word order and tags as well as
// the tree, since either alone now and then loses an adjective.
func phraseOf(head *word) phrase {
	p := phrase{first: head}
	for w := head.prev; w != nil && (w.isAttributive() || w.reads(",") && w.prev.isAttributive() && w.next != head); w = w.prev {
		if w.isAttributive() {
			p.adjectives = append(p.adjectives, w)
			p.first = w
		}
	}
	for _, d := range head.dependents {
		for _, w := range d.members() {
			switch {
			case w.From > head.From:
			case d.relation == robustparse.Determiner && !w.isAttributive():
				p.determiners = append(p.determiners, w)
			case w.isAttributive() && !slices.Contains(p.adjectives, w):
				p.adjectives = append(p.adjectives, w)
			}
		}
	}
	for _, a := range p.adjectives {
		for w := p.first.prev; w != nil; w = w.prev {
			if a.dominates(w) && w.Kind != robustparse.KindPunctuation && !slices.Contains(p.determiners, w) {
				p.first = w
			}
		}
	}
	if w := p.first.prev; (w.is(lexicon.Article) || w.has(lexicon.Prenominal)) && !slices.Contains(p.determiners, w) {
		if _, inflects := seriesOf(w.lower); inflects || w.has(lexicon.Possessive) {
			p.determiners = append(p.determiners, w)
		}
	}
	slices.SortFunc(p.determiners, byPlace)
	return p
}

func (w *word) isAttributive() bool {
	return w.has(lexicon.Prenominal) && !strings.HasSuffix(w.lower, "zelfde") && (w.is(lexicon.Adjective) || w.is(lexicon.Verb) || w.has(lexicon.Ordinal))
}

// writePhrase makes everything around a noun agree with what the noun has become.
func (r *revision) writePhrase(head *word, now noun) {
	was, p := r.readNoun(head), phraseOf(head)
	reason := "Dit woord hoort bij " + now.describe() + "."
	if now.name && !was.name && len(p.adjectives) == 0 {
		for _, d := range p.determiners {
			r.remove(d, "Voor ‘"+now.form+"’ staat geen lidwoord.")
		}
	} else if now.overtyped || !r.writeTitle(head, p, now) {
		r.writeDeterminers(p, was, now, reason)
	}
	if was.plural == now.plural && was.neuter == now.neuter && !now.redetermined {
		return
	}
	for _, a := range p.adjectives {
		if _, typed := r.written[a]; !typed && (was.takesE() != now.takesE() || now.plural && !was.plural || r.literal) {
			r.writeAdjective(a, now, reason)
		}
	}
	r.doubtNeighbours(head, p, was, now)
	r.writeRelatives(head, now)
	r.writeComparison(head, was, now)
}

func (r *revision) writeDeterminers(p phrase, was, now noun, reason string) {
	bare := true // whether the noun is left without a determiner
	for _, d := range p.determiners {
		s, inflects := seriesOf(d.lower)
		if mass, ok := massSeries[d.lower]; ok && (!was.plural || now.mass) {
			s = mass
		}
		if s.contains("enig") && now.definite { // het enige plan
			s.neuter = s.common
		}
		if now.article != nil {
			if d.counts() || d.in(amountWords) { // de drie boeken, drie boeken
				bare = bare && now.definite
				continue
			}
			s, inflects = *now.article, true
		}
		bare = false
		if _, typed := r.written[d]; typed || r.changed(d) || !inflects {
			continue
		}
		switch form := s.form(now); {
		case form == none:
		case form == "" || form == "een" && now.mass && !was.mass:
			r.remove(d, "Bij "+now.describe()+" hoort geen ‘een’.")
		default:
			r.write(d, form, reason)
		}
	}
	first := p.first
	if len(p.determiners) > 0 {
		first = p.determiners[0]
	}
	switch {
	case !bare || now.name || now.overtyped || titles[now.lemma] != unknownSex && was.name:
	case now.article != nil:
		r.insert(first, now.article.form(now), reason)
	case was.name && !now.plural:
		r.insert(first, definiteArticle.form(now), reason)
	case was.plural && !now.plural && !now.mass:
		r.insert(first, "een", "Het enkelvoud ‘"+now.form+"’ heeft een lidwoord nodig.")
	}
}

// doubtNeighbours points out the nouns that shared something with head, and do not follow it.
func (r *revision) doubtNeighbours(head *word, p phrase, was, now noun) {
	if members := head.whole().members(); len(members) > 1 && members[0] == head && len(p.determiners) > 0 && definiteArticle.form(was) != definiteArticle.form(now) {
		if other := members[1]; other.is(lexicon.Noun) && !other.isName() && len(phraseOf(other).determiners) == 0 && !other.isPlural() {
			r.doubt(other, "‘%s’ deelde ‘%s’ met ‘%s’, en heeft nu misschien een eigen lidwoord nodig.", other.Text, p.determiners[0].Text, head.Text)
		}
	}
	v := head.clause()
	if was.plural == now.plural || v == nil || v.controller() == nil || r.changed(v.controller()) {
		return
	}
	switch subject := v.controller(); {
	case v.predicate() == head:
		r.doubt(subject, "‘%s’ heeft nu een ander getal dan ‘%s’.", subject.Text, now.form)
	case v.subject.isRelative() && head.relation == robustparse.Object && was.definite && len(p.determiners) > 0 && p.determiners[0].prev == v.subject &&
		was.plural == v.has(lexicon.Plural) && subject.isNoPerson(r.lex): // de invloed die de maatregel had
		r.doubt(v, "Als ‘%s’ hier het onderwerp is, moet ‘%s’ ook veranderen.", now.form, v.Text)
	}
}

// writeRelatives makes the relative pronouns of a noun agree with it.
func (r *revision) writeRelatives(head *word, now noun) {
	form := "die"
	if now.neuter && !now.plural {
		form = "dat"
	}
	for _, d := range head.dependents {
		for _, w := range d.members() {
			if w.isRelative() && (form == "dat" || !w.reads("welke")) {
				r.write(w, form, "Het betrekkelijk voornaamwoord verwijst naar "+now.describe()+".")
			}
		}
	}
}

// writeComparison lets a word that stands in for the subject's noun follow its gender:
// "mijn fiets is ouder dan die van jou", "dan de jouwe".
func (r *revision) writeComparison(head *word, was, now noun) {
	if head.relation != robustparse.Subject {
		return
	}
	for w := head.next; w != nil && w.next != nil; w = w.next {
		s, ok := seriesOf(w.lower)
		standsIn := w.next.reads("van") && s.contains("die") || w.next.pronoun.role == asOwned && s == definiteArticle
		if ok && standsIn && (w.prev.reads("dan") || w.prev.reads("als")) && s.form(was) == w.lower {
			r.write(w, s.form(now), "Dit woord staat voor "+now.describe()+".")
		}
	}
}
