package editorsvc

import (
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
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
		Tokens   []parsedToken     `json:"tokens"`
		Analyses []offeredAnalysis `json:"analyses"`
		Chosen   int               `json:"chosen"`
		decisions
	}
)

type parsesRequest struct{ At, Analysis *int }

func (s *session) listParses(d *openDocument, r parsesRequest) (any, error) {
	at, err := d.at("at", r.At)
	if err != nil {
		return nil, err
	}
	a, err := d.sheet().Parses(at)
	if err != nil {
		return nil, refused(err)
	}
	reply := parsesReply{span: d.span(a.From, a.To), Chosen: a.Chosen, decisions: decisionsOf(d.decided, d.Units)}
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
	doc, err := d.sheet().Choose(at, *r.Analysis)
	if err == nil {
		err = d.decide(doc)
	}
	if err != nil {
		return nil, refused(err)
	}
	return s.listParses(d, r)
}
