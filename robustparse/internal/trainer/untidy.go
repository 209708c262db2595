package trainer

import (
	"math/rand/v2"
	"slices"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// A stock holds what parsed text offers for varying other sentences.
type stock struct {
	agents []model.Example       // see withAgent
	diary  []model.Example       // short sentences that start with ik
	open   map[int][]*model.Word // nouns and adjectives by the index of their tag, each once
	firsts []*model.Word         // first parts of compounds, each once
}

func (t *Trainer) gather(parsed []model.Example) (s stock) {
	s.agents, s.open = t.agentsOf(parsed), map[int][]*model.Word{}
	seen, first := map[*model.Word]bool{}, map[string]bool{}
	for _, x := range parsed {
		if t.isDiary(x) {
			s.diary = append(s.diary, x)
		}
		for i, w := range x.Words {
			tag := t.Model.Tags[x.Targets[i].Tag]
			if seen[w] || i == 0 || !isOpen(tag) {
				continue
			}
			seen[w] = true
			common := tag.Class() == lexicon.Noun && !tag.Has(lexicon.Proper)
			jargon := common && !w.Formed && len(w.Form) > 3 && isSmall(w.Form)
			if jargon || w.Formed && isSmall(w.Form) != tag.Has(lexicon.Proper) && slices.ContainsFunc(w.Readings, func(r lexicon.Reading) bool { return r.Tag == tag }) {
				s.open[x.Targets[i].Tag] = append(s.open[x.Targets[i].Tag], w)
			}
			parts := t.partsOf(w)
			if jargon {
				parts = []string{w.Form, ""}
			}
			if common && len(parts) == 2 && len(parts[0]) > 2 && !first[parts[0]] {
				if left := t.word(parts[0]); !left.Listed || isNominal(left.Readings[0].Tag) {
					first[parts[0]], s.firsts = true, append(s.firsts, left)
				}
			}
		}
	}
	return s
}

// isSmall reports whether a form has small letters only.
func isSmall(form string) bool {
	return !strings.ContainsFunc(form, func(r rune) bool { return !unicode.IsLower(r) })
}

func isNominal(tag lexicon.Tag) bool {
	return tag.Class() == lexicon.Noun || tag.Class() == lexicon.Special
}

func pick[T any](from []T, rng *rand.Rand) T { return from[rng.IntN(len(from))] }

// isStatement reports whether x is a short main clause with a full stop.
func (t *Trainer) isStatement(x model.Example) bool {
	const most = 16
	return len(x.Words) <= most && x.Words[len(x.Words)-1].Form == "." && x.Trust > clashTrust && letters.StartsUpper(x.Words[0].Form) &&
		slices.ContainsFunc(x.Targets, func(g model.Target) bool { return g.Head < 0 && t.Model.Tags[g.Tag].Has(lexicon.Finite) })
}

func (t *Trainer) isDiary(x model.Example) bool {
	return len(x.Words) > 3 && x.Words[0].Form == "Ik" && x.Targets[0].Head == 1 && x.Targets[1].Head < 0 && t.isStatement(x)
}

// vary makes of a sentence another one that is right, but of a kind that edited text
// seldom has. The other one may follow as a second sentence.
func (t *Trainer) vary(x, other model.Example, rng *rand.Rand) model.Example {
	if x.Trust > clashTrust {
		switch x = t.reorder(x, rng); rng.IntN(10) {
		case 0, 1, 2:
			x = t.recast(x, rng)
		case 3, 4, 5, 6:
			x = t.transplant(x, other, rng)
		}
		if rng.Float64() < 0.2 {
			x = t.bare(x)
		}
	}
	d := t.draft(x)
	switch lot := rng.Float64(); {
	case t.isDiary(x) && lot < 0.3:
		if lot < 0.2 && len(t.stock.diary) > 0 {
			d.chain(pick(t.stock.diary, rng))
		}
		if lot > 0.08 { // Heb het gisteren gekocht.
			d.remove(0)
			d.capitalize(0)
		}
	case lot > 0.96:
		d.keepPhrase(t.tree(x), rng)
	case lot > 0.8 && t.isStatement(x) && t.isStatement(other):
		d.follow(other)
	}
	d.rarefy(rng)
	return d.example()
}

// follow adds a second sentence.
func (d *draft) follow(x model.Example) {
	first := slices.IndexFunc(d.slots, func(s slot) bool { return s.Head < 0 && !s.word.Loose() })
	second := d.append(x)
	d.slots[second].Head, d.slots[second].Label = d.slots[first].id, d.label("dp")
}

// chain joins two sentences that start with ik, and leaves the second ik out.
func (d *draft) chain(x model.Example) {
	and := d.word("en")
	at := len(d.slots) - 1
	d.remove(at)
	id := d.insert(at, and, d.tagOf(and, lexicon.Conjunction, 0), -1, "").id
	for _, verb := range []int{1, d.append(x)} {
		d.slots[verb].Head, d.slots[verb].Label = id, d.label("cnj")
	}
	d.remove(at + 1)
}

// keepPhrase keeps one phrase, as in a heading or the item of a list.
func (d *draft) keepPhrase(tree []konst.Word, rng *rand.Rand) {
	for _, head := range rng.Perm(len(tree)) {
		w := tree[head]
		from, to := phrase(tree, head)
		if to-from < 3 || w.Head < 0 || w.Loose() || w.Tag.Any(lexicon.Finite|lexicon.Relative|lexicon.Coordinating) {
			continue
		}
		d.slots[head].Head = -1
		if d.slots = d.slots[from:to]; rng.IntN(2) == 0 {
			d.capitalize(0)
		}
		return
	}
}
