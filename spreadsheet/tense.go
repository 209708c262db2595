package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A tense is one that a text can be put in, by its Dutch name.
type tense string

const (
	presentTense tense = "tegenwoordig"
	pastTense    tense = "verleden"
)

// tenseWords are the words for a time that the other tense does not go with.
var tenseWords = map[tense]wordset.Set{
	presentTense: wordset.Of("toen gisteren eergisteren gisteravond gisterenavond gistermiddag gisterochtend gistermorgen vroeger destijds toentertijd onlangs geleden vorig vorige"),
	pastTense:    wordset.Of("morgen overmorgen morgenavond morgenmiddag morgenochtend morgenvroeg straks binnenkort tegenwoordig momenteel"),
}

func (t tense) exists() bool { return t == presentTense || t == pastTense }

func (t tense) reason() string {
	return "De tekst staat nu in de " + map[tense]string{presentTense: "tegenwoordige", pastTense: "verleden"}[t] + " tijd."
}

// convertTense gives the narrator's finite verbs another tense.
func (s *Sheet) convertTense(r *revision, t tense) {
	for _, w := range s.words {
		if w.voice != 0 || !w.hasTense() {
			continue
		}
		if past := r.verbOf(w).past; past != (t == pastTense) && (past || !r.isCommand(w)) {
			r.tenses[w] = t
		}
	}
	for _, w := range s.words {
		switch {
		case !w.in(tenseWords[t]) || w.voice != 0 || w.is(lexicon.Noun) && len(w.dependents) > 0 || w.prev.reads("'s") || w.isAttributive() && (!w.next.in(times) || w.prev.is(lexicon.Article)):
		case w.reads("toen") && w.is(lexicon.Conjunction):
			if slices.ContainsFunc(w.dependents, func(d *word) bool { return r.tenses[d.members()[0]] != "" }) {
				r.write(w, "als", "Het voegwoord ‘toen’ hoort bij de verleden tijd.")
			}
		case r.tenses[w.clause()] != "":
			r.doubt(w, "Past ‘%s’ nog bij de nieuwe tijd van deze zin?", w.Text)
		}
	}
}

// hasTense reports whether w is a finite verb that tells when something happens,
// unlike a wish (leve de koning) or the verb of a fixed phrase (dat wil zeggen).
func (w *word) hasTense() bool {
	fixed := w.subject == nil && (w.relation == robustparse.NamePart || w.dependent(robustparse.NamePart) != nil)
	return w.has(lexicon.Finite) && !w.has(lexicon.Subjunctive) && !fixed && !(w.reads("wil") && w.prev.reads("dat") && w.next.reads("zeggen"))
}

// isCommand reports whether a verb in the present asks for something: kom hier, neemt u plaats, laten we gaan.
func (r *revision) isCommand(v *word) bool {
	opensClause := v.opensSentence() || v.prev.Kind == punctuation || v.prev.is(lexicon.Conjunction)
	switch {
	case v.subject == nil || v.subject.head != v && !r.agrees(v, v.subject):
		verb := r.verbOf(v)
		return v.lower == "wees" || !modals[verb.lemma] && slices.Contains(r.conjugate(verb, ik, false), v.lower) && (opensClause || !strings.HasSuffix(v.lower, "t"))
	case v.lemma == "laten":
		return opensClause && v.subject == v.next && (v.next.reads("we") || v.next.reads("wij") || v.next.reads("ik")) && v.sentence.last().Text != "?"
	}
	return v.subject.reads("u") && v.opensCommand()
}

// writeTense puts a verb whose subject stays as it is in another tense. Its own form
// tells the number, so that a subject that was misread does no harm.
func (r *revision) writeTense(v *word) {
	subject, p := v.controller(), hij.withNumber(v.has(lexicon.Plural))
	if subject != nil && subject.personAsRead().plural() == p.plural() {
		p = subject.personAsRead()
	}
	if form := r.finiteForm(v, p, subject != nil && v.From < subject.From); form != "" {
		r.write(v, form, r.tenses[v].reason())
	} else {
		r.doubt(v, "De vervoeging van ‘%s’ is niet bekend.", v.Text)
	}
}
