package check

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/notation"
	"github.com/meelezer/meelezer/robustparse"
)

// MaxParagraph is the length in bytes beyond which [Checker.CheckParagraphs] passes over a
// paragraph. So its findings depend on no text that lies further away than this.
const MaxParagraph = 8000

var blankLine = regexp.MustCompile(`\n[ \t\r]*\n`)

// ReadsParagraph reports whether a part of a text holds something that [Checker.CheckParagraphs]
// could mark. If not, the findings in that part do not depend on the sentences around it.
func (c *Checker) ReadsParagraph(text string) bool {
	return notation.HasPairMark(text) && slices.ContainsFunc(c.rules, func(r Rule) bool { return r.findInParagraph != nil })
}

// CheckParagraphs completes the findings of a text's sentences, ordered by place, with
// those of the rules that read one paragraph: the text between two blank lines.
func (c *Checker) CheckParagraphs(text string, found []Finding) []Finding {
	for i := range c.rules {
		if c.rules[i].findInParagraph == nil {
			continue
		}
		var added []Finding
		from := 0
		for _, gap := range append(blankLine.FindAllStringIndex(text, -1), []int{len(text), len(text)}) {
			if p := c.newPass(text[from:gap[0]], nil); len(strings.TrimSpace(p.Text)) <= MaxParagraph {
				p.rule = &c.rules[i]
				p.rule.findInParagraph(p)
				for _, f := range p.sureFindings() {
					added = append(added, f.Shift(from))
				}
			}
			from = gap[1]
		}
		found = merge(found, added)
	}
	return found
}

// ChecksAcross reports whether a rule is on that needs the whole text. By default none is.
func (c *Checker) ChecksAcross() bool {
	return slices.ContainsFunc(c.rules, func(r Rule) bool { return r.findAcross != nil })
}

// CheckAcross is [Checker.CheckParagraphs], followed by the rules that need the whole
// text. [Checker.Check] calls it; it is for callers that check sentence by sentence.
func (c *Checker) CheckAcross(text string, found []Finding) []Finding {
	found = c.CheckParagraphs(text, found)
	var tokens []robustparse.Token
	for i := range c.rules {
		if c.rules[i].findAcross == nil {
			continue
		}
		if tokens == nil {
			tokens = robustparse.Tokenize(text)
		}
		p := c.newPass(text, tokens)
		p.rule = &c.rules[i]
		p.rule.findAcross(p)
		found = merge(found, p.sureFindings())
	}
	return found
}

// merge adds findings to those that were found; both are ordered by place. Where two
// overlap, an error that was found stays, and advice on style makes way.
func merge(found, added []Finding) []Finding {
	if len(added) == 0 {
		return found
	}
	errors := slices.DeleteFunc(slices.Clone(found), func(f Finding) bool { return f.Category == Style })
	added = slices.DeleteFunc(added, func(f Finding) bool { return overlapsAny(errors, f) })
	all := slices.DeleteFunc(slices.Clone(found), func(f Finding) bool { return overlapsAny(added, f) })
	all = append(all, added...)
	slices.SortFunc(all, byPlace)
	return all
}

func overlapsAny(ordered []Finding, f Finding) bool {
	at, _ := slices.BinarySearchFunc(ordered, f.To, func(g Finding, to int) int { return cmp.Compare(g.From, to) })
	return at > 0 && ordered[at-1].To > f.From
}
