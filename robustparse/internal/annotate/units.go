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
		to := max(s.nameUnitEnd(from), s.listedUnitEnd(from))
		if to > from+1 {
			units = append(units, Group{From: from, To: to, Confidence: 1})
		}
		from = to
	}
	return units
}

// nameUnitEnd follows a name or foreign phrase for as far as the parser joined it.
func (s sentence) nameUnitEnd(from int) int {
	inName := func(i int) bool { return s.Words[i].Tag.Any(lexicon.Proper | lexicon.Foreign) }
	end := from + 1
	if !inName(from) {
		return end
	}
	for i := end; i < len(s.Words) && s.Words[i].Relation == robustparse.NamePart && s.Words[i].Head < i; i++ {
		if s.Words[i].Head < from || s.Words[i].Tag.Class() == lexicon.Punctuation {
			break
		}
		if inName(i) {
			end = i + 1
		}
	}
	return end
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
