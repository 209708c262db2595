package mailmerge_test

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/file/office"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
	"github.com/meelezer/meelezer/spreadsheet/letter"
	"github.com/meelezer/meelezer/spreadsheet/letter/mailmerge"
)

var composer = letter.NewComposer(lexicon.Default(), spreadsheet.Using(robustparse.New(lexicon.Default())))

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

// file returns the letters for all rows of a CSV file, as one file.
func file(m mailmerge.Merge, csv string) []byte {
	var letters []*letter.Letter
	for _, row := range must(mailmerge.ReadTable([]byte(csv), m.Template, "")).Rows {
		letters = append(letters, must(m.Compose(row)))
	}
	return must(m.File(letters...))
}

func part(docx []byte, name string) string {
	return string(must(fs.ReadFile(must(zip.NewReader(bytes.NewReader(docx), int64(len(docx)))), name)))
}

func TestEmptyCellIsNamedOrKept(t *testing.T) {
	m := mailmerge.Merge{Composer: composer, Template: letter.Find(letter.Builtin(), "opzegging"), Values: map[string]string{"Datum": "1 mei", "ondertekening": "Kim"}}
	row := must(mailmerge.ReadTable([]byte("naam;datum;geadresseerde;zaak;reden\nBakker;;;;\n"), m.Template, "")).Rows[0]
	if got := row.Borrowed(must(m.Compose(row))); !slices.Equal(got, []string{"datum", "zaak"}) {
		t.Errorf("got %q", got)
	}
	m.KeepEmpty = true
	if _, err := m.Compose(row); err == nil || err.Error() != "niet ingevuld: datum" {
		t.Errorf("got %v", err)
	}
}

func TestColumnsAreChosen(t *testing.T) {
	list := must(mailmerge.ReadList([]byte("Lijst van mei\nKlant;Saldo;Oud\nKim;5;6\nWit, de;1,50;2,50\n"), template(), "", 0))
	table := must(list.Table(map[string]int{"naam": 0, "bedrag": 1, "datum": 1}))
	if got := table.Rows[0].Values; list.Header != 2 || got["naam"] != "Kim" || got["bedrag"] != "5" || got["datum"] != "5" || !slices.Equal(table.Ignored, []string{"Oud"}) {
		t.Errorf("got %+v", table)
	}
	if _, err := list.Table(map[string]int{"naam": 3}); err == nil {
		t.Error("took a column that is not there")
	}
}

func TestPostedLettersInOneFile(t *testing.T) {
	template := must(letter.Parse("groet", []byte("meelezer-brief: 1\n[blok a]\n Ik groet u."))).Posted()
	for format, want := range map[mailmerge.Format]string{
		mailmerge.Text: "A & B\nLaan 1\n1234 AB Ede\n\n1 mei\n\nIk groet u.\n\fC\nWeg 2\n5678 CD Epe\n\n1 mei\n\nIk groet u.\n",
		mailmerge.HTML: "</article>\n<article>\n<header><p class=\"address\">C\nWeg 2\n5678 CD Epe</p>",
		mailmerge.DOCX: "Ik groet u.\n\nC\u2028Weg 2\u20285678 CD Epe\n",
	} {
		m := mailmerge.Merge{Composer: composer, Template: template, Values: map[string]string{"briefdatum": "1 mei"}, Format: format}
		data := file(m, "ontvanger;adres;postcode;plaats\nA & B;Laan 1;1234 AB;Ede\nC;Weg 2;5678 CD;Epe\n")
		got := string(data)
		if format == mailmerge.DOCX {
			if got = must(office.Read(data)).Text; strings.Count(part(data, "word/document.xml"), "<w:sectPr>") != 2 {
				t.Error("the letters are not a section each")
			}
		}
		if !strings.Contains(got, want) {
			t.Errorf("%s: got %q", format, got)
		}
	}
}

