package office

import (
	"archive/zip"
	"bytes"
	"os"
	"strings"
	"testing"
	"unicode/utf8"
)

// fixture returns a file that LibreOffice saved.
func fixture(t testing.TB, name string) []byte {
	t.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

// pack makes an archive whose main part has the name and content.
func pack(t testing.TB, name, content string, more ...string) []byte {
	t.Helper()
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	parts := append([]string{name, content, "_rels/.rels", `<R><R Type="officeDocument" Target="/` + name + `"/></R>`}, more...)
	for i := 0; i < len(parts); i += 2 {
		w, err := archive.CreateHeader(&zip.FileHeader{Name: parts[i]})
		if err == nil {
			_, err = w.Write([]byte(parts[i+1]))
		}
		if err != nil {
			t.Fatal(err)
		}
	}
	if err := archive.Close(); err != nil {
		t.Fatal(err)
	}
	return out.Bytes()
}

func TestText(t *testing.T) {
	const body = "Een kop\nHij word blij van \uFFFC.\n\nTwee  spaties\u2028en\téén tab.\nEen cel\n"
	for _, name := range []string{"brief.docx", "brief.odt"} {
		got, _, err := Text(fixture(t, name))
		rest, ok := strings.CutPrefix(got, body)
		if words := strings.Fields(rest); !ok || len(words) != 3 || !strings.Contains(rest, "Een noot.") || !strings.Contains(rest, "Onderaan") {
			t.Errorf("%s: got %q, %v", name, got, err)
		}
	}
}

const wordBody = `<d><p><r><t>Als </t></r><oMath><r><t>x</t></r></oMath><r><instrText>PAGE</instrText><t> geldt.</t>` +
	`<Choice><p><r><t>Kader</t></r></p></Choice><Fallback><p><r><t>Kader</t></r></p></Fallback></r></p>` +
	`<p><pPr><pStyle val="SourceCode"/></pPr><r><t>code</t></r></p><p><r><t>Slot</t></r></p></d>`

func TestFormulasCodeAndTextBoxes(t *testing.T) {
	if got, _, err := Text(pack(t, "word/document2.xml", wordBody)); got != "Als \uFFFC geldt.\n\uFFFC\nSlot\nKader\n" {
		t.Errorf("got %q, %v", got, err)
	}
}

func TestTextRefuses(t *testing.T) {
	var bomb bytes.Buffer
	archive := zip.NewWriter(&bomb)
	if _, err := archive.CreateRaw(&zip.FileHeader{Name: "content.xml", Method: zip.Deflate, UncompressedSize64: 1 << 31}); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	for want, data := range map[string][]byte{
		"te groot":          bomb.Bytes(),
		"te diep":           pack(t, "word/document.xml", strings.Repeat("<p>", 5000)),
		"beschadigd":        pack(t, "word/document.xml", "<p><t>afgebroken"),
		"zonder wachtwoord": pack(t, "content.xml", "\x93\x01", "META-INF/manifest.xml", "<m><encryption-data/></m>"),
		"geen DOCX":         []byte("%PDF-1.7"),
		"geen tekstbestand": fixture(t, "klanten.xlsx"),
	} {
		if _, _, err := Text(data); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

// FuzzParts puts the same XML in each kind of file, past the archive's checksums.
func FuzzParts(f *testing.F) {
	f.Add(wordBody)
	f.Add(`<d><p>a <s c="3"/><note><p>b</p></note></p></d>`)
	f.Add(`<s><row r="2"><c r="B2" t="inlineStr"><is><t>a_x000D_</t></is></c><c><f/></c></row><mergeCell ref="B2:B3"/></s>`)
	f.Add(`<s><si><t>a</t></si><numFmt numFmtId="9" formatCode="h:mm"/><cellXfs><xf numFmtId="9"/></cellXfs>` +
		`<row><c t="s"><v>0</v></c><c s="0"><v>1.5</v></c><c t="d"><v>2026-03-01</v></c></row></s>`)
	f.Fuzz(func(t *testing.T, content string) {
		for _, name := range []string{"word/document.xml", "content.xml"} {
			if text, _, err := Text(pack(t, name, content)); err == nil && !utf8.ValidString(text) {
				t.Errorf("invalid text %q", text)
			}
		}
		sheets, err := Sheets(pack(t, "xl/workbook.xml", `<sheet id="a"/>`,
			"xl/_rels/workbook.xml.rels", `<R><R Id="a" Type="worksheet" Target="a.xml"/><R Type="styles" Target="a.xml"/><R Type="sharedStrings" Target="a.xml"/></R>`,
			"xl/a.xml", content))
		if err == nil && len(sheets) != 1 {
			t.Errorf("got %d sheets", len(sheets))
		}
	})
}

// FuzzArchive damages the container, where FuzzParts damages what is in it.
func FuzzArchive(f *testing.F) {
	f.Add(pack(f, "word/document.xml", "<p><t>a</t></p>"))
	f.Add(pack(f, "xl/workbook.xml", `<sheet id="a"/>`))
	f.Fuzz(func(t *testing.T, data []byte) {
		text, _, errText := Text(data)
		_, errSheets := Sheets(data)
		if !utf8.ValidString(text) || len(data) < 100 && (errText == nil || errSheets == nil) {
			t.Errorf("got %q, %v, %v", text, errText, errSheets)
		}
	})
}
