package markup

import (
	"regexp"
	"slices"
	"sort"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A comment is one that speaks to Meelezer, such as "meelezer-ignore spelling".
type comment struct {
	from, to int
	words    []string
}

// A silence is a range of the source without findings of the named rules and
// categories; without any at all if it names none.
type silence struct {
	from, to int
	names    []string
}

// comment takes note of a comment of the source, whose content is text.
func (b *builder) comment(from, to int, text string) {
	if text = strings.TrimSpace(text); strings.HasPrefix(text, "meelezer-") {
		words := strings.FieldsFunc(text, func(r rune) bool { return r == ',' || r == ':' || unicode.IsSpace(r) })
		b.comments = append(b.comments, comment{from, to, words})
	}
}

func silences(source string, comments []comment) []silence {
	slices.SortFunc(comments, func(a, b comment) int { return a.from - b.from })
	var closed, open []silence
	var line silence
	for _, c := range comments {
		switch c.words[0] {
		case "meelezer-ignore":
			if c.to > line.to {
				line.from, line.to = silencedLine(source, c)
			}
			closed = append(closed, silence{line.from, line.to, c.words[1:]})
		case "meelezer-off":
			open = append(open, silence{c.to, len(source), c.words[1:]})
		case "meelezer-on":
			for _, s := range open {
				closed = append(closed, silence{s.from, c.from, s.names})
			}
			open = nil
		}
	}
	return append(closed, open...)
}

// silencedLine returns the comment's own line or, if it stands alone there,
// all up to the end of the next line with text.
func silencedLine(source string, c comment) (from, to int) {
	from, to = strings.LastIndexAny(source[:c.from], "\r\n")+1, c.to
	if strings.Trim(source[from:c.from], " \t>") == "" {
		to = len(source) - len(strings.TrimLeft(source[to:], " \t\r\n>"))
	}
	return from, lineEnd(source, to)
}

// lineEnd returns where the line that holds an offset ends.
func lineEnd(source string, offset int) int {
	if i := strings.IndexAny(source[offset:], "\r\n"); i >= 0 {
		return offset + i
	}
	return len(source)
}

// unspelled takes note of a range of the source whose words have no Dutch spelling.
func (b *builder) unspelled(from, to int) {
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '-' }
	if first, _ := utf8.DecodeRuneInString(b.source[from:to]); !unicode.IsSpace(first) {
		start := max(from-headSize, 0)
		from = start + len(strings.TrimRightFunc(b.source[start:from], inWord))
	}
	b.unspelledRanges = append(b.unspelledRanges, silence{from: from, to: to})
}

// merged sorts ranges, and joins those that touch.
func merged(ranges []silence) (apart []silence) {
	slices.SortFunc(ranges, func(a, b silence) int { return a.from - b.from })
	for _, r := range ranges {
		if last := len(apart) - 1; last >= 0 && r.from <= apart[last].to {
			apart[last].to = max(apart[last].to, r.to)
		} else {
			apart = append(apart, r)
		}
	}
	return apart
}

// MostlyUnspelled reports whether the source's marks silence the spelling of most of the prose.
func (p *Prose) MostlyUnspelled() bool {
	size := 0
	for _, r := range p.unspelled {
		size += r.to - r.from
	}
	return 5*size > 4*len(p.Text)
}

// ending matches what is no word when it is glued to a placeholder, as in {{ n }}ste.
var ending = regexp.MustCompile(`^\p{Ll}{1,4}(?:\PL|$)`)

// The names that the markup itself silences.
const (
	spellingCategory = "spelling"
	capitalRule      = "sentence-capital"
)

// Silenced reports whether the source forbids a finding of a rule, or of its
// category, at an offset in Text: by a comment, by a mark of language, or as an
// item that goes on with a sentence.
func (p *Prose) Silenced(offset int, rule, category string) bool {
	at, _ := p.Source(offset, min(offset+1, len(p.Text)))
	switch {
	case category == spellingCategory:
		i := sort.Search(len(p.unspelled), func(i int) bool { return p.unspelled[i].to > at })
		if i < len(p.unspelled) && p.unspelled[i].from <= at || strings.HasSuffix(p.Text[:offset], Placeholder) && ending.MatchString(head(p.Text[offset:])) {
			return true
		}
	case rule == capitalRule:
		if it, ok := p.itemAt(offset); ok && it.goesOn && strings.TrimSpace(p.Text[it.at:offset]) == "" {
			return true
		}
	}
	return slices.ContainsFunc(p.silences, func(s silence) bool {
		return s.from <= at && at < s.to &&
			(len(s.names) == 0 || slices.Contains(s.names, rule) || slices.Contains(s.names, category))
	})
}
