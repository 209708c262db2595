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
}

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

// parseOnce is a Parse for drafts. They hold no choices, so n is always the same.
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
func (c *Composer) Compose(t *Template, blocks []string, values map[string]string) (*Letter, error) {
	values, err := t.complete(values)
	if err != nil {
		return nil, err
	}
	d, err := t.draft(blocks, values)
	if err != nil {
		return nil, err
	}
	prototype := spreadsheet.Document{Text: d.text}
	var changes []spreadsheet.Change
	fields := map[int]string{} // by the place of each party's word
	for _, f := range t.Fields {
		switch {
		case f.Name == sender && values[sender] != f.Default:
			changes = append(changes, spreadsheet.Change{Convert: values[sender]})
		case f.Name == address && readerForm(values) != f.Default:
			changes = append(changes, spreadsheet.Change{Convert: readerForm(values)})
		case f.Kind == Noun:
			mentions := d.mentions(f.Default)
			for i, m := range mentions {
				fields[m.From] = f.Name
				if noun := c.asNoun(values[f.Name]); noun != f.Default {
					changes = append(changes, spreadsheet.Change{At: m.From, Form: noun})
				}
				if i > 0 {
					prototype.Links = append(prototype.Links, spreadsheet.Link{Word: m, Target: &mentions[0]})
				}
			}
		}
	}
	var edits []spreadsheet.Edit
	if len(changes) > 0 {
		edits, err = spreadsheet.New(c.lex, c.parseOnce, spreadsheet.Document{Text: d.text}).Change(changes...)
	}
	if refusal, ok := errors.AsType[*spreadsheet.Refusal](err); ok && fields[refusal.From] != "" {
		return nil, fmt.Errorf("%s: %w", fields[refusal.From], err)
	} else if err != nil {
		return nil, err
	}
	return d.fill(prototype, edits), nil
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
			return nil, fmt.Errorf("%s: de waarde is geen geldige tekst", f.Name)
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
