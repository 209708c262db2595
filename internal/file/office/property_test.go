package office

import (
	"encoding/xml"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/meelezer/meelezer/internal/file/markup"
)

// A generator makes up documents that are cut into runs at any letter.
type generator struct {
	*rand.Rand
	word    bool
	count   int
	regions string
}

func (g *generator) pick(options ...string) string { return options[g.IntN(len(options))] }

func (g *generator) either(word, odf string) string {
	if g.count++; g.word {
		odf = word
	}
	return strings.ReplaceAll(odf, "#", fmt.Sprint(g.count))
}

func (g *generator) some(most int, part func() string) (all string) {
	for range g.IntN(most + 1) {
		all += part()
	}
	return all
}

func (g *generator) run() string {
	text := g.some(4, func() string {
		return g.pick("de", "t", "één", "🙂", " ", " ", " tuin", ".", "&amp;", g.either("</t><tab/><t>", "<tab/>"), g.either("  ", `<s c="2"/>`))
	})
	if look := g.pick("", "b", "i"); g.word {
		return strings.ReplaceAll("<r><rPr><"+look+"/></rPr><t>"+text+"</t></r>", "<rPr></></rPr>", "")
	} else if look != "" {
		return `<span style-name="` + look + `">` + text + "</span>"
	}
	return text
}

func (g *generator) inline() string {
	switch g.IntN(16) {
	case 0:
		return fmt.Sprintf(g.either("<hyperlink>%s</hyperlink>", "<a>%s</a>"), g.run()+g.run())
	case 1:
		return g.either(`<bookmarkStart name="b#"/>`, `<bookmark name="b#"/>`)
	case 2:
		return g.either(`<r><footnoteReference name="n#"/></r>`, `<note name="n#"><note-body><p>noot</p></note-body></note>`)
	case 3:
		return g.either(`<r><drawing name="p#"><inline/></drawing></r>`, `<frame name="p#" anchor-type="as-char"/>`)
	case 4:
		return g.either(pageField, `<date name="d#">1 mei</date>`)
	case 5:
		wrapper := g.either(`<ins w:id="#" w:author="Redactie">%s</ins>`, `<change-start change-id="c#"/>%s<change-end change-id="c#"/>`)
		g.regions += fmt.Sprintf(`<changed-region id="c%d"><insertion/></changed-region>`, g.count)
		return fmt.Sprintf(wrapper, g.run()+g.run())
	case 6:
		return g.either(`<del w:id="#" name="x#"><r><delText>weg</delText></r></del>`, `<change name="x#"/>`)
	}
	return g.run()
}

func (g *generator) paragraph() string {
	return fmt.Sprintf(g.pick("<p>%s</p>", g.either("<p>"+heading1+"%s</p>", "<h>%s</h>"), g.either("<p>"+centred+"%s</p>", "<list><list-item><p>%s</p></list-item></list>")),
		g.some(6, g.inline))
}

func (g *generator) file(t *testing.T) []byte {
	body := g.paragraph() + g.some(4, func() string {
		return g.pick(g.paragraph(), g.paragraph(), fmt.Sprintf(g.either("<tc>%s</tc>", "<table-cell>%s</table-cell>"), g.paragraph()+g.some(1, g.paragraph)))
	})
	if g.word {
		return sample(body + "<p><r></r></p>").file(t)
	}
	return sample("<tracked-changes>" + g.regions + "</tracked-changes>" + body).file(t)
}

// edits returns some that lie apart, before the last newline.
func (g *generator) edits(text string, inserts ...string) (edits []markup.Edit) {
	skip := func(at, runes int) int {
		for ; runes > 0 && at < len(text); runes-- {
			_, size := utf8.DecodeRuneInString(text[at:])
			at += size
		}
		return at
	}
	for at := skip(0, g.IntN(10)); ; {
		to := skip(at, g.IntN(2)*g.IntN(8))
		if to >= len(text) {
			return edits
		}
		edits = append(edits, markup.Edit{From: at, To: to, Text: g.some(2, func() string { return g.pick(inserts...) })})
		at = skip(to, 1+g.IntN(25))
	}
}

// An xmlNode is the tests' own view of a part, which shares no code with the package.
type xmlNode struct {
	xml.StartElement
	text     string
	children []*xmlNode
}

