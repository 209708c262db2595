package letter

import (
	"bytes"
	"fmt"
	"slices"
	"strconv"
	"strings"
)

// Encode returns the template as a .brief file. That holds neither its Paper nor what [Template.Posted] adds.
func (t *Template) Encode() []byte {
	var out bytes.Buffer
	key := func(name, value string, wanted bool) {
		if value = oneLine(value); wanted && value != "" {
			fmt.Fprintf(&out, "%s: %s\n", name, value)
		}
	}
	key(versionKey, version, true)
	key("titel", t.Title, true)
	key("omschrijving", t.Description, true)
	key("lezer", t.reader[0]+", "+t.reader[1], t.reader[0] != "")
	for _, f := range t.Fields {
		switch {
		case f.Kind == Choice:
			key(f.Name, f.Default, true)
		case f.Name == surname:
			key(surname, "verplicht", !f.Optional)
		case f.Kind == Noun:
			fmt.Fprintf(&out, "\n[partij %s]\n", f.Name)
			key("vraag", f.Label, true)
			key("woord", f.Default, true)
			key("keuzes", strings.Join(slices.DeleteFunc(slices.Clone(f.Options), func(o string) bool { return o == f.Default }), ", "), true)
		case !f.Heading:
			fmt.Fprintf(&out, "\n[veld %s]\n", f.Name)
			key("vraag", f.Label, true)
			key("voorbeeld", f.Example, true)
			key("standaard", f.Default, true)
			key("optioneel", "ja", f.Optional)
			key("buiten", "ja", f.outside)
		}
	}
	for _, b := range t.Blocks {
		var written []string
		for _, f := range t.Fields {
			if word := b.form[f.Name]; word != "" {
				written = append(written, f.Name+"="+word)
			}
		}
		fmt.Fprintf(&out, "\n[blok %s]\n", b.ID)
		key("titel", b.Title, true)
		key("optioneel", "ja", b.Optional)
		key("vorm", strings.Join(written, ", "), true)
		key("witregels", strconv.Itoa(b.space), b.space > 0)
		key("weglaten", "zin", b.bySentence)
		fmt.Fprintf(&out, "\n%s\n", linePattern.ReplaceAllString(b.Text, indent+"$0"))
	}
	return out.Bytes()
}

func oneLine(text string) string { return strings.Join(strings.Fields(text), " ") }
