package letter

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// maxSize keeps a long value in a much repeated slot from filling the memory.
const maxSize = 1 << 20

type span = robustparse.Span

// A prototype is the chosen blocks with an example in each slot: ordinary Dutch, which
// parses the same for every letter.
type prototype struct {
	text   string
	blocks []placed
	slots  []slot
	hidden []span   // what is left out, because an optional slot in it has no value
	uses   []string // the slots of the chosen blocks, hidden or not
	size   int      // of the examples and values together
}

// placed is a block and where it stands.
type placed struct {
	span
	Block
}

// A slot is where an example stands, with the value that is to replace it.
type slot struct {
	span
	name  string
	value string // empty for an optional slot without one
	stop  bool   // the span takes in a full stop, since the value brings its own
}

func (t *Template) prototype(ids []string, values map[string]string) (*prototype, error) {
	blocks, err := t.choose(ids)
	if err != nil {
		return nil, err
	}
	p := &prototype{}
	var text strings.Builder
	for _, block := range blocks {
		written, slots := t.withExamples(block, values, &p.size)
		if p.size > maxSize {
			return nil, errors.New("deze brief zou langer worden dan een megabyte")
		}
		for _, s := range slots {
			p.uses = append(p.uses, s.name)
		}
		hidden, shows := hiddenIn(written, slots, block.bySentence)
		if !shows {
			continue
		}
		if text.Len() > 0 {
			text.WriteString("\n\n")
		}
		text.WriteString(strings.Repeat("\n", block.space))
		at := text.Len()
		text.WriteString(written)
		p.blocks = append(p.blocks, placed{span{From: at, To: text.Len()}, block})
		for _, s := range slots {
			s.From, s.To = s.From+at, s.To+at
			p.slots = append(p.slots, s)
		}
		for _, h := range hidden {
			p.hidden = append(p.hidden, span{From: h.From + at, To: h.To + at})
		}
	}
	p.text = text.String()
	return p, nil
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
		if indexOf(blocks[:n], t.Blocks[i].ID) >= 0 {
			return nil, fmt.Errorf("het blok %q is twee keer gekozen", id)
		}
		blocks = append(blocks, t.Blocks[i])
	}
	if len(blocks) == 0 {
		return nil, errors.New("kies ten minste één blok")
	}
	return blocks, nil
}

func indexOf(blocks []Block, id string) int {
	return slices.IndexFunc(blocks, func(b Block) bool { return b.ID == id })
}

// withExamples returns a block's text with an example in each slot. It adds to size, and stops when that is too large.
func (t *Template) withExamples(block Block, values map[string]string, size *int) (string, []slot) {
	var b strings.Builder
	var slots []slot
	done := 0
	for _, match := range slotPattern.FindAllStringSubmatchIndex(block.Text, -1) {
		b.WriteString(block.Text[done:match[0]])
		if done = match[1]; match[2] < 0 { // A doubled brace.
			b.WriteByte(block.Text[match[0]])
			continue
		}
		name := strings.ToLower(block.Text[match[2]:match[3]])
		f, _ := t.Field(name)
		example, value := f.Example, f.shown(values)
		switch name {
		case salutation:
			example, value = "Geachte lezer,", t.salutation(values)
		case closing:
			example, value = "Met vriendelijke groet,", closingOf(values)
		}
		s := slot{span: span{From: b.Len(), To: b.Len() + len(example)}, name: name, value: value}
		if s.stop = strings.HasPrefix(block.Text[done:], ".") && strings.TrimRight(value, ".!?") != value; s.stop {
			s.To++
		}
		if *size += len(example) + len(value); *size > maxSize {
			break
		}
		slots = append(slots, s)
		b.WriteString(example)
	}
	return b.String() + block.Text[done:], slots
}

// shown returns what stands in a slot: its value, or else its label in brackets, or nothing if it is optional.
func (f Field) shown(values map[string]string) string {
	if f.Optional {
		return values[f.Name]
	}
	return cmp.Or(values[f.Name], "["+f.Label+"]")
}

var linePattern = regexp.MustCompile(`.+`)

