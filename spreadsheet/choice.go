package spreadsheet

import (
	"fmt"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	maxAnalyses = 8 // how many to ask the parser for when the author chooses
	maxOffered  = 4
	plausible   = 7.5 // how far an analysis may score below the best one and still be offered
)

// An Ambiguity is a sentence with the analyses that really differ; often there is one.
type Ambiguity struct {
	robustparse.Span
	Tokens    []robustparse.Token // with offsets in the whole text
	Analyses  []robustparse.Analysis
	Differing []int // the tokens that are not attached alike in all analyses
	Chosen    int   // the analysis that the sheet uses
}

// Parses returns the analyses of the sentence that holds byte at, or else the nearest before it.
// It parses only that sentence.
func (s *Sheet) Parses(at int) (*Ambiguity, error) {
	spans := robustparse.Sentences(s.doc.Text)
	if len(spans) == 0 || at < 0 || at > len(s.doc.Text) {
		return nil, &Refusal{From: at, To: at, Message: "Op die plaats staat geen zin."}
	}
	span := spans[0]
	for _, later := range spans {
		if later.From <= at {
			span = later
		}
	}
	parsed := s.parse(s.doc.Text[span.From:span.To], maxAnalyses)
	if parsed == nil || len(parsed.Analyses) == 0 {
		return nil, &Refusal{From: span.From, To: span.To, Message: "Deze zin kan niet worden ontleed."}
	}
	a := &Ambiguity{Span: span, Tokens: slices.Clone(parsed.Tokens)}
	for i := range a.Tokens {
		a.Tokens[i].From += span.From
		a.Tokens[i].To += span.From
	}
	for _, analysis := range parsed.Analyses {
		if len(a.Analyses) < maxOffered && isRival(analysis, parsed.Analyses[0]) {
			a.offer(analysis)
		}
	}
	a.Chosen = a.offer(s.doc.chosen(parsed, span.From))
	for i := range a.Tokens {
		if slices.ContainsFunc(a.Analyses, func(other robustparse.Analysis) bool { return differ(other.Words[i], a.Analyses[0].Words[i]) }) {
			a.Differing = append(a.Differing, i)
		}
	}
	return a, nil
}

// isRival reports whether an analysis is worth the author's attention beside the best one.
func isRival(a, best robustparse.Analysis) bool {
	fragments := func(a robustparse.Analysis) (n int) {
		for _, w := range a.Words {
			if w.Relation == robustparse.Fragment {
				n++
			}
		}
		return n
	}
	// Meaning decides where a preposition belongs, so there the parser is surer than it should be.
	margin := plausible
	if slices.EqualFunc(a.Words, best.Words, func(x, y robustparse.Word) bool { return !differ(x, y) || x.Tag.Class() == lexicon.Preposition }) {
		margin *= 2
	}
	return a.Score >= best.Score-margin && len(a.Errors) <= len(best.Errors) && fragments(a) <= fragments(best)
}

// offer adds an analysis unless one like it is there, and returns its place.
func (a *Ambiguity) offer(analysis robustparse.Analysis) int {
	for i, other := range a.Analyses {
		if slices.EqualFunc(analysis.Words, other.Words, func(x, y robustparse.Word) bool { return !differ(x, y) }) {
			return i
		}
	}
	a.Analyses = append(a.Analyses, analysis)
	return len(a.Analyses) - 1
}

// differ reports whether two readings of a word differ for an author: in what it
// belongs to, or in being the subject. Other labels are a matter for grammarians.
func differ(a, b robustparse.Word) bool {
	if a.Relation == robustparse.Punct && b.Relation == robustparse.Punct {
		return false
	}
	return a.Head != b.Head || (a.Relation == robustparse.Subject) != (b.Relation == robustparse.Subject)
}

// Choose returns the document in which the sentence at byte at has analysis number index of [Sheet.Parses].
func (s *Sheet) Choose(at, index int) (Document, error) {
	a, err := s.Parses(at)
	if err != nil {
		return s.doc, err
	}
	if index < 0 || index >= len(a.Analyses) {
		return s.doc, &Refusal{From: a.From, To: a.To, Message: fmt.Sprintf("Zoveel ontledingen heeft deze zin niet: het zijn er %d.", len(a.Analyses))}
	}
	d := s.doc
	d.Choices = slices.DeleteFunc(slices.Clone(d.Choices), func(c Choice) bool { return overlap(c.Word, a.Span) })
	for _, i := range a.Differing {
		w := a.Analyses[index].Words[i]
		c := Choice{Word: robustparse.Span{From: a.Tokens[i].From, To: a.Tokens[i].To}, Relation: w.Relation}
		if w.Head >= 0 {
			c.Head = &robustparse.Span{From: a.Tokens[w.Head].From, To: a.Tokens[w.Head].To}
		}
		d.Choices = append(d.Choices, c)
	}
	return d, nil
}

// chosen returns the best analysis among those that honour most of the author's choices.
// Choices that none honours are carried out on it, as far as it stays a tree.
func (d Document) chosen(parsed *robustparse.Sentence, offset int) robustparse.Analysis {
	arcs := d.arcs(parsed.Tokens, offset)
	honours := func(a *robustparse.Analysis, arc robustparse.Arc) bool {
		return !differ(a.Words[arc.Dependent], robustparse.Word{Head: arc.Head, Relation: arc.Relation})
	}
	count := func(a robustparse.Analysis) (n int) {
		for _, arc := range arcs {
			if honours(&a, arc) {
				n++
			}
		}
		return n
	}
	best := slices.MaxFunc(parsed.Analyses, func(a, b robustparse.Analysis) int { return count(a) - count(b) })
	for _, arc := range arcs {
		if !honours(&best, arc) && arc.Head >= 0 && !best.Dominates(arc.Dependent, arc.Head) {
			best.Words = slices.Clone(best.Words)
			best.Words[arc.Dependent].Head, best.Words[arc.Dependent].Relation = arc.Head, arc.Relation
		}
	}
	return best
}

// arcs returns the choices that lie wholly within a sentence.
func (d Document) arcs(tokens []robustparse.Token, offset int) (arcs []robustparse.Arc) {
	find := func(s robustparse.Span) int {
		if s.To <= offset || s.From >= offset+tokens[len(tokens)-1].To {
			return -1
		}
		return slices.IndexFunc(tokens, func(t robustparse.Token) bool { return t.From+offset < s.To && t.To+offset > s.From })
	}
	for _, c := range d.Choices {
		arc := robustparse.Arc{Head: -1, Dependent: find(c.Word), Relation: c.Relation}
		if c.Head != nil {
			arc.Head = find(*c.Head)
		}
		if arc.Dependent >= 0 && (arc.Head >= 0 || c.Head == nil) {
			arcs = append(arcs, arc)
		}
	}
	return arcs
}

func overlap(a, b robustparse.Span) bool { return a.From < b.To && b.From < a.To }
