package letter_test

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
	"github.com/meelezer/meelezer/spreadsheet/letter"
)

var (
	lex      = lexicon.Default()
	parse    = spreadsheet.Using(robustparse.New(lex))
	composer = letter.NewComposer(lex, parse)
)

func fixture(t *testing.T) *letter.Template {
	t.Helper()
	template, err := letter.ReadFile("testdata/v1.brief")
	if err != nil {
		t.Fatal(err)
	}
	return template
}

func compose(t *testing.T, template *letter.Template, blocks []string, values map[string]string) *letter.Letter {
	t.Helper()
	l, err := composer.Compose(template, blocks, values)
	if err != nil {
		t.Fatalf("%s %v: %v", template.ID, values, err)
	}
	return l
}

// combinations returns the values for every combination of a template's parties, with the examples in its slots.
func combinations(t *letter.Template) []map[string]string {
	all := []map[string]string{{}}
	plain, _ := composer.Compose(t, nil, nil)
	for _, f := range t.Fields {
		options := f.Options
		if _, used := plain.Values[f.Name]; !used && f.Kind == letter.Choice {
			continue // A contract has no sender and no reader.
		} else if f.Kind == letter.Slot {
			options = []string{f.Example}
		}
		var next []map[string]string
		for _, values := range all {
			for _, option := range options {
				values = maps.Clone(values)
				values[f.Name] = option
				next = append(next, values)
			}
		}
		all = next
	}
	return all
}

// strays gives the pronouns that must be gone once a field has a value.
var strays = map[[2]string]string{
	{"afzender", "ik"}: "wij ons onze", {"afzender", "wij"}: "ik mij me mijn",
	{"aanspreekvorm", "u"}: "jij je jou jouw jullie", {"aanspreekvorm", "jij"}: "u uw zich", {"aanspreekvorm", "je"}: "u uw zich jij jou jouw",
	{"kind", "dochter"}: "zoon hij hem", {"kind", "kinderen"}: "zoon hij hem",
}

