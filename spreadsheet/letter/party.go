package letter

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The fields that every template has, and the two slots that follow from them.
const (
	sender    = "afzender"
	address   = "aanspreekvorm"
	addressee = "geadresseerde"
	surname   = "naam"

	salutation = "aanhef"
	closing    = "afsluiting"
)

// An audience is one kind of addressee.
type audience struct {
	name             string
	plural           bool
	formal, informal string // after Geachte, and after Beste
	titled           bool   // a name comes after the formal words, and not in their place
}

var audiences = []audience{
	{"onbekend", false, "heer of mevrouw", "lezer", true},
	{"heer", false, "heer", "meneer", true},
	{"mevrouw", false, "mevrouw", "mevrouw", true},
	{"heer en mevrouw", true, "heer en mevrouw", "meneer en mevrouw", true},
	{"heren", true, "heren", "heren", true},
	{"dames", true, "dames", "dames", true},
	{"meerdere", true, "dames en heren", "allemaal", false},
}

// aliases holds the other ways in which an address list says an option.
var aliases = map[string]string{
	"we": "wij", "jullie": "jij",
	"m": "heer", "man": "heer", "dhr": "heer", "de heer": "heer", "meneer": "heer", "mijnheer": "heer", "hr": "heer",
	"v": "mevrouw", "vrouw": "mevrouw", "mevr": "mevrouw", "mw": "mevrouw",
	"x": "onbekend", "o": "onbekend", "m/v": "onbekend", "anders": "onbekend",
	"echtpaar": "heer en mevrouw", "dhr en mevr": "heer en mevrouw", "de heer en mevrouw": "heer en mevrouw",
	"familie": "meerdere", "fam": "meerdere",
}

func standardFields() []Field {
	var kinds []string
	for _, a := range audiences {
		kinds = append(kinds, a.name)
	}
	return []Field{
		{Name: sender, Label: "Afzender", Kind: Choice, Options: []string{"ik", "wij"}, Default: "ik"},
		{Name: address, Label: "Aanspreekvorm", Kind: Choice, Options: []string{"u", "jij", "je"}, Default: "u"},
		{Name: addressee, Label: "Geadresseerde", Kind: Choice, Options: kinds, Default: kinds[0]},
		{Name: surname, Label: "Naam in de aanhef", Kind: Slot, Options: []string{}, Example: "Jansen", Optional: true},
	}
}

// option returns the option of a Choice that value means.
func (f Field) option(value string) (string, error) {
	plain := strings.Join(strings.Fields(strings.ReplaceAll(strings.ToLower(value), ".", " ")), " ")
	for _, option := range []string{plain, aliases[plain]} {
		if slices.Contains(f.Options, option) {
			return option, nil
		}
	}
	return "", &ValueError{f.Name, fmt.Errorf("%q kan niet; kies uit %s", value, strings.Join(f.Options, ", "))}
}

func audienceOf(values map[string]string) audience {
	return audiences[slices.IndexFunc(audiences, func(a audience) bool { return a.name == values[addressee] })]
}

// readerForm returns the pronoun for the reader. U serves for one and for many.
func readerForm(values map[string]string) string {
	if values[address] != "u" && audienceOf(values).plural {
		return "jullie"
	}
	return values[address]
}

// surnamePrefixes get a capital when no first name comes before them: mevrouw De Vries.
var surnamePrefixes = strings.Fields("de den der het in op te ten ter van")

func (t *Template) salutation(values map[string]string) string {
	a, who := audienceOf(values), values[surname]
	opening, title := "Geachte ", a.formal
	if values[address] != "u" {
		opening, title = "Beste ", a.informal
	}
	switch {
	case who == "" && t.reader[0] != "" && a.name == "onbekend":
		return opening + t.reader[0] + ","
	case who == "" && t.reader[1] != "" && a.name == "meerdere":
		return opening + t.reader[1] + ","
	case who == "":
		return opening + title + ","
	case !a.titled || values[address] != "u" && a.name != "heer en mevrouw":
		return opening + who + ","
	}
	if prefix, _, _ := strings.Cut(who, " "); slices.Contains(surnamePrefixes, prefix) {
		first, size := utf8.DecodeRuneInString(who)
		who = string(unicode.ToUpper(first)) + who[size:]
	}
	return opening + title + " " + who + ","
}

// readSalutation returns the addressee and the name that give a salutation, with the other values as they are.
func (t *Template) readSalutation(text string, values map[string]string) (kind, who string, ok bool) {
	words := strings.Fields(strings.TrimSuffix(text, ","))
	current := audienceOf(values)
	values = maps.Clone(values)
	for n := len(words); n > 0 && len(words) <= shortParagraph; n-- { // The shortest name first.
		for _, a := range slices.Concat([]audience{current}, audiences) {
			values[addressee], values[surname] = a.name, strings.Join(words[n:], " ")
			if (a.titled || a == current || n == len(words)) && t.salutation(values) == text {
				return a.name, values[surname], true
			}
		}
	}
	return "", "", false
}

func closingOf(values map[string]string) string {
	greeting := "Met vriendelijke groet"
	if values[address] != "u" {
		greeting = "Hartelijke groet"
	}
	if values[sender] == "wij" {
		greeting += "en"
	}
	return greeting + ","
}
