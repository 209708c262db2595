package office

import (
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// shown returns a file's text with its styles: [unspelled], ^raised^ and •item.
func shown(t *testing.T, data []byte) string {
	t.Helper()
	text, styles, err := Text(data)
	if err != nil {
		t.Fatal(err)
	}
	marks := map[markup.StyleKind][2]string{markup.Unspelled: {"[", "]"}, markup.Raised: {"^", "^"}, markup.Item: {"•", ""}}
	var edits []markup.Edit
	for _, s := range styles {
		edits = append(edits, markup.Edit{From: s.From, To: s.To, Text: marks[s.Kind][0] + text[s.From:s.To] + marks[s.Kind][1]})
	}
	return strings.ReplaceAll(markup.Apply(text, edits), "\n", "¶")
}

func TestWordFormatting(t *testing.T) {
	const styles = `<s><docDefaults><rPr><lang val="en-US"/></rPr></docDefaults>
		<style type="paragraph" default="1" styleId="Normal"><rPr><lang val="en-US"/></rPr></style>
		<style styleId="Kop"><basedOn val="Normal"/></style><style styleId="Frans"><rPr><lang val="fr-FR"/></rPr></style>
		<style styleId="Citaat"><basedOn val="Frans"/></style><style styleId="Noot"><rPr><vertAlign val="superscript"/></rPr></style>
		<style styleId="Punt"><pPr><numPr><numId val="2"/></numPr></pPr></style><style styleId="Kring"><basedOn val="Kring"/></style></s>`
	const relations = `<R><R Type="styles" Target="styles.xml"/><R Type="diagramData" Target="diagrams/data1.xml"/></R>`
	run := func(properties, text string) string { return "<r><rPr>" + properties + "</rPr><t>" + text + "</t></r>" }
	p := func(properties string, runs ...string) string {
		return "<p><pPr>" + properties + "</pPr>" + strings.Join(runs, "") + "</p>"
	}
	for want, body := range map[string]string{
		"a[bc]de¶": p(`<pStyle val="Kop"/><rPr><lang val="de"/></rPr>`, run("", "a"), run(`<lang val="en-GB"/>`, "b"), run("<noProof/>", "c"),
			run(`<noProof val="0"/>`, "d"), run(`<lang eastAsia="ja-JP"/>`, "e")),
		"[oui]ja¶":   p(`<pStyle val="Citaat"/>`, run("", "oui"), run(`<lang val="nl-BE"/>`, "ja")),
		"wel¶":       p(`<pStyle val="Kring"/>`, run("<vanish/>", "niet"), run(`<vanish val="false"/><webHidden/>`, "wel")),
		"m^2^ H[2]¶": p("", run("", "m"), run(`<rStyle val="Noot"/>`, "2"), run("", " H"), run(`<vertAlign val="subscript"/>`, "2")),
		"Eens op een dag¶": p(`<framePr dropCap="margin"/>`, run("", "E")) + p("<rPr><del/></rPr>", run("", "ens op ")) +
			p("<rPr><vanish/></rPr>", run("", "een ")) + p("", run("", "dag")),
		"cel¶buur¶": "<tc>" + p("<rPr><del/></rPr>", run("", "cel")) + "</tc><tc>" + p("", run("", "buur")) + "</tc>",
		"•a¶•b¶c¶":  p(`<numPr><numId val="1"/></numPr>`, run("", "a")) + p(`<pStyle val="Punt"/>`, run("", "b")) + p(`<numPr><numId val="0"/></numPr>`, run("", "c")),
	} {
		data := pack(t, "word/document.xml", "<d>"+body+"</d>", "word/_rels/document.xml.rels", relations, "word/styles.xml", styles,
			"word/diagrams/data1.xml", `<pt><t> <p><r><rPr lang="nl-NL"/><t>Schema</t></r></p></t></pt>`)
		if got := shown(t, data); got != want+"Schema¶" {
			t.Errorf("got %q, want %q", got, want+"Schema¶")
		}
	}
}

func TestODFFormatting(t *testing.T) {
	const styles = `<s><default-style><text-properties language="en"/></default-style><style name="Standard"><text-properties language="en"/></style>
		<style name="Frans" parent-style-name="Standard"><text-properties language="fr"/></style></s>`
	const content = `<d><style name="P" parent-style-name="Frans"/><style name="NL"><text-properties language="nl"/></style>
		<style name="Geen"><text-properties language="zxx"/></style><style name="Weg"><text-properties display="none"/></style>
		<style name="Hoog"><text-properties text-position="33% 58%"/></style>
		<p style-name="Standard">a <span style-name="Geen">b</span> <span style-name="Weg">weg </span>c<span style-name="Hoog">1</span></p>
		<p style-name="P">oui<span style-name="NL">ja</span></p><list><list-item><p>punt</p></list-item></list>
		<section display="none"><p>weg</p></section></d>`
	if got, want := shown(t, pack(t, "content.xml", content, "styles.xml", styles)), "a [b] c^1^¶[oui]ja¶•punt¶"; got != want {
		t.Errorf("got %q, want %q", got, want)
	}
}

func TestStylesShapeTheProse(t *testing.T) {
	text, styles, err := Text(pack(t, "word/document.xml", `<p><r><t>De bron</t></r><r><rPr><vertAlign val="superscript"/></rPr><t>a, b</t></r>`+
		`<r><t> zegt pre</t></r><r><rPr><lang val="en"/></rPr><t>view</t></r><r><t> nu.</t></r></p>`))
	prose := markup.ExtractStyled(text, styles)
	if err != nil || prose.Text != "De bron zegt preview nu.\n\n" {
		t.Fatalf("got %q, %v", prose.Text, err)
	}
	word := strings.Index(prose.Text, "preview")
	if !prose.Silenced(word, "", "spelling") || prose.Silenced(word, "", "verb") || prose.Silenced(word+len("preview "), "", "spelling") {
		t.Error("a mark of language must silence the spelling of its words, and no more")
	}
}
