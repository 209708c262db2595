package spreadsheet_test

import (
	"errors"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

var (
	lex   = lexicon.Default()
	parse = spreadsheet.Using(robustparse.New(lex))

	marked = regexp.MustCompile(`\[([^\]→]*)→([^\]]*)\]`)
)

// sides returns a text with [old→new] marks as it is before and after.
func sides(text string) (before, after string) {
	return marked.ReplaceAllString(text, "$1"), marked.ReplaceAllString(text, "$2")
}

func sheetOf(d spreadsheet.Document) *spreadsheet.Sheet { return spreadsheet.New(lex, parse, d) }

func find(t testing.TB, text, name string) int {
	t.Helper()
	at, err := spreadsheet.Find(text, name)
	if err != nil {
		t.Fatal(err)
	}
	return at
}

// changeOf reads OLD=NEW, OLD:feature or >form.
func changeOf(t testing.TB, text, spec string) spreadsheet.Change {
	t.Helper()
	if pronoun, ok := strings.CutPrefix(spec, ">"); ok {
		return spreadsheet.Change{Convert: pronoun}
	}
	if old, feature, ok := strings.Cut(spec, ":"); ok {
		return spreadsheet.Change{At: find(t, text, old), Feature: spreadsheet.Feature(feature)}
	}
	old, form, _ := strings.Cut(spec, "=")
	span, err := spreadsheet.FindPhrase(text, old)
	if err != nil {
		t.Fatal(err)
	}
	return spreadsheet.Change{At: span.From, End: span.To, Form: form}
}

// rewrite makes one change, which must succeed.
func rewrite(t *testing.T, d spreadsheet.Document, spec string) spreadsheet.Document {
	t.Helper()
	edits, err := sheetOf(d).Change(changeOf(t, d.Text, spec))
	if err != nil {
		t.Fatalf("%s in %q: %v", spec, d.Text, err)
	}
	return d.Apply(edits)
}

func TestChanges(t *testing.T) {
	data, err := os.ReadFile("testdata/changes.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		fields := strings.Split(strings.TrimRight(line, "\r\n"), " | ")
		if len(fields) < 2 || strings.HasPrefix(line, "#") {
			continue
		}
		text, want := sides(fields[1])
		outcome, err := sheetOf(spreadsheet.Document{Text: text}).Revise(changeOf(t, text, fields[0]))
		got := spreadsheet.Apply(text, outcome.Edits)
		if len(fields) == 3 && fields[2][0] == '!' {
			if r, ok := errors.AsType[*spreadsheet.Refusal](err); !ok || "!"+text[r.From:r.To] != fields[2] {
				t.Errorf("%s: %s\n got %s (%v)\nwant a refusal at %s", fields[0], text, got, err, fields[2])
			}
			continue
		}
		if err != nil || got != want {
			t.Errorf("%s: %s\n got %s (%v)\nwant %s", fields[0], text, got, err, want)
		}
		var doubts []string
		for _, d := range outcome.Doubts {
			doubts = append(doubts, "?"+text[d.From:d.To])
		}
		if !slices.Equal(doubts, fields[2:]) {
			t.Errorf("%s: %s: got doubts %+v, want %q", fields[0], text, outcome.Doubts, fields[2:])
		}
		longest := len(strings.Fields(strings.Split(fields[0], "=")[0]))
		for _, e := range outcome.Edits {
			if e.Reason == "" || e.Text == text[e.From:e.To] || len(strings.Fields(text[e.From:e.To])) > longest {
				t.Errorf("%s: %s: edit %+v has no reason or is not minimal", fields[0], text, e)
			}
		}
	}
}

func TestSeveralChangesShareOneParse(t *testing.T) {
	text, want := sides("[Ik→Wij] [stuur→sturen] [u→je] [mijn→ons] [offerte→voorstel], [die→dat] een maand geldt.")
	edits, err := sheetOf(spreadsheet.Document{Text: text}).Change(
		changeOf(t, text, ">wij"), changeOf(t, text, ">je"), changeOf(t, text, "offerte=voorstel"))
	if got := spreadsheet.Apply(text, edits); err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestEveryMentionMayBeNamed(t *testing.T) {
	for specs, marks := range map[string]string{
		"koper=kopers koper@2=kopers":    "De [koper→kopers] [betaalt→betalen]. De [koper→kopers] [krijgt→krijgen] [zijn→hun] sleutel.",
		"koper:plural koper@2:plural":    "De [koper→kopers] [betaalt→betalen]. De [koper→kopers] [krijgt→krijgen] [zijn→hun] sleutel.",
		"koper=kopers koper@2=buurvrouw": "De [koper→kopers] [betaalt→betalen]. De [koper→buurvrouw] krijgt [zijn→haar] sleutel.",
		"koper@2=kopers koper=koper":     "De koper betaalt. De [koper→kopers] [krijgt→krijgen] [zijn→hun] sleutel.",
	} {
		text, want := sides(marks)
		first, second, _ := strings.Cut(specs, " ")
		edits, err := sheetOf(spreadsheet.Document{Text: text}).Change(changeOf(t, text, first), changeOf(t, text, second))
		if got := spreadsheet.Apply(text, edits); err != nil || got != want {
			t.Errorf("%s: got %q, %v", specs, got, err)
		}
	}
}

func TestFeatureSettlesATypedZij(t *testing.T) {
	text, want := sides("[Hij→Zij] [heeft→hebben] [zijn→hun] computer verkocht.")
	edits, err := sheetOf(spreadsheet.Document{Text: text}).Change(changeOf(t, text, "Hij=Zij"), changeOf(t, text, "Hij:plural"))
	if got := spreadsheet.Apply(text, edits); err != nil || got != want {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestNounThatBecomesAPronounKeepsItsNumber(t *testing.T) {
	const text = "De man pakt zijn jas."
	for _, second := range []string{"man:plural", "zijn:plural", "pakt=pakken", "zijn=hun"} {
		edits, err := sheetOf(spreadsheet.Document{Text: text}).Change(changeOf(t, text, "man=hij"), changeOf(t, text, second))
		if _, refused := errors.AsType[*spreadsheet.Refusal](err); !refused {
			t.Errorf("%s: got %+v, %v", second, edits, err)
		}
	}
}

func TestRefusalShortensALongWord(t *testing.T) {
	_, err := sheetOf(spreadsheet.Document{Text: "De kat slaapt."}).Change(spreadsheet.Change{At: 3, Form: strings.Repeat("xq", 5000)})
	if err == nil || len(err.Error()) > 300 {
		t.Errorf("got %.400v", err)
	}
}

func TestLineEndsStay(t *testing.T) {
	text, want := sides("Er [staat→staan][ een→]\r\n[fiets→fietsen] buiten.\r\n\r\nDat mag niet.\r\n")
	if got := rewrite(t, spreadsheet.Document{Text: text}, "fiets=fietsen").Text; got != want {
		t.Errorf("got %q", got)
	}
}

func TestBadChanges(t *testing.T) {
	sheet := sheetOf(spreadsheet.Document{Text: "De kat  slaapt."})
	for _, c := range []spreadsheet.Change{
		{}, {At: 3, Form: " "}, {At: 3, Form: "twee dikke katten"}, {At: 3, Form: "katten", Feature: spreadsheet.Plural},
		{At: 3, Feature: "tweevoud"}, {At: -1, Form: "x"}, {At: 7, Form: "x"}, {At: 99, Form: "x"}, {Convert: "gij"},
	} {
		if edits, err := sheet.Change(c); err == nil {
			t.Errorf("%+v gave %+v", c, edits)
		}
	}
}

func TestFind(t *testing.T) {
	const text = "De hond ziet de hondenmand en de hond."
	for name, want := range map[string]int{"hond": 3, "hond@2": 33, "de": 13, "De": 0, "DE": 0, "de@3": 30, "hond@3": -1, "hond@0": -1, "mand": -1} {
		if got, err := spreadsheet.Find(text, name); (err != nil) != (want < 0) || err == nil && got != want {
			t.Errorf("%s: got %d, %v; want %d", name, got, err, want)
		}
	}
}

func TestPropagateMendsFaultySentences(t *testing.T) {
	for _, c := range [][2]string{
		{"stukken=stuk", "Ik meld u dat [de→het] [stukken→stuk] gisteren verstuurd is."},
		{"is=zijn", "Ik meld u dat de stukken gisteren verstuurd [is→zijn]."},
		{"hond=honden", "De [hond→honden] blaffen de hele nacht."},
		{"word=wordt", "Hij [word→wordt] morgen veertig."},
		{"De=Het", "[De→Het] huis staat te koop."},
		{"boeken=boek", "Ik lees een [dikke→dik] [boeken→boek]."},
		{"Hun=Zij", "[Hun→Zij] hebben gewonnen."},
		{"Ik=Hij", "[Ik→Hij] [vergis→vergist] [me→zich] in mijn broer."}, // a reflexive is syntax, a possessive is not
	} {
		text, want := sides(c[1])
		change, s := changeOf(t, text, c[0]), parse(text, 1)
		index := 0
		for s.Tokens[index].From != change.At {
			index++
		}
		edits, err := spreadsheet.Propagate(lex, text, s, index, change.Form)
		if got := spreadsheet.Apply(text, edits); err != nil || got != want {
			t.Errorf("%s: got %q, %v; want %q", c[0], got, err, want)
		}
	}
}

// BenchmarkConvert puts a letter of 1,000 words in the wij form, the parse included.
func BenchmarkConvert(b *testing.B) {
	const paragraph = `Vorige week heb ik uw brief over de nieuwe regeling ontvangen. Ik begrijp dat u zich zorgen maakt, en ik
neem uw bezwaren serieus. Mijn collega, die het dossier kent, belt u zodra ik alle stukken heb gelezen. U kunt mij
intussen altijd bereiken op mijn kantoor aan de Markt.

`
	text := strings.Repeat(paragraph, 1+999/len(strings.Fields(paragraph)))
	for b.Loop() {
		if edits, err := sheetOf(spreadsheet.Document{Text: text}).Change(spreadsheet.Change{Convert: "wij"}); err != nil || len(edits) == 0 {
			b.Fatal(len(edits), err)
		}
	}
}
