package mistake_test

import (
	"slices"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
)

func of(form string) []mistake.Mistake {
	lex := lexicon.Default()
	return mistake.Of(lex, form, lex.AppendReadings(nil, form))
}

func TestOf(t *testing.T) {
	for written, want := range map[string]mistake.Mistake{
		"bied":       {mistake.ToThird, "biedt"},
		"raadt":      {mistake.ToFirst, "raad"},
		"vertelt":    {mistake.ToParticiple, "verteld"},
		"herhaald":   {mistake.FromParticiple, "herhaalt"},
		"zetten":     {mistake.PluralToThird, "zet"},
		"wilt":       {mistake.ToThird, "wil"},
		"is":         {mistake.ToSecond, "bent"},
		"sliep":      {mistake.PastToPlural, "sliepen"},
		"opbelden":   {mistake.PastToSingular, "opbelde"},
		"verlichtte": {mistake.FromPast, "verlichte"},
		"bestede":    {mistake.ToPast, "besteedde"},
		"lief":       {mistake.AddE, "lieve"},
		"gekookte":   {mistake.DropE, "gekookt"},
		"ieder":      {mistake.ToCommon, "iedere"},
	} {
		if got := of(written); !slices.Contains(got, want) {
			t.Errorf("Of(%s) = %v, want %v among them", written, got, want)
		}
	}
}

func TestWordsThatCannotBeMistaken(t *testing.T) {
	for _, form := range []string{"gouden", "gesloten", "bibliotheek", "omdat"} {
		if got := of(form); len(got) > 0 {
			t.Errorf("Of(%s) = %v", form, got)
		}
	}
}
