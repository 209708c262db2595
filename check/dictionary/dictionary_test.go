package dictionary

import (
	"slices"
	"strings"
	"testing"
	"unicode"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

func heading(e Entry) string { return strings.TrimSpace(e.Article + " " + e.Lemma + ", " + e.Class) }

func TestLookupFindsTheLemma(t *testing.T) {
	d := New(lexicon.Default())
	for word, want := range map[string]string{
		"gelogen":        "liegen, werkwoord",
		" Steden ":       "de stad, zelfstandig naamwoord",
		"auto’s":         "de auto, zelfstandig naamwoord",
		"deksels":        "de/het deksel, zelfstandig naamwoord",
		"garisma":        "het charisma, zelfstandig naamwoord",
		"kwantumschepen": "het kwantumschip, zelfstandig naamwoord",
		"fnurkelen":      "fnurkelen, werkwoord",
		"Utrecht":        "Utrecht, eigennaam",
	} {
		if entries := d.Lookup(word).Entries; !slices.ContainsFunc(entries[:min(2, len(entries))], func(e Entry) bool { return heading(e) == want }) {
			t.Errorf("%q: %s is not among the first of %+v", word, want, entries)
		}
	}
	for _, word := range []string{"", "?!", "twee losse woorden", strings.Repeat("a", 500)} {
		if got := d.Lookup(word).Entries; got == nil || len(got) > 0 {
			t.Errorf("%.20q has entries %+v", word, got)
		}
	}
}

func TestEntry(t *testing.T) {
	d := New(lexicon.Default())
	e := d.Lookup("kwantumstadsschip").Entries[0]
	if !e.New || strings.Join(e.Morphemes, "+") != "kwantum+stad+s+schip" || strings.Join(e.Syllables, "-") != "kwan-tum-stads-schip" || e.Pronunciation == "" {
		t.Errorf("%+v", e)
	}
	e = d.Lookup("bericht").Entries[0]
	if e.New || len(e.Definitions) == 0 || !slices.Contains(e.Synonyms, "mededeling") {
		t.Errorf("%+v", e)
	}
	want := []Row{
		{"hele werkwoord", []string{"kunnen"}}, {firstPerson, []string{"kan"}}, {secondPerson, []string{"kunt", "kan"}},
		{"tegenwoordige tijd, vóór jij", []string{"kun"}}, {thirdPerson, []string{"kan"}},
	}
	if diff := cmp.Diff(want, d.Lookup("kon").Entries[0].Table()[:5]); diff != "" {
		t.Error(diff)
	}
}

func TestMeaningFindsTheEdgesOfEveryPage(t *testing.T) {
	var all []string
	for _, page := range pages() {
		lines := slices.Collect(strings.Lines(readPage(page)))
		all = append(all, lines...)
		for _, line := range []string{lines[0], lines[len(lines)-1]} {
			fields := strings.Split(line, "\t")
			found := false
			for class := lexicon.Noun; class <= lexicon.Special; class++ {
				if class.String() == fields[1] {
					synonyms, definitions := meaning(fields[0], class)
					found = len(synonyms)+len(definitions) > 0
				}
			}
			if !found {
				t.Errorf("nothing found for %q", line)
			}
		}
	}
	if !slices.IsSorted(all) {
		t.Error("the meanings are not sorted")
	}
	for _, line := range all {
		for _, definition := range strings.Split(line, "\t")[3:] {
			if !strings.ContainsFunc(definition, func(r rune) bool { return unicode.Is(unicode.Latin, r) }) || strings.Contains(definition, "&nbsp;") {
				t.Errorf("junk in %q", line)
			}
		}
	}
}

func TestMeanings(t *testing.T) {
	d := New(lexicon.Default())
	for word, want := range map[string]string{"hond": "zoogdier", "onkruid": "planten", "democratie": "staatsvorm", "galg": "houten"} {
		if got := d.Lookup(word).Entries[0].Definitions; len(got) == 0 || !strings.Contains(got[0], want) {
			t.Errorf("%s is defined as %q", word, got)
		}
	}
	if got := d.Lookup("toegeven").Entries[0].Synonyms; !slices.Contains(got, "erkennen") || slices.Contains(got, "optellen") {
		t.Errorf("toegeven has the synonyms %q", got)
	}
}

func TestAGuessIsMarked(t *testing.T) {
	d := New(lexicon.Default())
	for word, want := range map[string]string{
		"fiets": "fiets fietsen", "kwantumfiets": "kwantumfiets(new)", "fnurkelen": "fnurkelen(guess)", "hont": "hond", "xqzt": "",
		"degene": "degeen",
	} {
		var got []string
		for _, e := range d.Lookup(word).Entries {
			got = append(got, e.Lemma+map[[2]bool]string{{true, false}: "(new)", {true, true}: "(guess)"}[[2]bool{e.New, e.Guess}])
			if (e.Caveat() != "") != e.New {
				t.Errorf("%s has the caveat %q", word, e.Caveat())
			}
		}
		if strings.Join(got, " ") != want {
			t.Errorf("%s has the entries %q, want %s", word, got, want)
		}
	}
}

func TestSeparableVerbs(t *testing.T) {
	d := New(lexicon.Default())
	row := func(word, label string) string {
		for _, r := range d.Lookup(word).Entries[0].Table() {
			if r.Label == label {
				return strings.Join(r.Forms, ", ")
			}
		}
		return ""
	}
	for _, c := range [][3]string{
		{"opbellen", firstPerson, "bel op"},
		{"opbellen", "voltooid deelwoord", "opgebeld"},
		{"opbellen", "in een bijzin", "opbel, opbelt, opbellen, opbelde, opbelden"},
		{"belde op", "hele werkwoord", "opbellen"},
		{"voorafgaan", thirdPerson, "gaat vooraf"},
		{"mee-eten", thirdPerson, "eet mee"},
		{"ondergaan", thirdPerson, "ondergaat, gaat onder"},
		{"overtuigen", thirdPerson, "overtuigt"},
		{"overtuigen", "in een bijzin", ""},
	} {
		if got := row(c[0], c[1]); got != c[2] {
			t.Errorf("%s, %s: got %q, want %q", c[0], c[1], got, c[2])
		}
	}
	if forms := d.Lookup("opbellen").Entries[0].Forms; !slices.ContainsFunc(forms, func(f Form) bool { return f.Text == "opbelt" && f.Apart == "belt op" }) {
		t.Errorf("the joined form is gone: %+v", forms)
	}
}

func TestSearch(t *testing.T) {
	words, err := lexicon.ParseWordList(strings.NewReader("het qwxfluum"))
	if err != nil {
		t.Fatal(err)
	}
	d := New(lexicon.Default().With(words))
	for letters, want := range map[string]string{"wrdnbk": "woordenboek", "ziekenh": "ziekenhuis", "CAFE": "café", "qwxm": "qwxfluum"} {
		if got := d.Search(letters, 3); len(got) == 0 || len(got) > 3 || got[0] != want {
			t.Errorf("%s: got %q, want %s first", letters, got, want)
		}
	}
	if got := d.Search(" ", 3); got != nil {
		t.Errorf("no letters: %q", got)
	}
}

func parse(text string) *robustparse.Sentence {
	return robustparse.New(lexicon.Default()).Parse(robustparse.Tokenize(text), 1)
}

func TestTheSentencePicksTheEntry(t *testing.T) {
	d := New(lexicon.Default())
	for marked, want := range map[string]string{
		"De |berichten uit het buitenland waren zeer gunstig.": "het bericht, zelfstandig naamwoord",
		"Zij berichten| uitvoerig over de storm.":              "berichten, werkwoord",
		"Zij belt haar moeder |op.":                            "opbellen, werkwoord",
		"Hij heeft veel |garisma.":                             "het charisma, zelfstandig naamwoord",
	} {
		text := strings.Replace(marked, "|", "", 1)
		place, ok := d.At(text, parse(text), strings.Index(marked, "|"))
		if !ok || heading(place.Entries[0]) != want || place.Meant == "" && len(place.Entries) > 1 {
			t.Errorf("%s: got %+v", marked, place.Entries)
		}
	}
	if _, ok := d.At("Ja , nee", parse("Ja , nee"), 3); ok {
		t.Error("a comma has an entry")
	}
}

func TestReplace(t *testing.T) {
	d := New(lexicon.Default())
	for _, c := range [][3]string{
		{"Het oude |huis dat daar staat, is te koop.", "woning", "De oude woning die daar staat, is te koop."},
		{"De |berichten waren gunstig.", "mededeling", "De mededelingen waren gunstig."},
		{"De |berichten waren gunstig.", "informatie", "De informatie was gunstig."},
		{"De |meisjes lachen.", "meid", "De meiden lachen."},
		{"Dat is een |snelle auto.", "vlug", "Dat is een vlugge auto."},
		{"Hij |zet de doos op tafel.", "leggen", "Hij legt de doos op tafel."},
		{"|Zet je de doos op tafel?", "leggen", "Leg je de doos op tafel?"},
		{"Zij |verklaart de regel, want die is lastig.", "uitleggen", "Zij legt de regel uit, want die is lastig."},
		{"Zij |legde de regel uit.", "verklaren", "Zij verklaarde de regel."},
		{"Zij |legde de regel uit.", "toelichten", "Zij lichtte de regel toe."},
		{"Ik hoop dat zij de regel |verklaart.", "uitleggen", "Ik hoop dat zij de regel uitlegt."},
		{"Zij probeert de regel te |verklaren.", "uitleggen", "Zij probeert de regel uit te leggen."},
		{"Zij probeert de regel uit te |leggen.", "verklaren", "Zij probeert de regel te verklaren."},
		{"Zij heeft de regel |verklaard.", "uitleggen", "Zij heeft de regel uitgelegd."},
	} {
		text := strings.Replace(c[0], "|", "", 1)
		s := parse(text)
		r, ok := d.replace(text, s, wordAt(s, strings.Index(c[0], "|")), c[1])
		if got := spreadsheet.Apply(text, r.Edits); !ok || got != c[2] {
			t.Errorf("got  %s\nwant %s", got, c[2])
		}
	}
}

func BenchmarkLookup(b *testing.B) {
	d := New(lexicon.Default())
	for b.Loop() {
		d.Lookup("berichten")
	}
}

func BenchmarkSearch(b *testing.B) {
	d := New(lexicon.Default())
	listed()
	for b.Loop() {
		d.Search("wrdnbk", 10)
	}
}

// FuzzDictionary looks up any text, as a word and at a place in it.
func FuzzDictionary(f *testing.F) {
	f.Add("Ze belt hem op.", uint8(4))
	f.Add("’s-Gravenhage", uint8(0))
	f.Add("IJsjes te TONEN", uint8(12))
	d, parser := New(lexicon.Default()), robustparse.New(lexicon.Default())
	f.Fuzz(func(t *testing.T, text string, at uint8) {
		text = strings.ToValidUTF8(text[:min(len(text), 40)], "")
		place, _ := d.At(text, parser.Parse(robustparse.Tokenize(text), 1), int(at)%(len(text)+1))
		for _, e := range append(d.Lookup(text).Entries, place.Entries...) {
			if e.Lemma == "" || len(e.Forms) == 0 {
				t.Errorf("got %+v", e)
			}
		}
		for _, r := range place.Replacements {
			if got := spreadsheet.Apply(text, r.Edits); !utf8.ValidString(got) {
				t.Errorf("%s gives %q", r.Lemma, got)
			}
		}
	})
}
