package letter

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/robustparse"
)

// ownBlock starts the ID of a block that the writer added.
const ownBlock = "eigen-"

// maxParts bounds the paragraphs and the slots of a letter, and so the work of finding them again.
const maxParts = 500

var errParts = fmt.Errorf("een brief die je bewerkt heeft hoogstens %d alinea's en %[1]d velden", maxParts)

// A Draft is a letter in the making: what [Composer.Compose] takes.
type Draft struct {
	Template *Template
	Blocks   []string
	Values   map[string]string
}

// Revise returns the draft that gives text, which is the letter of d as its writer has changed it.
// The writer's sentences become part of the template, so that they follow the parties like the rest.
// Slots stay slots: a value that was typed over is the field's new value, and so is a party that was
// changed throughout. A slot's [label] or {name} in the text makes a slot there.
//
// The fields to add need a Label, and a Kind with an Example: a Slot's value, or a Noun's word in the text.
func (c *Composer) Revise(d Draft, text string, add ...Field) (Draft, error) {
	t := *d.Template
	values, err := t.complete(d.Values)
	if err != nil {
		return d, err
	}
	text = onlySpaces.ReplaceAllString(charset.UnixLines(text), "")
	for name, value := range values { // A slot lies within one paragraph.
		if tight := blankLines.ReplaceAllString(value, "\n"); tight != value {
			text, values[name] = strings.ReplaceAll(text, value, tight), tight
		}
	}
	was, err := c.paragraphs(&t, d.Blocks, values)
	if err != nil {
		return d, err
	}
	now := splitParagraphs(text, nil, "")
	if len(now) == 0 {
		return d, errors.New("de brief is leeg")
	} else if len(now) > maxParts {
		return d, errParts
	}
	r := &revision{Composer: c, t: &t, was: was, now: now, values: values, typed: map[string]string{}}
	t.Fields = slices.Clone(t.Fields)
	for _, f := range add {
		if err := r.add(f); err != nil {
			return d, err
		}
	}
	r.follow()
	chosen := r.blocks(c.formFor(&t, values))
	t.Blocks = weave(chosen, t.Blocks)
	if err := t.resolve(); err != nil {
		return d, err
	}
	revised := Draft{Template: &t, Values: map[string]string{}}
	for name, value := range d.Values {
		f, _ := t.Field(name)
		revised.Values[f.Name] = value
	}
	maps.Copy(revised.Values, r.typed)
	for _, b := range chosen {
		revised.Blocks = append(revised.Blocks, b.ID)
	}
	return revised, nil
}

// A revision is the work of one call of Revise.
type revision struct {
	*Composer
	t        *Template
	was, now []*paragraph
	values   map[string]string // of all fields
	typed    map[string]string // those that the writer changed in the text
}

func (r *revision) set(name, value string) { r.values[name], r.typed[name] = value, value }

// A paragraph is one of a letter, as it was composed or as it is now.
type paragraph struct {
	text   string
	words  []string
	places []span // of the words
	space  int    // more blank lines before it than one
	marks  []mark
	block  string     // the ID of its block
	twin   *paragraph // the same one in the other version
}

func (p *paragraph) unchanged() bool { return p.twin != nil && p.twin.text == p.text }

// paragraphs returns those of a letter, with what is hidden in the same form as the rest.
func (c *Composer) paragraphs(t *Template, blocks []string, values map[string]string) (all []*paragraph, err error) {
	p, err := t.prototype(blocks, values)
	if err != nil {
		return nil, err
	}
	if max(len(p.slots), len(blankLines.FindAllStringIndex(p.text, -1))) > maxParts {
		return nil, errParts
	}
	grammar, _, err := c.grammar(t, p, c.formFor(t, values), nil)
	if err != nil {
		return nil, err
	}
	p.apply(grammar)
	for _, b := range p.blocks {
		text, marks, _ := p.fill(b.span)
		all = append(all, splitParagraphs(text, marks, b.ID)...)
	}
	return all, nil
}

var paragraphPattern = regexp.MustCompile(`.+(\n.+)*`)

