package letter_test

import (
	"errors"
	"maps"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/spreadsheet/letter"
)

type values = map[string]string

// revise makes replacements in a draft's letter, and returns the draft of the result as it is read from its file.
func revise(t *testing.T, d letter.Draft, replacements ...string) letter.Draft {
	t.Helper()
	text := compose(t, d.Template, d.Blocks, d.Values).Text
	for pair := range slices.Chunk(replacements, 2) {
		if !strings.Contains(text, pair[0]) {
			t.Fatalf("no %q in %q", pair[0], text)
		}
		text = strings.ReplaceAll(text, pair[0], pair[1])
	}
	return reviseTo(t, d, text)
}

func reviseTo(t *testing.T, d letter.Draft, text string, add ...letter.Field) letter.Draft {
	t.Helper()
	d, err := composer.Revise(d, text, add...)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	d.Template = reread(t, d.Template)
	return d
}

func reread(t *testing.T, template *letter.Template) *letter.Template {
	t.Helper()
	read, err := letter.Parse(template.ID, template.Encode())
	if err != nil {
		t.Fatalf("%v in\n%s", err, template.Encode())
	}
	return read
}

// with returns a draft's letter after a change of the form.
func with(t *testing.T, d letter.Draft, changes values) string {
	t.Helper()
	all := values{}
	maps.Copy(all, d.Values)
	maps.Copy(all, changes)
	return compose(t, d.Template, d.Blocks, all).Text
}

func TestOwnWordsFollowTheForm(t *testing.T) {
	for name, c := range map[string]struct {
		from    values
		replace []string
		to      values
		want    string
	}{
		"an own sentence": {nil, []string{"klaar.", "klaar. U krijgt van mij een nieuwe bel."},
			values{"aanspreekvorm": "je", "afzender": "wij"}, "Hij staat klaar. Je krijgt van ons een nieuwe bel."},
		"u in a je letter":    {values{"aanspreekvorm": "je"}, []string{"klaar.", "klaar.\n\nU krijgt korting."}, nil, "klaar.\n\nJe krijgt korting.\n\n"},
		"wij in an ik letter": {nil, []string{"klaar.", "klaar. Wij zien elkaar dan."}, nil, "Wij zien elkaar dan."},
		"written for several": {values{"aanspreekvorm": "je", "geadresseerde": "meerdere"}, []string{"klaar.", "klaar. Jullie krijgen korting."},
			values{"geadresseerde": "heer"}, "Ik heb je oude fiets gemaakt. Hij staat klaar. Je krijgt korting."},
		"a party's word": {values{"zaak": "fietsen"}, []string{"klaar.", "klaar.\n\nDe fietsen glimmen weer."},
			values{"zaak": "horloge"}, "Het horloge glimt weer.\n\nU kunt het horloge op"},
		"a slot beside own words": {values{"dag": "maandag"}, []string{"op maandag", "pas op maandag na de lunch"},
			values{"dag": "vrijdag"}, "pas op vrijdag na de lunch ophalen."},
		"a slot that moved": {values{"dag": "maandag"}, []string{"U kunt de fiets op maandag ophalen.", "Tot ziens!", "klaar.", "maandag klaar."},
			values{"dag": "vrijdag"}, "Hij staat vrijdag klaar."},
		"a slot by its label": {nil, []string{"klaar.", "klaar. Tot [Ophaaldag] en {bon}!"}, values{"dag": "vrijdag", "bon": "7"}, "Tot vrijdag en 7!"},
		"a hidden line returns": {values{"aanspreekvorm": "je"}, []string{"ophalen.", "ophalen. Dat is gratis."},
			values{"bon": "7"}, "ophalen. Dat is gratis.\nJe bonnummer is 7.\n\nHartelijke"},
		"an own sentence beside an optional slot": {values{"bon": "7"}, []string{"is 7.", "is 7. Betalen kan later."},
			values{"bon": ""}, "ophalen.\nBetalen kan later.\n\nMet"},
		"an own salutation":      {values{"naam": "Bos"}, []string{"Geachte heer of mevrouw Bos,", "Dag buurman Bos!"}, values{"naam": "Kok"}, "Dag buurman Kok!\n\n"},
		"braces and white space": {nil, []string{"klaar.", "klaar.\n\n\n\n  {a} }{ # $1\t\n[blok x]"}, values{"afzender": "wij"}, "klaar.\n\n\n\n  {a} }{ # $1\t\n[blok x]\n\nU"},
	} {
		d := revise(t, letter.Draft{Template: fixture(t), Values: c.from}, c.replace...)
		if got := with(t, d, c.to); !strings.Contains(got, c.want) {
			t.Errorf("%s: got %q", name, got)
		}
	}
}

