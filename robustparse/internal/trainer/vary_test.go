package trainer

import (
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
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
	trainer.stock = trainer.gather([]model.Example{parse("Daar woont de bakker ."), parse("Ik zoek de sleutel .")})
	x, rng, found := parse(sentence), trainer.random("test"), map[string]model.Example{}
	for range 600 {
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

// corrupting puts in errors of one kind, or of all.
func corrupting(code mistake.Code) func(*Trainer, model.Example, *rand.Rand) model.Example {
	return func(trainer *Trainer, x model.Example, rng *rand.Rand) model.Example {
		c := trainer.corruption(x, false, rng)
		c.only = code
		c.putErrors(2)
		return c.example()
	}
}

func TestEachKindOfErrorIsPutIn(t *testing.T) {
	for _, c := range []struct {
		code         mistake.Code
		right, wrong string
		at           int
		slip         mistake.Slip
	}{
		{mistake.MissingWord, "Zij probeert het raam te sluiten .", "Zij probeert het raam sluiten .", 4, mistake.Insert("te")},
		{mistake.ExtraWord, "Zij heeft lang gewacht .", "Zij heeft lang gewacht heeft .", 4, mistake.Delete},
		{mistake.WrongWord, "Hij zoekt een kamer .", "Hij zoekt en kamer .", 2, mistake.Replace},
		{mistake.Homophone, "Zij lijdt aan astma .", "Zij leidt aan astma .", 1, mistake.Replace},
		{mistake.SplitCompound, "Het keukenraam staat open .", "Het keuken raam staat open .", 1, mistake.Join},
		{mistake.SplitVerb, "Zij heeft hem opgebeld .", "Zij heeft hem op gebeld .", 3, mistake.Join},
		{mistake.RunOn, "Hij eet te veel .", "Hij eet teveel .", 2, mistake.Cut},
		{mistake.NounNumber, "Zij heeft drie katten .", "Zij heeft drie kat .", 3, mistake.NounToPlural},
		{mistake.VerbForm, "Zij heeft lang gewacht .", "Zij heeft lang wachten .", 3, mistake.ToPerfect},
		{mistake.WordOrder, "Morgen komt de loodgieter langs .", "Morgen de loodgieter komt langs .", 3, mistake.VerbForward},
		{mistake.WordOrder, "Hij blijft omdat hij moe is .", "Hij blijft omdat hij is moe .", 4, mistake.VerbBack},
		{mistake.MissingComma, "Als het regent , blijf ik binnen .", "Als het regent blijf ik binnen .", 3, mistake.Comma},
	} {
		found := outcomes(t, c.right, corrupting(c.code))
		if x, ok := found[c.wrong]; !ok || x.Targets[c.at].Slip != c.slip {
			t.Errorf("%s: want %q with slip %d at word %d, got %q", c.code, c.wrong, c.slip, c.at, slices.Sorted(maps.Keys(found)))
		}
	}
}

func TestIkMayBeLeftOut(t *testing.T) {
	found := outcomes(t, "Ik heb de bus gemist .", func(trainer *Trainer, x model.Example, rng *rand.Rand) model.Example {
		return trainer.vary(x, x, rng)
	})
	for _, want := range []string{"Heb de bus gemist .", "Ik heb de bus gemist en zoek de sleutel .", "Heb de bus gemist en zoek de sleutel ."} {
		if _, ok := found[want]; !ok {
			t.Errorf("%q was never made", want)
		}
	}
}

// The oracle needs a tree: one root, and no word that hangs on punctuation or in a loop.
func TestErrorsLeaveATree(t *testing.T) {
	for _, sentence := range []string{
		"Toen de bel ging , probeerde de buurvrouw het keukenraam open te maken , maar dat lukte niet .",
		"Ik denk dat er te veel mensen in de wachtkamer zitten .",
	} {
		for text, x := range outcomes(t, sentence, func(trainer *Trainer, x model.Example, rng *rand.Rand) model.Example {
			return corrupting("")(trainer, trainer.vary(x, x, rng), rng)
		}) {
			roots := map[int]bool{}
			for i, w := range x.Words {
				for steps := 0; !w.Loose() && x.Targets[i].Head >= 0; steps++ {
					if i = x.Targets[i].Head; steps > len(x.Words) || x.Words[i].Loose() {
						t.Fatalf("%q: %q does not lead to a root", text, w.Form)
					}
				}
				if !w.Loose() {
					roots[i] = true
				}
			}
			if len(roots) != 1 {
				t.Fatalf("%q has %d roots", text, len(roots))
			}
		}
	}
}

func TestAVariantIsNeverPutInAsAnError(t *testing.T) {
	for sentence, want := range map[string]struct{ variant, fault string }{
		"U hebt gelijk .":          {"U heeft gelijk .", "U hebben gelijk ."},
		"Pak de deksel .":          {"Pak het deksel .", "Pakt de deksel ."},
		"Hij is een goede arts .":  {"Hij is een goed arts .", "Hij zijn een goede arts ."},
		"Hij was een groot man .":  {"Hij was een grote man .", "Hij waren een groot man ."},
		"Dat is een groot huis .":  {"", "Dat is een grote huis ."},
		"Dat is een grote tafel .": {"", "Dat is een groot tafel ."},
	} {
		found := outcomes(t, sentence, corrupting(""))
		if _, ok := found[want.variant]; ok {
			t.Errorf("%q counts as an error", want.variant)
		}
		if _, ok := found[want.fault]; !ok {
			t.Errorf("%q was never made", want.fault)
		}
	}
}

func TestATransplantedSubjectKeepsItsNumber(t *testing.T) {
	found := outcomes(t, "De kinderen zien dat de hond slaapt .", func(trainer *Trainer, x model.Example, rng *rand.Rand) model.Example {
		donor := trainer.literal().Parse(strings.Fields("De bakker van het dorp weet dat alle klanten wachten ."), 1).Analyses[0].Words
		return trainer.transplant(x, trainer.example(donor, 1), rng)
	})
	wantOutcomes(t, found, "Alle klanten zien dat de hond slaapt .", "De kinderen zien dat de bakker van het dorp slaapt .",
		"De kinderen zien dat het slaapt .", "De kinderen zien dat dit slaapt .", "De kinderen zien dat dat slaapt .")
}

func TestABareObjectIsPlural(t *testing.T) {
	wantOutcomes(t, outcomes(t, "Morgen koopt de school een boek .", func(trainer *Trainer, x model.Example, _ *rand.Rand) model.Example {
		return trainer.bare(x)
	}), "Morgen koopt de school boeken .")
}
