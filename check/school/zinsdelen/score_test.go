package zinsdelen

import (
	"os"
	"regexp"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

func analyse(text string, level int) Sentence {
	parser := robustparse.New(lexicon.Default())
	parse := func(s string, n int) *robustparse.Sentence { return parser.Parse(robustparse.Tokenize(s), n) }
	return Analyse(lexicon.Default(), parse, text, level)
}

var wordPattern = regexp.MustCompile(`[\pL\d]+`)

// labelled gives each word of a text a role.
func labelled(text, role string) (s string) {
	for _, word := range wordPattern.FindAllString(text, -1) {
		s += word + "=" + role + " "
	}
	return s
}

// score counts a sentence as right if each of its words has the right role.
func score(t *testing.T, path string) (all, right, sure, sureAndRight float64) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(data)) {
		if line[0] == '#' {
			continue
		}
		var texts []string
		var want, got string
		for part := range strings.SplitSeq(strings.TrimSpace(line), " | ") {
			text, role, _ := strings.Cut(part, "=")
			if texts = append(texts, text); role != "-" {
				want += labelled(text, strings.Replace(role, "wg", "wd", 1))
			}
		}
		s := analyse(strings.Join(texts, " "), 0)
		for _, p := range s.Parts {
			got += labelled(p.Text, p.Short)
		}
		count := func(n *float64, ok bool) {
			if ok {
				*n++
			}
		}
		all++
		count(&right, got == want)
		count(&sure, s.Sure)
		count(&sureAndRight, s.Sure && got == want)
		if got != want {
			t.Logf("sure %v: got %s for %s", s.Sure, got, strings.TrimSpace(line))
		} else if !s.Sure {
			t.Logf("right, but not sure: %s", s.Text)
		}
	}
	t.Logf("%s: %.0f sentences, %.1f%% right, %.1f%% sure, %.1f%% of those right", path, all, 100*right/all, 100*sure/all, 100*sureAndRight/sure)
	return all, right, sure, sureAndRight
}

// The floors leave room for another model. Run with -v for the figures and the misses.
func TestSchoolbookSentences(t *testing.T) {
	for _, path := range []string{"testdata/sentences.txt", "testdata/fresh.txt"} {
		if all, right, sure, sureAndRight := score(t, path); right < 0.9*all || sure < 0.75*all || sureAndRight < 0.94*sure {
			t.Errorf("%s: of %.0f sentences %.0f are right, %.0f sure, and %.0f both", path, all, right, sure, sureAndRight)
		}
	}
}
