package annotate

import (
	"strings"

	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
	"github.com/meelezer/meelezer/robustparse"
)

// established is the frequency from which the treebank mostly takes a compound as one word: ziekenhuis.
const established = 200

// TreebankLemma returns a word's lemma as the Alpino treebank spells it, with a
// low line in place of a compound's linking letters or hyphen: stad_bestuur, tv_programma.
func TreebankLemma(lex *lexicon.Lexicon, w robustparse.Word) string {
	pieces := strings.Split(w.Lemma, "-")
	if w.Tag.Class() != lexicon.Noun && (w.Tag.Class() != lexicon.Adjective || len(pieces) == 1 || letters.StartsUpper(w.Lemma)) ||
		w.Tag.Has(lexicon.Proper) || lex.Frequency(w.Lemma) >= established {
		return w.Lemma
	}
	for i, piece := range pieces {
		if len(piece) < 2 {
			return w.Lemma
		}
		parts := lex.Split(piece)
		for k := range len(parts) - 1 {
			if base := withoutLink(lex, parts[k]); base != parts[k] {
				parts[k] = base + "_"
			}
		}
		if parts != nil {
			pieces[i] = strings.Join(parts, "")
		}
	}
	return strings.Join(pieces, "_")
}

// withoutLink returns the noun that the first part of a compound is made of: studenten gives student.
func withoutLink(lex *lexicon.Lexicon, part string) string {
	for _, r := range lex.AppendReadings(nil, part) {
		if r.Tag.Class() == lexicon.Noun && !r.Tag.Any(lexicon.Proper|lexicon.Diminutive) {
			return r.Lemma
		}
	}
	if base, linked := strings.CutSuffix(part, "s"); linked && len(base) > 2 && lex.Frequency(base) > lex.Frequency(part) {
		return base
	}
	return part
}