func TestEveryLetterPassesCheck(t *testing.T) {
	checker, err := check.New(check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	templates, seen := letter.Builtin(), map[string]bool{}
	if len(templates) != 7 {
		t.Errorf("got %d templates", len(templates))
	}
	for _, template := range templates {
		var blocks []string
		for _, b := range template.Blocks {
			blocks = append(blocks, b.ID)
		}
		for _, values := range combinations(template) {
			l := compose(t, template, blocks, values)
			if l.Doubts != nil {
				t.Fatalf("%s with %v: %q", template.ID, values, l.Doubts)
			}
			text := l.Text
			for _, span := range robustparse.Sentences(text) {
				sentence := text[span.From:span.To]
				if seen[sentence] {
					continue
				}
				seen[sentence] = true
				result := checker.CheckSentence(sentence)
				for _, f := range result.Findings {
					t.Errorf("%s: %s: %s (%s)", template.ID, sentence, f.Text, f.Message)
				}
				for _, w := range result.Parse.Analyses[0].Words {
					if strings.EqualFold(w.Form, "jij") && w.Relation != robustparse.Subject {
						t.Errorf("%s: jij is no subject in: %s", template.ID, sentence)
					}
				}
				for name, value := range values {
					for _, token := range result.Parse.Tokens {
						if slices.Contains(strings.Fields(strays[[2]string{name, value}]), strings.ToLower(token.Text)) {
							t.Errorf("%s with %s %s: %s", template.ID, name, value, sentence)
						}
					}
				}
			}
		}
	}
}

func TestPartiesPropagateThroughAllBlocks(t *testing.T) {
	for _, c := range []struct {
		values map[string]string
		want   string
	}{
		{map[string]string{"dag": "maandag"},
			"Geachte klant,\n\nIk heb uw oude fiets gemaakt. Hij staat klaar.\n\nU kunt de fiets op maandag ophalen.\n\nMet vriendelijke groet,"},
		{map[string]string{"Dag": "maandag", " AFZENDER ": "Wij", "aanspreekvorm": "jij", "zaak": "Fietsen", "naam": "Noor", "bon": "12"},
			"Beste Noor,\n\nWij hebben jouw oude fietsen gemaakt. Ze staan klaar.\n\nJij kunt de fietsen op maandag ophalen.\nJouw bonnummer is 12.\n\nHartelijke groeten,"},
		{map[string]string{"dag": "maandag", "aanspreekvorm": "je", "geadresseerde": "meerdere", "zaak": "het orgel"},
			"Beste klanten,\n\nIk heb jullie oude orgel gemaakt. Het staat klaar.\n\nJullie kunnen het orgel op maandag ophalen.\n\nHartelijke groet,"},
	} {
		if got := compose(t, fixture(t), nil, c.values); got.Text != c.want || got.Missing != nil {
			t.Errorf("%v:\n got %q, missing %v\nwant %q", c.values, got.Text, got.Missing, c.want)
		}
	}
}

func TestSalutation(t *testing.T) {
	for values, want := range map[[3]string]string{
		{"u", "M", "Bos"}:                 "Geachte heer Bos,",
		{"u", "mevr.", "van der Meer"}:    "Geachte mevrouw Van der Meer,",
		{"u", "dhr. en mevr.", "Bos"}:     "Geachte heer en mevrouw Bos,",
		{"u", "", "Bos"}:                  "Geachte heer of mevrouw Bos,",
		{"u", "dames", ""}:                "Geachte dames,",
		{"u", "meerdere", "familie Bos"}:  "Geachte familie Bos,",
		{"je", "heer", ""}:                "Beste meneer,",
		{"je", "dames", "Noor en Fatima"}: "Beste Noor en Fatima,",
	} {
		got := compose(t, fixture(t), []string{"aanhef"}, map[string]string{"aanspreekvorm": values[0], "geadresseerde": values[1], "naam": values[2]})
		if got.Text != want {
			t.Errorf("%q: got %q", values, got.Text)
		}
	}
}

func TestSlotValuesStayText(t *testing.T) {
	const value = "<b>mijn</b> vrije dag {bon}, als u uw fiets mist"
	l := compose(t, fixture(t), []string{"ophalen"}, map[string]string{"dag": value, "bon": "12 b.v.", "afzender": "wij", "aanspreekvorm": "je", "zaak": "step"})
	if want := "Je kunt de step op " + value + " ophalen.\nJe bonnummer is 12 b.v."; l.Text != want {
		t.Errorf("got %q", l.Text)
	}
	if s := l.Slots[0]; s.Name != "dag" || l.Text[s.From:s.To] != value {
		t.Errorf("got slots %v", l.Slots)
	}
}

func TestBlocksAreChosenAndOrdered(t *testing.T) {
	l := compose(t, fixture(t), []string{"garantie", "ophalen"}, nil)
	if want := "U krijgt een jaar garantie.\n\nU kunt de fiets op [Ophaaldag] ophalen."; l.Text != want || !slices.Equal(l.Missing, []string{"dag"}) {
		t.Errorf("got %q, missing %v", l.Text, l.Missing)
	}
}

func TestFinishedLetterStaysOpenToChange(t *testing.T) {
	l := compose(t, fixture(t), []string{"klaar", "ophalen"}, map[string]string{"dag": "maandag", "zaak": "klok", "afzender": "wij"})
	at, _ := spreadsheet.Find(l.Text, "klok")
	edits, err := spreadsheet.New(lex, parse, l.Document).Change(spreadsheet.Change{At: at, Feature: spreadsheet.Diminutive})
	want := "Wij hebben uw oude klokje gemaakt. Het staat klaar.\n\nU kunt het klokje op maandag ophalen."
	if got := l.Apply(edits).Text; err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestBadValuesAreNamed(t *testing.T) {
	for want, values := range map[string]map[string]string{
		`geen veld "kleur"`:     {"kleur": "rood"},
		`afzender: "zij"`:       {"afzender": "zij"},
		"zaak: ‘blorp’":         {"zaak": "blorp"},
		"zaak: Geef één woord":  {"zaak": "mijn oude step"},
		"dag: dit veld is twee": {"dag": "a", "DAG": "b"},
		"langer worden":         {"dag": strings.Repeat("a", 2<<20)},
	} {
		if _, err := composer.Compose(fixture(t), nil, values); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	for _, blocks := range [][]string{{}, {"weg"}, {"klaar", "klaar"}} {
		if _, err := composer.Compose(fixture(t), blocks, nil); err == nil {
			t.Errorf("accepted the blocks %q", blocks)
		}
	}
}

func TestBadTemplatesAreExplained(t *testing.T) {
	const top = "meelezer-brief: 1\n"
	for source, want := range map[string]string{
		"":                                      "geen briefsjabloon",
		"meelezer-brief: 3\nnieuw: ja":          "versie 3",
		top:                                     "geen enkel blok",
		top + "kleur: rood":                     "regel 2: hier kan alleen",
		top + "afzender: hij":                   "afzender",
		top + "[stuk a]":                        "regel 2: een kop",
		top + "[blok a]\nDag.":                  "springt in",
		top + "[blok a]\n":                      "geen tekst",
		top + "[blok a]\n  Dag {wie}.":          "geen [veld wie]",
		top + "[blok a]\n  Dag {wie.":           "tussen { en }",
		top + "[blok a]\n Dag.\n[blok a]\n Dag": "regel 4: er is al een blok",
		top + "[veld naam]\nvoorbeeld: x":       "al in gebruik",
		top + "[veld dag]":                      "voorbeeld nodig",
		top + "[partij kat]\n[blok a]\n Dag.":   "staat in geen enkel blok",
	} {
		if _, err := letter.Parse("proef", []byte(source)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", source, err, want)
		}
	}
}

func TestTemplateWithCarriageReturns(t *testing.T) {
	template, err := letter.Parse("kort", []byte("meelezer-brief: 1\rtitel: Kort\r\r[blok een]\r\tIk kom.\r"))
	if err != nil {
		t.Fatal(err)
	}
	if got := compose(t, template, nil, nil).Text; got != "Ik kom." {
		t.Errorf("got %q", got)
	}
}

func TestUsersTemplateAsWindowsSavesIt(t *testing.T) {
	dir := t.TempDir()
	source := "meelezer-brief: 1\r\ntitel: Caf\xe9\r\n\r\n[Blok een]\r\n\tIk kom.\r\n\r\n\tTot dan.\r\n"
	if err := os.WriteFile(filepath.Join(dir, "opzegging.BRIEF"), []byte(source), 0o600); err != nil {
		t.Fatal(err)
	}
	own, err := letter.ReadDir(dir)
	if err != nil {
		t.Fatal(err)
	}
	template := letter.Find(append(letter.Builtin(), own...), "opzegging")
	if got := compose(t, template, nil, map[string]string{"afzender": "wij"}).Text; template.Title != "Café" || got != "Wij komen.\n\nTot dan." {
		t.Errorf("got %q: %q", template.Title, got)
	}
}

func TestSearch(t *testing.T) {
	for query, want := range map[string]string{"grnt": "garantie", "bonnummer": "ophalen", "zzz": "", "": "aanhef klaar ophalen garantie groet"} {
		var ids []string
		for _, b := range fixture(t).Search(query) {
			ids = append(ids, b.ID)
		}
		if got := strings.Join(ids, " "); got != want {
			t.Errorf("%q: got %q", query, got)
		}
	}
}

func Example() {
	lex := lexicon.Default()
	composer := letter.NewComposer(lex, spreadsheet.Using(robustparse.New(lex)))
	template := letter.Find(letter.Builtin(), "betalingsherinnering")

	l, err := composer.Compose(template, []string{"aanhef", "gekruist"}, map[string]string{
		"afzender": "ik", "aanspreekvorm": "je", "naam": "Sanne", "zaak": "abonnement",
	})
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(l.Text)
	// Output:
	// Beste Sanne,
	//
	// Heb je het abonnement intussen al betaald? Dan hoef je niets te doen en dank ik je voor je betaling.
}

// FuzzTemplate holds every template that is accepted to giving a letter with its values in their slots.
func FuzzTemplate(f *testing.F) {
	stored, err := os.ReadFile("testdata/v1.brief")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(stored, "boeken")
	f.Add([]byte("meelezer-brief: 1\n[partij bon]\n[veld a]\nvoorbeeld: ik\n[blok b]\n {aanhef}\n\n Een bon {a}. Ik{A}{a} u"), "x.")
	// The parser is too slow to fuzz through, so each word is the first of its readings and depends on the next.
	composer := letter.NewComposer(lex, func(sentence string, _ int) *robustparse.Sentence {
		s := &robustparse.Sentence{Tokens: robustparse.Tokenize(sentence), Analyses: make([]robustparse.Analysis, 1)}
		for i, token := range s.Tokens {
			r := lex.AppendAny(nil, token.Form)[0]
			w := robustparse.Word{Lemma: r.Lemma, Tag: r.Tag, Head: (i+2)%(len(s.Tokens)+1) - 1, Relation: robustparse.Determiner}
			s.Analyses[0].Words = append(s.Analyses[0].Words, w)
		}
		return s
	})
	f.Fuzz(func(t *testing.T, data []byte, value string) {
		template, err := letter.Parse("a", data)
		if err != nil {
			return
		}
		values := map[string]string{"afzender": "wij", "aanspreekvorm": "je"}
		for _, field := range template.Fields {
			if field.Kind != letter.Choice {
				values[field.Name] = value
			}
		}
		l, err := composer.Compose(template, nil, values)
		if err != nil {
			return
		}
		want := strings.TrimSpace(strings.ReplaceAll(value, "\r\n", "\n"))
		for _, slot := range l.Slots {
			if got := l.Text[slot.From:slot.To]; values[slot.Name] != "" && want != "" && got != want {
				t.Errorf("slot %s holds %q in %q", slot.Name, got, l.Text)
			}
		}
	})
}
