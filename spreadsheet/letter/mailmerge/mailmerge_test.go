package mailmerge_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/spreadsheet/letter"
	"github.com/meelezer/meelezer/spreadsheet/letter/mailmerge"
)

func template() *letter.Template {
	return &letter.Template{Fields: []letter.Field{{Name: "naam", Label: "Naam"}, {Name: "bedrag", Label: "Het bedrag in €"}, {Name: "datum"}}}
}

// read returns each row as "number name|amount", or with its error.
func read(csv string) string {
	table, err := mailmerge.ReadTable([]byte(csv), template(), "")
	if err != nil {
		return err.Error()
	}
	var rows []string
	for _, row := range table.Rows {
		if row.Err != nil {
			rows = append(rows, fmt.Sprint(row.Number, " ", row.Err))
		} else {
			rows = append(rows, fmt.Sprintf("%d %s|%s", row.Number, row.Values["naam"], row.Values["bedrag"]))
		}
	}
	return strings.Join(rows, " / ")
}

var tables = map[string]string{
	"naam;bedrag\r\nZo\xeb;\x80 1,50\r\n":                                 "2 Zoë|€ 1,50",
	"\ufeffKlanten, mei;;\n;;\n BEDRAG ;Plaats;Naam\n\n5;Ede; Kim \n;;\n": "5 Kim|5",
	"sep=,\nnaam,het bedrag in €\n\"Wit, de\",\"1,50\"":                   "2 Wit, de|1,50",
	"naam\tbedrag\rKim\t=\"007\"\rnaam\tbedrag\rZoe\u0308":                "2 Kim|007 / 4 Zoë|",
	"naam\nWit, de": "2 Wit, de|",
	"naam;bedrag\n\"a\r\n\"\"b\"\"\";1\n\"Ik\" bv;5\"": "2 a\n\"b\"|1 / 3 \"Ik\" bv|5\"",
	"naam;bedrag\n\"Kim;1\n\"Sam\";2":                  "2 een aanhalingsteken wordt niet gesloten / 3 Sam|2",
	"naam;bedrag\nKim;#N/B\nSam;2":                     `2 bij "bedrag" staat een foutwaarde van Excel: #N/B / 3 Sam|2`,
	"naam,bedrag\nKim,1,50":                            "2 er zijn meer cellen dan kolomkoppen; zet een waarde met een scheidingsteken erin tussen aanhalingstekens",
	"datum\n46096":                                     `2 bij "datum" staat het dagnummer 46096; geef de cel in Excel een datumnotatie`,
	"datum\n0-1-1900":                                  `2 bij "datum" staat 0-1-1900, en dat is geen datum`,
	"naam;bedrag\nKim;1,23457E+15":                     `2 bij "bedrag" staat 1,23457E+15: Excel heeft een lang getal ingekort; maak er tekst van`,
	"naam;Naam\na;b":                                   `rij 1: er zijn twee kolommen voor "naam"`,
	"naam;bedrag\n;\n":                                 "onder de kopregel (rij 1) staan geen gegevens",
	"Kim;5\n":                                          "geen kopregel gevonden; zet boven de kolommen de namen van de velden: naam, bedrag, datum",
}

func TestReadTable(t *testing.T) {
	for csv, want := range tables {
		if got := read(csv); got != want {
			t.Errorf("%q:\n got %q\nwant %q", csv, got, want)
		}
	}
}

func TestValuesStayTextInHTML(t *testing.T) {
	got, err := mailmerge.Render("Beste <script>x</script> & co,\n\neen\ntwee 100%s\n", mailmerge.HTML)
	if want := "<body>\n<p>Beste &lt;script&gt;x&lt;/script&gt; &amp; co,</p>\n<p>een<br>\ntwee 100%s</p>\n</body>"; !strings.Contains(string(got), want) {
		t.Errorf("got %s, %v", got, err)
	}
}

func FuzzReadTable(f *testing.F) {
	for csv := range tables {
		f.Add([]byte(csv))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		table, err := mailmerge.ReadTable(data, template(), "")
		if err != nil {
			return
		}
		last := 1
		for _, row := range table.Rows {
			if row.Number <= last || row.Err == nil && strings.ContainsAny(row.Values["naam"], "\x00\r") {
				t.Errorf("row %+v after row %d", row, last)
			}
			last = row.Number
		}
	})
}
