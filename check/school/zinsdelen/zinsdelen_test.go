package zinsdelen

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func each[T any](items []T, show func(T) string) string {
	var texts []string
	for _, item := range items {
		texts = append(texts, show(item))
	}
	return strings.Join(texts, " | ")
}

func roles(parts []Part) string {
	return each(parts, func(p Part) string { return p.Text + ": " + string(p.Role) })
}

func TestQuestionsAreMadeOfTheSentence(t *testing.T) {
	for sentence, want := range map[string]string{
		"Gisteren heeft Tom zijn moeder een boek gegeven.": "Wanneer heeft Tom een boek gegeven? .* Wie of wat heeft gegeven? .* Aan wie of voor wie heeft Tom een boek gegeven? .* Wie of wat heeft Tom gegeven?",
		"Jij leest een boek.":                              "Wie of wat lees jij?",
		"Ik heb me vergist.":                               "Wie of wat heeft zich vergist?",
		"Wie bakt een taart?":                              "Wie of wat bakt iemand?",
		"Pak je jas!":                                      "Welk werkwoord geeft de opdracht? .* Wie of wat pak je?",
		"De kinderen verheugen zich op het feest.":         "Op wie of wat verheugen de kinderen zich?",
	} {
		got := each(analyse(sentence, 0).Parts, func(p Part) string { return p.Question })
		for question := range strings.SplitSeq(want, " .* ") {
			if !strings.Contains(got, question) {
				t.Errorf("no %q in %s", question, got)
			}
		}
	}
}

func TestALevelHasOnlyItsOwnTerms(t *testing.T) {
	for level, want := range map[int][3]string{
		1: {"Mijn zus: onderwerp | is: persoonsvorm | erg ziek: zinsdeel | geweest: zinsdeel", " | zelfstandig naamwoord | werkwoord |  | bijvoeglijk naamwoord | werkwoord", ""},
		3: {"Mijn zus: onderwerp | is: persoonsvorm | erg ziek: zinsdeel | geweest: werkwoordelijk deel", "bezittelijk voornaamwoord | zelfstandig naamwoord | werkwoord | bijwoord | bijvoeglijk naamwoord | werkwoord", ""},
		4: {
			"Mijn zus: onderwerp | is: persoonsvorm | erg ziek: naamwoordelijk deel | geweest: werkwoordelijk deel",
			"bezittelijk voornaamwoord | zelfstandig naamwoord | hulpwerkwoord | bijwoord | bijvoeglijk naamwoord | koppelwerkwoord",
			"naamwoordelijk gezegde: is erg ziek geweest",
		},
	} {
		s := analyse("Mijn zus is erg ziek geweest.", level)
		classes := each(s.Parts, func(p Part) string { return each(p.Words, func(w Word) string { return w.Class }) })
		if got := [3]string{roles(s.Parts), classes, each(s.Gezegde, func(g Gezegde) string { return g.Role + ": " + g.Text })}; got != want {
			t.Errorf("level %d: got %q", level, got)
		}
	}
}

func TestWhatLiesInsideAPart(t *testing.T) {
	s := analyse("De oude hond van de buren weet dat ik een koekje heb.", 0)
	if got := each(s.Parts, func(p Part) string { return roles(p.Inside) }); got !=
		"oude: bijvoeglijke bepaling | van de buren: bijvoeglijke bepaling |  | ik: onderwerp | een koekje: lijdend voorwerp | heb: persoonsvorm" {
		t.Errorf("got %s", got)
	}
}

func TestNothingIsTaughtWhenUnsure(t *testing.T) {
	for _, sentence := range []string{"", "?", "Een mooie dag in mei.", "Hij zij loopt wij.", "Wie zoekt de agent?", "Hij koopt een boek voor zijn moeder."} {
		if s := analyse(sentence, 0).Taught(); s.Sure || s.Doubt == "" || len(s.Parts)+len(s.Gezegde) > 0 {
			t.Errorf("%q: got %s", sentence, roles(s.Parts))
		}
	}
}

func TestTwoSubjectsAreNeverOffered(t *testing.T) {
	s := robustparse.New(lexicon.Default()).Parse(robustparse.Tokenize("De hond ziet de kat."), 1)
	right, double := s.Analyses[0], s.Analyses[0]
	double.Words = slices.Clone(double.Words)
	double.Words[4].Relation, double.Score = robustparse.Subject, right.Score+5
	s.Analyses = []robustparse.Analysis{double, right}
	if got := Possible(lexicon.Default(), s).Analyses; len(got) != 1 || got[0].Score != right.Score {
		t.Errorf("got %v", got)
	}
	got := Analyse(lexicon.Default(), func(string, int) *robustparse.Sentence { return s }, "De hond ziet de kat.", 0)
	if roles(got.Parts) != "De hond: onderwerp | ziet: persoonsvorm | de kat: lijdend voorwerp" {
		t.Errorf("got %s", roles(got.Parts))
	}
}

// Whatever the words, each is in one place, and a clause has one persoonsvorm and at most one of each object.
func TestAnyWordsGiveAPossibleReadingOrNone(t *testing.T) {
	words := strings.Fields(`ik hij je zich wie wat waar de het een kat juf boek is heeft geeft ruim wordt gezien lopen te aan op van en dat die als niet mooi er , ? " 😀`)
	random := rand.New(rand.NewPCG(1, 2))
	for range 150 {
		var text string
		for range 1 + random.IntN(8) {
			text += words[random.IntN(len(words))] + " "
		}
		s := analyse(text, 0)
		placed, count := s.Outside, map[string]int{}
		for _, p := range s.Parts {
			placed = append(placed, p.Words...)
			if key := fmt.Sprint(p.Clause, p.Role); !p.Continues && !p.Provisional {
				if count[key]++; count[key] > 1 && slices.Contains([]Role{Persoonsvorm, Onderwerp, LijdendVoorwerp, MeewerkendVoorwerp}, p.Role) {
					t.Errorf("%s: %s", text, roles(s.Parts))
				}
			}
		}
		slices.SortFunc(placed, func(a, b Word) int { return a.From - b.From })
		want := slices.DeleteFunc(strings.Fields(text), func(w string) bool { return strings.Contains(`,?"`, w) })
		if !slices.EqualFunc(placed, want, func(w Word, text string) bool { return w.Text == text }) {
			t.Errorf("%s: got %v", text, placed)
		}
	}
}
