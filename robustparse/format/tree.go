package format

import (
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/robustparse/internal/annotate"
	"github.com/meelezer/meelezer/robustparse/internal/treebank"
)

// appendTree writes each analysis for people: a word on each line, under its head.
func appendTree(dst []byte, s *sentence) []byte {
	dst = fmt.Appendf(dst, "%s\n", s.text())
	for n := range s.Analyses {
		a := &s.Analyses[n]
		if len(s.Analyses) > 1 {
			dst = fmt.Appendf(dst, "analyse %d, score %s, ", n+1, decimal(a.Score))
		}
		dst = fmt.Appendf(dst, "grammaticaliteit %s\n", decimal(a.Grammaticality))
		for _, e := range a.Errors {
			dst = fmt.Appendf(dst, "fout %s\n", describeError(s, e))
		}
		dst = append(appendTable(dst, treeRows(nil, s, a, -1, "")), '\n')
	}
	return dst
}

// decimal writes a number the Dutch way, and a small one so that it does not look like nought.
func decimal(x float64) string {
	text := fmt.Sprintf("%.2f", x)
	if 0 < x && x < 0.01 {
		text = fmt.Sprintf("%.1g", x)
	}
	return strings.Replace(text, ".", ",", 1)
}

func describeError(s *sentence, e robustparse.Error) string {
	text := fmt.Sprintf("%s (×%s): %s", e.Code, decimal(e.Factor), s.Tokens[e.Word].Text)
	if e.Meant != "" {
		text += " → " + e.Meant
	}
	if e.Cause >= 0 {
		text += fmt.Sprintf(", vanwege %q", s.Tokens[e.Cause].Text)
	}
	return text
}

// treeRows appends a row for each word under head.
func treeRows(rows [][]string, s *sentence, a *robustparse.Analysis, head int, indent string) [][]string {
	dependents := a.Dependents(head)
	for n, i := range dependents {
		branch, trunk := "├─ ", "│  "
		if head < 0 {
			branch, trunk = "", ""
		} else if n+1 == len(dependents) {
			branch, trunk = "└─ ", "   "
		}
		w := a.Words[i]
		rows = append(rows, []string{indent + branch + s.Tokens[i].Text, string(w.Relation), a.Term(i), w.Lemma, w.Tag.String() + remarks(s, a, i)})
		rows = treeRows(rows, s, a, i, indent+trunk)
	}
	return rows
}

func remarks(s *sentence, a *robustparse.Analysis, i int) string {
	var text strings.Builder
	for _, e := range a.Errors {
		if e.Word == i {
			fmt.Fprintf(&text, "  ✗ %s", e.Code)
		}
	}
	for _, arc := range a.Secondary {
		if arc.Dependent == i {
			fmt.Fprintf(&text, "  ook %s bij %q", arc.Relation, s.Tokens[arc.Head].Text)
		}
	}
	return text.String()
}

// appendTable lines up the columns. A very long cell sticks out instead of widening every row.
func appendTable(dst []byte, rows [][]string) []byte {
	const widest = 60
	widths := map[int]int{}
	for _, row := range rows {
		for c, cell := range row {
			widths[c] = min(max(widths[c], utf8.RuneCountInString(cell)), widest)
		}
	}
	for _, row := range rows {
		last := len(row) - 1
		for c, cell := range row[:last] {
			dst = fmt.Appendf(dst, "%-*s  ", widths[c], cell)
		}
		dst = fmt.Appendf(dst, "%s\n", row[last])
	}
	return dst
}

func appendCoNLLU(dst []byte, s *sentence) []byte {
	for n, a := range s.Analyses {
		a.Words = slices.Clone(a.Words)
		for i, w := range a.Words {
			a.Words[i].Lemma = annotate.TreebankLemma(s.lex, w)
		}
		tree := treebank.Tree{ID: s.id(), Tokens: s.Tokens, Analysis: a}
		comments := []string{"text = " + s.text(), fmt.Sprintf("grammaticality = %.4g", a.Grammaticality)}
		if n > 0 {
			tree.ID += fmt.Sprintf("-alt%d", n+1)
		}
		if len(s.Analyses) > 1 {
			comments = append(comments, fmt.Sprintf("score = %.4f", a.Score))
		}
		dst = treebank.AppendCoNLLU(dst, &tree, comments...)
	}
	return dst
}

// id names the sentence, without white space.
func (s *sentence) id() string {
	if s.source == "" {
		return fmt.Sprint(s.number)
	}
	return fmt.Sprintf("%s:%d", strings.Join(strings.Fields(s.source), "_"), s.number)
}
