package office

import (
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestSheets(t *testing.T) {
	got, err := Sheets(fixture(t, "klanten.xlsx"))
	want := []Sheet{{"Klanten", []Row{
		{1, map[int]string{0: "Titel"}},
		{3, map[int]string{0: "één", 2: "1 maart 2026", 3: "€ 1.234,50", 4: "3", 5: Unreadable + "een foutwaarde van Excel: #DIV/0!"}},
		{4, map[int]string{1: "samen"}},
		{5, map[int]string{0: "0,1", 1: "samen"}},
	}}}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff, err)
	}
}

func TestCellsFollowTheirFormats(t *testing.T) {
	sheets, err := Sheets(pack(t, "xl/workbook.xml", `<sheet id="a"/>`,
		"xl/_rels/workbook.xml.rels", `<R><R Id="a" Type="worksheet" Target="a.xml"/><R Type="styles" Target="s.xml"/></R>`,
		"xl/s.xml", `<s><numFmts><numFmt numFmtId="164" formatCode="0#########"/></numFmts>`+
			`<cellXfs><xf numFmtId="164"/><xf numFmtId="46"/><xf numFmtId="14"/><xf numFmtId="12"/></cellXfs></s>`,
		"xl/a.xml", `<row><c s="0"><v>612345678</v></c><c s="1"><v>1.5</v></c><c s="2"><v>0</v></c><c s="3"><v>0.5</v></c></row>`))
	if err != nil {
		t.Fatal(err)
	}
	for column, want := range []string{"0612345678", "36:00:00", Unreadable + "het getal 0,", Unreadable + "een getal in de notatie # ?/?"} {
		if got := sheets[0].Rows[0].Cells[column]; !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}
