package document

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/robustparse"
)

func open(t testing.TB, text string) *Document {
	t.Helper()
	checker, err := check.New(check.Options{})
	if err != nil {
		t.Fatal(err)
	}
	d := New(checker)
	if err := d.SetText(text, nil); err != nil {
		t.Fatal(err)
	}
	return d
}

func finish(d *Document) []Update {
	for d.Stale() {
		d.Step()
	}
	return d.Updates(false)
}

func sheep(sentences int) string {
	var b strings.Builder
	for i := range sentences {
		fmt.Fprintf(&b, "Er zijn %d schapen. ", i+100)
	}
	return b.String()
}

// followsEdits makes the edits that the numbers stand for, and compares with a plain string.
func followsEdits(d *Document, numbers []byte) error {
	pieces := []string{
		"", " ", ".", ". ", "\n", "\n\n", "\r", "?", "😀", "e\u0301", "a", "De ", "bijv. ", "J. ", "1. ", "- ", `"`, "'s ", "Van ",
		"Ja. Nee. Ja. Nee. Ja. ", "Een regel\nNog een regel\n", strings.Repeat("en zo ", 130), strings.Repeat("kijk, ", 60),
	}
	var text []rune
	for ; len(numbers) >= 3; numbers = numbers[3:] {
		from := int(numbers[0]) * len(text) / 255
		to := min(len(text), from+[]int{0, 0, 1, 2, 5, 300}[int(numbers[1])%6])
		c := Change{Units(string(text[:from])), Units(string(text[:to])), pieces[int(numbers[2])%len(pieces)]}
		if err := d.Edit([]Change{c}, nil); err != nil {
			return err
		}
		text = slices.Replace(text, from, to, []rune(c.Insert)...)
		var spans []robustparse.Span
		for s := range d.Sentences(0, d.Len()) {
			spans = append(spans, robustparse.Span{From: s.From, To: s.To})
		}
		if want := robustparse.Sentences(string(text)); d.Text() != string(text) || !slices.Equal(spans, want) {
			return fmt.Errorf("got %q in %v, want %q in %v", d.Text(), spans, string(text), want)
		}
		if at := len(string(text[:from])); d.Units(at) != c.From {
			return fmt.Errorf("byte %d of %q is unit %d, not %d", at, d.Text(), c.From, d.Units(at))
		}
	}
	return nil
}

func TestSentencesAreThoseOfAFreshSplit(t *testing.T) {
	checker := open(t, "").Checker()
	random := rand.NewChaCha8([32]byte{1})
	for range 100 {
		edits := make([]byte, 90)
		_, _ = random.Read(edits)
		if err := followsEdits(New(checker), edits); err != nil {
			t.Fatal(err)
		}
	}
}

func FuzzEdit(f *testing.F) {
	f.Add([]byte{0, 0, 21, 255, 0, 21, 0, 0, 21, 10, 0, 11, 128, 5, 3})
	f.Add([]byte{0, 0, 19, 255, 0, 19, 128, 2, 0, 0, 0, 1, 0, 5, 0})
	checker := open(f, "").Checker()
	f.Fuzz(func(t *testing.T, numbers []byte) {
		if err := followsEdits(New(checker), numbers[:min(len(numbers), 120)]); err != nil {
			t.Fatal(err)
		}
	})
}

func TestOnlyTouchedSentencesAreCheckedAgain(t *testing.T) {
	d := open(t, sheep(40))
	finish(d)
	checks := 0
	d.OnCheck = func(*check.Result) { checks++ }
	const at, size = 20 * len("Er zijn 100 schapen. "), len("Er zijn 100 schapen. ")
	for _, step := range []struct {
		name            string
		change          Change
		checks, resends int
	}{
		{"inside", Change{at + 8, at + 9, "9"}, 1, 1},
		{"join", Change{at - 2, at - 1, ","}, 1, 2},
		{"undo", Change{at - 2, at - 1, "."}, 0, 2},
		{"split", Change{at + 10, at + 11, "."}, 2, 1},
	} {
		checks = 0
		if err := d.Edit([]Change{step.change}, nil); err != nil {
			t.Fatal(err)
		}
		if u := finish(d); checks != step.checks || len(u) != 1 || u[0].To-u[0].From != step.resends*size {
			t.Errorf("%s: %d checks, updates %+v", step.name, checks, u)
		}
	}
}

func TestACursorThatJumpsDoesNotResendWhatLiesBetween(t *testing.T) {
	d := open(t, sheep(10))
	for _, at := range []int{4, d.Len() - 4} {
		finish(d)
		if err := d.Edit(nil, &at); err != nil {
			t.Fatal(err)
		}
	}
	for d.Stale() {
		d.Step()
	}
	if u := d.Updates(true); u[0].From != d.SentenceAt(d.Len()).From {
		t.Errorf("got %+v", u)
	}
}

func TestOvertakenSentencesAreNeverChecked(t *testing.T) {
	d, checks := open(t, ""), 0
	d.OnCheck = func(*check.Result) { checks++ }
	for i, r := range "Dat is goed." {
		if err := d.Edit([]Change{{i, i, string(r)}}, nil); err != nil {
			t.Fatal(err)
		}
	}
	if finish(d); checks != 1 {
		t.Errorf("got %d checks", checks)
	}
}

