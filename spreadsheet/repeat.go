package spreadsheet

import (
	"cmp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// This file proposes the links between the mentions of one noun. A later mention is the
// same thing (de huurder), another of the kind (een onvolledig formulier), which takes a
// new word but keeps its number, or something that is set apart (een andere huurder).

// mostThings is how many things with one noun or name a mention is compared with.
const mostThings = 32

var (
	// These words set a thing apart from those before it, and the second group a person too.
	contrasts       = wordset.Of("ander een één overig resterend vorig volgend linker rechter eerder later")
	personContrasts = wordset.Of("nieuw oud voormalig toekomstig")

	// These adjectives say nothing about which one is meant.
	neutralAdjectives = wordset.Of("heel geheel volledig eigen betreffend desbetreffend betrokken huidig bewust onderhavig voornoemd bovenstaand onderstaand geacht goed lief")

	eachWords     = wordset.Of("elk elke ieder iedere alle")
	pointingWords = wordset.Of("deze die dit dat")
)

// A description is what a phrase says about which thing it means. An empty trait fits any.
type description struct{ contrast, name, owner, source, quality string }

func (d *description) traits() []*string { return []*string{&d.name, &d.owner, &d.source, &d.quality} }

// fits reports whether d can be said of a thing that is known as earlier.
func (d description) fits(earlier description) bool {
	return (d.contrast == "" || d.contrast == earlier.contrast) &&
		slices.EqualFunc(d.traits(), earlier.traits(), func(a, b *string) bool { return *a == "" || *b == "" || *a == *b })
}

// A thing is something that the text has named, with all that it has said of it.
type thing struct {
	first, last *word
	description
}

func (l *linker) describe(w *word) (d description) {
	p, human := phraseOf(w), l.noun(w).human
	for _, a := range slices.Concat(p.determiners, p.adjectives) {
		switch {
		case a.is(lexicon.Article):
		case contrasts[a.lemma] && !a.reads("één") || a.reads("ene") || a.has(lexicon.Ordinal) || human && personContrasts[a.lemma]:
			d.contrast = a.lemma
		case a.pronoun.person != 0:
			d.owner = pronoun{person: a.pronoun.person}.form()
		case a.isNoun():
			d.owner = a.baseName()
		case a.is(lexicon.Adjective) && !neutralAdjectives[a.lemma]:
			d.quality = a.lemma
		}
	}
	if name := w.next; name != nil && name.head == w && name.relation == robustparse.Apposition {
		d.name = name.nameParts()[len(name.nameParts())-1].lower
	}
	if of := w.next; of.reads("van") {
		if o := of.dependent(robustparse.Object); o.isNoun() && l.noun(o).human {
			d.owner = strings.ToLower(o.lemma)
		} else if o != nil {
			d.source = o.lemma
		}
	}
	return d
}

// inFixedPhrase reports whether a noun refers to nothing: in plaats van, op tijd, rekening houden.
func (w *word) inFixedPhrase(n noun) bool {
	if w.relation == robustparse.Particle || w.dependent(robustparse.NamePart) != nil {
		return true
	}
	p := phraseOf(w)
	heading := w.head == nil && w.prev == nil
	return len(p.determiners)+len(p.adjectives) == 0 && !n.plural && (!n.human || n.group) && !heading && !(n.group && w.relation == robustparse.Subject) &&
		w.dependent(robustparse.Apposition) == nil && (!n.mass || w.head.is(lexicon.Preposition))
}

// repeated returns the earlier mention of the thing that the noun w means, and notes
// one of the same kind in w.akin.
func (l *linker) repeated(w *word) *word {
	n := l.noun(w)
	if w.in(someone) || w.inFixedPhrase(n) {
		return nil
	}
	key, d := n.key(), l.describe(w)
	known := l.things[key]
	var same *thing
	for _, t := range known[max(0, len(known)-mostThings):] {
		beside := t.last.head == w.head && w.head != nil && w.relation != robustparse.Predicate // de kat ziet de kat
		if !d.fits(t.description) || beside && (n.human || n.animal) {
			continue
		}
		exact := t.contrast == d.contrast
		if w.akin == nil && exact && (n.sex == unknownSex || n.group) {
			w.akin = t.first
		}
		if !beside && l.isAgain(w, d, t) && (same == nil || exact && same.contrast != d.contrast || slices.ContainsFunc(phraseOf(w).determiners, (*word).points)) {
			same = t
		}
	}
	if same == nil {
		l.things[key] = append(known, &thing{w, w, d})
		return nil
	}
	for i, trait := range same.traits() {
		*trait = cmp.Or(*trait, *d.traits()[i])
	}
	same.last, w.akin = w, nil
	return same.first
}

func (w *word) points() bool { return w.in(pointingWords) }

// key is the same for all forms of a noun.
func (n noun) key() string { return strings.ToLower(n.lemma) }

// isFormOf reports whether two nouns differ in number at most.
func (n noun) isFormOf(other noun) bool {
	return n.key() == other.key() && n.diminutive == other.diminutive
}

// isAgain reports whether w, whose description fits, is the thing t and not just one like it.
func (l *linker) isAgain(w *word, d description, t *thing) bool {
	n, first, determiners := l.noun(w), l.noun(t.first), phraseOf(w).determiners
	namesAnother := d.name != "" && t.name == "" || d.owner != "" && t.owner == "" && w.next.reads("van")
	switch {
	case n.plural != first.plural || n.diminutive != first.diminutive || namesAnother:
		return false
	case n.definite, slices.ContainsFunc(determiners, func(d *word) bool { return d.in(eachWords) }):
		return true
	case len(determiners) == 0 && !n.plural: // huurder betaalt, but not: hij is huurder, als huurder, per huurder
		return w.whole().relation != robustparse.Predicate && !w.head.reads("als") && !w.head.reads("per")
	}
	// Statements about any one of a kind: een huurder betaalt borg, en een huurder mag niet onderverhuren.
	general := func(m *word) bool {
		return m.relation == robustparse.Subject && !slices.ContainsFunc(phraseOf(m).determiners, (*word).counts) &&
			!slices.ContainsFunc(m.sentence.words, func(er *word) bool { return er.reads("er") })
	}
	return !first.definite && d == t.description && general(w) && general(t.first)
}

// doubtLeftovers points out the mentions of a changed noun that stay as they were,
// unless the text or the author has set them apart.
func (r *revision) doubtLeftovers(words []*word) {
	type old struct {
		key    string
		plural bool
	}
	changed := map[old]bool{}
	for w, now := range r.nouns {
		if was := r.readNoun(w); !was.name && !w.isSetApart() && r.written[w].reason == asked {
			changed[old{was.key(), was.plural}] = changed[old{was.key(), was.plural}] || !now.isFormOf(was) || now.plural != was.plural
			changed[old{was.key(), !was.plural}] = changed[old{was.key(), !was.plural}] || !now.isFormOf(was)
		}
	}
	for _, w := range words {
		if !changed[old{strings.ToLower(w.lemma), w.isPlural()}] || !w.isNoun() || w.broken || r.changed(w) || r.covered[w] {
			continue
		}
		beside := w.head.is(lexicon.Verb) && slices.ContainsFunc(w.head.dependents, func(d *word) bool { return r.named[d] })
		if !beside && !w.isSetApart() && w.relation != robustparse.Particle && w.relation != robustparse.Predicate {
			r.doubt(w, "‘%s’ is hier niet mee veranderd, omdat het iets anders lijkt te bedoelen.", w.Text)
		}
	}
}

func (w *word) isSetApart() bool {
	return slices.ContainsFunc(phraseOf(w).adjectives, func(a *word) bool { return contrasts[a.lemma] })
}
