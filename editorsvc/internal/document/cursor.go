package document

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/meelezer/meelezer/check"
)

const noCursor = -1

// A typing tells what the writer is in the middle of.
type typing struct {
	sentence         Sentence
	cursor           int
	wordFrom, wordTo int  // the word that ends at the cursor or holds it; empty if none
	unfinished       bool // more of the sentence is to come
}

// typingAt looks at the sentence that holds the character before the cursor.
func typingAt(text *tree, cursor int) typing {
	p := text.at(cursor - 1)
	before, after := p.text[:cursor-p.start], p.text[cursor-p.start:]
	t := typing{sentence: p.asSentence(), cursor: cursor}
	if head := strings.TrimRightFunc(before, inWord); len(head) < len(before) {
		after = strings.TrimLeftFunc(after, inWord)
		t.wordFrom, t.wordTo = p.start+len(head), p.end()-len(after)
	}

	// A sentence that is typed in front of another runs into it until it gets its stop.
	next, _ := utf8.DecodeRuneInString(strings.TrimSpace(p.text[len(before):]))
	atEnd := strings.TrimSpace(after) == "" || unicode.IsUpper(next)
	written := strings.TrimRightFunc(before, unicode.IsSpace)
	last, _ := utf8.DecodeLastRuneInString(strings.TrimRight(written, `"'’”»)]`))
	ended := strings.ContainsRune(".?!…", last) || strings.Count(before[len(written):], "\n") > 1
	t.unfinished = atEnd && !ended
	return t
}

func inWord(r rune) bool {
	return unicode.In(r, unicode.Letter, unicode.Mark, unicode.Digit) || strings.ContainsRune("-'’\u00ad", r)
}

// Keystroke returns where the cursor is after changes that are one key in a word: a letter typed or a character taken out.
func Keystroke(changes []Change) (cursor int, ok bool) {
	if len(changes) != 1 {
		return 0, false
	}
	c := changes[0]
	return c.From + Units(c.Insert), Units(c.Insert)+c.To-c.From == 1 && strings.TrimFunc(c.Insert, inWord) == ""
}

// holdsBack reports whether what the writer types next may well undo a finding.
// A finished word stays misspelled whatever follows, but "Wordt je" may yet get its "broer".
func (t typing) holdsBack(f check.Finding) bool {
	onWord := func(from, to int) bool { return from < t.wordTo && to > t.wordFrom }
	switch {
	case f.From < t.sentence.From || f.To > t.sentence.To:
		return false
	case f.From < t.cursor && t.cursor <= f.To, onWord(f.From, f.To), f.Cause != nil && onWord(f.Cause.From, f.Cause.To):
		return true
	}
	return t.unfinished && f.Category != check.Spelling && f.Category != check.Capitals
}
