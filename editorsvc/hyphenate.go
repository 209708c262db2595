package editorsvc

import (
	"slices"

	"github.com/meelezer/meelezer/hyphen"
	"github.com/meelezer/meelezer/robustparse"
)

// maxHyphenated bounds one request in bytes, since its sentences are parsed.
const maxHyphenated = 100_000

type hyphenateRequest struct {
	From int  `json:"from"`
	To   *int `json:"to"`
}

type hyphenation struct {
	From   int         `json:"from"`
	To     int         `json:"to"`
	Text   string      `json:"text"`
	Breaks []wordBreak `json:"breaks"`
}

type wordBreak struct {
	At      int         `json:"at"`
	Seam    bool        `json:"seam"`
	Respell *respelling `json:"respell,omitempty"`
}

// A respelling replaces a range by Before, the hyphen and After.
type respelling struct {
	From   int    `json:"from"`
	To     int    `json:"to"`
	Before string `json:"before"`
	After  string `json:"after"`
}

// hyphenate gives the breaks in a range. It reads whole sentences, so that a word
// which the range cuts in two still breaks in the right places.
func (s *session) hyphenate(d *openDocument, r hyphenateRequest) (any, error) {
	from, err := d.Near(r.From)
	to := d.Len()
	if err == nil && r.To != nil {
		to, err = d.Near(*r.To)
	}
	switch {
	case err != nil:
		return nil, err
	case to < from:
		return nil, refuse(codeRange, "het begin ligt na het einde")
	case to-from > maxHyphenated:
		return nil, refuse(codeLimit, "vraag hoogstens %d bytes tegelijk af te breken", maxHyphenated)
	}
	reply := hyphenation{From: r.From, To: d.Units(to), Breaks: []wordBreak{}}
	var soft []byte
	done := from
	for sentence := range d.Sentences(from, to) {
		h := hyphen.New(d.Lexicon()).WithLemmas(lemmaAt(d.Check(sentence.Text).Parse))
		for _, b := range h.Breaks(sentence.Text) {
			at := sentence.From + b.At
			if at <= from || at >= to {
				continue
			}
			out := wordBreak{At: d.Units(at), Seam: b.Seam}
			if b.Respells() {
				out.Respell = &respelling{d.Units(sentence.From + b.From), d.Units(sentence.From + b.To), b.Before, b.After}
			} else {
				soft, done = append(append(soft, d.Slice(done, at)...), "\u00ad"...), at
			}
			reply.Breaks = append(reply.Breaks, out)
		}
	}
	reply.Text = string(soft) + d.Slice(done, to)
	return reply, nil
}

func lemmaAt(parse *robustparse.Sentence) func(at int) string {
	return func(at int) string {
		if parse != nil && len(parse.Analyses) > 0 {
			if i, ok := slices.BinarySearchFunc(parse.Tokens, at, func(t robustparse.Token, at int) int { return t.From - at }); ok {
				return parse.Analyses[0].Words[i].Lemma
			}
		}
		return ""
	}
}
