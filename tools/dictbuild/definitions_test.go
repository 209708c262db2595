package main

import (
	"slices"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
)

func TestTidy(t *testing.T) {
	for text, want := range map[string]string{
		"(ov), (sport) een bal wegtrappen.":            "(sport) een bal wegtrappen",
		"3,4. een lage dijk":                           "een lage dijk",
		"1.000 gram meel":                              "1.000 gram meel",
		"een grijze vogel (), , die 2&nbsp;kg weegt":   "een grijze vogel, die 2 kg weegt",
		"een kleine roofvisDe naam komt uit het Fries": "een kleine roofvis",
		"een hoge boom. Hij groeit in de bergen":       "een hoge boom",
		"bestek, zoals lepels, vorken enz.":            "bestek, zoals lepels, vorken enz.",
		"een kever uit de familie , die in mest leeft": "",
		"benaming voor mossen uit het geslacht":        "",
		"nog te sorteren vertalingen":                  "",
		"tweede betekenisomschrijving":                 "",
		"een [[schip]] met twee masten":                "",
		"Limanda limanda":                              "",
	} {
		if got := tidy(lexicon.Default(), text); got != want {
			t.Errorf("tidy(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestWhatIsOutOfUseComesLast(t *testing.T) {
	s := source{article: article{definitions: []string{"(verouderd) een kleine munt", "knikker", "een glazen bal", "een glazen bal."}}}
	if got, want := definitions(lexicon.Default(), "knikker", s), []string{"een glazen bal", "(verouderd) een kleine munt"}; !slices.Equal(got, want) {
		t.Errorf("got %q, want %q", got, want)
	}
}
