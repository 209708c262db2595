package lexicon_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	. "github.com/meelezer/meelezer/lexicon"
)

// describe lists the readings that a filter lets through as "lemma TAG".
func describe(readings []Reading, keep func(Tag) bool) []string {
	var found []string
	for _, r := range readings {
		if keep(r.Tag) {
			found = append(found, r.Lemma+" "+r.Tag.String())
		}
	}
	slices.Sort(found)
	return found
}

func everything(Tag) bool { return true }

func TestTagNumbersAreStable(t *testing.T) {
	for name, number := range map[string]Tag{"ADJ(dial)": 1, "WW(vd,vrij,zonder)": 299} {
		if got := MustTag(name); got != number {
			t.Errorf("%s is %d, and trained models expect %d", name, got, number)
		}
	}
	for tag := Tag(1); int(tag) < NumTags; tag++ {
		if back, ok := ParseTag(tag.String()); !ok || back != tag || tag.Class() == 0 {
			t.Errorf("tag %d (%s) does not parse back or has no class", tag, tag)
		}
	}
}

func TestFeaturesUnify(t *testing.T) {
	de, het := MustTag("LID(bep,stan,rest)"), MustTag("LID(bep,stan,evon)")
	ons := MustTag("VNW(bez,det,stan,vol,1,mv,prenom,zonder,evon)")
	huis, huizen := MustTag("N(soort,ev,basis,onz,stan)"), MustTag("N(soort,mv,basis)")
	for _, c := range []struct {
		determiner, noun Tag
		want             bool
	}{{het, huis, true}, {de, huis, false}, {de, huizen, true}, {het, huizen, false}, {ons, huis, true}, {ons, huizen, false}} {
		shared := c.determiner.Features() & c.noun.Features()
		if got := shared&Number != 0 && shared&Gender != 0 && shared&Gender&c.noun.Features() != 0; got != c.want {
			t.Errorf("%s with %s: agree = %v", c.determiner, c.noun, got)
		}
	}
	if !ons.Has(OwnerPlural | First) {
		t.Error("ons has lost its owner")
	}
}

func TestNormalize(t *testing.T) {
	for in, want := range map[string]string{"auto’s": "auto's", "Ĳs": "IJs", "cafe\u0301": "café", "af\u00adbreken": "afbreken", "ruïne": "ruïne", "": ""} {
		if got := Normalize(in); got != want {
			t.Errorf("Normalize(%q) = %q, want %q", in, got, want)
		}
	}
}

// A stray reading of these words would hide the commonest errors.
func TestVerbReadingsAreClean(t *testing.T) {
	for form, want := range map[string][]string{
		"word":     {"worden WW(pv,tgw,ev)"},
		"wordt":    {"worden WW(pv,tgw,met-t)"},
		"gebeurt":  {"gebeuren WW(pv,tgw,met-t)"},
		"verhuist": {"verhuizen WW(pv,tgw,met-t)"},
		"beloofd":  {"beloven WW(vd,prenom,zonder)", "beloven WW(vd,vrij,zonder)"},
		"wachtte":  {"wachten WW(pv,verl,ev)"},
		"vergrote": {"vergroten WW(vd,nom,met-e,zonder-n)", "vergroten WW(vd,prenom,met-e)"},
		"gestelt":  nil,
		"afgezegt": nil,
	} {
		if diff := cmp.Diff(want, describe(Default().AppendReadings(nil, form), everything)); diff != "" {
			t.Errorf("%s:\n%s", form, diff)
		}
	}
}

func genderOf(lex *Lexicon, form string) Features {
	var gender Features
	for _, r := range lex.AppendAny(nil, form) {
		if r.Tag.Class() == Noun && r.Tag.Has(Singular) && !r.Tag.Any(Proper|Dative|Genitive) {
			gender |= r.Tag.Features() & Gender
		}
	}
	return gender
}

func TestGender(t *testing.T) {
	for want, words := range map[Features]string{
		Common: "tafel regering fietsenstalling voetbalclub kwantumfiets",
		Neuter: "land artikel konijn meisje tafeltje zonnepaneel ziekenhuis zonnepaneelbeleid",
		Gender: "deksel idee soort",
		0:      "zegt ontving huizen",
	} {
		for word := range strings.FieldsSeq(words) {
			if got := genderOf(Default(), word); got != want {
				t.Errorf("%s: gender %b, want %b", word, got, want)
			}
		}
	}
}

func TestKnownIsApprovedOnly(t *testing.T) {
	for word, want := range map[string]bool{"fiets": true, "Amsterdam": true, "amsterdam": false, "onmiddelijk": false, "kwantumfiets": false, "": false} {
		if got := Default().Known(word); got != want {
			t.Errorf("Known(%q) = %v", word, got)
		}
	}
}

