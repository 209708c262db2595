package spreadsheet_test

import (
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// must unwraps the result of a decision.
func must(d spreadsheet.Document, err error) spreadsheet.Document {
	if err != nil {
		panic(err)
	}
	return d
}

func chainsOf(d spreadsheet.Document) string {
	var chains []string
	for _, c := range sheetOf(d).Chains() {
		words := c.Label + ":"
		for _, m := range c.Mentions {
			words += " " + d.Text[m.From:m.To]
			if m.Confirmed {
				words += "!"
			}
		}
		chains = append(chains, words)
	}
	return strings.Join(chains, "; ")
}

func TestProposedChains(t *testing.T) {
	for text, want := range map[string]string{
		"Ik wijs u op uw keuze. U kunt mij op mijn werk bellen.": "ik: Ik mij mijn; u: u uw U",
		"De jongen pakt zijn tas. Hij gaat naar school.":         "jongen: jongen zijn Hij",
		"Het meisje zoekt haar moeder. Het regent.":              "meisje: meisje haar",
		`Ik zei: "Ik zoek mijn jas", en pakte mijn tas.`:         "ik: Ik mijn; ik: Ik mijn",
	} {
		if got := chainsOf(spreadsheet.Document{Text: text}); got != want {
			t.Errorf("%s: got %q, want %q", text, got, want)
		}
	}
}

func TestAuthorDecidesOnLinks(t *testing.T) {
	d := spreadsheet.Document{Text: "Ik heb mijn fiets gepoetst. Ik ben blij."}
	mijn := find(t, d.Text, "mijn")
	broken := must(sheetOf(d).Unlink(mijn))
	confirmed := must(sheetOf(broken).Link(mijn, 0))
	for _, c := range []struct {
		d            spreadsheet.Document
		chains, want string
	}{
		{d, "ik: Ik mijn Ik", "Wij hebben onze fiets gepoetst. Wij zijn blij."},
		{broken, "ik: Ik Ik", "Wij hebben mijn fiets gepoetst. Wij zijn blij."},
		{confirmed, "ik: Ik mijn! Ik", "Wij hebben onze fiets gepoetst. Wij zijn blij."},
		{must(sheetOf(broken).Forget(mijn)), "ik: Ik mijn Ik", "Wij hebben onze fiets gepoetst. Wij zijn blij."},
		{must(sheetOf(d).Link(0, mijn)), "ik: Ik! mijn Ik", "Wij hebben onze fiets gepoetst. Wij zijn blij."},
	} {
		if got := chainsOf(c.d); got != c.chains {
			t.Errorf("got chains %q, want %q", got, c.chains)
		}
		for _, spec := range []string{"Ik=Wij", ">wij"} {
			if got := rewrite(t, c.d, spec).Text; got != c.want {
				t.Errorf("%s with %s: got %q", spec, c.chains, got)
			}
		}
	}
}

func TestAddedLinks(t *testing.T) {
	for _, c := range []struct{ word, target, change, text string }{
		{"Hij", "hond", "hond=honden", "De man roept de [hond→honden]. [Hij→Ze] [blaft→blaffen]."},
		{"brief@2", "brief", "brief=kaartje", "Ik kreeg een [brief→kaartje]. [De→Het] [brief→kaartje] was kort."},
		{"dier", "hond", "hond=honden", "De [hond→honden] [slaapt→slapen]. [Het→De] [dier→dieren] [is→zijn] moe."},
		{"Ik@2", "Ik", "Ik=Wij", `[Ik→Wij] [zei→zeiden]: "[Ik→Wij] [kom→komen] niet."`},
	} {
		text, want := sides(c.text)
		d := must(sheetOf(spreadsheet.Document{Text: text}).Link(find(t, text, c.word), find(t, text, c.target)))
		if got := rewrite(t, d, c.change).Text; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestImpossibleLinks(t *testing.T) {
	const text = "Ik verveel me vaak."
	sheet := sheetOf(spreadsheet.Document{Text: text})
	if _, err := sheet.Link(0, find(t, text, "vaak")); err == nil {
		t.Error("linked to an adverb")
	}
	if _, err := sheet.Link(0, 1); err == nil {
		t.Error("linked a word to itself")
	}
	if _, err := sheet.Unlink(find(t, text, "me")); err == nil {
		t.Error("broke the link of a reflexive")
	}
}

func TestLinksSurviveEdits(t *testing.T) {
	d := spreadsheet.Document{Text: "Ik heb mijn fiets gepoetst."}
	d = must(sheetOf(d).Unlink(find(t, d.Text, "mijn")))
	d = d.Apply([]spreadsheet.Edit{{From: 0, To: 0, Text: "Hè hè. "}, {From: 7, To: 7, Text: "eindelijk "}})
	d = rewrite(t, rewrite(t, rewrite(t, d, "Ik=Wij"), "Wij=Ik"), "Ik=Hij")
	if want := "Hè hè. Hij heeft eindelijk mijn fiets gepoetst."; d.Text != want {
		t.Errorf("got %q", d.Text)
	}
}

func TestSpansMove(t *testing.T) {
	d := spreadsheet.Document{Text: "aa boek cc", Links: []spreadsheet.Link{{Word: robustparse.Span{From: 3, To: 7}}}}
	for edit, want := range map[spreadsheet.Edit]string{
		{From: 3, To: 3, Text: "x "}:     "boek",
		{From: 7, To: 7, Text: " x"}:     "boek",
		{From: 3, To: 7, Text: "boeken"}: "boeken",
		{From: 4, To: 4, Text: "r"}:      "broek",
		{From: 1, To: 4, Text: "x"}:      "oek",
		{From: 6, To: 9, Text: "x"}:      "boe",
		{From: 3, To: 7}:                 "",
		{From: 0, To: 10, Text: "other"}: "",
	} {
		moved, got := d.Apply([]spreadsheet.Edit{edit}), ""
		for _, l := range moved.Links {
			got = moved.Text[l.Word.From:l.Word.To]
		}
		if got != want || want == "" && len(moved.Links) > 0 {
			t.Errorf("%+v: got %q, want %q", edit, got, want)
		}
	}
}

// headOf returns the word that name depends on in the chosen analysis.
func headOf(t *testing.T, d spreadsheet.Document, name string, analysis int) string {
	t.Helper()
	at := find(t, d.Text, name)
	a, err := sheetOf(d).Parses(at)
	if err != nil {
		t.Fatal(err)
	}
	if analysis < 0 {
		analysis = a.Chosen
	}
	for i, token := range a.Tokens {
		if token.From == at && analysis < len(a.Analyses) && a.Analyses[analysis].Words[i].Head >= 0 {
			return a.Tokens[a.Analyses[analysis].Words[i].Head].Text
		}
	}
	return ""
}

func TestChoiceOfParseSurvivesEdits(t *testing.T) {
	d := spreadsheet.Document{Text: "Zij nam haar hoed van de kapstok."}
	heads := map[string]bool{}
	for i := 0; headOf(t, d, "van", i) != ""; i++ {
		want := headOf(t, d, "van", i)
		heads[want] = true
		chosen := must(sheetOf(d).Choose(0, i)).Apply([]spreadsheet.Edit{{From: 0, To: 0, Text: "Het was laat. "}, {From: 8, To: 8, Text: "snel "}})
		if got := headOf(t, chosen, "van", -1); got != want {
			t.Errorf("analysis %d: van hangs on %q after an edit, want %q", i, got, want)
		}
	}
	if !heads["nam"] || !heads["hoed"] {
		t.Errorf("offered only %v", heads)
	}
	if _, err := sheetOf(d).Choose(0, 99); err == nil {
		t.Error("chose an analysis that is not there")
	}
}

func TestChoiceSteersPropagation(t *testing.T) {
	const text = "Ik ken de zoon van de bakker die in Delft woont."
	span := func(name string) robustparse.Span {
		return robustparse.Span{From: find(t, text, name), To: find(t, text, name) + len(name)}
	}
	for head, want := range map[string]string{"zoon": "woont.", "bakker": "wonen."} {
		noun := span(head)
		d := spreadsheet.Document{Text: text, Choices: []spreadsheet.Choice{{Word: span("die"), Head: &noun, Relation: robustparse.Modifier}}}
		if got := rewrite(t, d, "bakker=bakkers").Text; !strings.HasSuffix(got, want) {
			t.Errorf("die on %s: got %q", head, got)
		}
	}
}

func TestFileVersion1(t *testing.T) {
	stored, err := os.ReadFile("testdata/v1.meelezer.json")
	if err != nil {
		t.Fatal(err)
	}
	d, err := spreadsheet.Decode(stored)
	if err != nil {
		t.Fatal(err)
	}
	if got, want := rewrite(t, d, ">wij").Text, "Hè 🙂 Wij hebben mijn auto aan onze buurman verkocht."; got != want {
		t.Errorf("got %q", got)
	}
	path := filepath.Join(t.TempDir(), "brief.meelezer.json")
	if err := d.Save(path); err != nil {
		t.Fatal(err)
	}
	saved, _ := os.ReadFile(path)
	if again, err := spreadsheet.Decode(saved); err != nil || !reflect.DeepEqual(again, d) || len(d.Choices) != 1 {
		t.Errorf("saved as %s (%v)", saved, err)
	}
	for _, damage := range [][2]string{
		{`"version": 1`, `"version": 2`}, {"meelezer-document", "other"}, {"Ik heb", "Ik had al"}, {`"from": 12`, `"from": -1`},
		{`"to": 16`, `"to": 999`}, {`"word"`, `"woord"`}, {"{", ""},
	} {
		if _, err := spreadsheet.Decode([]byte(strings.Replace(string(stored), damage[0], damage[1], 1))); err == nil {
			t.Errorf("accepted a file with %s", damage[1])
		}
	}
}
