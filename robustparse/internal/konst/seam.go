package konst

import (
	"math"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

// AnyNoun stands for any common noun in the key of a pair of words.
const AnyNoun = "N"

// fromParts looks at the words that a repair joins, or that it makes by a cut.
func (e *Evidence) fromParts(r repair, written, mended version) {
	parts, whole := written.words[r.from:r.to], mended.words[r.from]
	if r.slip == mistake.Cut {
		parts, whole = mended.words[r.from:r.from+2], written.words[r.from]
	}
	left, right := parts[0], parts[len(parts)-1]
	e[seenApart] = written.pair(left, parts[1])
	e[seenJoined] = max(uses(whole, anyReading)/2, float32(written.Model.Pairs.Get(counts.Hash(left.Key, right.Key, "")))/32)
	e[wholeListed], e[leftUnknown] = truth(whole.Listed), truth(!left.Listed && !letters.StartsUpper(left.Form))
	e[leftShort] = truth(letters.AllUpper(left.Form))
	if r.slip == mistake.Join {
		e.fromRoles(r, written)
	}
	e[leftStarts] = float32(math.Log1p(float64(written.Lexicon.Compounding(left.Key).First))) / 3
	e[rightEnds] = float32(math.Log1p(float64(written.Lexicon.Compounding(right.Key).Last))) / 3
}

// fromRoles asks whether the words that a repair joins could be two phrases.
func (e *Evidence) fromRoles(r repair, written version) {
	first, last := written.Words[r.from], written.Words[r.to-1]
	e[leansRight], e[leftName] = truth(first.Head == r.to-1), truth(written.named(r.from))
	e[opened] = truth(r.from > 0 && written.Words[r.from-1].Tag.Any(lexicon.Determiner|lexicon.Prenominal))
	e[leftPlural] = truth(first.Tag.Class() == lexicon.Noun && first.Tag.Any(lexicon.Plural|lexicon.Diminutive))
	e[rightObject] = truth(last.Label == objectLabel && written.Words[last.Head].Tag.Class() == lexicon.Verb && first.Head != r.to-1)

	beside := func(w Word, a, b string) float32 { // as a share of the word's use, where a rare word counts as one that never does
		return max(0, 6+float32(written.Model.Pairs.Get(counts.Hash(a, b)))/16-max(6, uses(w.Word, anyReading))) / 3
	}
	e[leftLabels], e[rightFollows] = beside(first, first.Key, AnyNoun), beside(last, AnyNoun, last.Key)
	if share := written.withDeterminer(last); last.Tag.Has(lexicon.Plural) || share > 0 {
		e[rightBare] = 1 - float32(share)/256*truth(!last.Tag.Has(lexicon.Plural))
	}
	e[rightVerb] = float32(math.Exp(float64(uses(last.Word, func(t lexicon.Tag) bool { return t.Class() == lexicon.Verb }) - max(2, uses(last.Word, anyReading)))))
	for i, w := range written.Words {
		if w.Tag.Class() == lexicon.Verb && max(i-r.to, r.to-i) < 10 {
			e[rightBound] = max(e[rightBound], float32(written.Model.Preferences.Get(Relation{Head: w.plainLemma(), Label: objectLabel, Dependent: last.plainLemma()}.Hash()))/PreferenceUnit/4)
		}
	}
	e[rightNumbered] = truth(r.to < len(written.words) && strings.HasPrefix(written.words[r.to].Key, "0"))
	e[joinsAdjective] = truth(first.Readings[0].Tag.Class() == lexicon.Adjective && first.Listed || last.Tag.Class() == lexicon.Adjective)
	e[leftOwner] = truth(letters.StartsUpper(first.Form) && strings.HasSuffix(first.Form, "s")) * (1 - e[opened])
	e[inTitle] = truth(slices.ContainsFunc(written.active, func(i int) bool {
		return i <= r.from && i >= r.from-4 && written.named(i) && written.Lexicon.Known(written.words[i].Key) && !letters.AllUpper(written.words[i].Form)
	}))
}
