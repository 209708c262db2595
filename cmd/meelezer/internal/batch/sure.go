package batch

import (
	"regexp"
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check"
	"github.com/meelezer/meelezer/internal/file/markup"
	"github.com/meelezer/meelezer/internal/language"
)

// A neighbourhood holds the words of a finding, and the one on each side in its
// sentence or "". A word is all that stands between two spaces.
type neighbourhood struct {
	before string
	words  []string
	after  string
	repair string // for the finding itself
}

// isSure reports whether a finding is almost certainly an error, with one repair
// only, and stands among plain words in a Dutch sentence. That keeps a fix out of
// code that no markup gave away, and away from placeholders.
func isSure(text string, f Finding) bool {
	permit, listed := permits[f.Rule]
	if !listed || f.Confidence < permit.confidence || len(f.Suggestions) != 1 || len(f.Fixes) > 0 {
		return false
	}
	from, to := min(f.Sentence.From, f.From), max(f.Sentence.To, f.To)
	if sentence := text[from:to]; strings.ContainsAny(sentence, "={}<>|\\$\t") || !language.IsDutch(sentence+" "+f.Suggestions[0]) {
		return false
	}
	n := neighbourhoodOf(text[from:to], f.Finding.Shift(-from))
	if f.Category != check.Verb && f.Category != check.Agreement { // Only they depend on what a placeholder stands for.
		n.before, n.after = strings.Replace(n.before, markup.Placeholder, "x", 1), strings.Replace(n.after, markup.Placeholder, "x", 1)
	}
	doubles := n.repair == n.before || n.repair == n.after
	return n.isPlain() && !doubles && (permit.unless == nil || !permit.unless(n))
}

func neighbourhoodOf(sentence string, f check.Finding) (n neighbourhood) {
	const spaces = " \n"
	start := strings.LastIndexAny(sentence[:f.From], spaces) + 1
	end := f.To + strings.IndexAny(sentence[f.To:]+" ", spaces)
	n.words, n.repair = strings.Fields(sentence[start:end]), f.Suggestions[0]
	if before := strings.Fields(sentence[:start]); len(before) > 0 {
		n.before = before[len(before)-1]
	}
	if after := strings.Fields(sentence[end:]); len(after) > 0 {
		n.after = after[0]
	}
	return n
}

var (
	// plainWord matches a word of running text, or nothing: no .Net, -e, %s, f(x) or placeholder.
	plainWord = regexp.MustCompile(`^(?:[(“‘„"']*[\pL\d]+(?:[-'’][\pL\d]+)*[-)”’"'.,;:?!…]*)?$`)
	// mention matches words that are named rather than used.
	mention = regexp.MustCompile(`^[“‘„"'].*[”’"']\pP*$`)
)

func (n neighbourhood) isPlain() bool {
	return len(n.words) > 0 && !mention.MatchString(strings.Join(n.words, " ")) &&
		!slices.ContainsFunc(append([]string{n.before, n.after}, n.words...), func(word string) bool { return !plainWord.MatchString(word) })
}

// isIndented reports whether an offset lies on a line that plain text indents as it does code.
func isIndented(text string, offset int) bool {
	const longestLine = 300 // of code
	before := text[max(offset-longestLine, 0):offset]
	line := before[strings.LastIndexByte(before, '\n')+1:]
	return strings.HasPrefix(line, "    ") || strings.HasPrefix(line, "\t")
}
