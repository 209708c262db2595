package hyphen_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/hyphen"
	"github.com/meelezer/meelezer/lexicon"
)

func Example() {
	h := hyphen.New(lexicon.Default())
	fmt.Println(h.Mark("afbreking van een autootje", "-"))
	for _, b := range h.Breaks("stadswallen") {
		fmt.Println(b.At, b.Seam)
	}
	// Output:
	// af-bre-king van een au-to-tje
	// 5 true
	// 8 false
}

func expect(t *testing.T, h *hyphen.Hyphenator, word, want string) {
	t.Helper()
	if got := h.Mark(word, "="); got != want {
		t.Errorf("%s breaks as %s, want %s", word, got, want)
	}
}

func TestBreaks(t *testing.T) {
	h := hyphen.New(lexicon.Default())
	for kind, words := range map[string]string{
		"clusters":       "he=ren li=vrei herf=stig aai=en fi=nan=ci=eel wer=ken bar=sten",
		"ch, ij and x":   "la=chen bij=en exa=men taxi",
		"lone letters":   "adem ra=dio bak=oven on=edel",
		"affixes":        "on=eens her=over=we=gen rood=ach=tig wer=king kaart=je groot=ste",
		"loan words":     "cake team ap=pel=cake on=line soft=ware busi=ness lit=tle week=end douche klan=ten=ser=vice tour=guide",
		"loan verbs":     "down=loa=den ge=down=load up=da=ten up=date=te be=a=men",
		"not loans":      "mo=de zo=ne sta=ti=on the=a=ter ma=ke=laar mo=no=ga=me ser=vet top=sco=re",
		"names":          "Bei=jing De=ne=mar=ken Bar=ce=lo=na John Mike To=yo=ta Maas=tricht Over=ijs=sel Uit=hoorn Zwol=le Chi=ne=se",
		"common reading": "meest=al bor=du=ren recht=streeks be=ste=din=gen da=te=ring res=pec=ta=be=le plaats=te laat=ste",
		"new compounds":  "kaas=ijs=ma=chi=ne fiets=on=der=zoeks=raad mos=ak=ker=ei=ge=naar draak=ei=land",
		"unknown words":  "gro=bel=fant Zwur=mel=straat",
		"capitals":       "IJs=land VER=GA=DE=RING Am=ster=dam",
		"other spelling": "vrĳ=heid ca=fe\u0301=hou=der fo=to’s",
		"hyphens":        "zee-egel 12-ja=ri=ge",
		"whole": `https://voorbeeld.example/lange-pagina iemand@voorbeeld.example 1234567 XXXVIII xviii UNESCO PvdA
			hoofdstuk3 m.a.w. /usr/lokaal/bestanden afbre` + "\u00adking πολιτισμός",
	} {
		t.Run(kind, func(t *testing.T) {
			for want := range strings.FieldsSeq(words) {
				expect(t, h, strings.ReplaceAll(want, "=", ""), want)
			}
		})
	}
}

func TestEveryPieceHasAVowel(t *testing.T) {
	lex := lexicon.Default()
	h, n := hyphen.New(lex), 0
	check := func(word string) {
		pieces := strings.Split(h.Mark(word, "="), "=")
		for _, piece := range pieces {
			if len(pieces) > 1 && !strings.ContainsFunc(piece, func(r rune) bool { return r > 'z' || strings.ContainsRune("aeiouyAEIOUY", r) }) {
				t.Errorf("%s breaks as %q", word, pieces)
			}
		}
	}
	for word := range lex.All() {
		if n++; n%20 == 0 {
			check(word)
			check(word + "st") // not listed
		}
	}
}

func TestBreaksThatRespell(t *testing.T) {
	h := hyphen.New(lexicon.Default())
	for word, want := range map[string]string{
		"autootje": "au=to=tje", "cafeetje": "ca=fé=tje", "baby'tje": "ba=by=tje", "ruïne": "ru=i=ne",
		"parapluutjes": "pa=ra=plu=tjes", "taxietje": "taxi=tje", "AUTOOTJE": "AU=TO=TJE",
		"speelgoedautootje": "speel=goed=au=to=tje", "geëerd": "ge=eerd",
		"pootje": "poot=je", "zeetje": "zee=tje", "beetje": "beet=je", "straatje": "straat=je", "koffietje": "kof=fie=tje",
	} {
		expect(t, h, word, want)
	}
	if got, want := h.Soft("autootje"), "au\u00adtootje"; got != want {
		t.Errorf("Soft = %q, want %q", got, want)
	}
}

func TestSyllables(t *testing.T) {
	if got := hyphen.New(lexicon.Default()).Syllables("zee-egeltje"); !slices.Equal(got, []string{"zee-", "egel", "tje"}) {
		t.Errorf("got %q", got)
	}
}

