package spreadsheet

import (
	"maps"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

// asked is the reason for an edit that the author made.
const asked = "Dit woord is veranderd."

// A revision works in two steps, like any spreadsheet. First the changes give nouns
// and pronouns a new state; then every word that depends on one is written anew.
type revision struct {
	lex     *lexicon.Lexicon
	text    string
	hasHebt bool                // the text has that form somewhere
	chain   func(*word) []*word // the words that refer to the same as this one, in order
	literal bool                // mend a sentence: keep what is typed as it is, and change no more than grammar demands

	nouns    map[*word]noun
	pronouns map[*word]pronoun
	anaphors map[*word]noun // die or deze on its own, with the noun that it stands for
	things   map[*word]bool // the pronouns that stand for no person
	tenses   map[*word]tense
	reasons  map[*word]string

	written  map[*word]change
	inserted map[*word]change // before the word
	removed  map[*word]bool
	doubts   []Doubt
}

type change struct{ text, reason string }

func newRevision(lex *lexicon.Lexicon, text string, chain func(*word) []*word) *revision {
	return &revision{
		lex: lex, text: text, hasHebt: strings.Contains(text, "hebt"), chain: chain,
		nouns: map[*word]noun{}, pronouns: map[*word]pronoun{}, anaphors: map[*word]noun{},
		things: map[*word]bool{}, tenses: map[*word]tense{}, reasons: map[*word]string{},
		written: map[*word]change{}, inserted: map[*word]change{}, removed: map[*word]bool{},
	}
}

func (r *revision) write(w *word, text, reason string) { r.written[w] = change{text, reason} }

func (r *revision) insert(before *word, text, reason string) {
	if text != "" {
		r.inserted[before] = change{text, reason}
	}
}

func (r *revision) remove(w *word, reason string) {
	r.written[w], r.removed[w] = change{"", reason}, true
}

func (r *revision) setPronoun(w *word, p pronoun, reason string) {
	r.pronouns[w], r.reasons[w] = p, reason
}

// changed reports whether w has a new state.
func (r *revision) changed(w *word) bool {
	_, isNoun := r.nouns[w]
	_, isPronoun := r.pronouns[w]
	_, isAnaphor := r.anaphors[w]
	return isNoun || isPronoun || isAnaphor
}

// formOf returns w as it will read, for use in a reason.
func (r *revision) formOf(w *word) string {
	if c, ok := r.written[w]; ok && c.text != "" {
		return c.text
	}
	return w.Text
}

// personAsRead returns the person that a verb sees in w before the change.
func (w *word) personAsRead() person {
	if w.pronoun.person != 0 {
		return w.pronoun.person
	}
	if w.isPlural() || w.isAnaphor() && w.verb().has(lexicon.Plural) {
		return zijPlural
	}
	return hij
}

// personOf returns the person that a verb sees in w after the change.
func (r *revision) personOf(w *word) person {
	if p, ok := r.pronouns[w]; ok {
		return p.person
	}
	if n, ok := r.nouns[w]; ok {
		return hij.withNumber(n.plural)
	}
	if n, ok := r.anaphors[w]; ok {
		return hij.withNumber(n.plural)
	}
	return w.personAsRead()
}

// finish writes all that depends on the new states, and returns the edits.
func (r *revision) finish() ([]Edit, error) {
	var sentences []*sentence
	for _, w := range slices.Concat(inOrder(r.nouns), inOrder(r.pronouns), inOrder(r.anaphors), inOrder(r.tenses)) {
		sentences = append(sentences, w.sentence)
	}
	slices.SortFunc(sentences, func(a, b *sentence) int { return a.index - b.index })
	for _, s := range slices.Compact(sentences) {
		for _, step := range []func(*word) error{r.stepPredicate, r.stepReflexive, r.stepNominal, r.stepVerb} {
			for _, w := range s.words {
				if err := step(w); err != nil {
					return nil, err
				}
			}
		}
	}
	return r.edits(), nil
}

func inOrder[V any](m map[*word]V) []*word { return slices.SortedFunc(maps.Keys(m), byPlace) }

func (r *revision) stepPredicate(w *word) error {
	if !w.has(lexicon.Finite) {
		return nil
	}
	return r.writePredicate(w)
}

// stepReflexive lets a reflexive follow its subject, whatever the links say.
func (r *revision) stepReflexive(w *word) error {
	if _, typed := r.written[w]; typed || !w.pronoun.reflexive() {
		return nil
	}
	if binder := w.binder(); r.changed(binder) && binder.personAsRead().takesReflexive(w.lower) {
		p := w.pronoun
		p.person = r.personOf(binder)
		r.setPronoun(w, p, "Het wederkerend voornaamwoord past zich aan ‘"+r.formOf(binder)+"’ aan.")
	}
	return nil
}

func (p person) takesReflexive(form string) bool {
	return slices.ContainsFunc(pronounsByForm[form], func(cell pronoun) bool { return cell.person == p && cell.reflexive() })
}

func (r *revision) stepNominal(w *word) error {
	if n, ok := r.nouns[w]; ok {
		return r.writePhrase(w, n)
	}
	if n, ok := r.anaphors[w]; ok && r.written[w].reason != asked {
		s, _ := seriesOf(w.lower)
		r.write(w, s.form(n), r.reasons[w])
	}
	p, ok := r.pronouns[w]
	if !ok {
		return nil
	}
	if w.personAsRead().plural() && !p.person.plural() && p.person != u {
		if err := checkSingular(w); err != nil {
			return err
		}
	}
	if _, typed := r.written[w]; typed || p == w.pronoun && r.reasons[w] != asked && !w.reads("ons") && !w.reads("onze") {
		return nil
	}
	if p.reflexive() && p.person.third() && w.pronoun.person.third() {
		return nil
	}
	return r.writePronoun(w, p)
}

func (r *revision) stepVerb(w *word) error {
	if !w.has(lexicon.Finite) || w.has(lexicon.Subjunctive) {
		return nil
	}
	return r.writeVerb(w)
}

// edits turns what was written into edits, with the capitals where they belong.
func (r *revision) edits() []Edit {
	for _, w := range inOrder(r.removed) {
		next := w.next
		for next != nil && (r.removed[next] || next.Kind == punctuation) {
			next = next.next
		}
		if next != nil && w.opensSentence() && letters.StartsUpper(w.Text) {
			c, ok := r.written[next]
			if !ok {
				c = change{next.Text, "De zin begint met een hoofdletter."}
			}
			r.write(next, letters.Capitalize(c.text), c.reason)
		}
	}
	touched := slices.Concat(inOrder(r.written), inOrder(r.inserted))
	slices.SortFunc(touched, byPlace)
	var edits []Edit
	for _, w := range slices.Compact(touched) {
		c, ok := r.written[w]
		if !ok {
			c = change{w.Text, "Dit is niet meer het eerste woord van de zin."}
		}
		if r.removed[w] {
			edits = append(edits, r.removal(w, c.reason, edits))
			continue
		}
		text := r.inCaseOf(w, c.text)
		if before, ok := r.inserted[w]; ok {
			if w.opensSentence() && letters.StartsUpper(w.Text) {
				before.text = r.inCaseOf(w, before.text)
				if !isAllCapitals(w.Text) {
					text = uncapitalize(r.lex, text)
				}
			}
			edits = append(edits, Edit{w.From, w.From, before.text + " ", before.reason})
		}
		if text != w.Text && text != w.Form {
			edits = append(edits, Edit{w.From, w.To, text, c.reason})
		}
	}
	return edits
}

// removal deletes a word with one of the spaces around it, but never a line end.
func (r *revision) removal(w *word, reason string, earlier []Edit) Edit {
	e := Edit{From: w.From, To: w.To, Reason: reason}
	if after := strings.TrimLeft(r.text[w.To:], " \u00a0"); len(after) < len(r.text)-w.To {
		e.To = len(r.text) - len(after)
	} else if w.From > 0 && r.text[w.From-1] == ' ' && (len(earlier) == 0 || earlier[len(earlier)-1].To < w.From) {
		e.From--
	}
	return e
}