func parseXML(t *testing.T, source string) *xmlNode {
	open := []*xmlNode{{}}
	for decoder := xml.NewDecoder(strings.NewReader(source)); ; {
		token, err := decoder.Token()
		if err != nil && len(open) > 1 {
			t.Fatal(err, source)
		}
		switch parent := open[len(open)-1]; token := token.(type) {
		case xml.StartElement:
			open = append(open, &xmlNode{StartElement: token})
			parent.children = append(parent.children, open[len(open)-1])
		case xml.CharData:
			parent.children = append(parent.children, &xmlNode{text: string(token)})
		case xml.EndElement:
			open = open[:len(open)-1]
		case nil:
			return parent
		}
	}
}

// An atom is a character with all its formatting, or a named thing between characters.
type atom struct{ Text, Look string }

// A flattener lists the atoms of a file, with the reviewer's changes rejected.
type flattener struct {
	word       bool
	atoms      []atom
	regions    map[string]*xmlNode
	afterSpace bool
	hiding     bool
	earlier    string
}

func flatten(t *testing.T, data []byte) []atom {
	parts := unpack(t, data)
	f := flattener{word: parts["content.xml"] == "", regions: map[string]*xmlNode{}}
	f.add(parseXML(t, parts["word/document.xml"]+parts["content.xml"]), "")
	return f.atoms
}

func (f *flattener) emit(text, look string) {
	for _, r := range text {
		if !f.hiding {
			f.atoms = append(f.atoms, atom{string(r), look + f.earlier})
		}
	}
}

func (f *flattener) add(n *xmlNode, look string) {
	for _, r := range n.text {
		if r != ' ' || !f.afterSpace || f.word {
			f.emit(string(r), look)
		}
		f.afterSpace = r == ' '
	}
	name, id := n.Name.Local, attr(n.StartElement, "change-id")
	ours := attr(n.StartElement, "author") == "Meelezer" || strings.HasPrefix(id, "meelezer")
	if label := attr(n.StartElement, "name"); label != "" && !strings.HasPrefix(label, "meelezer") {
		f.atoms = append(f.atoms, atom{Look: label})
	}
	switch {
	case name == "changed-region":
		f.regions[attr(n.StartElement, "id")] = n
		return
	case name == "annotation":
		f.afterSpace = false
		return
	case ours && name == "ins":
		return
	case ours && name == "change":
		outer := f.afterSpace
		f.afterSpace = true
		for _, c := range f.regions[id].children[0].children[1].children {
			f.add(c, "")
		}
		f.afterSpace = outer
	case ours && strings.HasPrefix(name, "change-"):
		f.hiding = name == "change-start"
	case name == "change-start":
		f.earlier = " inserted"
	case name == "change-end":
		f.earlier = ""
	case name == "s":
		f.emit(strings.Repeat(" ", 1+len(attr(n.StartElement, "c"))), look) // The generator counts to 2.
	case name == "tab":
		f.emit("\t", look)
	case name == "r" && len(n.children) > 0 && n.children[0].Name.Local == "rPr":
		look += " " + n.children[0].children[0].Name.Local
	case name == "p" || name == "h":
		f.afterSpace, look = true, ""
	case !ours && among(name, "span", "a", "hyperlink", "ins", "del"):
		look += " " + name + attr(n.StartElement, "style-name")
	}
	for _, c := range n.children {
		f.add(c, look)
	}
	if name == "p" || name == "h" {
		f.atoms = append(f.atoms, atom{"\n", ""})
	} else if among(name, "s", "tab", "note", "frame") {
		f.afterSpace = false
	}
}

// compare asks for the difference only if there is one, which is far quicker.
func compare(want, got []atom) string {
	if slices.Equal(want, got) {
		return ""
	}
	return cmp.Diff(want, got)
}

func labels(atoms []atom) []atom {
	return slices.DeleteFunc(slices.Clone(atoms), func(a atom) bool { return a.Text != "" })
}

var idAttribute = regexp.MustCompile(`<(?:w:ins|w:del|w:comment|text:changed-region) \w+:id="([^"]*)"`)

// checkPackage wants no id twice, and the parts without text as they were.
func checkPackage(t *testing.T, before, after []byte) {
	old, parts, seen := unpack(t, before), unpack(t, after), map[string]bool{}
	for name, content := range parts {
		for _, id := range idAttribute.FindAllStringSubmatch(content, -1) {
			if seen[id[1]] {
				t.Errorf("%s has the id %s twice", name, id[1])
			}
			seen[id[1]] = true
		}
	}
	if parts["_rels/.rels"] != old["_rels/.rels"] {
		t.Error("a part without text has changed")
	}
}

