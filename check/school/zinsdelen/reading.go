package zinsdelen

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	// analyses is how many the parser is asked for. Most differ only in what school does not look at.
	analyses = 16
	// temperature flattens the parser's scores, which are too sure of themselves.
	temperature = 2
	// sureShare is the part of the weight of all possible analyses that a sure reading has.
	sureShare = 0.85
	// furthest is how far, in nats, a sure reading may lie behind an analysis that is not possible.
	furthest = 8
	// longest is the number of tokens beyond which one wrong part is too likely.
	longest = 25
)

// A reading is what school makes of one analysis.
type reading struct {
	*tree
	clauses []*clause
	weight  float64 // of all analyses that come to the same
	behind  float64 // the parser's best analysis
}

// read returns nil if the analysis gives no possible reading.
func read(t *tree) *reading {
	root := slices.IndexFunc(t.Words, func(w robustparse.Word) bool { return w.Head < 0 })
	clauses := t.clauses(root, false)
	if clauses == nil || slices.ContainsFunc(clauses, func(c *clause) bool { return !c.isPossible() }) {
		return nil
	}
	return &reading{tree: t, clauses: clauses}
}

// isPlain reports whether the reading has none of the traits that go with wrong ones.
func (r *reading) isPlain() bool {
	for i, token := range r.tokens {
		hasWordsAround := i > 0 && slices.ContainsFunc(r.tokens[i:], func(t robustparse.Token) bool { return t.Kind == robustparse.KindWord })
		if r.isMark(i) && strings.ContainsAny(token.Text, "();") || r.isMark(i) && hasWordsAround && token.Text == ":" && r.Dependent(r.clauses[0].finite, robustparse.VerbalComplement) < i {
			return false
		}
	}
	return len(r.tokens) <= longest && !slices.ContainsFunc(r.clauses, (*clause).isDoubtful)
}

// key is the same for readings that a pupil could not tell apart.
func (r *reading) key() string {
	var b strings.Builder
	for _, c := range r.clauses {
		for _, p := range c.pieces {
			fmt.Fprint(&b, p.role, p.words)
		}
	}
	return b.String()
}

// elect lets the analyses vote, and returns the winner with its share of the votes. It returns nil if none is possible.
func elect(lex *lexicon.Lexicon, s *robustparse.Sentence) (best *reading, share float64) {
	var readings []*reading
	byKey, total := map[string]*reading{}, 0.0
	for _, a := range s.Analyses {
		t := newTree(lex, s.Tokens, a)
		t.settled = len(s.Analyses) == 1
		r := read(t)
		if r == nil {
			continue
		}
		r.behind = s.Analyses[0].Score - a.Score
		cost := r.behind + errorStrain*float64(len(a.Errors))
		for _, c := range r.clauses {
			cost += c.strain()
		}
		key, weight := r.key(), math.Exp(-cost/temperature)
		if byKey[key] == nil {
			byKey[key], readings = r, append(readings, r)
		}
		byKey[key].weight += weight
		total += weight
	}
	if len(readings) == 0 {
		return nil, 0
	}
	best = slices.MaxFunc(readings, func(a, b *reading) int { return cmp.Compare(a.weight, b.weight) })
	return best, best.weight / total
}

// asCommand parses a sentence that may be a command once more, with "ik" before it: the parser
// knows "ik ruim op" better than "ruim op". It returns no analyses for any other sentence.
func asCommand(lex *lexicon.Lexicon, parse Parse, text string, tokens []robustparse.Token) *robustparse.Sentence {
	command, stem := &robustparse.Sentence{Tokens: tokens}, strings.ToLower(tokens[0].Form)
	if stemOf(lex, stem) == "" {
		return command
	}
	for _, a := range parse("Ik "+strings.Replace(stem, "wees", "ben", 1)+text[tokens[0].To:], analyses).Analyses {
		if len(a.Words) != len(tokens)+1 || a.Dependent(1, robustparse.Subject) != 0 || len(a.Dependents(0)) > 0 {
			continue
		}
		a.Words = slices.Clone(a.Words[1:])
		for i := range a.Words {
			a.Words[i].Head = max(a.Words[i].Head-1, -1)
		}
		a.Words[0].Form = stem
		command.Analyses = append(command.Analyses, a)
	}
	return command
}

// bestReading returns the likeliest possible reading, or nil, and why it should not be taught, or "".
func bestReading(lex *lexicon.Lexicon, parse Parse, text string) (*reading, string) {
	s := parse(text, analyses)
	if len(s.Analyses) == 0 {
		return nil, "Hier staat geen zin."
	}
	best, share := elect(lex, s)
	if best == nil || best.behind > 0 || best.clauses[0].command && share < sureShare {
		if command, itsShare := elect(lex, asCommand(lex, parse, text, s.Tokens)); command != nil {
			best, share = command, itsShare
		}
	}
	switch {
	case best == nil && !slices.ContainsFunc(s.Analyses[0].Words, func(w robustparse.Word) bool { return w.Tag.Has(lexicon.Finite) }):
		return nil, "Ik zie hier geen persoonsvorm. Zonder persoonsvorm kan ik een zin niet ontleden."
	case best != nil && best.isBroken():
		return best, "Er lijkt iets niet te kloppen in deze zin. Verbeter dat eerst, dan kan ik hem ontleden."
	case best == nil || share < sureShare || best.behind > furthest || !best.isPlain():
		return best, "Ik weet niet zeker hoe deze zin in elkaar zit. Daarom ontleed ik hem niet."
	}
	return best, ""
}
