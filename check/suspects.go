package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// An explainer gives the message for a suspect.
type explainer func(*pass, robustparse.Suspect) string

// suspected returns the find of a rule that reports each suspect with one of the parser's error codes.
func suspected(code robustparse.Code, explain explainer) func(*pass) {
	return func(p *pass) {
		for _, s := range p.suspects(code) {
			p.reportSuspect(s, explain)
		}
	}
}

// suspects returns those with a code that reach the threshold.
func (p *pass) suspects(code robustparse.Code) (found []robustparse.Suspect) {
	for _, s := range p.parse.Suspects {
		if s.Code != code || s.Confidence < p.minConfidence || p.reasonsFromTypo(s) {
			continue
		}
		if w := p.word(s.Word); s.Cause < 0 && w.Relation == robustparse.VerbalComplement {
			s.Cause = w.Head
		}
		found = append(found, s)
	}
	return found
}

// reasonsFromTypo reports whether s would keep a word that is plainly misspelled. The first
// part of a compound need not be a word: beleids medewerker.
func (p *pass) reasonsFromTypo(s robustparse.Suspect) bool {
	return slices.ContainsFunc(p.misspellings(), func(m misspelling) bool {
		kept := m.at >= s.Word && m.at <= s.Word+s.More && strings.Contains(s.Meant, p.Form(m.at))
		return kept && m.wrong > 0.9 && !p.lex.Known(s.Meant) && (s.Code != robustparse.CodeSplitCompound || m.at == s.Word+s.More || !p.mayBeFront(p.Lower(m.at)))
	})
}

// mayBeFront reports whether a non-word is a word with a linking letter, or starts listed compounds.
func (p *pass) mayBeFront(part string) bool {
	return p.startsCompounds(part) || p.lex.Known(strings.TrimSuffix(part, "s")) || p.lex.Known(strings.TrimSuffix(part, "en"))
}

// reportSuspect reports s. Other words that may be meant become later suggestions.
func (p *pass) reportSuspect(s robustparse.Suspect, explain explainer) *Finding {
	suggestions := []string{s.Meant}
	for _, other := range p.parse.Suspects {
		if other.Word == s.Word && other.More == s.More && !strings.EqualFold(other.Meant, s.Meant) && other.Confidence > s.Confidence/4 {
			suggestions = append(suggestions, other.Meant)
		}
	}
	s.Meant = letters.Uncapitalize(s.Meant)
	f := p.reportExact(s.Word, s.Word+s.More, s.Confidence, explain(p, s), suggestions...)
	f.Cause = p.span(s.Cause)
	return f
}

// otherDirection lets the spreadsheet mend a clash in number from the other end:
// the written word stays, and the noun that decides follows it.
func (p *pass) otherDirection(s robustparse.Suspect) []Fix {
	noun := p.word(s.Cause)
	if noun.Tag.Class() != lexicon.Noun || noun.Tag.Has(lexicon.Proper) {
		return nil
	}
	label := "Zet " + quote(p.Form(s.Cause)) + " in het meervoud"
	if noun.Tag.Has(lexicon.Plural) {
		label = "Zet " + quote(p.Form(s.Cause)) + " in het enkelvoud"
	}
	for _, form := range p.lex.Forms(noun.Lemma, lexicon.Noun) {
		const kept = lexicon.Diminutive | lexicon.Genitive | lexicon.Dative
		if differs := form.Tag.Features() ^ noun.Tag.Features(); differs&lexicon.Plural == 0 || differs&kept != 0 {
			continue
		}
		edits, err := spreadsheet.Propagate(p.lex, p.Text, p.parse, s.Cause, form.Text)
		written := p.Tokens[s.Word]
		touches := func(e spreadsheet.Edit) bool { return e.From < written.To && written.From < e.To }
		if err != nil || slices.ContainsFunc(edits, touches) || !p.mends(edits) {
			return nil
		}
		return []Fix{{label, edits}}
	}
	return nil
}

// mends reports whether the parser finds no error in the sentence after the edits.
func (p *pass) mends(edits []spreadsheet.Edit) bool {
	return len(p.parser.Parse(robustparse.Tokenize(spreadsheet.Apply(p.Text, edits)), 1).Analyses[0].Errors) == 0
}

// quotePhrase quotes the phrase that word i heads, or just that word if the phrase is long or broken.
func (p *pass) quotePhrase(i int) string {
	first, last, size := i, i, 0
	for k := range p.Tokens {
		if !p.IsMark(k) && p.best.Dominates(i, k) {
			first, last, size = min(first, k), max(last, k), size+1
		}
	}
	if size > 5 || last-first >= size {
		first, last = i, i
	}
	return quote(strings.Join(strings.Fields(p.Text[p.Tokens[first].From:p.Tokens[last].To]), " "))
}
