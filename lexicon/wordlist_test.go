package lexicon_test

import (
	"os"
	"strings"
	"testing"

	. "github.com/meelezer/meelezer/lexicon"
)

func mustParse(t *testing.T, text string) *WordList {
	t.Helper()
	words, err := ParseWordList(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	return words
}

func TestWordListVersion1(t *testing.T) {
	text, err := os.ReadFile("testdata/words-v1.txt")
	if err != nil {
		t.Fatal(err)
	}
	// As a Windows editor saves it.
	lex := Default().With(mustParse(t, "\ufeff"+strings.ReplaceAll(string(text), "\n", "\r\n")))
	for word := range strings.FieldsSeq("Zwiepelenburg Knollerzijl fluum fluumpje blorpen kwibbelaars geflorgeerd") {
		if !lex.Known(word) || Default().Known(word) {
			t.Errorf("%s should be known with the list only", word)
		}
	}
	for word, want := range map[string]Features{"fluum": Neuter, "snirp": Gender, "blorp": Common, "reuzenfluum": Neuter} {
		if got := genderOf(lex, word); got != want {
			t.Errorf("%s: gender %b, want %b", word, got, want)
		}
	}
	checkParadigms(t, lex, Verb,
		"florgeren florgeer florgeert florgeerde florgeerden geflorgeerd geflorgeerde",
		"klinteren klinter klintert klinterde klinterden geklinterd geklinterde",
		"uitfnurken uitfnurk uitfnurkt uitfnurkte uitfnurkten uitgefnurkt uitgefnurkte",
		"snijpen snijp snijpt sneep snepen gesnepen gesnepen",
	)
	checkParadigms(t, lex, Adjective, "zwiks zwiks - -", "froot frote froter frootste")
}

func TestWordListOverridesGenderAndKeepsOtherReadings(t *testing.T) {
	lex := Default().With(mustParse(t, "het fiets"))
	if got := genderOf(lex, "fiets"); got != Neuter {
		t.Errorf("gender %b", got)
	}
	if got := describe(lex.AppendReadings(nil, "fiets"), func(t Tag) bool { return t.Class() == Verb }); len(got) != 1 {
		t.Errorf("verb readings: %q", got)
	}
}

func TestExtendLeavesTheOldListAlone(t *testing.T) {
	old := mustParse(t, "het fluum")
	both, err := old.Extend(strings.NewReader("de fluum\nsnirp"))
	if err != nil {
		t.Fatal(err)
	}
	before, after := Default().With(old), Default().With(both)
	if before.Known("snirp") || genderOf(before, "fluum") != Neuter || !after.Known("snirp") || genderOf(after, "fluum") != Common {
		t.Errorf("before: %q, after: %q", before.Words(), after.Words())
	}
}

func TestWordListErrors(t *testing.T) {
	for text, want := range map[string]string{
		"# meelezer-woordenlijst 2":  "regel 1: deze woordenlijst heeft versie 2",
		"fluum\nblorp zoals":         "regel 2: schrijf één woord",
		"blorp zoals qqqq":           "regel 1: het voorbeeldwoord",
		"blorp zoals bellen":         "eindigt niet op -en",
		"caf\xe9":                    "UTF-8",
		strings.Repeat("a", 100_000): "te lang",
	} {
		if _, err := ParseWordList(strings.NewReader(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.30q: got %v, want %q", text, err, want)
		}
	}
}

// FuzzWordList holds every list that is accepted to giving each of its forms a reading.
func FuzzWordList(f *testing.F) {
	stored, err := os.ReadFile("testdata/words-v1.txt")
	if err != nil {
		f.Fatal(err)
	}
	f.Add(string(stored))
	f.Add("blorpen zoals eten\nopflorpen zoals blorpen\nhet a-b zoals kind")
	f.Fuzz(func(t *testing.T, text string) {
		if len(text) > 400 {
			return
		}
		words, err := ParseWordList(strings.NewReader(text))
		if err != nil {
			return
		}
		lex := Default().With(words)
		for _, form := range lex.Words() {
			readings := lex.AppendReadings(nil, form)
			if !lex.Known(form) || len(readings) == 0 {
				t.Fatalf("%q is not known", form)
			}
			lex.Inflect(readings[0].Lemma, readings[0].Tag)
		}
	})
}
