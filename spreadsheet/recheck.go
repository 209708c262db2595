package spreadsheet

import (
	"slices"
	"sort"
	"strings"

	"github.com/meelezer/meelezer/robustparse"
)

// How sure the parser must be of an error in the result, to mend it or point it out.
// Below hadBefore, the sentence did not have that error before the change.
const (
	hadBefore = 0.2
	doubtFrom = 0.6
)

var (
	// agreementErrors are those that a word has when it should have followed another.
	agreementErrors = []robustparse.Code{
		robustparse.CodeSubjectVerb, robustparse.CodeStemT, robustparse.CodeDeterminer, robustparse.CodeAdjective, robustparse.CodeRelative,
	}
	// otherErrors can also come of a change, but have no sure repair.
	otherErrors = []robustparse.Code{robustparse.CodeNounNumber, robustparse.CodeVerbForm, robustparse.CodeParticiple, robustparse.CodeMissingWord}
)

// A redraft is a sentence as the edits leave it.
type redraft struct {
	old    *sentence
	edits  []Edit // counted from the start of the sentence
	parsed *robustparse.Sentence
}

// recheck parses the sentences that the edits change. A word that surely disagrees with a
// changed one now follows after all; any other new error becomes a doubt.
func (s *Sheet) recheck(r *revision, edits []Edit) {
	var drafts []*redraft
	for _, e := range edits {
		old := s.words[sort.Search(len(s.words)-1, func(i int) bool { return s.words[i].To > e.From })].sentence
		if len(drafts) == 0 || drafts[len(drafts)-1].old != old {
			drafts = append(drafts, &redraft{old: old})
		}
		d, start, end := drafts[len(drafts)-1], old.words[0].From, old.last().To
		d.edits = append(d.edits, Edit{From: max(e.From, start) - start, To: max(start, min(e.To, end)) - start, Text: e.Text})
	}
	inParallel(len(drafts), func(i int) {
		d := drafts[i]
		d.parsed = s.parse(Apply(s.doc.Text[d.old.words[0].From:d.old.last().To], d.edits), 1)
	})
	for _, d := range drafts {
		if d.parsed == nil {
			continue
		}
		for _, suspect := range d.parsed.Suspects {
			r.judge(d, suspect)
		}
	}
}

// wordOf returns the word that a token of the redraft comes from, or stands before.
func (d *redraft) wordOf(token int) *word {
	mover, start := newMover(d.edits), d.old.words[0].From
	for _, w := range d.old.words {
		if moved, ok := mover.move(robustparse.Span{From: w.From - start, To: w.To - start}); ok && moved.To > d.parsed.Tokens[token].From {
			return w
		}
	}
	return d.old.last()
}

func (r *revision) judge(d *redraft, s robustparse.Suspect) {
	agreement := slices.Contains(agreementErrors, s.Code)
	if s.Confidence < doubtFrom || !agreement && !slices.Contains(otherErrors, s.Code) {
		return
	}
	w, form := d.wordOf(s.Word), d.parsed.Tokens[s.Word].Text
	if slices.ContainsFunc(d.old.suspects, func(old robustparse.Suspect) bool {
		return d.old.words[old.Word] == w && old.Confidence >= hadBefore && (old.Code == s.Code || form == w.Text)
	}) {
		return
	}
	var cause *word
	if s.Cause >= 0 {
		cause = d.wordOf(s.Cause)
	}
	untouched := form == w.Text && !r.covered[w] && r.written[w].reason != asked
	switch {
	case cause != nil && (cause.voice != w.voice || untouched && !r.changed(w) && !r.changed(cause) && r.formOf(cause) == cause.Text):
		// Nothing agrees across a quotation mark; and if neither word has changed, only the parser's view of them has.
	case agreement && untouched && r.changed(cause) && s.More == 0 && len(strings.Fields(s.Meant)) == 1 && !d.old.chosen:
		r.write(w, s.Meant, "Dit woord past zich aan ‘"+d.parsed.Tokens[s.Cause].Text+"’ aan.")
	case s.Meant != "":
		r.doubt(w, "‘%s’ klopt nu misschien niet meer. Moet het ‘%s’ zijn?", form, s.Meant)
	default:
		r.doubt(w, "‘%s’ klopt nu misschien niet meer.", form)
	}
}