func splitParagraphs(text string, marks []mark, block string) (all []*paragraph) {
	end := -len("\n\n")
	for _, at := range paragraphPattern.FindAllStringIndex(text, -1) {
		p := &paragraph{text: text[at[0]:at[1]], space: min(at[0]-end-len("\n\n"), maxSpace), block: block}
		p.words, p.places = tokens(p.text)
		for _, m := range marks {
			if at[0] <= m.From && m.To <= at[1] {
				m.From, m.To = m.From-at[0], m.To-at[0]
				p.marks = append(p.marks, m)
			}
		}
		all, end = append(all, p), at[1]
	}
	return all
}

// add gives the template a field, with its example as the value.
func (r *revision) add(f Field) error {
	label, value := oneLine(strings.NewReplacer("[", "(", "]", ")").Replace(f.Label)), strings.TrimSpace(f.Example)
	switch {
	case nameFor(label) == "" || value == "" || f.Kind != Slot && f.Kind != Noun:
		return errors.New("een veld heeft een naam en een voorbeeld nodig")
	case slices.ContainsFunc(r.t.Fields, func(other Field) bool { return strings.EqualFold(other.Label, label) }):
		return fmt.Errorf("er is al een veld ‘%s’", label)
	case f.Kind == Noun && (len(robustparse.Tokenize(value)) != 1 || !r.isNoun(value)):
		return fmt.Errorf("‘%.80s’ is geen zelfstandig naamwoord; een partij is één woord, zoals ‘huurder’", value)
	case f.Kind == Noun && slices.ContainsFunc(r.t.Fields, func(other Field) bool {
		return other.Kind == Noun && strings.EqualFold(bare(r.values[other.Name]), value)
	}):
		return fmt.Errorf("‘%s’ is al een partij", value)
	}
	f = Field{Name: r.t.freeName(label), Label: label, Kind: f.Kind, Options: []string{}, Example: oneLine(value)}
	if f.Kind == Noun {
		value = strings.ToLower(value)
		f.Default, f.Example, f.Options = value, value, []string{value}
	}
	r.t.Fields = append(r.t.Fields, f)
	r.set(f.Name, value)
	return nil
}

// nameFor returns the words of a label, in small letters and joined by hyphens.
func nameFor(label string) string {
	return strings.Join(strings.FieldsFunc(strings.ToLower(label), func(r rune) bool {
		return !unicode.IsLetter(r) && r != '_' && (r < '0' || r > '9')
	}), "-")
}

func (t *Template) freeName(label string) string {
	name := nameFor(label)
	for n := 2; t.taken(name); n++ {
		name = fmt.Sprint(nameFor(label), "-", n)
	}
	return name
}

// blocks returns the blocks of the text as it is now. A new paragraph is a block of its own,
// unless it stands within another.
func (r *revision) blocks(current form) (chosen []Block) {
	for i, p := range r.now {
		next := slices.IndexFunc(r.now[i:], func(other *paragraph) bool { return other.twin != nil })
		switch {
		case p.twin != nil:
			p.block = p.twin.block
		case i > 0 && next >= 0 && r.now[i+next].twin.block == r.now[i-1].block:
			p.block = r.now[i-1].block
		}
	}
	for rest := r.now; len(rest) > 0; {
		n := 1
		for n < len(rest) && rest[0].block != "" && rest[n].block == rest[0].block {
			n++
		}
		var b Block
		if i := indexOf(r.t.Blocks, rest[0].block); i >= 0 && indexOf(chosen, rest[0].block) < 0 {
			b = r.t.Blocks[i]
		}
		for number := 1; b.ID == ""; number++ {
			if id := fmt.Sprint(ownBlock, number); indexOf(r.t.Blocks, id) < 0 && indexOf(chosen, id) < 0 {
				b.ID = id
			}
		}
		chosen, rest = append(chosen, r.rewrite(b, rest[:n], current)), rest[n:]
	}
	return chosen
}

