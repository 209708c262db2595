package spreadsheet

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// longestPhrase is how many words can be typed over at once, and typed.
const longestPhrase = 20

// A typedPhrase is the text that takes the place of some words, cut around its head.
type typedPhrase struct {
	before, head, after string
	word                *word // the head, in a parse of the phrase alone
}

// through returns w and the words of its sentence after it that start before end.
func (w *word) through(end int) []*word {
	words := []*word{w}
	for w = w.next; w != nil && w.From < end; w = w.next {
		words = append(words, w)
	}
	return words
}

// overtyped returns the words that a change replaces, if it is more than one word for one word.
func (s *Sheet) overtyped(first *word, c Change) ([]*word, error) {
	if c.End == 0 {
		return nil, nil
	}
	words := first.through(c.End)
	typed := strings.Fields(strings.ToLower(c.Form))
	switch last := words[len(words)-1]; {
	case c.End <= first.From || c.End > len(s.doc.Text) || c.End > last.To && strings.TrimSpace(s.doc.Text[last.To:c.End]) != "":
		return nil, refuse(first, "Kies woorden die in één zin staan.")
	case len(words) > longestPhrase || len(typed) > longestPhrase:
		return nil, refuse(first, "Vervang hoogstens %d woorden tegelijk.", longestPhrase)
	case len(typed) == 0:
		return nil, refuse(first, "Geef een woord dat in de plaats van ‘%s’ komt.", first.Text)
	case len(words) == 1 && (len(typed) == 1 || len(typed) == 2 && definiteArticle.contains(typed[0]) && first.isNoun() && !first.isName()):
		return nil, nil // the article only tells the gender
	}
	return words, nil
}

// readPhrase parses a typed phrase, and finds its head.
func (s *Sheet) readPhrase(text string) typedPhrase {
	p := typedPhrase{head: text}
	parsed := s.parse(text, 1)
	if parsed == nil || len(parsed.Analyses) == 0 || len(parsed.Tokens) == 0 {
		return p
	}
	phrase := newSentence(parsed.Tokens, &parsed.Analyses[0], 0)
	phrase.resolve(s.lex)
	head := headOf(phrase.words)
	if head.is(lexicon.Verb) && !head.isNoun() && head == phrase.last() && phrase.words[0].has(lexicon.Determiner) {
		head.retag(s.lex, isNounTag) // mijn vragen
	}
	if head.is(lexicon.Noun) && !head.has(lexicon.Proper) && !head.retag(s.lex, func(t lexicon.Tag) bool { return t == head.tag }) {
		head.retag(s.lex, isNounTag) // without its sentence, the parser may take the word for a slip
	}
	if head.isNoun() || head.pronoun.person != 0 {
		p.before, p.head, p.after = text[:head.From], head.Text, text[head.To:]
	}
	p.word = head
	return p
}

// headOf returns the word of a phrase that the others depend on, and a noun or pronoun if there are several.
func headOf(words []*word) *word {
	tops := slices.DeleteFunc(slices.Clone(words), func(w *word) bool { return slices.Contains(words, w.head) })
	if i := slices.IndexFunc(tops, func(w *word) bool { return w.isMention() && w.relation != robustparse.Determiner }); i >= 0 {
		return tops[i]
	}
	return tops[0]
}

// changePhrase puts a typed phrase in the place of words, and of the same words in the other mentions.
func (r *revision) changePhrase(words []*word, p typedPhrase) error {
	head := headOf(words)
	if head.is(lexicon.Preposition) && p.word.is(lexicon.Preposition) && len(words) > 1 && p.word.next != nil { // van de jongen
		r.write(head, p.word.Text, asked)
		return r.changePhrase(words[1:], p.object())
	}
	if !p.word.headsNounPhrase() || !head.isMention() || head.pronoun.role > asObject {
		return r.changeWordByWord(words, p)
	}
	if p.word.pronoun.person == 0 && (p.before != "" && !p.word.sentence.words[0].isAttributive() || !p.word.isNoun() || p.word.isName()) {
		for _, d := range slices.Backward(phraseOf(head).determiners) { // it brings its own determiner
			if d == words[0].prev {
				words = slices.Insert(words, 0, d)
			}
		}
	}
	if p.word.pronoun.person != 0 {
		r.cover(words, head, p, asked)
		if head.pronoun.person != 0 {
			return r.changePronoun(head, p.word.lower)
		}
		return r.changeToPronoun(head, p.word.lower)
	}
	n := r.readNoun(p.word)
	if !p.word.isNoun() {
		n = r.nounless(p)
	} else if p.word.isName() {
		n.form = textOf(p.word.nameParts())
	} else if len(phraseOf(p.word).determiners) == 0 && !slices.ContainsFunc(phraseOf(head).determiners, func(d *word) bool { return d.From >= words[0].From }) {
		n.definite = r.nounOf(head).definite
	}
	n.overtyped = true
	isNew := !strings.EqualFold(n.form, r.nounOf(head).form) || n.name
	if err := r.putNoun(head, n); err != nil {
		return err
	}
	r.cover(words, head, p, asked)
	if isNew && (n.definite || n.name) {
		r.coverRepeats(words, head, p)
	}
	if head.isName() && p.word.isName() {
		r.coverShortNames(head, p.word.nameParts())
	}
	return nil
}

