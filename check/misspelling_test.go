package check

import (
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
)

func TestLeavesTodaysDutchAlone(t *testing.T) {
	c := mustNew(t, Options{})
	for _, text := range []string{
		"De maintainer heeft de wijziging gemerged.", "Wij krijgen een null pointer terug.", "Gebruik hier signed getallen.",
		"Het pattern staat in de changelog.", "De pagina wordt opnieuw gerenderd.", "Installeer het met npm of met dnf.",
	} {
		wantClean(t, c, text)
	}
	wantRepair(t, c, UnknownWord, "Ik heb de app [geupdate→geüpdatet].")
	wantRepair(t, c, UnknownWord, "Ik heb het bestand [gedelete→gedeletet].")
	wantRepair(t, c, UnknownWord, "Mijn [juv→juf] is aardig.")
	wantRepair(t, c, UnknownWord, "Als je de tak [merged→merget], is het klaar.")
}

func TestOwnWordIsNotRare(t *testing.T) {
	words, err := lexicon.ParseWordList(strings.NewReader("kout\n"))
	if err != nil {
		t.Fatal(err)
	}
	wantClean(t, mustNew(t, Options{Words: words}), "Buiten is het kout.")
}

func TestUnknownIsWeakerThanMisspelled(t *testing.T) {
	c, last := mustNew(t, Options{}), 0.0
	for i, text := range []string{"Wij zien de kwoxelplu.", "Wij zien de blat.", "Wij zien de organsiatie."} {
		got := c.Check(text)
		if len(got) != 1 || got[0].Weak() != (i == 0) || got[0].Confidence <= last {
			t.Fatalf("%q gives %+v after a confidence of %v", text, got, last)
		}
		last = got[0].Confidence
	}
}
