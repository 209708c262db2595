package spell

import (
	"iter"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/usage"
	"github.com/meelezer/meelezer/lexicon"
)

// IsEnglish reports whether a word is in the English word lists, capitals aside.
// It may be Dutch too.
func (s *Speller) IsEnglish(word string) bool {
	return isEnglish(strings.ToLower(lexicon.Normalize(word)))
}

func isEnglish(word string) bool { return usage.Of(word)&usage.English != 0 }

const (
	conjugated      = 0.02 // the share of an English verb's count that goes to one Dutch form of it
	englishCompound = 0.01
)

// englishPrefixes go before any English word: unmerged.
var englishPrefixes = [...]string{"un", "re", "de", "pre", "sub", "non", "mis"}

// borrowedCount returns the count of a word as a Dutch form of an English verb, or
// as a compound of English words; 0 if it is neither.
func (s *Speller) borrowedCount(word string) float64 {
	for verb := range s.loanVerbs(word) {
		if verb.has(word) {
			return verb.count
		}
	}
	for at := 2; at <= len(word)-3; at++ {
		left, right := word[:at], word[at:]
		if isEnglishPart(right) && (isEnglishPart(left) && len(word) > 6 || len(right) > 4 && slices.Contains(englishPrefixes[:], left)) {
			return englishCompound
		}
	}
	return 0
}

func isEnglishPart(word string) bool {
	entry := usage.Of(word)
	return len(word) > 2 && entry&usage.English != 0 && entry.Count() >= [...]float64{3: 30, 4: 3, 5: 0.4}[min(len(word), 5)]
}

// A loanVerb is an English verb with its Dutch forms, which may follow a particle.
type loanVerb struct {
	english    string
	cells      []morph.Cell
	count      float64 // of each form
	participle bool    // the word that led to it starts as a participle does
}

// loanEndings are what writers put after an English verb, rightly or not.
var loanEndings = [...]string{"", "t", "d", "ed", "et", "en", "n", "te", "de", "ede", "ete", "e", "ten", "den", "end", "ende"}

// loanVerbs yields the English verbs of which word may be meant as a Dutch form.
func (s *Speller) loanVerbs(word string) iter.Seq[loanVerb] {
	return func(yield func(loanVerb) bool) {
		for _, particle := range append([]string{""}, morph.Particles...) {
			rest, ok := strings.CutPrefix(word, particle)
			if !ok {
				continue
			}
			stems := []string{rest}
			if bare, ge := strings.CutPrefix(rest, "ge"); ge {
				stems = append(stems, morph.WithoutDiaeresis(strings.TrimPrefix(bare, "-")))
			}
			for i, stem := range stems {
				for _, english := range englishVerbs(stem) {
					if verb, ok := s.conjugate(particle, english, i > 0); ok && !yield(verb) {
						return
					}
				}
			}
		}
	}
}

// englishVerbs returns the verbs that are left when an ending is taken off.
func englishVerbs(form string) (verbs []string) {
	for _, ending := range loanEndings {
		stem, ok := strings.CutSuffix(form, ending)
		if !ok || len(stem) < 3 {
			continue
		}
		last := stem[len(stem)-1:]
		for _, verb := range [...]string{stem, stem + "e", stem + last, strings.TrimSuffix(stem, last+last) + last} {
			if len(verb) > 3 && usage.Of(verb)&usage.EnglishVerb != 0 && !slices.Contains(verbs, verb) {
				verbs = append(verbs, verb)
			}
		}
	}
	return verbs
}

// conjugate gives an English verb its Dutch forms, unless Dutch has a verb of its
// own with that stem (stop, import).
func (s *Speller) conjugate(particle, english string, participle bool) (loanVerb, bool) {
	doubles := isEnglish(english+english[len(english)-1:]+"ing") && (!isEnglish(english+"ing") || isEnglish(english+"e"))
	cells := morph.LoanVerb(english, doubles)
	isVerb := func(t lexicon.Tag) bool { return t.Class() == lexicon.Verb }
	if s.hasReading(cells[0].Text, isVerb) && s.lex.Known(cells[0].Text) && s.lex.Frequency(cells[0].Text) >= common &&
		!slices.ContainsFunc(cells, func(c morph.Cell) bool { return c.Slot == morph.Participle && s.lex.Known(c.Text) }) {
		return loanVerb{}, false
	}
	if stem := cells[3].Text; len(stem) == len(english) && stem != english { // few write cloon, and clone is no error to them
		cells = append(cells, morph.Cell{Slot: morph.StemT, Text: english + "t"})
		_, bare := morph.Weak(english, morph.Dental(cells[0].Text))
		cells = append(cells, morph.Cell{Slot: morph.Participle, Text: morph.Ge(bare)})
	}
	for i := range cells {
		cells[i].Text = morph.Compound(particle, cells[i].Text)
	}
	count := min(1, conjugated*usage.Of(english).Count())
	if particle != "" {
		count /= 10
	}
	return loanVerb{english, cells, count, participle}, count > 0
}

// englishForm is the cost of spelling a Dutch form of an English verb the English way.
const englishForm = 1.0

// misspelledShare is how often such a form is misspelled for each time that it is counted.
const misspelledShare = 4

// fromLoanVerbs offers the right forms of an English verb: geüpdatet for geupdate.
func (q *search) fromLoanVerbs() {
	for verb := range q.loanVerbs(q.small) {
		if verb.has(q.small) {
			continue
		}
		for _, c := range verb.cells {
			if isParticiple := c.Slot == morph.Participle || c.Slot == morph.ParticipleWithE; isParticiple != verb.participle || q.forbidden(c.Text) {
				continue
			}
			slips, count := q.slips(c.Text), max(verb.count, attested(c.Text))
			if q.lex.Known(c.Text) {
				count = q.count(c.Text)
			}
			if slices.ContainsFunc(verb.misspellings(c), func(ending string) bool { return strings.HasSuffix(q.small, ending) }) {
				slips, count = min(slips, englishForm), count*(1+misspelledShare)
			}
			if slips <= nearKey {
				q.add(c.Text, slips, count)
			}
		}
	}
}

func (v loanVerb) has(form string) bool {
	return slices.ContainsFunc(v.cells, func(c morph.Cell) bool { return c.Text == form })
}

// misspellings returns how a form ends when it is written by English habit, or
// without its silent e: geupdate, gechecked, mergt.
func (v loanVerb) misspellings(c morph.Cell) []string {
	tail := v.english[1:] // The first letter may have a diaeresis.
	bare := strings.TrimSuffix(tail, "e")
	switch c.Slot {
	case morph.Participle:
		return []string{tail, bare + "ed", bare + "d", bare + "t", tail + tail[len(tail)-1:] + "ed"}
	case morph.StemT:
		return []string{bare + "ed", bare + "t"}
	case morph.ParticipleWithE, morph.PastSingular:
		return []string{bare + "ede", bare + "ete", bare + "de", bare + "te"}
	}
	return nil
}
