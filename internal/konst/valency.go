package konst

import (
	"math"

	"github.com/meelezer/meelezer/internal/model"
	"github.com/meelezer/meelezer/lexicon"
)

// Slots visits the dependents that each verb and noun of a tree might have, by
// their key in a model, and says whether it has them. Over much text this shows
// that slapen takes no object, that fiets needs a determiner and melk does not,
// and that hoop can be followed by a clause.
func Slots(words []Word, visit func(key uint32, filled bool)) {
	hasObject := map[int]bool{}
	for _, arc := range Secondary(words) {
		hasObject[arc.Head] = hasObject[arc.Head] || arc.Label == objectLabel
	}
	grow(words).walk(func(n *node) {
		slot := func(label string, filled bool) {
			visit(model.Hash(n.lemma(), n.tag.Class().String(), label, ""), filled || n.find(label) != nil)
		}
		switch head := words[n.place].Head; {
		case n.tag.Class() == lexicon.Noun && !n.tag.Has(lexicon.Proper) && n.label != nameLabel:
			if slot(verbalLabel, false); n.tag.Has(lexicon.Singular) && n.label != conjunctLabel {
				slot(detLabel, false)
			}
		case n.tag.Any(lexicon.Finite) || n.tag.Has(lexicon.Infinitive|lexicon.Free),
			n.tag.Has(lexicon.PastParticiple) && head >= 0 && words[head].plainLemma() == "hebben":
			slot(objectLabel, hasObject[n.place])
		}
	})
}

// surprise sums how unusual the filled and empty slots of a tree are, in nats.
func (p *Parser) surprise(words []Word) (sum float32) {
	Slots(words, func(key uint32, filled bool) {
		if share := float64(p.Model.Preferences.Get(key)) / 256; share > 0 {
			if !filled {
				share = 1 - share
			}
			sum -= float32(min(0, math.Log(2*share)))
		}
	})
	return sum
}
