package letter

import (
	"errors"
	"slices"
	"strings"
	"time"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/file/numberformat"
)

// A Heading is what stands above a letter that goes by post. Each part is lines of text.
type Heading struct {
	Sender  string `json:"sender"`
	Address string `json:"address"` // it fits the window of an envelope
	Details string `json:"details"` // place and date, subject and reference
}

// The window of an envelope shows this many lines, of this many letters.
const windowLines, windowWidth = 5, 42

// Posted returns the template with fields for a [Heading], which its letters then have.
// The date is today's unless it is given. Where the template has a field of the same name, that serves.
func (t *Template) Posted() *Template {
	today, _ := numberformat.Parse("d mmmm yyyy").Time(time.Now())
	posted := *t
	posted.posted, posted.Fields = true, slices.Clone(t.Fields)
	for _, f := range []Field{
		{Name: "briefhoofd", Label: "Naam en adres van de afzender", Example: "Stichting De Linde\nDorpsstraat 1\n1234 AB Ede", Optional: true},
		{Name: "ontvanger", Label: "Naam op de envelop", Example: "Mevrouw A. de Vries"},
		{Name: "straat", Label: "Straat of postbus", Example: "Kerkweg"},
		{Name: "huisnummer", Label: "Huisnummer", Example: "12", Optional: true},
		{Name: "postcode", Label: "Postcode", Example: "1234 AB"},
		{Name: "woonplaats", Label: "Woonplaats", Example: "Ede"},
		{Name: "land", Label: "Land", Example: "België", Optional: true},
		{Name: "briefplaats", Label: "Plaats van verzending", Example: "Ede", Optional: true},
		{Name: "briefdatum", Label: "Datum van de brief", Example: today, Default: today},
		{Name: "betreft", Label: "Betreft", Example: t.Title, Optional: true},
		{Name: "referentie", Label: "Kenmerk van de brief", Example: "2041-A", Optional: true},
	} {
		f.Kind, f.Options, f.Heading = Slot, []string{}, true
		if own := posted.field(f.Name); own != nil {
			own.outside = true
		} else {
			posted.Fields = append(posted.Fields, f)
		}
	}
	return &posted
}

func (t *Template) heading(values map[string]string) (*Heading, error) {
	join := func(separator string, parts ...string) string {
		return strings.Join(slices.DeleteFunc(parts, func(part string) bool { return part == "" }), separator)
	}
	shown := func(name string) string {
		f, _ := t.Field(name)
		return f.shown(values)
	}
	labelled := func(label, name string) string {
		if shown(name) == "" {
			return ""
		}
		return label + ": " + shown(name)
	}
	h := &Heading{
		Sender: shown("briefhoofd"),
		Address: join("\n", shown("ontvanger"), join(" ", shown("straat"), shown("huisnummer")),
			join(" ", shown("postcode"), shown("woonplaats")), shown("land")),
		Details: join("\n\n", join(", ", shown("briefplaats"), shown("briefdatum")),
			join("\n", labelled("Betreft", "betreft"), labelled("Kenmerk", "referentie"))),
	}
	lines := 0
	for line := range strings.SplitSeq(h.Address, "\n") {
		lines += 1 + max(0, utf8.RuneCountInString(line)-1)/windowWidth
	}
	if lines > windowLines {
		longest := slices.MaxFunc([]string{"ontvanger", "straat", "huisnummer", "postcode", "woonplaats", "land"}, func(a, b string) int {
			return len(values[a]) + windowWidth*strings.Count(values[a], "\n") - len(values[b]) - windowWidth*strings.Count(values[b], "\n")
		})
		return nil, &ValueError{longest, errors.New("het adres is langer dan de vijf regels die in het venster van een envelop passen")}
	}
	return h, nil
}
