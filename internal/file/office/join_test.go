package office

import (
	"strings"
	"testing"
)

func TestJoinerRefusesWhatWouldCountOn(t *testing.T) {
	const numbering = `<w:abstractNum w:abstractNumId="1"><w:numFmt w:val="bullet"/></w:abstractNum><w:abstractNum w:abstractNumId="2"><w:numFmt w:val="decimal"/></w:abstractNum>` +
		`<w:num w:numId="5"><w:abstractNumId w:val="1"/></w:num><w:num w:numId="6"><w:abstractNumId w:val="2"/></w:num>`
	for body, want := range map[string]string{
		`<w:numId w:val="5"/>`:            "",
		`<w:numId w:val="6"/>`:            "automatische nummering",
		`<w:pStyle w:val="Kop"/>`:         "automatische nummering",
		`<w:footnoteReference w:id="1"/>`: "noten",
	} {
		var j Joiner
		err := j.Add(pack(t, "word/document.xml", "<w:body>"+body+"<w:sectPr/></w:body>", "word/numbering.xml", numbering,
			"word/styles.xml", `<w:style w:styleId="Kop"><w:numId w:val="6"/></w:style>`))
		if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v", body, err)
		}
	}
}

func TestJoinedFileStartsAtPageOne(t *testing.T) {
	got := startPage(`<w:sectPr><w:type w:val="continuous"/><w:pgNumType w:fmt="decimal"/><w:cols/></w:sectPr><w:sectPr><w:cols/></w:sectPr>`)
	if want := `<w:sectPr><w:pgNumType w:start="1"/><w:cols/></w:sectPr><w:sectPr><w:cols/></w:sectPr>`; got != want {
		t.Errorf("got %s", got)
	}
}
