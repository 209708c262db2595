package robustparse_test

import (
	"fmt"
	"strings"
	"testing"
	"unicode"

	"github.com/meelezer/meelezer/robustparse"
)

func ExampleTokenize() {
	for _, token := range robustparse.Tokenize("Komt-ie 's avonds, bijv. om 20.30?") {
		fmt.Printf("[%s]", token.Text)
	}
	// Output: [Komt][-ie]['s][avonds][,][bijv.][om][20.30][?]
}

func TestTokenize(t *testing.T) {
	// A bar marks a cut where the text has no space.
	for _, want := range []string{
		"Hij wordt ziek|.",
		"'s Avonds is z'n auto's 't mooist|.",
		"’s Morgens naar ’s-Hertogenbosch|, d’r uit|!",
		"de voor- en nadelen|, in-|, uit- en doorvoer",
		"invoerrechten en -heffingen",
		"Daar komt|-ie|, of kan -ie niet|?",
		"Hij zei -|en dat klopt",
		"Max' fiets en Anna's step",
		"'|Naar Parijs|' zei ze|.",
		"de letter '|t|' en de jaren '70 of '40-'45",
		"\"|Kom|!|\"|, riep hij|...",
		"Echt|?! Ja|…",
		"dhr. J.P. de Vries jr. en mevr. Th. Smit|, o.a. i.p.v jou",
		"J.|Jansen kwam in 50 v.Chr. met een t.v.-film",
		"Neem vitamine C|.",
		"Dat vraag ik u|.",
		"appels|, peren enz.",
		"Ik zag Jan|.",
		"op 3 jan. 2024|, max. 5 keer|, zie art. 3 en klantnr. 12",
		"Het is een vol|.",
		"€|12,50 of € 1.250,- en 5|% van -3,5",
		"om 14:30 op 3-10-2024 of 1/2/24|, de 2e en 21ste keer",
		"in 2020|,|toen kwam|.|Hij ging",
		"een 25-jarige 65+'er met de 50%-regel en CO2-uitstoot per m²",
		"1. Eerste punt",
		"Koop|: 1. appels|; 2. peren",
		"Het werden er 12|.",
		"maandag t/m vrijdag en/of hij|/|zij|, 50 km/u",
		"leerling(en) en (ex-)ministers (|zie boven|)",
		"R&D bij V&D & C++",
		"Zie https://nl.example.org/wiki/Kat_(dier)?a=1&b=2|.",
		"(|www.example.nl/pad|)|, example.be en brief.docx|.",
		"Mail jan.de-vries+post@example.nl|, @jan of #taal|!",
		"in /usr/share/dict of C:\\Brieven\\a.txt|.",
		"Leuk|😀|👍🏽|👨‍👩‍👧|🇳🇱|🇧🇪 :-) ❤️",
		"cafe\u0301 en af\u00adbre\u00adking|.",
		"a|\xff|\xfe|b \ufffc|.",
	} {
		text := strings.ReplaceAll(want, "|", "")
		var got strings.Builder
		end := 0
		for i, token := range robustparse.Tokenize(text) {
			if i > 0 && token.From == end {
				got.WriteByte('|')
			}
			got.WriteString(text[end:token.To])
			end = token.To
		}
		if got.String() != want {
			t.Errorf("got  %s\nwant %s", got.String(), want)
		}
	}
}

func TestKinds(t *testing.T) {
	for kind, texts := range map[robustparse.Kind]string{
		robustparse.KindWord:         "kat auto's 's voor- 25-jarige A4 3D-printer ĳs",
		robustparse.KindNumber:       "12 1.250,50 14:30 2e 21ste '70 -5 10,- ½",
		robustparse.KindPunctuation:  ". ... ?! \" ’ ( – /",
		robustparse.KindAbbreviation: "bijv. o.a. J.P. t/m student(e)",
		robustparse.KindAddress:      "http://example.nl a@example.nl example.com #taal max_lengte",
		robustparse.KindSymbol:       "€ % & + 😀 \xff",
		robustparse.KindPlaceholder:  "\ufffc",
	} {
		for text := range strings.FieldsSeq(texts) {
			for _, tokens := range [][]robustparse.Token{robustparse.Tokenize(text), robustparse.Pretokenized(text)} {
				if len(tokens) != 1 || tokens[0].Kind != kind {
					t.Errorf("%q: got %+v, want one token of kind %d", text, tokens, kind)
				}
			}
		}
	}
}

func TestTypographyLeavesFormsAlone(t *testing.T) {
	forms := func(text string) (all string) {
		for _, token := range robustparse.Tokenize(text) {
			all += fmt.Sprint(token.Form, token.Kind, " ")
		}
		return all
	}
	want := forms("É. Zola at z'n ijs in het café, bijv. om 5 uur.")
	got := forms("\ufeffE\u0301.\u00a0Zola at z’n ĳs\r\nin het ca\u00adfe\u0301, bĳv. om\u200b 5\u202fuur.")
	if got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestAWordBrokenAtALineEndIsOneToken(t *testing.T) {
	for text, want := range map[string]string{
		"de biblio-\ntheek, Biblio-\r\n   theek":        "de bibliotheek , Bibliotheek",
		"een ka\u00ad\nbouter":                          "een kabouter",
		"de fietsenstallings-\nbeheerder":               "de fietsenstallingsbeheerder",
		"Zuid-\nHolland, Zuid-Hol-\nland":               "Zuid-Holland , Zuid-Holland",
		"een zee-\negel, 12-\njarige, CSS-\nkenner":     "een zee-egel , 12-jarige , CSS-kenner",
		"niet-\nzwemmende e-\nmail":                     "niet-zwemmende e-mail",
		"de ru-\nine, het auto-\ntje, onze idee-\nen.":  "de ruïne , het autootje , onze ideeën .",
		"tuin-\nen landbouw, op-\ndan wel aanmerkingen": "tuin- en landbouw , op- dan wel aanmerkingen",
		"de eige-\nnaar komt":                           "de eigenaar komt",
		"voor-\n\nbeeld, voor- beeld":                   "voor- beeld , voor- beeld",
	} {
		var forms []string
		for _, token := range robustparse.Tokenize(text) {
			forms = append(forms, token.Form)
		}
		if got := strings.Join(forms, " "); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}

func TestPretokenizedCutsOnlyAtSpaces(t *testing.T) {
	got := robustparse.Pretokenized(" hij/zij  J.\t10\u00a0000\r")
	if len(got) != 3 || got[0].Text != "hij/zij" || got[1].Kind != robustparse.KindAbbreviation || got[2].From != 13 {
		t.Errorf("got %+v", got)
	}
}

func invisible(s string) bool {
	return !strings.ContainsFunc(s, func(r rune) bool { return !unicode.In(r, unicode.Z, unicode.Cc, unicode.Cf) })
}

func FuzzTokenize(f *testing.F) {
	f.Add("'s Avonds komt-ie (her)openen, o.a. €1,- http://a.nl/(b) a@b.nl 👍🏽 :) \xff e\u0301")
	f.Fuzz(func(t *testing.T, text string) {
		end := 0
		for _, token := range robustparse.Tokenize(text) {
			if token.From < end || token.Form == "" || token.Text != text[token.From:token.To] ||
				!invisible(text[end:token.From]) || strings.ContainsAny(token.Form, " \t\r\n") {
				t.Fatalf("bad token %+v after offset %d", token, end)
			}
			end = token.To
		}
		if !invisible(text[end:]) {
			t.Fatalf("lost %q", text[end:])
		}
		robustparse.Pretokenized(text)
	})
}
