package trainer

import (
	"math/rand/v2"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/konst"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// reorder sometimes turns a sentence that starts with its subject into a
// question, or puts its object first. A parser that trains on its own output
// would otherwise learn that whatever comes first is the subject.
//
// So that it does not learn instead that a person is always the subject, a thing
// that is the subject sometimes gets a person as its object. Then the verb has to
// decide: melk drinkt de baby, but lawaai stoort de baby.
func (t *Trainer) reorder(x model.Example, rng *rand.Rand) model.Example {
	const frontChance, personChance, askChance, askLength = 0.12, 0.3, 0.1, 16
	tree := t.tree(x)
	verb := slices.IndexFunc(tree, func(w konst.Word) bool { return w.Head < 0 && w.Tag.Has(lexicon.Finite) })
	subject, end := dependent(tree, verb, "su"), len(tree)
	if from, to := phrase(tree, subject); verb < 1 || from != 0 || to != verb || persons[tree[subject].Key] == lexicon.Second {
		return x
	}
	s, object := tree[subject], objectOf(tree, verb)
	from, to := phrase(tree, object)
	pronoun := s.Tag.Has(lexicon.Personal|lexicon.Nominative) && verb == 1
	switch short := from > verb && to-from <= 6 && len(t.stock.agents) > 0; {
	case short && (s.Person || pronoun) && thing(tree[object]) && tree[from].Key != "geen" && rng.Float64() < frontChance:
		doer := [2]int{0, verb}
		third := t.conjugate(tree[verb], tree[verb].Tag.Features()&(lexicon.Present|lexicon.Past)|lexicon.Finite|lexicon.Singular, "", false)
		if index := t.Model.TagIndex(third.tag); pronoun && index >= 0 && rng.IntN(3) > 0 {
			x, doer = t.withAgent(x, subject, rng)
			x.Words[verb], x.Targets[verb].Tag = t.word(third.form), index
		}
		return t.arrange(x, [][2]int{{from, to}, {verb, verb + 1}, doer, {verb + 1, from}, {to, end}})
	case short && thing(s) && (tree[object].Tag.Has(lexicon.Personal) && tree[object].Key != "het" || tree[object].Tag.Class() == lexicon.Noun && rng.Float64() < personChance):
		x, person := t.withAgent(x, object, rng)
		return t.arrange(x, [][2]int{{0, from}, person, {to, end}})
	case tree[end-1].Form == "." && end <= askLength && rng.Float64() < askChance:
		x = t.arrange(x, [][2]int{{verb, verb + 1}, {0, verb}, {verb + 1, end}})
		x.Words[end-1] = t.word("?")
	}
	return x
}

// objectOf returns the indirect object of a verb group, or else its direct one, or -1.
func objectOf(tree []konst.Word, verb int) int {
	for v := verb; v >= 0; v = dependent(tree, v, "vc") {
		for _, label := range []string{"obj2", "obj1"} {
			if object := dependent(tree, v, label); object >= 0 && tree[v].Tag.Class() == lexicon.Verb {
				return object
			}
		}
	}
	return -1
}

// withAgent appends a person with the role of word i, and returns where it stands.
func (t *Trainer) withAgent(x model.Example, i int, rng *rand.Rand) (model.Example, [2]int) {
	agent, n := pick(t.stock.agents, rng), len(x.Words)
	x.Words, x.Targets = slices.Concat(x.Words, agent.Words), slices.Concat(x.Targets, agent.Targets)
	x.Targets[n].Head, x.Targets[n+1].Head, x.Targets[n+1].Label = n+1, x.Targets[i].Head, x.Targets[i].Label
	return x, [2]int{n, n + 2}
}

// agentsOf collects the subjects that are a determiner and one person, each person once.
func (t *Trainer) agentsOf(examples []model.Example) (agents []model.Example) {
	seen := map[string]bool{}
	for _, x := range examples {
		tree := t.tree(x)
		for i, w := range tree {
			if i > 1 && w.Person && w.Label == "su" && w.Tag.Has(lexicon.Singular) && dependent(tree, i, "det") == i-1 && !seen[w.Key] {
				seen[w.Key], agents = true, append(agents, model.Example{Words: x.Words[i-1 : i+1], Targets: x.Targets[i-1 : i+1]})
			}
		}
	}
	return agents
}

func thing(w konst.Word) bool {
	return w.Tag.Class() == lexicon.Noun && !w.Person && !w.Tag.Has(lexicon.Proper) || w.Key == "dat" || w.Key == "dit"
}

// dependent returns the first word that hangs on head with the label, or -1.
func dependent(tree []konst.Word, head int, label string) int {
	return slices.IndexFunc(tree, func(w konst.Word) bool { return head >= 0 && w.Head == head && w.Label == label && !w.Loose() })
}

// phrase returns the words under head, or -1, -1 if anything else stands between them.
func phrase(tree []konst.Word, head int) (from, to int) {
	from, to = -1, -1
	for i, w := range tree {
		above := i
		for above >= 0 && above != head {
			above = tree[above].Head
		}
		switch {
		case above < 0 || w.Loose():
		case from < 0:
			from, to = i, i+1
		case to == i:
			to++
		default:
			return -1, -1
		}
	}
	return from, to
}

// arrange returns the stretches of a sentence in a new order, and moves its capital along.
func (t *Trainer) arrange(x model.Example, stretches [][2]int) model.Example {
	if lower := strings.ToLower(x.Words[0].Form); t.word(lower).Formed && !t.Model.Tags[x.Targets[0].Tag].Has(lexicon.Proper) {
		x = clone(x)
		x.Words[0] = t.word(lower)
	}
	out, place := model.Example{Trust: x.Trust}, make([]int, len(x.Words))
	for _, s := range stretches {
		for i := s[0]; i < s[1]; i++ {
			place[i] = len(out.Words)
			out.Words, out.Targets = append(out.Words, x.Words[i]), append(out.Targets, x.Targets[i])
		}
	}
	for i, g := range out.Targets {
		if g.Head >= 0 {
			out.Targets[i].Head = place[g.Head]
		}
	}
	out.Words[0] = t.word(letters.InCaseOf("A", out.Words[0].Form))
	return out
}
