package editorsvc

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/check"
)

// An editor follows docs/protocol.md, with edits in flight.
type editor struct {
	*client
	text    []rune
	history [][]change // history[i] leads from version i+1 to i+2
	shown   []finding
}

func units(text []rune) int { return len(utf16.Encode(text)) }

// move maps an offset through a change. An insertion at that very place goes before it if right is set.
func move(at int, c change, right bool) int {
	inserted := units([]rune(c.Insert))
	switch {
	case at < c.From || at <= c.To && !right:
		return min(at, c.From)
	case at <= c.To:
		return c.From + inserted
	}
	return at + inserted - (c.To - c.From)
}

func moveFindings(findings []finding, c change) []finding {
	findings = slices.DeleteFunc(findings, func(f finding) bool { return c.From < f.To && c.To > f.From })
	for i, f := range findings {
		findings[i].span = span{move(f.From, c, true), move(f.To, c, false)}
	}
	return findings
}

func (e *editor) scribble(random *rand.Rand) {
	pieces := []string{
		"", "", " ", ". ", "\n", "\n\n", "\r\n", "?", "😀", "👩‍👩‍👧", "e\u0301", "\u0308", "t", "en", "a", "bijv. ", "J. ", "- ", `"`, " (zie", "dat) ", " “Kom",
		"Hij word ziek. ", "de de ", "toetsenbort ", "De kinderen speelt buiten. ", "Dat is goed. Wij ook. Ja. Nee. ",
	}
	var changes []change
	var cursor *int
	for range 1 + random.IntN(3) {
		from := random.IntN(len(e.text) + 1)
		to := min(len(e.text), from+[]int{0, 0, 1, 2, 12}[random.IntN(5)])
		c := change{From: units(e.text[:from]), To: units(e.text[:to]), Insert: pieces[random.IntN(len(pieces))]}
		e.text = slices.Replace(e.text, from, to, []rune(c.Insert)...)
		e.shown, changes = moveFindings(e.shown, c), append(changes, c)
		cursor = []*int{nil, new(move(c.To, c, true))}[random.IntN(2)]
	}
	e.history = append(e.history, changes)
	e.send(fmt.Sprintf(`{"type":"edit","doc":"a","version":%d,"changes":%s,"cursor":%s}`, len(e.history)+1, quote(changes), quote(cursor)))
}

// catchUp takes findings until those of the newest version are complete.
func (e *editor) catchUp() {
	for {
		p := e.findings()
		for _, c := range slices.Concat(e.history[*p.Version-1:]...) {
			p.span, p.Findings = span{move(p.From, c, false), move(p.To, c, false)}, moveFindings(p.Findings, c)
		}
		e.shown = append(slices.DeleteFunc(e.shown, func(f finding) bool { return f.From < p.To && f.To > p.From }), p.Findings...)
		if int(*p.Version) == len(e.history)+1 && !p.More {
			return
		}
	}
}

func TestAnyEditsEndInTheFindingsOfAFreshCheck(t *testing.T) {
	const first = "Mijn toetsenbort is stuk. Dhr. Jansen komt morgen 😀.\n\nIk zie de de man. Hij is hier.\nTot ziens. Dag. Hoi."
	var everything check.Options
	for _, r := range check.Rules() {
		everything.Enable = append(everything.Enable, r.ID)
	}
	compared := 0
	for seed := range uint64(6) {
		options := []check.Options{{}, {}, everything}[seed%3]
		random := rand.New(rand.NewPCG(seed, 0))
		e := &editor{client: dial(t, Options{Check: options}), text: []rune(first)}
		e.send(fmt.Sprintf(`{"type":"open","doc":"a","version":1,"stream":%t,"text":%s}`, seed%2 == 0, quote(first)))
		for range 15 {
			if e.scribble(random); random.IntN(3) == 0 {
				e.catchUp()
			}
		}
		e.history = append(e.history, nil)
		e.send(fmt.Sprintf(`{"type":"edit","doc":"a","version":%d,"changes":[]}`, len(e.history)+1))
		e.catchUp()

		checker, err := check.New(options)
		if err != nil {
			t.Fatal(err)
		}
		var got, want []string
		text := string(e.text)
		for _, f := range checker.Check(text) {
			want = append(want, fmt.Sprint(units([]rune(text[:f.From])), units([]rune(text[:f.To])), f.Text, f.Message, f.Suggestions))
		}
		slices.SortFunc(e.shown, func(a, b finding) int { return a.From - b.From })
		for _, f := range e.shown {
			got = append(got, fmt.Sprint(f.From, f.To, f.Text, f.Message, f.Suggestions))
		}
		if diff := cmp.Diff(want, got); diff != "" {
			t.Fatalf("seed %d, text %q:\n%s", seed, text, diff)
		}
		compared += len(want)
	}
	if compared < 6 {
		t.Errorf("only %d findings were compared", compared)
	}
}

func TestAStreamAnswersAnEditBeforeTheRestOfALongText(t *testing.T) {
	var text strings.Builder
	for i := range 20_000 {
		fmt.Fprintf(&text, "Er zijn %d schapen. ", i+2)
	}
	c := dial(t, Options{})
	end := text.Len()
	c.send(`{"type":"open","doc":"a","version":1,"stream":true,"text":"` + text.String() + `"}`)
	c.send(fmt.Sprintf(`{"type":"edit","doc":"a","version":2,"changes":[{"from":%d,"to":%[1]d,"insert":"Mijn toetsenbort."}]}`, end))
	for {
		if p := c.findings(); marked(p.Findings) == "toetsenbort" {
			if p.From < end/2 {
				t.Errorf("the edit had to wait for the text from %d", p.From)
			}
			return
		}
	}
}
