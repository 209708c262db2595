package letter

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// maxSize keeps a long value in a much repeated slot from filling the memory.
const maxSize = 1 << 20

// A draft is the chosen blocks with an example in each slot: ordinary Dutch, which
// parses the same for every letter.
type draft struct {
	text    string
	slots   []slot
	missing []string
	size    int // of the examples and values together
}

// A slot is where an example stands in a draft, with the value that is to replace it.
type slot struct {
	Filled
	value string
}

func (t *Template) draft(ids []string, values map[string]string) (*draft, error) {
	blocks, err := t.choose(ids)
	if err != nil {
		return nil, err
	}
	d := &draft{}
	var b strings.Builder
	for _, block := range blocks {
		for paragraph := range strings.SplitSeq(block.Text, "\n\n") {
			separator := "\n\n"
			for line := range strings.SplitSeq(paragraph, "\n") {
				if line == "" || t.lacksOptional(line, values) {
					continue
				}
				if b.Len() > 0 {
					b.WriteString(separator)
				}
				separator = "\n"
				d.writeLine(&b, line, t, values)
				if d.size > maxSize {
					return nil, errors.New("deze brief zou langer worden dan een megabyte")
				}
			}
		}
	}
	d.text = b.String()
	return d, nil
}

func (t *Template) choose(ids []string) ([]Block, error) {
	if ids == nil {
		return slices.DeleteFunc(slices.Clone(t.Blocks), func(b Block) bool { return b.Optional }), nil
	}
	var blocks []Block
	for n, id := range ids {
		i := slices.IndexFunc(t.Blocks, func(b Block) bool { return strings.EqualFold(b.ID, strings.TrimSpace(id)) })
		if i < 0 {
			return nil, fmt.Errorf("het sjabloon %s heeft geen blok %q", t.ID, id)
		}
		if slices.ContainsFunc(blocks[:n], func(b Block) bool { return b.ID == t.Blocks[i].ID }) {
			return nil, fmt.Errorf("het blok %q is twee keer gekozen", id)
		}
		blocks = append(blocks, t.Blocks[i])
	}
	if len(blocks) == 0 {
		return nil, errors.New("kies ten minste één blok")
	}
	return blocks, nil
}

// lacksOptional reports whether a line has an optional slot without a value.
func (t *Template) lacksOptional(line string, values map[string]string) bool {
	return slices.ContainsFunc(slotPattern.FindAllStringSubmatch(line, -1), func(match []string) bool {
		f, _ := t.Field(match[1])
		return f.Optional && values[f.Name] == ""
	})
}

func (d *draft) writeLine(b *strings.Builder, line string, t *Template, values map[string]string) {
	done := 0
	for _, match := range slotPattern.FindAllStringSubmatchIndex(line, -1) {
		b.WriteString(line[done:match[0]])
		done = match[1]
		name := strings.ToLower(line[match[2]:match[3]])
		f, _ := t.Field(name)
		example, value := f.Example, values[name]
		switch {
		case name == salutation:
			example, value = "Geachte lezer,", t.salutation(values)
		case name == closing:
			example, value = "Met vriendelijke groet,", closingOf(values)
		case value == "":
			value = "[" + f.Label + "]"
			if !slices.Contains(d.missing, name) {
				d.missing = append(d.missing, name)
			}
		}
		s := slot{Filled{name, b.Len(), b.Len() + len(example)}, value}
		if strings.HasPrefix(line[done:], ".") && strings.ContainsAny(value[len(value)-1:], ".!?") {
			s.To++ // the value brings its own full stop
		}
		d.slots = append(d.slots, s)
		if d.size += len(example) + len(value); d.size > maxSize {
			return
		}
		b.WriteString(example)
	}
	b.WriteString(line[done:])
}

func (d *draft) inSlot(from, to int) bool {
	return slices.ContainsFunc(d.slots, func(s slot) bool { return from < s.To && to > s.From })
}

// mentions returns the places of a party's word.
func (d *draft) mentions(word string) (spans []robustparse.Span) {
	for _, token := range robustparse.Tokenize(d.text) {
		if strings.EqualFold(token.Form, word) && !d.inSlot(token.From, token.To) {
			spans = append(spans, robustparse.Span{From: token.From, To: token.To})
		}
	}
	return spans
}

// fill makes the grammar's edits outside the slots, and puts the values in the slots.
func (d *draft) fill(prototype spreadsheet.Document, grammar []spreadsheet.Edit) *Letter {
	grammar = slices.DeleteFunc(grammar, func(e spreadsheet.Edit) bool { return d.inSlot(e.From, e.To) })
	l := &Letter{Missing: d.missing}
	var edits []spreadsheet.Edit
	shift := 0
	add := func(e spreadsheet.Edit) {
		edits = append(edits, e)
		shift += len(e.Text) - (e.To - e.From)
	}
	for _, s := range d.slots {
		for ; len(grammar) > 0 && grammar[0].From <= s.From; grammar = grammar[1:] {
			add(grammar[0])
		}
		l.Slots = append(l.Slots, Filled{s.Name, s.From + shift, s.From + shift + len(s.value)})
		add(spreadsheet.Edit{From: s.From, To: s.To, Text: s.value})
	}
	l.Document = prototype.Apply(append(edits, grammar...))
	return l
}
