// Package substitute applies a list of the form "these words = those words" to a parsed
// sentence. A verb, noun or adjective is found in any inflection and word order, and what
// replaces it gets the same form. docs/lists.md describes the notation.
package substitute

import (
	"fmt"
	"strings"

	"github.com/meelezer/meelezer/check/internal/lists"
	"github.com/meelezer/meelezer/lexicon"
)

// sections gives the word class of the last word of each entry; 0 is for words that do not inflect.
var sections = map[string]lexicon.Class{
	"werkwoorden": lexicon.Verb, "zelfstandige naamwoorden": lexicon.Noun, "bijvoeglijke naamwoorden": lexicon.Adjective, "vaste woorden": 0,
}

// A term asks something of one token.
type term struct {
	words  []string // any of these
	sorts  []sort   // or any of these
	absent bool
}

type entry struct {
	class         lexicon.Class
	words         []term // in a row; of an inflected entry, those besides its head
	before, after []term // the neighbours of the words
	elsewhere     []term
	head          string // the lemma of an inflected entry
	better        []string
	note          string
}

// A List is ready to be applied. It is immutable.
type List struct {
	byLemma map[string][]*entry
	byWord  map[string][]*entry // by their first word
}

// Compile reads the rows of a list.
func Compile(rows []lists.Row) (*List, error) {
	l := &List{map[string][]*entry{}, map[string][]*entry{}}
	for _, row := range rows {
		e, err := compile(row)
		if err != nil {
			return nil, fmt.Errorf("%q: %w", row.Left, err)
		}
		if e.class == 0 {
			for _, word := range e.words[0].words {
				l.byWord[word] = append(l.byWord[word], e)
			}
			continue
		}
		heads := e.words[len(e.words)-1].words
		e.words = e.words[:len(e.words)-1]
		for _, head := range heads {
			one := *e
			one.head = head
			l.byLemma[head] = append(l.byLemma[head], &one)
		}
	}
	return l, nil
}

// Load returns a built-in list. It panics on a faulty one, which the tests prevent.
func Load(name string) *List {
	l, err := Compile(lists.Read(name))
	if err != nil {
		panic(name + ": " + err.Error())
	}
	return l
}

func compile(row lists.Row) (*entry, error) {
	class, ok := sections[row.Section]
	if !ok {
		return nil, fmt.Errorf("onbekend kopje [%s]", row.Section)
	}
	e := &entry{class: class, better: lists.Items(row.Right), note: row.Note}
	for field := range strings.FieldsSeq(row.Left) {
		t, err := compileTerm(strings.Trim(field, "(){}"))
		switch {
		case err != nil:
			return nil, err
		case field[0] == '{':
			e.elsewhere = append(e.elsewhere, t)
		case field[0] != '(':
			e.words = append(e.words, t)
		case e.words == nil:
			e.before = append(e.before, t)
		default:
			e.after = append(e.after, t)
		}
	}
	if e.words == nil || row.Right == "" {
		return nil, fmt.Errorf("aan beide kanten van het =-teken moet iets staan")
	}
	return e, nil
}

func compileTerm(text string) (t term, err error) {
	text, t.absent = strings.CutPrefix(text, "-")
	for word := range strings.SplitSeq(text, "/") {
		if !strings.HasPrefix(word, "<") {
			t.words = append(t.words, word)
		} else if s := sorts[word]; s != nil {
			t.sorts = append(t.sorts, s)
		} else {
			return t, fmt.Errorf("onbekende soort %s", word)
		}
	}
	return t, nil
}
