package office

import (
	"archive/zip"
	"bytes"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// unpack returns the parts of an archive.
func unpack(t interface{ Fatal(...any) }, data []byte) map[string]string {
	reader, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		t.Fatal(err)
	}
	parts := map[string]string{}
	for _, file := range reader.File {
		content, err := file.Open()
		if err != nil {
			t.Fatal(err)
		}
		data, err := io.ReadAll(content)
		if _, twice := parts[file.Name]; err != nil || twice {
			t.Fatal(file.Name, err)
		}
		parts[file.Name] = string(data)
	}
	return parts
}

var (
	openingTag = regexp.MustCompile(`<(/?)(\w+)([ />])`)
	noise      = regexp.MustCompile(`\b(w|text|office):| (xml:space|w:date|xmlns:\w+)="[^"]*"|<office:change-info>.*?</office:change-info>`)
)

// A sample is the body of a file, written without prefixes.
type sample string

func (s sample) isWord() bool { return strings.Contains(string(s), "<r>") }

func (s sample) file(t testing.TB) []byte {
	if s.isWord() {
		return pack(t, "word/document.xml", openingTag.ReplaceAllString("<document><body>"+string(s)+"</body></document>", "<${1}w:$2$3"))
	}
	return pack(t, "content.xml", `<d><style name="P1" parent-style-name="Brood" master-page-name="Eerste"/><body><text>`+
		openingTag.ReplaceAllString(string(s), "<${1}text:$2$3")+"</text></body></d>")
}

// bodyOf is the way back from a file to a sample.
func bodyOf(t *testing.T, data []byte) string {
	parts := unpack(t, data)
	_, body, _ := strings.Cut(noise.ReplaceAllString(parts["word/document.xml"]+parts["content.xml"], ""), "<body>")
	body, _, _ = strings.Cut(body, "</body>")
	return strings.TrimSuffix(strings.TrimPrefix(body, "<text>"), "</text>")
}

const (
	bold      = "<rPr><b/></rPr>"
	heading1  = `<pPr><pStyle val="Heading1"/></pPr>`
	centred   = `<pPr><jc val="center"/></pPr>`
	pageField = `<r><fldChar fldCharType="begin"/></r><r><instrText>PAGE</instrText></r><r><t>12</t></r><r><fldChar fldCharType="end"/></r>`
)

