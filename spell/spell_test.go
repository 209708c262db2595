package spell_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/spell"
)

func Example() {
	speller := spell.New(lexicon.Default())
	fmt.Println(speller.Correct("toetsenbordfabriekje"), speller.Correct("garisma"))
	fmt.Println(speller.Suggest("garisma")[0].Text)
	// Output:
	// true false
	// charisma
}

func TestAcceptsWhatIsRight(t *testing.T) {
	speller := spell.New(lexicon.Default())
	for kind, words := range map[string]string{
		"compounds":     "fietsenstallingbeheerder, kaasbeleidsnota, zee-egelsoep, Rijnbrugfeest, tv-kastje, oud-bakker, lay-outkeuze",
		"inflections":   "lantaarnpaaltjes, stroperigste",
		"derivations":   "stroperigheden, wegwuivers, onwegwuifbare, losneembare",
		"english":       "developer, pipeline, Owner, fast-forward, front-end, whitespace, unmerged",
		"with loans":    "hashwaarde, scrollpositie, eindtag, netwerkhost",
		"english verbs": "deployen, gecommit, gerenderd, gepushte, submitten, ingemerged, geüpdatet",
		"learned":       "metamodel, tokeniseren, geo-standaarden, artroscopisch, dertigdelige",
		"in use":        "fatbike, vapen, meloxicam, aromatase",
		"numerals":      "driehonderdtweeënveertig, zevenentachtigste",
		"names":         "Stuttgart, Anna's, Pieters, Marx', d'Artagnan",
		"abbreviations": "o.a., enz., J.P., NAVO, XQZ, sms'je, cd's, CDA'er",
		"apostrophes":   "'s avonds, 's, auto's, z'n, auto’s, baby'tje",
		"shared parts":  "voor-, beleids-, -nadelen, en/of, leerling(en), (on)gewenst",
		"stress":        "écht, héél, zíén, blíjven, blíj\u0301ven, Eén, vóór",
		"other codings": "ĳs, Ĳssel, cafe\u0301, af\u00adbreken",
		"capitals":      "IJs, Fiets, FIETSENMAKER, AMSTERDAM, AUTO'S",
		"addresses":     "https://voorbeeld.example/qq, iemand@voorbeeld.example, voorbeeld.nl",
		"numbers":       "€12.50, 12-03-2024, 3de, 21ste, A4, 12-jarige, 5km, 80's, 東京",
	} {
		for word := range strings.SplitSeq(words, ", ") {
			if !speller.Correct(word) {
				t.Errorf("%s: %q is refused", kind, word)
			}
		}
	}
}

func TestFirstSuggestion(t *testing.T) {
	speller := spell.New(lexicon.Default())
	for kind, pairs := range map[string]string{
		"the paper":      "toetsenbort>toetsenbord, teotsenbord>toetsenbord, garisma>charisma, Sjtoedkard>Stuttgart",
		"typing":         "ehct>echt, vergaderinh>vergadering, misschein>misschien",
		"sound":          "sjampanje>champagne, buro>bureau, sirkus>circus, pouze>pauze",
		"long words":     "besrpeken>bespreken, organsiatie>organisatie, bjizonder>bijzonder",
		"children":       "moeluk>moeilijk, vekansie>vakantie, sgrijven>schrijven, gezelug>gezellig, sneew>sneeuw",
		"english verbs":  "geupdate>geüpdatet, gedelete>gedeletet, geforked>geforkt, gecachede>gecachete",
		"english twins":  "efficient>efficiënt, hobbies>hobby's, layout>lay-out",
		"much in use":    "eigelijk>eigenlijk, onmiddelijk>onmiddellijk, orgineel>origineel, uitelkaar>uit elkaar",
		"any part":       "attibuutsoorten>attribuutsoorten, kaasbeliedsnota>kaasbeleidsnota, kikkerfabreik>kikkerfabriek",
		"kofschip":       "gefietsd>gefietst, geleeft>geleefd, fietsde>fietste, hoopde>hoopte, werkden>werkten, gewerkdt>gewerkt",
		"wrong pattern":  "zwemde>zwom, gezoekt>gezocht",
		"diaeresis":      "ruine>ruïne, ideeen>ideeën, financiëel>financieel, co-operatie>coöperatie",
		"hyphen":         "autoongeluk>auto-ongeluk, anti-biotica>antibiotica, 12jarige>12-jarige, tvkastje>tv-kastje, zee-egle>zee-egel",
		"apostrophe":     "fotos>foto's, tafel's>tafels, babytje>baby'tje",
		"linking":        "pannekoek>pannenkoek, zonnenbloem>zonnebloem, verkeerbord>verkeersbord",
		"outdated":       "produkt>product, kontakt>contact, zeeëend>zee-eend",
		"stress":         "abonnée>abonnee, ècht>écht, móoi>móói, leeeeeeg>léég",
		"capitals":       "Ijsbeer>IJsbeer, Eisbeer>IJsbeer, Toetsenbort>Toetsenbord, TOETSENBORT>TOETSENBORD, duitsland>Duitsland",
		"run-ons":        "vanhet>van het, isbgoed>is goed, leerpadontdek>leerpad ontdek, Ikheb>Ik heb, gisteren.Vandaag>gisteren. Vandaag",
		"a new compound": "kaasbeleidsvergaderign>kaasbeleidsvergadering, giraffenkontakt>giraffencontact",
	} {
		for pair := range strings.SplitSeq(pairs, ", ") {
			wrong, want, _ := strings.Cut(pair, ">")
			if speller.Correct(wrong) {
				t.Errorf("%s: %q is accepted", kind, wrong)
			}
			if got := speller.Suggest(wrong); len(got) == 0 || got[0].Text != want {
				t.Errorf("%s: %q gives %v, want %q first", kind, wrong, got, want)
			}
		}
	}
}