// rewrite gives a block its paragraphs. If they are as they were, it stays in the form that it was written in.
func (r *revision) rewrite(b Block, paragraphs []*paragraph, current form) Block {
	b.space = paragraphs[0].space
	was := slices.DeleteFunc(slices.Clone(r.was), func(p *paragraph) bool { return p.block != b.ID })
	// An own block may mix ik and wij. Once it has been put in one of them, that is its text.
	same := len(was) == len(paragraphs) && cmp.Or(b.form[sender], current[sender]) == current[sender]
	var source strings.Builder
	for i, p := range paragraphs {
		if same = same && p.unchanged() && p.twin == was[i] && (i == 0 || p.space == was[i].space); i > 0 {
			source.WriteString(strings.Repeat("\n", 2+p.space))
		}
		source.WriteString(sourceOf(p.text, p.marks))
	}
	if same {
		return b
	}
	text := source.String()
	b.bySentence = b.bySentence || r.t.besideOptional(text) > r.t.besideOptional(b.Text)
	if b.Text, b.form = text, current; strings.HasPrefix(b.ID, ownBlock) {
		b.Title = r.t.titleFor(text)
	}
	return b
}

// besideOptional counts the other sentences on the lines that hold an optional slot.
func (t *Template) besideOptional(text string) (n int) {
	for line := range strings.SplitSeq(text, "\n") {
		written, slots := t.withExamples(Block{Text: line}, map[string]string{addressee: audiences[0].name}, new(int))
		if slices.ContainsFunc(slots, func(s slot) bool { return s.value == "" }) {
			n += len(robustparse.Sentences(written)) - 1
		}
	}
	return n
}

// titleFor returns the first words of a block.
func (t *Template) titleFor(text string) string {
	const letters = 32
	title := oneLine(slotPattern.ReplaceAllStringFunc(text, func(slot string) string {
		f, _ := t.Field(strings.Trim(slot, "{}"))
		return cmp.Or(f.Label, strings.Trim(slot, "{}"))
	}))
	if utf8.RuneCountInString(title) > letters {
		title = strings.TrimSpace(string([]rune(title)[:letters])) + "…"
	}
	return cmp.Or(title, "Eigen tekst")
}

// weave returns the chosen blocks in their order, with each other block of all after the one that it followed there.
func weave(chosen, all []Block) []Block {
	woven, at := slices.Clone(chosen), 0
	for _, b := range all {
		if i := indexOf(woven, b.ID); i >= 0 {
			at = i + 1
		} else {
			woven, at = slices.Insert(woven, at, b), at+1
		}
	}
	return woven
}

// AsTemplate returns a template whose defaults are the draft's parties, and its blocks in their order.
// Other blocks become optional, or go if the writer wrote them. The values of slots are not kept.
func (d Draft) AsTemplate(title string) (*Template, error) {
	t := *d.Template
	values, errValues := t.complete(d.Values)
	chosen, errBlocks := t.choose(d.Blocks)
	if err := cmp.Or(errValues, errBlocks); err != nil {
		return nil, err
	}
	if t.Title = oneLine(title); t.Title != d.Template.Title {
		t.Description = ""
	}
	t.Blocks = slices.DeleteFunc(weave(chosen, t.Blocks), func(b Block) bool { return strings.HasPrefix(b.ID, ownBlock) && indexOf(chosen, b.ID) < 0 })
	t.Fields = slices.DeleteFunc(slices.Clone(t.Fields), func(f Field) bool {
		return f.Kind == Slot && f.Name != surname && !f.outside && !slices.ContainsFunc(t.Blocks, func(b Block) bool { return slices.Contains(b.Fields, f.Name) })
	})
	for i, f := range t.Fields {
		if f.Kind == Noun {
			t.Fields[i].Default = strings.ToLower(oneLine(values[f.Name]))
		} else if f.Kind == Choice && (f.Name != addressee || readerForm(values) == "jullie" || values[addressee] == "meerdere") {
			t.Fields[i].Default = values[f.Name] // One reader's sex is no default for the next.
		}
	}
	for i, b := range t.Blocks {
		t.Blocks[i].Optional = indexOf(chosen, b.ID) < 0
		if written := d.Template.formOf(b); !maps.Equal(written, t.formOf(b)) {
			t.Blocks[i].form = written
		}
	}
	return &t, t.resolve()
}