func TestFormFollowsTheText(t *testing.T) {
	for _, c := range []struct {
		replace []string
		want    values
	}{
		{[]string{"maandag", "tweede paasdag"}, values{"dag": "tweede paasdag"}},
		{[]string{"maandag ophalen.", "1 mei ophalen. Tot dan."}, values{"dag": "1 mei"}},
		{[]string{"Geachte klant,", "Geachte mevrouw De Wit,"}, values{"dag": "maandag", "geadresseerde": "mevrouw", "naam": "De Wit"}},
		{[]string{"fiets", "step"}, values{"dag": "maandag", "zaak": "step"}},
		{[]string{"kunt de fiets", "kunt de step"}, values{"dag": "maandag"}},
		{[]string{"Ik heb uw", "Wij hebben je", "U kunt", "Je kunt"}, values{"dag": "maandag", "afzender": "wij", "aanspreekvorm": "je"}},
	} {
		if got := revise(t, letter.Draft{Template: fixture(t), Values: values{"dag": "maandag"}}, c.replace...).Values; !maps.Equal(got, c.want) {
			t.Errorf("%q: got %v", c.replace, got)
		}
	}
}

func TestWhatCannotFollowIsPointedOut(t *testing.T) {
	d := revise(t, letter.Draft{Template: fixture(t)}, "klaar.", "klaar. Mijn man en ik zijn er vanaf tien uur.")
	if l := compose(t, d.Template, d.Blocks, values{"afzender": "wij"}); len(l.Doubts) == 0 || !strings.Contains(l.Text, "Mijn man en ik zijn") {
		t.Errorf("got %q, %q", l.Text, l.Doubts)
	}
}

func TestBlocksFollowTheText(t *testing.T) {
	d := revise(t, letter.Draft{Template: fixture(t)}, "Ik heb uw oude fiets gemaakt. Hij staat klaar.\n\n", "", "ophalen.", "ophalen.\n\nDe koffie staat klaar.")
	if want := []string{"aanhef", "ophalen", "eigen-1", "groet"}; !slices.Equal(d.Blocks, want) {
		t.Errorf("got %q", d.Blocks)
	}
	d.Blocks = []string{"eigen-1", "klaar"}
	if got := with(t, d, nil); got != "De koffie staat klaar.\n\nIk heb uw oude fiets gemaakt. Hij staat klaar." {
		t.Errorf("got %q", got)
	}
}