// Stylist is an approved word too, and nearer in letters.
func TestSoundAndTypingErrorInOneWord(t *testing.T) {
	got := spell.New(lexicon.Default()).Suggest("stylits")
	if len(got) < 2 || got[0].Text != "stilist" && got[1].Text != "stilist" {
		t.Errorf("got %v, want stilist among the first two", got)
	}
}

func TestRulesOfWordFormation(t *testing.T) {
	speller := spell.New(lexicon.Default())
	for _, word := range []string{"stedenswal", "speeltautomaat", "kaasgroop"} {
		if speller.Correct(word) {
			t.Errorf("%q is accepted", word)
		}
	}
}

func TestNoWildSuggestions(t *testing.T) {
	speller := spell.New(lexicon.Default())
	for word, wild := range map[string]string{"developer": "tafelloper", "regresselijn": "regrescellijn"} {
		if got := speller.Suggest(word); len(got) > 0 && got[0].Text == wild {
			t.Errorf("%q gives %v", word, got)
		}
	}
}

func TestNeighboursAreCommoner(t *testing.T) {
	speller := spell.New(lexicon.Default())
	if got := speller.Neighbours("wamt"); len(got) == 0 || got[0].Cost >= speller.Cost("wamt") {
		t.Errorf("wamt gives %v", got)
	}
	if got := speller.Neighbours("want"); got != nil {
		t.Errorf("want gives %v", got)
	}
}

func TestMayBeName(t *testing.T) {
	speller := spell.New(lexicon.Default())
	for word, want := range map[string]bool{
		"Vlierbroeck": true, "Okonkwo": true, "Janzsen": true, "Zwarth": true,
		"Italie": false, "Amsterdm": false, "Ijmuiden": false, "Gemeentebestur": false,
	} {
		if got := speller.Correct(word) || speller.MayBeName(word); got != want {
			t.Errorf("%q passes: %v", word, got)
		}
	}
}

func TestOwnWords(t *testing.T) {
	words, err := lexicon.ParseWordList(strings.NewReader("het kwantumfluum\nZwurmel"))
	if err != nil {
		t.Fatal(err)
	}
	speller := spell.New(lexicon.Default().With(words))
	if !speller.Correct("kwantumfluummeter") || spell.New(lexicon.Default()).Correct("kwantumfluummeter") {
		t.Error("an own word must be a part of compounds, in that speller only")
	}
	for wrong, want := range map[string]string{"quantumfluum": "kwantumfluum", "zwurmel": "Zwurmel"} {
		if got := speller.Suggest(wrong); len(got) == 0 || got[0].Text != want {
			t.Errorf("%q gives %v, want %q first", wrong, got, want)
		}
	}
}

func FuzzSuggest(f *testing.F) {
	for _, seed := range []string{"", "'", "-", "a-'.", "Éé", "\xffwoord", "İİİİİİ", "(a)b/c", "AB'€", "ϒϒϒϒa", "Aϒϒϒϒ", strings.Repeat("A'", 35), strings.Repeat("aan", 24), strings.Repeat("x", 5000)} {
		f.Add(seed)
	}
	speller := spell.New(lexicon.Default())
	f.Fuzz(func(t *testing.T, word string) {
		speller.Correct(word)
		speller.MayBeName(word)
		speller.Neighbours(word)
		speller.Cost(word)
		got := speller.Suggest(word)
		for i, s := range got {
			if s.Text == word || i > 0 && s.Cost < got[i-1].Cost ||
				slices.ContainsFunc(got[:i], func(o spell.Suggestion) bool { return o.Text == s.Text }) {
				t.Errorf("%q gives %v", word, got)
			}
		}
	})
}

func BenchmarkCorrect(b *testing.B) {
	speller := spell.New(lexicon.Default())
	for name, text := range map[string]string{
		"common":   "De kinderen van onze buren gaan morgen met de trein naar Amsterdam",
		"compound": "kaasbeleidsnota fietsenstallingbeheerder",
	} {
		b.Run(name, func(b *testing.B) {
			for i, words := 0, strings.Fields(text); b.Loop(); i++ {
				speller.Correct(words[i%len(words)])
			}
		})
	}
}

func BenchmarkSuggest(b *testing.B) {
	speller := spell.New(lexicon.Default())
	words := strings.Fields("toetsenbort teotsenbord garisma stylits Sjtoedkard gefietsd hte vanhet onmiddelijk verkeerbord")
	for i := 0; b.Loop(); i++ {
		speller.Suggest(words[i%len(words)])
	}
}