func TestReadingDecides(t *testing.T) {
	h := hyphen.New(lexicon.Default())
	for lemma, want := range map[string]string{"kwartslag": "kwart=sla=gen", "kwartslaag": "kwarts=la=gen", "": "kwart=sla=gen"} {
		expect(t, h.WithLemmas(func(int) string { return lemma }), "kwartslagen", want)
	}
}

func withWords(t *testing.T, list string) *hyphen.Hyphenator {
	t.Helper()
	words, err := lexicon.ParseWordList(strings.NewReader(list))
	if err != nil {
		t.Fatal(err)
	}
	return hyphen.New(lexicon.Default().With(words))
}

func TestOwnWordsAreParts(t *testing.T) {
	expect(t, hyphen.New(lexicon.Default()), "blorkufel", "blor=ku=fel")
	expect(t, withWords(t, "de blork\nde ufel"), "blorkufel", "blork=ufel")
}

func TestOnlySafeBreaksInDoubt(t *testing.T) {
	expect(t, withWords(t, "de zwobel\nde zwobelt\nde trunefa\nde runefa"), "zwobeltrunefa", "zwo=beltru=ne=fa")
}

func TestHTML(t *testing.T) {
	const page = `<title>woorden</title><p class="woorden">woorden <!-- woorden --><pre><b>woorden</b></pre> ru&iuml;nes woorden<a`
	want := strings.NewReplacer(`">woorden`, `">woor&shy;den`, "woorden<a", "woor&shy;den<a").Replace(page)
	if got := hyphen.New(lexicon.Default()).HTML(page); got != want {
		t.Errorf("got  %s\nwant %s", got, want)
	}
}

func TestFill(t *testing.T) {
	h := hyphen.New(lexicon.Default())
	for text, want := range map[string]string{
		"Een klein\nautootje rijdt.\n\n- ja\n- nee": "Een klein au-\ntootje rijdt.\n\n- ja\n- nee\n",
		"Dat rode autootje":                         "Dat rode auto-\ntje\n",
		"De stadswallen staan":                      "De stadswallen\nstaan\n",
		"Een stadswallen":                           "Een stads-\nwallen\n", // the seam wins from stadswal-len
		"Een grote zee-egel\r\n":                    "Een grote zee-\r\negel\r\n",
		"zie www.voorbeeld.example":                 "zie\nwww.voorbeeld.example\n",
	} {
		if got := h.Fill(text, 14); got != want {
			t.Errorf("Fill(%q) = %q, want %q", text, got, want)
		}
	}
}

func FuzzNothingIsLost(f *testing.F) {
	for _, seed := range []string{"Een ruïne, een baby’tje.\r\n", "ĲSVRĲ İstanbul e\u0301e\u0301n", "<p>lopen &amp; <x", "\xffwoorden\xc3", strings.Repeat("la", 200)} {
		f.Add(seed)
	}
	h := hyphen.New(lexicon.Default())
	f.Fuzz(func(t *testing.T, text string) {
		for mark, got := range map[string]string{"\u00ad": h.Soft(text), "&shy;": h.HTML(text)} {
			if !strings.Contains(text, mark) && strings.ReplaceAll(got, mark, "") != text {
				t.Errorf("%q became %q", text, got)
			}
		}
		breaks := h.Breaks(text)
		if !slices.IsSortedFunc(breaks, func(a, b hyphen.Break) int { return a.At - b.At }) {
			t.Errorf("breaks of %q out of order: %v", text, breaks)
		}
		bare := strings.NewReplacer("-", "", "\u00ad", "", " ", "", "\n", "")
		if got := h.Fill(text, 5); !slices.ContainsFunc(breaks, hyphen.Break.Respells) &&
			!strings.ContainsFunc(text, func(r rune) bool { return r < ' ' || r == '\ufffd' }) && bare.Replace(got) != bare.Replace(text) {
			t.Errorf("%q was filled as %q", text, got)
		}
	})
}

// The text has the mix of a newspaper: one word in forty is a name or a new compound.
const article = `De gemeenteraad heeft gisteravond na een lange vergadering besloten dat de oude brug over het kanaal
toch wordt hersteld. Volgens wethouder Vlierbroeck is dat goedkoper dan nieuwbouw, al moeten de bewoners van de
omliggende straten rekening houden met maandenlange overlast. Het brugherstelprogramma begint in september en
kost ongeveer 4 miljoen euro. Winkeliers vrezen dat hun klanten wegblijven en vragen om een tijdelijke veerpont.
De provincie onderzoekt nog of zij daaraan wil meebetalen; een beslissing wordt voor de zomer verwacht.`

func BenchmarkRunningText(b *testing.B) {
	h := hyphen.New(lexicon.Default())
	for b.Loop() {
		h.Soft(article)
	}
	b.ReportMetric(float64(b.N*len(strings.Fields(article)))/b.Elapsed().Seconds(), "words/s")
}
