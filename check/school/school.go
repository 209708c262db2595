// Package school turns findings into teaching.
//
// An author wants errors mended; a pupil must learn to mend them. So a [Tutor]
// sorts findings into the kinds that school knows, works the rule out on the
// pupil's own sentence without naming the answer, and judges the pupil's attempt.
// It also queries rare words that look like common ones, since a pupil seldom
// means a word outside the 10,000 commonest.
package school

import (
	"cmp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A Tutor helps with one sentence at a time. Places count from the start of the sentence.
type Tutor struct {
	lex        *lexicon.Lexicon
	check      func(sentence string) *check.Result
	remembered []string // the pupil's own words, sorted
}

// New returns a tutor that checks sentences with the given function.
func New(lex *lexicon.Lexicon, checkSentence func(string) *check.Result) *Tutor {
	return &Tutor{lex: lex, check: checkSentence, remembered: lex.Words()}
}

// A Problem is an error or, if its kind is [Rare], a query.
type Problem struct {
	check.Finding
	Kind KindID

	sentence string
	tokens   []robustparse.Token
	parse    *robustparse.Analysis
	word     int             // the first token of the finding
	meant    string          // the best suggestion, in lower case
	reading  lexicon.Reading // of meant; zero if the lexicon does not list it
}

// Problems returns the errors and the queries of a sentence, ordered by place.
func (t *Tutor) Problems(sentence string) []Problem {
	result := t.check(sentence)
	parse := result.Parse
	var problems []Problem
	for _, f := range result.Findings {
		p := t.problem(sentence, parse, f)
		if p.Kind = p.classify(); p.Kind == kindSpelling && t.lex.Known(p.written()) {
			p.Kind = Rare // a real word is queried, however sure the checker is
		}
		if p.Kind != Rare || !t.isRemembered(lexicon.Normalize(f.Text)) {
			problems = append(problems, p)
		}
	}
	for i, token := range parse.Tokens {
		if slices.ContainsFunc(problems, func(p Problem) bool { return p.From < token.To && token.From < p.To }) {
			continue
		}
		if alike := t.commonLookalikes(parse, i); len(alike) > 0 {
			p := t.problem(sentence, parse, check.Finding{From: token.From, To: token.To, Text: token.Text, Suggestions: alike})
			p.Kind = Rare
			problems = append(problems, p)
		}
	}
	slices.SortFunc(problems, func(a, b Problem) int { return cmp.Compare(a.From, b.From) })
	return problems
}

func (t *Tutor) problem(sentence string, parse *robustparse.Sentence, f check.Finding) Problem {
	p := Problem{Finding: f, sentence: sentence, tokens: parse.Tokens}
	if len(parse.Analyses) == 0 {
		return p
	}
	p.parse, p.word = &parse.Analyses[0], p.tokenAt(f.From)
	if len(f.Suggestions) == 0 {
		return p
	}
	p.meant = strings.ToLower(lexicon.Normalize(f.Suggestions[0]))
	// The sentence parses better once it is mended.
	if mended := t.check(sentence[:f.From] + f.Suggestions[0] + sentence[f.To:]).Parse; len(mended.Tokens) == len(p.tokens) && len(mended.Analyses) > 0 {
		p.parse = &mended.Analyses[0]
	}
	// The lexicon gives the lemma, since the parse joins a verb to its loose particle.
	parsed := p.parse.Words[p.word].Tag
	fit := func(r lexicon.Reading) int {
		switch {
		case f.Category == check.Verb && r.Tag.Class() != lexicon.Verb && r.Tag.Class() != lexicon.Adjective:
			return -1
		case r.Tag == parsed:
			return 2
		case r.Tag.Class() == parsed.Class():
			return 1
		}
		return 0
	}
	if readings := t.lex.AppendReadings(nil, p.meant); len(readings) > 0 {
		p.reading = slices.MaxFunc(readings, func(a, b lexicon.Reading) int { return cmp.Compare(fit(a), fit(b)) })
	}
	return p
}

// tokenAt returns the token that holds the offset, or else the next, or else the last.
func (p *Problem) tokenAt(offset int) int {
	i, _ := slices.BinarySearchFunc(p.tokens, offset, func(t robustparse.Token, at int) int { return cmp.Compare(t.To-1, at) })
	return min(i, len(p.tokens)-1)
}

// cause returns the token that decides the form of the faulty word, or -1.
func (p *Problem) cause() int {
	if p.Cause == nil {
		return -1
	}
	return p.tokenAt(p.Cause.From)
}

func (p *Problem) written() string { return strings.ToLower(lexicon.Normalize(p.Text)) }

// Menu returns the suggestions in alphabetical order, so that their order does
// not tell which is best. Words that a pupil is unlikely to know are left out.
func (t *Tutor) Menu(p Problem) []string {
	const longest = 4
	menu := []string{}
	for i, s := range p.Suggestions {
		listed := slices.ContainsFunc(menu, func(m string) bool { return strings.EqualFold(m, s) })
		if len(menu) < longest && !listed && (i == 0 || t.common(strings.ToLower(s))) {
			menu = append(menu, s)
		}
	}
	slices.Sort(menu)
	return menu
}

// A Verdict is what becomes of a pupil's attempt: "right", "wrong" or "other".
type Verdict string

const (
	verdictRight Verdict = "right" // it is a word that was expected, and it checks clean
	verdictWrong Verdict = "wrong" // it is unchanged, or still faulty
	verdictOther Verdict = "other" // no error is found, but another word was expected
)

const tryAgain = "Dat is het nog niet. Probeer het nog eens, of vraag meer hulp."

// Judge tries the pupil's text in the place of a problem. It also returns what to tell the pupil.
func (t *Tutor) Judge(p Problem, attempt string) (Verdict, string) {
	if attempt == p.Text {
		return verdictWrong, "Dat stond er al. Wat moet er anders?"
	}
	if strings.TrimSpace(attempt) == "" && !slices.Contains(p.Suggestions, attempt) {
		return verdictWrong, "Typ eerst hoe het volgens jou moet."
	}
	end := p.From + len(attempt)
	for _, f := range t.check(p.sentence[:p.From] + attempt + p.sentence[p.To:]).Findings {
		switch {
		case f.From >= end || f.To <= p.From:
		case strings.EqualFold(attempt, p.meant):
			return verdictWrong, "Bijna! Let nog op de hoofdletters."
		default:
			return verdictWrong, tryAgain
		}
	}
	attempt = lexicon.Normalize(attempt)
	expected := p.Suggestions
	if slices.Contains([]KindID{kindPresent, kindPast, kindParticiple}, p.Kind) && len(expected) > 0 {
		// The rule allows one ending, whether or not the checker would notice another.
		if expected = expected[:1]; attempt != expected[0] && without(attempt, "dt") == without(expected[0], "dt") {
			return verdictWrong, tryAgain
		}
	}
	if len(expected) == 0 || slices.Contains(expected, attempt) {
		return verdictRight, "Goed zo! Nu klopt het."
	}
	return verdictOther, "Zo zie ik geen fout meer, maar ik had iets anders verwacht. Lees je zin nog eens: staat er wat je bedoelt?"
}
