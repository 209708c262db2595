package robustparse

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// A Model holds trained weights. It is immutable.
type Model struct{ weights *model.Model }

// Load reads a model made by "meelezer train". It refuses a damaged file, and
// one of a newer version.
func Load(path string) (*Model, error) {
	m, err := model.Load(path)
	if err != nil {
		return nil, err
	}
	return &Model{m}, nil
}

// A Parser analyses sentences. It is cheap to make, immutable and safe for concurrent use.
type Parser struct{ machine konst.Parser }

// New returns a parser with the built-in model.
func New(lex *lexicon.Lexicon) *Parser { return &Parser{*konst.New(model.Default(), lex)} }

// WithModel returns a parser like p that uses another model.
func (p *Parser) WithModel(m *Model) *Parser {
	q := *p
	q.machine.Model = m.weights
	return &q
}

// WithLexicon returns a parser like p that uses another lexicon.
func (p *Parser) WithLexicon(lex *lexicon.Lexicon) *Parser {
	q := *p
	q.machine.Lexicon = lex
	return &q
}

// WithPatterns returns a parser like p that also ranks its analyses by the
// fragments they share with the treebank. That is slower, for little gain.
func (p *Parser) WithPatterns() *Parser {
	q := *p
	q.machine.Rerank |= konst.ByPatterns
	return &q
}

// Parse returns up to n analyses of a sentence that differ in their trees or
// errors, and at least one. It never fails: what does not fit together is joined
// as fragments.
func (p *Parser) Parse(tokens []Token, n int) *Sentence {
	forms := make([]string, len(tokens))
	for i, t := range tokens {
		if forms[i] = t.Form; t.Kind == KindPlaceholder || t.Kind == KindAddress || t.Form == "" || len(t.Form) > longestWord {
			forms[i] = konst.StandIn
		}
	}
	r := p.machine.Parse(forms, n)
	if m := p.machine.Model; !m.HasEdits() || !m.Errors { // It knows only slips between forms, so the built-in model looks for the others.
		lender := p.machine
		lender.Model = model.Default()
		r.Borrow(lender.Parse(forms, 1))
	}
	s := &Sentence{Tokens: tokens, lex: p.machine.Lexicon, tags: r.Tags, gaps: r.Gaps}
	for _, a := range r.Analyses {
		s.Analyses = append(s.Analyses, newAnalysis(a, tokens))
	}
	for _, c := range r.Suspects {
		s.Suspects = append(s.Suspects, Suspect{newError(c.Error), c.Tag(), c.Confidence(), c.Focus})
	}
	return s
}

const longestWord = 100

func newAnalysis(a konst.Analysis, tokens []Token) Analysis {
	out := Analysis{Words: make([]Word, len(a.Words)), Grammaticality: 1, Score: float64(a.Score)}
	for i, w := range a.Words {
		if out.Words[i] = (Word{w.Form, w.Lemma, w.Tag, w.Head, Relation(w.Label), float64(w.Confidence)}); w.Form == konst.StandIn {
			out.Words[i].Form, out.Words[i].Lemma = tokens[i].Form, tokens[i].Form
		}
	}
	for _, arc := range konst.Secondary(a.Words) {
		out.Secondary = append(out.Secondary, Arc{arc.Head, arc.Dependent, Relation(arc.Label)})
	}
	for _, e := range a.Errors {
		out.Errors = append(out.Errors, newError(e))
		out.Grammaticality *= konst.Factor(e.Code)
	}
	return out
}

func newError(e konst.Error) Error {
	return Error{Code(e.Code), e.Word, e.Cause, e.Meant, konst.Factor(e.Code), e.More}
}
