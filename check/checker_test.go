package check

import (
	"math"
	"reflect"
	"slices"
	"testing"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

func TestSwitches(t *testing.T) {
	type names = []string
	for _, test := range []struct {
		options Options
		want    bool
	}{
		{Options{}, true},
		{Options{Disable: names{"doubled-word"}}, false},
		{Options{Disable: names{"confusion"}}, false},
		{Options{Disable: names{"confusion"}, Enable: names{"doubled-word"}}, true},
		{Options{Disable: names{"doubled-word"}, Enable: names{"confusion"}}, false},
		{Options{Disable: names{"doubled-word"}, Enable: names{"doubled-word"}}, false},
		{Options{MinConfidence: 1}, false},
	} {
		findings := mustNew(t, test.options).Check("Hij pakt de de krant.")
		if got := slices.ContainsFunc(findings, func(f Finding) bool { return f.Rule == "doubled-word" }); got != test.want {
			t.Errorf("%+v: found is %v", test.options, got)
		}
	}
}

func TestBadOptions(t *testing.T) {
	for _, o := range []Options{
		{Enable: []string{"nonsense"}}, {Disable: []string{""}},
		{MinConfidence: -1}, {MinConfidence: 50}, {MinConfidence: math.NaN()},
	} {
		if _, err := New(o); err == nil {
			t.Errorf("%+v was accepted", o)
		}
	}
}

func TestResolve(t *testing.T) {
	var got []string
	for _, f := range resolve([]Finding{
		{Rule: "compound", From: 10, To: 20, Confidence: 0.9, Category: Spelling},
		{Rule: "overlapped", From: 18, To: 25, Confidence: 0.8},
		{Rule: "adjacent", From: 20, To: 22, Confidence: 0.6},
		{Rule: "tied", From: 20, To: 22, Confidence: 0.6},
		{Rule: "misled", From: 5, To: 8, Confidence: 0.7, Cause: &robustparse.Span{From: 10, To: 14}},
		{Rule: "alone", From: 0, To: 3, Confidence: 0.5},
	}) {
		got = append(got, f.Rule)
	}
	if want := []string{"alone", "compound", "adjacent"}; !slices.Equal(got, want) {
		t.Errorf("kept %q, want %q", got, want)
	}
}

func TestShiftCopies(t *testing.T) {
	at := func(n int) Finding {
		return Finding{
			From: n, To: n + 1, Cause: &robustparse.Span{From: n + 2, To: n + 3},
			Fixes: []Fix{{Edits: []spreadsheet.Edit{{From: n + 4, To: n + 5}}}},
		}
	}
	f := at(0)
	if got := f.Shift(10); !reflect.DeepEqual(got, at(10)) || !reflect.DeepEqual(f, at(0)) {
		t.Errorf("shifted %+v, left %+v", got, f)
	}
}

func TestPanicCostsOneSentence(t *testing.T) {
	c := mustNew(t, Options{})
	c.rules = append(c.rules, Rule{find: func(p *pass) {
		if p.Is(0, "zij") {
			panic("broken rule")
		}
	}})
	const broken = "Zij pakt de de krant."
	if !c.CheckSentence(broken).Failed {
		t.Error("the failure is not reported")
	}
	if got := c.Check(broken + " Hij pakt de de krant."); len(got) != 1 || got[0].From != len(broken+" Hij pakt ") {
		t.Errorf("got %+v, want only the second sentence's finding", got)
	}
}

func TestWithCapitalsOf(t *testing.T) {
	for _, test := range [][3]string{
		{"ijsje", "ijsjes", "ijsjes"}, {"Eis", "ijs", "IJs"}, {"WORD", "wordt", "WORDT"},
		{"U", "uw", "Uw"}, {"Een", "één", "Één"}, {"parys", "Parijs", "Parijs"},
	} {
		if got := letters.InCaseOf(test[0], test[1]); got != test[2] {
			t.Errorf("%q gives %q", test, got)
		}
	}
}
