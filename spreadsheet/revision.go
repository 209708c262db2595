package spreadsheet

import (
	"maps"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// asked is the reason for an edit that the author made.
const asked = "Dit woord is veranderd."

// A revision works in two steps, like any spreadsheet. First the changes give nouns
// and pronouns a new state; then every word that depends on one is written anew.
type revision struct {
	lex     *lexicon.Lexicon
	text    string
	hasHebt bool // the text has that form somewhere
	literal bool // mend a sentence: keep what is typed as it is, and change no more than grammar demands

	chains, families map[*word][]*word // as in a Sheet
	named            map[*word]bool    // the author gave these a form, so they follow no other word
	numbers          map[*word]bool    // whether the author asked for the plural of a word, or for the singular
	followers        map[*word]bool    // only a link changed these, so they can be left if they cannot follow

	nouns    map[*word]noun
	pronouns map[*word]pronoun
	anaphors map[*word]noun // die or deze on its own, with the noun that it stands for
	things   map[*word]bool // the pronouns that stand for no person
	tenses   map[*word]tense
	reasons  map[*word]string

	written  map[*word]change
	inserted map[*word]change // before the word
	removed  map[*word]bool
	covered  map[*word]bool // by one of the phrases
	phrases  []Edit
	doubts   []Doubt
}

type change struct{ text, reason string }

func newRevision(lex *lexicon.Lexicon, text string, chains, families map[*word][]*word) *revision {
	return &revision{
		lex: lex, text: text, hasHebt: strings.Contains(text, "hebt"),
		chains: chains, families: families, named: map[*word]bool{}, numbers: map[*word]bool{}, followers: map[*word]bool{},
		nouns: map[*word]noun{}, pronouns: map[*word]pronoun{}, anaphors: map[*word]noun{},
		things: map[*word]bool{}, tenses: map[*word]tense{}, reasons: map[*word]string{},
		written: map[*word]change{}, inserted: map[*word]change{}, removed: map[*word]bool{}, covered: map[*word]bool{},
	}
}

// chain returns the words that refer to the same as w, in order.
func (r *revision) chain(w *word) []*word { return groupOf(r.chains, w) }

// family returns the chain of w together with the chains of the others of its kind.
func (r *revision) family(w *word) []*word { return groupOf(r.families, w) }

func groupOf(groups map[*word][]*word, w *word) []*word {
	if group := groups[w]; group != nil {
		return group
	}
	return []*word{w}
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
	if n, ok := r.nouns[w]; ok && n.speaker.plural() {
		return n.speaker
	} else if ok {
		return hij.withNumber(n.plural)
	}
	if n, ok := r.anaphors[w]; ok {
		return hij.withNumber(n.plural)
	}
	return w.personAsRead()
}

// finish writes all that depends on the new states.
func (r *revision) finish() error {
	var sentences []*sentence
	for _, w := range slices.Concat(inOrder(r.nouns), inOrder(r.pronouns), inOrder(r.anaphors), inOrder(r.tenses)) {
		sentences = append(sentences, w.sentence)
	}
	slices.SortFunc(sentences, func(a, b *sentence) int { return a.index - b.index })
	for _, s := range slices.Compact(sentences) {
		for _, step := range []func(*word) error{r.stepObstacle, r.stepPredicate, r.stepReflexive, r.stepNominal, r.stepAlternative, r.stepVerb} {
			for _, w := range s.words {
				if err := step(w); err != nil {
					return err
				}
			}
		}
	}
	return nil
}

func inOrder[V any](m map[*word]V) []*word { return slices.SortedFunc(maps.Keys(m), byPlace) }

// stepObstacle leaves a word that cannot take its new state, or else refuses the change.
func (r *revision) stepObstacle(w *word) error {
	if err := r.obstacle(w); err != nil && !r.leave(w, err) {
		return err
	}
	return nil
}

func (r *revision) stepPredicate(w *word) error {
	if !w.has(lexicon.Finite) {
		return nil
	}
	return r.writePredicates(w)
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
		r.writePhrase(w, n)
		return nil
	}
	if n, ok := r.anaphors[w]; ok && r.written[w].reason != asked {
		s, _ := seriesOf(w.lower)
		r.write(w, s.form(n), r.reasons[w])
	}
	p, ok := r.pronouns[w]
	if !ok {
		return nil
	}
	if _, typed := r.written[w]; typed || p == w.pronoun && r.reasons[w] != asked && !w.reads("ons") && !w.reads("onze") {
		return nil
	}
	if p.reflexive() && p.person.third() && w.pronoun.person.third() {
		return nil
	}
	r.writePronoun(w, p)
	return nil
}

// stepAlternative makes one pronoun of hij/zij when both have become the same.
func (r *revision) stepAlternative(w *word) error {
	if w.isAlternative() && r.pronouns[w].person != 0 && r.followers[w] && r.pronouns[w].person == r.pronouns[w.prev.prev].person {
		first := w.prev.prev
		r.cover([]*word{first, w.prev, w}, nil, typedPhrase{head: r.formOf(first)}, "Eén woord is hier nu genoeg.")
	}
	return nil
}

func (r *revision) stepVerb(w *word) error {
	if !w.has(lexicon.Finite) || w.has(lexicon.Subjunctive) {
		return nil
	}
	return r.writeVerb(w)
}
