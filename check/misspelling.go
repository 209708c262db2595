package check

import (
	"cmp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/spell"
)

// Frequencies in the lexicon from which a word is usual, common, and in every text.
const (
	usual    = 3
	common   = 20
	everyday = 2000
)

const (
	maxSuggestions = 5
	// maxSearches bounds the words of one sentence that get suggestions.
	maxSearches = 24
	// fitWeight scales the log probability of a suggestion's tag against its cost.
	fitWeight = 0.5
	// sameLetters is the head start of a listed word that only lacks its hyphen.
	sameLetters = 5
	// cutEnding is the handicap of a split that may only cut off a wrong ending: hoop de.
	cutEnding = 10
	// worstFit is the lowest fit that the parser gives.
	worstFit = -10
)

// A misspelling is a token that is no word.
type misspelling struct {
	at          int
	suggestions []string
	near        bool // the first suggestion is too close to be chance
	slip        slip
	confidence  float64
}

// misspellings returns the sentence's non-words. Several rules share them, each
// taking its own kind of slip.
func (p *pass) misspellings() []misspelling {
	if p.nonWords != nil {
		return p.nonWords
	}
	p.nonWords = []misspelling{}
	for i := range p.tokens {
		if !p.isNonWord(i) || p.passesAsName(i) {
			continue
		}
		m := misspelling{at: i}
		if len(p.nonWords) < maxSearches {
			p.suggest(&m)
		}
		m.confidence = p.doubt(m)
		p.nonWords = append(p.nonWords, m)
	}
	return p.nonWords
}

func (p *pass) suggest(m *misspelling) {
	form := p.form(m.at)
	suggestions, asked := p.suggested[m.at]
	if !asked {
		suggestions = p.speller.Suggest(form)
	}
	ranked := p.rank(m.at, suggestions)
	if len(ranked) == 0 {
		return
	}
	// Any short string lies close to some word; a long one does not by chance.
	m.near = ranked[0].Cost <= 5+0.75*float64(len(form)) || len(form) > 5 && soundsLike(form, ranked[0].Text)
	if m.near || len(form) > 5 && p.lex.Known(ranked[0].Text) {
		m.slip = p.slipBetween(form, ranked[0].Text)
		m.near = m.near || m.slip != anySlip
	}
	for _, s := range ranked[:min(len(ranked), maxSuggestions)] {
		m.suggestions = append(m.suggestions, s.Text)
	}
}

// isNonWord reports whether token i is unknown, and stands where Dutch words belong.
func (p *pass) isNonWord(i int) bool {
	return p.unknown[i] && !p.foreign[i] && !p.inFormula(i) && !p.inListedPhrase(i)
}

// isUnknown reports whether token i is a word that the speller refuses. Single
// letters and codes with digits (A4, Dummy0) have no spelling.
func (p *pass) isUnknown(i int) bool {
	form := p.form(i)
	if !p.isWord(i) || utf8.RuneCountInString(form) < 2 || p.speller.Correct(form) {
		return false
	}
	return strings.Contains(form, "-") || !strings.ContainsFunc(strings.TrimLeft(form, "0123456789"), unicode.IsDigit)
}

// inListedPhrase reports whether token i is part of an approved phrase: a priori.
func (p *pass) inListedPhrase(i int) bool {
	for _, reach := range [...][2]int{{-1, 0}, {0, 1}, {-2, 0}, {-1, 1}, {0, 2}} {
		first, last := i+reach[0], i+reach[1]
		if p.has(first) && p.has(last) &&
			(p.lex.Known(p.phrase(first, last, " ")) || p.lex.Known(p.text[p.tokens[first].From:p.tokens[last].To])) {
			return true
		}
	}
	return false
}

// endings are words that are also endings of verbs and nouns.
var endings = wordset.Of(`de den te ten en er`)

// rank orders suggestions by their cost and by how well each fits the sentence.
func (p *pass) rank(i int, suggestions []spell.Suggestion) []spell.Suggestion {
	if len(suggestions) < 2 {
		return suggestions
	}
	misfit := make(map[string]float64, len(suggestions))
	for _, s := range suggestions {
		misfit[s.Text] = -fitWeight * p.parse.FitOf(i, s.Text)
		if strings.ReplaceAll(s.Text, "-", "") == p.form(i) && p.lex.Known(s.Text) {
			misfit[s.Text] -= sameLetters
		}
		if stem, rest, split := strings.Cut(s.Text, " "); split && endings[rest] && p.share(stem, lexicon.Verb)+p.share(stem, lexicon.Noun) > 0.5 {
			misfit[s.Text] += cutEnding
		}
	}
	slices.SortStableFunc(suggestions, func(a, b spell.Suggestion) int {
		return cmp.Compare(a.Cost+misfit[a.Text], b.Cost+misfit[b.Text])
	})
	return suggestions
}
