package format

import (
	"cmp"
	"fmt"
	"strings"
)

func appendAlpino(dst []byte, s *sentence) []byte {
	dst = append(dst, "<alpino_ds version=\"1.6\">\n"...)
	dst = appendNode(dst, s, phrases(s.best()), 1, new(0))
	words := make([]string, len(s.Tokens))
	for i, token := range s.Tokens {
		words[i] = escape(token.Text)
	}
	dst = fmt.Appendf(dst, "  <sentence sentid=\"%s\">%s</sentence>\n", escape(s.id()), strings.Join(words, " "))
	if errors := s.best().Errors; len(errors) > 0 {
		dst = append(dst, "  <comments>\n"...)
		for _, e := range errors {
			dst = fmt.Appendf(dst, "    <comment>%s</comment>\n", escape(describeError(s, e)))
		}
		dst = append(dst, "  </comments>\n"...)
	}
	return append(dst, "</alpino_ds>\n"...)
}

func appendNode(dst []byte, s *sentence, n *node, depth int, id *int) []byte {
	indent := strings.Repeat("  ", depth)
	dst = fmt.Appendf(dst, `%s<node id="%d" begin="%d" end="%d" rel="%s"`, indent, *id, n.begin, n.end, escape(n.rel))
	*id++
	if index := cmp.Or(n.antecedent, n).index; index > 0 {
		dst = fmt.Appendf(dst, ` index="%d"`, index)
	}
	if n.word >= 0 {
		w := s.best().Words[n.word]
		dst = fmt.Appendf(dst, ` word="%s" lemma="%s" postag="%s" pt="%s"`,
			escape(s.Tokens[n.word].Text), escape(w.Lemma), w.Tag, strings.ToLower(w.Tag.Class().String()))
		for _, f := range tagFeatures()[w.Tag] {
			dst = fmt.Appendf(dst, ` %s="%s"`, f.name, f.value)
		}
	}
	if len(n.children) == 0 {
		return append(dst, "/>\n"...)
	}
	dst = fmt.Appendf(dst, " cat=\"%s\">\n", n.cat)
	for _, child := range n.children {
		dst = appendNode(dst, s, child, depth+1, id)
	}
	return fmt.Appendf(dst, "%s</node>\n", indent)
}