func TestGuesses(t *testing.T) {
	for token, want := range map[string]string{
		"kwantumfietsen":         "kwantumfiets N(soort,mv,basis)",
		"driehonderdeenenzestig": "driehonderdeenenzestig TW(hoofd,vrij)",
		"143ste":                 "143 TW(rang,prenom,stan)",
		"12,50":                  "12,50 TW(hoofd,prenom,stan)",
		"prachtíg":               "prachtig ADJ(vrij,basis,zonder)",
		"geintegreerd":           "integreren WW(vd,vrij,zonder)",
		"gefnurkt":               "fnurken WW(vd,vrij,zonder)",
		"fnurkelijke":            "fnurkelijk ADJ(prenom,basis,met-e,stan)",
		"Fnurkenaers":            "Fnurkenaers SPEC(deeleigen)",
		"FIETSEN":                "fiets N(soort,mv,basis)",
		"tuin-":                  "tuin- SPEC(afgebr)",
		"…":                      "… LET()",
	} {
		if got := describe(Default().AppendAny(nil, token), everything); !slices.Contains(got, want) {
			t.Errorf("%s: %q lacks %q", token, got, want)
		}
	}
}

func TestSplit(t *testing.T) {
	for word, want := range map[string]string{
		"stadswal": "stads wal", "zee-egel": "zee- egel", "kanaal": "", "onafhankelijk": "",
		"tuinbeleidsnota": "tuin beleids nota", "zwemcomputer": "zwem computer",
		"stedenswal":    "", // a linking s after a plural
		"zwomcomputer":  "", // a verb that is not a stem
		"radioonderzee": "", // clashing vowels without a hyphen
	} {
		if got := strings.Join(Default().Split(word), " "); got != want {
			t.Errorf("Split(%s) = %q, want %q", word, got, want)
		}
	}
}

func TestSex(t *testing.T) {
	for word, want := range map[string]Features{
		"broer": Masculine, "schrijfster": Feminine, "buurmeisje": Feminine, "arts": Masculine | Feminine, "kwantumarts": Masculine | Feminine,
		"Anna": Feminine, "horloge": 0, "tafel": 0, "venster": 0,
	} {
		if got := Default().Sex(word); got != want {
			t.Errorf("Sex(%s) = %b, want %b", word, got, want)
		}
	}
}

func TestRank(t *testing.T) {
	lex := Default()
	if common, rare := lex.Rank("huis"), lex.Rank("dakgoot"); common == 0 || common > 1000 || rare < 5000 || lex.Rank("huizenx") != 0 {
		t.Errorf("huis has rank %d and dakgoot %d", common, rare)
	}
}

func TestLookupsDoNotAllocate(t *testing.T) {
	lex, buf := Default(), make([]Reading, 0, 32)
	if n := testing.AllocsPerRun(10, func() {
		buf = lex.AppendReadings(buf[:0], Normalize("geëerde"))
		if !lex.Known("huis") || lex.Frequency("huis") == 0 || len(buf) == 0 {
			t.Error("a common word is missing")
		}
	}); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func FuzzWord(f *testing.F) {
	for _, seed := range []string{"", "-", "'en", "ën", "e", "kwantumfietsen", "a-", "\xff", "İsen", "opgeën", strings.Repeat("bal", 40)} {
		f.Add(seed)
	}
	lex := Default()
	f.Fuzz(func(t *testing.T, word string) {
		if len(lex.AppendAny(nil, word)) == 0 {
			t.Errorf("%q has no reading", word)
		}
		if parts := lex.Split(word); parts != nil && strings.Join(parts, "") != word {
			t.Errorf("%q splits into %q", word, parts)
		}
		for class := Noun; class <= Verb; class++ {
			lex.Forms(word, class)
		}
		lex.Conjugate(word, Second, true)
		for _, model := range []string{"bal", "groot", "opbellen", "eten", "sms'en"} {
			_, _ = ParseWordList(strings.NewReader(word + " zoals " + model + "\nhet " + word + "\nblorpen zoals " + word))
		}
	})
}

var running = strings.Fields("de commissie heeft gisteren besloten dat het voorstel over huurwoningen opnieuw wordt besproken")

func BenchmarkAppendReadings(b *testing.B) {
	lex, buf := Default(), make([]Reading, 0, 32)
	for i := 0; b.Loop(); i++ {
		buf = lex.AppendReadings(buf[:0], running[i%len(running)])
	}
}

func BenchmarkInflect(b *testing.B) {
	lex, tag := Default(), MustTag("WW(pv,tgw,met-t)")
	for b.Loop() {
		lex.Inflect("worden", tag)
	}
}

func BenchmarkGuess(b *testing.B) {
	lex, buf := Default(), make([]Reading, 0, 32)
	for b.Loop() {
		buf = lex.AppendGuesses(buf[:0], "zonnepaneelbeleid")
	}
}
