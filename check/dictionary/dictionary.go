// Package dictionary looks words up for a writer: by any form (gelogen finds
// liegen), by sound (garisma), by a few letters, or by their place in a parsed
// sentence. An entry joins what the lexicon, the hyphenator and the speller know
// with definitions and synonyms. In a sentence the parse picks the entry, and each
// synonym comes inflected to fit, with the edits that keep the sentence right.
package dictionary

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/hyphen"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/spell"
)

// A Dictionary is immutable and safe for concurrent use.
type Dictionary struct {
	lex        *lexicon.Lexicon
	speller    *spell.Speller
	hyphenator *hyphen.Hyphenator
}

// New returns a dictionary of a lexicon and the word list laid over it. It is cheap.
func New(lex *lexicon.Lexicon) *Dictionary {
	return &Dictionary{lex: lex, speller: spell.New(lex), hyphenator: hyphen.New(lex)}
}

// A Result is the answer to a look-up.
type Result struct {
	Word    string  `json:"word"`
	Entries []Entry `json:"entries"` // the likeliest first; never nil
	// Meant is the word that Word sounds like or is a slip for, if it is not
	// correct itself. The entries of that word then come first.
	Meant string `json:"meant,omitempty"`
	// Suggestions are words like Word, if it is not correct.
	Suggestions []string `json:"suggestions,omitempty"`
}

const (
	maxSuggestions = 5
	maxWord        = 100 // bytes; nothing longer is a word
)

// Lookup returns the entries that a word is a form of. A word that is not listed
// gets entries made by rule, which are marked New, and also Guess if it is not
// correct. A plain misspelling gets only the entries of the word that was meant.
func (d *Dictionary) Lookup(word string) Result {
	result := Result{Word: word, Entries: []Entry{}}
	form := lexicon.Normalize(strings.TrimSpace(word))
	if form == "" || len(form) > maxWord {
		return result
	}
	if verbs := d.separated(form); len(verbs) > 0 && !d.lex.Known(form) {
		result.Entries = d.appendEntries(result.Entries, form, verbs)
		return result
	}
	correct := d.lex.Known(form) || !strings.Contains(form, " ") && d.speller.Correct(form)
	if !correct {
		for _, s := range d.speller.Suggest(form) {
			if len(result.Suggestions) < maxSuggestions {
				result.Suggestions = append(result.Suggestions, s.Text)
			}
		}
		if len(result.Suggestions) > 0 && d.lex.Flags(form)&lexicon.Name == 0 && d.plainlyMeant(form, result.Suggestions[0]) {
			result.Meant = result.Suggestions[0]
			result.Entries = d.appendEntries(result.Entries, result.Meant, d.readings(result.Meant))
		}
	}
	readings := d.readings(form)
	if !correct && d.lex.Split(form) == nil && d.lex.Flags(form)&lexicon.Name == 0 {
		// Of a word that may be no word at all, only say how it would inflect.
		readings = slices.DeleteFunc(readings, func(r lexicon.Reading) bool { return r.Lemma != form || r.Tag.Class() > lexicon.Verb })
		if i := slices.IndexFunc(readings, func(r lexicon.Reading) bool { return r.Tag.Has(lexicon.Infinitive) }); i >= 0 {
			readings = readings[i:] // few nouns and adjectives end in -en
		}
	}
	own := d.appendEntries(slices.Clone(result.Entries), form, readings)[len(result.Entries):]
	for _, e := range own {
		if !e.Guess || result.Meant == "" && strings.ContainsFunc(strings.ToLower(form), letters.IsVowel) {
			result.Entries = append(result.Entries, e)
		}
	}
	return result
}

// readings returns the readings of a form that a dictionary shows.
func (d *Dictionary) readings(form string) []lexicon.Reading {
	all := d.lex.AppendAny(nil, form)
	if strings.Contains(form, " ") && !d.lex.Known(form) {
		return nil
	}
	// Any word can be part of a name or a foreign phrase; that needs no entry.
	words := slices.DeleteFunc(slices.Clone(all), func(r lexicon.Reading) bool {
		if r.Tag.Has(lexicon.Proper) {
			return d.lex.Flags(r.Lemma)&(lexicon.Name|lexicon.Approved) == 0 || r.Lemma == strings.ToLower(r.Lemma)
		}
		return r.Tag.Class() >= lexicon.Special && !r.Tag.Has(lexicon.Abbreviation)
	})
	if !d.lex.Known(form) && slices.ContainsFunc(words, func(r lexicon.Reading) bool { return r.Tag.Class() == lexicon.Noun && r.Lemma != form }) && d.lex.Split(form) != nil {
		// Bakfietsen could be a verb like fietsen, but is far likelier a plural.
		words = slices.DeleteFunc(words, func(r lexicon.Reading) bool { return r.Tag.Has(lexicon.Infinitive | lexicon.Nominal) })
	}
	if len(words) == 0 && d.lex.Known(form) {
		return all[:1]
	}
	return words
}

func (d *Dictionary) appendEntries(entries []Entry, form string, readings []lexicon.Reading) []Entry {
	for _, r := range readings {
		class := className(r.Tag)
		if !slices.ContainsFunc(entries, func(e Entry) bool { return e.Lemma == r.Lemma && e.Class == class }) {
			entries = append(entries, d.entry(form, r.Lemma, r.Tag))
		}
	}
	return entries
}
