package office

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
	"time"
)

const (
	contentTypes = `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">` +
		`<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>` +
		`<Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/>` +
		`<Override PartName="/word/styles.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.styles+xml"/></Types>`
	relationsStart = `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">` +
		`<Relationship Id="rId1" Type="http://schemas.openxmlformats.org/officeDocument/2006/relationships/`
	wordSpace = `xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"`
	styles    = `<w:styles ` + wordSpace + `><w:docDefaults><w:rPrDefault><w:rPr><w:rFonts w:ascii="Calibri" w:hAnsi="Calibri"/>` +
		`<w:sz w:val="22"/><w:lang w:val="nl-NL"/></w:rPr></w:rPrDefault><w:pPrDefault><w:pPr><w:spacing w:after="220"/></w:pPr></w:pPrDefault>` +
		`</w:docDefaults><w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/></w:style></w:styles>`
	pageA4 = `<w:sectPr><w:pgSz w:w="11906" w:h="16838"/>` +
		`<w:pgMar w:top="1417" w:right="1417" w:bottom="1417" w:left="1417" w:header="708" w:footer="708" w:gutter="0"/></w:sectPr>`
)

// A Letter is text that starts on a new page. In each part a newline is a line break.
type Letter struct {
	Sender, Address string // without an Address there is no heading
	Paragraphs      []string
}

// letterHeading is a table without lines, in twentieths of a point. The address starts 54 mm from the top and is 85 mm
// wide, with five lines in 22 mm. The sender stands from 135 mm on, beside any window; the text starts at 97 mm.
const letterHeading = `<w:tbl><w:tblPr><w:tblW w:w="9072" w:type="dxa"/><w:tblInd w:w="0" w:type="dxa"/><w:tblLayout w:type="fixed"/>` +
	`<w:tblCellMar><w:left w:w="0" w:type="dxa"/><w:right w:w="0" w:type="dxa"/></w:tblCellMar></w:tblPr>` +
	`<w:tblGrid><w:gridCol w:w="6237"/><w:gridCol w:w="2835"/></w:tblGrid><w:tr><w:trPr><w:trHeight w:val="4082"/></w:trPr>` +
	`<w:tc><w:tcPr><w:tcW w:w="6237" w:type="dxa"/></w:tcPr><w:p><w:pPr><w:spacing w:after="0" w:line="1644" w:lineRule="exact"/></w:pPr></w:p>` +
	`<w:p><w:pPr><w:spacing w:after="0" w:line="250" w:lineRule="exact"/><w:ind w:right="1418"/></w:pPr><w:r>%s</w:r></w:p></w:tc>` +
	`<w:tc><w:tcPr><w:tcW w:w="2835" w:type="dxa"/></w:tcPr><w:p><w:r><w:rPr><w:sz w:val="19"/></w:rPr>%s</w:r></w:p></w:tc></w:tr></w:tbl>`

// DOCX returns a Dutch A4 document with the paragraphs, in which a newline is a line break.
func DOCX(paragraphs []string) ([]byte, error) { return Letters([]Letter{{Paragraphs: paragraphs}}) }

// Letters returns a Dutch A4 document with a section for each letter. An address shows in a window envelope.
func Letters(letters []Letter) ([]byte, error) {
	var body strings.Builder
	for n, l := range letters {
		if l.Address != "" {
			fmt.Fprintf(&body, letterHeading, runContent(l.Address), runContent(l.Sender))
		}
		for i, paragraph := range l.Paragraphs {
			if body.WriteString("<w:p>"); i == len(l.Paragraphs)-1 && n < len(letters)-1 {
				body.WriteString("<w:pPr>" + pageA4 + "</w:pPr>")
			}
			body.WriteString("<w:r>" + runContent(paragraph) + "</w:r></w:p>")
		}
	}
	return writeParts([][2]string{
		{"[Content_Types].xml", xml.Header + contentTypes},
		{"_rels/.rels", xml.Header + relationsStart + `officeDocument" Target="word/document.xml"/></Relationships>`},
		{"word/_rels/document.xml.rels", xml.Header + relationsStart + `styles" Target="styles.xml"/></Relationships>`},
		{"word/styles.xml", xml.Header + styles},
		{"word/document.xml", xml.Header + "<w:document " + wordSpace + "><w:body>" + body.String() + pageA4 + "</w:body></w:document>"},
	})
}

func runContent(text string) string {
	const start = `<w:t xml:space="preserve">`
	var escaped strings.Builder
	xml.Escape(&escaped, []byte(text))
	return start + strings.NewReplacer("&#xA;", "</w:t><w:br/>"+start, "&#x9;", "</w:t><w:tab/>"+start).Replace(escaped.String()) + "</w:t>"
}

// writeParts returns an archive of parts, each a name and its content.
func writeParts(parts [][2]string) ([]byte, error) {
	var out bytes.Buffer
	archive := zip.NewWriter(&out)
	for _, part := range parts {
		// Word gives its parts this date too, and the same letter gives the same bytes.
		w, err := archive.CreateHeader(&zip.FileHeader{Name: part[0], Method: zip.Deflate, Modified: time.Date(1980, 1, 1, 0, 0, 0, 0, time.UTC)})
		if err != nil {
			return nil, err
		}
		if _, err := io.WriteString(w, part[1]); err != nil {
			return nil, err
		}
	}
	err := archive.Close()
	return out.Bytes(), err
}