func TestOwnDOCXIsTheTemplate(t *testing.T) {
	m := mailmerge.Merge{Composer: composer, Template: must(letter.ReadFile("../testdata/kantoor.docx")), Format: mailmerge.DOCX}
	const header = "naam;adres;bedrag;datum van afgifte;kenmerk;aanspreekvorm\n"
	const first, second = "Bos;\"Laan 1\nEde\";<€ 5>;1 mei;A1;u\n", "Sam;Weg 2;€ 7;2 mei;B2;je\n"
	one := file(m, header+first)
	text := must(office.Read(one)).Text
	for _, want := range []string{"\nBos\u2028Laan 1\u2028Ede\n\nGeachte heer of mevrouw Bos,\n", "U betaalt <€ 5> aan", "Klaar op\n1 mei\n", "De Spaak", "Kenmerk A1"} {
		if !strings.Contains(text, want) {
			t.Errorf("no %q in %q", want, text)
		}
	}
	if _, run, _ := strings.Cut(part(one, "word/document.xml"), "<w:b/>"); !strings.Contains(strings.SplitN(run, "</w:r>", 2)[0], "&lt;€ 5&gt;") {
		t.Error("the amount is not bold, as its field was")
	}
	text = must(office.Read(file(m, header+first+second))).Text
	for _, want := range []string{"U krijgt", "Kenmerk A1", "Beste Sam,", "Wij hebben je fiets gemaakt. Je betaalt € 7 aan", "Kenmerk B2", "U vindt ons"} {
		if !strings.Contains(text, want) {
			t.Errorf("joined: no %q in %q", want, text)
		}
	}
	row := must(mailmerge.ReadTable([]byte(header+"Bos;Laan;5;1 mei;;u\n"), m.Template, "")).Rows[0]
	if _, err := m.Letter(row); err == nil || err.Error() != "niet ingevuld: kenmerk" {
		t.Errorf("without the header's field: %v", err)
	}
}

func TestOwnWordsGoIntoTheDOCX(t *testing.T) {
	d := letter.Draft{Template: must(letter.ReadFile("../testdata/kantoor.docx"))}
	text := must(composer.Compose(d.Template, nil, nil)).Text
	d = must(composer.Revise(d, strings.Replace(text, "balie.", "balie.\n\nU kunt pinnen.", 1)))
	l := must(composer.Compose(d.Template, d.Blocks, map[string]string{"aanspreekvorm": "je"}))
	if got := must(office.Read(must(l.OnPaper(d.Template.Paper)))).Text; !strings.Contains(got, "balie.\nJe kunt pinnen.\nJe krijgt") || !strings.Contains(got, "Kenmerk [Kenmerk]") {
		t.Errorf("got %q", got)
	}
	if _, err := letter.Parse("leeg", must(office.DOCX([]string{"Dag."}))); err == nil || !strings.Contains(err.Error(), "geen veld") {
		t.Errorf("a document without fields: %v", err)
	}
}

// FuzzPaper makes a template of any DOCX text, and one file of two letters from it.
func FuzzPaper(f *testing.F) {
	f.Add("{ naam }\n{aanhef}\n\nU betaalt {bedrag}.", "<€ 5>\n&")
	f.Fuzz(func(t *testing.T, text, value string) {
		template, err := letter.Parse("a", must(mailmerge.Render(text[:min(len(text), 80)], mailmerge.DOCX)))
		if err != nil {
			return
		}
		values := map[string]string{}
		for _, field := range template.Fields {
			if field.Kind == letter.Slot {
				values[field.Name] = value
			}
		}
		l, err := composer.Compose(template, nil, values)
		if err != nil {
			return
		}
		m := mailmerge.Merge{Composer: composer, Template: template, Format: mailmerge.DOCX}
		if joined, err := m.File(l, l); err == nil {
			got, want := must(office.Read(joined)).Text, must(office.Read(must(m.File(l)))).Text
			if !slices.Equal(strings.Fields(got), strings.Fields(want+want)) {
				t.Errorf("got %q, want twice %q", got, want)
			}
		}
	})
}
