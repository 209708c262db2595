package konst

import (
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse/internal/mistake"
	"github.com/meelezer/meelezer/robustparse/internal/model"
)

func builtIn() *Parser { return New(model.Default(), lexicon.Default()) }

func read(text string) *sentence {
	p := builtIn()
	var words []*model.Word
	for form := range strings.FieldsSeq(text) {
		words = append(words, p.Model.Word(p.Lexicon, form))
	}
	return p.read(new(scratch), words)
}

func TestEachErrorMultipliesTheGrammaticality(t *testing.T) {
	for text, want := range map[string]float32{
		"Het paard loopt in de wei .":  1,
		"Het paard word oud .":         0.5,
		"De paard loopt in de wei .":   0.25,
		"De paard loopt in het tuin .": 0.25 * 0.25,
	} {
		if got := read(text).search(1, margin)[0].grammaticality; got != want {
			t.Errorf("%s: %v, want %v", text, got, want)
		}
	}
}

func TestAnErrorCostsTheLogarithmOfItsFactor(t *testing.T) {
	st := state{grammaticality: 1}
	st.assume(Error{Code: mistake.StemT})
	st.assume(Error{Code: mistake.Determiner})
	if st.grammaticality != 0.125 || math.Abs(float64(st.score)-math.Log(0.125)) > 1e-6 {
		t.Errorf("grammaticality %v, score %v", st.grammaticality, st.score)
	}
}

func TestTheThresholdDropsAnAnalysisThatIsFarLessGrammatical(t *testing.T) {
	// Each word gets a faulty reading that scores nearly as well, and the beam has room for every choice.
	s := read("Wij eten elke dag vers brood met kaas")
	for i := range s.readings {
		faulty := s.readings[i][0]
		faulty.fault, faulty.score = &Error{Code: mistake.WrongWord, Word: i}, faulty.score-logFactor(mistake.WrongWord)-0.001
		s.readings[i] = append(s.readings[i][:1], faulty)
	}
	lowest := float32(1)
	for _, st := range s.search(512, 0.1) {
		lowest = min(lowest, st.grammaticality)
	}
	if six := float32(math.Pow(0.25, 6)); lowest != six {
		t.Errorf("the least grammatical analysis has %v; six errors give %v, and seven fall under the threshold", lowest, six)
	}
}

func TestTheBestAnalysisOutlivesTheThreshold(t *testing.T) {
	s := read(strings.Repeat("Zij zit op de dak en ", 9) + "zij slaapt .")
	if best := s.search(1, margin)[0]; best.grammaticality >= threshold || len(s.analysis(best).Errors) < 7 {
		t.Errorf("grammaticality %v, with %v", best.grammaticality, s.analysis(best).Errors)
	}
}

func TestPartsThatDoNotFitAreFragments(t *testing.T) {
	words := builtIn().Parse(strings.Fields("De trein was laat de bus reed niet"), 1).Analyses[0].Words
	if got := []string{words[2].Label, words[6].Label}; !slices.Contains(got, rootLabel) || !slices.Contains(got, fragmentLabel) {
		t.Errorf("the verbs are %q", got)
	}
}

func TestLongInputIsCutIntoFragments(t *testing.T) {
	forms := strings.Fields(strings.Repeat("de hond blaft en ", 70) + "hij word wakker")
	r := builtIn().Parse(forms, 1)
	words := r.Analyses[0].Words
	root := slices.IndexFunc(words, func(w Word) bool { return w.Head < 0 })
	crossing := 0
	for i, w := range words {
		if i >= maxWords && w.Head < maxWords {
			if crossing++; w.Head != root || w.Label != fragmentLabel {
				t.Errorf("word %d hangs on %d as %s", i, w.Head, w.Label)
			}
		}
	}
	if len(words) != len(forms) || len(r.Tags) != len(forms) || crossing != 1 {
		t.Errorf("%d words and %d tags for %d forms, with %d arcs between the parts", len(words), len(r.Tags), len(forms), crossing)
	}
	if !slices.ContainsFunc(r.Suspects, func(s Suspect) bool { return s.Meant == "wordt" && forms[s.Word] == "word" && forms[s.Cause] == "hij" }) {
		t.Error("the error in the second part is lost or misplaced")
	}
}

func TestOneErrorGetsOneRepair(t *testing.T) {
	for _, text := range []string{"Dat is een groot problemen .", "Het keuken raam staat open .", "De kinderen van de buren speelt buiten ."} {
		if errors := builtIn().Parse(strings.Fields(text), 1).Analyses[0].Errors; len(errors) != 1 {
			t.Errorf("%s: %+v", text, errors)
		}
	}
}
