// Package format parses texts on all cores and writes the analyses in the formats that
// people and other tools read: a tree, CoNLL-U, Frog's columns and JSON, FoLiA, Alpino XML and SVG.
package format

import (
	"encoding/xml"
	"strings"

	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/annotate"
)

// A Format is one way to write parsed sentences.
type Format struct {
	name, extension string
	Alternatives    bool // it can show more than the best analysis

	sentence func(dst []byte, s *sentence) []byte
	header   func(id string) string
	footer   string
	// whole replaces the three above in a format that cannot start before it has seen the end.
	whole func([]*sentence) []byte
	// single writes a sentence as a file of its own, in the formats whose tools expect that.
	single func(s *sentence) []byte
}

var formats = []Format{
	{name: "tree", extension: ".tree", Alternatives: true, sentence: appendTree},
	{name: "conllu", extension: ".conllu", Alternatives: true, sentence: appendCoNLLU},
	{name: "frog", extension: ".out", sentence: appendFrog},
	{name: "json", extension: ".jsonl", sentence: appendJSON},
	{name: "folia", extension: ".folia.xml", sentence: appendFoLiA, header: foliaHeader, footer: "  </text>\n</FoLiA>\n"},
	{
		name: "alpino", extension: ".xml", sentence: appendAlpino,
		header: func(string) string { return xml.Header + "<treebank>\n" }, footer: "</treebank>\n",
		single: func(s *sentence) []byte { return appendAlpino([]byte(xml.Header), s) },
	},
	{name: "svg", extension: ".svg", whole: drawSVG, single: func(s *sentence) []byte { return drawSVG([]*sentence{s}) }},
}

// Names lists the formats, the default first.
func Names() []string {
	names := make([]string, len(formats))
	for i, f := range formats {
		names[i] = f.name
	}
	return names
}

// Named returns the format with that name.
func Named(name string) (Format, bool) {
	for _, f := range formats {
		if f.name == name {
			return f, true
		}
	}
	return Format{}, false
}

// A sentence is a parse with its place in the input and in the output.
type sentence struct {
	robustparse.Sentence
	lex *lexicon.Lexicon

	source    string // the input's name; empty for standard input
	number    int    // from 1, within the input
	document  string // the XML id of the output
	paragraph int    // from 1, within the output
	position  int    // from 1, within the paragraph
	last      bool   // of its paragraph
}

func (s *sentence) best() *robustparse.Analysis { return &s.Analyses[0] }

func (s *sentence) layers() *annotate.Layers { return annotate.Sentence(s.lex, s.Tokens, s.best()) }

// glued reports whether the next token follows token i without a space.
func (s *sentence) glued(i int) bool {
	return i+1 < len(s.Tokens) && s.Tokens[i].To == s.Tokens[i+1].From
}

// text returns the sentence on one line.
func (s *sentence) text() string {
	var b strings.Builder
	for i, token := range s.Tokens {
		if i > 0 && !s.glued(i-1) {
			b.WriteByte(' ')
		}
		b.WriteString(token.Text)
	}
	return b.String()
}

// escape makes s fit for XML text and attributes. What XML cannot hold becomes U+FFFD.
func escape(s string) string {
	if !strings.ContainsFunc(s, func(r rune) bool { return r < ' ' || r >= 0xfffd || strings.ContainsRune(`<>&"`, r) }) {
		return s
	}
	var b strings.Builder
	_ = xml.EscapeText(&b, []byte(s)) // a Builder does not fail
	return b.String()
}
