package hyphen

import (
	"strings"

	"github.com/meelezer/meelezer/lexicon"
)

// lengthened lists the word endings that are respelled before -tje to keep their
// vowel long. At the end of a line they are written as ever: auto-tje, café-tje.
var lengthened = [...]struct{ before, plain string }{
	{"aa", "a"}, {"oo", "o"}, {"uu", "u"}, {"ie", "i"}, {"ee", "é"},
}

// diminutive returns, for such a diminutive, where the respelled ending starts
// and how it is written in the plain word. Otherwise at is 0.
func (h *Hyphenator) diminutive(word string) (at int, plain string) {
	stem, ok := strings.CutSuffix(strings.TrimSuffix(word, "s"), "tje")
	if !ok || !strings.ContainsAny(stem[max(0, len(stem)-1):], "aeou") {
		return 0, ""
	}
	for i := range stem {
		if noun := h.diminutiveOf(stem[i:]); noun != "" {
			for _, e := range &lengthened {
				if front, ok := strings.CutSuffix(stem[i:], e.before); ok && front+e.plain == noun && (i == 0 || len(noun) > 2) {
					return i + len(front), e.plain
				}
			}
			break
		}
	}
	return 0, ""
}

// diminutiveOf returns the noun that stem+tje is the diminutive of, if the lexicon
// has either. Pootje is from poot, vaatje from vat and zeetje from zee.
func (h *Hyphenator) diminutiveOf(stem string) (noun string) {
	nouns := []string{stem + "t", stem}
	for _, e := range &lengthened {
		if front, ok := strings.CutSuffix(stem, e.before); ok {
			nouns = append(nouns, front+e.plain)
		}
	}
	var buf [24]lexicon.Reading
	for _, r := range h.lex.AppendReadings(buf[:0], stem+"tje") {
		if r.Tag.Has(lexicon.Diminutive) && r.Lemma != stem+"tje" && h.lex.Known(r.Lemma) {
			return r.Lemma
		}
	}
	best := -1
	for _, form := range nouns {
		for _, r := range h.lex.AppendReadings(buf[:0], form) {
			if r.Tag.Class() == lexicon.Noun && r.Tag.Has(lexicon.Singular) && !r.Tag.Has(lexicon.Diminutive) && int(r.Count) > best && h.lex.Known(form) {
				noun, best = form, int(r.Count)
			}
		}
	}
	return noun
}
