package robustparse_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/robustparse"
)

func ExampleSentences() {
	text := "Dhr. J. de Wit komt\nmorgen. \"Echt?\" vroeg ze."
	for _, s := range robustparse.Sentences(text) {
		fmt.Printf("%q\n", text[s.From:s.To])
	}
	// Output:
	// "Dhr. J. de Wit komt\nmorgen."
	// "\"Echt?\" vroeg ze."
}

// marked returns text with a bar after each sentence but the last.
func marked(text string) string {
	var b strings.Builder
	end := 0
	for i, s := range robustparse.Sentences(text) {
		if i > 0 {
			b.WriteByte('|')
		}
		b.WriteString(text[end:s.To])
		end = s.To
	}
	return b.String()
}

func TestSentences(t *testing.T) {
	for _, want := range []string{
		"Het regent.| Kom je?| Ja!| 20 mensen wachten.",
		"Het regent.| de straat is nat.",
		"Kom je morgen?| ik wel.",
		"Kom je? vroeg hij.",
		"\"Ik kom.\" zei hij.| \"Wanneer?\"| Niemand wist het.",
		"„Ga weg!” riep ze.| (Dat deed hij.)| Klaar.",
		"Hij won (!) Parijs-Roubaix [...] in mei.",
		"Ik dacht... dat het kon...| Niet dus.",
		"Het is laat.| 's Avonds slaap ik.| 't Is zo.",
		"Wij lezen o.a. De Morgen en bijv. Trouw.| Prof. dr. ir. A. B. de Wit niet.",
		"Vraag het J. De Smet of P. Van den Berg.",
		"Neem vitamine C.| Dat helpt.",
		"Hij werkt bij Smit B.V. in Ede en bij Kok N.V.| Daar is hij chef.",
		"Wij verkopen appels, peren enz.| Jan koopt ze.",
		"Appels, peren enz. zijn gezond.",
		"Ik werk bij de ING.| Jan ook.",
		"Dat vraag ik u.| Piet niet.",
		"Zie blz. 12 en art. 3.| Bel tel. 0612345678.",
		"Ik zag Jan.| 5 minuten later was hij weg.",
		"Kijk op www.example.nl.| Daar staat het.",
		"Dat is bewezen.[12]| Niemand twijfelt.\ufffc| Echt niet.",
		"Leuk! 😀| Tot morgen 👋| Groetjes",
		"Ik vind 😀 leuk.",
		"Het regent.Hij blijft thuis.",
		"Geen punt|\n\nen toch een nieuwe zin",
		"Geen punt|\n \t\nen hier ook|\u2029niet",
		"Inleiding|\nDit verslag gaat over katten.",
		"Een wat langere kop boven een stuk over katten|\nDe kat slaapt.",
		"Geachte heer Smit,|\nHierbij stuur ik de brief.|\nMet groet,|\nAnna Kok",
		"De commissie heeft gisteren lang gesproken met\nJansen, die het plan aan collega\nDe Vries\nliet zien.",
		"Het is stil.| Premier\nSmit zegt er vandaag niets over.| In\nEde wel.",
		"Beste Anna,|\nPiet komt morgen bij ons eten.",
		"Anna Kok|\nKerkstraat 12|\n1234 AB Ede",
		"Nodig:|\n- melk|\n- twee eieren|\n• kaas",
		"Stappen|\n1. Open de deur|\n2. Ga zitten.|\n3) lees|\n(a) hardop",
		"Na een lange dag tellen waren het er precies\n12.| Dat viel mee.",
		"1. Inleiding|\n1.1. Doel",
		"A. De kat slaapt.",
		"Titel|\n=====|\ntekst",
		"Wij wegen de voor-\nen nadelen.",
	} {
		for _, want := range []string{want, strings.ReplaceAll(want, "\n", "\r\n")} {
			if got := marked(strings.ReplaceAll(want, "|", "")); got != want {
				t.Errorf("got  %q\nwant %q", got, want)
			}
		}
	}
}