func TestEdit(t *testing.T) {
	for _, c := range []struct {
		name          string
		body          sample
		text          string
		want, skipped string
	}{
		{"a word in two runs", "<p><r><t>hij w</t></r><r>" + bold + "<t>ord</t></r></p>", "zij wordt",
			"<p><r><t>zij w</t></r><r>" + bold + "<t>ordt</t></r></p>", ""},
		{"a field in three runs", "<p><r>" + bold + "<t>{</t></r><proofErr/><r>" + bold + "<t>naam</t></r><r>" + bold + "<t>}</t></r></p>", "A&B\u2028<c>\td",
			"<p><r>" + bold + "<t>A&amp;B</t><br/><t>&lt;c&gt;</t><tab/><t>d</t></r><proofErr/></p>", ""},
		{"typing goes on after a note", "<p><r><t>Ja.</t></r><r><footnoteReference/></r></p>", "Ja. Nee.",
			"<p><r><t>Ja.</t></r><r><footnoteReference/></r><r><t> Nee.</t></r></p>", ""},
		{"and outside a link", "<p><hyperlink><r><t>hier</t></r></hyperlink></p>", "hier.",
			"<p><hyperlink><r><t>hier</t></r></hyperlink><r><t>.</t></r></p>", ""},
		{"and outside a field", "<p>" + pageField + "</p>", "p. 12.", "<p><r><t>p. </t></r>" + pageField + "<r><t>.</t></r></p>", ""},
		{"a soft hyphen is not doubled", "<p><r><t>ta</t><softHyphen/><t>felen</t></r></p>", "ta\u00adfelen",
			"<p><r><t>ta</t><softHyphen/><t>felen</t></r></p>", ""},
		{"a split leaves the section's end last", `<p><pPr><pageBreakBefore/><sectPr/></pPr><hyperlink><r><t>a b</t></r></hyperlink></p>`, "a\nb",
			`<p><pPr><pageBreakBefore/></pPr><hyperlink><r><t>a</t></r></hyperlink></p><p><pPr><sectPr/></pPr><hyperlink><r><t>b</t></r></hyperlink></p>`, ""},
		{"new text under a heading is like the next", "<p>" + heading1 + "<r><t>Kop</t></r></p><p>" + centred + "<r><t>b</t></r></p>", "Kop\na\nb",
			"<p>" + heading1 + "<r><t>Kop</t></r></p><p>" + centred + "<r><t>a</t></r></p><p>" + centred + "<r><t>b</t></r></p>", ""},
		{"or plain", "<p>" + heading1 + "<r>" + bold + "<t>Kop</t></r></p>", "Kop\na",
			"<p>" + heading1 + "<r>" + bold + "<t>Kop</t></r></p><p><pPr></pPr><r><t>a</t></r></p>", ""},
		{"a deleted paragraph takes its style along", "<p>" + heading1 + "<bookmarkStart/><r><t>De kat</t></r></p><p><r><t>De oude hond</t></r></p>", "De oude honden",
			"<p><bookmarkStart/><r><t>De oude honden</t></r></p>", ""},
		{"a join keeps the first style", "<p>" + centred + "<r><t>a</t></r></p><p><r><t>b</t></r></p>", "a b",
			"<p>" + centred + "<r><t>a</t></r><r><t> </t></r><r><t>b</t></r></p>", ""},
		{"the paragraph before a table goes", "<p><r><t>a</t></r></p><p><r><t>b</t></r></p><tc><p><r><t>c</t></r></p></tc>", "a\nc",
			"<p><r><t>a</t></r></p><tc><p><r><t>c</t></r></p></tc>", ""},
		{"a cell stays", "<tc><p><r><t>a</t></r></p></tc><tc><p><r><t>b</t></r></p></tc>", "b",
			"<tc><p></p></tc><tc><p><r><t>b</t></r></p></tc>", "Bij ‘a b’: de grens van een tabelcel"},
		{"a field stays", "<p>" + pageField + "</p>", "13", "<p>" + pageField + "</p>", "‘13’ staat niet in het bestand"},
		{"a picture stays", "<p><r><t>a</t><drawing><inline/></drawing></r></p>", "", "<p><r><drawing><inline/></drawing></r></p>", "een afbeelding"},
		{"a bound control stays", "<p><sdt><sdtPr><dataBinding/></sdtPr><sdtContent><r><t>a</t></r></sdtContent></sdt></p>", "b",
			"<p><sdt><sdtPr><dataBinding/></sdtPr><sdtContent><r><t>a</t></r></sdtContent></sdt></p>", "een veld"},
		{"no control characters", "<p><r><t>a</t></r></p>", "a\x00b", "<p><r><t>ab</t></r></p>", "stuurteken"},
		{"both copies of a text box", "<p><r><AlternateContent><Choice><txbxContent><p><r><t>a</t></r></p></txbxContent></Choice>" +
			"<Fallback><txbxContent><p><r><t>a</t></r></p></txbxContent></Fallback></AlternateContent></r></p>", "\nb",
			"<p><r><AlternateContent><Choice><txbxContent><p><r><t>b</t></r></p></txbxContent></Choice>" +
				"<Fallback><txbxContent><p><r><t>b</t></r></p></txbxContent></Fallback></AlternateContent></r></p>", ""},

		{"spaces that would fold", "<p>a <span>b</span> c</p>", " a  c", "<p><s/>a <s/>c</p>", ""},
		{"spaces that were folded", "<p>a\n  <span> b</span></p>", "ab", "<p>a<span>b</span></p>", ""},
		{"an empty paragraph", "<p/>", "a", "<p>a</p>", ""},
		{"a new item", `<list><list-item xml:id="i"><p>a</p></list-item></list>`, "a\nb",
			`<list><list-item><p>a</p></list-item><list-item xml:id="i"><p>b</p></list-item></list>`, ""},
		{"the last item", "<list><list-item><p>a</p></list-item></list><p>b</p>", "b", "<p>b</p>", ""},
		{"one new page", `<p text:style-name="P1">a</p>`, "a\nb", `<p style-name="P1">a</p><p style-name="Brood">b</p>`, ""},
		{"after a table", "<table-cell><p>a</p></table-cell><p>c</p>", "a\nb\nc", "<table-cell><p>a</p></table-cell><p>b</p><p>c</p>", ""},
		{"a cell's value stays", `<table-cell value="1"><p>1</p></table-cell>`, "2", `<table-cell value="1"><p>1</p></table-cell>`, "een veld"},
		{"text after a date", "<p>op <date>1 mei</date></p>", "1 mei.", "<p><date>1 mei</date>.</p>", ""},
		{"a date stays", "<p>op <date>1 mei</date></p>", "per 2 mei", "<p>per <date>1 mei</date></p>", "een veld"},
	} {
		data := c.body.file(t)
		text, _, _ := Text(data)
		out, skipped, err := Edit(data, []markup.Edit{{To: len(text) - 1, Text: c.text}})
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if got := bodyOf(t, out); got != c.want || (len(skipped) == 0) != (c.skipped == "") || !strings.Contains(fmt.Sprint(skipped), c.skipped) {
			t.Errorf("%s:\n got %s\nwant %s\nskipped %v", c.name, got, c.want, skipped)
		}
	}
}