func TestHalfAWordIsNotParsed(t *testing.T) {
	const head, tail = "Dag. Mijn toetsenbort en mijn ", " tas liggen bij de fietz."
	d, checks := open(t, head+tail), 0
	finish(d)
	d.OnCheck = func(*check.Result) { checks++ }
	shown := func(cursor *int, typed string) (texts []string) {
		if err := d.SetText(head+typed+tail, cursor); err != nil {
			t.Fatal(err)
		}
		for _, f := range finish(d)[0].Findings {
			texts = append(texts, d.Slice(f.From, f.To))
		}
		return texts
	}
	for _, typed := range []string{"b", "bl", "blá", "bl", "blouwe"} {
		if got := shown(new(Units(head+typed)), typed); checks != 0 || !slices.Equal(got, []string{"toetsenbort", "fietz"}) {
			t.Errorf("at %q: %d checks, and %q", typed, checks, got)
		}
	}
	if got := shown(nil, "blouwe"); checks != 1 || !slices.Equal(got, []string{"toetsenbort", "blouwe", "fietz"}) {
		t.Errorf("afterwards: %d checks, and %q", checks, got)
	}
}

func TestTheCacheForgetsOldSentences(t *testing.T) {
	d := open(t, "")
	for i := range 60 {
		if err := d.SetText(fmt.Sprintf("Tot %d%sstop.", i, strings.Repeat(" ", 100)), nil); err != nil {
			t.Fatal(err)
		}
		finish(d)
	}
	if n := len(d.cache.entries); n > 25 {
		t.Errorf("got %d entries for one sentence", n)
	}
}

func TestTheCacheForgetsSentencesThatWereOnlyTried(t *testing.T) {
	d := open(t, "Hoi.")
	finish(d)
	for i := range 60 {
		d.Check(fmt.Sprintf("Tot %d%sstop.", i, strings.Repeat(" ", 100)))
	}
	if n := len(d.cache.entries); n > 25 || d.cache.get("Hoi.").result == nil {
		t.Errorf("got %d entries for one sentence", n)
	}
}

func TestARefusedEditIsNotReported(t *testing.T) {
	d := open(t, "Hoi.")
	d.OnChange = func(int, int, string) { t.Error("OnChange was called") }
	err := d.Edit([]Change{{0, 1, "M"}, {0, 0, strings.Repeat("a", MaxUnits)}}, nil)
	if !errors.Is(err, ErrTooLong) || d.Text() != "Hoi." {
		t.Errorf("got %v and %.20q", err, d.Text())
	}
}

func TestSetTextKeepsCharactersWhole(t *testing.T) {
	d := open(t, "")
	for _, text := range []string{"aéb", "aëb", "a😀b", "a😁b", "aǫb", "aëb", "aa", "aaa", ""} {
		if err := d.SetText(text, nil); err != nil || d.Text() != text {
			t.Errorf("got %q, %v, want %q", d.Text(), err, text)
		}
	}
}

func TestTheCursorHoldsBackWhatMayStillChange(t *testing.T) {
	for _, c := range []struct {
		text     string // [a finding], and | for the cursor
		category check.Category
		held     bool
	}{
		{"Mijn [toetsenb]|", check.Spelling, true},
		{"Mijn [toetse|nb] is stuk.", check.Spelling, true},
		{"Mijn [toetsenb] |", check.Spelling, false},
		{"Mijn |[toetsenb] is stuk.", check.Spelling, false},
		{"Mijn[ | ]boek is stuk.", check.Punctuation, true},
		{"[Wordt] je |", check.Verb, true},
		{"[Wordt] je bro|\n\nDag.", check.Verb, true},
		{"[Wordt] je |Hij komt.", check.Verb, true},
		{"[Wordt] je ziek?|", check.Verb, false},
		{"[Wordt] je erg| ziek?", check.Verb, false},
		{"[Wordt] je ziek\n\n|", check.Verb, false},
		{"[Wordt] je ziek? Ik |", check.Verb, false},
	} {
		without := func(marks string) string {
			return strings.NewReplacer(marks[:1], "", marks[1:], "").Replace(c.text)
		}
		f := check.Finding{From: strings.Index(without("|]"), "["), To: strings.Index(without("|["), "]"), Category: c.category}
		d := open(t, strings.ReplaceAll(without("[]"), "|", ""))
		if err := d.Edit(nil, new(strings.Index(without("[]"), "|"))); err != nil {
			t.Fatal(err)
		}
		if held := len(d.ripe([]check.Finding{f})) == 0; held != c.held {
			t.Errorf("%q: held back is %t", c.text, held)
		}
	}
}

// BenchmarkEdit times all but the check itself, which the cache answers.
func BenchmarkEdit(b *testing.B) {
	for _, words := range []int{500, 50_000} {
		b.Run(fmt.Sprint(words), func(b *testing.B) {
			d := open(b, strings.Repeat("Er zijn vier schapen. ", words/4))
			finish(d)
			for at := d.Len()/2 + 3; b.Loop(); finish(d) {
				if err := d.Edit([]Change{{at, at + 1, d.Slice(at, at+1)}}, &at); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

func TestAThriftyDocumentKeepsOnlyTheParsesThatAreAskedFor(t *testing.T) {
	d, checks := open(t, "Hij word ziek."), 0
	d.Thrifty, d.OnCheck = func() bool { return true }, func(*check.Result) { checks++ }
	if finish(d); len(d.Findings()) != 1 || checks != 1 {
		t.Errorf("%v after %d checks", d.Findings(), checks)
	}
	for range 2 {
		if parse := d.Parse(d.Text(), 1); len(parse.Analyses) != 1 || checks != 2 {
			t.Errorf("%v after %d checks", parse, checks)
		}
	}
}
