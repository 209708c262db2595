package main

import (
	"slices"
	"strings"

	"github.com/meelezer/meelezer/hyphen/internal/seams"
	"github.com/meelezer/meelezer/hyphen/internal/syllable"
	"github.com/meelezer/meelezer/internal/dutch/letters"
	"github.com/meelezer/meelezer/lexicon"
)

// The patterns were made from ordinary words, and find those in any other: Bar-cel-o-na.
// So a name breaks by the rules for syllables, unless its parts are plain to see.

// placeEndings are last parts of Dutch names, from which the rules would take a letter or to which they would add one.
var placeEndings = strings.Fields("ambt drecht eiland einde haven heim hoop hoorn horst hout hoven huizen ijssel sloot sluis stad straat tricht wijk")

// isName reports whether a word is listed only with a capital, and then as nothing but a name.
func (b builder) isName(word string) bool {
	return !b.Lexicon.Known(word) && !slices.ContainsFunc(b.Lexicon.AppendReadings(nil, letters.Capitalize(word)), func(r lexicon.Reading) bool {
		return r.Tag.Class() == lexicon.Adjective
	})
}

// nameParts returns the cuts of a name that has parts. The patterns' breaks count only as a hint.
func (b builder) nameParts(word string, tex syllable.Set) (seams.Cuts, bool) {
	for _, ending := range placeEndings {
		if front, ok := strings.CutSuffix(word, ending); ok && len(front) > 2 && !strings.HasSuffix(front, "c") {
			return b.join(word, len(front)), true
		}
	}
	for _, d := range b.divisions(word, b.listedSeams(word), tex) {
		front, head := word[:d.at], word[d.at:]
		long := min(len(front), len(head)) > 2 && (len(word) > 6 || !letters.IsVowel([]rune(head)[0]))
		if long && (tex.Has(d.at) || d.listed) || d.listed && (seams.IsPrefix(front) || seams.IsSuffix(head)) {
			return b.join(word, d.at), true
		}
	}
	return seams.Cuts{}, false
}
