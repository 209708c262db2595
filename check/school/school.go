// Package school turns findings into teaching.
//
// An author wants errors mended; a pupil must learn to mend them. So a [Tutor]
// sorts findings into the kinds that school knows, works the rule out on the
// pupil's own sentence without naming the answer, and judges the pupil's attempt.
// It also queries rare words that look like common ones, since a pupil seldom
// means a word outside the 10,000 commonest. It cuts a story without full stops
// into sentences, and makes exercises of the sentences that are right.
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
	Kind      KindID
	Elsewhere bool      // it is mended at another place, as a bracket is by closing it
	Waiting   []Problem // the errors in the words beside a missing full stop; help with them comes once it is there

	sentence string // in a story, only the sentence that it is in
	offset   int    // of that sentence in the story
	tokens   []robustparse.Token
	parse    *robustparse.Analysis
	word     int             // the first token of the finding
	meant    string          // the best suggestion, in lower case
	reading  lexicon.Reading // of meant; zero if the lexicon does not list it
}

// Surroundings are what the rest of a text shows about a sentence.
type Surroundings struct {
	// Follows says that it comes after another sentence on its line. So it is no title, and needs a full stop.
	Follows bool
	// Resumes says that the one before it was only cut off for its length, so it needs no capital.
	Resumes bool
	// Followed says that its line goes on. If it has no full stop then, it was only cut off for its length.
	Followed bool
	// Findings are those that take the whole paragraph to see, such as a bracket that is never closed.
	Findings []check.Finding
}

// Problems returns the errors and the queries of a sentence, ordered by place.
// If it is really several sentences, each missing full stop is a problem.
func (t *Tutor) Problems(sentence string) []Problem { return t.ProblemsIn(Surroundings{}, sentence) }

// ProblemsIn is [Tutor.Problems] for a sentence in a text.
func (t *Tutor) ProblemsIn(around Surroundings, sentence string) []Problem {
	s := story{t, sentence, robustparse.Tokenize(sentence)}
	if len(s.tokens) == 0 {
		return nil
	}
	var problems []Problem
	whole := stretch{0, len(s.tokens)}
	if sentences := s.cut(whole); len(sentences) > 1 || around.Follows && s.isOpen() && s.hasMainClause(whole) {
		problems = s.problems(sentences, around.Followed)
	} else {
		problems = t.errors(sentence)
	}
	problems = slices.DeleteFunc(problems, func(p Problem) bool { return around.Resumes && p.From == 0 && p.Rule == "sentence-capital" })
	for _, f := range around.Findings {
		if !slices.ContainsFunc(problems, func(p Problem) bool { return p.From < f.To && f.From < p.To }) {
			problems = append(problems, Problem{Finding: f, Kind: kindPunctuation, Elsewhere: len(f.Suggestions) == 0, sentence: sentence, tokens: s.tokens})
		}
	}
	slices.SortFunc(problems, func(a, b Problem) int { return cmp.Compare(a.From, b.From) })
	return problems
}

// errors returns the problems of what is taken to be one sentence.
func (t *Tutor) errors(sentence string) []Problem {
	result := t.check(sentence)
	parse := result.Parse
	var problems []Problem
	for _, f := range result.Findings {
		p := t.problem(sentence, parse, f)
		if p.Kind == kindSpelling && t.lex.Known(p.written()) && t.couldStand(&p) {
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
			if p.Kind = kindSpelling; t.couldStand(&p) {
				p.Kind = Rare
			}
			problems = append(problems, p)
		}
	}
	return problems
}

// couldStand reports whether a real word might be what the pupil means. A form
// that is only ever a verb is not, in a place that has no use for one: "dat is egt leuk".
func (t *Tutor) couldStand(p *Problem) bool {
	readings := t.lex.AppendReadings(nil, p.written())
	return p.parse == nil || len(readings) == 0 || p.parse.Words[p.word].Tag.Class() == lexicon.Verb ||
		slices.ContainsFunc(readings, func(r lexicon.Reading) bool { return !r.Tag.Has(lexicon.Finite) })
}

// problem classifies a finding. A verb that still does not agree once it is spelled right
// keeps its kind, but means the form that does: "we fietsde" is to be "we fietsten".
func (t *Tutor) problem(sentence string, parse *robustparse.Sentence, f check.Finding) Problem {
	p := t.meaning(sentence, parse, f)
	p.Kind = p.classify()
	if f.Category == check.Agreement || !p.reading.Tag.Has(lexicon.Finite) {
		return p
	}
	for _, next := range t.check(sentence[:f.From] + f.Suggestions[0] + sentence[f.To:]).Findings {
		if next.From == f.From && next.Text == f.Suggestions[0] && len(next.Suggestions) > 0 && next.Category != check.Capitals && next.Suggestions[0] != f.Text {
			f.Suggestions = append(next.Suggestions[:1:1], slices.DeleteFunc(slices.Clone(f.Suggestions), func(s string) bool { return s == next.Suggestions[0] })...)
			kind := p.Kind
			p = t.meaning(sentence, parse, f)
			p.Kind = kind
		}
	}
	return p
}

// meaning works out which word was meant, and how the sentence is built with that word.
func (t *Tutor) meaning(sentence string, parse *robustparse.Sentence, f check.Finding) Problem {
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
	verdictOther Verdict = "other" // no error is found, but it is not a word that was expected
)

const (
	praise   = "Goed zo! Nu klopt het."
	tryAgain = "Dat is het nog niet. Probeer het nog eens, of vraag meer hulp."
)

// Judge tries the pupil's text in the place of a problem. It also returns what to tell the pupil.
func (t *Tutor) Judge(p Problem, attempt string) (Verdict, string) {
	if attempt == p.Text {
		return verdictWrong, "Dat stond er al. Wat moet er anders?"
	}
	if strings.TrimSpace(attempt) == "" && !slices.Contains(p.Suggestions, attempt) {
		return verdictWrong, "Typ eerst hoe het volgens jou moet."
	}
	switch {
	case p.Kind == kindSentences:
		return t.judgeStop(p, attempt)
	case p.Elsewhere:
		return verdictWrong, "Dit verbeter je op een andere plek in je tekst."
	}
	from := p.From - p.offset
	for _, f := range t.check(p.sentence[:from] + attempt + p.sentence[p.To-p.offset:]).Findings {
		switch {
		case f.From >= from+len(attempt) || f.To <= from:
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
	switch {
	case slices.Contains(expected, attempt):
		return verdictRight, praise
	case len(expected) == 0:
		return verdictOther, "Dit woord ken ik wel, maar ik weet niet of je het bedoelt. Lees je zin nog eens."
	}
	return verdictOther, "Zo zie ik geen fout meer, maar ik had iets anders verwacht. Lees je zin nog eens: staat er wat je bedoelt?"
}
