package letter

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/lithammer/dedent"

	"github.com/meelezer/meelezer/internal/file/charset"
	"github.com/meelezer/meelezer/internal/file/office"
	"github.com/meelezer/meelezer/robustparse"
)

const (
	versionKey = "meelezer-brief"
	version    = "2"
	indent     = "    "
	maxSpace   = 100
)

var (
	headingPattern = regexp.MustCompile(`^\[\s*(\pL+)\s+([\pL\d_-]+)\s*\]$`)
	slotPattern    = regexp.MustCompile(`\{\{|\}\}|\{([\pL\d_-]+)\}`) // or a brace that is doubled to stand for itself
	blankLines     = regexp.MustCompile(`\n{2,}`)
	onlySpaces     = regexp.MustCompile(`(?m)^[ \t]+$`)

	// keys lists what each kind of section may say; "" is the top of the file.
	keys = map[string][]string{
		"":       {versionKey, "titel", "omschrijving", sender, address, addressee, surname, "lezer"},
		"partij": {"vraag", "woord", "keuzes"},
		"veld":   {"vraag", "voorbeeld", "standaard", "optioneel", "buiten"},
		"blok":   {"titel", "optioneel", "vorm", "witregels", "weglaten"},
	}
)

// A section is a heading such as [blok opening] with the lines under it.
type section struct {
	kind, name string
	line       int
	values     map[string]string
	text       []string
}

// Parse reads a template in the format of docs/letters.md, or a DOCX file with {fields}.
// An error is in Dutch, and names the line.
func Parse(id string, data []byte) (*Template, error) {
	if office.IsArchive(data) || office.IsLegacy(data) {
		return parsePaper(id, data)
	}
	text, _, err := charset.Decode(data)
	if err != nil {
		return nil, err
	}
	sections, err := split(charset.UnixLines(text))
	v := sections[0].values[versionKey]
	switch {
	case v == "":
		return nil, fmt.Errorf("dit is geen briefsjabloon: de eerste regel moet ‘%s: %s’ zijn", versionKey, version)
	case v != "1" && v != version:
		return nil, fmt.Errorf("dit sjabloon heeft versie %s en vraagt om een nieuwere Meelezer", v)
	case err != nil:
		return nil, err
	}
	t := &Template{ID: id}
	for _, s := range sections {
		if err := t.add(s, s.body(v)); err != nil {
			return nil, fmt.Errorf("regel %d: %w", s.line, err)
		}
	}
	return t, t.resolve()
}

// body returns a block's text. Version 1 tidies its white space; version 2 keeps it.
func (s *section) body(version string) string {
	lines := slices.Clone(s.text)
	for i, line := range lines {
		if version == "1" {
			lines[i] = strings.TrimRight(line, " \t")
		} else if rest, ok := strings.CutPrefix(line, indent); ok {
			lines[i] = rest
		} else {
			lines[i] = strings.TrimPrefix(strings.TrimLeft(line, " "), "\t")
		}
	}
	text := onlySpaces.ReplaceAllString(strings.Join(lines, "\n"), "")
	if version == "1" {
		return blankLines.ReplaceAllString(strings.TrimSpace(dedent.Dedent(text)), "\n\n")
	}
	return strings.Trim(text, "\n")
}

