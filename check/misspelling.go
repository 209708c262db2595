package check

import (
	"cmp"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/dutch/wordset"
	"github.com/meelezer/meelezer/internal/logistic"
	"github.com/meelezer/meelezer/internal/table/usage"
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
	fitWeight = 0.3
	// sameLetters is the head start of a listed word that only lacks its hyphen.
	sameLetters = 5
	// cutEnding is the handicap of a split that may only cut off a wrong ending: hoop de.
	cutEnding = 10
	// farBehind is what a suggestion that is shown may cost more than the first.
	farBehind = 6
	// temperature turns a difference in cost into odds.
	temperature = 0.8
	// What the speller's refusal adds to the cost of a word with a capital as it stands.
	refusedName, refusedOpener = 1, 2
	likely                     = 0.5
)

// A misspelling is a token that is no word.
type misspelling struct {
	at          int
	suggestions []string
	wrong       float64 // the chance that a suggestion was meant, and not the word as it stands
	first       float64 // the chance that the first was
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
	for i := range p.Tokens {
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
	form := p.Form(m.at)
	suggestions, asked := p.suggested[m.at]
	if !asked {
		suggestions = p.speller.Suggest(form)
	}
	ranked := p.rank(m.at, suggestions)
	if len(ranked) == 0 {
		return
	}
	m.wrong, m.first = p.chances(m.at, ranked)
	// The rules leave a linking s to the ear, so a compound of our own making does not correct one.
	if made := !p.speller.Listed(ranked[0].Text) && usage.Of(ranked[0].Text) == 0; made && withoutS(form) == withoutS(ranked[0].Text) {
		m.wrong = 0
	} else if m.wrong >= likely || p.lex.Known(ranked[0].Text) && (len(form) > 5 || m.wrong > 0.2) {
		m.slip = p.slipBetween(form, ranked[0].Text)
	}
	if m.slip != anySlip {
		m.wrong = max(m.wrong, likely)
	}
	if m.wrong < likely && !letters.StartsUpper(form) {
		return // No suggestion is better than a wild one.
	}
	for _, s := range ranked[:min(len(ranked), maxSuggestions)] {
		if s.Cost <= ranked[0].Cost+farBehind {
			m.suggestions = append(m.suggestions, s.Text)
		}
	}
}

func withoutS(word string) string { return strings.ReplaceAll(word, "s", "") }

// chances weighs the ranked suggestions against each other and against the word as it stands.
func (p *pass) chances(i int, ranked []spell.Suggestion) (wrong, first float64) {
	form := p.Form(i)
	odds, all := func(cost float64) float64 { return math.Exp((ranked[0].Cost - cost) / temperature) }, 0.0
	for _, s := range ranked {
		all += odds(s.Cost)
	}
	if !letters.StartsUpper(form) {
		wrong = float64(logistic.Chance(p.typoOdds(i, ranked)))
		return wrong, wrong / all
	}
	asWritten := p.speller.Cost(form) + refusedName // Any string can be a name.
	if p.isUnheardOpener(i) && (p.lex.Frequency(strings.ToLower(ranked[0].Text)) >= typicallyDutch || len(form) > 7) {
		asWritten += refusedOpener
	}
	wrong = all / (all + odds(asWritten))
	return wrong, wrong / all
}

// isNonWord reports whether token i is unknown, and stands where Dutch words belong.
func (p *pass) isNonWord(i int) bool {
	return p.unknown[i] && !p.foreign[i] && !p.inFormula(i) && !p.inListedPhrase(i) && !p.inEnglishPhrase(i) && !p.isPartitive(i)
}

// isPartitive reports whether token i is an adjective with the s that word lists leave out: iets tegengestelds.
func (p *pass) isPartitive(i int) bool {
	base, ok := strings.CutSuffix(p.Form(i), "s")
	return ok && !strings.HasSuffix(base, "s") && p.near(i, 2, 0, func(k int) bool { return p.Is(k, "iets", "niets", "niks", "wat", "veel", "weinig") }) >= 0 &&
		p.lex.Known(base) && (p.canBe(base, lexicon.Adjective, lexicon.WithoutE) || p.canBe(base, lexicon.Verb, lexicon.PastParticiple|lexicon.WithoutE))
}

// isUnknown reports whether token i is a word that the speller refuses. Single
// letters and codes with digits (A4, Dummy0) have no spelling.
func (p *pass) isUnknown(i int) bool {
	form := p.Form(i)
	if !p.IsWord(i) || utf8.RuneCountInString(form) < 2 || p.speller.Correct(form) {
		return false
	}
	return strings.Contains(form, "-") || !strings.ContainsFunc(strings.TrimLeft(form, "0123456789"), unicode.IsDigit)
}

// inEnglishPhrase reports whether token i is an English word beside another, which
// is not first of all a Dutch one: best practice, null pointer.
func (p *pass) inEnglishPhrase(i int) bool {
	isEnglish := func(j int) bool {
		return p.IsWord(j) && len(p.Form(j)) > 1 && p.speller.IsEnglish(p.Form(j)) && (p.lex.Frequency(p.Lower(j)) < typicallyDutch || !p.lex.Known(p.Lower(j)))
	}
	if strings.HasSuffix(p.Form(i), "ed") { // signed waarden, but: als je de branch merged
		return p.speller.IsEnglish(p.Form(i)) && (isEnglish(i+1) || p.IsWord(i+1) && p.share(p.Lower(i+1), lexicon.Noun) > 0.9)
	}
	return p.speller.IsEnglish(p.Form(i)) && (isEnglish(i-1) && !letters.AllUpper(p.Form(i-1)) || isEnglish(i+1))
}

// inListedPhrase reports whether token i is part of an approved phrase: a priori.
func (p *pass) inListedPhrase(i int) bool {
	for _, reach := range [...][2]int{{-1, 0}, {0, 1}, {-2, 0}, {-1, 1}, {0, 2}} {
		first, last := i+reach[0], i+reach[1]
		if p.Has(first) && p.Has(last) &&
			(p.lex.Known(p.phrase(first, last, " ")) || p.lex.Known(p.Text[p.Tokens[first].From:p.Tokens[last].To])) {
			return true
		}
	}
	return false
}

// endings are words that are also endings of verbs and nouns.
var endings = wordset.Of(`de den te ten en er`)

// rank orders suggestions by their cost, to which it adds how much worse each fits
// the sentence than the one that fits best.
func (p *pass) rank(i int, suggestions []spell.Suggestion) []spell.Suggestion {
	if len(suggestions) < 2 {
		return suggestions
	}
	ranked, best := slices.Clone(suggestions), math.Inf(-1)
	for k := range ranked {
		s := &ranked[k]
		fit := p.parse.FitOf(i, s.Text)
		s.Cost, best = s.Cost-fitWeight*fit, max(best, fit)
		if strings.ReplaceAll(s.Text, "-", "") == p.Form(i) && p.lex.Known(s.Text) {
			s.Cost -= sameLetters
		}
		if stem, rest, split := strings.Cut(s.Text, " "); split && endings[rest] && p.share(stem, lexicon.Verb)+p.share(stem, lexicon.Noun) > 0.5 {
			s.Cost += cutEnding
		}
	}
	for k := range ranked {
		ranked[k].Cost += fitWeight * best
	}
	slices.SortStableFunc(ranked, func(a, b spell.Suggestion) int { return cmp.Compare(a.Cost, b.Cost) })
	return ranked
}
