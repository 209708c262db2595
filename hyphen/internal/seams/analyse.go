package seams

import (
	"strings"

	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/dutch/letters"
)

const (
	// An unknown stretch at the start of a word, such as a name, costs this much.
	unknownCost, unknownLetterCost = 6.0, 2.2
	// Two analyses that differ by less than this are both taken seriously.
	doubt = 0.4
)

// An analysis divides the end of a word into parts.
type analysis struct {
	cost  float64
	seams syllable.Set
	known bool // all parts are
}

// A contest holds the best analysis so far and the runner-up.
type contest [2]analysis

func (c *contest) enter(a analysis) {
	if a.cost < c[0].cost {
		c[0], c[1] = a, c[0]
	} else if a.cost < c[1].cost {
		c[1] = a
	}
}

// Analyse finds the cuts of a word that is not listed. It takes the longest word
// off the end, again and again; a shorter one is taken when the rest then divides
// into fewer or more usual parts. If two divisions are about as likely, only the
// breaks that are right in both remain. English words count only if Dutch ones
// leave a part unknown: style-guide, but not tops-core.
func (f Finder) Analyse(word string) Cuts {
	whole := f.divide(word)
	if !whole[0].known {
		f.loans = true
		if mixed := f.divide(word); mixed[0].known {
			whole = mixed
		}
	}
	c := f.cutParts(word, whole[0].seams)
	if whole[1].cost-whole[0].cost < doubt {
		other := f.cutParts(word, whole[1].seams)
		c.Breaks &= other.Breaks
		c.Seams &= c.Breaks
	}
	return c
}

func (f Finder) divide(word string) contest {
	none := analysis{cost: Impossible}
	var from [syllable.MaxLen + 1]contest // the analyses of word[i:]
	for i := range word {
		from[i] = contest{none, none}
	}
	whole := &from[0]
	whole.enter(analysis{cost: unknownCost + unknownLetterCost*float64(len(word))})
	for i := len(word) - 2; i >= 2; i-- {
		if from[i][0].cost == 0 { // inside a letter
			continue
		}
		from[i].enter(analysis{cost: f.HeadCost(word[i:]), known: true})
		if from[i][0].cost >= Impossible {
			continue
		}
		for start := range word[:i-1] {
			cost, known := f.FrontCost(word[start:i]), true
			if guess := unknownCost + unknownLetterCost*float64(i); start == 0 && i > 2 && guess < cost && strings.ContainsFunc(word[:i], letters.IsVowel) {
				cost, known = guess, false
			}
			for _, rest := range from[i] {
				from[start].enter(analysis{cost + rest.cost, rest.seams | syllable.At(i), known && rest.known})
			}
		}
	}
	return *whole
}

func (f Finder) cutParts(word string, seams syllable.Set) (c Cuts) {
	start := 0
	for end := range (seams | syllable.At(len(word))).All {
		part := f.Part(word[start:end], end < len(word))
		if start > 0 {
			part = Join(c, start, part)
		}
		c, start = part, end
	}
	return c
}

// Part returns the cuts within a part, which may end in a linking s if it is at the front.
func (f Finder) Part(part string, front bool) Cuts {
	c, ok := f.Listed(part)
	if single, linked := strings.CutSuffix(part, "s"); !ok && linked && front {
		c, ok = f.Listed(single)
		if ok && letters.IsVowel(rune(single[len(single)-1])) {
			c.Breaks |= syllable.Breaks(part, c.Seams) & syllable.At(len(single)-1)
		}
	}
	if !ok {
		return BySyllables(part, 0)
	}
	return c
}
