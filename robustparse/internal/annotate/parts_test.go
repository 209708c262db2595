package annotate

import (
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func TestTreebankLemma(t *testing.T) {
	noun := lexicon.MustTag("N(soort,ev,basis,onz,stan)")
	for lemma, want := range map[string]string{
		"dorpsfeest": "dorp_feest", "hondenhok": "hond_hok", "tv-gids": "tv_gids",
		"fietspad": "fietspad", "dansfeest": "dansfeest", "ziekenhuis": "ziekenhuis", "e-mail": "e-mail", "-": "-",
	} {
		if got := TreebankLemma(lexicon.Default(), robustparse.Word{Lemma: lemma, Tag: noun}); got != want {
			t.Errorf("%s: got %s, want %s", lemma, got, want)
		}
	}
}
