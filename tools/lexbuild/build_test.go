package main

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/lexicon"
)

func TestBuildKeepsParadigmsAndDropsNoise(t *testing.T) {
	de, het := lexicon.MustTag("N(soort,ev,basis,zijd,stan)"), lexicon.MustTag("N(soort,ev,basis,onz,stan)")
	withT, participle := lexicon.MustTag("WW(pv,tgw,met-t)"), lexicon.MustTag("WW(vd,vrij,zonder)")
	src := &sources{
		approved: map[string]bool{},
		hunspell: &hunspell{},
		suggested: map[string][]lexicon.Reading{
			"beloven": {{Lemma: "beloven", Tag: lexicon.MustTag("WW(inf,vrij,zonder)")}},
			"belooft": {{Lemma: "beloven", Tag: withT}, {Lemma: "beloven", Tag: participle}},
			"strand":  {{Lemma: "strand", Tag: de}, {Lemma: "strand", Tag: het}},
		},
		tagged: map[string]map[lexicon.Tag]int{"belooft": {withT: 90, participle: 6}, "strand": {het: 80, de: 5}},
		names:  map[string]uint32{},
	}
	for word := range strings.FieldsSeq("beloven beloof belooft beloofde beloofden beloofd strand") {
		src.approved[word] = true
	}
	got := map[string][]lexicon.Tag{}
	for _, r := range build(src) {
		for _, reading := range r.Readings {
			if slices.Contains([]string{"belooft", "strand"}, r.Text) {
				got[r.Text] = append(got[r.Text], lexicon.Tag(reading.Tag))
			}
		}
	}
	if diff := cmp.Diff(map[string][]lexicon.Tag{"belooft": {withT}, "strand": {het}}, got); diff != "" {
		t.Error(diff)
	}
}
