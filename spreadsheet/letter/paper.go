package letter

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/file/office"
)

// lineBreak is a break within a paragraph of a DOCX file.
const lineBreak = "\u2028"

var (
	paperSlot = regexp.MustCompile(`\{ *(\pL[\pL\d_ .-]{0,60})\}`)
	breaks    = regexp.MustCompile("[\n" + lineBreak + "]+")

	// fromLetter undoes toLetter.
	fromLetter = strings.NewReplacer("\n\n", "\n", "\n", lineBreak)
)

// toLetter writes the paragraphs and line breaks of a DOCX file as a letter does.
// A line break beside another break stays as it is, or it could not be told from a paragraph.
func toLetter(text string) string {
	return breaks.ReplaceAllStringFunc(text, func(run string) string {
		if run == lineBreak {
			return "\n"
		}
		return strings.ReplaceAll(run, "\n", "\n\n")
	})
}

// readPaper returns the content of a DOCX file, and the place of its main text without the empty paragraphs around it.
func readPaper(data []byte) (office.Content, span, error) {
	content, err := office.Read(data)
	if err == nil && content.Format != "docx" {
		err = errors.New("sla dit sjabloon op als .docx")
	}
	main := strings.TrimRight(content.Text[:content.Main], " \t\n")
	first := len(main) - len(strings.TrimLeft(main, " \t\n"))
	return content, span{From: strings.LastIndex(main[:first], "\n") + 1, To: len(main)}, err
}

// parsePaper makes a template of a DOCX file: its main text is the one block, and each {field} a slot.
func parsePaper(id string, data []byte) (*Template, error) {
	content, main, err := readPaper(data)
	if err != nil {
		return nil, err
	}
	t := &Template{ID: id, Title: id, Fields: standardFields(), Paper: data}
	body := &paragraph{text: onlySpaces.ReplaceAllString(toLetter(content.Text[main.From:main.To]), "")}
	body.words, body.places = tokens(body.text)
	for _, at := range paperSlot.FindAllStringSubmatchIndex(body.text, -1) {
		body.markSlot(span{From: at[0], To: at[1]}, t.addPaperSlot(body.text[at[2]:at[3]], false))
	}
	outside := paperSlot.FindAllStringSubmatch(content.Text[content.Main:], -1)
	for _, match := range outside {
		t.addPaperSlot(match[1], true)
	}
	switch {
	case body.text == "":
		return nil, errors.New("in dit document staat geen tekst")
	case len(body.marks)+len(outside) == 0:
		return nil, errors.New("in dit document staat geen veld; schrijf de velden tussen accolades, zoals {bedrag}")
	}
	values, _ := t.complete(nil)
	for party, word := range shownForm(wordsOf([]*paragraph{body}), values) {
		t.field(party).Default, values[party] = word, word
	}
	t.Blocks = []Block{{ID: "tekst", Title: "De tekst van het document", Text: sourceOf(body.text, body.marks)}}
	if readerForm(values) == "jullie" {
		t.Blocks[0].form = form{address: "jullie"}
	}
	return t, t.resolve()
}

// paperName returns the name of the slot for a {field}. It is another one than the party of that name.
func paperName(label string) string {
	name := nameFor(label)
	if name == sender || name == address || name == addressee {
		return name + "-tekst"
	}
	return name
}

func (t *Template) addPaperSlot(label string, outside bool) (name string) {
	name = paperName(label)
	if !t.taken(name) {
		example := "Jansen"
		for _, pair := range [][2]string{{"nummer", "12"}, {"aantal", "12"}, {"dat", "1 mei"}, {"tijd", "10 uur"}, {"bedrag", "125 euro"}, {"plaats", "Ede"}} {
			if strings.Contains(name, pair[0]) {
				example = pair[1]
			}
		}
		t.Fields = append(t.Fields, Field{Name: name, Label: strings.TrimSpace(label), Kind: Slot, Options: []string{}, Example: example})
	}
	if f := t.field(name); f != nil {
		f.Optional, f.outside = false, f.outside || outside
	}
	return name
}

// OnPaper returns the DOCX file that the letter's template came from, with the letter in it. All else
// in the file stays as it is, but for the {fields} in its headers, footers, notes and text boxes.
func (l *Letter) OnPaper(paper []byte) ([]byte, error) {
	content, main, err := readPaper(paper)
	if err != nil {
		return nil, err
	}
	// First the grammar and the writer's own words, and then the values, so that each gets the look of its {field}.
	spelling := map[string]string{}
	for _, match := range paperSlot.FindAllStringSubmatch(content.Text[:content.Main], -1) {
		spelling[paperName(match[1])] = match[0]
	}
	var text strings.Builder
	var fills []markup.Edit
	done := 0
	for _, s := range l.Slots {
		text.WriteString(fromLetter.Replace(l.Text[done:s.From]))
		from := main.From + text.Len()
		text.WriteString(cmp.Or(spelling[s.Name], "{"+s.Name+"}"))
		fills = append(fills, markup.Edit{From: from, To: main.From + text.Len(), Text: strings.ReplaceAll(l.Text[s.From:s.To], "\n", lineBreak)})
		done = s.To
	}
	text.WriteString(fromLetter.Replace(l.Text[done:]))
	growth := text.Len() - (main.To - main.From)
	for _, at := range paperSlot.FindAllStringSubmatchIndex(content.Text[content.Main:], -1) {
		label := content.Text[content.Main:][at[2]:at[3]]
		value, ok := l.Values[paperName(label)]
		if !ok {
			return nil, fmt.Errorf("{%s} kan alleen in de gewone tekst staan, niet in een kop, voet of kader", label)
		} else if slices.Contains(l.Missing, paperName(label)) {
			value = "[" + label + "]"
		}
		fills = append(fills, markup.Edit{From: content.Main + growth + at[0], To: content.Main + growth + at[1], Text: strings.ReplaceAll(value, "\n", lineBreak)})
	}
	if text.String() != content.Text[main.From:main.To] {
		if paper, err = editPaper(paper, markup.Edit{From: main.From, To: main.To, Text: text.String()}); err != nil {
			return nil, err
		}
		if after, err := office.Read(paper); err != nil || after.Text != content.Text[:main.From]+text.String()+content.Text[main.To:] {
			return nil, errors.New("je wijzigingen passen niet in dit Word-document; maak ze in Word, en open het sjabloon opnieuw")
		}
	}
	return editPaper(paper, fills...)
}

func editPaper(paper []byte, edits ...markup.Edit) ([]byte, error) {
	paper, skipped, err := office.Edit(paper, edits)
	if err == nil && len(skipped) > 0 {
		return nil, skipped[0]
	}
	return paper, err
}