// hiddenIn returns the lines or sentences that hold a slot without a value, and whether any others are left.
// Each takes along the smaller of the gaps beside it, so that paragraphs stay apart.
func hiddenIn(text string, slots []slot, bySentence bool) (hidden []span, shows bool) {
	absent := slices.DeleteFunc(slices.Clone(slots), func(s slot) bool { return s.value != "" })
	if len(absent) == 0 {
		return nil, true
	}
	var units []span
	for _, line := range linePattern.FindAllStringIndex(text, -1) {
		parts := []span{{To: line[1] - line[0]}}
		if bySentence {
			parts = robustparse.Sentences(text[line[0]:line[1]])
		}
		for _, part := range parts {
			if n := len(units) - 1; n >= 0 && inSlot(slots, span{From: units[n].To, To: line[0] + part.From}) {
				units[n].To = line[0] + part.To // An example may hold a full stop.
			} else {
				units = append(units, span{From: line[0] + part.From, To: line[0] + part.To})
			}
		}
	}
	last := len(units) - 1
	for last >= 0 && inSlot(absent, units[last]) {
		last--
	}
	if last < 0 {
		return nil, false
	}
	var before span // the gap after what was last kept
	lines := func(gap span) int { return strings.Count(text[gap.From:gap.To], "\n") }
	for i, unit := range units[:last] {
		switch after := (span{From: unit.To, To: units[i+1].From}); {
		case !inSlot(absent, unit):
			before = after
		case before.To == unit.From && i > 0 && lines(before) <= lines(after):
			hidden, before = append(hidden, span{From: before.From, To: unit.To}), after
		case before.To > 0 && lines(before) < lines(after):
			hidden, before = append(hidden, before, unit), after
		default:
			hidden = append(hidden, span{From: unit.From, To: after.To})
		}
	}
	if last < len(units)-1 {
		hidden = append(hidden, span{From: units[last].To, To: len(text)})
	}
	slices.SortFunc(hidden, func(a, b span) int { return a.From - b.From })
	return hidden, true
}

func overlap(a, b span) bool { return a.From < b.To && b.From < a.To }

func inSlot(slots []slot, at span) bool {
	return slices.ContainsFunc(slots, func(s slot) bool { return overlap(s.span, at) })
}

func (p *prototype) isHidden(at span) bool {
	return slices.ContainsFunc(p.hidden, func(h span) bool { return overlap(h, at) })
}

// words returns the places of the words in a block that are among the forms, outside its slots.
func (p *prototype) words(block span, forms ...string) (spans []span) {
	for _, token := range robustparse.Tokenize(p.text[block.From:block.To]) {
		at := span{From: block.From + token.From, To: block.From + token.To}
		if slices.ContainsFunc(forms, func(form string) bool { return strings.EqualFold(token.Form, form) }) && !inSlot(p.slots, at) {
			spans = append(spans, at)
		}
	}
	return spans
}

// moved returns where a span is after edits. What is put in at its edges comes to lie inside it, or else outside.
func moved(s span, edits []spreadsheet.Edit, inside bool) span {
	to := s
	for _, e := range edits {
		growth := len(e.Text) - (e.To - e.From)
		if e.From < s.From || e.To == s.From && !inside {
			to.From += max(growth, e.From-s.From)
		}
		if e.From < s.To || e.To == s.To && inside {
			to.To += max(growth, e.From-s.To)
		}
	}
	return to
}

// apply makes the grammar's edits, which lie outside the slots.
func (p *prototype) apply(edits []spreadsheet.Edit) {
	p.text = spreadsheet.Apply(p.text, edits)
	for i := range p.blocks {
		p.blocks[i].span = moved(p.blocks[i].span, edits, true)
	}
	for i := range p.slots {
		p.slots[i].span = moved(p.slots[i].span, edits, false)
	}
	for i := range p.hidden {
		p.hidden[i] = moved(p.hidden[i], edits, true)
	}
}

// A mark is a stretch of a letter that stands for something else in the template: a slot's
// value, or the empty place of what is hidden.
type mark struct {
	span
	name   string // of the slot
	source string // the template's text
}

// fill returns a part of the text as the letter shows it, its marks, and the edits that lead there.
func (p *prototype) fill(part span) (text string, marks []mark, edits []spreadsheet.Edit) {
	fills := slices.DeleteFunc(slices.Clone(p.slots), func(s slot) bool { return p.isHidden(s.span) })
	for _, h := range p.hidden {
		fills = append(fills, slot{span: h})
	}
	slices.SortStableFunc(fills, func(a, b slot) int { return a.From - b.From })
	var b strings.Builder
	done := part.From
	for _, s := range fills {
		if !overlap(s.span, part) {
			continue
		}
		b.WriteString(p.text[done:s.From])
		marks = append(marks, mark{span{From: b.Len(), To: b.Len() + len(s.value)}, s.name, p.source(s.span)})
		edits = append(edits, spreadsheet.Edit{From: s.From, To: s.To, Text: s.value})
		b.WriteString(s.value)
		done = s.To
	}
	return b.String() + p.text[done:part.To], marks, edits
}

// source returns a part of the text as a template has it.
func (p *prototype) source(part span) string {
	var marks []mark
	for _, s := range p.slots {
		if !overlap(s.span, part) {
			continue
		}
		m := mark{span{From: s.From - part.From, To: s.To - part.From}, s.name, "{" + s.name + "}"}
		if s.stop {
			m.source += "."
		}
		marks = append(marks, m)
	}
	return sourceOf(p.text[part.From:part.To], marks)
}

var braces = strings.NewReplacer("{", "{{", "}", "}}")

// sourceOf returns a text with the template's text in place of each mark.
func sourceOf(text string, marks []mark) string {
	slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Or(a.From-b.From, a.To-b.To) })
	var b strings.Builder
	done := 0
	for _, m := range marks {
		b.WriteString(braces.Replace(text[done:max(done, m.From)]) + m.source)
		done = max(done, m.To)
	}
	return b.String() + braces.Replace(text[done:])
}
