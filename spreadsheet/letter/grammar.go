package letter

import (
	"bytes"
	"maps"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/spreadsheet"
)

// A form gives the word for each party of a text: afzender, aanspreekvorm and the template's nouns.
type form map[string]string

// pronouns lists the words that show which form a text is in.
var pronouns = map[string][]string{
	"ik": {"ik", "mij", "me", "mijn"}, "wij": {"wij", "we", "ons", "onze"},
	"u": {"u", "uw"}, "jij": {"jij", "jou", "jouw"}, "je": {"je"}, "jullie": {"jullie"},
}

func pronounsOf(forms ...string) (words []string) {
	for _, form := range forms {
		words = append(words, pronouns[form]...)
	}
	return words
}

func (f Field) isParty() bool { return f.Kind == Noun || f.Name == sender || f.Name == address }

// formOf returns the form that a block is written in.
func (t *Template) formOf(b Block) form {
	written := form{}
	for _, f := range t.Fields {
		if f.isParty() {
			written[f.Name] = f.Default
		}
	}
	maps.Copy(written, b.form)
	return written
}

// formFor returns the form that values ask for.
func (c *Composer) formFor(t *Template, values map[string]string) form {
	wanted := form{sender: values[sender], address: readerForm(values)}
	for _, f := range t.Fields {
		if f.Kind == Noun {
			wanted[f.Name] = c.asNoun(values[f.Name])
		}
	}
	return wanted
}

// asNoun takes away the capitals that a spreadsheet cell gives an ordinary noun.
func (c *Composer) asNoun(value string) string {
	words := strings.Fields(value)
	last := words[len(words)-1]
	if lower := strings.ToLower(last); c.lex.Frequency(lower) >= c.lex.Frequency(last) && c.lex.Known(lower) {
		words[len(words)-1] = lower
	}
	return strings.Join(words, " ")
}

// bare returns a noun without its article.
func bare(noun string) string { return noun[strings.LastIndex(noun, " ")+1:] }

// grammar returns the edits that put each block in the wanted form, but for the spans to skip, and what is in doubt after them.
func (c *Composer) grammar(t *Template, p *prototype, wanted form, skip []span) (edits []spreadsheet.Edit, doubts []string, _ error) {
	for rest := slices.Clone(p.blocks); len(rest) > 0; {
		// Blocks in one form are one text. The others are blanked out, so that offsets hold.
		first, text := rest[0].form, bytes.Repeat([]byte("\n"), len(p.text))
		var group []placed
		rest = slices.DeleteFunc(rest, func(b placed) bool {
			if maps.Equal(b.form, first) {
				group = append(group, b)
				copy(text[b.From:], p.text[b.From:b.To])
			}
			return maps.Equal(b.form, first)
		})
		for _, s := range skip {
			copy(text[s.From:s.To], bytes.Repeat([]byte(" "), s.To-s.From))
		}
		more, err := c.convert(t, &prototype{text: string(text), blocks: group, slots: p.slots}, wanted)
		if err != nil {
			return nil, nil, err
		}
		edits = append(edits, more.Edits...)
		for _, d := range more.Doubts {
			if !inSlot(p.slots, span{From: d.From, To: d.To}) && !slices.Contains(doubts, d.Message) {
				doubts = append(doubts, d.Message)
			}
		}
	}
	slices.SortStableFunc(edits, func(a, b spreadsheet.Edit) int { return a.From - b.From })
	return slices.DeleteFunc(edits, func(e spreadsheet.Edit) bool {
		at := span{From: e.From, To: e.To}
		return inSlot(p.slots, at) || slices.ContainsFunc(skip, func(s span) bool { return overlap(s, at) })
	}), doubts, nil
}

// convert returns the edits for blocks that are all written in one form.
func (c *Composer) convert(t *Template, p *prototype, wanted form) (outcome spreadsheet.Outcome, err error) {
	written, whole := t.formOf(p.blocks[0].Block), span{To: len(p.text)}
	var parties []string
	changes := map[string][]spreadsheet.Change{}
	var all []spreadsheet.Change
	for _, f := range t.Fields {
		switch differs := !strings.EqualFold(wanted[f.Name], written[f.Name]); {
		case f.Kind == Noun && differs:
			for _, m := range p.words(whole, bare(written[f.Name])) {
				changes[f.Name] = append(changes[f.Name], spreadsheet.Change{At: m.From, Form: wanted[f.Name]})
			}
		case differs, f.Name == address && p.blocks[0].form != nil && p.words(whole, strayReaders(wanted[address])...) != nil:
			changes[f.Name] = []spreadsheet.Change{{Convert: wanted[f.Name]}}
		}
		if changes[f.Name] != nil {
			parties, all = append(parties, f.Name), append(all, changes[f.Name]...)
		}
	}
	if all == nil {
		return outcome, nil
	}
	sheet := spreadsheet.New(c.lex, c.parseOnce, spreadsheet.Document{Text: p.text})
	if outcome, err = sheet.Revise(all...); err == nil {
		return outcome, nil
	}
	for _, party := range parties[:len(parties)-1] {
		if _, err := sheet.Change(changes[party]...); err != nil {
			return outcome, &ValueError{party, err}
		}
	}
	return outcome, &ValueError{parties[len(parties)-1], err}
}

// strayReaders returns the pronouns that cannot stay in a text for such a reader. A writer's own
// sentence may have them, whatever form the letter was in. Ik and wij can go together.
func strayReaders(reader string) []string {
	if reader == "u" {
		return pronounsOf("jij", "je", "jullie")
	}
	return pronouns["u"]
}
