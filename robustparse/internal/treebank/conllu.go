package treebank

import (
	"bufio"
	"cmp"
	"errors"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
)

// ReadCoNLLU reads trees that have a CGN tag in column 5, an Alpino label in column 8 and
// secondary arcs in column 9. A tree without a sent_id is called id#1, id#2 and so on.
func ReadCoNLLU(r io.Reader, id string) ([]Tree, error) {
	var trees []Tree
	var tree Tree
	lines := bufio.NewScanner(io.MultiReader(r, strings.NewReader("\n\n")))
	for number := 1; lines.Scan(); number++ {
		var err error
		switch line := strings.TrimPrefix(lines.Text(), "\ufeff"); {
		case strings.HasPrefix(line, "#"):
			if name, ok := strings.CutPrefix(line, "# sent_id = "); ok {
				tree.ID = name
			}
		case strings.TrimSpace(line) != "":
			err = tree.addRow(strings.Split(line, "\t"))
		case len(tree.Words) > 0:
			err = tree.validate()
			tree.ID = cmp.Or(tree.ID, fmt.Sprintf("%s#%d", id, len(trees)+1))
			trees, tree = append(trees, tree), Tree{}
		}
		if err != nil {
			return nil, fmt.Errorf("regel %d: %w", number, err)
		}
	}
	if err := lines.Err(); err != nil {
		return nil, fmt.Errorf("geen leesbare CoNLL-U: %w", err)
	}
	return trees, nil
}

func (t *Tree) addRow(columns []string) error {
	if len(columns) != 10 {
		return fmt.Errorf("CoNLL-U heeft 10 kolommen met tabs ertussen, niet %d", len(columns))
	}
	if strings.ContainsAny(columns[0], "-.") { // a range of words or an empty node
		return nil
	}
	i := len(t.Words)
	if columns[0] != strconv.Itoa(i+1) {
		return fmt.Errorf("woordnummer %d verwacht, niet %q", i+1, columns[0])
	}
	head, err := strconv.Atoi(columns[6])
	if err != nil || head < 0 {
		return fmt.Errorf("het hoofd %q is geen woordnummer", columns[6])
	}
	t.add(columns[1], columns[2], columns[4])
	if head > 0 {
		t.attach(i, head-1, robustparse.Relation(columns[7]))
	}
	for arc := range strings.SplitSeq(columns[8], "|") {
		number, rel, _ := strings.Cut(arc, ":")
		// Enhanced dependencies repeat the primary arc and may point to empty nodes.
		if h, err := strconv.Atoi(number); err == nil && h > 0 && (h != head || rel != columns[7]) {
			t.Secondary = append(t.Secondary, robustparse.Arc{Head: h - 1, Dependent: i, Relation: robustparse.Relation(rel)})
		}
	}
	return nil
}

// validate makes sure that the arcs form one tree.
func (t *Tree) validate() error {
	for _, arc := range t.Secondary {
		if arc.Head >= len(t.Words) {
			return fmt.Errorf("woord %d heeft een hoofd buiten de zin", arc.Dependent+1)
		}
	}
	for i, w := range t.Words {
		if w.Head >= len(t.Words) {
			return fmt.Errorf("woord %d heeft een hoofd buiten de zin", i+1)
		}
	}
	roots := t.Dependents(-1)
	if len(roots) != 1 {
		return errors.New("een zin moet precies één woord met hoofd 0 hebben")
	}
	for i := range t.Words {
		if !t.Dominates(roots[0], i) {
			return fmt.Errorf("de hoofden van woord %d lopen in een kring", i+1)
		}
	}
	return nil
}

// AppendCoNLLU appends the tree in CoNLL-U, with the blank line that ends it. Each comment,
// such as "text = …", gets a line. The last column has SpaceAfter=No, and each Error that the
// analysis assumes with its CorrectForm.
func AppendCoNLLU(dst []byte, t *Tree, comments ...string) []byte {
	if t.ID != "" {
		dst = fmt.Appendf(dst, "# sent_id = %s\n", t.ID)
	}
	for _, comment := range comments {
		dst = fmt.Appendf(dst, "# %s\n", comment)
	}
	for i, w := range t.Words {
		dst = strconv.AppendInt(dst, int64(i+1), 10)
		for _, column := range [...]string{
			t.Tokens[i].Text, w.Lemma, "", w.Tag.String(), "", strconv.Itoa(w.Head + 1), string(w.Relation), t.secondary(i), t.misc(i),
		} {
			dst = append(append(dst, '\t'), cmp.Or(column, "_")...)
		}
		dst = append(dst, '\n')
	}
	return append(dst, '\n')
}

func (t *Tree) secondary(i int) string {
	var arcs []string
	for _, arc := range t.Secondary {
		if arc.Dependent == i {
			arcs = append(arcs, fmt.Sprintf("%d:%s", arc.Head+1, arc.Relation))
		}
	}
	return strings.Join(arcs, "|")
}

func (t *Tree) misc(i int) string {
	var fields, codes []string
	for _, e := range t.Errors {
		if e.Word != i {
			continue
		}
		codes = append(codes, string(e.Code))
		if e.Meant != "" {
			fields = []string{"CorrectForm=" + e.Meant}
		}
	}
	if codes != nil {
		fields = append(fields, "Error="+strings.Join(codes, ","))
	}
	if i+1 < len(t.Tokens) && t.Tokens[i].To == t.Tokens[i+1].From {
		fields = append(fields, "SpaceAfter=No")
	}
	return strings.Join(fields, "|")
}
