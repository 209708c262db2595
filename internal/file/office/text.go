package office

import (
	"errors"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// maxUnpacked bounds the XML of a text document; a long novel has 10 MB.
const maxUnpacked = 100 << 20

// lineBreak is a break within a paragraph, which does not count as a line.
const lineBreak = "\u2028"

// Text returns the text of a DOCX or ODT file as its reader sees it, a paragraph
// a line, and the styles that matter to a checker. The body comes first; notes,
// text boxes, headers, footers and diagrams follow it.
func Text(data []byte) (string, []markup.Style, error) {
	a, err := open(data, maxUnpacked)
	if err != nil {
		return "", nil, err
	}
	main, err := a.mainPart()
	var text paragraphs
	switch {
	case err != nil:
	case strings.HasPrefix(main, "word/"):
		err = readDOCX(&text, a, main)
	case a.find("content.xml") != nil:
		err = readODT(&text, a)
	default:
		err = errors.New("dit is geen tekstbestand")
	}
	all := text.finish()
	return string(all.text), all.styles, err
}
