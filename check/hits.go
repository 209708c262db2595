package check

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/check/internal/parsed"
	"github.com/meelezer/meelezer/spreadsheet"
)

// using makes a rule's finder of machinery that works on a parsed sentence.
func using(finders ...func(*parsed.Sentence) []parsed.Hit) func(*pass) {
	return func(p *pass) {
		if p.sentence == nil {
			p.sentence = p.Parsed(p.lex, p.parse)
		}
		for _, find := range finders {
			for _, hit := range find(p.sentence) {
				p.reportHit(hit)
			}
		}
	}
}

// reportHit widens the mark of an error until each repair is a suggestion. The mark of
// advice stays small, so that it hides no error: a repair that reaches far is a [Fix].
func (p *pass) reportHit(hit parsed.Hit) {
	const nearby = 2 // words
	markFrom, markTo := p.Tokens[hit.First].From, p.Tokens[hit.Last].To
	from, to := markFrom, markTo
	var near []parsed.Repair
	var far []Fix
	for _, r := range hit.Repairs {
		if len(r.Edits) == 0 {
			continue
		}
		start, end := min(markFrom, r.Edits[0].From), max(markTo, r.Edits[len(r.Edits)-1].To)
		if p.rule.Category == Style && (len(far) > 0 || len(strings.Fields(p.Text[start:markFrom]+" "+p.Text[markTo:end])) > nearby) {
			far = append(far, Fix(r))
		} else {
			near, from, to = append(near, r), min(from, start), max(to, end)
		}
	}
	suggestions := make([]string, len(near))
	for i, r := range near {
		edits := slices.Clone(r.Edits)
		for e := range edits {
			edits[e].From -= from
			edits[e].To -= from
		}
		suggestions[i] = spreadsheet.Apply(p.Text[from:to], edits)
	}
	if len(near) == 0 || !p.isReported(near[0].Edits) {
		p.reportBytes(from, to, hit.Confidence, hit.Message, suggestions...).Fixes = far
	}
}

// isReported reports whether an earlier rule already offers this repair, for a word that it can explain on its own.
func (p *pass) isReported(edits []spreadsheet.Edit) bool {
	return slices.ContainsFunc(p.findings, func(f Finding) bool {
		return f.Confidence >= p.minConfidence && len(f.Suggestions) > 0 && f.overlaps(edits[0].From, edits[0].To) && f.Rule != p.rule.ID &&
			p.Text[:f.From]+f.Suggestions[0]+p.Text[f.To:] == spreadsheet.Apply(p.Text, edits)
	})
}
