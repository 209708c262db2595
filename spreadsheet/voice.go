package spreadsheet

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// closers gives each opening quotation mark the marks that can end its quotation.
var closers = map[string]string{
	`"`: `"”`, "“": `”"“`, "„": `”"“`, "”": "”", "'": "'’", "‘": "’'", "‚": "’‘'", "’": "’", "«": "»", "»": "«",
}

// markVoices numbers the quotations, since each has its own ik and jij. A quotation
// that is taken up again after "zei hij" keeps its number, and none outlasts its paragraph.
func markVoices(text string, sentences []*sentence) {
	type quotation struct {
		voice int
		mark  string
	}
	var open []quotation
	var last *word // the mark that closed the latest quotation
	voices, lastVoice, end := 0, 0, 0
	for _, s := range sentences {
		for _, w := range s.words {
			if strings.Count(text[end:w.From], "\n") > 1 {
				open, last = nil, nil
			}
			end = w.To
			before, _ := utf8.DecodeLastRuneInString(text[:w.From])
			after, _ := utf8.DecodeRuneInString(text[w.To:])
			opening := (w.From == 0 || unicode.IsSpace(before) || strings.ContainsRune(`:(["“‘`, before)) && w.To < len(text) && !unicode.IsSpace(after)
			spacedOut := w.Text == "«" || w.Text == "„" || w.Text == "“" || w.Text == `"` && len(open) == 0 && (w.From == 0 || unicode.IsSpace(before))
			switch top := len(open) - 1; {
			case w.Kind != punctuation:
			case top >= 0 && strings.Contains(closers[open[top].mark], w.Text) && !opening:
				last, lastVoice, open = w, open[top].voice, open[:top]
			case closers[w.Text] == "" || !opening && !spacedOut:
			case last != nil && len(open) == 0 && resumes(last, w):
				open = append(open, quotation{lastVoice, w.Text})
			default:
				voices++
				open = append(open, quotation{voices, w.Text})
			}
			if len(open) > 0 {
				w.voice = open[len(open)-1].voice
			}
		}
	}
}

// resumes reports whether only a short tag such as ", zei hij." stands between two quotation marks.
func resumes(closing, opening *word) bool {
	if opening.sentence != closing.sentence && (opening.prev != nil || opening.sentence.index != closing.sentence.index+1) {
		return false
	}
	tagged := false
	for w := closing.next; w != nil && w != opening; w = w.next {
		if w.reads(":") || w.reads("en") || w.reads("maar") {
			return false
		}
		tagged = tagged || w.Kind != punctuation
	}
	return tagged
}
