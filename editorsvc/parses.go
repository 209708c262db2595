package editorsvc

import (
	"slices"

	"github.com/meelezer/meelezer/check/school/zinsdelen"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// The analyses of a sentence on the wire.
type (
	parsedToken struct {
		span
		Text string `json:"text"`
	}
	parsedWord struct {
		Lemma    string               `json:"lemma"`
		Tag      lexicon.Tag          `json:"tag"`
		Head     int                  `json:"head"`
		Relation robustparse.Relation `json:"relation"`
		Term     string               `json:"term"`
	}
	offeredAnalysis struct {
		Grammaticality float64      `json:"grammaticality"`
		Words          []parsedWord `json:"words"`
		Differs        []int        `json:"differs"`
	}
	parsesReply struct {
		span
		Tokens    []parsedToken      `json:"tokens"`
		Analyses  []offeredAnalysis  `json:"analyses"`
		Chosen    int                `json:"chosen"`
		Zinsdelen zinsdelen.Sentence `json:"zinsdelen"`
		decisions
	}
)

type parsesRequest struct{ At, Analysis *int }

// readings is the document's sheet without the analyses that cannot be, so that none is offered.
func (d *openDocument) readings() *spreadsheet.Sheet {
	possible := func(sentence string, n int) *robustparse.Sentence {
		return zinsdelen.Possible(d.Lexicon(), d.Parse(sentence, n))
	}
	return spreadsheet.New(d.Lexicon(), possible, d.authored())
}

// partsOf returns the zinsdelen of the analysis that the author chose, or else those that the parser is sure of.
func (d *openDocument) partsOf(a *spreadsheet.Ambiguity) zinsdelen.Sentence {
	text, parse := d.Slice(a.From, a.To), d.Parse
	if slices.ContainsFunc(d.authored().Choices, func(c spreadsheet.Choice) bool { return a.From <= c.Word.From && c.Word.To <= a.To }) {
		parse = func(sentence string, n int) *robustparse.Sentence {
			if sentence != text {
				return d.Parse(sentence, n)
			}
			return &robustparse.Sentence{Tokens: robustparse.Tokenize(text), Analyses: a.Analyses[a.Chosen : a.Chosen+1]}
		}
	}
	parts := zinsdelen.Analyse(d.Lexicon(), parse, text, 0).Taught()
	d.place(&parts, a.From)
	return parts
}

func (s *session) listParses(d *openDocument, r parsesRequest) (any, error) {
	at, err := d.at("at", r.At)
	if err != nil {
		return nil, err
	}
	a, err := d.readings().Parses(at)
	if err != nil {
		return nil, refused(err)
	}
	reply := parsesReply{span: d.span(a.From, a.To), Chosen: a.Chosen, Zinsdelen: d.partsOf(a), decisions: decisionsOf(d.decided, d.Units)}
	for _, token := range a.Tokens {
		reply.Tokens = append(reply.Tokens, parsedToken{d.span(token.From, token.To), token.Text})
	}
	for _, analysis := range a.Analyses {
		out := offeredAnalysis{Grammaticality: analysis.Grammaticality, Differs: append([]int{}, a.Differing...)}
		for i, w := range analysis.Words {
			out.Words = append(out.Words, parsedWord{w.Lemma, w.Tag, w.Head, w.Relation, analysis.Term(i)})
		}
		reply.Analyses = append(reply.Analyses, out)
	}
	return reply, nil
}

func (s *session) choose(d *openDocument, r parsesRequest) (any, error) {
	at, err := d.at("at", r.At)
	if err != nil {
		return nil, err
	}
	if r.Analysis == nil {
		return nil, missing("analysis")
	}
	doc, err := d.readings().Choose(at, *r.Analysis)
	if err == nil {
		err = d.decide(doc)
	}
	if err != nil {
		return nil, refused(err)
	}
	return s.listParses(d, r)
}
