package trainer

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

// outcomes parses a sentence with the built-in model, and returns all that vary makes of it.
func outcomes(t *testing.T, sentence string, vary func(*Trainer, model.Example, *rand.Rand) model.Example) map[string]model.Example {
	t.Helper()
	trainer := newTrainer(lexicon.Default(), Options{})
	trainer.Model = model.Default()
	parse := func(text string) model.Example {
		return trainer.example(trainer.literal().Parse(strings.Fields(text), 1).Analyses[0].Words, 1)
	}
	trainer.noteAgents([]model.Example{parse("Daar woont de bakker .")})
	x, rng, found := parse(sentence), trainer.random("test"), map[string]model.Example{}
	for range 300 {
		varied := vary(trainer, x, rng)
		var forms []string
		for _, w := range varied.Words {
			forms = append(forms, w.Form)
		}
		found[strings.Join(forms, " ")] = varied
	}
	return found
}

func wantOutcomes(t *testing.T, found map[string]model.Example, want ...string) {
	t.Helper()
	if got := slices.Sorted(maps.Keys(found)); !slices.Equal(got, slices.Sorted(slices.Values(want))) {
		t.Errorf("got %q", got)
	}
}

func TestRecastKeepsAgreement(t *testing.T) {
	var want []string
	for subject, present := range map[string]string{"ik": "word", "je": "word", "jij": "word", "hij": "wordt", "zij": "wordt", "niemand": "wordt"} {
		want = append(want, "Dan "+present+" "+subject+" moe .", "Dan werd "+subject+" moe .")
	}
	wantOutcomes(t, outcomes(t, "Dan werden we moe .", (*Trainer).recast), want...)
}

func TestReorderKeepsTheTree(t *testing.T) {
	found := outcomes(t, "Wij lezen die krant nooit .", (*Trainer).reorder)
	wantOutcomes(t, found, "Wij lezen die krant nooit .", "Lezen wij die krant nooit ?", "Die krant lezen wij nooit .", "Die krant leest de bakker nooit .")
	var arcs []string
	x := found["Die krant leest de bakker nooit ."]
	for i, g := range x.Targets {
		if g.Head >= 0 && !x.Words[i].Loose() {
			arcs = append(arcs, x.Words[i].Key+" "+model.Default().Labels[g.Label]+" "+x.Words[g.Head].Key)
		}
	}
	if want := []string{"die det krant", "krant obj1 leest", "de det bakker", "bakker su leest", "nooit mod leest"}; !slices.Equal(arcs, want) {
		t.Errorf("got %q", arcs)
	}
}

func TestAThingStaysTheSubjectBeforeAPerson(t *testing.T) {
	wantOutcomes(t, outcomes(t, "Dat geluid stoort hem enorm .", (*Trainer).reorder), "Dat geluid stoort de bakker enorm .")
}

func TestAVariantIsNeverPutInAsAnError(t *testing.T) {
	corrupt := func(trainer *Trainer, x model.Example, rng *rand.Rand) model.Example {
		return trainer.corrupt(x, true, rng)
	}
	for sentence, want := range map[string]struct{ variant, fault string }{
		"U hebt gelijk .":          {"U heeft gelijk .", "U hebben gelijk ."},
		"Pak de deksel .":          {"Pak het deksel .", "Pakt de deksel ."},
		"Hij is een goede arts .":  {"Hij is een goed arts .", "Hij zijn een goede arts ."},
		"Hij was een groot man .":  {"Hij was een grote man .", "Hij waren een groot man ."},
		"Dat is een groot huis .":  {"", "Dat is een grote huis ."},
		"Dat is een grote tafel .": {"", "Dat is een groot tafel ."},
	} {
		found := outcomes(t, sentence, corrupt)
		if _, ok := found[want.variant]; ok {
			t.Errorf("%q counts as an error", want.variant)
		}
		if _, ok := found[want.fault]; !ok {
			t.Errorf("%q was never made", want.fault)
		}
	}
}
