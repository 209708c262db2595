package editorsvc

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestHyphenate(t *testing.T) {
	c := dial(t, Options{})
	c.open("a", "😀 Een autootje. De stadswallen.")
	for request, want := range map[string]hyphenation{
		`{"type":"hyphenate","doc":"a"}`: {0, 32, "😀 Een au\u00adtootje. De stads\u00adwal\u00adlen.", []wordBreak{
			{At: 9}, {At: 12, Seam: true, Respell: &respelling{10, 12, "o", ""}}, {At: 25, Seam: true}, {At: 28},
		}},
		`{"type":"hyphenate","doc":"a","from":23,"to":27}`: {23, 27, "ds\u00adwa", []wordBreak{{At: 25, Seam: true}}},
	} {
		var got hyphenation
		c.send(request)
		c.expect("hyphenation", &got)
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s:\n%s", request, diff)
		}
	}
	for _, bounds := range []string{`"from":9,"to":3`, `"to":99`, `"from":1`} {
		c.send(`{"type":"hyphenate","doc":"a",` + bounds + `}`)
		c.expectError("range")
	}
}
