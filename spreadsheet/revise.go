package spreadsheet

import (
	"errors"
	"slices"
	"strings"
)

// A Change names the word at byte At, and either the Form that takes its place or the Feature
// that it must get. A noun that the lexicon does not know can be given with its article.
// With End, Form may be a phrase, and takes the place of all words from At up to that byte.
//
// Convert instead puts the whole text in the form of a pronoun: ik, wij or we for the writer,
// and u, jij, je or jullie for the reader; or in a tense: tegenwoordig or verleden. Quotations
// stay as they are, and so do commands and the pronouns whose link the author has broken.
type Change struct {
	At      int
	Form    string
	Feature Feature
	Convert string
	End     int
}

// Revise works out the changes and all that follows from them, and checks the result.
// Several changes are made at once, over the same parse.
func (s *Sheet) Revise(changes ...Change) (Outcome, error) {
	if !slices.ContainsFunc(changes, func(c Change) bool { return c.Convert == "" || tense(strings.ToLower(c.Convert)).exists() }) {
		s = s.forConversion()
	}
	r, edits, err := s.revise(changes)
	if err != nil {
		return Outcome{}, err
	}
	s.recheck(r, edits)
	s.schedule(func() {
		r.doubtLeftovers(s.words)
		edits = r.edits()
	})
	return Outcome{edits, r.doubts}, nil
}

// Change is [Sheet.Revise] for a caller who wants only the edits.
func (s *Sheet) Change(changes ...Change) ([]Edit, error) {
	outcome, err := s.Revise(changes...)
	return outcome.Edits, err
}

// Forms returns the features that would change something if asked of the word at
// byte at, each with the form that this word would then have.
func (s *Sheet) Forms(at int) (map[Feature]string, error) {
	span, err := s.Word(at)
	if err != nil {
		return nil, err
	}
	forms := map[Feature]string{}
	for _, f := range Features() {
		if _, edits, err := s.revise([]Change{{At: at, Feature: f}}); err == nil && len(edits) > 0 {
			forms[f] = s.doc.Text[span.From:span.To]
			if i := slices.IndexFunc(edits, func(e Edit) bool { return e.From == span.From && e.To == span.To }); i >= 0 {
				forms[f] = edits[i].Text
			}
		}
	}
	return forms, nil
}

// revise returns the edits that the relations in the text call for, unchecked.
func (s *Sheet) revise(changes []Change) (r *revision, edits []Edit, err error) {
	s.once.Do(s.analyse)
	r = newRevision(s.lex, s.doc.Text, s.chains, s.families)
	steps := make([]func() error, len(changes))
	for i, c := range changes {
		if steps[i], err = s.prepare(r, c); err != nil {
			return nil, nil, err
		}
	}
	for _, step := range append(steps, r.finish) {
		if s.schedule(func() { err = step() }); err != nil {
			return nil, nil, err
		}
	}
	return r, r.edits(), nil
}

// prepare finds the words that a change names, and returns the step that makes it.
func (s *Sheet) prepare(r *revision, c Change) (step func() error, err error) {
	switch {
	case c.Convert != "" && c.Form == "" && c.Feature == "":
		return func() error { return s.convert(r, strings.ToLower(c.Convert)) }, nil
	case c.Convert != "" || (c.Form == "") == (c.Feature == ""):
		return nil, errors.New("geef een nieuw woord, een kenmerk of een vorm voor de hele tekst: precies één van de drie")
	}
	w, err := s.wordAt(c.At)
	if err != nil {
		return nil, err
	}
	if c.Form == "" {
		if w = headOf(w.through(c.End)); c.Feature == Singular || c.Feature == Plural {
			r.numbers[w] = c.Feature == Plural
		}
		return func() error { return r.changeFeature(w, c.Feature) }, nil
	}
	words, err := s.overtyped(w, c)
	if err != nil {
		return nil, err
	}
	if words == nil {
		r.named[w] = true
		return func() error { return r.changeForm(w, c.Form) }, nil
	}
	r.named[headOf(words)] = true
	phrase := s.readPhrase(strings.Join(strings.Fields(c.Form), " "))
	return func() error { return r.changePhrase(words, phrase) }, nil
}
