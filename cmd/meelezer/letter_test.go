package main

import (
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/file/office"
	"github.com/meelezer/meelezer/spreadsheet"
)

const ownTemplate = `meelezer-brief: 1
titel: Groet

[veld plaats]
vraag: Plaats
voorbeeld: Ede

[blok groet]
titel: Groet

    Ik woon in {plaats}.
`

func TestLetter(t *testing.T) {
	inFolder(t, map[string]string{"eigen/groet.brief": ownTemplate, "oud.txt": "bewaar mij"})
	for args, want := range map[string]string{
		"--templates eigen":                                     "opzegging",
		"groet --templates eigen --describe":                    "plaats",
		"eigen/groet.brief --set Plaats=Ede --set afzender=wij": "Wij wonen in Ede.\n",
		"eigen/groet.brief --draft --format html":               "<p>Ik woon in [",
	} {
		if got := meelezer("", strings.Fields("letter "+args)...); got.status != 0 || !strings.Contains(got.stdout, want) {
			t.Errorf("%s: got %+v, want %q", args, got, want)
		}
	}
	for args, want := range map[string]string{
		"onzin":                                "onbekend sjabloon",
		"eigen/groet.brief":                    "niet ingevuld: plaats",
		"eigen/groet.brief --set plaats":       "veld=waarde",
		"eigen/groet.brief --draft -o oud.txt": "bestaat al",
	} {
		if got := meelezer("", strings.Fields("letter "+args)...); got.status != 2 || got.stdout != "" || !strings.Contains(got.stderr, want) {
			t.Errorf("%s: got %+v, want %q", args, got, want)
		}
	}
	if contentOf(t, "oud.txt") != "bewaar mij" {
		t.Error("a file was overwritten")
	}
	meelezer("", "letter", "eigen/groet.brief", "--set", "plaats=Ede", "-o", "brief.json")
	if doc, err := spreadsheet.Decode([]byte(contentOf(t, "brief.json"))); !strings.HasPrefix(doc.Text, "Ik woon in Ede.") {
		t.Errorf("got %+v, %v", doc, err)
	}
}

func TestMailMerge(t *testing.T) {
	inFolder(t, map[string]string{
		"groet.brief": ownTemplate,
		"lijst.csv":   "Onze lijst;;\r\n\r\nPLAATS;Afzender;Nummer\r\nFrysl\xe2n;wij;1\r\n;ik;2\r\nEde;jullie;3\r\n../<b>;;4\r\n",
	})
	args := []string{"letter", "groet.brief", "--merge", "lijst.csv", "--format", "docx", "--output", "uit"}
	got := meelezer("", args...)
	for _, want := range []string{`"Nummer"`, "rij 5: niet ingevuld: plaats", "rij 6: afzender"} {
		if got.status != 2 || !strings.Contains(got.stderr, want) {
			t.Errorf("got %+v, want %s", got, want)
		}
	}
	files, _ := filepath.Glob("*/*")
	if !slices.Equal(files, []string{filepath.Join("uit", "groet-0004.docx"), filepath.Join("uit", "groet-0007.docx")}) {
		t.Fatalf("wrote %q", files)
	}
	for i, want := range []string{"Wij wonen in Fryslân.\n", "Ik woon in ../<b>.\n"} {
		if text, _, err := office.Text([]byte(contentOf(t, files[i]))); text != want {
			t.Errorf("%s: got %q, %v", files[i], text, err)
		}
	}
	if got := meelezer("", args...); got.stdout != "" || !strings.Contains(got.stderr, "bestaat al") {
		t.Errorf("a second run: %+v", got)
	}
	if got := meelezer("", append(args, "--force")...); got.stdout != "2 brieven geschreven in uit; 2 rijen overgeslagen\n" {
		t.Errorf("with --force: %+v", got)
	}
}

func TestMergeNamesValuesFromElsewhere(t *testing.T) {
	inFolder(t, map[string]string{"groet.brief": ownTemplate, "lijst.csv": "Afzender;Dorp\nwij;Ede\nik;\n"})
	for args, want := range map[string]string{
		"-o een":                       `alle rijen krijgen uit --set: plaats="Epe"`,
		"-o twee --column plaats=dorp": "lijst.csv: rij 3: plaats is leeg; in de brief staat \"Epe\" uit --set\n",
	} {
		if got := meelezer("", strings.Fields("letter groet.brief --merge lijst.csv --set plaats=Epe "+args)...); got.status != 0 || !strings.Contains(got.stderr, want) {
			t.Errorf("%s: got %+v", args, got)
		}
	}
}

func TestPostedMergeInOneFile(t *testing.T) {
	inFolder(t, map[string]string{"groet.brief": ownTemplate, "lijst.csv": "Naam;Straat;Postcode;Woonplaats\nKim;Laan 1;1234 AB;Ede\nSam;;1234 AB;Epe\n"})
	got := meelezer("", strings.Fields("letter groet.brief --post --merge lijst.csv --column ontvanger=Naam --column plaats=Woonplaats --column woonplaats=Woonplaats --one-file -o alle.txt")...)
	if text := contentOf(t, "alle.txt"); got.status != 2 || !strings.Contains(got.stderr, "rij 3: niet ingevuld: straat") ||
		!strings.HasPrefix(text, "Kim\nLaan 1\n1234 AB Ede\n\n") || !strings.HasSuffix(text, "\n\nIk woon in Ede.\n") {
		t.Errorf("got %+v and %q", got, text)
	}
}
