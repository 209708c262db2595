package language_test

import (
	"strings"
	"testing"

	"github.com/meelezer/meelezer/internal/language"
)

func TestDetect(t *testing.T) {
	known := func(word string) bool { return strings.Contains("inleiding appels peren bananen", word) }
	for _, c := range []struct {
		text, code string
		clear      bool
	}{
		{"Wij lezen The Lord of the Rings in de trein naar huis.", "nl", true},
		{"Hij word ziek.", "nl", true},
		{"Inleiding", "nl", false},
		{"appels, peren, bananen", "nl", false},
		{"The results", "en", false},
		{"We show that the method of Van den Berg is sound.", "en", true},
		{"Le chien de la voisine de mon frère dort.", "fr", true},
		{"Wir sind heute nicht zu Hause.", "de", true},
		{"Huomenna menemme kaikki yhdessä rannalle.", "zz", true},
		{"", "nl", false},
	} {
		if got := language.Detect(c.text, known); got.Code != c.code || got.Clear != c.clear {
			t.Errorf("%v: got %+v", c, got)
		}
	}
}
