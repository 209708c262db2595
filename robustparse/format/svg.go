package format

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/robustparse"
)

// Sizes in pixels. The font has fixed width, so that text can be measured without it.
const (
	charWidth   = 9
	lineHeight  = 20
	levelHeight = 58
	margin      = 16
)

const svgStyle = `text{font:14px monospace;text-anchor:middle;fill:#111}path{stroke:#888;fill:none}` +
	`.caption{text-anchor:start}.rel{fill:#05668d}.word{font-weight:bold}.error{fill:#b00020}`

// A drawing is a picture of phrase trees, one under the other.
type drawing struct {
	out           []byte
	width, height int
}

func drawSVG(sentences []*sentence) []byte {
	d := drawing{width: margin, height: margin}
	for _, s := range sentences {
		d.caption("", s.text())
		for _, e := range s.best().Errors {
			d.caption("error", describeError(s, e))
		}
		right := margin
		d.node(s, phrases(s.best()), &right, d.height+lineHeight)
		d.width, d.height = max(d.width, right+margin), d.height+margin
	}
	return fmt.Appendf(nil, `<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="0 0 %[1]d %[2]d" lang="nl">
<style>%s</style>
<rect width="100%%" height="100%%" fill="#fff"/>
%s</svg>
`, d.width, d.height, svgStyle, d.out)
}

func (d *drawing) caption(class, text string) {
	d.height += lineHeight
	d.width = max(d.width, 2*margin+charWidth*utf8.RuneCountInString(text))
	d.text("caption "+class, margin, d.height, text)
}

func (d *drawing) text(class string, x, y int, text string) {
	d.out = fmt.Appendf(d.out, "<text class=\"%s\" x=\"%d\" y=\"%d\">%s</text>\n", strings.TrimSpace(class), x, y, escape(text))
}

// node draws n with its top at y and its leaves from *right onwards. It returns n's middle.
func (d *drawing) node(s *sentence, n *node, right *int, y int) int {
	label, word, class := n.cat, "", "word"
	if n.word >= 0 {
		label, word = strings.ToLower(s.best().Words[n.word].Tag.Class().String()), s.Tokens[n.word].Text
		if slices.ContainsFunc(s.best().Errors, func(e robustparse.Error) bool { return e.Word == n.word }) {
			class = "word error"
		}
	}
	if index := cmp.Or(n.antecedent, n).index; index > 0 {
		label = strings.TrimSuffix(fmt.Sprintf("%d:%s", index, label), ":")
	}
	var x int
	if len(n.children) == 0 {
		width := charWidth*max(len(n.rel), len(label), utf8.RuneCountInString(word)) + margin
		x, *right = *right+width/2, *right+width
	} else {
		middles := make([]int, len(n.children))
		for i, child := range n.children {
			middles[i] = d.node(s, child, right, y+levelHeight)
		}
		x = (middles[0] + middles[len(middles)-1]) / 2
		for _, middle := range middles {
			d.out = fmt.Appendf(d.out, "<path d=\"M%d %dL%d %d\"/>\n", x, y+2*lineHeight-4, middle, y+levelHeight)
		}
	}
	d.text("rel", x, y+14, n.rel)
	d.text("cat", x, y+30, label)
	if word != "" {
		d.text(class, x, y+50, word)
	}
	d.height = max(d.height, y+levelHeight)
	return x
}
