package morph

import (
	"strings"
	"testing"
)

// The first candidate is what a new word gets.
func TestFirstCandidates(t *testing.T) {
	for _, c := range []struct {
		rule  func(string) []string
		pairs string
	}{
		{Stems, "lopen:loop bellen:bel leven:leef reizen:reis wandelen:wandel luisteren:luister noteren:noteer kopiëren:kopieer racen:race gooien:gooi"},
		{AdjectiveE, "groot:grote dik:dikke lief:lieve boos:boze aardig:aardige mooi:mooie moe:moeë reëel:reële simpel:simpele"},
		{Plurals, "boom:bomen kat:katten huis:huizen tafel:tafels auto:auto's idee:ideeën tv:tv's waarheid:waarheden fotograaf:fotografen"},
		{Diminutives, "boom:boompje bal:balletje tafel:tafeltje koning:koninkje ring:ringetje auto:autootje café:cafeetje baby:baby'tje kat:katje"},
	} {
		for pair := range strings.FieldsSeq(c.pairs) {
			word, want, _ := strings.Cut(pair, ":")
			if got := c.rule(word); len(got) == 0 || got[0] != want {
				t.Errorf("%s: got %q, want %s first", word, got, want)
			}
		}
	}
	if Stems("groen") != nil || AdjectiveE("houten") != nil {
		t.Error("groen is no infinitive, and houten takes no -e")
	}
}

func TestNumerals(t *testing.T) {
	for word, want := range map[string]bool{
		"tweeëntwintig": true, "vijfhonderdtwaalf": true, "honderdeneen": true, "twaalfduizend": true,
		"tweeentwintig": false, "honderden": false, "duizendpoot": false, "": false,
	} {
		if Cardinal(word) != want {
			t.Errorf("Cardinal(%q) = %v", word, !want)
		}
	}
	for word, want := range map[string]bool{"achtste": true, "honderdderde": true, "twintigste": true, "achtde": false, "driede": false} {
		if _, got := Ordinal(word); got != want {
			t.Errorf("Ordinal(%q) = %v", word, got)
		}
	}
}
