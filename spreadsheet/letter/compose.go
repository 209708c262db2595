package letter

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// A Letter is a filled-in template. Its text is plain: a blank line ends a paragraph and a
// single line end is a line break. Its links tie together the mentions of each party.
type Letter struct {
	spreadsheet.Document
	Slots   []Filled
	Missing []string // the required slots without a value, which the text shows as [label]

	Values  map[string]string // of each field on which this letter depends, with the defaults filled in
	Doubts  []string          // in Dutch: what could not follow the parties
	Heading *Heading          // what stands above a letter from a [Template.Posted] template
}

// A ValueError says why a field cannot take its value, in Dutch.
type ValueError struct {
	Field string
	Err   error
}

func (e *ValueError) Error() string { return e.Field + ": " + e.Err.Error() }
func (e *ValueError) Unwrap() error { return e.Err }

// Filled is the place of a slot's value in the text, in bytes.
type Filled struct {
	Name     string
	From, To int
}

// maxParses bounds the sentences that a Composer remembers.
const maxParses = 2000

// A Composer fills in templates. It parses each sentence of a template once, however many
// letters are made from it, and is safe for concurrent use.
type Composer struct {
	lex   *lexicon.Lexicon
	parse spreadsheet.Parse

	mu     sync.Mutex
	parses map[string]*robustparse.Sentence
}

// NewComposer returns a Composer.
func NewComposer(lex *lexicon.Lexicon, parse spreadsheet.Parse) *Composer {
	return &Composer{lex: lex, parse: parse, parses: map[string]*robustparse.Sentence{}}
}

// parseOnce is a Parse for prototypes. They hold no choices, so n is always the same.
func (c *Composer) parseOnce(sentence string, n int) *robustparse.Sentence {
	c.mu.Lock()
	parsed := c.parses[sentence]
	c.mu.Unlock()
	if parsed != nil {
		return parsed
	}
	parsed = c.parse(sentence, n)
	c.mu.Lock()
	defer c.mu.Unlock()
	if len(c.parses) >= maxParses {
		clear(c.parses)
	}
	c.parses[sentence] = parsed
	return parsed
}

// Compose writes a letter from the blocks with the given IDs, in that order; nil means those
// that are not optional. Values are by field name, in any case; an empty one means the default.
// A slot's value goes in after the grammar is done, so it is never parsed or changed.
// A value that its field cannot take gives a [*ValueError].
func (c *Composer) Compose(t *Template, blocks []string, values map[string]string) (*Letter, error) {
	values, err := t.complete(values)
	if err != nil {
		return nil, err
	}
	p, err := t.prototype(blocks, values)
	if err != nil {
		return nil, err
	}
	grammar, doubts, err := c.grammar(t, p, c.formFor(t, values), p.hidden)
	if err != nil {
		return nil, err
	}
	links, uses := t.parties(p)
	l := &Letter{Values: map[string]string{}, Doubts: doubts}
	for _, f := range t.Fields {
		if f.always() || slices.Contains(uses, f.Name) {
			l.Values[f.Name] = values[f.Name]
		}
	}
	l.Document = spreadsheet.Document{Text: p.text, Links: links}.Apply(grammar)
	p.apply(grammar)
	_, marks, fills := p.fill(span{To: len(p.text)})
	l.Document = l.Apply(fills)
	for _, m := range marks {
		if m.name != "" {
			l.Slots = append(l.Slots, Filled{m.name, m.From, m.To})
			l.require(t, m.name)
		}
	}
	for _, f := range t.Fields {
		if f.always() {
			l.require(t, f.Name)
		}
	}
	if t.posted {
		if l.Heading, err = t.heading(values); err != nil {
			return nil, err
		}
	}
	return l, nil
}

// always reports whether a field counts whichever blocks are chosen.
func (f Field) always() bool { return f.Heading || f.outside || f.Name == surname && !f.Optional }

// require notes that a slot is missing, if it is.
func (l *Letter) require(t *Template, name string) {
	if f, ok := t.Field(name); ok && !f.Optional && l.Values[name] == "" && !slices.Contains(l.Missing, name) {
		l.Missing = append(l.Missing, name)
	}
}

// parties returns the links between the mentions of each party, and the fields on which the text depends.
func (t *Template) parties(p *prototype) (links []spreadsheet.Link, uses []string) {
	uses = slices.Clone(p.uses)
	for _, f := range t.Fields {
		var mentions []span
		for _, b := range p.blocks {
			if f.Kind == Noun {
				mentions = append(mentions, slices.DeleteFunc(p.words(b.span, bare(t.formOf(b.Block)[f.Name])), p.isHidden)...)
			}
		}
		for i, m := range mentions {
			if i == 0 {
				uses = append(uses, f.Name)
			} else {
				links = append(links, spreadsheet.Link{Word: m, Target: &mentions[0]})
			}
		}
	}
	whole := span{To: len(p.text)}
	if slices.Contains(uses, salutation) {
		uses = append(uses, surname)
	}
	if slices.Contains(uses, closing) || p.words(whole, pronounsOf("ik", "wij")...) != nil {
		uses = append(uses, sender)
	}
	if slices.Contains(uses, closing) || slices.Contains(uses, salutation) || p.words(whole, pronounsOf("u", "jij", "je", "jullie")...) != nil {
		uses = append(uses, address, addressee)
	}
	return links, uses
}

// complete returns a value for every field, with the choices in their standard spelling.
func (t *Template) complete(given map[string]string) (map[string]string, error) {
	values := map[string]string{}
	for _, key := range slices.Sorted(maps.Keys(given)) {
		f, ok := t.Field(key)
		value := strings.TrimSpace(strings.ReplaceAll(given[key], "\r\n", "\n"))
		switch {
		case !ok:
			return nil, fmt.Errorf("het sjabloon %s heeft geen veld %q", t.ID, key)
		case !utf8.ValidString(value):
			return nil, &ValueError{f.Name, errors.New("de waarde is geen geldige tekst")}
		case value == "":
			continue
		case values[f.Name] != "":
			return nil, fmt.Errorf("%s: dit veld is twee keer ingevuld", f.Name)
		case f.Kind == Choice:
			var err error
			if value, err = f.option(value); err != nil {
				return nil, err
			}
		}
		values[f.Name] = value
	}
	for _, f := range t.Fields {
		values[f.Name] = cmp.Or(values[f.Name], f.Default)
	}
	return values, nil
}