// split returns the sections, also those before an error.
func split(text string) ([]*section, error) {
	sections := []*section{{line: 1, values: map[string]string{}}}
	for i, raw := range strings.Split(text, "\n") {
		s := sections[len(sections)-1]
		line := strings.TrimRight(raw, " \t")
		heading := headingPattern.FindStringSubmatch(strings.ToLower(line))
		key, value, isValue := strings.Cut(line, ":")
		key = strings.ToLower(strings.TrimSpace(key))
		_, repeated := s.values[key]
		switch {
		case s.kind == "blok" && (line == "" || line[0] == ' ' || line[0] == '\t'):
			s.text = append(s.text, raw)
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

// is reports whether a key has the first of its two values. The second is the default.
func (s *section) is(key, first, second string) (bool, error) {
	value := cmp.Or(strings.ToLower(s.values[key]), second)
	if value != first && value != second {
		return false, fmt.Errorf("%s is ‘%s’ of ‘%s’", key, first, second)
	}
	return value == first, nil
}

func (t *Template) add(s *section, text string) error {
	optional, errOptional := s.is("optioneel", "ja", "nee")
	outside, errOutside := s.is("buiten", "ja", "nee")
	if err := cmp.Or(errOptional, errOutside); err != nil {
		return err
	}
	if s.kind != "blok" && t.taken(s.name) {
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
		f.Kind, f.Default, f.Optional, f.outside = Slot, s.values["standaard"], optional, outside
		if f.Example = cmp.Or(s.values["voorbeeld"], f.Default); f.Example == "" {
			return fmt.Errorf("het veld ‘%s’ heeft een voorbeeld nodig: daarmee wordt de zin ontleed", s.name)
		}
	case "blok":
		return t.addBlock(s, Block{ID: s.name, Title: cmp.Or(s.values["titel"], s.name), Text: text, Optional: optional})
	}
	t.Fields = append(t.Fields, f)
	return nil
}

// taken reports whether a field cannot have a name.
func (t *Template) taken(name string) bool {
	_, taken := t.Field(name)
	return taken || name == salutation || name == closing
}

func (t *Template) addBlock(s *section, b Block) (err error) {
	if b.Text == "" {
		return fmt.Errorf("het blok ‘%s’ heeft geen tekst", s.name)
	}
	if indexOf(t.Blocks, b.ID) >= 0 {
		return fmt.Errorf("er is al een blok ‘%s’", s.name)
	}
	if b.space, err = strconv.Atoi(cmp.Or(s.values["witregels"], "0")); err != nil || b.space < 0 || b.space > maxSpace {
		return fmt.Errorf("witregels is een getal van 0 tot %d", maxSpace)
	}
	for _, pair := range list(s.values["vorm"]) {
		party, word, _ := strings.Cut(pair, "=")
		if b.form == nil {
			b.form = form{}
		}
		b.form[strings.ToLower(strings.TrimSpace(party))] = strings.TrimSpace(word)
	}
	b.bySentence, err = s.is("weglaten", "zin", "regel")
	t.Blocks = append(t.Blocks, b)
	return err
}

func (t *Template) addTop(s *section) error {
	t.Title, t.Description = cmp.Or(s.values["titel"], t.ID), s.values["omschrijving"]
	if reader := list(s.values["lezer"]); len(reader) == 2 {
		t.reader = [2]string(reader)
	} else if reader != nil {
		return errors.New("geef bij lezer het enkelvoud en het meervoud, zoals ‘ouder, ouders’")
	}
	required, err := s.is(surname, "verplicht", "optioneel")
	if t.Fields = standardFields(); required {
		t.field(surname).Optional = false
	}
	for i, f := range t.Fields {
		if value := s.values[f.Name]; value != "" && f.Kind == Choice {
			option, err := f.option(value)
			if err != nil {
				return err
			}
			t.Fields[i].Default = option
		}
	}
	return err
}

// resolve checks the blocks against the fields, and notes which slots each block has.
func (t *Template) resolve() error {
	if len(t.Blocks) == 0 {
		return errors.New("het sjabloon heeft geen enkel blok")
	}
	words, revised := map[string]bool{}, false
	for i := range t.Blocks {
		b := &t.Blocks[i]
		b.Fields, revised = []string{}, revised || b.form != nil
		for party, word := range b.form {
			if f, _ := t.Field(party); !f.isParty() || word == "" || f.Kind == Choice && pronouns[word] == nil {
				return fmt.Errorf("blok ‘%s’: bij vorm staan partijen met hun woord, zoals ‘afzender=wij, zaak=facturen’", b.ID)
			}
		}
		for _, match := range slotPattern.FindAllStringSubmatch(b.Text, -1) {
			f, ok := t.Field(match[1])
			switch name := strings.ToLower(match[1]); {
			case name == "", name == salutation, name == closing:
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
		if f.Kind == Noun && !revised && !words[bare(f.Default)] {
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
