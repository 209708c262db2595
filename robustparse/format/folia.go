package format

import (
	"cmp"
	"encoding/xml"
	"fmt"
	"path"
	"strings"
	"unicode"

	"github.com/meelezer/meelezer/robustparse/internal/annotate"
)

// The sets are Frog's, so that queries written for its output work on ours.
const (
	foliaSets = "http://ilk.uvt.nl/folia/sets/"
	entitySet = foliaSets + "frog-ner-nl"
	unitSet   = foliaSets + "frog-mwu-nl"
)

func foliaHeader(id string) string {
	var declarations strings.Builder
	for _, d := range [][2]string{
		{"text", "https://raw.githubusercontent.com/proycon/folia/master/setdefinitions/text.foliaset.ttl"},
		{"token", "https://raw.githubusercontent.com/LanguageMachines/uctodata/master/setdefinitions/tokconfig-nld.foliaset.ttl"},
		{"paragraph"}, {"sentence"},
		{"pos", foliaSets + "frog-mbpos-cgn"}, {"lemma", foliaSets + "frog-mblem-nl"}, {"morphological", foliaSets + "frog-mbma-nl"},
		{"chunking", foliaSets + "frog-chunker-nl"}, {"entity", entitySet}, {"entity", unitSet}, {"dependency", foliaSets + "frog-depparse-nl"},
	} {
		set := ""
		if d[1] != "" {
			set = ` set="` + d[1] + `"`
		}
		fmt.Fprintf(&declarations, "      <%s-annotation%s><annotator processor=\"meelezer.processor\"/></%[1]s-annotation>\n", d[0], set)
	}
	return fmt.Sprintf(`%s<FoLiA xmlns="http://ilk.uvt.nl/folia" xml:id="%s" generator="meelezer" version="2.2.1">
  <metadata type="native">
    <annotations>
%s    </annotations>
    <provenance>
      <processor xml:id="meelezer.processor" name="meelezer" type="auto"/>
    </provenance>
    <meta id="language">nld</meta>
  </metadata>
  <text xml:id="%[2]s.text">
`, xml.Header, id, &declarations)
}

// xmlID makes a valid xml:id of a file's name.
func xmlID(name string) string {
	id := strings.Map(func(r rune) rune {
		if r < unicode.MaxASCII && (unicode.IsLetter(r) || unicode.IsDigit(r) || r == '.' || r == '-') {
			return r
		}
		return '_'
	}, path.Base(name))
	if !unicode.IsLetter(rune(id[0])) {
		return "doc-" + id
	}
	return id
}

// A foliaWriter writes one sentence.
type foliaWriter struct {
	*sentence
	out []byte
	id  string
}

func (w *foliaWriter) printf(format string, args ...any) { w.out = fmt.Appendf(w.out, format, args...) }

func appendFoLiA(dst []byte, s *sentence) []byte {
	paragraph := fmt.Sprintf("%s.p.%d", s.document, s.paragraph)
	w, layers := foliaWriter{s, dst, fmt.Sprintf("%s.s.%d", paragraph, s.position)}, s.layers()
	if s.position == 1 {
		w.printf("    <p xml:id=\"%s\">\n", paragraph)
	}
	w.printf("      <s xml:id=\"%s\">\n", w.id)
	for i := range s.Tokens {
		w.word(i, layers.Morphemes[i])
	}
	w.groups("chunking", "chunk", "", layers.Chunks)
	w.groups("entities", "entity", entitySet, layers.Entities)
	w.groups("entities", "entity", unitSet, layers.Units)
	w.dependencies(frogRows(s, layers))
	w.printf("      </s>\n")
	if s.last {
		w.printf("    </p>\n")
	}
	return w.out
}

func (w *foliaWriter) word(i int, morphemes []string) {
	token, word, space := w.Tokens[i], w.best().Words[i], ""
	if w.glued(i) {
		space = ` space="no"`
	}
	w.printf("        <w xml:id=\"%s.w.%d\" class=\"%s\"%s>\n          <t>%s</t>\n", w.id, i+1, tokenClasses[token.Kind], space, escape(token.Text))
	w.printf("          <pos class=\"%s\" confidence=\"%f\" head=\"%s\">", word.Tag, word.Confidence, word.Tag.Class())
	for _, f := range tagFeatures()[word.Tag] {
		w.printf(`<feat class="%s" subset="%s"/>`, f.value, f.name)
	}
	w.printf("</pos>\n          <lemma class=\"%s\"/>\n          <morphology>", escape(cmp.Or(word.Lemma, token.Form)))
	for _, morpheme := range morphemes {
		w.printf("<morpheme><t>%s</t></morpheme>", escape(morpheme))
	}
	w.printf("</morphology>\n        </w>\n")
}

func (w *foliaWriter) groups(layer, element, set string, groups []annotate.Group) {
	if len(groups) == 0 {
		return
	}
	w.printf("        <%s>\n", layer)
	for _, g := range groups {
		w.printf("          <%s", element)
		if set == entitySet {
			g.Label = strings.ToLower(g.Label)
		}
		if g.Label != "" {
			w.printf(` class="%s" confidence="%f"`, g.Label, g.Confidence)
		}
		if set != "" {
			w.printf(` set="%s"`, set)
		}
		w.printf(">%s</%s>\n", w.references(g.From, g.To), element)
	}
	w.printf("        </%s>\n", layer)
}

func (w *foliaWriter) dependencies(rows []row) {
	if len(rows) < 2 {
		return
	}
	w.printf("        <dependencies>\n")
	for _, r := range rows {
		if r.Parse.Head > 0 {
			head := rows[r.Parse.Head-1]
			w.printf("          <dependency class=\"%s\"><hd>%s</hd><dep>%s</dep></dependency>\n",
				escape(string(r.Parse.Relation)), w.references(head.from, head.to), w.references(r.from, r.to))
		}
	}
	w.printf("        </dependencies>\n")
}

func (w *foliaWriter) references(from, to int) []byte {
	var refs []byte
	for i := from; i < to; i++ {
		refs = fmt.Appendf(refs, `<wref id="%s.w.%d" t="%s"/>`, w.id, i+1, escape(w.Tokens[i].Text))
	}
	return refs
}