// folded leaves out the spaces that the text of an ODT file does not show, and joins placeholders as reading does.
var folded = regexp.MustCompile("(?m:^ +)|( ) +|(\uFFFC)\uFFFC+")

func fold(text string) string { return folded.ReplaceAllString(text, "$1$2") }

func eachDocument(t *testing.T, property func(g *generator, data []byte, text string)) {
	for seed := range uint64(600) {
		g := &generator{Rand: rand.New(rand.NewPCG(seed, 16)), word: seed%2 == 0}
		data := g.file(t)
		text, _, err := Text(data)
		if err != nil {
			t.Fatal(err)
		}
		if property(g, data, text); t.Failed() {
			t.Fatalf("seed %d: %s", seed, bodyOf(t, data))
		}
	}
}

func TestEditedFilesHaveTheNewTextAndLoseNothingElse(t *testing.T) {
	complete := 0
	eachDocument(t, func(g *generator, data []byte, text string) {
		edits := g.edits(text, "t", " ", "nieuw", "<é>", "\n", "\t", ", ")
		want := markup.Apply(text, edits)
		if g.IntN(2) == 0 {
			edits = []markup.Edit{{To: len(text) - 1, Text: want[:len(want)-1]}}
		}
		out, skipped, err := Edit(data, edits)
		if err != nil {
			t.Errorf("%+v: %v", edits, err)
			return
		}
		checkPackage(t, data, out)
		if diff := compare(labels(flatten(t, data)), labels(flatten(t, out))); diff != "" {
			t.Errorf("%+v: %s", edits, diff)
		}
		if got, _, _ := Text(out); len(skipped) == 0 {
			if complete++; fold(got) != fold(want) {
				t.Errorf("%+v:\n got %q\nwant %q\n%s", edits, got, want, bodyOf(t, out))
			}
		}
	})
	if complete < 300 {
		t.Errorf("only %d files took all their edits", complete)
	}
}

func TestSoftHyphensChangeNothingElse(t *testing.T) {
	eachDocument(t, func(g *generator, data []byte, text string) {
		var edits []markup.Edit
		for _, edit := range g.edits(text, "") {
			edits = append(edits, markup.Edit{From: edit.From, To: edit.From, Text: softHyphen})
		}
		out, _, err := Edit(data, edits)
		if err != nil {
			t.Fatal(err)
		}
		got := slices.DeleteFunc(flatten(t, out), func(a atom) bool { return a.Text == softHyphen })
		if diff := compare(flatten(t, data), got); diff != "" {
			t.Errorf("%+v: %s", edits, diff)
		}
	})
}

func TestRejectingAReviewGivesTheOriginal(t *testing.T) {
	complete := 0
	eachDocument(t, func(g *generator, data []byte, text string) {
		var remarks []Remark
		edits := slices.DeleteFunc(g.edits(text, "t", " ", "nieuw", "<é>", "\t"), func(e markup.Edit) bool { return text[e.From:e.To] == e.Text })
		for _, e := range edits {
			remarks = append(remarks, Remark{e.From, e.To, "Waarom <niet>?", []markup.Edit{e}})
		}
		out, tracked, err := Review(data, Reviewer{Name: "Meelezer"}, remarks)
		if err != nil {
			t.Errorf("%+v: %v", edits, err)
			return
		}
		checkPackage(t, data, out)
		if diff := compare(flatten(t, data), flatten(t, out)); diff != "" {
			t.Errorf("%+v: %s\n%s", edits, diff, bodyOf(t, out))
		}
		parts := unpack(t, out)
		if n := strings.Count(parts["content.xml"]+parts["word/comments.xml"], "Waarom &lt;niet&gt;?"); n != len(remarks) {
			t.Errorf("%d comments for %d remarks", n, len(remarks))
		}
		if tracked < len(remarks) {
			return
		}
		complete++
		if got, _, _ := Text(out); fold(got) != fold(markup.Apply(text, edits)) {
			t.Errorf("%+v: got %q", edits, got)
		}
	})
	if complete < 200 {
		t.Errorf("only %d files had all their edits tracked", complete)
	}
}
