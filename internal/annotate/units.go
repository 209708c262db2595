package annotate

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// longestPhrase is the most words that a listed fixed phrase has.
const longestPhrase = 6

// units finds names of several words and fixed phrases. A unit is always one connected piece of
// the tree, so that it can stand in it as a single word.
func (s sentence) units() []Group {
	var units []Group
	for from := 0; from < len(s.Words); {
		to := max(s.parsedUnitEnd(from), s.listedUnitEnd(from))
		if to > from+1 {
			units = append(units, Group{From: from, To: to, Confidence: 1})
		}
		from = to
	}
	return units
}

// parsedUnitEnd follows the words that the parser joined to word from. It leaves dates and
// other numbers apart, as Frog does.
func (s sentence) parsedUnitEnd(from int) int {
	to := from + 1
	for to < len(s.Words) && s.Words[to].Relation == robustparse.NamePart && from <= s.Words[to].Head && s.Words[to].Head < to &&
		s.Words[to].Tag.Class() != lexicon.Punctuation && s.tokens[to].Kind != robustparse.KindNumber && s.Words[from].Tag.Class() != lexicon.Numeral {
		to++
	}
	return to
}

func (s sentence) listedUnitEnd(from int) int {
	end, phrases := from+1, lists().phrases
	phrase := strings.ToLower(s.tokens[from].Form)
	for to := from + 2; to <= min(len(s.Words), from+longestPhrase); to++ {
		if _, begun := phrases[phrase]; !begun {
			break
		}
		phrase += " " + strings.ToLower(s.tokens[to-1].Form)
		if phrases[phrase] && s.connected(from, to) {
			end = to
		}
	}
	return end
}

// connected reports whether just one of the words has its head outside them.
func (s sentence) connected(from, to int) bool {
	outside := 0
	for _, w := range s.Words[from:to] {
		if w.Head < from || w.Head >= to {
			outside++
		}
	}
	return outside == 1
}
