package main

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/meelezer/meelezer/internal/file/document"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
	"github.com/meelezer/meelezer/spreadsheet"
)

// A rewriteInput is a file as the spreadsheet sees it.
type rewriteInput struct {
	file  *document.Document
	prose *markup.Prose // nil for a saved document without markup
	page  *pageFields   // nil unless it is a saved document, whose text is then the file's Source
	doc   spreadsheet.Document
	lex   *lexicon.Lexicon
	parse spreadsheet.Parse
}

func isSheetFile(path string) bool { return strings.EqualFold(filepath.Ext(path), ".json") }

func openRewriteInput(path string, stdin io.Reader, lex *lexicon.Lexicon, parse spreadsheet.Parse) (*rewriteInput, error) {
	file, err := document.Open(path, "", stdin)
	if err != nil {
		return nil, err
	}
	in := &rewriteInput{file: file, lex: lex, parse: parse}
	if isSheetFile(path) {
		return in, in.explain(in.decode([]byte(file.Source)))
	}
	if in.prose, err = file.Prose(false); err != nil {
		return nil, err
	}
	in.doc.Text = in.prose.Text
	return in, nil
}

func (in *rewriteInput) sheet() *spreadsheet.Sheet { return spreadsheet.New(in.lex, in.parse, in.doc) }

func (in *rewriteInput) sourceOffset(offset int) int {
	if in.prose != nil {
		offset, _ = in.prose.Source(offset, min(offset+1, len(in.doc.Text)))
	}
	return offset
}

// sourceEdits returns the edits as they must be made in the file's text, markup included.
func (in *rewriteInput) sourceEdits(edits []spreadsheet.Edit) ([]spreadsheet.Edit, error) {
	if in.prose == nil {
		return edits, nil
	}
	var replacements []spreadsheet.Edit
	for _, e := range edits {
		r, ok := in.prose.Replace(e.From, e.To, e.Text)
		if !ok {
			return nil, &spreadsheet.Refusal{From: e.From, To: e.To, Message: "Deze wijziging zou de opmaak beschadigen."}
		}
		replacements = append(replacements, spreadsheet.Edit{From: r.From, To: r.To, Text: r.Text})
	}
	// In the prose, a note follows its paragraph.
	slices.SortStableFunc(replacements, func(a, b spreadsheet.Edit) int { return a.From - b.From })
	return replacements, nil
}

// explain adds the file to an error, and the place to a refusal.
func (in *rewriteInput) explain(err error) error {
	if r, ok := errors.AsType[*spreadsheet.Refusal](err); ok {
		place := in.file.Cursor().Place(in.sourceOffset(r.From))
		return fmt.Errorf("%s:%d:%d: %w", in.file.Name, place.Line, place.Column, err)
	}
	if err != nil && in.file.Name != stdinName {
		return fmt.Errorf("%s: %w", in.file.Name, err)
	}
	return err
}

// printDoubts names the places, in the text as it was read, that the author should read again.
func (in *rewriteInput) printDoubts(stderr io.Writer, doubts []spreadsheet.Doubt) {
	cursor := in.file.Cursor()
	for _, d := range doubts {
		place := cursor.Place(in.sourceOffset(d.From))
		fmt.Fprintf(stderr, "%s:%d:%d: let op: %s\n", in.file.Name, place.Line, place.Column, d.Message)
	}
}

// decide records the author's choices and links in the document.
func (o *rewriteOptions) decide(in *rewriteInput) error {
	for _, value := range o.choices {
		at, number, err := pair(in.doc.Text, "choose", value)
		if err != nil {
			return err
		}
		n, err := strconv.Atoi(number)
		if err != nil {
			return fmt.Errorf("--choose %s: na de = hoort een nummer van --parses", value)
		}
		if in.doc, err = in.sheet().Choose(at.From, n-1); err != nil {
			return err
		}
	}
	for _, word := range o.unlinks {
		at, err := spreadsheet.Find(in.doc.Text, word)
		if err != nil {
			return err
		}
		if in.doc, err = in.sheet().Unlink(at); err != nil {
			return err
		}
	}
	for _, value := range o.links {
		at, other, err := pair(in.doc.Text, "link", value)
		if err != nil {
			return err
		}
		target, err := spreadsheet.Find(in.doc.Text, other)
		if err != nil {
			return err
		}
		if in.doc, err = in.sheet().Link(at.From, target); err != nil {
			return err
		}
	}
	return nil
}

// printLinks lists each chain, with its words named as the flags want them.
func (in *rewriteInput) printLinks(out io.Writer) error {
	names, seen := map[int]string{}, map[string]int{}
	for _, token := range robustparse.Tokenize(in.doc.Text) {
		seen[token.Form]++
		names[token.From] = token.Text
		if n := seen[token.Form]; n > 1 {
			names[token.From] += "@" + strconv.Itoa(n)
		}
	}
	for _, chain := range in.sheet().Chains() {
		words := make([]string, len(chain.Mentions))
		for i, m := range chain.Mentions {
			if words[i] = names[m.From]; m.Confirmed {
				words[i] += " (bevestigd)"
			}
		}
		if _, err := fmt.Fprintf(out, "%s: %s\n", chain.Label, strings.Join(words, ", ")); err != nil {
			return err
		}
	}
	return nil
}

// printParses lists the analyses of a sentence by what sets them apart.
func (in *rewriteInput) printParses(out io.Writer, word string) error {
	at, err := spreadsheet.Find(in.doc.Text, word)
	if err != nil {
		return err
	}
	a, err := in.sheet().Parses(at)
	if err != nil {
		return err
	}
	lines := []string{strings.Join(strings.Fields(in.doc.Text[a.From:a.To]), " ")}
	for n, analysis := range a.Analyses {
		var roles []string
		for _, i := range a.Differing {
			role := "‘" + a.Tokens[i].Text + "’ is " + analysis.Term(i)
			if head := analysis.Words[i].Head; head >= 0 {
				role += " bij ‘" + a.Tokens[head].Text + "’"
			}
			roles = append(roles, role)
		}
		line := fmt.Sprintf("%d. %s", n+1, strings.Join(roles, "; "))
		if len(a.Analyses) == 1 {
			line = "Deze zin heeft maar één ontleding."
		} else if n == a.Chosen {
			line += " (gekozen)"
		}
		lines = append(lines, line)
	}
	_, err = fmt.Fprintln(out, strings.Join(lines, "\n"))
	return err
}
