package robustparse_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func parse(text string, n int) *robustparse.Sentence {
	return robustparse.New(lexicon.Default()).Parse(robustparse.Tokenize(text), n)
}

func ExampleParser_Parse() {
	parser := robustparse.New(lexicon.Default())
	s := parser.Parse(robustparse.Tokenize("De soep word koud."), 1)
	best := s.Analyses[0]
	for _, e := range best.Errors {
		fmt.Println(e.Code, s.Tokens[e.Word].Text, "→", e.Meant, "because of", s.Tokens[e.Cause].Text)
	}
	fmt.Println(best.Grammaticality)
	// Output:
	// stem-t word → wordt because of soep
	// 0.5
}

func TestSubjects(t *testing.T) {
	for _, c := range []struct{ text, verb, subject string }{
		{"Morgen komt de loodgieter.", "komt", "loodgieter"},
		{"De doos met oude foto's staan op zolder.", "staan", "doos"},
		{"Ik ken de vrouw die daar woont.", "woont", "die"},
		{"Zij sloot de deur en vertrok.", "vertrok", "Zij"},
		{"Ik denk dat hij het boek heeft willen lezen.", "lezen", "hij"},
		{"De blorkers zwubbelen in de tuin.", "zwubbelen", "blorkers"},
	} {
		s := parse(c.text, 1)
		verb := slices.IndexFunc(s.Tokens, func(t robustparse.Token) bool { return t.Text == c.verb })
		if got := s.Analyses[0].Subject(verb); got < 0 || s.Tokens[got].Text != c.subject {
			t.Errorf("%s: the subject of %s is word %d, want %s", c.text, c.verb, got, c.subject)
		}
	}
}

func TestEachErrorLowersTheGrammaticality(t *testing.T) {
	for text, want := range map[string]string{
		"Het paard wordt oud.":     "[] 1",
		"Het paard word oud.":      "[stem-t] 0.5",
		"De paard word oud.":       "[determiner stem-t] 0.125",
		"Het paard wordt kwalzig.": "[unknown-word] 0.8",
	} {
		best := parse(text, 1).Analyses[0]
		var codes []robustparse.Code
		for _, e := range best.Errors {
			codes = append(codes, e.Code)
		}
		if got := fmt.Sprint(codes, best.Grammaticality); got != want {
			t.Errorf("%s: %s, want %s", text, got, want)
		}
	}
}

func TestAlternativesDiffer(t *testing.T) {
	s := parse("Zij nam haar hoed van de kapstok.", 3)
	heads := map[string]bool{}
	for k, a := range s.Analyses {
		heads[s.Tokens[a.Words[4].Head].Text] = true
		if k > 0 && a.Score > s.Analyses[k-1].Score {
			t.Errorf("analysis %d scores above the one before", k)
		}
	}
	if !heads["nam"] || !heads["hoed"] {
		t.Errorf("‘van’ hangs on %v, want both nam and hoed", heads)
	}
}

func TestPatternsFavourAFamiliarTree(t *testing.T) {
	parser, tokens := robustparse.New(lexicon.Default()), robustparse.Tokenize("Zij nam haar hoed van de kapstok.")
	if with, without := parser.WithPatterns().Parse(tokens, 2).Analyses[0].Score, parser.Parse(tokens, 2).Analyses[0].Score; with <= without {
		t.Errorf("score %v with patterns, %v without", with, without)
	}
}

func TestFitKnowsTheWordClassOfAnUnknownWord(t *testing.T) {
	s := parse("Zij wort morgen tien.", 1)
	fit := func(tag string) float64 { return s.Fit(1, lexicon.MustTag(tag)) }
	// The t may be an ending, as in loopt, or part of the stem, as in stort.
	if verb, noun := max(fit("WW(pv,tgw,met-t)"), fit("WW(pv,tgw,ev)")), fit("N(soort,ev,basis,zijd,stan)"); verb < noun+2 {
		t.Errorf("verb %v, noun %v", verb, noun)
	}
}

// FuzzParse holds that any input gives trees: one root, and every word under it.
func TestAFrontedObjectIsNoSubject(t *testing.T) {
	for text, want := range map[string]string{
		"Melk drinkt de baby niet.": "baby", "Koffie lust mijn oma niet.": "oma", "Vlees eet mijn zus nooit.": "zus",
		"De baby drinkt geen melk.": "baby", "Het lawaai stoort de buurman niet.": "lawaai",
	} {
		a := parse(text, 1).Analyses[0]
		if subject := a.Subject(a.Dependents(-1)[0]); subject < 0 || a.Words[subject].Form != want {
			t.Errorf("%q: the subject is word %d, want %q", text, subject, want)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"", "…", "! ? ,", "de de de", "Als ik morgen", "\ufffc word \xff", "d t dt", strings.Repeat("en hij word ", 100), strings.Repeat(", ", 300) + "ja"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		s := parse(text, 2)
		if (len(s.Analyses) == 0) != (len(s.Tokens) == 0) {
			t.Fatalf("%d analyses of %d tokens", len(s.Analyses), len(s.Tokens))
		}
		for _, a := range s.Analyses {
			root := slices.IndexFunc(a.Words, func(w robustparse.Word) bool { return w.Head < 0 })
			for i := range s.Tokens {
				if root < 0 || !a.Dominates(root, i) || a.Words[i].Tag == 0 {
					t.Fatalf("word %d is not in the tree: %+v", i, a.Words)
				}
			}
		}
	})
}

func BenchmarkParse(b *testing.B) {
	parser := robustparse.New(lexicon.Default())
	tokens := robustparse.Tokenize("De bewoners van de flat aan het park hebben gisteren gehoord dat hun woningen volgend jaar worden opgeknapt.")
	b.ReportAllocs()
	for b.Loop() {
		parser.Parse(tokens, 1)
	}
	b.ReportMetric(float64(b.N*len(tokens))/b.Elapsed().Seconds(), "tokens/s")
}
