package markup

import (
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An item is one of a list, or the text after a block of code. Its places are in the prose.
type item struct {
	at               int
	goesOn           bool // with a sentence that began before it
	leadFrom, leadTo int  // that beginning, if it is known
}

// A landmark is a place in the prose that tells how its lists hang together.
type landmark struct {
	at   int
	kind landmarkKind
	size int // of an item's label after it, or of the notes before it
}

type landmarkKind uint8

const (
	itemStart  landmarkKind = iota
	resumption              // of a sentence, whatever stands before it
	headingEnd
	notesEnd
)

// endHeading ends a paragraph that no list goes on with.
func (b *builder) endHeading() {
	b.paragraph()
	b.landmarks = append(b.landmarks, landmark{len(b.text), headingEnd, 0})
}

// endNotes takes note that the text from an offset on holds the notes of the
// paragraph before it, which do not part that from its list.
func (b *builder) endNotes(from int) {
	if len(b.text) > from {
		b.landmarks = append(b.landmarks, landmark{len(b.text), notesEnd, len(b.text) - from})
	}
}

// item takes note of an item that starts here, after a label of some size.
func (b *builder) item(label int) {
	b.landmarks = append(b.landmarks, landmark{len(b.text), itemStart, label})
}

// itemsOf lists the items of a text. An item goes on with the sentence before it
// if that has not ended, or as the item before it does.
func itemsOf(text string, landmarks []landmark) (items []item) {
	var heading, notes landmark
	var last item
	for _, l := range landmarks {
		next := item{at: l.at + l.size}
		switch {
		case l.kind == headingEnd:
			heading = l
			continue
		case l.kind == notesEnd:
			notes = l
			continue
		case l.kind == resumption:
			next.goesOn = true
			items, last = append(items, next), next
			continue
		case len(items) > 0 && last.at >= next.at: // A list within a list, or the end of a block after its start.
			continue
		}
		before := upToLastWord(text[:l.at])
		if len(before) > notes.at-notes.size && len(before) <= notes.at {
			before = upToLastWord(before[:notes.at-notes.size])
		}
		start := max(len(before)-maxLeadIn, 0)
		start += max(strings.LastIndex(before[start:], "\n\n"), 0)
		switch afterItem := len(items) > 0 && last.at >= start; {
		case len(before) <= heading.at:
		case afterItem && before[len(before)-1] != ':':
			next.goesOn, next.leadFrom, next.leadTo = last.goesOn || !isStop(before[len(before)-1]), last.leadFrom, last.leadTo
		case !isStop(before[len(before)-1]):
			next.goesOn, next.leadTo = true, len(strings.TrimRight(before, ":"))
			next.leadFrom = min(start+strings.LastIndex(before[start:], ". ")+1, next.leadTo)
		}
		items, last = append(items, next), next
	}
	return items
}

// upToLastWord returns text without the white space and placeholders at its end.
func upToLastWord(text string) string {
	start := max(len(text)-maxLeadIn, 0)
	return text[:start+len(strings.TrimRight(text[start:], " \t\n"+Placeholder))]
}

// maxLeadIn bounds how far a lead-in, or an item, is followed.
const maxLeadIn = 1000

func isStop(c byte) bool { return c == '.' || c == '?' || c == '!' }

// itemAfter returns the index of the first item past an offset in Text.
func (p *Prose) itemAfter(offset int) int {
	return sort.Search(len(p.items), func(i int) bool { return p.items[i].at > offset })
}

// itemAt returns the item in whose first paragraph an offset in Text lies.
func (p *Prose) itemAt(offset int) (item, bool) {
	i := p.itemAfter(offset) - 1
	if i < 0 || offset-p.items[i].at > maxLeadIn || strings.Contains(strings.TrimSpace(p.Text[p.items[i].at:offset]), "\n\n") {
		return item{}, false
	}
	return p.items[i], true
}

// WithLeadIn is for a finding at an offset in Text, in an item that goes on with a
// lead-in. That may hold the item's subject or verb, so a finding of such a category
// must also hold in the whole sentence. It returns that, and the finding's place in it.
func (p *Prose) WithLeadIn(offset int, category string) (text string, at int, ok bool) {
	it, ok := p.itemAt(offset)
	if !ok || it.leadFrom == it.leadTo || !among(category, "verb agreement grammar") {
		return "", 0, false
	}
	end := min(offset+maxLeadIn, len(p.Text))
	if next := p.itemAfter(offset); next < len(p.items) {
		end = min(end, offset+max(strings.LastIndexByte(p.Text[offset:min(p.items[next].at, len(p.Text))], '\n'), 0))
	}
	rest, _, _ := strings.Cut(p.Text[offset:end], "\n\n")
	start := strings.TrimLeft(p.Text[it.at:offset], " \n")
	word, _, _ := strings.Cut(start+rest, " ")
	first, _ := utf8.DecodeRuneInString(word)
	text = strings.TrimSpace(p.Text[it.leadFrom:it.leadTo]) + " " + start
	return text + strings.TrimRight(rest, " \n"), len(text), unicode.IsLower(first) && !among(word, "ik jij je u hij zij ze het wij we jullie men er dit dat") // It has a subject of its own.
}
