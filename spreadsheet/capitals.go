package spreadsheet

import (
	"strings"
	"unicode/utf8"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

const punctuation = robustparse.KindPunctuation

// opensSentence reports whether w is the first word of its sentence, or of a sentence quoted in it.
func (w *word) opensSentence() bool {
	for before := w.prev; before != nil; before = before.prev {
		if before.Kind != punctuation && before.Kind != robustparse.KindSymbol {
			mark := w.prev.Text
			return letters.StartsUpper(w.Text) && w.prev.Kind == punctuation && strings.ContainsAny(mark, `:.!?"“„'‘«(`)
		}
	}
	return true
}

// inCaseOf writes text with the capitals that the place of w calls for.
func (r *revision) inCaseOf(w *word, text string) string {
	if strings.Contains(w.Text, "’") {
		text = strings.ReplaceAll(text, "'", "’")
	}
	shouting := isAllCapitals(w.Text) && !r.lex.Known(w.Form) || w.Text == "U" && w.next != nil && isAllCapitals(w.next.Text) && !r.lex.Known(w.next.Form)
	switch {
	case strings.EqualFold(text, w.Text) && r.written[w].reason != asked && !letters.StartsUpper(text):
		return w.Text
	case shouting:
		return strings.ToUpper(text)
	case letters.StartsUpper(w.Text) && (w.opensSentence() || w.isAttributive() || w.is(lexicon.Article) || w.pronoun.person == ik || w.pronoun.person == wij || startsOwnLine(r.text, w)):
		return letters.Capitalize(text)
	}
	return text
}

func startsOwnLine(text string, w *word) bool {
	return strings.HasSuffix(strings.TrimRight(text[:w.From], " \t-*•"), "\n")
}

func isAllCapitals(s string) bool {
	return utf8.RuneCountInString(s) > 1 && letters.StartsUpper(s) && s == strings.ToUpper(s)
}

// uncapitalize takes away a capital that a word has only for opening its sentence.
func uncapitalize(lex *lexicon.Lexicon, s string) string {
	lower := strings.ToLower(s)
	if form := lexicon.Normalize(s); lex.Known(form) && (!lex.Known(lexicon.Normalize(lower)) || lex.Frequency(form) > 20*lex.Frequency(lower)+20) {
		return s
	}
	if letters.Capitalize(lower) == s {
		return lower
	}
	return s
}
