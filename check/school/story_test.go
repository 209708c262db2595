package school

import (
	"os"
	"slices"
	"strings"
	"testing"
)

// scoreStories counts the places where a sentence must end, how many of those are found, and the cuts that are wrong.
func scoreStories(t *testing.T, path string) (ends, found, wrong int) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	tutor := newTutor(t, "")
	for line := range strings.Lines(string(data)) {
		if line[0] == '#' {
			continue
		}
		text, marks, last := "", map[int]string{}, 0
		for word := range strings.FieldsSeq(line) {
			if word == "|" || word == "/" {
				marks[last] = word
			} else {
				text, last = text+word+" ", len(text)
			}
		}
		ends += strings.Count(line, "|")
		for _, p := range tutor.Problems(strings.TrimSpace(text)) {
			switch {
			case p.Kind != kindSentences || p.From == last:
			case marks[p.From] == "|":
				found++
				delete(marks, p.From)
			case marks[p.From] == "":
				wrong++
				t.Logf("wrong cut at %q in %s", p.Text, text)
			}
		}
		for at, mark := range marks {
			if mark == "|" {
				t.Logf("missed: %.40s", text[at:])
			}
		}
	}
	t.Logf("%s: %d of %d ends found, %d wrong cuts", path, found, ends, wrong)
	return ends, found, wrong
}

// The floors leave room for another model. Run with -v for the figures and the misses.
func TestStoriesAreCutIntoSentences(t *testing.T) {
	for _, path := range []string{"testdata/stories.txt", "testdata/fresh-stories.txt"} {
		if ends, found, wrong := scoreStories(t, path); 100*found < 80*ends || 100*wrong > 10*found {
			t.Errorf("%s: %d of %d ends found, and %d wrong cuts", path, found, ends, wrong)
		}
	}
}

func TestAStoryIsMendedStopByStop(t *testing.T) {
	tutor := newTutor(t, "")
	problems := tutor.Problems("ik heb een hond hij word morgen drie wij geven een feest")
	var got []string
	for _, p := range problems {
		got = append(got, string(p.Kind)+" "+p.Text)
	}
	want := []string{"capitals ik", "sentences hond hij", "present word", "sentences drie wij", "sentences feest"}
	if !slices.Equal(got, want) {
		t.Fatalf("got %q", got)
	}
	for attempt, want := range map[string]Verdict{
		"hond. Hij": verdictRight, "hond! Hij": verdictRight, "hond. hij": verdictWrong, "hond Hij": verdictWrong, "hond, Hij": verdictWrong, "kat. Hij": verdictWrong,
	} {
		if got, _ := tutor.Judge(problems[1], attempt); got != want {
			t.Errorf("%q is %s", attempt, got)
		}
	}
	if got, _ := tutor.Judge(problems[2], "wordt"); got != verdictRight {
		t.Errorf("wordt is %s", got)
	}
	if steps := tutor.Explain(problems[1]); !strings.Contains(steps[0].Answer, "‘ik heb een hond’") {
		t.Errorf("got %v", steps)
	}
}

func TestAnErrorBesideAMissingStopIsKept(t *testing.T) {
	problems := newTutor(t, "").Problems("Wij gingen naar het strant het was erg warm.")
	if len(problems) != 1 || len(problems[0].Waiting) != 1 || problems[0].Waiting[0].Text != "strant" {
		t.Errorf("got %d problems: %+v", len(problems), problems)
	}
}

func TestOnlyATitleMayLackItsFullStop(t *testing.T) {
	tutor := newTutor(t, "")
	if got := tutor.Problems("Mijn hond is jarig"); len(got) > 0 {
		t.Errorf("got %v", got[0].Finding)
	}
	if got := tutor.ProblemsIn(Surroundings{Follows: true, Followed: true}, "Mijn hond is jarig"); len(got) > 0 {
		t.Errorf("a sentence that goes on: got %v", got[0].Finding)
	}
	if got := tutor.ProblemsIn(Surroundings{Follows: true}, "Mijn hond is jarig"); len(got) != 1 || got[0].Suggestions[0] != "jarig." {
		t.Errorf("got %v", got)
	}
}
