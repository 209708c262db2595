package check

import (
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/spreadsheet"
)

func TestListCases(t *testing.T) {
	c := mustNew(t, Options{})
	for rule, examples := range map[string][]string{
		"fixed-phrase": {
			"Dat ging [ten kosten van→ten koste van] zijn slaap.", "Zij vlogen erin [met voorbedachte rade→met voorbedachten rade].",
			"Hij kreeg ontslag [op staande voeten→op staande voet].", "Dat is [uit de boze→uit den boze].",
		},
		"contamination":     {"Ik weet dat zij zich daaraan [irriteert→ergert].", "Wij [beseffen ons→beseffen] dat goed.", "Wil je het even [uitprinten→printen]?"},
		"fixed-preposition": {"Zij is verliefd [met→op] de buurman.", "Wij houden geen rekening [op→met] regen.", "Hij streeft [voor→naar] een hoog cijfer."},
		"perfect-auxiliary": {"Wij [hadden→waren] te laat vertrokken.", "Ik [ben→heb] me vergist."},
		"name-capital":      {"De boot vaart op de [waal→Waal].", "Zij komt uit [Hoek Van Holland→Hoek van Holland]."},
		"amount":            {"Het kost € [1,250.50→1.250,50].", "Het kost € [4,50,-→4,50].", "De brug kost [€ 3 miljoen euro→€ 3 miljoen]."},
		"number-spelling":   {"Er wonen [driemiljoen→drie miljoen] mensen.", "Het past op een [A4tje→A4'tje]."},
		"unpaired-mark":     {"[“Ik kom,→“Ik kom”,] zei hij.", "Zij noemde het [‘onzin.→‘onzin’.]"},
	} {
		for _, example := range examples {
			wantRepair(t, c, rule, example)
		}
	}
	for _, text := range []string{
		"Het is aan te raden om vroeg te gaan.", "Hij lijkt aan iets anders te denken.", "De tas is te vol.", "Je kunt de klant morgen bellen.",
		"Het scherm is 24\" breed.", "Wij wonen hier sinds de jaren '90.", "Kies een getal uit [0, 1).", "“Dit citaat gaat door.\n\n“En het eindigt hier.”",
		"De vlucht is op 12/25/2024.", "Wat is dat een mooie jas.", "Heb ik al gedaan.", "Dat ziet er zo uit: (a (b (c (d (e (f (g (h (i.",
	} {
		wantClean(t, c, text)
	}
}

// A right phrase must not be a near miss of another.
func TestListedPhrasesAreLeftAlone(t *testing.T) {
	c := mustNew(t, Options{})
	for _, row := range lists.Read("uitdrukkingen") {
		phrase, _, _ := strings.Cut(row.Left, " {")
		for _, f := range c.Check(phrase) {
			if f.Rule == "fixed-phrase" {
				t.Errorf("%q is taken for %q", phrase, f.Suggestions)
			}
		}
	}
}

func TestListsHoldRealWords(t *testing.T) {
	lex := lexicon.Default()
	classes := map[string]lexicon.Class{"werkwoorden": lexicon.Verb, "zelfstandige naamwoorden": lexicon.Noun, "bijvoeglijke naamwoorden": lexicon.Adjective}
	for _, row := range lists.Read("moeilijke-woorden") {
		for _, better := range lists.Items(row.Right) {
			for word := range strings.FieldsSeq(better) {
				if !lex.Known(word) && word != "-" {
					t.Errorf("%s: %q is no word", row.Left, word)
				}
			}
		}
	}
	for _, row := range lists.Read("voorzetsels") {
		fields := strings.Fields(strings.TrimPrefix(row.Left, "zich "))
		if len(fields) < 2 || classes[row.Section] == 0 || !lex.Known(fields[0]) || row.Right == "" {
			t.Fatalf("%+v is not a word, its preposition and the wrong ones", row)
		}
		for right := range strings.SplitSeq(fields[1], "/") {
			if slices.Contains(lists.Items(row.Right), right) {
				t.Errorf("%s: %q is both right and wrong", row.Left, right)
			}
		}
	}
}

func TestAdviceHidesNoOtherFinding(t *testing.T) {
	const text = "Hij word derhalve boos. De wijziging is een goede keuze. Die keus staat vast. Wij stellen dat het niet onmogelijk is."
	before := mustNew(t, Options{Enable: []string{"consistent-spelling"}}).Check(text)
	after := mustNew(t, Options{Enable: []string{"style"}}).Check(text)
	if len(before) != 2 || len(after) != 5 {
		t.Fatalf("got %+v, and with all advice %+v", before, after)
	}
	for _, f := range before {
		if !slices.ContainsFunc(after, func(g Finding) bool { return g.Rule == f.Rule && g.From == f.From }) {
			t.Errorf("%s on %q is gone", f.Rule, f.Text)
		}
	}
}

func TestOneFixConvertsAllMixedSentences(t *testing.T) {
	const text = "U bent welkom. Heb je tijd? U kunt u aanmelden. Dan krijg je een brief."
	findings := mustNew(t, Options{Enable: []string{"mixed-address"}}).Check(text)
	if len(findings) != 2 || len(findings[0].Fixes) != 2 {
		t.Fatalf("got %+v", findings)
	}
	if got := spreadsheet.Apply(text, findings[0].Fixes[1].Edits); got != "U bent welkom. Heeft u tijd? U kunt u aanmelden. Dan krijgt u een brief." {
		t.Errorf("got %q", got)
	}
}
