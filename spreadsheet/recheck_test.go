package spreadsheet_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// losing returns a parser that hangs a word of one sentence nowhere, as an adverb.
func losing(sentence, word string) spreadsheet.Parse {
	return func(text string, n int) *robustparse.Sentence {
		parsed := parse(text, n)
		if text == sentence {
			i := slices.IndexFunc(parsed.Tokens, func(t robustparse.Token) bool { return t.Text == word })
			w := &parsed.Analyses[0].Words[i]
			w.Tag, w.Relation = lex.AppendReadings(nil, "niet")[0].Tag, robustparse.Fragment
		}
		return parsed
	}
}

func TestAWordThatTheParseLosesFollowsAfterAll(t *testing.T) {
	text, want := sides("De [hond→honden] [blaft→blaffen] de hele nacht.")
	outcome, err := spreadsheet.New(lex, losing(text, "blaft"), spreadsheet.Document{Text: text}).Revise(changeOf(t, text, "hond=honden"))
	if got := spreadsheet.Apply(text, outcome.Edits); err != nil || got != want || len(outcome.Doubts) > 0 {
		t.Errorf("got %q, %+v, %v", got, outcome.Doubts, err)
	}
}

func TestOnlyANewErrorIsADoubt(t *testing.T) {
	text, want := sides("Ik zie de oude [man→buurman] en hij word ziek.")
	outcome, err := sheetOf(spreadsheet.Document{Text: text}).Revise(changeOf(t, text, "man=buurman"))
	if got := spreadsheet.Apply(text, outcome.Edits); err != nil || got != want || len(outcome.Doubts) > 0 {
		t.Errorf("got %q, %+v, %v", got, outcome.Doubts, err)
	}
	text = "Ik zie de oude man."
	outcome, err = sheetOf(spreadsheet.Document{Text: text}).Revise(changeOf(t, text, "de oude man=de oude huis"))
	if err != nil || len(outcome.Doubts) != 1 || !strings.Contains(outcome.Doubts[0].Message, "‘het’") {
		t.Errorf("got %+v, %v", outcome, err)
	}
}

func TestScheduledWorkNeverParses(t *testing.T) {
	text := strings.Repeat("De kat zoekt haar mand. ", 120)
	working, pieces := false, 0
	sheet := spreadsheet.New(lex, func(sentence string, n int) *robustparse.Sentence {
		if working {
			t.Error("a piece of work waits for a parse, which needs a turn of its own")
		}
		return parse(sentence, n)
	}, spreadsheet.Document{Text: text}).WithSchedule(func(work func()) {
		working, pieces = true, pieces+1
		work()
		working = false
	})
	sheet.Chains()
	linking := pieces
	if _, err := sheet.Change(changeOf(t, text, "De kat=Mijn honden")); err != nil || linking < 6 || pieces == linking {
		t.Errorf("%d pieces for the links and %d in all, %v", linking, pieces, err)
	}
}