// headsNounPhrase reports whether w can be the head of a subject: also jij en ik, or een van de twee.
func (w *word) headsNounPhrase() bool {
	if w.is(lexicon.Conjunction) {
		return w.reads("en") && w.members()[0].isMention()
	}
	return w != nil && w.isMention() || w.is(lexicon.Pronoun) || w.is(lexicon.Numeral)
}

// nounless returns the state of a typed phrase that has no noun as its head.
func (r *revision) nounless(p typedPhrase) noun {
	n := noun{form: p.head, lemma: p.head, plural: p.word.isPlural() || p.word.counts(), name: true}
	for _, w := range p.word.sentence.words {
		n.human = n.human || w.pronoun.person != 0 || w.isNoun() && r.readNoun(w).human
	}
	for _, member := range p.word.members() {
		if member.isSpeaker() && n.speaker != wij {
			n.speaker = member.pronoun.person.withNumber(true)
		}
	}
	return n
}

// object returns a phrase without the preposition that opens it.
func (p typedPhrase) object() typedPhrase {
	words := p.word.sentence.words[1:]
	head := headOf(words)
	return typedPhrase{p.head[words[0].From:head.From], head.Text, p.head[head.To:], head}
}

// textOf joins words as they are written.
func textOf(words []*word) string {
	texts := make([]string, len(words))
	for i, w := range words {
		texts[i] = w.Text
	}
	return strings.Join(texts, " ")
}

// changeWordByWord replaces words by others that are no noun phrase. Their nouns and pronouns are followed
// if as many words come back, or if one word gives way to a noun or pronoun with more behind it.
func (r *revision) changeWordByWord(words []*word, p typedPhrase) error {
	text := p.before + p.head + p.after
	if typed := strings.Fields(text); len(typed) == len(words) || len(words) == 1 && p.word != nil && p.word.sentence.words[0].isMention() {
		for i, w := range words {
			if w.isMention() && !strings.EqualFold(typed[i], w.Text) {
				if err := r.changeForm(w, typed[i]); err != nil {
					return err
				}
			}
		}
	}
	r.cover(words, nil, typedPhrase{head: text}, asked)
	return nil
}

// coverRepeats puts the whole phrase in the mentions that have the very words that it replaces.
func (r *revision) coverRepeats(words []*word, head *word, p typedPhrase) {
	if words[0].opensSentence() && !p.word.sentence.words[0].isName() {
		start := &p.before
		if p.before == "" {
			start = &p.head
		}
		first, _, _ := strings.Cut(*start, " ")
		*start = uncapitalize(r.lex, first) + (*start)[len(first):]
	}
	at := slices.Index(words, head)
	for _, m := range r.chain(head) {
		n, follows := r.nouns[m]
		all := m.sentence.words
		from := slices.Index(all, m) - at
		if !follows || m == head || r.named[m] || from < 0 || from+len(words) > len(all) {
			continue
		}
		own := all[from : from+len(words)]
		whole := (at > 0 || len(phraseOf(m).determiners) == 0) && (n.definite || n.name || r.readNoun(m).name)
		if whole && slices.EqualFunc(own, words, func(a, b *word) bool { return a.lower == b.lower && (a == m || !r.covered[a]) }) {
			n.overtyped = true
			r.nouns[m] = n
			delete(r.followers, m)
			r.cover(own, m, p, sameAs(p.before+p.head+p.after))
		}
	}
}

// coverShortNames gives the mentions that have only the first name or the surname of a name that part of the new one.
func (r *revision) coverShortNames(name *word, now []*word) {
	was := name.nameParts()
	for _, m := range r.chain(name) {
		own, reason := m.nameParts(), sameAs(textOf(now))
		switch {
		case !m.isName() || len(was) < 2 || r.named[m]:
		case len(own) == 1 && m.baseName() == name.Form && !r.covered[m]:
			n := r.nouns[m]
			n.form = now[0].Text
			r.setNoun(m, n, reason)
		case strings.EqualFold(textOf(own), textOf(was[1:])):
			r.cover(own, m, typedPhrase{head: letters.Capitalize(textOf(now[min(1, len(now)-1):]))}, reason)
		}
	}
}

// cover writes a phrase over words, which no other rule then touches. What stands before
// and after the head gets an edit of its own, so that a link stays on the head.
func (r *revision) cover(words []*word, head *word, p typedPhrase, reason string) {
	first, last := words[0], words[len(words)-1]
	if slices.ContainsFunc(words, func(w *word) bool { return r.covered[w] }) {
		return
	}
	parts := []Edit{{first.From, last.To, p.before + p.head + p.after, reason}}
	if head != nil && head != first && p.before != "" {
		parts = []Edit{{first.From, head.prev.To, strings.TrimRight(p.before, " "), reason}, {head.From, last.To, p.head + p.after, reason}}
	}
	if first.opensSentence() && letters.StartsUpper(first.Text) {
		parts[0].Text = letters.Capitalize(parts[0].Text)
	}
	for _, e := range parts {
		if e.Text != r.text[e.From:e.To] {
			r.phrases = append(r.phrases, e)
		}
	}
	for _, w := range words {
		if r.covered[w] = true; w != head {
			r.write(w, w.Text, reason)
		}
	}
}
