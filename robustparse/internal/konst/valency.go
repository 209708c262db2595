package konst

import (
	"math"
	"slices"

	"github.com/meelezer/meelezer/internal/dutch/morph"
	"github.com/meelezer/meelezer/internal/table/counts"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// Slots visits the dependents that each verb and noun of a tree might have, by
// their key in a model, and says whether it has them. Over much text this shows
// that slapen takes no object, that fiets needs a determiner and melk does not,
// that hoop can be followed by a clause, and which adjectives may do without -e.
func Slots(words []Word, visit func(key uint32, filled bool)) {
	hasObject := map[int]bool{}
	for _, arc := range Secondary(words) {
		hasObject[arc.Head] = hasObject[arc.Head] || arc.Label == objectLabel
	}
	grow(words).walk(func(n *node) {
		slot := func(label string, filled bool) {
			visit(counts.Hash(n.lemma(), n.tag.Class().String(), label, ""), filled || n.find(label) != nil)
		}
		n.links(func(l link) {
			if l.code == mistake.Adjective && l.loose {
				visit(l.bareSlot(), !l.holds(l.word.Word))
			}
		})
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

// NeedsDeterminer reports whether raw text hardly ever has a noun without one.
func (p *Parser) NeedsDeterminer(noun Word) bool {
	const nearlyAlways = 200 // in 256
	return p.withDeterminer(noun) > nearlyAlways
}

// withDeterminer returns how often in 256 times raw text has a singular noun with one; 0 if that is not known.
func (p *Parser) withDeterminer(noun Word) uint8 {
	return p.Model.Preferences.Get(counts.Hash(noun.plainLemma(), lexicon.Noun.String(), detLabel, ""))
}

// bareSlot is the key of an adjective before a person or a het-word, where it may lose its -e.
func (l link) bareSlot() uint32 {
	before := "other" // only after a capital: Europees kampioen
	if l.cause.gender()&neuter != 0 {
		before = "neuter"
	} else if l.cause.Person {
		before = "person"
	}
	return counts.Hash(l.word.lemma(), "bare", before, "")
}

// Allows reports whether w would be good Dutch in place of word i too: u hebt
// and u heeft, de deksel and het deksel, een goede docent and een goed docent.
func (p *Parser) Allows(words []Word, i int, w *model.Word) bool {
	return p.allows(allLinks(words)[i], w)
}

func (p *Parser) allows(l link, w *model.Word) bool {
	const rare, usual = 20, 64 // in 256
	switch {
	case l.cause == nil:
		return false
	case l.code == mistake.SubjectVerb:
		return l.holds(w) && l.holds(l.word.Word)
	case (!l.cause.Formed || l.cause.tag.Has(lexicon.Proper) && l.code != mistake.Adjective) && !l.cause.tag.Has(lexicon.Plural): // Its gender is unknown.
		return true
	case l.code != mistake.Adjective:
		either := func(r lexicon.Reading) bool {
			return r.Tag.Class() == lexicon.Noun && r.Tag.Has(lexicon.Gender) && !r.Tag.Has(lexicon.Proper)
		}
		return l.cause.gender() == common|neuter && slices.ContainsFunc(l.cause.Readings, either)
	case offers(l.code, w) == offers(l.code, l.word.Word): // The slip is not in the -e.
		return false
	case l.cause.Person && l.cause.tag.Has(lexicon.Plural) && !l.holds(w) && morph.EndsIn(w.Key, "isch", "aal", "eel", "air", "ief", "kundig"): // A trade keeps its name: de sociaal advocaten.
		return true
	case !l.loose || l.holds(w):
		return l.holds(w)
	}
	switch share := p.Model.Preferences.Get(l.bareSlot()); {
	case l.cause.gender()&neuter != 0:
		return share >= rare
	case l.cause.Person:
		return share >= rare || share == 0
	default:
		return share >= usual
	}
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
