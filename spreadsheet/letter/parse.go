package letter

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/lithammer/dedent"

	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	versionKey = "meelezer-brief"
	version    = "1"
)

var (
	headingPattern = regexp.MustCompile(`^\[\s*(\pL+)\s+([\pL\d_-]+)\s*\]$`)
	slotPattern    = regexp.MustCompile(`\{([\pL\d_-]+)\}`)

	// keys lists what each kind of section may say; "" is the top of the file.
	keys = map[string][]string{
		"":       {versionKey, "titel", "omschrijving", sender, address, addressee, "lezer"},
		"partij": {"vraag", "woord", "keuzes"},
		"veld":   {"vraag", "voorbeeld", "standaard", "optioneel"},
		"blok":   {"titel", "optioneel"},
	}
)

// A section is a heading such as [blok opening] with the lines under it.
type section struct {
	kind, name string
	line       int
	values     map[string]string
	text       []string
}

// Parse reads a template in the format of docs/letters.md. An error names the line, in Dutch.
func Parse(id string, data []byte) (*Template, error) {
	text, _, err := charset.Decode(data)
	if err != nil {
		return nil, err
	}
	sections, err := split(charset.UnixLines(text))
	switch v := sections[0].values[versionKey]; {
	case v == "":
		return nil, fmt.Errorf("dit is geen briefsjabloon: de eerste regel moet ‘%s: %s’ zijn", versionKey, version)
	case v != version:
		return nil, fmt.Errorf("dit sjabloon heeft versie %s en vraagt om een nieuwere Meelezer", v)
	case err != nil:
		return nil, err
	}
	t := &Template{ID: id}
	for _, s := range sections {
		if err := t.add(s); err != nil {
			return nil, fmt.Errorf("regel %d: %w", s.line, err)
		}
	}
	return t, t.resolve()
}

// split returns the sections, also those before an error.
func split(text string) ([]*section, error) {
	sections := []*section{{line: 1, values: map[string]string{}}}
	for i, line := range strings.Split(text, "\n") {
		s := sections[len(sections)-1]
		line = strings.TrimRight(line, " \t")
		heading := headingPattern.FindStringSubmatch(strings.ToLower(line))
		key, value, isValue := strings.Cut(line, ":")
		key = strings.ToLower(strings.TrimSpace(key))
		_, repeated := s.values[key]
		switch {
		case s.kind == "blok" && (line == "" || line[0] == ' ' || line[0] == '\t'):
			s.text = append(s.text, line)
		case line == "" || line[0] == '#':
		case heading != nil && keys[heading[1]] != nil:
			sections = append(sections, &section{kind: heading[1], name: heading[2], line: i + 1, values: map[string]string{}})
		case line[0] == '[':
			return sections, fmt.Errorf("regel %d: een kop is [partij naam], [veld naam] of [blok naam]", i+1)
		case !isValue || !slices.Contains(keys[s.kind], key):
			return sections, fmt.Errorf("regel %d: hier kan alleen %s staan; de tekst van een blok springt in", i+1, strings.Join(keys[s.kind], ":, ")+":")
		case repeated:
			return sections, fmt.Errorf("regel %d: ‘%s’ staat er al", i+1, key)
		default:
			s.values[key] = strings.TrimSpace(value)
		}
	}
	return sections, nil
}

func (t *Template) add(s *section) error {
	optional := strings.ToLower(s.values["optioneel"])
	if optional != "" && optional != "ja" && optional != "nee" {
		return errors.New("optioneel is ‘ja’ of ‘nee’")
	}
	if _, taken := t.Field(s.name); s.kind != "blok" && (taken || s.name == salutation || s.name == closing) {
		return fmt.Errorf("de naam ‘%s’ is al in gebruik", s.name)
	}
	f := Field{Name: s.name, Label: cmp.Or(s.values["vraag"], s.name), Options: []string{}}
	switch s.kind {
	case "":
		return t.addTop(s)
	case "partij":
		f.Kind, f.Default = Noun, strings.ToLower(cmp.Or(s.values["woord"], s.name))
		f.Options = append([]string{f.Default}, list(s.values["keuzes"])...)
		f.Example = f.Default
	case "veld":
		f.Kind, f.Default, f.Optional = Slot, s.values["standaard"], optional == "ja"
		if f.Example = cmp.Or(s.values["voorbeeld"], f.Default); f.Example == "" {
			return fmt.Errorf("het veld ‘%s’ heeft een voorbeeld nodig: daarmee wordt de zin ontleed", s.name)
		}
	case "blok":
		b := Block{ID: s.name, Title: cmp.Or(s.values["titel"], s.name), Optional: optional == "ja", Fields: []string{}}
		if b.Text = strings.TrimSpace(dedent.Dedent(strings.Join(s.text, "\n"))); b.Text == "" {
			return fmt.Errorf("het blok ‘%s’ heeft geen tekst", s.name)
		}
		if slices.ContainsFunc(t.Blocks, func(other Block) bool { return other.ID == b.ID }) {
			return fmt.Errorf("er is al een blok ‘%s’", s.name)
		}
		t.Blocks = append(t.Blocks, b)
		return nil
	}
	t.Fields = append(t.Fields, f)
	return nil
}

func (t *Template) addTop(s *section) error {
	t.Title, t.Description = cmp.Or(s.values["titel"], t.ID), s.values["omschrijving"]
	if reader := list(s.values["lezer"]); len(reader) == 2 {
		t.reader = [2]string(reader)
	} else if reader != nil {
		return errors.New("geef bij lezer het enkelvoud en het meervoud, zoals ‘ouder, ouders’")
	}
	t.Fields = standardFields()
	for i, f := range t.Fields {
		if value := s.values[f.Name]; value != "" {
			option, err := f.option(value)
			if err != nil {
				return err
			}
			t.Fields[i].Default = option
		}
	}
	return nil
}

// resolve checks the blocks against the fields, and notes which slots each block has.
func (t *Template) resolve() error {
	if len(t.Blocks) == 0 {
		return errors.New("het sjabloon heeft geen enkel blok")
	}
	words := map[string]bool{}
	for i := range t.Blocks {
		b := &t.Blocks[i]
		for _, match := range slotPattern.FindAllStringSubmatch(b.Text, -1) {
			f, ok := t.Field(match[1])
			switch name := strings.ToLower(match[1]); {
			case name == salutation || name == closing:
			case !ok || f.Kind != Slot:
				return fmt.Errorf("blok ‘%s’: er is geen [veld %s]", b.ID, name)
			case !slices.Contains(b.Fields, f.Name):
				b.Fields = append(b.Fields, f.Name)
			}
		}
		rest := slotPattern.ReplaceAllString(b.Text, " ")
		if strings.ContainsAny(rest, "{}") {
			return fmt.Errorf("blok ‘%s’: een open plaats is één woord tussen { en }", b.ID)
		}
		for _, token := range robustparse.Tokenize(rest) {
			words[strings.ToLower(token.Form)] = true
		}
	}
	for _, f := range t.Fields {
		if f.Kind == Noun && !words[f.Default] {
			return fmt.Errorf("partij ‘%s’: het woord ‘%s’ staat in geen enkel blok", f.Name, f.Default)
		}
	}
	return nil
}

// list splits a value at its commas.
func list(value string) (items []string) {
	for item := range strings.SplitSeq(value, ",") {
		if item = strings.TrimSpace(item); item != "" {
			items = append(items, item)
		}
	}
	return items
}
