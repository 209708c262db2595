package substitute

import (
	"strings"
	"testing"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

func TestAFaultyLineIsNamed(t *testing.T) {
	for text, want := range map[string]string{
		"[bijwoorden]\nreeds = al":          "onbekend kopje",
		"[vaste woorden]\nreeds":            "=-teken",
		"[vaste woorden]\n(reeds) = al":     "=-teken",
		"[vaste woorden]\nreeds (<x>) = al": "onbekende soort <x>",
	} {
		if _, err := Compile(lists.Parse(text)); err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), "reeds") {
			t.Errorf("%q: got %v", text, err)
		}
	}
}

func TestAVerbTakesTheFormAndPlaceOfTheOldOne(t *testing.T) {
	list, err := Compile(lists.Parse("[werkwoorden]\nretourneren = terugsturen\naanschaffen = kopen\nin ontvangst nemen = ontvangen"))
	if err != nil {
		t.Fatal(err)
	}
	lex := lexicon.Default()
	for text, want := range map[string]string{
		"Zij retourneerde de jas omdat hij te klein was.": "Zij stuurde de jas terug omdat hij te klein was.",
		"Retourneer jij de jas?":                          "Stuur jij de jas terug?",
		"Ik hoor dat zij de jas retourneert.":             "Ik hoor dat zij de jas terugstuurt.",
		"De jas is geretourneerd.":                        "De jas is teruggestuurd.",
		"Wij schaffen een fiets aan.":                     "Wij kopen een fiets.",
		"Hij hoopt een fiets aan te schaffen.":            "Hij hoopt een fiets te kopen.",
		"Zij nam de prijs in ontvangst.":                  "Zij ontving de prijs.",
	} {
		matches := list.Find(parsed.New(lex, text, robustparse.New(lex).Parse(robustparse.Tokenize(text), 1)))
		if len(matches) != 1 || len(matches[0].Repairs) != 1 {
			t.Errorf("%q: got %+v", text, matches)
		} else if got := spreadsheet.Apply(text, matches[0].Repairs[0].Edits); got != want {
			t.Errorf("%q gives %q", text, got)
		}
	}
}
