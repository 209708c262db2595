package spreadsheet_test

import (
	"math/rand/v2"
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// longestFuzzed keeps a run quick; longer texts only repeat what shorter ones do.
const longestFuzzed = 200

var arbitraryRelations = []robustparse.Relation{
	robustparse.Subject, robustparse.Subject, robustparse.Determiner, robustparse.Determiner, robustparse.Modifier, robustparse.Modifier,
	robustparse.Object, robustparse.IndirectObject, robustparse.ReflexiveObject, robustparse.Predicate, robustparse.VerbalComplement,
	robustparse.Body, robustparse.Conjunct, robustparse.Apposition, robustparse.NamePart, robustparse.Particle, robustparse.Fragment,
}

// arbitrary stands for any parser, however wrong: it gives each word one of its readings and any place in a tree.
func arbitrary(seed uint64) spreadsheet.Parse {
	return func(sentence string, _ int) *robustparse.Sentence {
		random, tokens := rand.New(rand.NewPCG(seed, uint64(len(sentence)))), robustparse.Tokenize(sentence)
		a := robustparse.Analysis{Words: make([]robustparse.Word, len(tokens))}
		order := random.Perm(len(tokens))
		for n, i := range order {
			readings := lex.AppendAny(nil, tokens[i].Form)
			reading := readings[random.IntN(1+random.IntN(len(readings)))]
			w := robustparse.Word{Form: tokens[i].Form, Lemma: reading.Lemma, Tag: reading.Tag, Head: -1, Relation: robustparse.Root}
			if n > 0 {
				w.Head, w.Relation = order[random.IntN(n)], arbitraryRelations[random.IntN(len(arbitraryRelations))]
			}
			if other := random.IntN(4 * len(tokens)); other < len(tokens) && other != i {
				a.Secondary = append(a.Secondary, robustparse.Arc{Head: other, Dependent: i, Relation: robustparse.Subject})
			}
			a.Words[i] = w
		}
		return &robustparse.Sentence{Tokens: tokens, Analyses: []robustparse.Analysis{a}}
	}
}

// FuzzChange holds single and combined changes, over any parse and any link, to edits that can be applied.
func FuzzChange(f *testing.F) {
	for seed := range uint64(5) {
		f.Add("Ik zei: \"Een oud boek dat jij kent, is van ons.\" Neemt u het mee.", seed, uint8(17), uint8(40), "boeken")
		f.Add("Jan en ik wassen ons. Zij of hij komt, die weet het.", seed, uint8(7), uint8(0), "je")
		f.Add("hun is de hare.", seed, uint8(11), uint8(0), "zijn")
		f.Add("De man pakt zijn jas. Hij wast zich.", seed, uint8(3), uint8(22), "zij")
		f.Add("Alle drie onze kinderen zijn beter dan die van u.", seed, uint8(15), uint8(10), "het kind")
		f.Add("De heer Jan van Dam belt. Hij/zij zoekt Jans hond en de hond van de heer Van Dam.", seed, uint8(0), uint8(19), "mijn ouders en ik")
		f.Add("Mijn man en ik zien de fiets. Wij allemaal zien een fiets van ons.", seed, uint8(20), uint8(28), "van Els Bos")
	}
	f.Fuzz(checkChanges)
}

func checkChanges(t *testing.T, text string, seed uint64, first, second uint8, form string) {
	if len(text)+len(form) > longestFuzzed {
		return
	}
	at, other := int(first)%(len(text)+1), int(second)%(len(text)+1)
	sheet := spreadsheet.New(lex, arbitrary(seed), spreadsheet.Document{Text: text})
	if linked, err := sheet.Link(other, at); err == nil && seed%2 == 0 {
		sheet = spreadsheet.New(lex, arbitrary(seed), linked)
	}
	sheet.Chains()
	typed := spreadsheet.Change{At: at, Form: form}
	features := spreadsheet.Features()
	feature := features[seed%uint64(len(features))]
	convert := spreadsheet.Change{Convert: strings.Fields("ik wij we u jij je jullie verleden tegenwoordig")[seed%9]}
	phrase := spreadsheet.Change{At: at, End: other, Form: form}
	for _, changes := range [][]spreadsheet.Change{
		{phrase}, {convert, phrase}, {phrase, {At: other, End: len(text), Form: form}}, {{At: at, End: other, Feature: feature}, phrase},
		{typed}, {convert, typed}, {typed, {At: other, Form: form}},
		{{At: at, Feature: feature}}, {typed, {At: at, Feature: feature}}, {typed, {At: other, Feature: feature}}, {{At: other, Feature: feature}, typed},
	} {
		outcome, _ := sheet.Revise(changes...)
		checkEdits(t, text, outcome.Edits)
		done := 0
		for _, d := range outcome.Doubts {
			if d.From < done || d.To <= d.From || d.To > len(text) || d.Message == "" {
				t.Fatalf("bad doubts %+v", outcome.Doubts)
			}
			done = d.To
		}
	}
	parsed := arbitrary(seed)(text, 1)
	edits, _ := spreadsheet.Propagate(lex, text, parsed, at%max(1, len(parsed.Tokens)), form)
	checkEdits(t, text, edits)
}

func checkEdits(t *testing.T, text string, edits []spreadsheet.Edit) {
	t.Helper()
	done := 0
	for _, e := range edits {
		if e.From < done || e.To < e.From || e.To > len(text) || e.Reason == "" {
			t.Fatalf("bad edits %+v", edits)
		}
		done = e.To
	}
}

// FuzzDecode holds every document that is accepted to being saved as it was read, and to being usable.
func FuzzDecode(f *testing.F) {
	stored, err := os.ReadFile("testdata/v1.meelezer.json")
	if err != nil {
		f.Fatal(err)
	}
	f.Add([]byte(strings.Join(strings.Fields(string(stored)), " ")), uint64(1))
	f.Fuzz(func(t *testing.T, data []byte, seed uint64) {
		d, err := spreadsheet.Decode(data)
		if err != nil || len(d.Text) > longestFuzzed {
			return
		}
		saved, err := d.Encode()
		if err != nil {
			t.Fatal(err)
		}
		if again, err := spreadsheet.Decode(saved); !reflect.DeepEqual(again, d) {
			t.Fatalf("%+v came back as %+v, %v", d, again, err)
		}
		edits, _ := spreadsheet.New(lex, arbitrary(seed), d).Change(spreadsheet.Change{Feature: spreadsheet.Plural})
		checkEdits(t, d.Text, edits)
	})
}
