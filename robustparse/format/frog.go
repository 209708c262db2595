package format

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/annotate"
)

// A row is a word or a multi-word unit as Frog reports it. The fields have Frog's JSON names.
type row struct {
	Chunk  scored  `json:"chunking"`
	Index  int     `json:"index"`
	Lemma  string  `json:"lemma"`
	Morph  string  `json:"morph"`
	Entity *scored `json:"ner,omitempty"`
	Parse  struct {
		Head     int                  `json:"parse_index"`
		Relation robustparse.Relation `json:"parse_role"`
	} `json:"parse"`
	Tag   scored `json:"pos"`
	Token struct {
		NewParagraph bool   `json:"new_paragraph,omitempty"`
		Space        *bool  `json:"space,omitempty"` // false or absent
		Class        string `json:"token"`
	} `json:"ucto"`
	Word string `json:"word"`

	from, to int // its tokens
}

type scored struct {
	Confidence float64 `json:"confidence"`
	Tag        string  `json:"tag"`
}

// tokenClasses are the names that Frog's tokeniser has for the kinds of token.
var tokenClasses = [...]string{
	robustparse.KindWord: "WORD", robustparse.KindNumber: "NUMBER", robustparse.KindPunctuation: "PUNCTUATION",
	robustparse.KindAbbreviation: "ABBREVIATION", robustparse.KindAddress: "URL", robustparse.KindSymbol: "SYMBOL",
	robustparse.KindPlaceholder: "UNKNOWN",
}

// frogRows puts each multi-word unit in one row, with its parts joined by underscores.
func frogRows(s *sentence, layers *annotate.Layers) []row {
	words, units := s.best().Words, layers.Units
	entities, chunks := annotate.BIO(layers.Entities, len(words)), annotate.BIO(layers.Chunks, len(words))
	rows := make([]row, 0, len(words))
	rowOf := make([]int, len(words)+1) // the row's index for word i at i+1, and 0 for the root's head
	for from, to := 0, 0; from < len(words); from = to {
		if to = from + 1; len(units) > 0 && units[0].From == from {
			to, units = units[0].To, units[1:]
		}
		join := func(part func(i int) string) string {
			parts := make([]string, 0, 8)
			for i := from; i < to; i++ {
				parts = append(parts, part(i))
			}
			return strings.Join(parts, "_")
		}
		r := row{
			from: from, to: to, Index: len(rows) + 1,
			Word:   join(func(i int) string { return s.Tokens[i].Text }),
			Lemma:  join(func(i int) string { return cmp.Or(words[i].Lemma, s.Tokens[i].Form) }),
			Morph:  join(func(i int) string { return "[" + strings.Join(layers.Morphemes[i], "][") + "]" }),
			Tag:    scored{1, join(func(i int) string { return words[i].Tag.String() })},
			Entity: &scored{confidenceAt(layers.Entities, from), join(func(i int) string { return entities[i] })},
			Chunk:  scored{confidenceAt(layers.Chunks, from), join(func(i int) string { return chunks[i] })},
		}
		for i := from; i < to; i++ {
			rowOf[i+1] = r.Index
			r.Tag.Confidence *= words[i].Confidence
			if head := words[i].Head; head < from || head >= to {
				r.Parse.Head, r.Parse.Relation = head+1, words[i].Relation
			}
		}
		rows = append(rows, r)
	}
	for i := range rows {
		rows[i].Parse.Head = rowOf[rows[i].Parse.Head]
	}
	return rows
}

func confidenceAt(groups []annotate.Group, i int) float64 {
	for _, g := range groups {
		if g.From <= i && i < g.To {
			return g.Confidence
		}
	}
	return 1
}

func appendFrog(dst []byte, s *sentence) []byte {
	for _, r := range frogRows(s, s.layers()) {
		dst = fmt.Appendf(dst, "%d\t%s\t%s\t%s\t%s\t%f\t%s\t%s\t%d\t%s\n",
			r.Index, r.Word, r.Lemma, r.Morph, r.Tag.Tag, r.Tag.Confidence, r.Entity.Tag, r.Chunk.Tag, r.Parse.Head, r.Parse.Relation)
	}
	return append(dst, '\n')
}

// appendJSON writes the sentence as an array on one line, as frog --JSONout=0 does.
func appendJSON(dst []byte, s *sentence) []byte {
	rows := frogRows(s, s.layers())
	for i := range rows {
		r := &rows[i]
		r.Token.Class, r.Token.NewParagraph = tokenClasses[s.Tokens[r.from].Kind], i == 0 && s.position == 1
		if s.glued(r.to - 1) {
			r.Token.Space = new(false)
		}
		if !strings.Contains(r.Entity.Tag, "-") {
			r.Entity = nil
		}
	}
	line, err := json.Marshal(rows)
	if err != nil {
		panic(err) // only a confidence that is no number can cause this
	}
	return append(append(dst, line...), '\n')
}
