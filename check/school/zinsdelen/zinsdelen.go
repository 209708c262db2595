// Package zinsdelen takes a sentence apart as Dutch schools do (redekundig and taalkundig ontleden).
//
// The parser's analyses are dependency trees by a linguist's conventions. Each is recast as
// clauses of whole phrases with school roles. Those that school grammar does not allow, such as one
// with two subjects, are dropped, and the rest vote. A reading without a clear majority is not sure.
package zinsdelen

import (
	"cmp"
	"slices"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// A Role is the school term for what a part does in its clause.
type Role string

// The roles of a clause's parts.
const (
	Persoonsvorm           Role = "persoonsvorm"
	WerkwoordelijkDeel     Role = "werkwoordelijk deel" // the other verbs, with their particle, te, aan het and a fixed reflexive
	NaamwoordelijkDeel     Role = "naamwoordelijk deel"
	Onderwerp              Role = "onderwerp"
	LijdendVoorwerp        Role = "lijdend voorwerp"
	MeewerkendVoorwerp     Role = "meewerkend voorwerp"
	Voorzetselvoorwerp     Role = "voorzetselvoorwerp"
	BijwoordelijkeBepaling Role = "bijwoordelijke bepaling"
	BepalingVanGesteldheid Role = "bepaling van gesteldheid"

	// Zinsdeel takes the place of a role that a level has not learnt.
	Zinsdeel Role = "zinsdeel"

	bijvoeglijkeBepaling Role = "bijvoeglijke bepaling"
	bijstelling          Role = "bijstelling"
)

// A Phrase is a stretch of the sentence, in bytes.
type Phrase struct {
	From int    `json:"from"`
	To   int    `json:"to"`
	Text string `json:"text"`
}

// A Word has its class in school terms, unless that is unsure or not yet learnt.
type Word struct {
	Phrase
	Class string `json:"class,omitempty"`
}

// A Part is a zinsdeel: what stands between two strokes.
type Part struct {
	Phrase
	Role     Role   `json:"role"`
	Short    string `json:"short,omitempty"`    // the role as pupils write it
	Question string `json:"question,omitempty"` // that finds it
	Clause   int    `json:"clause"`             // which main clause it is in, from 0
	// Continues says that this is the rest of an earlier part, as "op" is in "Waar wacht je op?".
	Continues bool `json:"continues,omitempty"`
	// Provisional marks the "het" that points ahead to a clause with the same role.
	Provisional bool   `json:"provisional,omitempty"`
	Words       []Word `json:"words,omitempty"`
	// Inside holds the parts of a subordinate clause, or what a noun has with it.
	Inside []Part `json:"inside,omitempty"`
	Focus  bool   `json:"focus,omitempty"` // for the caller to set
}

// A Gezegde is the predicate of one main clause as a whole.
type Gezegde struct {
	Role     string `json:"role"`
	Text     string `json:"text"`
	Question string `json:"question"`
	Clause   int    `json:"clause"`
}

// A Sentence is a sentence in parts. Each word is in one part, or else outside them.
type Sentence struct {
	Phrase
	Parts   []Part    `json:"parts"` // in word order; none if no reading is possible
	Gezegde []Gezegde `json:"gezegde,omitempty"`
	Outside []Word    `json:"outside,omitempty"` // such as "ja", and "en" between two clauses
	// Sure says that the reading is fit to teach. If not, it is a guess, and Doubt says so in Dutch.
	Sure  bool   `json:"sure"`
	Doubt string `json:"doubt,omitempty"`
}

// Parse returns up to n analyses of a sentence. If it gives only one, that is followed more closely.
type Parse func(sentence string, n int) *robustparse.Sentence

// Analyse takes one sentence apart, in the terms that a level of school has learnt: from 1
// (groep 4 and 5) to 4 (secondary school). Level 0 has all terms.
func Analyse(lex *lexicon.Lexicon, parse Parse, text string, level int) Sentence {
	r, doubt := bestReading(lex, parse, text)
	s := Sentence{Phrase: Phrase{0, len(text), text}, Parts: []Part{}, Sure: doubt == "", Doubt: doubt}
	w := writer{text: text, level: cmp.Or(level, highestLevel)}
	if r != nil {
		w.clauses = r.clauses
		s.Parts = w.parts(r.clauses)
		for n, c := range r.clauses {
			if g, ok := w.gezegde(c, n); ok {
				s.Gezegde = append(s.Gezegde, g)
			}
		}
	}
	for i, token := range robustparse.Tokenize(text) {
		inside := slices.ContainsFunc(s.Parts, func(p Part) bool { return p.From <= token.From && token.To <= p.To })
		switch {
		case inside || token.Kind == robustparse.KindPunctuation:
		case r == nil:
			s.Outside = append(s.Outside, Word{Phrase: w.phrase(token.From, token.To)})
		default:
			s.Outside = append(s.Outside, w.word(r.tree, i))
		}
	}
	return s
}

// Taught returns the sentence as a pupil may see it: without its reading, if that is not sure.
func (s Sentence) Taught() Sentence {
	if s.Sure {
		return s
	}
	return Sentence{Phrase: s.Phrase, Parts: []Part{}, Doubt: s.Doubt}
}

// Move replaces each offset in the sentence by what to makes of it.
func (s *Sentence) Move(to func(offset int) int) {
	move := func(p *Phrase) { p.From, p.To = to(p.From), to(p.To) }
	var moveAll func(parts []Part, words []Word)
	moveAll = func(parts []Part, words []Word) {
		for i := range words {
			move(&words[i].Phrase)
		}
		for i := range parts {
			move(&parts[i].Phrase)
			moveAll(parts[i].Inside, parts[i].Words)
		}
	}
	move(&s.Phrase)
	moveAll(s.Parts, s.Outside)
}