func TestAnyLetterBecomesATemplate(t *testing.T) {
	d := reviseTo(t, letter.Draft{Template: fixture(t)},
		"Geachte heer Kok,\n\nOnze monteur komt op [Dag van het bezoek] bij u langs. Hij belt u eerst.\n\nMet vriendelijke groeten,\nDe planning",
		letter.Field{Kind: letter.Slot, Label: "Dag van het bezoek", Example: "3 mei"}, letter.Field{Kind: letter.Noun, Label: "Wie komt", Example: "monteur"})
	template, err := d.AsTemplate("Bezoek")
	if err != nil {
		t.Fatal(err)
	}
	got := compose(t, reread(t, template), nil, values{"afzender": "ik", "aanspreekvorm": "je", "naam": "Sam", "wie-komt": "monteurs"}).Text
	if want := "Beste Sam,\n\nMijn monteurs komen op [Dag van het bezoek] bij je langs. Zij bellen je eerst.\n\nHartelijke groet,\nDe planning"; got != want {
		t.Errorf("got %q", got)
	}
	for want, field := range map[string]letter.Field{
		"al een veld":   {Kind: letter.Slot, Label: "ophaaldag", Example: "x"},
		"een naam":      {Kind: letter.Slot, Label: "?", Example: "x"},
		"zelfstandig":   {Kind: letter.Noun, Label: "Wie", Example: "de monteur"},
		"al een partij": {Kind: letter.Noun, Label: "Wat", Example: "Fiets"},
	} {
		if _, err := composer.Revise(letter.Draft{Template: fixture(t)}, "De fiets.", field); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestSavedTemplateStartsAsTheLetterStood(t *testing.T) {
	d := letter.Draft{Template: fixture(t), Blocks: []string{"garantie", "klaar"}, Values: values{"afzender": "wij", "aanspreekvorm": "jij", "zaak": "het orgel"}}
	template, err := d.AsTemplate("Orgel")
	if err != nil {
		t.Fatal(err)
	}
	if got, want := compose(t, reread(t, template), nil, nil).Text, with(t, d, nil); got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

// Whatever the writer does to a letter, short of changing its form, the revised draft gives that text.
func TestRevisedDraftGivesTheText(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	pieces := []string{"", "", "\n", "\n\n", "\n\n\n", " ", "Het regent. ", "{", "}}", "é", "12", "[x]"}
	for range 150 {
		d := letter.Draft{Template: fixture(t), Values: values{"dag": []string{"", "maandag 1 mei", "a\nb."}[random.IntN(3)], "bon": []string{"", "34"}[random.IntN(2)]}}
		for range 2 {
			text := []rune(with(t, d, nil))
			for range 1 + random.IntN(3) {
				at := random.IntN(len(text))
				text = slices.Replace(text, at, min(len(text), at+random.IntN(3)*random.IntN(9)), []rune(pieces[random.IntN(len(pieces))])...)
			}
			d = reviseTo(t, d, string(text))
			if got := with(t, d, nil); !slices.Equal(strings.Fields(got), strings.Fields(string(text))) {
				t.Fatalf("typed %q\n  got %q\n%v\n%s", string(text), got, d.Values, d.Template.Encode())
			}
		}
	}
}

func TestVersion2(t *testing.T) {
	stored, err := os.ReadFile("testdata/v2.brief")
	if err != nil {
		t.Fatal(err)
	}
	template, err := letter.Parse("v2", stored)
	if err != nil {
		t.Fatal(err)
	}
	l := compose(t, template, nil, nil)
	if want := "Ik heb uw fiets gemaakt.\n\n\nU krijgt de fiets {gratis} terug."; l.Text != want || !slices.Equal(l.Missing, []string{"naam", "kenmerk"}) {
		t.Errorf("got %q, missing %q", l.Text, l.Missing)
	}
	if got := template.Encode(); string(got) != string(stored) {
		t.Errorf("written as\n%s", got)
	}
}

func TestPostedLetter(t *testing.T) {
	given := values{"briefhoofd": "De Spaak\nEde", "ontvanger": "K. Bos", "straat": "Kerkweg", "huisnummer": "1", "postcode": "1234 AB",
		"briefplaats": "Ede", "briefdatum": "1 mei 2027", "betreft": "uw fiets", "referentie": "A7", "dag": "maandag"}
	l := compose(t, fixture(t).Posted(), nil, given)
	want := letter.Heading{Sender: "De Spaak\nEde", Address: "K. Bos\nKerkweg 1\n1234 AB [Woonplaats]", Details: "Ede, 1 mei 2027\n\nBetreft: uw fiets\nKenmerk: A7"}
	if *l.Heading != want || !slices.Equal(l.Missing, []string{"woonplaats"}) {
		t.Errorf("got %q, missing %q", *l.Heading, l.Missing)
	}
	given["ontvanger"] = "Een\nTwee\nDrie\nVier"
	_, err := composer.Compose(fixture(t).Posted(), nil, given)
	if bad, ok := errors.AsType[*letter.ValueError](err); !ok || bad.Field != "ontvanger" {
		t.Errorf("an address of six lines: %v", err)
	}
}

func TestContractPartiesAreOneOrSeveral(t *testing.T) {
	contract := letter.Find(letter.Builtin(), "huurovereenkomst")
	for parties, want := range map[[2]string]string{
		{"verhuurders", "huurder"}:  "De verhuurders zorgen voor het grote onderhoud. Zij herstellen een gebrek zo snel mogelijk. De huurder doet de kleine reparaties. Als de huurder schade veroorzaakt, betaalt hij het herstel.",
		{"verhuurder", "huurders"}:  "De verhuurder zorgt voor het grote onderhoud. Hij herstelt een gebrek zo snel mogelijk. De huurders doen de kleine reparaties. Als de huurders schade veroorzaken, betalen zij het herstel.",
		{"verhuurders", "huurders"}: "De verhuurders zorgen voor het grote onderhoud. Zij herstellen een gebrek zo snel mogelijk. De huurders doen de kleine reparaties. Als de huurders schade veroorzaken, betalen zij het herstel.",
	} {
		got := compose(t, contract, nil, values{"verhuurder": parties[0], "huurder": parties[1]}).Text
		if both := parties[0] == "verhuurders" && parties[1] == "huurders"; !strings.Contains(got, want) || both && strings.Contains(strings.ToLower(got), "hij ") {
			t.Errorf("%q: got %s", parties, got)
		}
	}
}

// FuzzRevise types anything in a letter. The draft must then survive its file.
func FuzzRevise(f *testing.F) {
	f.Add(uint16(40), uint8(3), "{dag}\n\n[blok a]\n titel: }")
	f.Fuzz(func(t *testing.T, at uint16, length uint8, typed string) {
		if !utf8.ValidString(typed) || strings.ContainsFunc(typed, func(r rune) bool { return r != '\n' && !unicode.IsGraphic(r) }) {
			t.Skip("no text from a page")
		}
		d := letter.Draft{Template: fixture(t)}
		text := []rune(with(t, d, nil))
		from := int(at) % len(text)
		d, err := composer.Revise(d, string(slices.Replace(text, from, min(len(text), from+int(length)), []rune(typed)...)))
		if err != nil {
			return
		}
		want := with(t, d, nil)
		if d.Template = reread(t, d.Template); !slices.Equal(strings.Fields(with(t, d, nil)), strings.Fields(want)) {
			t.Errorf("got %q, want %q", with(t, d, nil), want)
		}
	})
}