func TestEditRefusesWhatDoesNotFit(t *testing.T) {
	data := sample("<p>één</p>").file(t)
	for _, edits := range [][]markup.Edit{{{From: 1, To: 2}}, {{From: 0, To: 99}}, {{From: 2, To: 4}, {From: 0, To: 2}}, {{From: -1}}} {
		if _, _, err := Edit(data, edits); err == nil {
			t.Errorf("%v fits", edits)
		}
	}
	if out, _, err := Edit(sample("<p><r><t>a<br/>b</t></r></p>").file(t), []markup.Edit{{To: 1, Text: "c"}}); out != nil || !errors.Is(err, errUnsafe) {
		t.Errorf("text that would be lost is not noticed: %v", err)
	}
	if _, _, err := Edit(data, []markup.Edit{{Text: strings.Repeat("\n", maxNodes)}}); !errors.Is(err, errTooLarge) {
		t.Errorf("millions of paragraphs: %v", err)
	}
	if _, _, err := Edit(pack(t, "content.xml", "<d><body><spreadsheet><p>a</p></spreadsheet></body></d>"), nil); err == nil {
		t.Error("a spreadsheet is edited")
	}
}

// In a long text, with or without phrases to hold on to, only what differs is changed.
func TestDifferencesInALongText(t *testing.T) {
	for _, line := range []string{"Regel # gaat over de tuin.", "Deze regel komt steeds terug."} {
		var lines []string
		for i := range 2000 {
			lines = append(lines, strings.Replace(line, "#", fmt.Sprint(i), 1))
		}
		data, _ := DOCX(lines)
		e, err := newEditor(data)
		if err != nil {
			t.Fatal(err)
		}
		for i := 0; i < len(lines); i += 10 {
			lines[i] = "Ja " + lines[i]
		}
		text, size := strings.Join(lines, "\n")+"\n", 0
		changes := e.differences(markup.Edit{To: len(e.Text), Text: text})
		for _, c := range changes {
			size += c.To - c.From + len(c.Text)
		}
		if markup.Apply(e.Text, changes) != text || size != 200*len("Ja ") {
			t.Errorf("%s: %d changes of %d bytes", line, len(changes), size)
		}
	}
}

// FuzzEdits wants an error or a readable file from any XML and any new text.
func FuzzEdits(f *testing.F) {
	f.Add(wordBody, "Als geldt.\nSlot\n\nEen kader", 3)
	f.Add("<p><hyperlink><r><t>a b</t><tab/></r></hyperlink>"+pageField+"</p><tc><p><ins><r><t>c<br/>d</t></r></ins></p></tc>", "a\nb 1\nd", 1)
	f.Add(`<forms/><list><list-item><h>a <s c="3"/><note><p>b</p></note><span>c</span></h></list-item></list><p/>`, "a c\nd", 2)
	f.Fuzz(func(t *testing.T, body, text string, at int) {
		data := sample(body).file(t)
		old, _, err := Text(data)
		if err != nil {
			return
		}
		edited, _, errEdit := Edit(data, []markup.Edit{{To: len(old), Text: text}})
		reviewed, _, errReview := Review(data, Reviewer{}, []Remark{{at, at + 1, text, []markup.Edit{{From: at, To: at + at%3, Text: text}}}})
		if errEdit == nil && !IsArchive(edited) || errReview == nil && !IsArchive(reviewed) {
			t.Error("neither a file nor an error")
		}
	})
}
