package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spell"
)

// A pass is what a rule gets: one sentence, and a way to report on it. Words are
// named by token index. The methods that ask about a word accept any index, so a
// rule can look at its neighbours without checking for the sentence's ends.
type pass struct {
	*Checker // lex, speller, parser
	*parsed.Line

	parse *robustparse.Sentence
	best  *robustparse.Analysis // parse.Analyses[0]

	unknown   []bool                     // by token: the speller refuses it
	foreign   []bool                     // by token: it is part of a stretch in another language
	suggested map[int][]spell.Suggestion // for some of the unknown tokens

	scratch  []lexicon.Reading
	nonWords []misspelling    // nil until a rule asks
	sentence *parsed.Sentence // likewise
	rule     *Rule
	findings []Finding
}

func (c *Checker) newPass(text string, tokens []robustparse.Token) *pass {
	return &pass{Checker: c, Line: parsed.NewLine(text, tokens)}
}

func (p *pass) mayHoldNonWord() bool {
	return slices.ContainsFunc(p.Tokens, func(t robustparse.Token) bool {
		return t.Kind == robustparse.KindWord && startsLower(t.Form) && !p.lex.Known(t.Form)
	})
}

// askSpeller does the speller's work that needs no parse, once for all rules.
func (p *pass) askSpeller() {
	p.unknown, p.foreign = make([]bool, len(p.Tokens)), make([]bool, len(p.Tokens))
	for i := range p.Tokens {
		p.unknown[i] = p.isUnknown(i)
	}
	p.markForeign()
	p.suggested = map[int][]spell.Suggestion{}
	for i, t := range p.Tokens {
		if len(p.suggested) < maxSearches && p.isNonWord(i) && t.Form == p.Lower(i) { // A capital may be a name's.
			p.suggested[i] = p.speller.Suggest(t.Form)
		}
	}
}

// word returns what the best analysis makes of token i.
func (p *pass) word(i int) robustparse.Word {
	if !p.Has(i) {
		return robustparse.Word{Head: -1}
	}
	return p.best.Words[i]
}

func (p *pass) tag(i int) lexicon.Tag { return p.word(i).Tag }

func (p *pass) class(i int) lexicon.Class { return p.tag(i).Class() }

// gap returns the white space before token i.
func (p *pass) gap(i int) string {
	if !p.Has(i) || i == 0 {
		return ""
	}
	return p.Text[p.Tokens[i-1].To:p.Tokens[i].From]
}

// span returns the place of token i, for [Finding.Cause]; nil if there is none.
func (p *pass) span(i int) *robustparse.Span {
	if !p.Has(i) {
		return nil
	}
	return &robustparse.Span{From: p.Tokens[i].From, To: p.Tokens[i].To}
}

// report marks the tokens first to last. The suggestions get the writer's
// capitals and apostrophes. The caller may complete the finding that it returns,
// until its next report.
func (p *pass) report(first, last int, confidence float64, message string, suggestions ...string) *Finding {
	written := p.Text[p.Tokens[first].From:p.Tokens[last].To]
	cased := make([]string, len(suggestions))
	for i, s := range suggestions {
		cased[i] = letters.InCaseOf(written, s)
	}
	return p.reportExact(first, last, confidence, message, cased...)
}

// reportExact is report for suggestions that have their own capitals.
func (p *pass) reportExact(first, last int, confidence float64, message string, suggestions ...string) *Finding {
	return p.reportBytes(p.Tokens[first].From, p.Tokens[last].To, confidence, message, suggestions...)
}

// reportBytes is reportExact for a place that is not a run of tokens.
func (p *pass) reportBytes(from, to int, confidence float64, message string, suggestions ...string) *Finding {
	f := Finding{
		From: from, To: to, Text: p.Text[from:to],
		Rule: p.rule.ID, Category: p.rule.Category, Message: message, Confidence: confidence,
	}
	for _, s := range suggestions {
		if strings.Contains(s, "'") && strings.Contains(p.Text, "’") {
			s = strings.ReplaceAll(s, "'", "’")
		}
		if s != f.Text && !slices.Contains(f.Suggestions, s) {
			f.Suggestions = append(f.Suggestions, s)
		}
	}
	p.findings = append(p.findings, f)
	return &p.findings[len(p.findings)-1]
}

// sureFindings drops the findings under the threshold, and those in another language.
func (p *pass) sureFindings() []Finding {
	return slices.DeleteFunc(p.findings, func(f Finding) bool { return f.Confidence < p.minConfidence || p.inForeignText(f) })
}

// quote sets a word apart in a message.
func quote(word string) string { return parsed.Quote(word) }
