package office

import (
	"encoding/xml"
	"errors"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// maxUnpacked bounds the XML of a text document; a long novel has 10 MB.
const maxUnpacked = 100 << 20

// lineBreak is a break within a paragraph, which does not count as a line.
const lineBreak = "\u2028"

// ErrEncrypted says that a file needs a password.
var ErrEncrypted = errors.New("het bestand is met een wachtwoord beveiligd; sla een kopie op zonder wachtwoord")

// Content is what the reader of a DOCX or ODT file sees.
type Content struct {
	Format string // "docx" or "odt"
	// Text has a paragraph a line. The main text comes first; notes, text boxes,
	// headers, footers and diagrams follow it.
	Text   string
	Main   int            // the size of the main text
	Styles []markup.Style // those that matter to a checker
}

// Read returns the content of a DOCX or ODT file.
func Read(data []byte) (Content, error) {
	a, err := openText(data)
	if err != nil {
		return Content{}, err
	}
	return new(paragraphs).read(a)
}

func openText(data []byte) (*archive, error) {
	switch {
	case IsEncrypted(data):
		return nil, ErrEncrypted
	case !IsArchive(data):
		return nil, errors.New("dit is geen DOCX- of ODT-bestand; sla het op als .docx of .odt")
	}
	return open(data, maxUnpacked)
}

// Text returns the text and the styles that [Read] finds.
func Text(data []byte) (string, []markup.Style, error) {
	c, err := Read(data)
	return c.Text, c.Styles, err
}

func (p *paragraphs) read(a *archive) (c Content, err error) {
	main, err := a.mainPart()
	switch {
	case err != nil:
	case strings.HasPrefix(main, "word/"):
		c.Format, err = "docx", readDOCX(p, a, main)
	case hasEncryptedParts(a):
		err = ErrEncrypted
	case a.find("content.xml") != nil:
		c.Format, err = "odt", readODT(p, a)
	default:
		err = errNoText
	}
	p.body.append(p.aside)
	c.Text, c.Main, c.Styles = string(p.body.text), p.mainSize, p.body.styles
	return c, err
}

var errNoText = errors.New("dit is geen tekstbestand")

// hasEncryptedParts reports whether the manifest of an ODF file says so. It need not have one.
func hasEncryptedParts(a *archive) (found bool) {
	_ = a.visit("META-INF/manifest.xml", visitor{start: func(e xml.StartElement) { found = found || e.Name.Local == "encryption-data" }})
	return found
}
