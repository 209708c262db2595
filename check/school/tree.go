package school

import (
	"slices"

	"github.com/meelezer/meelezer/check/school/zinsdelen"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A Part is a zinsdeel in the simple tree of a clause.
type Part struct {
	Text  string `json:"text"`
	Term  string `json:"term"`
	Head  int    `json:"head"`  // index of the part that it hangs from; -1 for the top
	Focus bool   `json:"focus"` // it holds the error
}

// schoolRelations are the roles that a pupil learns by name. Any other is just a "zinsdeel".
var schoolRelations = []robustparse.Relation{
	robustparse.Subject, robustparse.Object, robustparse.IndirectObject, robustparse.Predicate, robustparse.Particle,
}

// grammarKinds are the kinds of error that the build of the sentence explains.
var grammarKinds = []KindID{kindPresent, kindPast, kindParticiple, kindInfinitive, kindSubjectVerb, kindGender, kindAdjective, kindConfusion}

// Tree returns the clause around a problem as its persoonsvorm with the zinsdelen
// under it, in the order of the sentence. It is nil where a tree explains nothing.
func (p Problem) Tree() []Part {
	if !slices.Contains(grammarKinds, p.Kind) {
		return nil
	}
	words := p.parse.Words
	top := p.word
	for top >= 0 && !words[top].Tag.Has(lexicon.Finite) {
		top = words[top].Head
	}
	if top < 0 {
		return nil
	}
	// The verbs of a cluster are parts of their own, and their dependents those of the clause.
	verbs, heads := []int{top}, []int{top}
	for v := 0; v < len(verbs); v++ {
		for _, d := range p.parse.Dependents(verbs[v]) {
			if words[d].Relation == robustparse.VerbalComplement && words[d].Tag.Class() == lexicon.Verb {
				verbs = append(verbs, d)
			}
			if words[d].Relation != robustparse.Punct && words[d].Relation != robustparse.Fragment {
				heads = append(heads, d)
			}
		}
	}
	if su := p.parse.Subject(top); su >= 0 && !slices.Contains(heads, su) {
		heads = append(heads, su)
	}
	slices.Sort(heads)

	parts := make([]Part, len(heads))
	for n, i := range heads {
		part := Part{Text: p.tokens[i].Text, Head: slices.Index(heads, top), Focus: i == p.word}
		switch {
		case i == top:
			part.Term, part.Head = "persoonsvorm", -1
		case slices.Contains(verbs, i) && words[i].Tag.Has(lexicon.PastParticiple):
			part.Term = "voltooid deelwoord"
		case slices.Contains(verbs, i):
			part.Term = "werkwoord"
		case i == p.parse.Subject(top):
			part.Term, part.Text = "onderwerp", p.phrase(i)
		case slices.Contains(schoolRelations, words[i].Relation):
			part.Term, part.Text = words[i].Relation.Term(), p.phrase(i)
		default:
			part.Term, part.Text = "zinsdeel", p.phrase(i)
		}
		part.Focus = part.Focus || !slices.Contains(verbs, i) && !p.parse.Dominates(i, top) && p.parse.Dominates(i, p.word)
		parts[n] = part
	}
	return parts
}

// Parts returns the sentence around a problem in its zinsdelen, with the faulty one in focus. The
// sentence is parsed as it was meant, and shown as it was written. It is nil where that explains nothing, or is not sure.
func (t *Tutor) Parts(parse zinsdelen.Parse, p Problem, level int) *zinsdelen.Sentence {
	if !slices.Contains(grammarKinds, p.Kind) || len(p.Suggestions) == 0 {
		return nil
	}
	meant := p.sentence[:p.From-p.offset] + p.Suggestions[0] + p.sentence[p.To-p.offset:]
	s := zinsdelen.Analyse(t.lex, func(text string, n int) *robustparse.Sentence {
		if text == p.sentence {
			if mended := parse(meant, n); len(mended.Tokens) == len(p.tokens) {
				return &robustparse.Sentence{Tokens: p.tokens, Analyses: mended.Analyses}
			}
		}
		return parse(text, n)
	}, p.sentence, level)
	if !s.Sure {
		return nil
	}
	s.To = min(s.To, s.Parts[len(s.Parts)-1].To) // cutting a story may have added a full stop
	s.Text = s.Text[:s.To]
	s.Move(func(at int) int { return at + p.offset })
	for i := range s.Parts {
		s.Parts[i].Focus = s.Parts[i].From < p.To && p.From < s.Parts[i].To
	}
	return &s
}

// phrase returns a word with the unbroken run of its dependents around it, as the
// pupil wrote them. A word that heads the faulty verb, as a relative pronoun does, stands alone.
func (p *Problem) phrase(head int) string {
	if head != p.word && p.parse.Words[p.word].Head == head && p.parse.Words[p.word].Tag.Has(lexicon.Finite) {
		return p.tokens[head].Text
	}
	first, last := head, head
	for first > 0 && p.parse.Dominates(head, first-1) {
		first--
	}
	for last+1 < len(p.tokens) && p.parse.Dominates(head, last+1) {
		last++
	}
	for last > head && p.tokens[last].Kind == robustparse.KindPunctuation {
		last--
	}
	return p.sentence[p.tokens[first].From:p.tokens[last].To]
}
