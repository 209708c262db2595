package editorsvc

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// openAs opens document "a" with further fields.
func (c *client) openAs(text, fields string) []finding {
	c.t.Helper()
	c.send(`{"type":"open","doc":"a","version":1,"text":` + quote(text) + `,` + fields + `}`)
	return c.findings().Findings
}

// edited applies changes that ascend to a text of characters that take one unit each.
func edited(text string, changes ...change) string {
	runes := []rune(text)
	for _, c := range slices.Backward(changes) {
		runes = slices.Replace(runes, c.From, c.To, []rune(c.Insert)...)
	}
	return string(runes)
}

func TestMarkdownIsCheckedAsProse(t *testing.T) {
	c := dial(t, Options{})
	const text = "# Eén kop\n\n```\ntoetsenbort\n```\n\n**Hij** word ziek van `fooo`. Kom **on**middelijk naar [huis](http://x.test/hius).\n"
	found, mended := c.openAs(text, `"markup":"markdown"`), text
	for _, f := range slices.Backward(found) {
		mended = edited(mended, change{From: f.From, To: f.To, Insert: f.Suggestions[0]})
	}
	if want := strings.NewReplacer("word ", "wordt ", "middelijk", "middellijk").Replace(text); mended != want {
		t.Errorf("found %s, which gives %q", marked(found), mended)
	}
	c.send(`{"type":"configure","doc":"a","markup":"none"}`)
	if got := marked(c.findings().Findings); !strings.Contains(got, "toetsenbort") {
		t.Errorf("as plain text: %s", got)
	}
}

func TestLinesAreParagraphsAndStylesMoveAlong(t *testing.T) {
	c := dial(t, Options{})
	const text = "Neem dit mee\nNeem dit mee:\neen tent.\nMijn toetsenbort is stuk."
	if got := marked(c.openAs(text, `"markup":"lines"`)); !strings.HasSuffix(got, "toetsenbort") {
		t.Fatalf("without styles: %s", got)
	}
	found := c.openAs(text, `"markup":"lines","styles":[{"from":27,"to":27,"kind":"item"},{"from":42,"to":53,"kind":"unspelled"}]`)
	c.send(`{"type":"edit","doc":"a","version":2,"changes":[{"from":0,"to":0,"insert":"Dit is één belangerijk ding.\n"}]}`)
	if got := marked(append(found, c.findings().Findings...)); got != "belangerijk" {
		t.Errorf("got %s", got)
	}
}

func TestRequestsAboutMarkdownCountInTheSource(t *testing.T) {
	c := dial(t, Options{})
	const text = "## Kop\n\n*De* **buurman** wast zijn auto. **Hij** zingt. Zie `hond`.\n"
	c.openAs(text, `"markup":"markdown"`)
	c.send(fmt.Sprintf(`{"type":"unlink","doc":"a","at":%d}`, strings.Index(text, "Hij")))
	c.expect("links", &linksReply{})
	c.send(fmt.Sprintf(`{"type":"edit","doc":"a","version":2,"changes":[{"from":%d,"to":%[1]d,"insert":"Ja."},{"from":3,"to":4,"insert":"T"}]}`, len(text)))
	c.findings()
	c.send(fmt.Sprintf(`{"type":"apply","doc":"a","at":%d,"form":"buurmannen"}`, strings.Index(text, "buurman")))
	c.expect("applied", &editsReply{})
	c.findings()

	var saved struct{ Content string }
	c.send(`{"type":"save","doc":"a"}`)
	c.expect("save", &saved)
	var loaded documentReply
	c.send(`{"type":"load","content":` + quote(saved.Content) + `}`)
	c.expect("load", &loaded)
	const want = "## Top\n\n*De* **buurmannen** wassen hun auto. **Hij** zingt. Zie `hond`.\nJa."
	if at := strings.Index(want, "Hij"); loaded.Text != want || len(loaded.Links) != 1 || loaded.Links[0].Word != (span{at, at + 3}) {
		t.Errorf("got %+v", loaded)
	}
	c.send(fmt.Sprintf(`{"type":"preview","doc":"a","at":%d,"form":"honden"}`, strings.Index(want, "hond")))
	c.expectError(codeRefused)
	var broken hyphenation
	c.send(`{"type":"hyphenate","doc":"a","from":1}`)
	if c.expect("hyphenation", &broken); !strings.HasPrefix(broken.Text, "Top\n\nDe buur\u00adman") {
		t.Errorf("got %q", broken.Text)
	}
}

func TestBadMarkupChangesNothing(t *testing.T) {
	c := dial(t, Options{})
	c.openAs("Zie `toetsenbort`.", `"markup":"markdown"`)
	for message, want := range map[string]code{
		`"type":"configure","markup":"rtf"`:                                                                        codeInvalid,
		`"type":"configure","markup":"lines","styles":[{"from":0,"to":1,"kind":"vet"}]`:                            codeInvalid,
		`"type":"configure","markup":"lines","styles":[{"from":0,"to":99,"kind":"raised"}]`:                        codeRange,
		`"type":"edit","version":2,"changes":[{"from":0,"to":0,"insert":"` + strings.Repeat("> ", 100_000) + `"}]`: codeInvalid,
	} {
		c.send(`{"doc":"a",` + message + `}`)
		c.expectError(want)
	}
	c.send(`{"type":"configure","doc":"a"}`)
	if p := c.findings(); len(p.Findings) > 0 || p.To != 18 {
		t.Errorf("got %+v", p)
	}
}

func TestEditsWithMarkupEndAsAFreshOpen(t *testing.T) {
	for seed, markup := range slices.Repeat([]string{"markdown", "lines"}, 2) {
		random := rand.New(rand.NewPCG(uint64(seed), 1))
		const start = "# Kop\n\n- **Hij** word ziek.\n- Zie `fooo` en ![een toetsenbort](a.png) hier.\n\n```\nde de\n```\nKom on\u00admiddelijk {{ naam }}."
		e, fresh := &editor{client: dial(t, Options{}), text: []rune(start)}, dial(t, Options{})
		e.shown = e.openAs(start, `"stream":false,"markup":`+quote(markup))
		for range 15 {
			e.scribble(random)
			e.catchUp()
			e.send(`{"type":"cursor","doc":"a","cursor":null}`)
			e.catchUp()
			want := fresh.openAs(string(e.text), `"markup":`+quote(markup))
			if diff := cmp.Diff(places(want), places(e.shown)); diff != "" {
				t.Fatalf("%s, %q: %s", markup, string(e.text), diff)
			}
		}
	}
}

func places(findings []finding) (all []string) {
	for _, f := range findings {
		all = append(all, fmt.Sprint(f.span, f.Rule, f.Text))
	}
	slices.Sort(all)
	return all
}
