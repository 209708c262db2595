package check

import (
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/meelezer/meelezer/lexicon"
)

// TestCases holds the cases that would crowd the rule page.
func TestCases(t *testing.T) {
	c := mustNew(t, Options{})
	for rule, examples := range map[string][]string{
		"split-compound": {
			"De [volks gezondheid→volksgezondheid] gaat voor.", "Wij spreken af op [zondag ochtend→zondagochtend].",
			"Hij belt de [klanten service afdeling→klantenserviceafdeling].", "[Zonne panelen→Zonnepanelen] zijn duur.",
			"De [hoge snelheids trein→hogesnelheidstrein] is te laat.",
			"De [achter deur→achterdeur] staat open.", "De [voetbal\nwedstrijd→voetbalwedstrijd] is afgelast.",
		},
		"split-adverb": {
			"Wij gaan [er naar toe→ernaartoe].", "Ik ga [er van→ervan] uit dat het lukt.", "Zij slaagde [er in→erin] hem te overtuigen.",
			"Dit is de pen [waar mee→waarmee] ik schrijf.",
		},
		"adjective-e":      {"Gent is een [groot→grote] stad.", "Wij zoeken een [Rustige→rustig] restaurant."},
		"split-verb":       {"Het was de [af gelopen→afgelopen] week erg warm."},
		"split-word":       {"Er waren [drie honderd→driehonderd] gasten.", "Wij komen geld [te kort→tekort]."},
		"hyphen":           {"Stuur mij een [email→e-mail]."},
		"name-capital":     {"Wij vieren [kerstmis→Kerstmis] thuis.", "Zij spreekt [pools→Pools].", "Hij heeft een [brits→Brits] accent.", "Zij handelt met [cuba→Cuba]."},
		"homophone":        {"Dat kan tot ruzie [lijden→leiden].", "Toen [zij→zei] hij dat het regende.", "Zij [weidde→wijdde] een boek aan haar vader.", "Het schaap loopt naar de [wij→wei].", "Het beslag moet nog [reizen→rijzen].", "De ploeg [leidde→leed] een nederlaag."},
		"needless-capital": {"Dit is een [Vulkanische→vulkanische] streek.", "Zij houdt van de Franse [Impressionisten→impressionisten]."},
		"accent":           {"Hij is in [Belgie→België] geboren."},
		"apostrophe":       {"Zo’n man heeft twee [autos→auto’s]."},
		UnknownWord: {
			"[Olifantten→Olifanten] eten veel.", "Wij vliegen naar [Sjtoedkard→Stuttgart].",
			"Ik [hep→heb] [gistere→gisteren] gewerkt.",
		},
	} {
		for _, example := range examples {
			wantRepair(t, c, rule, example)
		}
	}
	for _, text := range []string{
		"Hij riep: \"I don't know what you mean, my friend.\"", "Op het bord stond ‘das ist nicht für Kinder’.",
		"De zwarte mees (Periparus ater) broedt hier.", "Het enzym ribonucleotidase breekt de stof af.", "Bereken eerst sqrt(x).",
		"De trainer riep: \"Word eens wakker!\"", "Zij speelt een belangrijker rol dan hij.", "Het boeken van een reis kost geld.",
		"Het schip bleef buiten bereik.", "Het gerucht dat hij zou vertrekken, klopt niet.", "Wie houdt je gezelschap?", "Dat zijn een hoop regels.",
		",,Ik kom'', zei hij,,,maar pas morgen.''",
		"Ik dénk er niet aan.", "Dat is wat zij wíllen doen.", "Ik koop een pak papier.", "Morgen koopt de school boeken.", "Zij leest op school boeken.", "Het gaat hier om geld.", "Wat we tot nu toe gedaan hebben, is goed.",
		"Begin jaren negentig woonde ik daar.", "Ik ken Toms moeder.", "Zij wint het EK voetbal.", "De coronacrisis is voorbij.",
		"Volgens l'Équipe wint hij de rit.", "Zij slaagt er in Gent in een huis te vinden.",
		"Dat is een haven waar onder meer graan wordt gelost.", "Dit is het bedrijf waar zij lang in gewerkt heeft.", "Zij valt onder de nieuwe Omgevingswet.",
		"Hij brak zijn been, wat het herstel vertraagde.", "Onder Pieters leiding ging het goed.",
	} {
		wantClean(t, c, text)
	}
}

func TestWordList(t *testing.T) {
	words, err := lexicon.ParseWordList(strings.NewReader("flurbel\n"))
	if err != nil {
		t.Fatal(err)
	}
	const text = "Ik zie een flurbel."
	if got := mustNew(t, Options{}).Check(text); len(got) != 1 || got[0].Rule != UnknownWord {
		t.Errorf("without the list: got %+v", got)
	}
	wantClean(t, mustNew(t, Options{Words: words}), text)
}

func TestThresholdTradesFindsForAlarms(t *testing.T) {
	const text = "Het enzym ribonucleotidase breekt de stof af."
	if got := mustNew(t, Options{MinConfidence: 0.2}).Check(text); len(got) != 1 || got[0].Text != "ribonucleotidase" {
		t.Errorf("got %+v, want the term that the default leaves alone", got)
	}
}

func TestStyleIsOffByDefault(t *testing.T) {
	c := mustNew(t, Options{})
	wantClean(t, c, "Dat is jouw keuze. Het is een goede keus.")
	if c.ChecksAcross() || !mustNew(t, Options{Enable: []string{"style"}}).ChecksAcross() {
		t.Error("ChecksAcross does not follow the style category")
	}
}

// FuzzCheck asserts that no rule panics, and that findings are ordered, apart and in place.
func FuzzCheck(f *testing.F) {
	for _, r := range Rules() {
		f.Add(mark.ReplaceAllString(r.Wrong[0], "$1"))
	}
	for _, text := range []string{"", " ", ".", "'s", "s'", "É's x", "İİ İx's", "ȺȺa K-", "\xff er op", "Ĳs ĳs e\u0301e\u0301n", "( , )", "er naar"} {
		f.Add(text)
	}
	c := mustNew(f, Options{Enable: []string{"style"}, MinConfidence: 0.01})
	f.Fuzz(func(t *testing.T, text string) {
		if c.CheckSentence(text).Failed {
			t.Fatal("a rule panicked")
		}
		end := 0
		for _, finding := range c.Check(text) {
			if finding.From < end || finding.To <= finding.From || finding.Text != text[finding.From:finding.To] {
				t.Errorf("misplaced: %+v", finding)
			}
			if utf8.ValidString(text) && !utf8.ValidString(finding.Message+strings.Join(finding.Suggestions, " ")) {
				t.Errorf("a letter was cut in two: %+v", finding)
			}
			end = finding.To
		}
	})
}

func TestWrongEndingBeatsSplit(t *testing.T) {
	const text = "Hij werkde in de tuin en hoopde op zon."
	if got := repair(text, mustNew(t, Options{}).Check(text)); got != "Hij werkte in de tuin en hoopte op zon." {
		t.Errorf("got %q", got)
	}
}
