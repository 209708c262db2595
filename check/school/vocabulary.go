package school

import (
	"cmp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	// vocabulary is the number of lemmas that a pupil is taken to know.
	vocabulary = 10_000

	// A rare word is queried for a word that sounds the same if that is common, but
	// for a slip of the finger only if that is this many times as frequent.
	slipRatio = 200
)

// soundAlikes are the spellings that a pupil cannot tell apart by ear.
var soundAlikes = [][2]string{{"ei", "ij"}, {"au", "ou"}, {"g", "ch"}, {"d", "t"}, {"c", "k"}, {"s", "z"}, {"f", "v"}}

// common reports whether a form belongs to one of the commonest lemmas.
func (t *Tutor) common(form string) bool {
	return t.lex.Known(form) && slices.ContainsFunc(t.lex.AppendReadings(nil, form), func(r lexicon.Reading) bool {
		rank := t.lex.Rank(r.Lemma)
		return rank > 0 && rank <= vocabulary
	})
}

// commonLookalikes returns, for a rare word, the common words that it may be a slip for.
func (t *Tutor) commonLookalikes(parse *robustparse.Sentence, i int) []string {
	token := parse.Tokens[i]
	word := strings.ToLower(token.Form)
	isName := word != token.Form && (i > 0 || t.lex.Flags(token.Form)&lexicon.Name != 0)
	if token.Kind != robustparse.KindWord || isName || len(word) < 3 || strings.Contains(word, "-") || !t.lex.Known(word) || t.common(word) || t.isRemembered(token.Form) {
		return nil
	}
	alike := slices.DeleteFunc(respellings(word), func(other string) bool { return !t.common(other) })
	if len(alike) == 0 {
		floor := slipRatio * (t.lex.Frequency(word) + 1)
		alike = slices.DeleteFunc(slips(word), func(other string) bool { return t.lex.Frequency(other) < floor || !t.common(other) })
	}
	slices.SortFunc(alike, func(a, b string) int {
		return cmp.Or(cmp.Compare(t.lex.Frequency(b), t.lex.Frequency(a)), strings.Compare(a, b))
	})
	alike = slices.Compact(alike)
	if word != token.Form {
		for n, other := range alike {
			alike[n] = letters.Capitalize(other)
		}
	}
	return alike
}

func (t *Tutor) isRemembered(form string) bool {
	_, asWritten := slices.BinarySearch(t.remembered, form)
	_, small := slices.BinarySearch(t.remembered, strings.ToLower(form))
	return asWritten || small
}

// respellings returns the word with one sound spelled otherwise, or one letter doubled or undoubled.
func respellings(word string) []string {
	var others []string
	for i, r := range word {
		for _, pair := range soundAlikes {
			for side, spelling := range pair {
				if rest, ok := strings.CutPrefix(word[i:], spelling); ok {
					others = append(others, word[:i]+pair[1-side]+rest)
				}
			}
		}
		if rest, ok := strings.CutPrefix(word[i:], string([]rune{r, r})); ok {
			others = append(others, word[:i]+string(r)+rest)
		} else {
			others = append(others, word[:i]+string(r)+word[i:])
		}
	}
	return others
}

// slips returns the word with one letter left out, added or changed, or two swapped.
// Writers seldom get the first letter wrong.
func slips(word string) []string {
	var others []string
	runes := []rune(word)
	for i := 1; i <= len(runes); i++ {
		before, from, after := string(runes[:i]), string(runes[i:]), string(runes[min(i+1, len(runes)):])
		others = append(others, before+after)
		if i+1 < len(runes) {
			others = append(others, before+string([]rune{runes[i+1], runes[i]})+string(runes[i+2:]))
		}
		for r := 'a'; r <= 'z'; r++ {
			others = append(others, before+string(r)+from, before+string(r)+after)
		}
	}
	return others
}