func TestLongRunIsCutAtTheBestPlace(t *testing.T) {
	words := func(n int) string { return strings.Repeat(" kat", n) }
	want := "De" + words(120) + ";|" + words(30) + "," + words(100) + "| maar" + words(150)
	if got := marked(strings.ReplaceAll(want, "|", "")); got != want {
		t.Errorf("got  %q\nwant %q", got, want)
	}
	for _, unit := range []string{"kat ", "(", "a,", "😀", "\xff"} {
		text := strings.Repeat(unit, 1000)
		for _, s := range robustparse.Sentences(text) {
			if n := len(robustparse.Tokenize(text[s.From:s.To])); n > 200 {
				t.Errorf("%q: a sentence of %d tokens", unit, n)
			}
		}
	}
}

func FuzzSentences(f *testing.F) {
	f.Add("Kop\nDhr. J. Smit zei: \"Kom!\" 's Avonds enz. Ja.\r\n\r\n1. a\n- b 😀 C. De kat. Nee. Ja. O.", "x")
	f.Fuzz(checkSplit)
}

func TestSplittingIsLocalOnJumbledText(t *testing.T) {
	pieces := strings.Split(`De|Van|Jan|kat|en|Beste|J.|a.|enz.|o.a.|art.|'s|1.|12|2)|-|--|•|.|.|?|...|,|:|;|"|'|(|)|[|”|/|@|www.|:)|😀|`+
		"\n|\n|\n|\r\n|\n\n| | | | | | | | | |\u00a0|\u00ad|\u0301|\u200d|\xff|\ufffc", "|")
	random := rand.New(rand.NewPCG(1, 2))
	jumble := func(n int) (text string) {
		for range random.IntN(n) {
			text += pieces[random.IntN(len(pieces))]
		}
		return text
	}
	for range 1000 {
		checkSplit(t, jumble(60), jumble(6))
	}
}

func checkSplit(t *testing.T, text, more string) {
	if len(text)+len(more) > 1000 { // Splitting again from each sentence takes quadratic time.
		return
	}
	spans := robustparse.Sentences(text)
	end := 0
	for i, s := range spans {
		sentence := text[s.From:s.To]
		if s.From < end || !invisible(text[end:s.From]) || invisible(sentence) || strings.Contains(sentence, "\n\n") {
			t.Fatalf("bad sentence %q", sentence)
		}
		if again := robustparse.Sentences(text[s.From:]); len(again) != len(spans)-i || again[0].To != len(sentence) {
			t.Fatalf("splitting again from %q gives %v", sentence, again)
		}
		end = s.To
	}
	if !invisible(text[end:]) {
		t.Fatalf("lost %q", text[end:])
	}
	longer := robustparse.Sentences(text + more)
	if settled := len(spans) - 3; settled > 0 && (len(longer) < settled || !slices.Equal(longer[:settled], spans[:settled])) {
		t.Fatalf("appending %q to %q changed %v to %v", more, text, spans, longer)
	}
	longer = robustparse.Sentences(text + "\n\n" + more)
	if len(longer) < len(spans) || !slices.Equal(longer[:len(spans)], spans) {
		t.Fatalf("the paragraph %q after %q changed %v to %v", more, text, spans, longer)
	}
}

// BenchmarkSplit should show about the same speed for prose and for the inputs that tempt a
// scanner to look far ahead.
func BenchmarkSplit(b *testing.B) {
	for name, unit := range map[string]string{
		"prose": "Volgens dhr. Smit wordt het plan, dat € 12,50 kost, 's avonds in de raad besproken. ",
		"word":  "a", "dots": "a.", "commas": "a,", "brackets": "(a", "quotes": "' ", "slashes": "/a", "lines": "a\n", "urls": "www.a(",
	} {
		text := strings.Repeat(unit, 1<<20/len(unit))
		b.Run(name, func(b *testing.B) {
			b.SetBytes(int64(len(text)))
			for b.Loop() {
				for _, s := range robustparse.Sentences(text) {
					robustparse.Tokenize(text[s.From:s.To])
				}
			}
		})
	}
}
