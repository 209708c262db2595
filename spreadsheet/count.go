package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

var (
	// These words count more than one, so a singular cannot follow them.
	countingWords = wordset.Of(`beide allebei meerdere sommige enkele verscheidene verschillende diverse talloze talrijke
		ettelijke vele weinige allerlei allerhande paar aantal tal tientallen honderden duizenden miljoenen`)

	// These go with a plural or with a mass noun (veel boeken, veel melk), not with one thing.
	amountWords = wordset.Of("veel weinig meer minder hoeveel zoveel genoeg voldoende meeste minste al wat")

	// These say of a subject that it is more than one.
	pluralAdjuncts = wordset.Of("elkaar elkaars elkander allebei beiden allen allemaal beide elk ieder")

	// With these "elkaar" is an idiom that one thing can do alone: het stort in elkaar.
	idiomaticWithElkaar = wordset.Of("in uit door voor")

	// A plural after one of these and "van" is a group to choose from: een van de boeken.
	partitives = wordset.Of("een één geen elk ieder sommige enkele velen veel meeste")
)

// counts reports whether w, before a noun, says that there is more than one.
func (w *word) counts() bool {
	if s, ok := seriesOf(w.lower); ok && s.common != none {
		return false
	}
	return w.in(countingWords) || w.has(lexicon.Cardinal) && !w.reads("half")
}

func (w *word) isOnlySingular() bool {
	s, ok := seriesOf(w.lower)
	return ok && s.plural == none
}

// checkNumber refuses a new number that some other word of the sentence contradicts.
func (r *revision) checkNumber(head *word, p phrase, now noun) error {
	if name := head.dependent(robustparse.Apposition); name != nil && name == head.next && !r.covered[name] && now.plural && len(name.members()) == 1 &&
		(name.has(lexicon.Proper) || name.Kind == robustparse.KindNumber || name.is(lexicon.Noun) && !name.isPlural() && len(phraseOf(head).determiners) > 0) {
		if !r.named[head] || now.human || name.Kind == robustparse.KindNumber {
			return refuse(name, "‘%s %s’ is er één en kan niet in het meervoud.", head.Text, name.Text)
		}
		r.doubt(name, "Past ‘%s’ nog bij het meervoud ‘%s’?", name.Text, now.form) // de lijnen Gent-Brussel
	}
	words := slices.Concat(p.determiners, p.adjectives)
	for _, d := range p.determiners { // alle drie onze kinderen, een paar boeken
		if !d.has(lexicon.Genitive) {
			words = append(words, d.dependents...)
		}
	}
	for _, w := range words {
		if _, typed := r.written[w]; typed {
			continue
		}
		switch {
		case !now.plural && (w.counts() || w.in(amountWords) && !now.mass || w.reads("enige") && len(p.determiners) == 1 && w == p.determiners[0]):
			return refuse(w, "Na ‘%s’ kan het enkelvoud ‘%s’ niet staan.", w.Text, now.form)
		case now.plural && now.article == nil && slices.Contains(p.determiners, w) && w.isOnlySingular():
			return refuse(w, "Na ‘%s’ kan geen meervoud staan.", w.Text)
		case !now.plural && w.relation == robustparse.Conjunct && slices.ContainsFunc(w.whole().members(), (*word).points):
			return refuse(w, "Na ‘%s’ kan het enkelvoud ‘%s’ hier niet staan.", w.Text, now.form)
		case now.plural && (w.reads("ene") || w.reads("enkel") || w.reads("enkele")):
			return refuse(w, "Na ‘%s’ kan het meervoud ‘%s’ hier niet staan.", w.Text, now.form)
		case w.has(lexicon.Genitive) && w.is(lexicon.Article) && !now.plural:
			return refuse(w, "De oude naamval ‘%s’ kan niet mee veranderen.", w.Text)
		}
	}
	if now.plural {
		return nil
	}
	if before := p.first.prev; len(p.determiners) == 0 && !now.mass && !now.overtyped && before != nil &&
		(before.in(countingWords) || before.has(lexicon.Cardinal) && before.head == head || before == head.head && before.is(lexicon.Noun) && head.verb() == nil) {
		return refuse(before, "Na ‘%s’ kan het enkelvoud ‘%s’ niet staan.", before.Text, now.form)
	}
	if of := head.head; of.reads("van") && (of.prev.in(partitives) || of.prev.has(lexicon.Cardinal) && of.head == of.prev) {
		return refuse(of.prev, "Na ‘%s van’ hoort een meervoud.", of.prev.Text)
	}
	return checkSingular(head)
}

// checkSingular refuses to make a subject singular that acts as a group: zij helpen elkaar.
func checkSingular(subject *word) error {
	for _, w := range subject.sentence.words {
		if (w == subject.next || w.relation == robustparse.Apposition) && subject.pronoun.person != 0 && w.head == subject && w.is(lexicon.Noun) && w.isPlural() { // wij Nederlanders
			return refuse(w, "‘%s %s’ kan niet in het enkelvoud.", subject.Text, w.Text)
		}
		if w.isGroupIdiom() && w.binder() == subject {
			return refuse(w.next, "‘met %s %s’ gaat over meer dan één, dus ‘%s’ kan niet in het enkelvoud.", w.Text, w.next.Text, subject.Text)
		}
		if !w.isPluralAdjunct() {
			continue
		}
		// With an object, that may be what is meant: hij legt de boeken op elkaar.
		ofObject := w.relation != robustparse.Object || w.head.is(lexicon.Preposition)
		ofObject = ofObject && slices.ContainsFunc(subject.sentence.words, func(o *word) bool {
			return o.relation == robustparse.Object && o.head.is(lexicon.Verb) && o != w && (o.isPlural() || w.reads("allemaal")) && (o.From < w.From || strings.HasPrefix(w.lower, "elka"))
		})
		if w.head == subject && w.From > subject.From || w.binder() == subject && !ofObject {
			return refuse(w, "‘%s’ gaat over meer dan één, dus ‘%s’ kan niet in het enkelvoud.", w.Text, subject.Text)
		}
	}
	return nil
}

func (w *word) isPluralAdjunct() bool {
	if strings.HasPrefix(w.lower, "elka") {
		return w.in(pluralAdjuncts) && !w.prev.in(idiomaticWithElkaar)
	}
	return w.in(pluralAdjuncts) && !w.has(lexicon.Prenominal) && (w.relation == robustparse.PredicativeModifier || w.relation == robustparse.Modifier)
}

// isUncounted reports whether a singular noun stands for an amount: geld stinkt, veel werk, elf procent.
func (w *word) isUncounted() bool {
	determiners := phraseOf(w).determiners
	if len(determiners) == 0 {
		return w.relation != robustparse.Conjunct
	}
	return slices.ContainsFunc(determiners, func(d *word) bool { return d.in(amountWords) || d.counts() })
}

var groupSizes = wordset.Of("allen tweeën drieën vieren vijven zessen zevenen achten negenen tienen tweetjes drietjes")

// isGroupIdiom reports whether w is the z'n of "met z'n drieën", which belongs to nobody.
func (w *word) isGroupIdiom() bool {
	return w.reads("z'n") && w.prev.reads("met") && (w.next.in(groupSizes) || w.next.has(lexicon.Cardinal) && strings.HasSuffix(w.next.lower, "n"))
}
